package dev.rbc.io.equity;

import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Months;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The date of each row of an index's history, from one column or from a year, a month and perhaps a day. */
final class HistoryDates {
    /** A date, whose day is 0 if the file names only the month. */
    record Date(YearMonth month, int day) implements Comparable<Date> {
        private static final Comparator<Date> ORDER =
                Comparator.comparing(Date::month).thenComparingInt(Date::day);

        @Override
        public int compareTo(Date other) {
            return ORDER.compare(this, other);
        }

        @Override
        public String toString() {
            return month + (day == 0 ? "" : (day < 10 ? "-0" : "-") + day);
        }
    }

    private final Column period;
    private final Column year;
    private final Column day = Column.optional("day").label();

    HistoryDates(Optional<String> periodHeader, Optional<String> yearHeader) {
        period = periodHeader
                .map(Column::required)
                .orElseGet(() -> Column.required(
                                "period",
                                "month",
                                "date",
                                "yyyymm",
                                "observation date",
                                "datetime",
                                "timestamp",
                                "caldt")
                        .orUnnamedFirst())
                .namedBy("period")
                .label();
        year = yearHeader
                .map(Column::required)
                .orElseGet(() -> Column.optional("year", "yr", "yyyy"))
                .namedBy("year")
                .label();
    }

    List<Column> columns() {
        return List.of(period, year, day);
    }

    Column period() {
        return period;
    }

    /** Whether the row could not have a date, as the further rows of a header cannot. */
    boolean isUndated(Row row) {
        return row.raw(period).chars().noneMatch(Character::isDigit) && Months.ofYear(row.raw(period)) == 0;
    }

    Date of(TableReader reader, Row row) {
        int monthOfYear = Months.ofYear(row.raw(period));
        if (monthOfYear == 0) {
            return new Date(row.yearMonth(period), row.dayOfMonth(period));
        }
        if (!reader.has(year)) {
            throw row.refusal(
                    period, "a month such as 1956-02 (set period to the column of dates, or year to that of years)");
        }
        int number = row.integer(year);
        if (number < 1600 || number > 2999) {
            throw row.refusal(year, "a year of four digits");
        }
        YearMonth month = YearMonth.of(number, Months.ofYear(row.text(period)));
        if (reader.has(day) && !month.isValidDay(row.integer(day))) {
            throw row.refusal(day, "a day of " + month);
        }
        return new Date(month, reader.has(day) ? row.integer(day) : 0);
    }
}
