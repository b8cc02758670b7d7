package dev.rbc.io.policy;

import dev.rbc.c3.mortality.Sex;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A policy's cells handed over as a list, such as a row of a database or of a Spark Dataset. */
record ListedCells(Map<Column, Integer> positions, List<? extends @Nullable Object> cells) implements PolicyCells {
    @Override
    public boolean isBlank(Column column) {
        return spelling(column).isEmpty();
    }

    @Override
    public boolean isNumber(Column column) {
        return Numbers.parse(spelling(column)).isPresent();
    }

    @Override
    public String text(Column column) {
        if (isBlank(column)) {
            throw refusal(column, "filled in");
        }
        return spelling(column);
    }

    @Override
    public double number(Column column) {
        if (cell(column) instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        String text = spelling(column);
        if (text.contains("%")) {
            throw refusal(column, "a number, not a percentage");
        }
        return Numbers.parse(text).orElseThrow(() -> refusal(column, "a number"));
    }

    @Override
    public int integer(Column column) {
        double value = number(column);
        if (value != (int) value) {
            throw refusal(column, "a whole number");
        }
        return (int) value;
    }

    @Override
    public Sex sex(Column column) {
        return switch (spelling(column).toLowerCase(Locale.ROOT)) {
            case "m", "male" -> Sex.MALE;
            case "f", "female" -> Sex.FEMALE;
            default -> throw refusal(column, "M, F, male or female");
        };
    }

    @Override
    public InvalidInputException refusal(Column column, String requirement) {
        String shown = isBlank(column) ? "blank" : "'" + spelling(column) + "'";
        return new InvalidInputException(column.name(), "must be " + requirement + ", but was " + shown);
    }

    private @Nullable Object cell(Column column) {
        Integer position = positions.get(column);
        return position == null ? null : cells.get(position);
    }

    private String spelling(Column column) {
        return Objects.toString(cell(column), "").strip();
    }
}
