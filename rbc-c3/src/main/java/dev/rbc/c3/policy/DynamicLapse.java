package dev.rbc.c3.policy;

import static dev.rbc.checks.Checks.check;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fewer lapses when a guarantee is worth more. The monthly lapse rate is multiplied by
 * {@code clamp(1 − slope·(base/account − trigger), lower, upper)}, with {@code base} the greatest of the policy's
 * guarantees. The defaults are the American Academy of Actuaries' (C-3 Phase II report, June 2005). Immutable and
 * thread-safe.
 */
public final class DynamicLapse implements Serializable {
    private static final long serialVersionUID = 1;

    private final double upper;
    private final double lower;
    private final double slope;
    private final double trigger;

    private DynamicLapse(Builder builder) {
        upper = builder.upper;
        lower = builder.lower;
        slope = builder.slope;
        trigger = builder.trigger;
    }

    /** The Academy's formula: upper 1, lower 0.5, slope 1.25 and trigger 1.1. */
    public static DynamicLapse academy2005() {
        return builder().build();
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.upper = upper;
        builder.lower = lower;
        builder.slope = slope;
        builder.trigger = trigger;
        return builder;
    }

    /** The greatest multiplier, at most 10. */
    public double upper() {
        return upper;
    }

    /** The least multiplier, from 0 to {@code upper}. */
    public double lower() {
        return lower;
    }

    /** The fall in the multiplier for each unit of base to account, from 0 to 20. */
    public double slope() {
        return slope;
    }

    /** The ratio of base to account at which the multiplier is 1, from 0 to 10. */
    public double trigger() {
        return trigger;
    }

    /** The factor on the monthly lapse rate at a ratio of base to account, which is infinite for an empty account. */
    public double multiplier(double baseToAccount) {
        double fall = slope == 0 ? 0 : slope * (baseToAccount - trigger);
        return Math.max(lower, Math.min(upper, 1 - fall));
    }

    private void validate() {
        check().between("upper", upper, 0, 10)
                .between("lower", lower, 0, upper >= 0 ? upper : 10)
                .between("slope", slope, 0, 20)
                .between("trigger", trigger, 0, 10)
                .orThrow();
    }

    private List<?> values() {
        return Arrays.asList(upper, lower, slope, trigger);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DynamicLapse that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "DynamicLapse[upper=" + upper + ", lower=" + lower + ", slope=" + slope + ", trigger=" + trigger + "]";
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private double upper = 1;
        private double lower = 0.5;
        private double slope = 1.25;
        private double trigger = 1.1;

        private Builder() {}

        /** See {@link DynamicLapse#upper()}. The default is 1. */
        public Builder upper(double upper) {
            this.upper = upper;
            return this;
        }

        /** See {@link DynamicLapse#lower()}. The default is 0.5. */
        public Builder lower(double lower) {
            this.lower = lower;
            return this;
        }

        /** See {@link DynamicLapse#slope()}. The default is 1.25. */
        public Builder slope(double slope) {
            this.slope = slope;
            return this;
        }

        /** See {@link DynamicLapse#trigger()}. The default is 1.1. */
        public Builder trigger(double trigger) {
            this.trigger = trigger;
            return this;
        }

        /** Checks the values, and reports every fault in one {@link dev.rbc.faults.InvalidInputException}. */
        public DynamicLapse build() {
            DynamicLapse built = new DynamicLapse(this);
            built.validate();
            return built;
        }
    }
}
