package dev.rbc.io.formats;

import dev.rbc.io.formats.RowLabels.Oddness;

/**
 * A row that may yet prove a summary.
 *
 * @param values its amounts, with NaN for a cell that has none
 * @param afterGap whether a blank row stands above it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and made for every row.
record HeldRow(Line line, double[] values, Oddness oddness, boolean afterGap) {
    boolean isOdd() {
        return oddness != Oddness.NONE;
    }
}
