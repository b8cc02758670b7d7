package dev.rbc.io.formats;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Selection.Filter;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Applies the setting {@code filter} over one pass, and accounts for the rows that it leaves out. */
final class RowFilter {
    private static final int MOST_REMEMBERED = 10_000;
    private static final int LISTED_VALUES = 31;

    private final Layout layout;
    private final List<Filter> filters;
    private final Map<String, String> keys = new HashMap<>();
    private final Set<String> others = new LinkedHashSet<>();
    private final Skipped blank = new Skipped("with nothing in the column of a filter");
    private int furthest;
    private int kept;
    private int leftOut;

    RowFilter(Layout layout) {
        this.layout = layout;
        this.filters = layout.selection().filters();
    }

    boolean passes(Line line) {
        for (int i = 0; i < filters.size(); i++) {
            Filter filter = filters.get(i);
            String text = line.cell(filter.position());
            if (text.equals(Cells.NO_VALUE)) {
                throw new InvalidInputException(
                        layout.place(line.number()) + ", column " + Cells.quote(filter.header()), Cells.NO_VALUE_FAULT);
            }
            if (!key(text).equals(key(filter.text()))) {
                leaveOut(line, i, text);
                return false;
            }
        }
        kept++;
        return true;
    }

    /** Refuses a filter that selects nothing, and notes blanks, as a merged cell leaves in all its rows but one. */
    void finish(Usage usage) {
        if (leftOut == 0) {
            return;
        }
        String condition = filters.stream()
                .map(filter -> filter.header() + " is " + Cells.quote(filter.text()))
                .collect(Collectors.joining(" and "));
        if (kept == 0) {
            throw new InvalidInputException(
                    layout.source().toString(), "has no row where " + condition + "; it has " + Cells.listed(others));
        }
        blank.report(layout.source());
        usage.leaveOut(leftOut, "by the filter that " + condition);
    }

    /** The values worth listing are those of the last filter that any row reached. */
    private void leaveOut(Line line, int failed, String text) {
        leftOut++;
        if (failed > furthest) {
            furthest = failed;
            others.clear();
        }
        if (failed == furthest && others.size() < LISTED_VALUES) {
            others.add(text);
        }
        if (text.isEmpty()) {
            blank.add(line);
        }
    }

    private String key(String text) {
        if (keys.size() > MOST_REMEMBERED) {
            keys.clear();
        }
        return keys.computeIfAbsent(text, Labels::key);
    }
}
