package dev.rbc.horbc.coverage;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The exhibit 9 and 11 claim reserves and liabilities of all disability income, credit disability and long-term care
 * (I.H): 10% on the first 300 disabled lives and 4% on the rest.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class ClaimReserves extends Value {
    private static final long serialVersionUID = 1;

    private final double amount;
    private final long disabledLives;

    private ClaimReserves(Builder builder, Inputs inputs) {
        amount = inputs.amount("amount", builder.amount);
        disabledLives = inputs.lives("disabledLives", builder.disabledLives);
    }

    /** Starts with nothing set. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** The reserves and liabilities, in dollars. */
    public double amount() {
        return amount;
    }

    /** The open claims, or the number of monthly payments made in December. */
    public long disabledLives() {
        return disabledLives;
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        fields.put("amount", amount);
        fields.put("disabledLives", disabledLives);
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder {
        private @Nullable Double amount;
        private @Nullable Long disabledLives;

        private Builder() {}

        private Builder(ClaimReserves from) {
            amount = from.amount;
            disabledLives = from.disabledLives;
        }

        /** Sets {@link ClaimReserves#amount()}; required. */
        public Builder amount(double value) {
            amount = value;
            return this;
        }

        /** Sets {@link ClaimReserves#disabledLives()}; required. */
        public Builder disabledLives(long value) {
            disabledLives = value;
            return this;
        }

        /** Checks the values and reports every fault in one {@link dev.rbc.faults.InvalidInputException}. */
        public ClaimReserves build() {
            return Inputs.checked(inputs -> new ClaimReserves(this, inputs));
        }
    }
}
