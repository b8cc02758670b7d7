package dev.rbc.io.formats;

import dev.rbc.checks.Checks;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.DateOrder;
import dev.rbc.io.table.DecimalMark;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The current row of a {@link TableReader}, valid only during the call that receives it. A cell that is blank or not
 * of the type asked for throws {@link InvalidInputException} naming file, row, column and value; let that pass, and
 * the reader gathers it and goes on to the next row. A blank is never read as zero: test {@link #isBlank} first where
 * one is allowed. Not thread-safe.
 */
public final class Row {
    /** A power of two, well above the number of columns that a reader asks for. */
    private static final int REMEMBERED_COLUMNS = 256;

    private final Layout layout;
    private final LooseNumbers looked;
    private final Column[] remembered = new Column[REMEMBERED_COLUMNS];
    private final int[] positions = new int[REMEMBERED_COLUMNS];
    private final DecimalEvidence decimals;
    private final Usage usage;
    private final Map<Integer, MonthEvidence> months = new HashMap<>();
    private Line line = new Line(0, new String[0], 0);
    private boolean centuryNoted;
    private boolean full;

    Row(Layout layout, Usage usage, LooseNumbers looked) {
        this.looked = looked;
        this.usage = usage;
        this.layout = layout;
        this.decimals = new DecimalEvidence(layout);
    }

    /** The row's number in the file, from 1, as an editor or spreadsheet shows it. */
    public int rowNumber() {
        return line.number();
    }

    /** Whether the cell is empty or says so ({@code NA}, {@code n/a}, {@code null}, a point), or its column is absent. */
    public boolean isBlank(Column column) {
        return Cells.isMissing(line.cell(position(column)));
    }

    /** The text as it stands, which may be empty. Looking at it does not count as using the column. */
    public String raw(Column column) {
        return line.cell(position(column));
    }

    /**
     * Says that the caller does not use this row, so that the table's reading counts it as left out.
     *
     * @param reason completes "left out 12 rows", as does "of the other sex"
     */
    public void leaveOut(String reason) {
        usage.leaveOut(line, reason);
    }

    /** The text, trimmed; never empty. */
    public String text(Column column) {
        return Cells.unguarded(filled(column, "filled in"));
    }

    /** Whether the cell is a number in any spelling, as opposed to a blank or a word such as "Unlimited". */
    public boolean isNumber(Column column) {
        return Numbers.isNumber(line.cell(position(column)));
    }

    /** An amount or count, such as {@code $1,234.50}, {@code (1,234)} or {@code .984}; not a percentage. */
    public double number(Column column) {
        int position = position(column);
        String text = line.cell(position);
        double plain = looked.plain(line, position);
        if (!Double.isNaN(plain)
                && (line.isStoredNumber(position) || decimals.markFor(text, line.number()) == DecimalMark.POINT)) {
            usage.use(position, column);
            return plain;
        }
        if (text.indexOf('%') >= 0 && !line.isStoredNumber(position)) {
            throw refusal(column, "a number, not a percentage");
        }
        return parse(column, position, 0);
    }

    /** A rate or ratio as a fraction: {@code 12.5%} and {@code 0.125} both give 0.125. */
    public double rate(Column column) {
        return parse(column, position(column), 0);
    }

    /** A rate as a fraction from a column that is in percent: {@code 12.5%} and {@code 12.5} both give 0.125. */
    public double percent(Column column) {
        int position = position(column);
        return parse(column, position, line.cell(position).contains("%") ? 0 : -2);
    }

    /** A whole number; {@code 12.0} is one, and {@code 12.5} is refused, not rounded. */
    public int integer(Column column) {
        double value = number(column);
        if (value != (int) value) {
            throw refusal(column, value == Math.rint(value) ? "a smaller whole number" : "a whole number");
        }
        return (int) value;
    }

    /** {@code male} for M, male or man and {@code female} for F, female or woman, in any case. */
    public <T> T sex(Column column, T male, T female) {
        T sex = Cells.sex(filled(column, "M or F"), male, female);
        if (sex == null) {
            throw refusal(column, "M, F, male or female");
        }
        return sex;
    }

    /** A month in any spelling of {@link Months}; the rest of the column settles 01/02/1956, Feb-56 and 1956.1. */
    public YearMonth yearMonth(Column column) {
        String text = filled(column, "a month");
        if (Months.isJanuaryOrOctober(text)) {
            return monthEvidence(column)
                    .pointOne()
                    .map(month -> YearMonth.of(Integer.parseInt(text.substring(0, 4)), month))
                    .orElseThrow(() -> refusal(column, "a month that is plainly January or October, such as 1956-10"));
        }
        DateOrder given = layout.source().dateOrder().orElse(null);
        Months.Spelt spelt = Months.read(text, DateOrder.MONTH_FIRST);
        Months.Spelt dayFirst = Months.read(text, DateOrder.DAY_FIRST);
        if (spelt == null ? dayFirst != null : !spelt.equals(dayFirst)) {
            DateOrder order = given != null ? given : monthEvidence(column).order();
            if (order == null) {
                throw fault(
                        column,
                        "is " + Cells.quote(text) + ", and the column does not show whether month or day"
                                + " comes first; set date_order to month_first or day_first");
            }
            spelt = order == DateOrder.MONTH_FIRST ? spelt : dayFirst;
        }
        if (spelt == null) {
            String hint = text.matches("\\d{5}") ? " (give a spreadsheet's day numbers a date format)" : "";
            throw refusal(column, "a month such as 1956-02, 195602 or Feb 1956" + hint);
        }
        return YearMonth.of(spelt.year() < 100 ? fullYear(column, spelt.year()) : spelt.year(), spelt.month());
    }

    /** The day of the date that {@link #yearMonth} reads, or 0 if the cell names only a month. */
    public int dayOfMonth(Column column) {
        int month = yearMonth(column).getMonthValue();
        for (DateOrder order : DateOrder.values()) {
            Dates.Spelt date = Dates.read(raw(column), order);
            if (date != null && date.month() == month) {
                return date.day();
            }
        }
        return 0;
    }

    /**
     * A fault of this cell, for the caller to throw: "must be {@code requirement}, but was" and the cell's text.
     *
     * @param requirement such as "one of rollup, ratchet"
     */
    public InvalidInputException refusal(Column column, String requirement) {
        String text = line.cell(position(column));
        if (text.equals(Cells.NO_VALUE)) {
            return fault(column, Cells.NO_VALUE_FAULT);
        }
        return fault(column, "must be " + requirement + ", but was " + (text.isEmpty() ? "blank" : Cells.quote(text)));
    }

    /** A fault of this cell in the caller's own words, which follow the place, for the caller to throw. */
    public InvalidInputException fault(Column column, String problem) {
        return new InvalidInputException(layout.place(line.number(), column), problem);
    }

    /** A fault of the whole row, for the caller to throw. */
    public InvalidInputException fault(String problem) {
        return new InvalidInputException(layout.place(line.number()), problem);
    }

    /** A fault for the caller to throw when it cannot hold more rows. Unlike any other, it ends the reading. */
    public InvalidInputException outOfRoom(long most, String things) {
        full = true;
        return fault("is past the " + most + " " + things + " that fit in memory; give Java more with -Xmx");
    }

    boolean isOutOfRoom() {
        return full;
    }

    void moveTo(Line next) {
        line = next;
    }

    /** Asked for every cell, so the layout's map is spared. */
    private int position(Column column) {
        int slot = column.hashCode() & (REMEMBERED_COLUMNS - 1);
        @SuppressWarnings("ReferenceEquality") // An equal column only takes the slower way.
        boolean known = remembered[slot] == column;
        if (!known) {
            positions[slot] = layout.position(column);
            remembered[slot] = column;
        }
        return positions[slot];
    }

    private String filled(Column column, String requirement) {
        int position = position(column);
        String text = line.cell(position);
        if (text.isEmpty() || text.equals(Cells.NO_VALUE)) {
            throw refusal(column, requirement);
        }
        usage.use(position, column);
        return text;
    }

    private double parse(Column column, int position, int powerOfTen) {
        String text = line.cell(position);
        if (text.isEmpty()) {
            throw refusal(column, "a number");
        }
        usage.use(position, column);
        DecimalMark mark = line.isStoredNumber(position) ? DecimalMark.POINT : decimals.markFor(text, line.number());
        double value = value(text, mark, powerOfTen);
        if (!Double.isNaN(value)) {
            return value;
        }
        if (mark == null) {
            throw fault(
                    column,
                    "is " + Cells.quote(text) + ", which is " + Checks.show(Numbers.value(text, DecimalMark.POINT))
                            + " with a decimal point and " + Checks.show(Numbers.value(text, DecimalMark.COMMA))
                            + " with a decimal comma, and nothing else in the file shows which; set decimal_mark to point or comma");
        }
        throw Numbers.isNumber(text)
                ? fault(column, "is " + Cells.quote(text) + ", " + decimals.conflict())
                : refusal(column, "a number");
    }

    private static double value(String text, @Nullable DecimalMark mark, int powerOfTen) {
        if (mark == null) {
            return Double.NaN;
        }
        return powerOfTen == 0 ? Numbers.value(text, mark) : Numbers.scaled(text, mark, powerOfTen);
    }

    private int fullYear(Column column, int twoDigits) {
        int latest = layout.source().latestYear().orElse(0);
        if (latest == 0) {
            latest = monthEvidence(column).latestYear();
            if (latest == 0) {
                throw refusal(column, "a month with all four digits of its year, since the column spans a century");
            }
            if (!centuryNoted) {
                centuryNoted = true;
                layout.source()
                        .note("years of two digits were read as ending in " + latest + "; if not, set latest_year");
            }
        }
        return latest - Math.floorMod(latest - twoDigits, 100);
    }

    private MonthEvidence monthEvidence(Column column) {
        return months.computeIfAbsent(position(column), position -> new MonthEvidence(layout, position));
    }
}
