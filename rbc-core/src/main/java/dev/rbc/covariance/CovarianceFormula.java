package dev.rbc.covariance;

import static dev.rbc.covariance.RiskComponent.C0;
import static dev.rbc.covariance.RiskComponent.C1;
import static dev.rbc.covariance.RiskComponent.C1CS;
import static dev.rbc.covariance.RiskComponent.C1O;
import static dev.rbc.covariance.RiskComponent.C2;
import static dev.rbc.covariance.RiskComponent.C3;
import static dev.rbc.covariance.RiskComponent.C3A;
import static dev.rbc.covariance.RiskComponent.C3B;
import static dev.rbc.covariance.RiskComponent.C3C;
import static dev.rbc.covariance.RiskComponent.C4;
import static dev.rbc.covariance.RiskComponent.C4A;
import static dev.rbc.covariance.RiskComponent.C4B;
import static dev.rbc.covariance.RiskComponent.H0;
import static dev.rbc.covariance.RiskComponent.H1;
import static dev.rbc.covariance.RiskComponent.H2;
import static dev.rbc.covariance.RiskComponent.H3;
import static dev.rbc.covariance.RiskComponent.H4;

import java.util.List;

/** The ways in which the NAIC formulas combine risk components. */
public enum CovarianceFormula {
    /** {@code C4 + sqrt((C1 + C3)² + C2²)}, with no charge for operational risk. */
    LIFE_ORIGINAL,
    /**
     * {@code C0 + C4a + sqrt((C1o + C3a)² + (C1cs + C3c)² + C2² + C3b² + C4b²)}, plus operational risk of 3% of that
     * less C4a, if positive.
     */
    LIFE,
    /** {@code H0 + sqrt(H1² + H2² + H3² + H4²)}, plus operational risk of 3% of that. */
    HEALTH;

    /** The components that this formula takes, in their usual order. */
    public List<RiskComponent> components() {
        return switch (this) {
            case LIFE_ORIGINAL -> List.of(C1, C2, C3, C4);
            case LIFE -> List.of(C0, C1O, C1CS, C2, C3A, C3B, C3C, C4A, C4B);
            case HEALTH -> List.of(H0, H1, H2, H3, H4);
        };
    }

    /** The terms under the square root, each a sum of components. Every other component is added outside it. */
    List<List<RiskComponent>> independentTerms() {
        return switch (this) {
            case LIFE_ORIGINAL -> List.of(List.of(C1, C3), List.of(C2));
            case LIFE -> List.of(List.of(C1O, C3A), List.of(C1CS, C3C), List.of(C2), List.of(C3B), List.of(C4B));
            case HEALTH -> List.of(List.of(H1), List.of(H2), List.of(H3), List.of(H4));
        };
    }

    double usualOperationalRiskRate() {
        return this == LIFE_ORIGINAL ? 0 : 0.03;
    }
}
