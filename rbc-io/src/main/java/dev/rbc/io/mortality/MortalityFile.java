package dev.rbc.io.mortality;

import dev.rbc.c3.mortality.ImprovementScale;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import java.util.Optional;

/**
 * Reads mortality tables, select or not, and improvement scales, by calendar year or not: from the Society of Actuaries'
 * XTbML and its CSV export, or from a CSV, TSV or xlsx table. Such a table has a column {@code age} and either one
 * column of rates, or columns {@code male} and {@code female}, or a column {@code sex} beside its rates. Rates are
 * fractions unless their header says percent or per 1,000. Every fault is an {@link InvalidInputException} that names
 * the file. What is legal but unlikely is told by {@link MortalityTable#warnings()} and {@link
 * ImprovementScale#warnings()}. Thread-safe.
 */
public final class MortalityFile {
    private MortalityFile() {}

    /** The file's only table. */
    public static MortalityTable readTable(TableSource source) {
        return readTable(source, RateChoice.any());
    }

    /** The table for one sex, from a file that has one for each sex or only one. */
    public static MortalityTable readTable(TableSource source, Sex sex) {
        return readTable(source, RateChoice.any().withSex(sex));
    }

    /** The table in the named column. */
    public static MortalityTable readTable(TableSource source, String column) {
        return readTable(source, RateChoice.any().withColumn(column));
    }

    /**
     * The table that is chosen. A select and ultimate table comes whole, unless the choice is its ultimate part.
     *
     * @throws InvalidInputException if the choice leaves no table or several, or the file holds something else
     * @since 0.2
     */
    public static MortalityTable readTable(TableSource source, RateChoice choice) {
        return society(source)
                .map(file -> new SocietyChoice(file, RateKind.DEATH, choice).table())
                .or(() -> AgesAcross.read(source, choice))
                .orElseGet(() -> new RateColumns(source, RateKind.DEATH, choice).table());
    }

    /** The file's only improvement scale. */
    public static ImprovementScale readScale(TableSource source) {
        return readScale(source, RateChoice.any());
    }

    /** The improvement scale for one sex, from a file that has one for each sex or only one. */
    public static ImprovementScale readScale(TableSource source, Sex sex) {
        return readScale(source, RateChoice.any().withSex(sex));
    }

    /** The improvement scale in the named column. */
    public static ImprovementScale readScale(TableSource source, String column) {
        return readScale(source, RateChoice.any().withColumn(column));
    }

    /**
     * The improvement scale that is chosen. A scale by calendar year comes whole, unless the choice is one year's column.
     *
     * @throws InvalidInputException if the choice leaves no scale or several, or the file holds something else
     * @since 0.2
     */
    public static ImprovementScale readScale(TableSource source, RateChoice choice) {
        return society(source)
                .map(file -> new SocietyChoice(file, RateKind.IMPROVEMENT, choice).scale())
                .orElseGet(() -> new RateColumns(source, RateKind.IMPROVEMENT, choice).scale());
    }

    private static Optional<SocietyFile> society(TableSource source) {
        return Xtbml.isXml(source) ? Optional.of(Xtbml.read(source)) : SocietyExport.read(source);
    }
}
