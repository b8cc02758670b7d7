package dev.rbc.study.result;

import dev.rbc.measures.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A record of named values in the order added: an object in JSON, labelled lines or a table's row in text. Keys are
 * snake_case. Most methods return this record; {@link #record} and {@link #list} return the new child.
 */
public sealed class Fields implements Item permits Result {
    private final List<Field> fields = new ArrayList<>();

    /** An empty record. */
    public Fields() {}

    /** Adds an exact figure. */
    public Fields number(String key, double value, Unit unit) {
        return add(key, new Quantity(value, unit));
    }

    /** Adds a fraction. */
    public Fields rate(String key, double value) {
        return number(key, value, Unit.RATE);
    }

    /** Adds an amount. */
    public Fields money(String key, double value) {
        return number(key, value, Unit.MONEY);
    }

    /** Adds a count. */
    public Fields count(String key, long value) {
        return number(key, (double) value, Unit.COUNT);
    }

    /** Adds a scenario, given its index from 0. Users see scenarios numbered from 1, as {@code rbc trace} takes them. */
    public Fields scenario(String key, long index) {
        return number(key, index + 1.0, Unit.INDEX);
    }

    /** Adds a simulated figure: {@code {"value", "standard_error", "low", "high"}}. */
    public Fields estimate(String key, Estimate estimate, Unit unit) {
        return add(key, new Estimated(estimate, unit));
    }

    /** Adds text. */
    public Fields text(String key, String value) {
        return add(key, new Text(value));
    }

    /** Adds true or false. */
    public Fields flag(String key, boolean value) {
        return add(key, new Flag(value));
    }

    /** Adds a null. */
    public Fields absent(String key) {
        return add(key, new Absent());
    }

    /** Adds a short array of numbers. */
    public Fields numbers(String key, double[] values, Unit unit) {
        return add(key, series(values, unit));
    }

    /** Adds an array of arrays of numbers, by row. */
    public Fields matrix(String key, double[][] rows, Unit unit) {
        return add(
                key,
                new Series(Arrays.stream(rows).map(row -> series(row, unit)).toList()));
    }

    /** Adds a short array of text. */
    public Fields texts(String key, List<String> values) {
        return add(key, new Series(values.stream().<Item>map(Text::new).toList()));
    }

    /** Adds a table given by columns, which is an array of objects in JSON. Suits a trace. */
    public Fields table(String key, DataTable table) {
        return add(key, table);
    }

    /** Adds a nested record and returns it. */
    public Fields record(String key) {
        var child = new Fields();
        add(key, child);
        return child;
    }

    /** Adds a list of records, shown as a table, and returns it. */
    public Records list(String key) {
        var child = new Records();
        add(key, child);
        return child;
    }

    /** Gives the field added last a label for people in place of {@link Field#labelOf}. */
    public Fields labelled(String label) {
        Field last = fields.get(fields.size() - 1);
        fields.set(fields.size() - 1, new Field(last.key(), label, last.item(), last.detail()));
        return this;
    }

    /** Keeps the field added last, such as a long curve, out of the text output and the report's tables. */
    public Fields detail() {
        Field last = fields.get(fields.size() - 1);
        fields.set(fields.size() - 1, new Field(last.key(), last.label(), last.item(), true));
        return this;
    }

    /** Adds any item. */
    public Fields add(String key, Item item) {
        if (reserved(key) || fields.stream().anyMatch(field -> field.key().equals(key))) {
            throw new IllegalStateException("The result already has a field " + key);
        }
        fields.add(new Field(key, Field.labelOf(key), item, false));
        return this;
    }

    /** The fields, in the order added. */
    public List<Field> fields() {
        return Collections.unmodifiableList(fields);
    }

    boolean reserved(String key) {
        return false;
    }

    private static Item series(double[] values, Unit unit) {
        return new Series(Arrays.stream(values)
                .<Item>mapToObj(value -> new Quantity(value, unit))
                .toList());
    }
}
