package dev.rbc.io.policy;

import dev.rbc.io.formats.Cells;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Dates;
import dev.rbc.io.table.DateOrder;
import dev.rbc.io.table.TableSource;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Reads the dates of one table. Thread-safe. */
final class PolicyDates {
    /** A book has far fewer different dates than rows, and a date is slow to parse. */
    private static final int MOST_REMEMBERED = 100_000;

    private static final int OLDEST_LIFE = 115;

    /** Two digits that put an issue or a maturity further off are more likely on the wrong side of the valuation. */
    private static final int FURTHEST_YEARS = 75;

    private final TableSource settings;
    private final Supplier<Optional<DateOrder>> evidence;
    private final Map<String, Dates.Spelt> known = new ConcurrentHashMap<>();
    private Optional<DateOrder> shown = Optional.empty();
    private boolean sought;

    /** Takes the order that the table's other dates show, which is asked for only if a date needs it. */
    PolicyDates(TableSource settings, Supplier<Optional<DateOrder>> evidence) {
        this.settings = settings;
        this.evidence = evidence;
    }

    /** The only order in which the text is a date, if there is just one. */
    static Optional<DateOrder> orderShownBy(String text) {
        boolean monthFirst = Dates.read(text, DateOrder.MONTH_FIRST) != null;
        boolean dayFirst = Dates.read(text, DateOrder.DAY_FIRST) != null;
        return monthFirst == dayFirst
                ? Optional.empty()
                : Optional.of(monthFirst ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST);
    }

    /** The date in one of {@link Field#DATES}. */
    LocalDate read(PolicyCells cells, Column column, Field field, LocalDate valuation) {
        String text = cells.text(column);
        Dates.Spelt date = known.get(text);
        if (date == null) {
            date = spelt(cells, column, text);
            if (known.size() < MOST_REMEMBERED) {
                known.put(text, date);
            }
        }
        int year = date.year() < 100 ? fullYear(cells, column, field, valuation, date.year()) : date.year();
        if (!YearMonth.of(year, date.month()).isValidDay(date.day())) {
            throw cells.refusal(column, "a day that the calendar has");
        }
        return LocalDate.of(year, date.month(), date.day());
    }

    private Dates.Spelt spelt(PolicyCells cells, Column column, String text) {
        Dates.Spelt monthFirst = Dates.read(text, DateOrder.MONTH_FIRST);
        Dates.Spelt dayFirst = Dates.read(text, DateOrder.DAY_FIRST);
        Dates.Spelt either = monthFirst == null ? dayFirst : monthFirst;
        if (either == null) {
            String hint = text.matches("\\d{5}(\\.0)?") ? " (give a spreadsheet's day numbers a date format)" : "";
            throw cells.refusal(column, "a date such as 1956-02-29, 19560229 or 29 Feb 1956" + hint);
        }
        if (monthFirst != null && monthFirst.equals(dayFirst)) {
            return either;
        }
        DateOrder order = settings.dateOrder().or(this::shown).orElse(null);
        if (order == null) {
            if (monthFirst == null || dayFirst == null) {
                return either;
            }
            throw cells.fault(
                    column,
                    "is " + Cells.quote(text) + ", and the dates do not show whether month or day comes first; set"
                            + " date_order to month_first or day_first");
        }
        Dates.Spelt date = order == DateOrder.MONTH_FIRST ? monthFirst : dayFirst;
        if (date == null) {
            throw cells.refusal(
                    column,
                    "a date with its " + (order == DateOrder.MONTH_FIRST ? "month" : "day") + " first, as "
                            + (settings.dateOrder().isPresent() ? "date_order says" : "other dates are"));
        }
        return date;
    }

    private synchronized Optional<DateOrder> shown() {
        if (!sought) {
            sought = true;
            shown = evidence.get();
        }
        return shown;
    }

    /** A maturity is ahead and the other dates are past, which settles the century of all but the oldest lives. */
    private int fullYear(PolicyCells cells, Column column, Field field, LocalDate valuation, int twoDigits) {
        int now = valuation.getYear();
        if (field == Field.MATURITY_DATE) {
            int ahead = Math.floorMod(twoDigits - now, 100);
            if (ahead > FURTHEST_YEARS) {
                throw cells.refusal(column, "a date with all four digits of its year, since it may be in the past");
            }
            return now + ahead;
        }
        int latest = field == Field.ISSUE_DATE ? now : settings.latestYear().orElse(now);
        int year = latest - Math.floorMod(latest - twoDigits, 100);
        if (field == Field.ISSUE_DATE && now - year > FURTHEST_YEARS) {
            throw cells.refusal(column, "a date with all four digits of its year, since it may be in the future");
        }
        if (field != Field.ISSUE_DATE && settings.latestYear().isEmpty() && now - year + 100 <= OLDEST_LIFE) {
            throw cells.fault(
                    column,
                    "is " + Cells.quote(cells.raw(column)) + ", which may be in " + (year - 100) + " or " + year
                            + "; write all four digits, or set latest_year to the last year of any birth");
        }
        return year;
    }
}
