package dev.rbc.covariance;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Warnings;
import java.util.List;

/**
 * A company's capital after covariance, in the unit of its {@link RiskCharges}. Immutable and thread-safe.
 *
 * <pre>{@code
 * var charges = RiskCharges.builder(CovarianceFormula.LIFE).amount(C1CS, 30).amount(C2, 40).build();
 * ActionLevel level = RiskBasedCapital.of(charges).actionLevel(45);
 * }</pre>
 */
public final class RiskBasedCapital {
    private final RiskCharges charges;
    private final double root;
    private final double afterCovariance;

    private RiskBasedCapital(RiskCharges charges) {
        this.charges = charges;
        List<List<RiskComponent>> terms = charges.formula().independentTerms();
        root = Math.sqrt(
                terms.stream().mapToDouble(this::sum).map(term -> term * term).sum());
        afterCovariance = root
                + sum(charges.formula().components().stream()
                        .filter(component -> terms.stream().noneMatch(term -> term.contains(component)))
                        .toList());
    }

    /** Combines the charges by their formula. */
    public static RiskBasedCapital of(RiskCharges charges) {
        return new RiskBasedCapital(charges);
    }

    /** The charges that were combined. */
    public RiskCharges charges() {
        return charges;
    }

    /** The plain sum of the components. */
    public double beforeCovariance() {
        return sum(charges.formula().components());
    }

    /** The result of the square-root formula, before operational risk. */
    public double afterCovariance() {
        return afterCovariance;
    }

    /** The charge for operational risk, net of C-4a and not below zero. */
    public double operationalRisk() {
        return Math.max(0, netOperationalRisk());
    }

    /** Capital after covariance plus operational risk. */
    public double total() {
        return afterCovariance + operationalRisk();
    }

    /** The total times {@link RiskCharges#controlLevelShare()}. */
    public double authorizedControlLevel() {
        return charges.controlLevelShare() * total();
    }

    /**
     * Total adjusted capital, which may be negative, over authorized control level: 2 is 200%.
     *
     * @throws dev.rbc.faults.InvalidInputException if every component is zero
     */
    public double ratio(double adjustedCapital) {
        check().finite("adjustedCapital", adjustedCapital)
                .that(total() > 0, "components", "above 0 in total to give an RBC ratio", total())
                .orThrow();
        return adjustedCapital / authorizedControlLevel();
    }

    /** The action level of the {@link #ratio}. */
    public ActionLevel actionLevel(double adjustedCapital) {
        return ActionLevel.ofRatio(ratio(adjustedCapital));
    }

    /** The rise in the total for each further unit of a component of the formula: its partial derivative. */
    public double marginalRate(RiskComponent component) {
        List<RiskComponent> components = charges.formula().components();
        check().that(components.contains(component), "component", "one of " + components, component)
                .orThrow();
        double rate = 1;
        for (List<RiskComponent> term : charges.formula().independentTerms()) {
            if (term.contains(component) && root > 0) {
                rate = sum(term) / root;
            }
        }
        if (netOperationalRisk() < 0) {
            return rate;
        }
        return rate * (1 + charges.operationalRiskRate()) - (component == RiskComponent.C4A ? 1 : 0);
    }

    /** A component's amount times its {@link #marginalRate}. These add up to the total (Euler's theorem). */
    public double contribution(RiskComponent component) {
        return charges.amount(component) * marginalRate(component);
    }

    /** A component's {@link #contribution} as a fraction of the total; zero if the total is. */
    public double marginalShare(RiskComponent component) {
        double contribution = contribution(component);
        return total() > 0 ? contribution / total() : 0;
    }

    /**
     * The charges that are outside their usual range.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        return charges.warnings();
    }

    /**
     * Those, and an adjusted capital that looks to be in another unit than the charges.
     *
     * @throws dev.rbc.faults.InvalidInputException if every component is zero
     * @since 0.2
     */
    public List<String> warnings(double adjustedCapital) {
        double ratio = ratio(adjustedCapital);
        return Warnings.collect()
                .addAll(warnings())
                .when(
                        ratio != 0 && (Math.abs(ratio) < 0.02 || Math.abs(ratio) > 200),
                        () -> "`adjustedCapital` gives an RBC ratio of " + Warnings.percent(ratio)
                                + ". Check that it is in the unit of the components.")
                .list();
    }

    @Override
    public String toString() {
        return "RiskBasedCapital[total=" + total() + ", authorizedControlLevel=" + authorizedControlLevel() + "]";
    }

    private double netOperationalRisk() {
        return charges.operationalRiskRate() * afterCovariance - charges.amount(RiskComponent.C4A);
    }

    private double sum(List<RiskComponent> components) {
        return components.stream().mapToDouble(charges::amount).sum();
    }
}
