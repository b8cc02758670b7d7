package dev.rbc.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Sorts the rows below the header into data and the rest: blank rows, comments, repeated headers and footnotes. */
final class DataRows {
    private static final int MOST_FOOTNOTES = 100;
    private static final Pattern MARKED_NOTE = Pattern.compile(
            "(?is)(?:[*#\u2020\u2021]+\\s|(?:foot)?notes?\\s*\\d*\\s*:|(?:data )?sources?\\s*:|//|\u00a9).*");
    private static final Pattern PROSE = Pattern.compile("(?s).*\\p{L}.*");
    private static final Pattern END_WORD = Pattern.compile("(?i)[*#].*\\p{L}{2}.*|notes?|end|confidential|draft");

    private final Layout layout;
    private final int[] used;
    private final List<Line> pending = new ArrayList<>();
    private final Skipped blank = new Skipped("with nothing in any cell");
    private final Skipped comments = new Skipped("of comment");
    private final Skipped headers = new Skipped("repeating the header");
    private final Skipped footnotes = new Skipped("below the table");
    private int lastData;

    DataRows(Layout layout) {
        this.layout = layout;
        this.used = layout.columns().stream().mapToInt(Column::position).toArray();
    }

    /** Gives each row of data to the action, in order, and then notes what was skipped. */
    void forEach(Consumer<Line> action) {
        try (Grid.Lines lines = layout.body()) {
            int previous = layout.firstRow() - 1;
            int gapFrom = 0;
            for (Line line = lines.next(); line != null; line = lines.next()) {
                boolean gap = line.number() > previous + 1;
                if (gap && gapFrom == 0 && lastData > 0) {
                    gapFrom = previous + 1;
                }
                if (repeatsHeader(line)) {
                    headers.add(line);
                } else if (pending.size() < MOST_FOOTNOTES && isNote(line, gapFrom > 0)) {
                    pending.add(line);
                } else {
                    if (gap && lastData > 0) {
                        blank.add(previous + 1, line.number());
                    }
                    release(action);
                    action.accept(line);
                    lastData = line.number();
                    gapFrom = 0;
                }
                previous = line.number() + line.extraLines();
            }
        }
        pending.forEach(footnotes::add);
        List.of(blank, comments, headers, footnotes).forEach(skipped -> skipped.report(layout.source()));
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
        Line header = layout.header();
        if (header == null) {
            return false;
        }
        for (int position : used) {
            if (!line.cell(position).equalsIgnoreCase(header.cell(position))) {
                return false;
            }
        }
        return true;
    }

    private boolean isNote(Line line, boolean afterGap) {
        int start = line.start();
        String first = line.cell(start);
        int end = line.end();
        if (end > start + 1 && end >= layout.width() && !afterGap && first.indexOf(' ') < 0) {
            return false;
        }
        if (Numbers.isNumber(first) || TotalLabels.isTotal(first)) {
            return false;
        }
        if (end == start + 1) {
            return END_WORD.matcher(first).matches()
                    || MARKED_NOTE.matcher(first).matches()
                    || isProse(first);
        }
        // Commas cut a sentence into several cells.
        boolean marked = MARKED_NOTE.matcher(first).matches();
        return marked ? line.numbers() <= 1 : afterGap && isProse(first) && line.numbers() == 0;
    }

    /** At least two words, so that "n/a", "12 000 USD" and a lone policy number are not taken for footnotes. */
    private static boolean isProse(String text) {
        return Pattern.compile("\\s+")
                                .splitAsStream(text)
                                .filter(PROSE.asMatchPredicate())
                                .count()
                        >= 2
                || text.contains(": ");
    }
}
