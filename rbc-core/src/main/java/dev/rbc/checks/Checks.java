package dev.rbc.checks;

import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects the faults of a set of arguments so that they are reported together: chain the checks and end with
 * {@link #orThrow()}. NaN and the infinities fail every numeric check. Not thread-safe.
 */
public final class Checks {
    private final List<Fault> faults = new ArrayList<>();

    private Checks() {}

    /** Starts a chain of checks. */
    public static Checks check() {
        return new Checks();
    }

    /** Any finite number. */
    public Checks finite(String name, double value) {
        return Double.isFinite(value) ? this : refuse(name, "a finite number", value);
    }

    /** Above zero. */
    public Checks positive(String name, double value) {
        return above(name, value, 0);
    }

    /** Zero or more. */
    public Checks notNegative(String name, double value) {
        return atLeast(name, value, 0);
    }

    /** Strictly above {@code bound}. */
    public Checks above(String name, double value, double bound) {
        return value > bound && Double.isFinite(value) ? this : refuse(name, "above " + show(bound), value);
    }

    /** {@code least} or more. */
    public Checks atLeast(String name, double value, double least) {
        return value >= least && Double.isFinite(value) ? this : refuse(name, "at least " + show(least), value);
    }

    /** From {@code least} to {@code most}, both included. */
    public Checks between(String name, double value, double least, double most) {
        return value >= least && value <= most && Double.isFinite(value)
                ? this
                : refuse(name, "from " + show(least) + " to " + show(most), value);
    }

    /** Between {@code low} and {@code high}, both excluded. */
    public Checks inside(String name, double value, double low, double high) {
        return value > low && value < high
                ? this
                : refuse(name, "above " + show(low) + " and below " + show(high), value);
    }

    /** From 0 to 1, both included. */
    public Checks fraction(String name, double value) {
        return between(name, value, 0, 1);
    }

    /** Between 0 and 1, both excluded. */
    public Checks probability(String name, double value) {
        return inside(name, value, 0, 1);
    }

    /** Not null. */
    public Checks present(String name, @Nullable Object value) {
        return value != null ? this : fault(name, "is required");
    }

    /**
     * Any other rule. Phrase {@code holds} so that NaN makes it false.
     *
     * @param requirement completes "must be ..."
     */
    public Checks that(boolean holds, String name, String requirement, Object value) {
        return holds ? this : refuse(name, requirement, value);
    }

    /** Records a fault in the caller's own words. */
    public Checks fault(String name, String problem) {
        faults.add(new Fault(name, problem));
        return this;
    }

    /** Whether every check so far has passed. */
    public boolean passed() {
        return faults.isEmpty();
    }

    /** Throws {@link InvalidInputException} with every fault, if there is any. */
    public void orThrow() {
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
    }

    /** A number as a person would write it in a message: 75 and 0.0001, not 75.0 and 1.0E-4. */
    public static String show(double value) {
        double size = Math.abs(value);
        boolean ordinary = value == 0 || (size >= 1e-9 && size < 1e16);
        return ordinary ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : Double.toString(value);
    }

    private Checks refuse(String name, String requirement, Object value) {
        String shown = value instanceof Double number ? show(number) : value.toString();
        return fault(name, "must be " + requirement + ", but was " + shown);
    }
}
