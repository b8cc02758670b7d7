package dev.rbc.io.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds, as the rows go by, those that are the sum of a group above or below them. Small round numbers often add up by
 * chance, so each match is weighed by its odds, and the matches of groups that follow one another add to each other's.
 */
final class Subtotals {
    /** The odds against chance at which a row is taken for a sum. */
    static final double CONVINCING = 1000;

    /** What any other sign is worth: an odd label, many parts, or a subtotal before it. */
    static final double SIGN = 20;

    /** Bounds the memory of the rows found. */
    private static final int MOST_HEADS = 100_000;

    private final int columns;
    private final Tally[] above;
    private final List<Line> late = new ArrayList<>();
    private final List<Line> unproved = new ArrayList<>();
    private final Heads[] heads = new Heads[2];
    private Tally[] group;
    private Tally[] sinceUnproved;
    private double unprovedOdds = 1;
    private boolean grouped;
    private int rows;
    private double[] previous = {};
    private @Nullable Line doubtful;

    Subtotals(int columns) {
        this.columns = columns;
        this.above = Tally.of(columns);
        this.group = above;
        this.sinceUnproved = above;
    }

    /** Takes the next row, and says whether it is already plain that it is a sum of rows above it. */
    boolean add(HeldRow row) {
        double[] values = row.values();
        double odds = Math.max(odds(row, above), grouped ? SIGN * odds(row, group) : 0);
        double chained = unproved.isEmpty() ? 0 : unprovedOdds * odds(row, sinceUnproved);
        if (odds >= CONVINCING || chained >= CONVINCING || repeatsGroupOfOne(row)) {
            if (chained >= CONVINCING) {
                late.addAll(unproved);
            }
            endGroup();
            return true;
        }
        if (odds > 0 && doubtful == null && Tally.amounts(group) >= SummaryRows.FEWEST_AMOUNTS) {
            doubtful = row.line();
        }
        if (odds > 0 || chained > 0) {
            if (chained == 0) {
                unproved.clear();
            }
            unproved.add(row.line());
            unprovedOdds = chained > 0 ? chained : odds;
            sinceUnproved = Tally.of(columns);
        } else if (!unproved.isEmpty()) {
            Tally.addRow(sinceUnproved, values);
        }
        Tally.addRow(above, values);
        if (grouped) {
            Tally.addRow(group, values);
        }
        // The first row may be a grand total, with the first group's under it.
        for (int i = 0; i < Math.min(rows, heads.length); i++) {
            heads[i].add(row);
        }
        if (rows < heads.length) {
            heads[rows++] = new Heads(row);
        }
        previous = values;
        return false;
    }

    /** Takes note of a row that is known to be a summary. */
    void endGroup() {
        grouped = true;
        group = Tally.of(columns);
        unproved.clear();
    }

    /** Every row taken that was not at once known for a sum. */
    Tally[] all() {
        return above;
    }

    /** The sums that only later rows showed. */
    List<Line> foundLate() {
        List<Line> found = new ArrayList<>(late);
        Arrays.stream(heads, 0, rows).filter(Heads::areProved).forEach(chain -> found.addAll(chain.closed));
        return found;
    }

    /** The first row that is the sum of many above it, but of numbers so round that it may be chance. */
    @Nullable
    Line doubtful() {
        return doubtful;
    }

    private static double odds(HeldRow row, Tally[] parts) {
        double odds = Tally.oddsOfSum(parts, row.values());
        if (odds == 0) {
            return 0;
        }
        return odds * (row.isOdd() ? SIGN : 1) * (Tally.amounts(parts) >= SummaryRows.FEWEST_AMOUNTS ? SIGN : 1);
    }

    private boolean repeatsGroupOfOne(HeldRow row) {
        return grouped && row.isOdd() && columns > 0 && group[0].count() == 1 && Arrays.equals(row.values(), previous);
    }

    /** Follows groups that each stand under their sum, as in a pivot table, for as long as they do. */
    private final class Heads {
        private final List<Line> closed = new ArrayList<>();
        private @Nullable HeldRow head;
        private Tally[] parts = Tally.of(columns);
        private double odds = 1;
        private boolean broken = columns == 0;

        Heads(HeldRow first) {
            head = first;
        }

        void add(HeldRow row) {
            if (broken) {
                return;
            }
            HeldRow own = head;
            if (own == null) {
                // Zeros at the end of a group come after its sum is reached.
                head = Arrays.stream(row.values()).allMatch(value -> value == 0) ? null : row;
                parts = Tally.of(columns);
                return;
            }
            Tally.addRow(parts, row.values());
            double match = Tally.oddsOfSum(parts, own.values());
            if (match > 0 || (Tally.amounts(parts) == 1 && Arrays.equals(own.values(), row.values()))) {
                closed.add(own.line());
                odds *= Math.max(1, match);
                head = null;
            }
            broken = (head != null && !(parts[0].sum() <= own.values()[0])) || closed.size() >= MOST_HEADS;
        }

        /** A chain that breaks off early is more often chance. */
        boolean areProved() {
            return closed.size() >= 2 && odds >= (broken ? CONVINCING * CONVINCING : CONVINCING);
        }
    }
}
