package dev.rbc.io.equity;

import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Row;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The value of each row of an index's history. */
final class HistoryValues {
    /** No index gains or loses this much, in log terms, in a month; a column in percent soon does. */
    static final double LARGEST_LOG_RETURN = 1;

    private static final double MOST_DIVIDEND_YIELD = 0.3;

    final ReturnMeasure measure;
    final List<Column> parts;
    final Optional<Column> dividend;

    HistoryValues(ReturnMeasure measure, List<String> headers, Optional<String> dividendHeader) {
        this.measure = measure;
        parts = headers.stream()
                .map(header -> Column.required(header).namedBy(key(measure)))
                .toList();
        dividend = dividendHeader.map(header -> Column.required(header).namedBy("yearly_dividend"));
    }

    static String key(ReturnMeasure measure) {
        return measure.name().toLowerCase(Locale.ROOT);
    }

    List<Column> columns() {
        return Stream.concat(parts.stream(), dividend.stream()).toList();
    }

    boolean areLevels() {
        return measure == ReturnMeasure.INDEX_LEVEL;
    }

    /** The number as it is written, so that 1.2% is 1.2 in a column of percentages and otherwise 0.012. */
    double written(Row row) {
        return measure == ReturnMeasure.PERCENT_RETURN ? 100 * sum(row) : sum(row);
    }

    /** Of the level, or of one plus the return. */
    double logarithm(Row row) {
        double logarithm = switch (measure) {
            case SIMPLE_RETURN, PERCENT_RETURN -> StrictMath.log1p(sum(row));
            case LOG_RETURN -> sum(row);
            case GROSS_RETURN -> StrictMath.log(sum(row));
            case INDEX_LEVEL -> StrictMath.log(row.number(parts.get(0)));
        };
        if (areLevels() && !Double.isFinite(logarithm)) {
            throw row.refusal(parts.get(0), "above 0");
        }
        if (!areLevels() && !(Math.abs(logarithm) <= LARGEST_LOG_RETURN)) {
            throw row.refusal(
                    parts.get(0),
                    "a month's return, between a loss of 63% and a gain of 171%"
                            + (measure == ReturnMeasure.SIMPLE_RETURN ? " (if in percent, use percent_return)" : ""));
        }
        return logarithm;
    }

    /** What a month's dividend adds to the log return that ends at this row. */
    double logIncome(Row row) {
        if (dividend.isEmpty()) {
            return 0;
        }
        double share = row.number(dividend.get()) / row.number(parts.get(0));
        if (!(share >= 0 && share <= MOST_DIVIDEND_YIELD)) {
            throw row.refusal(dividend.get(), "a year's dividends in points of the index, from 0 to 30% of its level");
        }
        return StrictMath.log1p(share / 12);
    }

    private double sum(Row row) {
        double sum = 0;
        for (Column part : parts) {
            sum += measure == ReturnMeasure.PERCENT_RETURN ? row.percent(part) : row.rate(part);
        }
        return sum;
    }
}
