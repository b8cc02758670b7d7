package dev.rbc.horbc.coverage;

import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Warnings;
import dev.rbc.values.ValueFields;
import org.jspecify.annotations.Nullable;

/**
 * A year's payments to providers, in dollars, each dollar in one category (I.A.2). The credit is the average of the
 * categories' credits, weighted by payments: 15% for fee schedules, up to 25% for withholds, 40% for capitation, 50%
 * for salaries and aggregate cost, and nothing for the rest.
 *
 * <p>Immutable and thread-safe.
 */
public final class ManagedCare extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        private double feeSchedule;
        private double withhold;
        private double priorYearWithholdsPaid;
        private double capitation;
        private double capitationPassedOn;
        private double capitationAdjustment;
        private double salaries;
        private double aggregateCost;
        private double aggregateCostDeviation;
        private @Nullable Double other;
    }

    private final Fields fields;

    private ManagedCare(Fields fields) {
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

    /** Payments at fees fixed by contract for a service, a day or an episode. */
    public double feeSchedule() {
        return fields.feeSchedule;
    }

    /** Payments under arrangements with withholds or bonuses. */
    public double withhold() {
        return fields.withhold;
    }

    /** The withholds and bonuses paid out in the prior year. */
    public double priorYearWithholdsPaid() {
        return fields.priorYearWithholdsPaid;
    }

    /** Capitation paid to those who provide the care. */
    public double capitation() {
        return fields.capitation;
    }

    /**
     * The part of capitation that its recipients pay to other entities, or cannot show that they do not. It
     * earns no credit unless it is under 5% of capitation.
     */
    public double capitationPassedOn() {
        return fields.capitationPassedOn;
    }

    /**
     * The largest retroactive adjustment for performance that capitation allows, as a fraction. Over 5%,
     * capitation earns no credit.
     */
    public double capitationAdjustment() {
        return fields.capitationAdjustment;
    }

    /** Non-contingent salaries of those who provide care or review its use. */
    public double salaries() {
        return fields.salaries;
    }

    /** Last year's payments under the aggregate cost method. */
    public double aggregateCost() {
        return fields.aggregateCost;
    }

    /** The largest deviation of aggregate cost from budget in the last five years, which earns no credit. */
    public double aggregateCostDeviation() {
        return fields.aggregateCostDeviation;
    }

    /** All remaining payments. It must be stated, even as zero, because leaving it out overstates the credit. */
    public double other() {
        return requireNonNull(fields.other);
    }

    /** All payments: line 6(e) of the report's table. */
    public double total() {
        return fields.feeSchedule
                + fields.withhold
                + fields.capitation
                + fields.salaries
                + fields.aggregateCost
                + other();
    }

    /** Row 5 of the report's table holds all remaining claims, so its total is the claims, timing apart. */
    void reviewAgainstClaims(Inputs inputs, @Nullable Double claims) {
        boolean apart = claims != null && claims > 0 && (total() < 0.8 * claims || total() > 1.25 * claims);
        warnIfApart(inputs, apart, "incurredClaims", claims);
    }

    /** On stop loss the table includes self-insured claims, so it can be far above the premium but not far below. */
    void reviewAgainstPremium(Inputs inputs, @Nullable Double premium) {
        warnIfApart(inputs, premium != null && total() < 0.5 * premium, "earnedPremium", premium);
    }

    private void warnIfApart(Inputs inputs, boolean apart, String name, @Nullable Double volume) {
        inputs.part("`managedCare`", this)
                .doubts()
                .when(
                        apart,
                        () -> "`managedCare` adds up to " + Warnings.amount(total()) + ", but `" + name + "` is "
                                + Warnings.amount(requireNonNull(volume))
                                + ". Its average credit is taken on the whole block, so enter every payment, with the rest under `other`.");
    }

    @Override
    void review(Inputs inputs) {
        inputs.required("feeSchedule", fields.feeSchedule, Measure.AMOUNT)
                .required("withhold", fields.withhold, Measure.AMOUNT)
                .required("priorYearWithholdsPaid", fields.priorYearWithholdsPaid, Measure.AMOUNT)
                .required("capitation", fields.capitation, Measure.AMOUNT)
                .required("capitationPassedOn", fields.capitationPassedOn, Measure.AMOUNT)
                .required("capitationAdjustment", fields.capitationAdjustment, Measure.ADJUSTMENT)
                .required("salaries", fields.salaries, Measure.AMOUNT)
                .required("aggregateCost", fields.aggregateCost, Measure.AMOUNT)
                .required("aggregateCostDeviation", fields.aggregateCostDeviation, Measure.AMOUNT)
                .required("other", fields.other, Measure.AMOUNT)
                .partOf("capitationPassedOn", fields.capitationPassedOn, "capitation", fields.capitation)
                .usualRatio("priorYearWithholdsPaid", fields.priorYearWithholdsPaid, "withhold", fields.withhold, 0, 1)
                .usualRatio(
                        "aggregateCostDeviation",
                        fields.aggregateCostDeviation,
                        "aggregateCost",
                        fields.aggregateCost,
                        0,
                        1);
        if (inputs.checks().passed() && total() == 0) {
            inputs.checks().fault("other", "or another category of payments must be above 0, but all were 0");
        }
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /**
         * Payments at fees fixed by contract for a service, a day or an episode: 0 or more. The default is {@code
         * 0}.
         */
        public Builder feeSchedule(double value) {
            fields.feeSchedule = value;
            return this;
        }

        /** Payments under arrangements with withholds or bonuses: 0 or more. The default is {@code 0}. */
        public Builder withhold(double value) {
            fields.withhold = value;
            return this;
        }

        /** The withholds and bonuses paid out in the prior year: 0 or more. The default is {@code 0}. */
        public Builder priorYearWithholdsPaid(double value) {
            fields.priorYearWithholdsPaid = value;
            return this;
        }

        /** Capitation paid to those who provide the care: 0 or more. The default is {@code 0}. */
        public Builder capitation(double value) {
            fields.capitation = value;
            return this;
        }

        /**
         * The part of capitation that its recipients pay to other entities, or cannot show that they do not: 0 or
         * more. The default is {@code 0}.
         */
        public Builder capitationPassedOn(double value) {
            fields.capitationPassedOn = value;
            return this;
        }

        /**
         * The largest retroactive adjustment for performance that capitation allows, as a fraction: 0 to 1. The
         * default is {@code 0}.
         */
        public Builder capitationAdjustment(double value) {
            fields.capitationAdjustment = value;
            return this;
        }

        /** Non-contingent salaries of those who provide care or review its use: 0 or more. The default is {@code 0}. */
        public Builder salaries(double value) {
            fields.salaries = value;
            return this;
        }

        /** Last year's payments under the aggregate cost method: 0 or more. The default is {@code 0}. */
        public Builder aggregateCost(double value) {
            fields.aggregateCost = value;
            return this;
        }

        /**
         * The largest deviation of aggregate cost from budget in the last five years, which earns no credit: 0 or
         * more. The default is {@code 0}.
         */
        public Builder aggregateCostDeviation(double value) {
            fields.aggregateCostDeviation = value;
            return this;
        }

        /** All remaining payments: 0 or more. Required. */
        public Builder other(double value) {
            fields.other = value;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public ManagedCare build() {
            return checked(new ManagedCare(ValueFields.copy(fields)));
        }
    }
}
