package dev.rbc.io.equity;

import dev.rbc.c3.calibration.ReturnHistory;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.equity.HistoryDates.Date;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TableSource;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One reading of an index's history: a look at its dates and the meaning of its values, and then the values. */
final class HistoryReading {
    private record Observation(int row, double logarithm, double logIncome) {}

    private final TableReader reader;
    private final HistoryDates dates;
    private final HistoryValues values;

    /** The first and last months whose rows are needed. */
    private final Optional<YearMonth> first;

    private final Optional<YearMonth> last;

    private final Map<Date, Integer> rowOfDate = new HashMap<>();
    private final NavigableMap<YearMonth, Observation> months = new TreeMap<>();
    private boolean inHeader = true;

    HistoryReading(
            TableSource source,
            HistoryDates dates,
            HistoryValues values,
            Optional<YearMonth> first,
            Optional<YearMonth> last) {
        this.reader = TableReader.open(
                        source,
                        Stream.concat(dates.columns().stream(), values.columns().stream())
                                .toList())
                .untilNextTable();
        this.dates = dates;
        this.values = values;
        this.first = first;
        this.last = last;
    }

    ReturnHistory read() {
        NavigableMap<Date, Double> written = new TreeMap<>();
        Set<Date> filled = new HashSet<>();
        OmittedIncome income = new OmittedIncome(reader, values);
        reader.peek(row -> {
            Date date = dates.of(reader, row);
            if (!row.isBlank(values.parts.get(0))) {
                filled.add(date);
            }
            if (isWanted(date.month())) {
                written.put(date, values.written(row));
                income.add(row);
            }
        });
        double[] inOrder =
                written.values().stream().mapToDouble(Double::doubleValue).toArray();
        MeasureEvidence.objection(values.measure, inOrder).ifPresent(problem -> {
            throw new InvalidInputException(
                    reader.source() + ", column '" + reader.header(values.parts.get(0)) + "'", problem);
        });
        TradingDays days = new TradingDays(filled);
        if (days.areSeveralAMonth() && !values.areLevels() && !days.areDaily()) {
            throw fault("has several returns in a month but not one for each day, so they cannot be made monthly; give"
                    + " monthly or daily returns, or the index's levels");
        }
        TableReader remarked = days.areSeveralAMonth()
                ? reader.remarking(values.areLevels() ? "took each month's last level" : "compounded each month's days")
                : reader;
        remarked.forEachRow(row -> read(row, days));
        ReturnHistory history = history();
        days.firstCutShort(months.keySet(), values.areLevels())
                .ifPresent(month -> reader.source()
                        .note("the dates of " + month
                                + " do not reach across it as those of other months do; check for missing rows"));
        income.note();
        return history;
    }

    private void read(Row row, TradingDays days) {
        inHeader &= dates.isUndated(row) && values.parts.stream().noneMatch(row::isNumber);
        if (inHeader) {
            row.leaveOut("of further header");
            return;
        }
        Date date = dates.of(reader, row);
        boolean several = days.areSeveralAMonth();
        if (!isWanted(date.month())) {
            row.leaveOut("outside the months asked for");
        } else if (several && values.areLevels() && row.isBlank(values.parts.get(0))) {
            row.leaveOut("with no level");
        } else if (several && isPartial(date.month(), days)) {
            row.leaveOut("of " + date.month() + ", which is not whole");
        } else {
            Date key = several ? date : new Date(date.month(), 0);
            Integer earlier = rowOfDate.putIfAbsent(key, row.rowNumber());
            if (earlier != null) {
                throw row.fault(
                        dates.period(),
                        "repeats " + key + " from row " + earlier
                                + "; take one out or, if the file holds several series, choose one with filter");
            }
            add(row, date, days);
        }
    }

    private void add(Row row, Date date, TradingDays days) {
        double logarithm = values.logarithm(row);
        if (!values.areLevels()) {
            months.merge(
                    date.month(),
                    new Observation(row.rowNumber(), logarithm, 0),
                    (sum, day) -> new Observation(sum.row(), sum.logarithm() + day.logarithm(), 0));
        } else if (days.isLastOfItsMonth(date)) {
            months.put(date.month(), new Observation(row.rowNumber(), logarithm, values.logIncome(row)));
        }
    }

    /** A download usually begins and ends within a month. Levels need only a month's end. */
    private boolean isPartial(YearMonth month, TradingDays days) {
        return days.endsWithin(month) || (!values.areLevels() && days.startsWithin(month));
    }

    private ReturnHistory history() {
        int lead = values.areLevels() ? 1 : 0;
        if (months.size() <= lead) {
            throw fault("has no returns in the months asked for");
        }
        YearMonth start = first.orElse(months.firstKey());
        YearMonth end = last.orElse(months.lastKey());
        double[] returns = new double[months.size() - lead];
        Observation before = months.firstEntry().getValue();
        int index = -lead;
        for (YearMonth month = start; !month.isAfter(end); month = month.plusMonths(1)) {
            Observation now = months.get(month);
            if (now == null) {
                throw fault("has no row for " + month + " or only part of it, but every month from " + start + " to "
                        + end + " is needed");
            }
            double change = now.logarithm() - lead * before.logarithm();
            if (Math.abs(change) > HistoryValues.LARGEST_LOG_RETURN) {
                throw new InvalidInputException(
                        reader.source() + ", row " + now.row(),
                        "moves the index by more than a month's return can; is the index on one base throughout?");
            }
            if (index >= 0) {
                returns[index] = change + now.logIncome();
            }
            index++;
            before = now;
        }
        return ReturnHistory.ofLogReturns(start.plusMonths(lead), returns);
    }

    private boolean isWanted(YearMonth month) {
        return first.filter(month::isBefore).isEmpty()
                && last.filter(month::isAfter).isEmpty();
    }

    private InvalidInputException fault(String problem) {
        return new InvalidInputException(reader.source().toString(), problem);
    }
}
