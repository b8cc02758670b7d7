package dev.rbc.covariance;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A company's capital for each risk before covariance, in any one unit of money, and the formula that combines them.
 * A component that is not given is zero. Immutable and thread-safe.
 */
public final class RiskCharges implements Serializable {
    private static final long serialVersionUID = 1;
    /** Far above any currency's needs, and low enough to square. */
    private static final double LARGEST_AMOUNT = 1e100;

    private final CovarianceFormula formula;
    private final EnumMap<RiskComponent, Double> amounts = new EnumMap<>(RiskComponent.class);
    private final double operationalRiskRate;
    private final double controlLevelShare;

    private RiskCharges(Builder builder) {
        formula = builder.formula;
        formula.components().forEach(component -> amounts.put(component, builder.amounts.getOrDefault(component, 0.0)));
        operationalRiskRate = builder.operationalRiskRate;
        controlLevelShare = builder.controlLevelShare;
    }

    /** Starts with every component of {@code formula} at zero. */
    public static Builder builder(CovarianceFormula formula) {
        return new Builder(formula);
    }

    /** A builder that starts from these charges. */
    public Builder toBuilder() {
        Builder builder =
                builder(formula).operationalRiskRate(operationalRiskRate).controlLevelShare(controlLevelShare);
        amounts.forEach(builder::amount);
        return builder;
    }

    /** The formula that combines the components. */
    public CovarianceFormula formula() {
        return formula;
    }

    /** The capital for one component; zero for one that the formula does not take. */
    public double amount(RiskComponent component) {
        return amounts.getOrDefault(component, 0.0);
    }

    /** The charge for operational risk as a fraction of capital after covariance. */
    public double operationalRiskRate() {
        return operationalRiskRate;
    }

    /** Authorized control level as a fraction of total capital. */
    public double controlLevelShare() {
        return controlLevelShare;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RiskCharges that
                && amounts.equals(that.amounts)
                && Double.compare(operationalRiskRate, that.operationalRiskRate) == 0
                && Double.compare(controlLevelShare, that.controlLevelShare) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(amounts, operationalRiskRate, controlLevelShare);
    }

    @Override
    public String toString() {
        return "RiskCharges[formula=" + formula + ", amounts=" + amounts + ", operationalRiskRate="
                + operationalRiskRate + ", controlLevelShare=" + controlLevelShare + "]";
    }

    /** Collects the charges. Not thread-safe. */
    public static final class Builder {
        private final CovarianceFormula formula;
        private final EnumMap<RiskComponent, Double> amounts = new EnumMap<>(RiskComponent.class);
        private double operationalRiskRate;
        private double controlLevelShare = 0.5;

        private Builder(CovarianceFormula formula) {
            this.formula = formula;
            this.operationalRiskRate = formula.usualOperationalRiskRate();
        }

        /** Sets a component's capital: zero or more. */
        public Builder amount(RiskComponent component, double amount) {
            amounts.put(component, amount);
            return this;
        }

        /** From 0 to 1. By default 3%, and 0 in the original life formula. */
        public Builder operationalRiskRate(double operationalRiskRate) {
            this.operationalRiskRate = operationalRiskRate;
            return this;
        }

        /** Above 0 and at most 1. By default a half. */
        public Builder controlLevelShare(double controlLevelShare) {
            this.controlLevelShare = controlLevelShare;
            return this;
        }

        /** Checks the charges. A fault names a component in lower case, such as {@code c1cs}. */
        public RiskCharges build() {
            Checks checks = check().fraction("operationalRiskRate", operationalRiskRate)
                    .that(
                            controlLevelShare > 0 && controlLevelShare <= 1,
                            "controlLevelShare",
                            "above 0 and at most 1",
                            controlLevelShare);
            amounts.forEach((component, amount) -> {
                String name = component.name().toLowerCase(Locale.ROOT);
                if (!formula.components().contains(component)) {
                    checks.fault(name, "is not in the " + formula + " formula, which takes " + formula.components());
                } else if (amount > LARGEST_AMOUNT) {
                    checks.between(name, amount, 0, LARGEST_AMOUNT);
                } else {
                    checks.notNegative(name, amount);
                }
            });
            checks.orThrow();
            return new RiskCharges(this);
        }
    }
}
