package dev.rbc.values;

import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a {@link Value}, declared once with their defaults. A builder changes its own instance, and gives each
 * value a {@link #copy}. The copy is shallow, so a setter stores an immutable collection or a private array. Fields are
 * compared by reflection, so a subclass's module opens its package to this one. Not meant to be extended outside rbc.
 *
 * @since 0.2
 */
public abstract class ValueFields implements Cloneable, Serializable {
    private static final long serialVersionUID = 1;
    private static final ClassValue<List<Field>> DECLARED = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            if (type == ValueFields.class) {
                return List.of();
            }
            List<Field> fields = new ArrayList<>(get(type.getSuperclass()));
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
                    field.setAccessible(true);
                    fields.add(field);
                }
            }
            return List.copyOf(fields);
        }
    };

    /** Makes the fields with their defaults. */
    protected ValueFields() {}

    /** A shallow copy of {@code fields}. */
    @SuppressWarnings("unchecked") // A clone has the class of its original.
    public static <F extends ValueFields> F copy(F fields) {
        try {
            return (F) ((ValueFields) fields).clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    final boolean sameAs(ValueFields other) {
        return getClass() == other.getClass() && Arrays.deepEquals(values(), other.values());
    }

    final int hash() {
        return Arrays.deepHashCode(values());
    }

    final String describe() {
        var text = new StringJoiner(", ", "[", "]");
        for (Field field : DECLARED.get(getClass())) {
            Object value = read(field);
            if (value != null) {
                // Wrapped, so that an array of any type shows its items.
                String shown = Arrays.deepToString(new Object[] {value});
                text.add(field.getName() + "=" + shown.substring(1, shown.length() - 1));
            }
        }
        return text.toString();
    }

    private @Nullable Object[] values() {
        List<Field> fields = DECLARED.get(getClass());
        @Nullable Object[] values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = read(fields.get(i));
        }
        return values;
    }

    private @Nullable Object read(Field field) {
        try {
            return field.get(this);
        } catch (IllegalAccessException e) {
            throw new LinkageError(field + " was made accessible", e);
        }
    }
}
