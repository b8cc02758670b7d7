package dev.rbc.covariance;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A company's capital for each risk before covariance, in any one unit of money, and the formula that combines them.
 * A component that is not given is zero. Immutable and thread-safe.
 */
public final class RiskCharges extends Value {
    private static final long serialVersionUID = 2;

    /** Far above any currency's needs, and low enough to square. */
    private static final double LARGEST_AMOUNT = 1e100;

    private static final class Fields extends ValueFields {
        CovarianceFormula formula = CovarianceFormula.LIFE;
        Map<RiskComponent, Double> amounts = Map.of();
        double operationalRiskRate;
        double controlLevelShare = 0.5;
    }

    private final Fields fields;

    private RiskCharges(Fields fields) {
        super(fields);
        this.fields = fields;
        Checks checks = check().fraction("operationalRiskRate", operationalRiskRate())
                .that(
                        controlLevelShare() > 0 && controlLevelShare() <= 1,
                        "controlLevelShare",
                        "above 0 and at most 1",
                        controlLevelShare());
        fields.amounts.forEach((component, amount) -> {
            String name = component.name().toLowerCase(Locale.ROOT);
            if (!formula().components().contains(component)) {
                checks.fault(
                        name,
                        "is not in the " + formula() + " formula, which takes "
                                + formula().components());
            } else if (amount > LARGEST_AMOUNT) {
                checks.between(name, amount, 0, LARGEST_AMOUNT);
            } else {
                checks.notNegative(name, amount);
            }
        });
        checks.orThrow();
    }

    /** Starts with every component of {@code formula} at zero. */
    public static Builder builder(CovarianceFormula formula) {
        var fields = new Fields();
        fields.formula = formula;
        fields.operationalRiskRate = formula.usualOperationalRiskRate();
        var builder = new Builder(fields);
        formula.components().forEach(component -> builder.amount(component, 0));
        return builder;
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The formula that combines the components. */
    public CovarianceFormula formula() {
        return fields.formula;
    }

    /** The charge for operational risk as a fraction of capital after covariance. */
    public double operationalRiskRate() {
        return fields.operationalRiskRate;
    }

    /** Authorized control level as a fraction of total capital. */
    public double controlLevelShare() {
        return fields.controlLevelShare;
    }

    /** The capital for one component; zero for one that the formula does not take. */
    public double amount(RiskComponent component) {
        return fields.amounts.getOrDefault(component, 0.0);
    }

    /**
     * Values that are legal but outside their usual range, each as a sentence.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        Warnings warnings = Warnings.collect()
                .usualRate("operationalRiskRate", operationalRiskRate(), 0, 0.1)
                .usualRate("controlLevelShare", controlLevelShare(), 0.25, 0.75);
        double total = fields.amounts.values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
        fields.amounts.forEach((component, amount) -> warnings.when(
                amount < total && amount > 10_000 * (total - amount),
                () -> component.symbol()
                        + " is over 10,000 times the other components together. Check that all are in one unit."));
        return warnings.list();
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The charge for operational risk, from 0 to 1. By default 3%, and 0 in the original life formula. */
        public Builder operationalRiskRate(double operationalRiskRate) {
            fields.operationalRiskRate = operationalRiskRate;
            return this;
        }

        /** Authorized control level over total capital: above 0 and at most 1. By default a half. */
        public Builder controlLevelShare(double controlLevelShare) {
            fields.controlLevelShare = controlLevelShare;
            return this;
        }

        /** The capital for a component of the formula: zero or more, in the unit of the others. */
        public Builder amount(RiskComponent component, double amount) {
            Map<RiskComponent, Double> amounts = new EnumMap<>(RiskComponent.class);
            amounts.putAll(fields.amounts);
            amounts.put(component, amount);
            fields.amounts = amounts;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value out of range; a component is in lower case
         */
        public RiskCharges build() {
            return new RiskCharges(ValueFields.copy(fields));
        }
    }
}
