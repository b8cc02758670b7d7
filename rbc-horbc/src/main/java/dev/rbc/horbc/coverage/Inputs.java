package dev.rbc.horbc.coverage;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import org.jspecify.annotations.Nullable;

/** Collects the faults of one input and the doubts about it. A rule on two values passes if either is missing. */
final class Inputs {
    private final Checks checks = Checks.check();
    private final Warnings doubts = Warnings.collect();

    Checks checks() {
        return checks;
    }

    Warnings doubts() {
        return doubts;
    }

    Inputs required(String name, @Nullable Object value) {
        checks.present(name, value);
        return this;
    }

    Inputs required(String name, @Nullable Number value, Measure measure) {
        return required(name, value).optional(name, value, measure);
    }

    Inputs optional(String name, @Nullable Number value, Measure measure) {
        if (value != null) {
            measure.review(this, name, value.doubleValue());
        }
        return this;
    }

    Inputs part(String name, Value part) {
        doubts.within(name, part.warnings());
        return this;
    }

    /** Exactly one of two ways to state a figure. */
    Inputs either(String name, @Nullable Object value, String otherName, @Nullable Object other) {
        if (value == null && other == null) {
            checks.fault(name, "is required, or " + otherName + " in its place");
        } else if (value != null && other != null) {
            checks.fault(otherName, "cannot be given as well as " + name);
        }
        return this;
    }

    /** Two values that make sense only as a pair. */
    Inputs together(String name, @Nullable Object value, String otherName, @Nullable Object other) {
        if (value == null && other != null) {
            checks.fault(name, "is required with " + otherName);
        } else if (value != null && other == null) {
            checks.fault(otherName, "is required with " + name);
        }
        return this;
    }

    /** A part of another amount. A negative whole has its own fault. */
    Inputs partOf(String name, @Nullable Double part, String wholeName, @Nullable Double whole) {
        if (part != null && whole != null && part > whole && whole >= 0) {
            checks.that(false, name, "at most " + wholeName + " (" + Checks.show(whole) + ")", part);
        }
        return this;
    }

    /** Doubts two values that are each plausible, but not side by side. */
    Inputs usualRatio(
            String name, @Nullable Double value, String perName, @Nullable Number per, double least, double most) {
        if (value != null && per != null && value > 0 && per.doubleValue() > 0) {
            doubts.usual(name + "` over `" + perName, value / per.doubleValue(), least, most);
        }
        return this;
    }
}
