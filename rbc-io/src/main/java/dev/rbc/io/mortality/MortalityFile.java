package dev.rbc.io.mortality;

import dev.rbc.c3.mortality.ImprovementScale;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import org.jspecify.annotations.Nullable;

/**
 * Reads mortality tables and improvement scales, one rate for each age, from the Society of Actuaries' XTbML or from
 * CSV, TSV or xlsx. A table has a column {@code age} and either one column of rates, or columns {@code male} and
 * {@code female}, or a column {@code sex} beside its rates. Rates are fractions unless their header says percent or
 * per 1,000. Every fault is an {@link InvalidInputException} that names the file. Thread-safe.
 */
public final class MortalityFile {
    private MortalityFile() {}

    /** The file's only table. */
    public static MortalityTable readTable(TableSource source) {
        return read(source, RateKind.DEATH, null, null).build(MortalityTable::of);
    }

    /** The table for one sex, from a file that has one for each sex or only one. */
    public static MortalityTable readTable(TableSource source, Sex sex) {
        return read(source, RateKind.DEATH, sex, null).build(MortalityTable::of);
    }

    /** The table in the named column. */
    public static MortalityTable readTable(TableSource source, String column) {
        return read(source, RateKind.DEATH, null, column).build(MortalityTable::of);
    }

    /** The file's only improvement scale. */
    public static ImprovementScale readScale(TableSource source) {
        return read(source, RateKind.IMPROVEMENT, null, null).build(ImprovementScale::of);
    }

    /** The improvement scale for one sex, from a file that has one for each sex or only one. */
    public static ImprovementScale readScale(TableSource source, Sex sex) {
        return read(source, RateKind.IMPROVEMENT, sex, null).build(ImprovementScale::of);
    }

    /** The improvement scale in the named column. */
    public static ImprovementScale readScale(TableSource source, String column) {
        return read(source, RateKind.IMPROVEMENT, null, column).build(ImprovementScale::of);
    }

    private static RatesByAge read(TableSource source, RateKind kind, @Nullable Sex sex, @Nullable String column) {
        if (!Xtbml.isXml(source)) {
            return RateColumns.read(source, kind, sex, column);
        }
        if (column != null) {
            throw new InvalidInputException(
                    source.toString(), "is XTbML, which has no columns; remove the setting column");
        }
        return Xtbml.read(source, kind, sex);
    }
}
