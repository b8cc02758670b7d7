package dev.rbc.io.equity;

import dev.rbc.io.equity.HistoryDates.Date;
import java.time.DayOfWeek;
import java.time.YearMonth;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The days on which a history has values, and so whether it is daily and which of its months are whole. */
final class TradingDays {
    private static final int FEWEST_DAILY = 15;

    /** A weekend and a holiday, or the wait for a weekly price. */
    private static final int LONGEST_CLOSURE = 6;

    private final NavigableMap<YearMonth, IntSummaryStatistics> byMonth = new TreeMap<>();
    private final int usualCount;
    private final int usualGap;
    private final boolean endsOnLastWeekday;

    TradingDays(Collection<Date> dates) {
        dates.forEach(date -> byMonth.computeIfAbsent(date.month(), month -> new IntSummaryStatistics())
                .accept(date.day()));
        boolean dated = dates.stream().allMatch(date -> date.day() > 0);
        usualCount = dated ? median(month -> (int) days(month).getCount()) : 1;
        usualGap = median(this::gapAtEnd);
        endsOnLastWeekday = areDaily()
                && 10
                                * byMonth.keySet().stream()
                                        .filter(month -> weekdaysLeft(month) > 0)
                                        .count()
                        < byMonth.size() + 10;
    }

    boolean areSeveralAMonth() {
        return usualCount > 1;
    }

    boolean areDaily() {
        return usualCount >= FEWEST_DAILY;
    }

    boolean isLastOfItsMonth(Date date) {
        return !areSeveralAMonth() || date.day() == days(date.month()).getMax();
    }

    /** Whether this is the last month, and its dates stop before its end. */
    boolean endsWithin(YearMonth month) {
        if (!month.equals(byMonth.lastKey())) {
            return false;
        }
        if (endsOnLastWeekday) {
            return weekdaysLeft(month) > holidaysAtEnd(month);
        }
        return gapAtEnd(month) > Math.max(usualGap, LONGEST_CLOSURE);
    }

    /** Whether this is the first month of a daily history, and its dates begin after its start and any holiday. */
    boolean startsWithin(YearMonth month) {
        return month.equals(byMonth.firstKey())
                && weekdays(month, 1, days(month).getMin() - 1) > 1;
    }

    /** The first of these months that ends well before the others do or, for returns, lacks many of its days. */
    Optional<YearMonth> firstCutShort(Collection<YearMonth> months, boolean levels) {
        return months.stream()
                .filter(month -> areSeveralAMonth())
                .filter(month -> gapAtEnd(month) > usualGap + LONGEST_CLOSURE
                        || (!levels && 2 * days(month).getCount() < usualCount))
                .findFirst();
    }

    /** Good Friday, Memorial Day and New Year's Eve can close a market on a month's last weekday. */
    private static int holidaysAtEnd(YearMonth month) {
        return switch (month.getMonth()) {
            case MARCH, MAY, DECEMBER -> 1;
            default -> 0;
        };
    }

    private static long weekdays(YearMonth month, int firstDay, int lastDay) {
        return IntStream.rangeClosed(firstDay, lastDay)
                .filter(day -> month.atDay(day).getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                .count();
    }

    private long weekdaysLeft(YearMonth month) {
        return weekdays(month, days(month).getMax() + 1, month.lengthOfMonth());
    }

    private int gapAtEnd(YearMonth month) {
        return month.lengthOfMonth() - days(month).getMax();
    }

    private IntSummaryStatistics days(YearMonth month) {
        return byMonth.getOrDefault(month, new IntSummaryStatistics());
    }

    private int median(ToIntFunction<YearMonth> figure) {
        return byMonth.keySet().stream()
                .mapToInt(figure)
                .sorted()
                .skip(byMonth.size() / 2)
                .findFirst()
                .orElse(0);
    }
}
