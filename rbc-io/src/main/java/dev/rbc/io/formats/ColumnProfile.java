package dev.rbc.io.formats;

import java.util.Arrays;

/**
 * What a column that was not used holds, in the rows that were read, so that a reader can judge whether it is part of
 * the answer. A percentage counts as a fraction. Of a longer table it shows the first 100,000 rows.
 */
public final class ColumnProfile {
    static final int MOST_ROWS = 100_000;

    private static final int MOST_VALUES = 10_000;

    private final Column column;
    private double[] values = new double[16];
    private int rows;
    private int numbers;
    private int blanks;
    private int formulas;
    private int firstRow;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private double sum;
    private double last = Double.NaN;
    private boolean whole = true;
    private boolean rises;
    private boolean falls;

    ColumnProfile(Column column) {
        this.column = column;
    }

    /** One of {@link TableReader#columns()}. */
    public Column column() {
        return column;
    }

    /** The header. */
    public String name() {
        return column.name();
    }

    /** How many cells are numbers. */
    public int numbers() {
        return numbers;
    }

    /** How many cells are neither numbers nor blank. */
    public int texts() {
        return rows - numbers - blanks;
    }

    /** How many cells are blank. */
    public int blanks() {
        return blanks;
    }

    /** The least number. */
    public double min() {
        return min;
    }

    /** The greatest number. */
    public double max() {
        return max;
    }

    /** The sum of the numbers. */
    public double sum() {
        return sum;
    }

    /** Whether every number is whole. */
    public boolean whole() {
        return whole;
    }

    /** Whether the numbers vary and never fall from one to the next. */
    public boolean rising() {
        return rises && !falls;
    }

    /** Whether the numbers vary and never rise from one to the next. */
    public boolean falling() {
        return falls && !rises;
    }

    /** The cells of the first 10,000 rows, with NaN for one that is not a number. */
    public double[] values() {
        return Arrays.copyOf(values, Math.min(rows, MOST_VALUES));
    }

    /** How many cells are formulas saved without their values. */
    int formulas() {
        return formulas;
    }

    /** The row of the first number or formula. */
    int firstRow() {
        return firstRow;
    }

    void add(int row, String text, double value) {
        if (rows < MOST_VALUES) {
            values = rows < values.length ? values : Arrays.copyOf(values, 2 * rows);
            values[rows] = value;
        }
        rows++;
        if (Double.isNaN(value)) {
            blanks += Cells.isMissing(text) ? 1 : 0;
            formulas += text.equals(Cells.NO_VALUE) ? 1 : 0;
        } else {
            numbers++;
            sum += value;
            min = Math.min(min, value);
            max = Math.max(max, value);
            whole &= value == Math.rint(value);
            rises |= value > last;
            falls |= value < last;
            last = value;
        }
        firstRow = firstRow == 0 && numbers + formulas > 0 ? row : firstRow;
    }
}
