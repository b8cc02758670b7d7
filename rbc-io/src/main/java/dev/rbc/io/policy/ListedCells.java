package dev.rbc.io.policy;

import dev.rbc.c3.mortality.Sex;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Cells;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Numbers;
import dev.rbc.io.table.DecimalMark;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A policy's cells handed over as a list, such as a row of a database or of a Spark Dataset. */
record ListedCells(
        Map<Column, Integer> positions, List<String> headers, DecimalMark mark, List<? extends @Nullable Object> cells)
        implements PolicyCells {
    @Override
    public boolean isBlank(Column column) {
        return !(cell(column) instanceof Number) && Cells.isMissing(raw(column));
    }

    @Override
    public boolean isNumber(Column column) {
        return Numbers.parse(raw(column), markOf(column)).isPresent();
    }

    @Override
    public String raw(Column column) {
        return Cells.trim(Objects.toString(cell(column), ""));
    }

    @Override
    public String text(Column column) {
        String text = raw(column);
        if (text.isEmpty()) {
            throw refusal(column, "filled in");
        }
        return Cells.unguarded(text);
    }

    @Override
    public double number(Column column) {
        if (cell(column) instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        if (raw(column).contains("%")) {
            throw refusal(column, "a number, not a percentage");
        }
        return rate(column);
    }

    /** By its spelling, so that a float's 0.05 is the 0.05 of a file. */
    @Override
    public double rate(Column column) {
        String text = raw(column);
        return Numbers.parse(text, markOf(column)).orElseThrow(() -> {
            boolean withComma = Numbers.parse(text, DecimalMark.COMMA).isPresent();
            return refusal(column, withComma ? "a number (set decimal_mark to comma if that is the mark)" : "a number");
        });
    }

    @Override
    public double percent(Column column) {
        double value = rate(column);
        return raw(column).contains("%")
                ? value
                : BigDecimal.valueOf(value).movePointLeft(2).doubleValue();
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
        Sex sex = Cells.sex(raw(column), Sex.MALE, Sex.FEMALE);
        if (sex == null) {
            throw refusal(column, "M, F, male or female");
        }
        return sex;
    }

    @Override
    public InvalidInputException refusal(Column column, String requirement) {
        String text = raw(column);
        return fault(column, "must be " + requirement + ", but was " + (text.isEmpty() ? "blank" : Cells.quote(text)));
    }

    @Override
    public InvalidInputException fault(Column column, String problem) {
        Integer position = positions.get(column);
        return new InvalidInputException(position == null ? column.name() : headers.get(position), problem);
    }

    private @Nullable Object cell(Column column) {
        Integer position = positions.get(column);
        return position == null ? null : cells.get(position);
    }

    private DecimalMark markOf(Column column) {
        return cell(column) instanceof Number ? DecimalMark.POINT : mark;
    }
}
