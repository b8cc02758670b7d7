package dev.rbc.io.formats;

import java.util.ArrayList;
import java.util.List;

/**
 * Tries the rows next to a header as part of it. They are taken only if that finds more of the columns wanted, names
 * numbers that had no name, or tells like names apart; so a title stays a title, and a row of units is still refused.
 */
final class StackedHeaders {
    private static final int MOST_ROWS = 3;

    private StackedHeaders() {}

    /** The best header of which this one row is part. */
    static HeaderMatch around(HeaderMatch single) {
        Line anchor = single.heading().top();
        List<Line> rows = new ArrayList<>(single.sample().before(anchor.number()));
        int at = rows.size();
        rows.addAll(single.sample().from(anchor.number()));
        boolean sheet = single.sample().grid().delimiter() == 0;
        int top = at;
        while (top > 0 && at - top < MOST_ROWS - 1 && mayStandAbove(rows.get(top - 1), rows.get(top), sheet)) {
            top--;
        }
        int bottom = at;
        while (bottom + 2 < rows.size()
                && bottom - at < MOST_ROWS - 1
                && mayStandBelow(rows.get(bottom + 1), rows.get(bottom), rows.get(bottom + 2))) {
            bottom++;
        }
        HeaderMatch best = single;
        for (int size = 2; size <= MOST_ROWS; size++) {
            for (int first = Math.max(top, at - size + 1); first <= at && first + size - 1 <= bottom; first++) {
                HeaderMatch stack =
                        new HeaderMatch(single.sample(), rows.subList(first, first + size), single.wanted());
                best = isBetter(stack, best) ? stack : best;
            }
        }
        return best;
    }

    private static boolean isBetter(HeaderMatch stack, HeaderMatch best) {
        if (stack.score() != best.score()) {
            return stack.score() > best.score();
        }
        return stack.unnamedNumbers() < best.unnamedNumbers()
                || (best.heading().repeatsAName() && !stack.heading().repeatsAName());
    }

    /** A lone cell at the left is a title, and so is text that its commas cut into more cells than the table has. */
    private static boolean mayStandAbove(Line line, Line below, boolean sheet) {
        return line.nextNumber() == below.number()
                && (line.size() <= below.size() || sheet)
                && (line.filled().size() > 1 || line.start() > below.start())
                && hasOnlyWholeNumbers(line);
    }

    /** Years and durations may be names, in a row whose first column is blank as no row of data is. */
    private static boolean mayStandBelow(Line line, Line above, Line next) {
        return above.nextNumber() == line.number()
                && (line.isWords() || (line.start() > next.start() && hasOnlyWholeNumbers(line)));
    }

    private static boolean hasOnlyWholeNumbers(Line line) {
        return line.filled().stream()
                .allMatch(cell ->
                        !Numbers.isNumber(cell) || Numbers.parseWhole(cell).isPresent());
    }
}
