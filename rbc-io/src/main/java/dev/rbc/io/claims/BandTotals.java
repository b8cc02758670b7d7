package dev.rbc.io.claims;

import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.TableReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Knows a table of bands whose amounts are what all the lives of a band claimed, and not what each did. */
final class BandTotals {
    private static final Pattern BOUND = Pattern.compile("(\\d[\\d,]{0,17}(?:\\.\\d{1,9})?) ?([kK]\\b)?");
    private static final int FEWEST_BANDS = 3;
    private static final int MOST_BANDS = 1000;
    private static final int MOST_COLUMNS = 20;

    private final double[] amounts;
    private final double[] lives;
    private final int[] rows;

    /** Takes each in the table's order; {@code rows} are their numbers in the file. */
    BandTotals(double[] amounts, double[] lives, int[] rows) {
        this.amounts = amounts;
        this.lives = lives;
        this.rows = rows;
    }

    /** A column of bounds within which the amounts per life lie, and the amounts themselves do not. */
    Optional<Column> provedBy(TableReader table) {
        if (amounts.length < FEWEST_BANDS || amounts.length > MOST_BANDS) {
            return Optional.empty();
        }
        return table.others().stream()
                .limit(MOST_COLUMNS)
                .filter(column -> {
                    double[] bounds = bounds(table, column);
                    return liesWithin(this::perLife, bounds) && !liesWithin(at -> amounts[at], bounds);
                })
                .findFirst();
    }

    /** Whether the amounts per life are in order, as those of bands are, and the amounts themselves are not. */
    boolean isLikely() {
        return amounts.length > FEWEST_BANDS + 1
                && rises(this::perLife)
                && !rises(at -> amounts[at])
                && !rises(at -> -lives[at]);
    }

    private double perLife(int at) {
        return amounts[at] / lives[at];
    }

    private boolean rises(IntToDoubleFunction figure) {
        return IntStream.range(1, amounts.length)
                .noneMatch(at -> figure.applyAsDouble(at) < figure.applyAsDouble(at - 1));
    }

    /** A band's own bound may be its lower or its upper, so only those of its neighbours hold it in. */
    private boolean liesWithin(IntToDoubleFunction figure, double[] bounds) {
        int held = 0;
        for (int at = 0; at < bounds.length; at++) {
            double own = figure.applyAsDouble(at);
            double before = at > 0 ? bounds[at - 1] : Double.NaN;
            double after = at + 1 < bounds.length ? bounds[at + 1] : Double.NaN;
            if (own < Math.min(before, after) || own > Math.max(before, after)) {
                return false;
            }
            held += Double.isNaN(own + before + after) ? 0 : 1;
        }
        return held >= FEWEST_BANDS - 1;
    }

    /** The first number in each cell, such as "1,001 - 5,000" or "50k+". */
    private double[] bounds(TableReader table, Column column) {
        List<Double> bounds = new ArrayList<>();
        table.peek(row -> {
            if (bounds.size() < rows.length && row.rowNumber() == rows[bounds.size()]) {
                Matcher bound = BOUND.matcher(row.raw(column));
                bounds.add(
                        bound.find()
                                ? Double.parseDouble(bound.group(1).replace(",", ""))
                                        * (bound.group(2) == null ? 1 : 1000)
                                : Double.NaN);
            }
        });
        return bounds.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
