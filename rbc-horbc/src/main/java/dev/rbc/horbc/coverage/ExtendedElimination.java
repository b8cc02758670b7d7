package dev.rbc.horbc.coverage;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Reinsurance of an indemnity benefit after a time (I.F.2.b) or above a dollar limit per life (I.F.2.c): the credit is
 * the charge of I.D.3 on the premium for the reinsured part. Give the months, or the limit and the average monthly
 * indemnity.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class ExtendedElimination extends Reinsurance {
    private static final long serialVersionUID = 1;

    private final double premium;
    private final @Nullable Integer eliminationPeriodMonths;
    private final @Nullable Double dollarLimit;
    private final @Nullable Double averageMonthlyIndemnity;

    private ExtendedElimination(Builder builder, Inputs inputs) {
        super(builder, inputs);
        premium = inputs.amount("premium", builder.premium);
        eliminationPeriodMonths = builder.eliminationPeriodMonths == null
                ? null
                : inputs.months("eliminationPeriodMonths", builder.eliminationPeriodMonths, 1);
        dollarLimit = builder.dollarLimit == null ? null : inputs.positive("dollarLimit", builder.dollarLimit);
        averageMonthlyIndemnity = builder.averageMonthlyIndemnity == null
                ? null
                : inputs.positive("averageMonthlyIndemnity", builder.averageMonthlyIndemnity);
        inputs.either("eliminationPeriodMonths", eliminationPeriodMonths, "dollarLimit", dollarLimit);
        inputs.together("dollarLimit", dollarLimit, "averageMonthlyIndemnity", averageMonthlyIndemnity);
    }

    /** Starts with nothing set. */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** The earned premium for the reinsured part of the benefit, in dollars. */
    public double premium() {
        return premium;
    }

    /** The months of benefit paid before the reinsurer pays. */
    public OptionalInt eliminationPeriodMonths() {
        return eliminationPeriodMonths == null ? OptionalInt.empty() : OptionalInt.of(eliminationPeriodMonths);
    }

    /** The benefits paid on one life before the reinsurer pays, in dollars. */
    public OptionalDouble dollarLimit() {
        return dollarLimit == null ? OptionalDouble.empty() : OptionalDouble.of(dollarLimit);
    }

    /** The block's average monthly benefit, in dollars. */
    public OptionalDouble averageMonthlyIndemnity() {
        return averageMonthlyIndemnity == null ? OptionalDouble.empty() : OptionalDouble.of(averageMonthlyIndemnity);
    }

    /** The extended elimination period in months, however it was given. */
    public double retainedMonths() {
        return dollarLimit != null && averageMonthlyIndemnity != null
                ? dollarLimit / averageMonthlyIndemnity
                : eliminationPeriodMonths().orElseThrow();
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        super.describe(fields);
        fields.put("premium", premium);
        fields.put("eliminationPeriodMonths", eliminationPeriodMonths);
        fields.put("dollarLimit", dollarLimit);
        fields.put("averageMonthlyIndemnity", averageMonthlyIndemnity);
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder extends Reinsurance.Builder<Builder> {
        private @Nullable Double premium;
        private @Nullable Integer eliminationPeriodMonths;
        private @Nullable Double dollarLimit;
        private @Nullable Double averageMonthlyIndemnity;

        private Builder() {}

        private Builder(ExtendedElimination from) {
            super(from);
            premium = from.premium;
            eliminationPeriodMonths = from.eliminationPeriodMonths;
            dollarLimit = from.dollarLimit;
            averageMonthlyIndemnity = from.averageMonthlyIndemnity;
        }

        /** Sets {@link ExtendedElimination#premium()}; required. */
        public Builder premium(double value) {
            premium = value;
            return this;
        }

        /** Sets {@link ExtendedElimination#eliminationPeriodMonths()}; optional. */
        public Builder eliminationPeriodMonths(int value) {
            eliminationPeriodMonths = value;
            return this;
        }

        /** Sets {@link ExtendedElimination#dollarLimit()}; optional. */
        public Builder dollarLimit(double value) {
            dollarLimit = value;
            return this;
        }

        /** Sets {@link ExtendedElimination#averageMonthlyIndemnity()}; optional. */
        public Builder averageMonthlyIndemnity(double value) {
            averageMonthlyIndemnity = value;
            return this;
        }

        @Override
        public ExtendedElimination build() {
            return Inputs.checked(inputs -> new ExtendedElimination(this, inputs));
        }

        @Override
        Builder self() {
            return this;
        }
    }
}
