package dev.rbc.c3.standard;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * VM-21 section 13: each contract holds its cash surrender value, and a share of the reserve's excess over their total.
 *
 * @since 0.2
 */
public final class ReserveAllocation {
    private ReserveAllocation() {}

    /**
     * Shares the excess by {@code max(risk measure − cash value, 0)}, as the manual's example does. If that is zero for
     * every contract it goes by cash value, and failing that evenly.
     *
     * @param reserve the aggregate reserve, in currency and at least the sum of the cash values
     * @param cashValues each contract's cash surrender value, 0 or more
     * @param riskMeasures each contract's reserve by a measure of the company's choosing
     * @return each contract's reserve. They add up to the aggregate, and none is below its cash value
     * @throws dev.rbc.faults.InvalidInputException if the arrays are empty or differ in length, or a value is out of range
     */
    public static double[] of(double reserve, double[] cashValues, double[] riskMeasures) {
        int contracts = cashValues.length;
        Checks checks = check().positive("number of contracts", contracts)
                .that(riskMeasures.length == contracts, "riskMeasures", contracts + " values", riskMeasures.length)
                .finite("reserve", reserve);
        for (int i = 0; i < contracts && checks.passed(); i++) {
            checks.notNegative("cashValues", cashValues[i]).finite("riskMeasures", riskMeasures[i]);
        }
        double total = Arrays.stream(cashValues).sum();
        // The same cash values, added in another order, may round to a little less.
        checks.that(reserve >= total * (1 - 1e-9), "reserve", "at least the cash values of " + total, reserve)
                .orThrow();
        double[] risks = IntStream.range(0, contracts)
                .mapToDouble(i -> Math.max(riskMeasures[i] - cashValues[i], 0))
                .toArray();
        double[] basis = Arrays.stream(risks).sum() > 0 ? risks : cashValues;
        double sum = Arrays.stream(basis).sum();
        double excess = Math.max(reserve - total, 0);
        return IntStream.range(0, contracts)
                .mapToDouble(i -> cashValues[i] + excess * (sum > 0 ? basis[i] / sum : 1.0 / contracts))
                .toArray();
    }
}
