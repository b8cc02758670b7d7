package dev.rbc.study.render;

import dev.rbc.study.result.Item;
import dev.rbc.study.result.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A column of a table in words, for the text output and the report.
 *
 * @param numeric whether it is set to the right
 */
public record Shown(String heading, boolean numeric, List<String> cells) {
    /** The heading of the column that follows a column of estimates. */
    public static final String INTERVAL = "95% interval";

    private static final int MOST_ROWS_TO_TURN = 12;

    /** The columns of a table, with an interval column after each that holds estimates. */
    public static List<Shown> columns(Table table) {
        List<Shown> columns = new ArrayList<>();
        for (int at = 0; at < table.width(); at++) {
            List<Item> cells = table.column(at);
            Display shared = Display.of(cells);
            List<String> values = new ArrayList<>();
            List<String> intervals = new ArrayList<>();
            for (int row = 0; row < cells.size(); row++) {
                Item cell = cells.get(row);
                Display display =
                        table.labelled() && !roundsWithOthers(cell, shared) ? Display.of(List.of(cell)) : shared;
                boolean repeat = at < table.context()
                        && row > 0
                        && table.rows()
                                .get(row)
                                .subList(0, at + 1)
                                .equals(table.rows().get(row - 1).subList(0, at + 1));
                values.add(repeat ? "" : display.show(cell));
                String interval = display.interval(cell);
                intervals.add(table.labelled() && !interval.isEmpty() ? INTERVAL + " " + interval : interval);
            }
            boolean numeric = cells.stream()
                    .anyMatch(cell -> cell instanceof Item.Quantity
                            || cell instanceof Item.Estimated
                            || cell instanceof Item.Whole);
            columns.add(
                    new Shown(table.labelled() ? "" : table.columns().get(at).label(), numeric, values));
            if (intervals.stream().anyMatch(interval -> !interval.isEmpty())) {
                columns.add(new Shown(table.labelled() ? "" : INTERVAL, !table.labelled(), intervals));
            }
        }
        return columns;
    }

    /** The columns, turned on their side if there are many and the first names each of a few rows, as in a trace. */
    public static List<Shown> fitted(Table table) {
        List<Shown> columns = columns(table);
        int rows = table.rows().size();
        if (columns.size() <= 9
                || rows > Math.max(MOST_ROWS_TO_TURN, columns.size() - 4)
                || rows > 2 * MOST_ROWS_TO_TURN
                || table.column(0).stream().distinct().count() < rows) {
            return columns;
        }
        List<Shown> rest = columns.subList(1, columns.size());
        List<Shown> turned = new ArrayList<>();
        turned.add(new Shown(
                columns.get(0).heading(),
                false,
                rest.stream().map(Shown::heading).toList()));
        IntStream.range(0, rows)
                .forEach(row -> turned.add(new Shown(
                        columns.get(0).cells().get(row),
                        true,
                        rest.stream().map(column -> column.cells().get(row)).toList())));
        return turned;
    }

    /** Among unlike figures, amounts of money still round alike, unless that would blur a small one. */
    private static boolean roundsWithOthers(Item cell, Display shared) {
        return cell instanceof Item.Quantity amount
                && amount.unit() == Unit.MONEY
                && (amount.value() == 0 || Math.abs(amount.value()) >= (shared.decimals(Unit.MONEY) == 0 ? 1000 : 0.1));
    }
}
