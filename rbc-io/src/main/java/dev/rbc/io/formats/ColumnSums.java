package dev.rbc.io.formats;

import dev.rbc.io.table.DecimalMark;

/** Sums the amounts read from each column, to know a total at the foot of a table even when it has no label. */
final class ColumnSums {
    /** With fewer amounts, the last is too often their sum by chance. */
    private static final int FEWEST_AMOUNTS = 5;

    private final double[] sums;
    private final int[] counts;
    private final int[] lastRows;

    ColumnSums(int width) {
        sums = new double[width];
        counts = new int[width];
        lastRows = new int[width];
    }

    void add(int position, int row, double amount) {
        if (lastRows[position] != row && amount != 0) {
            lastRows[position] = row;
            sums[position] += amount;
            counts[position]++;
        }
    }

    /** Whether each amount in the row, and there is one, is the sum of those above it, but for rounding. */
    boolean areIn(Line line) {
        boolean found = false;
        for (int position = 0; position < sums.length; position++) {
            if (counts[position] >= FEWEST_AMOUNTS && !line.cell(position).isEmpty()) {
                if (!isSum(line.cell(position), sums[position])) {
                    return false;
                }
                found = true;
            }
        }
        return found;
    }

    private static boolean isSum(String text, double sum) {
        double tolerance = 1e-6 * Math.abs(sum);
        return Math.abs(Numbers.value(text, DecimalMark.POINT) - sum) < tolerance
                || Math.abs(Numbers.value(text, DecimalMark.COMMA) - sum) < tolerance;
    }
}
