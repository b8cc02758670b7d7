package dev.rbc.values;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, thread-safe input of a model, made by a builder. Two are equal when they are of one class and their
 * fields are equal. It is the base of rbc's own classes, and is not meant to be extended elsewhere.
 *
 * @since 0.2
 */
public abstract class Value implements Serializable {
    private static final long serialVersionUID = 1;

    private final ValueFields state;

    /**
     * Makes the value.
     *
     * @param fields a copy that nothing else will change
     */
    protected Value(ValueFields fields) {
        state = fields;
    }

    @Override
    @SuppressWarnings("EqualsGetClass") // Values of two classes can have the same fields.
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other != null && getClass() == other.getClass() && state.sameAs(((Value) other).state));
    }

    @Override
    public int hashCode() {
        return state.hash();
    }

    @Override
    public String toString() {
        return getClass().getSimpleName() + state.describe();
    }
}
