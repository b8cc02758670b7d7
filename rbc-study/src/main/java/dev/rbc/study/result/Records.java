package dev.rbc.study.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A list of records: an array of objects in JSON and a table elsewhere. Records may differ in their keys and may hold
 * lists of their own; put the field that names a record first.
 */
public final class Records implements Item {
    private final List<Fields> rows = new ArrayList<>();

    Records() {}

    /** Adds an empty record and returns it. */
    public Fields add() {
        var row = new Fields();
        rows.add(row);
        return row;
    }

    /** The records, in the order added. */
    public List<Fields> rows() {
        return Collections.unmodifiableList(rows);
    }
}
