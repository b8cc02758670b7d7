package dev.rbc.c3.equity;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.faults.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One fund's scenarios made elsewhere, held in memory at eight bytes for each scenario and month. Immutable and
 * thread-safe.
 */
public final class ImportedFund implements FundModel {
    private static final long serialVersionUID = 1;

    /** Fewer scenarios than this are usually stresses, which are meant to be extreme. */
    private static final int FEWEST_TO_JUDGE = 100;

    /** By month and then scenario, the order in which a projection reads them. */
    private final double[][] factors;

    private ImportedFund(double[][] factors) {
        this.factors = factors;
    }

    /**
     * Copies scenarios given as monthly accumulation factors.
     *
     * @param scenarios each scenario's factors from its first month on, with no leading 1: all of one length, finite
     *     and not negative
     * @throws InvalidInputException if there is none, or one is ragged, longer than 1,800 months or has a bad factor
     */
    public static ImportedFund ofMonthlyFactors(List<double[]> scenarios) {
        check().that(!scenarios.isEmpty(), "scenarios", "at least one scenario", "empty")
                .orThrow();
        int months = Horizon.checked(scenarios.get(0).length);
        double[][] factors = new double[months][scenarios.size()];
        int index = 0;
        for (double[] scenario : scenarios) {
            if (scenario.length != months) {
                throw new InvalidInputException(
                        "scenarios[" + index + "]",
                        "must have " + months + " months like the first, but had " + scenario.length);
            }
            for (int month = 0; month < months; month++) {
                double factor = scenario[month];
                if (!(factor >= 0 && Double.isFinite(factor))) {
                    throw new InvalidInputException(
                            "scenarios[" + index + "][" + month + "]",
                            "must be at least 0, but was " + Checks.show(factor));
                }
                factors[month][index] = factor;
            }
            index++;
        }
        return new ImportedFund(factors);
    }

    /** The number of scenarios. */
    public int scenarios() {
        return factors[0].length;
    }

    /** The length of each scenario in months. */
    public int months() {
        return factors.length;
    }

    /** The accumulation factor of one scenario in one month, both counted from zero. */
    public double factor(int scenario, int month) {
        return factors[Objects.checkIndex(month, months())][Objects.checkIndex(scenario, scenarios())];
    }

    @Override
    public List<String> warnings() {
        if (scenarios() < FEWEST_TO_JUDGE || months() < 12) {
            return List.of();
        }
        double count = (double) scenarios() * months();
        double sum = 0;
        double squares = 0;
        for (double[] month : factors) {
            for (double factor : month) {
                sum += factor - 1;
                squares += (factor - 1) * (factor - 1);
            }
        }
        double variance = Math.max(0, squares / count - (sum / count) * (sum / count));
        return UsualReturns.warnings(
                12 * StrictMath.log1p(sum / count), Math.sqrt(12 * variance), "Check that each step is one month.");
    }

    void fill(int firstScenario, int count, double[][] rows) {
        for (int month = 0; month < rows.length; month++) {
            System.arraycopy(factors[month], firstScenario, rows[month], 0, count);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ImportedFund that && Arrays.deepEquals(factors, that.factors);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(factors);
    }

    @Override
    public String toString() {
        return "ImportedFund[scenarios=" + scenarios() + ", months=" + months() + "]";
    }
}
