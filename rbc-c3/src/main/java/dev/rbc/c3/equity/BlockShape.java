package dev.rbc.c3.equity;

import static dev.rbc.checks.Checks.check;

import java.util.Arrays;

/** What the rows that a caller gives to be filled must look like: a set of months for each fund or term. */
record BlockShape(String argument, String item, int items, int mostRows, int scenarios) {
    void require(int firstScenario, int count, double[][][] block) {
        check().between("firstScenario", firstScenario, 0, scenarios - 1).orThrow();
        check().between("count", count, 1, scenarios - firstScenario)
                .that(block.length == items, argument, "for " + items + " " + item + "s", block.length)
                .orThrow();
        for (double[][] rows : block) {
            boolean fits = rows.length == block[0].length
                    && rows.length <= mostRows
                    && Arrays.stream(rows).allMatch(row -> row.length >= count);
            if (!fits) {
                check().fault(
                                argument,
                                "must have the same number of rows for each " + item + ", at most " + mostRows
                                        + ", each of at least " + count + " cells")
                        .orThrow();
            }
        }
    }
}
