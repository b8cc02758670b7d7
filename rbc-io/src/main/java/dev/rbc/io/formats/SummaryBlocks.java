package dev.rbc.io.formats;

import dev.rbc.io.formats.RowLabels.Oddness;
import dev.rbc.io.formats.SummaryRows.Found;
import dev.rbc.io.formats.Tally.Statistic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the summaries that stand together at the foot or head of a table, where their place is a sign in itself. */
final class SummaryBlocks {
    private static final int FEWEST_PARTS = 3;
    private static final int MANY_COLUMNS = 3;
    private static final double SUM_ODDS = Subtotals.CONVINCING / Subtotals.SIGN;

    /** A limit on benefits is round, so two claims seldom tie at a largest amount of so many digits. */
    private static final int DIGITS_OF_A_RARE_TIE = 4;

    private static final int DIGITS_OF_A_WORKED_FIGURE = 5;

    /** A total that was typed in may be out of date. */
    private static final double STALE = 0.2;

    private final SummaryAnalysis table;
    private final boolean named;
    private final boolean gapsAreRare;
    private final int last;

    /** With {@code named}, the rows' labels are names, among which that of a summary need not stand out. */
    SummaryBlocks(SummaryAnalysis table, boolean named, boolean gapsAreRare) {
        this.table = table;
        this.named = named;
        this.gapsAreRare = gapsAreRare;
        this.last = table.size() - 1;
    }

    void find() {
        if (table.columns() == 0 || last < 2) {
            return;
        }
        findTotalAtBothEnds();
        for (int step : new int[] {-1, 1}) {
            int edge = step < 0 ? last : 0;
            int depth = 0;
            while (depth < Math.min(SummaryRows.EDGE_ROWS, last) && table.isRow(edge + depth * step)) {
                depth++;
            }
            while (depth > 0 && !takeBlock(edge, step, depth) && !takeBreakdown(edge, step, depth)) {
                depth--;
            }
        }
    }

    /** The first and last rows of data, if they have one sign of a summary and not two. */
    List<Found> doubtful() {
        List<Found> doubts = new ArrayList<>();
        int[] data = IntStream.rangeClosed(0, last)
                .filter(at -> !table.isSummary(at))
                .toArray();
        if (table.columns() == 0 || data.length <= FEWEST_PARTS) {
            return doubts;
        }
        int foot = data[data.length - 1];
        boolean fewForeign =
                IntStream.of(data).filter(table::standsOut).count() * 3 <= table.tally(at -> true)[0].count();
        for (int at : new int[] {data[0], foot}) {
            // Beside a second column of amounts, the label is more often that of an open band, such as "Unlimited".
            if (fewForeign && table.columns() == 1 && table.standsOut(at) && table.oddness(at) == Oddness.FOREIGN) {
                doubts.add(new Found(table.row(at).line(), "has words for its label where other rows have codes"));
            }
        }
        if (named && doubts.isEmpty() && table.isRow(foot)) {
            Tally[] others = table.tally(at -> at != foot);
            Set<Statistic> given = table.statistics(foot, others);
            boolean capped = table.statistics(foot, table.tally(at -> at < foot - 1))
                            .contains(Statistic.GREATEST)
                    && table.isRow(foot - 1)
                    && Arrays.equals(
                            table.row(foot).values(), table.row(foot - 1).values());
            if (given.contains(Statistic.SUM) || (given.contains(Statistic.GREATEST) && !capped)) {
                doubts.add(new Found(
                        table.row(foot).line(), "equals " + given.iterator().next().words + " of the other rows"));
            } else if (foot == last && followsTheOnlyTotal(foot)) {
                doubts.add(new Found(table.row(foot).line(), "stands below the total"));
            }
        }
        return doubts;
    }

    private boolean followsTheOnlyTotal(int foot) {
        int top = foot;
        while (table.isRow(top) && !table.isSummary(top)) {
            top--;
        }
        int total = top;
        return total >= FEWEST_PARTS
                && table.isSummary(total)
                && table.statistics(total, table.tally(at -> at < total)).contains(Statistic.SUM);
    }

    private void findTotalAtBothEnds() {
        Tally[] between = table.tally(at -> at > 0 && at < last);
        if (Arrays.equals(table.row(0).values(), table.row(last).values())
                && Tally.amounts(between) >= FEWEST_PARTS
                && Tally.oddsOfSum(between, table.row(0).values()) >= SUM_ODDS) {
            table.mark(0, Statistic.SUM.words);
            table.mark(last, Statistic.SUM.words);
        }
    }

    /** Takes these rows if each gives a statistic of the rest or is labelled like one, and they are set apart. */
    private boolean takeBlock(int edge, int step, int depth) {
        int inner = edge + (depth - 1) * step;
        Tally[] rest = table.tally(at -> (at - inner) * step > 0);
        List<Set<Statistic>> block = new ArrayList<>();
        boolean enclosed = false;
        for (int at = edge; at != inner + step; at += step) {
            Set<Statistic> given = table.statistics(at, rest);
            boolean plain = table.isSummary(at) || !given.isEmpty();
            boolean labelled = table.standsOut(at) || (enclosed && table.oddness(at) != Oddness.NONE);
            if (!plain && !(at == inner ? isStaleTotal(at, rest) : labelled)) {
                return false;
            }
            enclosed |= plain;
            block.add(given);
        }
        if (!isSetApart(inner, step, block, rest)) {
            return false;
        }
        for (int i = 0; i < depth; i++) {
            table.mark(
                    edge + i * step,
                    block.get(i).stream().findFirst().map(one -> one.words).orElse("a summary"));
        }
        return true;
    }

    /** Takes these rows if together they come to the sum of the rest, as totals by sex or region do. */
    private boolean takeBreakdown(int edge, int step, int depth) {
        int inner = edge + (depth - 1) * step;
        Tally[] rest = table.tally(at -> (at - inner) * step > 0);
        Tally[] block = table.tally(at -> (at - inner) * step <= 0);
        int[] rows = IntStream.range(0, depth).map(i -> edge + i * step).toArray();
        boolean odd = IntStream.of(rows).allMatch(at -> table.oddness(at) != Oddness.NONE);
        double odds = Tally.oddsOfSum(
                rest, Arrays.stream(block).mapToDouble(Tally::sum).toArray());
        if (Tally.amounts(block) < 2
                || Tally.amounts(block) < block[0].count()
                || rest[0].count() < 2 * block[0].count()
                || !(odd ? odds >= SUM_ODDS : named && odds >= Subtotals.CONVINCING * Subtotals.SIGN)) {
            return false;
        }
        IntStream.of(rows).forEach(at -> table.mark(at, "a subtotal"));
        return true;
    }

    private boolean isStaleTotal(int at, Tally[] rest) {
        double[] values = table.row(at).values();
        return table.oddness(at).isAtLeast(Oddness.STATISTIC)
                && Tally.amounts(rest) >= FEWEST_PARTS
                && IntStream.range(0, values.length)
                        .allMatch(i -> !rest[i].spans(values[i]) && Math.abs(values[i] / rest[i].sum() - 1) < STALE);
    }

    private boolean isSetApart(int inner, int step, List<Set<Statistic>> block, Tally[] rest) {
        Set<Statistic> own = block.get(block.size() - 1);
        if (table.isSummary(inner)) {
            // One of several subtotals has data beyond it, which may tie with an extreme.
            return !own.isEmpty() || rest[0].count() >= block.size();
        }
        if (own.isEmpty()) {
            return true;
        }
        if (own.contains(Statistic.SUM) && isTotal(inner, step, rest)) {
            return true;
        }
        if (agreesInManyColumns(inner, step, own, rest)) {
            return true;
        }
        if (rest[0].count() < SummaryRows.FEWEST_AMOUNTS) {
            return false;
        }
        int below = step < 0 ? inner : inner + 1;
        if (gapsAreRare && table.isRow(below) && table.row(below).afterGap()) {
            return true;
        }
        double[] values = table.row(inner).values();
        if (!IntStream.range(0, values.length)
                .allMatch(i -> own.stream().anyMatch(statistic -> rest[i].gives(statistic, values[i])))) {
            return false;
        }
        int digits = Arrays.stream(values).mapToInt(Tally::digits).max().orElse(0);
        boolean count = own.contains(Statistic.COUNT) && rest[0].isFarAboveCount();
        boolean worked = (own.contains(Statistic.MEAN) || own.contains(Statistic.DEVIATION))
                && digits
                        >= DIGITS_OF_A_WORKED_FIGURE
                                - (named || table.row(inner).isOdd() ? 1 : 0);
        boolean rareTie = own.contains(Statistic.GREATEST)
                && digits >= DIGITS_OF_A_RARE_TIE
                && (named || table.row(inner).isOdd());
        Set<Statistic> all = EnumSet.noneOf(Statistic.class);
        block.forEach(all::addAll);
        boolean several =
                named && block.size() > 1 && all.size() > 1 && !all.stream().allMatch(Statistic::isExtreme);
        return count || worked || rareTie || several;
    }

    /** A row at the foot may hold a weighted average beside its sum. At the head, that is more often half the lives. */
    private boolean isTotal(int at, int step, Tally[] rest) {
        boolean everyColumn = Tally.oddsOfSum(rest, table.row(at).values()) > 0;
        if (everyColumn && Tally.amounts(rest) >= SummaryRows.FEWEST_AMOUNTS && (at == last || named)) {
            return true;
        }
        double needed = Tally.amounts(rest) >= FEWEST_PARTS ? SUM_ODDS : Subtotals.CONVINCING;
        return (everyColumn || step < 0 || named) && table.odds(at, Statistic.SUM, rest) >= needed;
    }

    /** A row of data is seldom the average of three columns at once, nor their extreme unless it repeats a row. */
    private boolean agreesInManyColumns(int at, int step, Set<Statistic> own, Tally[] rest) {
        double[] values = table.row(at).values();
        boolean repeats = table.isRow(at + step)
                && Arrays.equals(values, table.row(at + step).values());
        return rest[0].count() >= FEWEST_PARTS
                && (named || table.row(at).isOdd())
                && !repeats
                && own.stream()
                        .anyMatch(statistic -> IntStream.range(0, values.length)
                                        .filter(i -> rest[i].gives(statistic, values[i]))
                                        .count()
                                >= MANY_COLUMNS);
    }
}
