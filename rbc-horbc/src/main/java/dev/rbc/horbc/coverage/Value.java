package dev.rbc.horbc.coverage;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Equality and printing for the immutable inputs, from one list of their fields. */
abstract class Value implements Serializable {
    private static final long serialVersionUID = 1;

    abstract void describe(Map<String, @Nullable Object> fields);

    private Map<String, @Nullable Object> fields() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        describe(fields);
        fields.values().removeIf(Objects::isNull);
        return fields;
    }

    @Override
    @SuppressWarnings("EqualsGetClass") // Every concrete subclass is final, and two coverages can share all fields.
    public final boolean equals(@Nullable Object other) {
        return other != null && getClass() == other.getClass() && fields().equals(((Value) other).fields());
    }

    @Override
    public final int hashCode() {
        return toString().hashCode();
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + fields();
    }
}
