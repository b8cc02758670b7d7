package dev.rbc.io.formats;

import dev.rbc.io.table.DecimalMark;
import java.util.List;

/**
 * Reads cells that are only looked at, to judge what a row or column is. It refuses nothing, and has no say in the
 * decimal mark with which the table's figures are read.
 */
final class LooseNumbers {
    private final DecimalMark mark;

    LooseNumbers(Layout layout) {
        this.mark = layout.source().decimalMark().orElseGet(() -> usualMark(layout.firstLines()));
    }

    /** NaN for a cell that is not a number. */
    double value(Line line, int position) {
        String text = line.cell(position);
        if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
            return Double.NaN;
        }
        return Numbers.value(
                text, mark == DecimalMark.POINT || line.isStoredNumber(position) ? DecimalMark.POINT : mark);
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
