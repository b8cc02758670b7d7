package dev.rbc.c3.alternative;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Warnings;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the factor method needs to know of a product beyond its terms. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class AlternativeTerms extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        @Nullable
        GuaranteeForm form;

        @Nullable
        FundClass fundClass;

        double fixedFee;
        double costMultiplier = 1;
        double marginMultiplier = 1;
    }

    private final Fields fields;

    private AlternativeTerms(Fields fields) {
        super(fields);
        this.fields = fields;
        check().that(
                        fields.form != GuaranteeForm.EARNINGS_ENHANCEMENT,
                        "form",
                        "that of the base, to which an enhancement is added",
                        "earnings_enhancement")
                .notNegative("fixedFee", fixedFee())
                .positive("costMultiplier", costMultiplier())
                .that(!(costMultiplier() > 10), "costMultiplier", "at most 10", costMultiplier())
                .positive("marginMultiplier", marginMultiplier())
                .that(!(marginMultiplier() > 10), "marginMultiplier", "at most 10", marginMultiplier())
                .orThrow();
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The design whose factors the product takes, if the actuary has chosen one. */
    public Optional<GuaranteeForm> form() {
        return Optional.ofNullable(fields.form);
    }

    /** The class of every policy of the product, if the actuary has chosen one. */
    public Optional<FundClass> fundClass() {
        return Optional.ofNullable(fields.fundClass);
    }

    /** The yearly fee for each policy, in currency. */
    public double fixedFee() {
        return fields.fixedFee;
    }

    /** What the cost factors are multiplied by. */
    public double costMultiplier() {
        return fields.costMultiplier;
    }

    /** What the margin factors are multiplied by. */
    public double marginMultiplier() {
        return fields.marginMultiplier;
    }

    /** A sentence for each value that is legal but unlikely to be meant. */
    public List<String> warnings() {
        return Warnings.collect()
                .usual("fixedFee", fixedFee(), 0, 500)
                .usualRate("costMultiplier", costMultiplier(), 0.5, 2)
                .usualRate("marginMultiplier", marginMultiplier(), 0.5, 2)
                .list();
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The nearest design, for a base that is none of the grid's; never the earnings enhancement. By default the
         * base must be one of them exactly. */
        public Builder form(GuaranteeForm form) {
            fields.form = form;
            return this;
        }

        /** The class of every policy of the product. By default each is classed by its holdings. */
        public Builder fundClass(FundClass fundClass) {
            fields.fundClass = fundClass;
            return this;
        }

        /** The yearly fee for each policy, in currency, which does not grow: at least 0, the default. */
        public Builder fixedFee(double fixedFee) {
            fields.fixedFee = fixedFee;
            return this;
        }

        /** What the cost factors are multiplied by, above 0 and at most 10: the product's modelled cost over that of its
         * nearest design. The default is 1. */
        public Builder costMultiplier(double costMultiplier) {
            fields.costMultiplier = costMultiplier;
            return this;
        }

        /** What the margin factors are multiplied by, above 0 and at most 10: the product's modelled margin over that
         * of its nearest design. The default is 1. */
        public Builder marginMultiplier(double marginMultiplier) {
            fields.marginMultiplier = marginMultiplier;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public AlternativeTerms build() {
            return new AlternativeTerms(ValueFields.copy(fields));
        }
    }
}
