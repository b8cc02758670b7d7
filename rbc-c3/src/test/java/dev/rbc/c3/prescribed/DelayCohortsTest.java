package dev.rbc.c3.prescribed;

import static dev.rbc.c3.capital.Cases.policy;
import static dev.rbc.c3.capital.Cases.product;
import static dev.rbc.c3.prescribed.Prescribed.basis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.c3.standard.CohortTrace;
import dev.rbc.c3.standard.PrescribedFigure;
import dev.rbc.c3.standard.PrescribedTables;
import dev.rbc.c3.standard.StandardProjection;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Section 6.C.5 of VM-21, worked by hand. */
class DelayCohortsTest {
    private static final Policy.Builder LIFETIME = policy(product()
            .withdrawalBenefit(WithdrawalBenefit.builder()
                    .base(BenefitBase.returnOfPremium())
                    .rate(0.05)
                    .build())
            .build());

    private static double[] values(Map<Integer, Double> cohorts) {
        return cohorts.values().stream().mapToDouble(weight -> weight).toArray();
    }

    private static double[] weights(Policy.Builder policy, StandardProjection.Builder basis) {
        PrescribedTables undiscounted = PrescribedTables.edition2026().toBuilder()
                .edition("undiscounted")
                .figure(PrescribedFigure.COHORT_DISCOUNT_RATE, 0)
                .build();
        return Prescribed.trace(policy, basis.tables(undiscounted)).cohorts().stream()
                .mapToDouble(CohortTrace::weight)
                .toArray();
    }

    /** The manual's example: equal values at 58 to 62, and growth that ends at 60. */
    @Test
    void youngAgesCountHalfAndTheEndOfGrowthDrawsStartsForward() {
        StandardProjection standard = basis().build();
        Classing classing =
                Classing.of(LIFETIME.build().toBuilder().taxQualified(false).build(), standard);

        double[] atIssue = DelayCohorts.atIssue(new double[] {1, 1, 1, 1, 1}, 58, 2, classing, new Basis(standard));

        assertThat(values(DelayCohorts.remaining(atIssue, 0.8, 58, 58, 1)))
                .containsExactly(new double[] {0.1, 0.1, 0.34, 0.13, 0.13, 0.2}, within(1e-12));
        assertThat(values(DelayCohorts.remaining(atIssue, 0.8, 58, 60, 1)))
                .containsExactly(new double[] {0.425, 0.1625, 0.1625, 0.25}, within(1e-12));
    }

    /** Starts at 77, 78 and 79 pay for 3, 2 and 1 years, whose squares are 9, 4 and 1. */
    @Test
    void weightsFollowTheSquareOfEachStartsValue() {
        Policy.Builder aged77 = LIFETIME.build().toBuilder().age(77);

        assertThat(weights(aged77.taxQualified(false), basis()))
                .containsExactly(new double[] {0.8 * 9 / 14, 0.8 * 4 / 14, 0.8 / 14, 0.2}, within(1e-12));
        assertThat(weights(aged77, basis().cohortStep(2)))
                .containsExactly(new double[] {0.8 * 9 / 14, 0.8 * 5 / 14, 0.2}, within(1e-12));
        // Half of what is later moves to the age of required distributions.
        assertThat(weights(aged77.taxQualified(true), basis().rmdAge(77)))
                .containsExactly(new double[] {0.95 * 11.5 / 14, 0.95 * 2 / 14, 0.95 * 0.5 / 14, 0.05}, within(1e-12));
    }
}
