package dev.rbc.io.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Sorts the rows below the header into data and the rest: blank rows, comments, repeated headers and footnotes. */
final class DataRows {
    private static final int MOST_FOOTNOTES = 100;
    private static final int HEAVIEST_FOOTNOTE = 2100;
    private static final Pattern MARKED_NOTE = Pattern.compile(
            "(?is)(?:[*#\u2020\u2021]+\\s|(?:foot)?notes?\\s*\\d*\\s*:|(?:data )?sources?\\s*:|//|\u00a9).*");
    private static final Pattern RULE = Pattern.compile("[-=_`]{2,}");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern LETTER = Pattern.compile("\\p{L}");
    private static final Pattern END_WORD =
            Pattern.compile("(?i)[*#]+\\W*\\p{L}{2}(?!.*[!?]$).*|notes?|end|confidential|draft");

    private final Layout layout;
    private final int[] used;
    private final List<Line> pending = new ArrayList<>();
    private final Skipped blank = new Skipped("with nothing in any cell");
    private final Skipped comments = new Skipped("of comment");
    private final Skipped headers = new Skipped("repeating the header");
    private final Skipped footnotes = new Skipped("below the table");

    DataRows(Layout layout) {
        this.layout = layout;
        this.used = layout.columns().stream().mapToInt(Column::position).toArray();
    }

    /** Gives each row of data to the action, in order. */
    void forEach(Consumer<Line> action) {
        try (Grid.Lines lines = layout.body()) {
            int expected = layout.rowFrom(layout.firstRow());
            boolean started = false;
            boolean afterGap = false;
            for (Line line = lines.next(); line != null; line = lines.next()) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException("Interrupted while reading " + layout.source());
                }
                boolean gap = line.number() > expected;
                afterGap |= gap && started;
                if (repeatsHeader(line)) {
                    headers.add(line);
                } else if (isRule(line)) {
                    comments.add(line);
                } else if (pending.size() < MOST_FOOTNOTES
                        && isNote(line, afterGap)
                        && line.weight() < HEAVIEST_FOOTNOTE) {
                    pending.add(line);
                } else {
                    if (gap) {
                        blank.add(expected, line.number());
                    }
                    release(action);
                    action.accept(line);
                    started = true;
                    afterGap = false;
                }
                expected = layout.rowFrom(line.nextNumber());
            }
        }
        pending.forEach(footnotes::add);
    }

    /** Tells the user of the rows that were not data. */
    void noteSkipped() {
        List.of(blank, comments, headers, footnotes).forEach(skipped -> skipped.report(layout.source()));
    }

    /** The row at which another table begins: after a blank row, words other than the header's, and then numbers. */
    static Optional<Line> nextTable(Layout layout) {
        DataRows rows = new DataRows(layout);
        try (Grid.Lines lines = layout.body()) {
            int expected = Integer.MAX_VALUE;
            Line start = null;
            boolean headed = false;
            for (Line line = lines.next(); line != null; line = lines.next()) {
                if (line.isWords() || rows.repeatsHeader(line)) {
                    start = start == null && line.number() > expected && !rows.repeatsHeader(line) ? line : start;
                    headed |= start != null && line.end() > 1 && !isRule(line);
                } else if (headed) {
                    return Optional.ofNullable(start);
                } else {
                    start = null;
                }
                expected = layout.rowFrom(line.nextNumber());
            }
        }
        return Optional.empty();
    }

    /** Data follows, so what looked like footnotes were not; unless plainly comments, they must read as data. */
    private void release(Consumer<Line> action) {
        for (Line line : pending) {
            if (MARKED_NOTE.matcher(line.cell(line.start())).matches()
                    || line.cell(line.start()).startsWith("#")) {
                comments.add(line);
            } else {
                action.accept(line);
            }
        }
        pending.clear();
    }

    private boolean repeatsHeader(Line line) {
        for (Line header : layout.heading().lines()) {
            int same = 0;
            while (same < used.length && line.cell(used[same]).equalsIgnoreCase(header.cell(used[same]))) {
                same++;
            }
            if (same == used.length && same > 0) {
                return true;
            }
        }
        return false;
    }

    /** A line drawn across the table, as database tools put under the header. */
    private static boolean isRule(Line line) {
        String first = line.cell(line.start());
        return first.length() > 2
                && first.charAt(0) == first.charAt(1)
                && "-=_`".indexOf(first.charAt(0)) >= 0
                && line.filled().stream().allMatch(RULE.asMatchPredicate());
    }

    private boolean isNote(Line line, boolean afterGap) {
        int start = line.start();
        String first = line.cell(start);
        int end = line.end();
        if (end > start + 1 && end >= layout.width() && !afterGap && first.indexOf(' ') < 0 && first.indexOf(':') < 0) {
            return false;
        }
        if (line.hasNumbers(2)
                || Numbers.isNumber(first)
                || TotalLabels.isTotal(first)
                || first.equals(Cells.NO_VALUE)) {
            return false;
        }
        if (end == start + 1) {
            return END_WORD.matcher(first).matches()
                    || MARKED_NOTE.matcher(first).matches()
                    || isProse(first);
        }
        // Commas cut a sentence into several cells.
        boolean marked = MARKED_NOTE.matcher(first).matches();
        boolean apart = afterGap || line.filled().size() * 2 <= layout.width();
        return marked || (apart && isProse(first) && !line.hasNumbers(1));
    }

    /** At least two words, so that "n/a", "12 000 USD" and a lone policy number are not taken for footnotes. */
    private static boolean isProse(String text) {
        return SPACES.splitAsStream(text).filter(LETTER.asPredicate()).count() >= 2 || text.contains(": ");
    }
}
