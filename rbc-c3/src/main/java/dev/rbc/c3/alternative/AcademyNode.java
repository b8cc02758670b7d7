package dev.rbc.c3.alternative;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import java.io.Serializable;

/**
 * One row of the Academy's grid. A figure that is not known is NaN, and a policy that needs it is refused. Immutable and
 * thread-safe.
 *
 * @param key the digit 1, then a digit each for the design (0 to 5), the reduction by withdrawals (0 or 1), the fund
 *     class (0 to 7), the age (0 to 7), the duration (0 to 4), the ratio (0 to 6) and the charges (0 to 2)
 * @param cost the tail's mean claims for each unit of guarantee, from −1 to 2
 * @param margin the tail's mean margin for each unit of account, at a margin of 1% a year, from −1 to 1
 * @param intercept the scaling factor where the margin is no part of the charges, from −2 to 2
 * @param slope its rise for each unit of margin over charges, from −2 to 2
 * @since 0.2
 */
public record AcademyNode(int key, double cost, double margin, double intercept, double slope) implements Serializable {
    /** Throws {@link dev.rbc.faults.InvalidInputException} if the key is none of the grid's or a figure is out of range. */
    public AcademyNode {
        Checks checks = check().that(
                        Integer.toString(key).matches("1[0-5][01][0-7][0-7][0-4][0-6][0-2]"),
                        "key",
                        "eight digits, each at most that of 15177462",
                        key);
        // The enhancement's factors are differences, and so may be below zero.
        known(checks, "cost", cost, -1, 2);
        known(checks, "margin", margin, -1, 1);
        known(checks, "intercept", intercept, -2, 2);
        known(checks, "slope", slope, -2, 2);
        checks.orThrow();
    }

    private static void known(Checks checks, String name, double value, double least, double most) {
        if (!Double.isNaN(value)) {
            checks.between(name, value, least, most);
        }
    }
}
