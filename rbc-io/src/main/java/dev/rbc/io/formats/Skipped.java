package dev.rbc.io.formats;

import dev.rbc.io.table.TableSource;
import java.util.ArrayList;
import java.util.List;

/** Rows left out for one reason, told in one note however many they are. */
final class Skipped {
    private static final int LISTED = 5;

    private final String reason;
    private final List<String> listed = new ArrayList<>();
    private long count;

    /** The reason completes "skipped 2 rows ...". */
    Skipped(String reason) {
        this.reason = reason;
    }

    void add(Line line) {
        if (count++ < LISTED) {
            listed.add("row " + line.number() + " " + line.quote());
        }
    }

    /** The rows from {@code first} up to but not including {@code end}. */
    void add(int first, int end) {
        for (int row = first; row < end && listed.size() < LISTED; row++) {
            listed.add("row " + row);
        }
        count += end - first;
    }

    void report(TableSource source) {
        if (count > 0) {
            source.note("skipped " + InputLimits.count(count) + (count == 1 ? " row " : " rows ") + reason + ": "
                    + String.join(", ", listed) + (count > listed.size() ? ", ..." : ""));
        }
    }
}
