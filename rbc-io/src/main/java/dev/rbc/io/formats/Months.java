package dev.rbc.io.formats;

import dev.rbc.io.table.DateOrder;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a month as people write it: 195602, 1956-02, 1956M2, 2/1956, Feb 1956, or any day in it, such as 1956-02-29,
 * 2/29/1956 and 29-Feb-1956. Thread-safe.
 */
public final class Months {
    private static final Pattern TIME = Pattern.compile(
            "[t ]\\s*\\d{1,2}:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?\\s*(?:[ap]m)?\\s*(?:z|utc|[+-]\\d\\d:?\\d\\d)?$");
    private static final Pattern PACKED = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)?(?:[.,]0+)?");
    /** 195602 in a column that was given thousands separators. */
    private static final Pattern GROUPED = Pattern.compile("^(\\d{3})[,.\\h](\\d{3})$");

    private static final Pattern PART =
            Pattern.compile("\\G[\\s,./:_'-]*(?:(\\d{1,4})(?!\\d)(?:st|nd|rd|th|m(?=\\d))?|([a-z]{3,9}))");
    /** As a number, 1956.1 is October to some and January to others. */
    private static final Pattern DECIMAL_YEAR = Pattern.compile("\\d{4}[.,]1");

    private Months() {}

    /** The month; empty if the text is not one, or could be two, as 01/02/1956 and Feb-56 could. */
    public static Optional<YearMonth> parse(String text) {
        Spelt monthFirst = read(text, DateOrder.MONTH_FIRST);
        Spelt dayFirst = read(text, DateOrder.DAY_FIRST);
        Spelt spelt = monthFirst == null ? dayFirst : monthFirst;
        if (spelt == null || spelt.year() < 100 || (dayFirst != null && dayFirst.month() != spelt.month())) {
            return Optional.empty();
        }
        return Optional.of(YearMonth.of(spelt.year(), spelt.month()));
    }

    /** The month of the year that is written alone, as 2, 02, Feb or February; 0 if the text is none. */
    public static int ofYear(String text) {
        String word = Cells.trim(text).toLowerCase(Locale.ROOT);
        long number = word.matches("[a-z]{3,9}")
                ? Integer.parseInt(monthNumber(word))
                : Numbers.parseWhole(word).orElse(0);
        return number >= 1 && number <= 12 ? (int) number : 0;
    }

    static boolean isJanuaryOrOctober(String text) {
        return DECIMAL_YEAR.matcher(text).matches();
    }

    /** Null if the text is not a month when read in this order. */
    static @Nullable Spelt read(String text, DateOrder order) {
        Dates.Spelt date = readWithDay(text, order);
        return date == null ? null : new Spelt(date.year(), date.month());
    }

    /** As {@link #read}, with the day, or 0 if the text has none. */
    static Dates.@Nullable Spelt readWithDay(String text, DateOrder order) {
        String date = TIME.matcher(Cells.trim(text).toLowerCase(Locale.ROOT))
                .replaceFirst("")
                .strip();
        Matcher packed = PACKED.matcher(GROUPED.matcher(date).replaceFirst("$1$2"));
        if (packed.matches()) {
            return spelt(packed.group(1), packed.group(2), packed.group(3));
        }
        List<String> numbers = new ArrayList<>();
        List<String> names = new ArrayList<>();
        Matcher part = PART.matcher(date);
        int end = 0;
        while (part.find()) {
            (part.group(1) != null ? numbers : names).add(part.group(part.group(1) != null ? 1 : 2));
            end = part.end();
        }
        if (end < date.length()
                || numbers.isEmpty()
                || numbers.size() + names.size() > 3
                || names.size() > 1
                || isJanuaryOrOctober(date)) {
            return null;
        }
        boolean yearFirst = numbers.get(0).length() == 4;
        String year = numbers.remove(yearFirst ? 0 : numbers.size() - 1);
        if (!names.isEmpty()) {
            return spelt(year, monthNumber(names.get(0)), numbers.isEmpty() ? null : numbers.get(0));
        }
        if (numbers.size() < 2) {
            return numbers.isEmpty() || year.length() < 4 ? null : spelt(year, numbers.get(0), null);
        }
        int monthAt = yearFirst || order == DateOrder.MONTH_FIRST ? 0 : 1;
        return spelt(year, numbers.get(monthAt), numbers.get(1 - monthAt));
    }

    private static String monthNumber(String name) {
        for (Month month : Month.values()) {
            if (month.name().toLowerCase(Locale.ROOT).startsWith(name)) {
                return Integer.toString(month.getValue());
            }
        }
        return "0";
    }

    private static Dates.@Nullable Spelt spelt(String yearText, String monthText, @Nullable String dayText) {
        int year = Integer.parseInt(yearText);
        int month = Integer.parseInt(monthText);
        int day = dayText == null ? 0 : Integer.parseInt(dayText);
        boolean valid = (yearText.length() == 2 || (year >= 1600 && year <= 2999))
                && month >= 1
                && month <= 12
                && (day >= 1 || dayText == null)
                && day <= Month.of(month).maxLength();
        return valid ? new Dates.Spelt(year, month, day) : null;
    }

    /** A month whose year may have only two digits. */
    record Spelt(int year, int month) {}
}
