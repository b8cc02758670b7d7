package dev.rbc.horbc.coverage;

import dev.rbc.checks.Checks;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Checks a builder's values as a constructor copies them. A missing value is recorded and replaced by a stand-in so
 * that the remaining checks can run; the object is then never handed out.
 */
final class Inputs {
    private static final int MOST_MONTHS = 1500;

    private final Checks checks = Checks.check();

    private Inputs() {}

    static <T> T checked(Function<Inputs, T> constructor) {
        Inputs inputs = new Inputs();
        T value = constructor.apply(inputs);
        inputs.checks.orThrow();
        return value;
    }

    Checks checks() {
        return checks;
    }

    <T> T required(String name, @Nullable T value, T standIn) {
        checks.present(name, value);
        return value == null ? standIn : value;
    }

    double amount(String name, @Nullable Double value) {
        double amount = required(name, value, 0.0);
        checks.notNegative(name, amount);
        return amount;
    }

    double finite(String name, @Nullable Double value) {
        double number = required(name, value, 0.0);
        checks.finite(name, number);
        return number;
    }

    double positive(String name, @Nullable Double value) {
        double amount = required(name, value, 1.0);
        checks.positive(name, amount);
        return amount;
    }

    double between(String name, @Nullable Double value, double least, double most) {
        double number = required(name, value, least);
        checks.between(name, number, least, most);
        return number;
    }

    double fraction(String name, @Nullable Double value) {
        return between(name, value, 0, 1);
    }

    long lives(String name, @Nullable Long value) {
        long lives = required(name, value, 1L);
        checks.that(lives >= 1, name, "at least 1", lives);
        return lives;
    }

    int months(String name, @Nullable Integer value, int least) {
        int months = required(name, value, least);
        checks.between(name, months, least, MOST_MONTHS);
        return months;
    }

    /** Exactly one of two ways to state a figure. */
    void either(String name, @Nullable Object value, String otherName, @Nullable Object other) {
        if (value == null && other == null) {
            checks.fault(name, "is required, or " + otherName + " in its place");
        } else if (value != null && other != null) {
            checks.fault(otherName, "cannot be given as well as " + name);
        }
    }

    /** Two values that make sense only as a pair. */
    void together(String name, @Nullable Object value, String otherName, @Nullable Object other) {
        if (value == null && other != null) {
            checks.fault(name, "is required with " + otherName);
        } else if (value != null && other == null) {
            checks.fault(otherName, "is required with " + name);
        }
    }

    /** A part of another amount. A negative or missing whole has its own fault. */
    void partOf(String name, double part, String wholeName, double whole) {
        if (part > whole && whole >= 0) {
            checks.that(false, name, "at most " + wholeName + " (" + Checks.show(whole) + ")", part);
        }
    }
}
