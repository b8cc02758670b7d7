package dev.rbc.horbc.coverage;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A year's payments to providers, in dollars, each dollar in one category (I.A.2). The credit is the average of the
 * categories' credits, weighted by payments: 15% for fee schedules, up to 25% for withholds, 40% for capitation, 50%
 * for salaries and aggregate cost, and nothing for the rest.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class ManagedCare extends Value {
    private static final long serialVersionUID = 1;

    private final double feeSchedule;
    private final double withhold;
    private final double priorYearWithholdsPaid;
    private final double capitation;
    private final double capitationPassedOn;
    private final double capitationAdjustment;
    private final double salaries;
    private final double aggregateCost;
    private final double aggregateCostDeviation;
    private final double other;

    private ManagedCare(Builder builder, Inputs inputs) {
        feeSchedule = inputs.amount("feeSchedule", builder.feeSchedule);
        withhold = inputs.amount("withhold", builder.withhold);
        priorYearWithholdsPaid = inputs.amount("priorYearWithholdsPaid", builder.priorYearWithholdsPaid);
        capitation = inputs.amount("capitation", builder.capitation);
        capitationPassedOn = inputs.amount("capitationPassedOn", builder.capitationPassedOn);
        capitationAdjustment = inputs.fraction("capitationAdjustment", builder.capitationAdjustment);
        salaries = inputs.amount("salaries", builder.salaries);
        aggregateCost = inputs.amount("aggregateCost", builder.aggregateCost);
        aggregateCostDeviation = inputs.amount("aggregateCostDeviation", builder.aggregateCostDeviation);
        other = inputs.amount("other", builder.other);
        inputs.partOf("capitationPassedOn", capitationPassedOn, "capitation", capitation);
        if (inputs.checks().passed() && total() == 0) {
            inputs.checks().fault("other", "or another category of payments must be above 0, but all were 0");
        }
    }

    /** Starts with nothing set. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Payments at fees fixed by contract for a service, a day or an episode. */
    public double feeSchedule() {
        return feeSchedule;
    }

    /** Payments under arrangements with withholds or bonuses. */
    public double withhold() {
        return withhold;
    }

    /** The withholds and bonuses paid out in the prior year. */
    public double priorYearWithholdsPaid() {
        return priorYearWithholdsPaid;
    }

    /** Capitation paid to those who provide the care. */
    public double capitation() {
        return capitation;
    }

    /**
     * The part of capitation that its recipients pay to other entities, or cannot show that they do not. It earns no
     * credit unless it is under 5% of capitation.
     */
    public double capitationPassedOn() {
        return capitationPassedOn;
    }

    /**
     * The largest retroactive adjustment for performance that capitation allows, as a fraction. Over 5%, capitation
     * earns no credit.
     */
    public double capitationAdjustment() {
        return capitationAdjustment;
    }

    /** Non-contingent salaries of those who provide care or review its use. */
    public double salaries() {
        return salaries;
    }

    /** Last year's payments under the aggregate cost method. */
    public double aggregateCost() {
        return aggregateCost;
    }

    /** The largest deviation of aggregate cost from budget in the last five years, which earns no credit. */
    public double aggregateCostDeviation() {
        return aggregateCostDeviation;
    }

    /** All remaining payments. It must be stated, even as zero, because leaving it out overstates the credit. */
    public double other() {
        return other;
    }

    /** All payments: line 6(e) of the report's table. */
    public double total() {
        return feeSchedule + withhold + capitation + salaries + aggregateCost + other;
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        fields.put("feeSchedule", feeSchedule);
        fields.put("withhold", withhold);
        fields.put("priorYearWithholdsPaid", priorYearWithholdsPaid);
        fields.put("capitation", capitation);
        fields.put("capitationPassedOn", capitationPassedOn);
        fields.put("capitationAdjustment", capitationAdjustment);
        fields.put("salaries", salaries);
        fields.put("aggregateCost", aggregateCost);
        fields.put("aggregateCostDeviation", aggregateCostDeviation);
        fields.put("other", other);
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder {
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

        private Builder() {}

        private Builder(ManagedCare from) {
            feeSchedule = from.feeSchedule;
            withhold = from.withhold;
            priorYearWithholdsPaid = from.priorYearWithholdsPaid;
            capitation = from.capitation;
            capitationPassedOn = from.capitationPassedOn;
            capitationAdjustment = from.capitationAdjustment;
            salaries = from.salaries;
            aggregateCost = from.aggregateCost;
            aggregateCostDeviation = from.aggregateCostDeviation;
            other = from.other;
        }

        /** Sets {@link ManagedCare#feeSchedule()}; {@code 0} by default. */
        public Builder feeSchedule(double value) {
            feeSchedule = value;
            return this;
        }

        /** Sets {@link ManagedCare#withhold()}; {@code 0} by default. */
        public Builder withhold(double value) {
            withhold = value;
            return this;
        }

        /** Sets {@link ManagedCare#priorYearWithholdsPaid()}; {@code 0} by default. */
        public Builder priorYearWithholdsPaid(double value) {
            priorYearWithholdsPaid = value;
            return this;
        }

        /** Sets {@link ManagedCare#capitation()}; {@code 0} by default. */
        public Builder capitation(double value) {
            capitation = value;
            return this;
        }

        /** Sets {@link ManagedCare#capitationPassedOn()}; {@code 0} by default. */
        public Builder capitationPassedOn(double value) {
            capitationPassedOn = value;
            return this;
        }

        /** Sets {@link ManagedCare#capitationAdjustment()}; {@code 0} by default. */
        public Builder capitationAdjustment(double value) {
            capitationAdjustment = value;
            return this;
        }

        /** Sets {@link ManagedCare#salaries()}; {@code 0} by default. */
        public Builder salaries(double value) {
            salaries = value;
            return this;
        }

        /** Sets {@link ManagedCare#aggregateCost()}; {@code 0} by default. */
        public Builder aggregateCost(double value) {
            aggregateCost = value;
            return this;
        }

        /** Sets {@link ManagedCare#aggregateCostDeviation()}; {@code 0} by default. */
        public Builder aggregateCostDeviation(double value) {
            aggregateCostDeviation = value;
            return this;
        }

        /** Sets {@link ManagedCare#other()}; required. */
        public Builder other(double value) {
            other = value;
            return this;
        }

        /** Checks the values and reports every fault in one {@link dev.rbc.faults.InvalidInputException}. */
        public ManagedCare build() {
            return Inputs.checked(inputs -> new ManagedCare(this, inputs));
        }
    }
}
