package dev.rbc.c3.equity;

import static dev.rbc.checks.Checks.check;
import static dev.rbc.checks.Checks.show;

import dev.rbc.checks.Warnings;
import dev.rbc.faults.InvalidInputException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Treasury yields made elsewhere, held in memory at eight bytes for each term, scenario and month. Give them to
 * {@link Funds.Builder#importedYields} beside the funds from the same source. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class ImportedYields implements Serializable {
    /** The least yield that is accepted, as a fraction. */
    public static final double LEAST_YIELD = -0.2;

    /** The greatest yield that is accepted, as a fraction. A file in percent soon passes it. */
    public static final double GREATEST_YIELD = 0.75;

    private static final long serialVersionUID = 1;

    private final List<Double> terms;

    /** By term, month and then scenario. */
    private final double[][][] yields;

    private ImportedYields(List<Double> terms, double[][][] yields) {
        this.terms = terms;
        this.yields = yields;
    }

    /**
     * Copies semi-annual par yields, as fractions from −0.2 to 0.75.
     *
     * @param byTerm for each term in years, above 0 and up to 100, each scenario's yields at the valuation date and at
     *     the end of each of 1 to 1,800 months
     * @throws InvalidInputException if a term or yield is out of range, or the scenarios differ in number or length
     */
    public static ImportedYields of(Map<Double, List<double[]>> byTerm) {
        TreeMap<Double, List<double[]>> sorted = new TreeMap<>(byTerm);
        check().that(!sorted.isEmpty() && !sorted.firstEntry().getValue().isEmpty(), "yields", "given", "empty")
                .orThrow();
        List<double[]> first = sorted.firstEntry().getValue();
        int months = Horizon.checked(first.get(0).length - 1);
        return new ImportedYields(
                List.copyOf(sorted.keySet()),
                sorted.entrySet().stream()
                        .map(term -> byMonth(term.getKey(), term.getValue(), first.size(), months))
                        .toArray(double[][][]::new));
    }

    private static double[][] byMonth(double term, List<double[]> paths, int scenarios, int months) {
        String name = "yields at " + show(term) + " years";
        check().that(term > 0 && term <= 100, "term", "above 0 and at most 100 years", term)
                .that(paths.size() == scenarios, name, "of " + scenarios + " scenarios like the others", paths.size())
                .orThrow();
        double[][] rows = new double[months + 1][scenarios];
        int scenario = 0;
        for (double[] path : paths) {
            check().that(path.length == months + 1, name, months + " months long like the first", path.length - 1)
                    .orThrow();
            for (int month = 0; month <= months; month++) {
                if (!(path[month] >= LEAST_YIELD && path[month] <= GREATEST_YIELD)) {
                    check().between(
                                    name + "[" + scenario + "][" + month + "]",
                                    path[month],
                                    LEAST_YIELD,
                                    GREATEST_YIELD)
                            .orThrow();
                }
                rows[month][scenario] = path[month];
            }
            scenario++;
        }
        return rows;
    }

    /** The terms in years, in rising order. */
    public List<Double> terms() {
        return terms;
    }

    /** The number of scenarios. */
    public int scenarios() {
        return yields[0][0].length;
    }

    /** The last month that has yields; the valuation date is month 0. */
    public int months() {
        return yields[0].length - 1;
    }

    /** A sentence if the yields are unusually high or low as a whole, as they are when on the wrong scale. */
    public List<String> warnings() {
        double mean = Arrays.stream(yields[yields.length - 1])
                .flatMapToDouble(Arrays::stream)
                .average()
                .orElseThrow();
        return Warnings.collect()
                .when(
                        mean < 0.002 || mean > 0.15,
                        () -> "The imported " + show(terms.get(terms.size() - 1)) + "-year yield averages "
                                + Warnings.percent(mean) + ", outside the usual 0.2% to 15%. Check that yields are"
                                + " yearly rates written as fractions.")
                .list();
    }

    ScenarioYields.Curves curves(int firstScenario, int count) {
        return new ScenarioYields.Curves() {
            private int month;

            @Override
            public void nextMonth() {
                month++;
            }

            @Override
            public void yields(int term, double[] into) {
                System.arraycopy(yields[term][month], firstScenario, into, 0, count);
            }
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ImportedYields that
                && terms.equals(that.terms)
                && Arrays.deepEquals(yields, that.yields);
    }

    @Override
    public int hashCode() {
        return Objects.hash(terms, Arrays.deepHashCode(yields));
    }

    @Override
    public String toString() {
        return "ImportedYields[terms=" + terms + ", scenarios=" + scenarios() + ", months=" + months() + "]";
    }
}
