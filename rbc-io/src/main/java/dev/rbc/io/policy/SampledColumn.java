package dev.rbc.io.policy;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Cells;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Dates;
import dev.rbc.io.formats.Row;
import dev.rbc.io.table.DateOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A column's first cells, by which a guess from its header is tested. Not thread-safe. */
final class SampledColumn {
    private final Column column;
    private final List<String> texts = new ArrayList<>();
    private final List<Double> numbers = new ArrayList<>();

    SampledColumn(Column column) {
        this.column = column;
    }

    /** The cell's number; NaN if it has none. */
    static double number(Row row, Column column) {
        try {
            return row.isNumber(column) ? row.rate(column) : Double.NaN;
        } catch (InvalidInputException doubtfulMark) {
            return Double.NaN;
        }
    }

    static boolean isDate(String text) {
        return Stream.of(DateOrder.values()).anyMatch(order -> Dates.read(text, order) != null);
    }

    void add(Row row) {
        texts.add(row.isBlank(column) ? "" : row.raw(column));
        numbers.add(number(row, column));
    }

    Column column() {
        return column;
    }

    String header() {
        return column.name();
    }

    List<Double> numbers() {
        return numbers;
    }

    Stream<String> filled() {
        return texts.stream().filter(text -> !text.isEmpty());
    }

    /** Whether the cells could be the field's. */
    boolean fits(Field field) {
        if (Field.DATES.contains(field)) {
            return mostly(SampledColumn::isDate);
        }
        return switch (field) {
            case ID ->
                filled().distinct().count() >= texts.size() - 1
                        && filled().distinct().count() == filled().count();
            case SEX, SECOND_SEX -> mostly(text -> Cells.sex(text, true, true) != null);
            case PRODUCT, FUND, TAX_QUALIFIED -> true;
            default -> mostly(text -> text.equalsIgnoreCase("never") || text.matches("[^\\p{L}]*([eE][-+]?\\d+)?"));
        };
    }

    /** A bad cell or a row of totals should not hide what a column is. */
    private boolean mostly(Predicate<String> test) {
        return filled().filter(test).count() * 2 >= filled().count();
    }
}
