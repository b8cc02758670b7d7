package dev.rbc.study.result;

import dev.rbc.measures.Estimate;
import java.util.List;

/** A node of the result tree. Kinds make these through {@link Fields}; the renderers take them apart. */
public sealed interface Item
        permits Item.Quantity,
                Item.Whole,
                Item.Estimated,
                Item.Text,
                Item.Flag,
                Item.Absent,
                Item.Series,
                Fields,
                Records,
                DataTable {
    /** An exact figure. One that is not finite is null in JSON. */
    record Quantity(double value, Unit unit) implements Item {}

    /** A simulated figure. */
    record Estimated(Estimate estimate, Unit unit) implements Item {
        /** Its four numbers under their keys. */
        public Fields parts() {
            return new Fields()
                    .number("value", estimate.value(), unit)
                    .number("standard_error", estimate.standardError(), unit)
                    .number("low", estimate.low(), unit)
                    .number("high", estimate.high(), unit);
        }
    }

    /** A whole number, such as a seed, of which a double might lose digits. */
    record Whole(long value) implements Item {}

    /** Text, which stays text in every format. */
    record Text(String value) implements Item {}

    /** Yes or no. */
    record Flag(boolean value) implements Item {}

    /** No value: null in JSON and blank elsewhere. */
    record Absent() implements Item {}

    /** A short list of plain values, or of such lists. */
    record Series(List<Item> items) implements Item {}
}
