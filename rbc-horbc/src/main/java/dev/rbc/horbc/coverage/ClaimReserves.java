package dev.rbc.horbc.coverage;

import static java.util.Objects.requireNonNull;

import dev.rbc.values.ValueFields;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The exhibit 9 and 11 claim reserves and liabilities of all disability income, credit disability and long-term care
 * (I.H): 10% on the first 300 disabled lives and 4% on the rest. The factor goes by the lives before reinsurance, and
 * applies to the reserves net of it (Appendix H, items 132 and 181).
 *
 * <p>Immutable and thread-safe.
 */
public final class ClaimReserves extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        private @Nullable Double amount;
        private @Nullable Long disabledLives;
        private @Nullable Double ceded;
    }

    private final Fields fields;

    private ClaimReserves(Fields fields) {
        super(fields);
        this.fields = fields;
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The reserves and liabilities, in dollars. */
    public double amount() {
        return requireNonNull(fields.amount);
    }

    /** The open claims before reinsurance, or the number of monthly payments made in December. */
    public long disabledLives() {
        return requireNonNull(fields.disabledLives);
    }

    /**
     * The part of the amount that reinsurers bear, in dollars, which is not charged.
     *
     * @since 0.2
     */
    public OptionalDouble ceded() {
        return optional(fields.ceded);
    }

    /** The amount less what is ceded, in dollars: the base of the charge.
     *
     * @since 0.2 */
    public double net() {
        return amount() - ceded().orElse(0);
    }

    void reviewAgainst(Inputs inputs, List<Coverage> blocks) {
        Set<Category> reserved =
                Set.of(Category.DISABILITY_INCOME, Category.LONG_TERM_CARE, Category.CREDIT_DISABILITY);
        boolean reinsured = blocks.stream()
                .anyMatch(block -> reserved.contains(block.category())
                        && !block.reinsurance().isEmpty());
        inputs.part("`claimReserves`", this)
                .doubts()
                .when(
                        reinsured && fields.ceded == null,
                        () ->
                                "`claimReserves` are charged net of reinsurance, and this business has some. Give the reinsurers' part as `ceded`, or 0 if `amount` is already net.");
    }

    @Override
    void review(Inputs inputs) {
        inputs.required("amount", fields.amount, Measure.AMOUNT)
                .required("disabledLives", fields.disabledLives, Measure.LIVES)
                .optional("ceded", fields.ceded, Measure.AMOUNT)
                .partOf("ceded", fields.ceded, "amount", fields.amount)
                .usualRatio("amount", fields.amount, "disabledLives", fields.disabledLives, 100, 5e6);
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The reserves and liabilities, in dollars: 0 or more. Required. */
        public Builder amount(double value) {
            fields.amount = value;
            return this;
        }

        /**
         * The open claims before reinsurance, or the number of monthly payments made in December: 1 or more.
         * Required.
         */
        public Builder disabledLives(long value) {
            fields.disabledLives = value;
            return this;
        }

        /**
         * The part of the amount that reinsurers bear, in dollars, which is not charged: 0 or more. Optional.
         *
         * @since 0.2
         */
        public Builder ceded(double value) {
            fields.ceded = value;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public ClaimReserves build() {
            return checked(new ClaimReserves(ValueFields.copy(fields)));
        }
    }
}
