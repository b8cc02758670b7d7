package dev.rbc.study.keys;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Something made from a study, or nothing because a fault has been noted. Call {@link #get()} inside
 * {@link Section#build}, which is then skipped quietly if this failed, or in the job, which runs only for a study
 * without faults.
 */
public final class Checked<T> {
    private final @Nullable T value;

    private Checked(@Nullable T value) {
        this.value = value;
    }

    /** A value that needed no check. */
    public static <T> Checked<T> of(T value) {
        return new Checked<>(value);
    }

    /** Nothing, for a reader that has already noted why. */
    public static <T> Checked<T> failed() {
        return new Checked<>(null);
    }

    /** {@link #get()} of each. */
    public static <T> List<T> all(List<? extends Checked<? extends T>> each) {
        return each.stream().<T>map(Checked::get).toList();
    }

    /** The value; see the class comment for where to call this. */
    public T get() {
        if (value == null) {
            throw new Skipped();
        }
        return value;
    }

    /** Whether there is a value. */
    public boolean valid() {
        return value != null;
    }

    /** The value, or a stand-in with which reading can go on to find more faults. */
    public T orElse(T standIn) {
        return value == null ? standIn : value;
    }

    /** Passes the value on, typically to a builder, so that the builder's other checks run even if this failed. */
    public void ifValid(Consumer<? super T> action) {
        if (value != null) {
            action.accept(value);
        }
    }

    /** Abandons a step that depends on something already reported. */
    static final class Skipped extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
