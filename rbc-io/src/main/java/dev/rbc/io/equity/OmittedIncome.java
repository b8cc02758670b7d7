package dev.rbc.io.equity;

import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Watches the unused columns of an index's history for a sign that the one in use is less than the total return. It only
 * warns, since the first release read such files and a price return may be what is wanted. Not thread-safe.
 */
final class OmittedIncome {
    private static final Pattern DIVIDEND = Pattern.compile("(?i)(?:.*\\W)?(?:d|d12|div|dividends?)");
    private static final Pattern CASH = Pattern.compile("(?i)rf|rfree|risk\\W?free(?:\\W?rate)?");
    private static final Pattern EXCESS = Pattern.compile("(?i).*(?:excess.*|rf)");

    /** An adjusted price that parts from the plain one by less than this does so only by rounding. */
    private static final double ROUNDING = 1e-3;

    private final TableReader reader;
    private final HistoryValues values;
    private final Column used;
    private final List<Ratio> ratios = new ArrayList<>();

    OmittedIncome(TableReader reader, HistoryValues values) {
        this.reader = reader;
        this.values = values;
        used = values.parts.get(0);
        if (values.areLevels() && values.dividend.isEmpty()) {
            reader.others().stream()
                    .filter(column -> isAdjusted(column)
                            || DIVIDEND.matcher(column.name()).matches())
                    .forEach(column -> ratios.add(new Ratio(column)));
        }
    }

    /** Looks at a row of a pass that uses no column. */
    void add(Row row) {
        for (Ratio ratio : ratios) {
            if (row.isNumber(ratio.column)) {
                double value = row.rate(ratio.column) / row.rate(used);
                ratio.least = Math.min(ratio.least, value);
                ratio.most = Math.max(ratio.most, value);
            }
        }
    }

    void note() {
        String own = "'" + reader.header(used) + "'";
        List<String> dividends = new ArrayList<>();
        for (Ratio ratio : ratios) {
            String name = ratio.column.name();
            if (isAdjusted(ratio.column) && ratio.most > (1 + ROUNDING) * ratio.least) {
                note(own + " parts from '" + name + "', so it leaves out dividends or splits; set index_level to '"
                        + name + "'");
            } else if (ratio.least > 0.002 && ratio.least <= ratio.most && ratio.most < 0.2) {
                dividends.add(name);
            }
        }
        if (!dividends.isEmpty()) {
            note(own + " may leave out dividends; set yearly_dividend to their column in its units, "
                    + LongTable.listed(dividends));
        }
        for (Column other : reader.others()) {
            boolean subtracted = reader.header(used).endsWith("-" + other.name())
                    || (CASH.matcher(other.name()).matches()
                            && EXCESS.matcher(reader.header(used)).matches());
            if (subtracted && !values.areLevels()) {
                note(own + " looks like a return less '" + other.name() + "'; for the total return, set "
                        + HistoryValues.key(values.measure) + " to [" + reader.header(used) + ", " + other.name()
                        + "]");
            }
        }
    }

    private void note(String advice) {
        reader.source().note(advice + ", or add what is not meant to ignore_columns");
    }

    private boolean isAdjusted(Column column) {
        String own = reader.header(used);
        return column.matches("adj " + own) || column.matches("adjusted " + own) || column.matches(own + " adjusted");
    }

    /** The range of a column as a multiple of the index. */
    private static final class Ratio {
        final Column column;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;

        Ratio(Column column) {
            this.column = column;
        }
    }
}
