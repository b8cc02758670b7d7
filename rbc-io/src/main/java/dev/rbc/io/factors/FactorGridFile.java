package dev.rbc.io.factors;

import dev.rbc.c3.factors.FactorGrid;
import dev.rbc.c3.factors.FactorNode;
import dev.rbc.c3.factors.GridPoint;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.Compounding;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.Growth;
import dev.rbc.c3.policy.Reduction;
import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.CsvOutput;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TableSource;
import dev.rbc.measures.Estimate;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * Saves and reads a grid of death benefit factors as a table with a row for each node. Every row also states the
 * format's version and the benefit and margin rate that the factors are for, so that a grid cannot be applied to
 * another benefit by mistake. Later releases will read every earlier version. Thread-safe.
 */
public final class FactorGridFile {
    private static final int FIRST_VERSION = 1;
    /** Written only for a benefit that the first cannot state, so that an older release refuses it. */
    private static final int ROLLUP_TERMS_VERSION = 2;

    private static final Column FORMAT = Column.required("format_version");
    private static final Column SEX = Column.required("sex");
    private static final Column AGE = Column.required("age");
    private static final Column DURATION = Column.required("duration");
    private static final Column RATIO = Column.required("account_to_guarantee");
    private static final Column CHARGES = Column.required("charges");
    private static final Column COST = Column.required("cost");
    private static final Column COST_ERROR = Column.optional("cost_standard_error");
    private static final Column MARGIN = Column.required("margin");
    private static final Column MARGIN_ERROR = Column.optional("margin_standard_error");
    private static final Column MARGIN_RATE = Column.required("margin_rate");
    private static final Column BENEFIT = Column.required("benefit");
    private static final Column RATE = Column.optional("rate");
    private static final Column CAP = Column.optional("cap");
    private static final Column FREEZE_AGE = Column.optional("freeze_age");
    private static final Column REDUCTION = Column.optional("reduction");
    private static final Column EARNINGS_SHARE = Column.optional("earnings_share");
    private static final Column EARNINGS_CAP = Column.optional("earnings_cap");
    private static final Column COMPOUNDING = Column.optional("compounding");
    private static final Column ROLLUP_YEARS = Column.optional("rollup_years");
    private static final List<Column> COLUMNS = List.of(
            FORMAT,
            SEX,
            AGE,
            DURATION,
            RATIO,
            CHARGES,
            COST,
            COST_ERROR,
            MARGIN,
            MARGIN_ERROR,
            MARGIN_RATE,
            BENEFIT,
            RATE,
            CAP,
            FREEZE_AGE,
            REDUCTION,
            EARNINGS_SHARE,
            EARNINGS_CAP,
            COMPOUNDING,
            ROLLUP_YEARS);

    private record Basis(DeathBenefit benefit, double marginRate) {}

    private FactorGridFile() {}

    /**
     * Writes CSV, whole or not at all. The factors and their errors read back to the same bits.
     *
     * @throws IOException if the file cannot be written
     */
    public static void write(Path target, FactorGrid grid) throws IOException {
        DeathBenefit benefit = grid.benefit();
        BenefitBase base = benefit.base();
        boolean rollupTerms =
                base.compounding() == Compounding.SIMPLE || base.rollupYears().isPresent();
        List<Column> columns = rollupTerms ? COLUMNS : COLUMNS.subList(0, COLUMNS.indexOf(COMPOUNDING));
        CsvOutput.write(target, csv -> {
            csv.textRow(columns.stream().map(Column::name).toList());
            for (FactorNode node : grid.nodes()) {
                GridPoint point = node.point();
                csv.integer(rollupTerms ? ROLLUP_TERMS_VERSION : FIRST_VERSION)
                        .text(word(point.sex()))
                        .integer(point.age())
                        .number(point.duration());
                csv.number(point.accountToGuarantee()).number(point.charges());
                csv.number(node.cost().value()).number(node.cost().standardError());
                csv.number(node.margin().value()).number(node.margin().standardError());
                csv.number(grid.marginRate()).text(word(base.growth())).number(base.rate());
                csv.number(base.cap().orElse(Double.NaN))
                        .integer(base.freezeAge())
                        .text(word(base.reduction()));
                csv.number(benefit.earningsShare()).number(benefit.earningsCap().orElse(Double.NaN));
                if (rollupTerms) {
                    csv.text(word(base.compounding()))
                            .number(base.rollupYears().stream()
                                    .asDoubleStream()
                                    .findAny()
                                    .orElse(Double.NaN));
                }
                csv.endRow();
            }
        });
    }

    /**
     * Reads a grid whose rows are in any order.
     *
     * @throws InvalidInputException naming the file, if a cell is wrong or a node is repeated or missing
     */
    public static FactorGrid read(TableSource source) {
        // The version comes first, since another version may have other columns.
        TableReader.open(source.withNotes(unused -> {}).withReadings(unused -> {}), FORMAT)
                .forEachRow(row -> {
                    if (row.integer(FORMAT) != FIRST_VERSION && row.integer(FORMAT) != ROLLUP_TERMS_VERSION) {
                        throw row.refusal(FORMAT, "1 or 2, the only versions that this release reads");
                    }
                });
        TableReader reader = TableReader.open(source, COLUMNS);
        List<Basis> first = new ArrayList<>();
        List<FactorNode> nodes = reader.map(row -> {
            Basis basis = new Basis(benefit(row), row.rate(MARGIN_RATE));
            if (first.isEmpty()) {
                first.add(basis);
            } else if (!basis.equals(first.get(0))) {
                throw row.fault("must have the same benefit and margin_rate as the rows above");
            }
            GridPoint point = GridPoint.builder()
                    .sex(row.sex(SEX, Sex.MALE, Sex.FEMALE))
                    .age(row.integer(AGE))
                    .duration(row.number(DURATION))
                    .accountToGuarantee(row.rate(RATIO))
                    .charges(row.rate(CHARGES))
                    .build();
            return new FactorNode(point, factor(row, COST, COST_ERROR), factor(row, MARGIN, MARGIN_ERROR));
        });
        try {
            return FactorGrid.of(first.get(0).benefit(), first.get(0).marginRate(), nodes);
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(refusal.faults().stream()
                    .map(fault -> new Fault(reader.source().toString(), "is no grid: " + fault))
                    .toList());
        }
    }

    private static Estimate factor(Row row, Column value, Column error) {
        double standardError = row.isBlank(error) ? 0 : row.rate(error);
        if (standardError < 0) {
            throw row.refusal(error, "at least 0");
        }
        return Estimate.normal(row.rate(value), standardError);
    }

    private static DeathBenefit benefit(Row row) {
        BenefitBase.Builder base = BenefitBase.builder().growth(choice(row, BENEFIT, Growth.values()));
        DeathBenefit.Builder benefit = DeathBenefit.builder();
        ifGiven(row, RATE, column -> base.rate(row.rate(column)));
        ifGiven(row, CAP, column -> base.cap(row.rate(column)));
        ifGiven(row, FREEZE_AGE, column -> base.freezeAge(row.integer(column)));
        ifGiven(row, REDUCTION, column -> base.reduction(choice(row, column, Reduction.values())));
        ifGiven(row, COMPOUNDING, column -> base.compounding(choice(row, column, Compounding.values())));
        ifGiven(row, ROLLUP_YEARS, column -> base.rollupYears(row.integer(column)));
        ifGiven(row, EARNINGS_SHARE, column -> benefit.earningsShare(row.rate(column)));
        ifGiven(row, EARNINGS_CAP, column -> benefit.earningsCap(row.rate(column)));
        return benefit.base(base.build()).build();
    }

    private static void ifGiven(Row row, Column column, Consumer<Column> read) {
        if (!row.isBlank(column)) {
            read.accept(column);
        }
    }

    private static <E extends Enum<E>> E choice(Row row, Column column, E[] choices) {
        String written = row.text(column);
        return Arrays.stream(choices)
                .filter(choice -> choice.name().equalsIgnoreCase(written))
                .findFirst()
                .orElseThrow(() -> row.refusal(
                        column,
                        "one of "
                                + Arrays.stream(choices)
                                        .map(FactorGridFile::word)
                                        .toList()));
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
