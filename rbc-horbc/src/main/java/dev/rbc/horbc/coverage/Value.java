package dev.rbc.horbc.coverage;

import dev.rbc.values.ValueFields;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** An input of the formula, which states once both what it refuses and what it doubts. */
@SuppressWarnings("SameNameButDifferent") // Released class files name this superclass.
abstract class Value extends dev.rbc.values.Value {
    private static final long serialVersionUID = 1;

    Value(ValueFields fields) {
        super(fields);
    }

    /** Runs before the value is known to be whole, so a required field may still be null. */
    abstract void review(Inputs inputs);

    /**
     * Reasons to doubt this input or its parts, such as an amount that looks to be in millions.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        Inputs inputs = new Inputs();
        review(inputs);
        return inputs.doubts().list();
    }

    static <T extends Value> T checked(T value) {
        Inputs inputs = new Inputs();
        value.review(inputs);
        inputs.checks().orThrow();
        return value;
    }

    static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    static OptionalInt optional(@Nullable Integer value) {
        return value == null ? OptionalInt.empty() : OptionalInt.of(value);
    }
}
