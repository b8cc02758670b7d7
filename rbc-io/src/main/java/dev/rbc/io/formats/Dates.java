package dev.rbc.io.formats;

import dev.rbc.io.table.DateOrder;
import org.jspecify.annotations.Nullable;

/** Reads a day as people write it: 1956-02-29, 19560229, 2/29/1956, 29.2.56, 29FEB1956. Thread-safe. */
public final class Dates {
    private Dates() {}

    /**
     * A date as it is spelt, which may still be a 29 February that never was.
     *
     * @param year below 100 if it was written with two digits
     * @param month from 1 to 12
     * @param day from 1 to the most that the month can have
     */
    public record Spelt(int year, int month, int day) {}

    /** Null if the text is not a whole date when read in this order. Any time of day is dropped. */
    public static @Nullable Spelt read(String text, DateOrder order) {
        Spelt date = Months.readWithDay(text, order);
        return date == null || date.day() == 0 ? null : date;
    }
}
