package dev.rbc.io.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tries the rows next to a header as part of it. They are taken only if that finds more of the columns wanted, names
 * numbers that had no name, tells like names apart, or leaves gaps as merged cells do; so a title stays a title, and a
 * row of units, which might say "thousands", is still refused.
 */
final class StackedHeaders {
    private static final int MOST_ROWS = 3;
    private static final Pattern GROUP = Pattern.compile("[^\\s\\d]+(?:\\s+[^\\s\\d]+){0,2}");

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
        List<Line> lines = best.heading().lines();
        if (lines.size() == 1 && bottom > at && continues(rows.get(at + 1), single, rows.get(at + 2))) {
            return unlessWorse(new HeaderMatch(single.sample(), rows.subList(at, at + 2), single.wanted()), best);
        }
        if (lines.size() == 1 && top < at && groups(rows.get(at - 1), anchor)) {
            return unlessWorse(new HeaderMatch(single.sample(), rows.subList(at - 1, at + 1), single.wanted()), best);
        }
        return best;
    }

    private static HeaderMatch unlessWorse(HeaderMatch stack, HeaderMatch single) {
        return stack.score() < single.score() ? single : stack;
    }

    /** Whether a row of words heads numbers, and leaves each wanted column blank or names it again. */
    private static boolean continues(Line line, HeaderMatch header, Line next) {
        boolean headsNumbers = IntStream.range(0, line.size())
                .anyMatch(at -> !Cells.isMissing(line.cell(at)) && Numbers.isNumber(next.cell(at)));
        return line.isWords()
                && headsNumbers
                && header.wanted().stream().allMatch(column -> {
                    String text = line.cell(header.position(column));
                    return text.isEmpty() || column.matches(text);
                });
    }

    /** Whether a row has only a few words, each over some of the names but not the first, as "Loss ratio" is over years. */
    private static boolean groups(Line line, Line header) {
        return line.start() > header.start()
                && IntStream.range(0, line.size())
                        .filter(at -> !line.cell(at).isEmpty())
                        .allMatch(at -> !header.cell(at).isEmpty()
                                && GROUP.matcher(line.cell(at)).matches());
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
