package dev.rbc.io.formats;

import dev.rbc.io.table.DecimalMark;
import java.util.List;

/**
 * Reads cells that are only looked at, to judge what a row or column is. It refuses nothing, and has no say in the
 * decimal mark with which the table's figures are read. Not thread-safe.
 */
final class LooseNumbers {
    private final DecimalMark mark;

    /** By position, the last plain decimal that was looked at and its row, so that reading it need not parse it again. */
    private final double[] lastValues;

    private final int[] lastRows;

    LooseNumbers(Layout layout) {
        this.mark = layout.source().decimalMark().orElseGet(() -> usualMark(layout.firstLines()));
        this.lastValues = new double[layout.width()];
        this.lastRows = new int[layout.width()];
    }

    /** NaN for a cell that is not a number. */
    double value(Line line, int position) {
        String text = line.cell(position);
        if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
            return Double.NaN;
        }
        DecimalMark own = line.isStoredNumber(position) ? DecimalMark.POINT : mark;
        double plain = own == DecimalMark.POINT ? Numbers.shortDecimal(text, '.') : Double.NaN;
        if (Double.isNaN(plain) || position >= lastRows.length) {
            return Numbers.value(text, own);
        }
        lastRows[position] = line.number();
        lastValues[position] = plain;
        return plain;
    }

    /** The cell's value if it was the last looked at in its column, and is only digits and a decimal point; else NaN. */
    double plain(Line line, int position) {
        return position >= 0 && position < lastRows.length && lastRows[position] == line.number()
                ? lastValues[position]
                : Double.NaN;
    }

    private static DecimalMark usualMark(List<Line> lines) {
        int commas = 0;
        for (Line line : lines) {
            for (int i = 0; i < line.size(); i++) {
                DecimalMark shown = line.isStoredNumber(i) ? null : DecimalEvidence.shownBy(line.cell(i));
                commas += shown == null ? 0 : shown == DecimalMark.COMMA ? 1 : -1;
            }
        }
        return commas > 0 ? DecimalMark.COMMA : DecimalMark.POINT;
    }
}
