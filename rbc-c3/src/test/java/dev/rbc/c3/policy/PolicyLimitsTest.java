package dev.rbc.c3.policy;

import static dev.rbc.c3.capital.Cases.policy;
import static dev.rbc.c3.capital.Cases.product;
import static dev.rbc.c3.capital.Cases.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.c3.projection.Book;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Both sides of each limit, and the terms that an object gives back. */
class PolicyLimitsTest {
    @Test
    void aRefusedLimitDoesNotCondemnWhatItBounds() {
        assertThatThrownBy(DynamicLapse.builder().upper(-1)::build)
                .hasMessageContaining("upper")
                .hasMessageNotContaining("lower");
        assertThatThrownBy(product().charges(-1)::build)
                .hasMessageContaining("charges")
                .hasMessageNotContaining("revenue");
    }

    @Test
    void amountsRunFromZeroToAThousandTrillion() {
        Policy.Builder policy = policy(product().build());
        assertThat(policy.accountValue("stocks", 0)
                        .base(Benefit.DEATH, 1e15)
                        .build()
                        .base(Benefit.DEATH))
                .isEqualTo(1e15);
        refused(policy.base(Benefit.DEATH, Math.nextUp(1e15))::build, "deathBenefitBase");
        refused(policy(product().build()).age(-1)::build, "age must be at least 0");
    }

    @Test
    void eachBenefitHasItsOwnBase() {
        Product product = product()
                .deathBenefit(DeathBenefit.of(BenefitBase.rollup(0.01)))
                .accumulationBenefit(AccumulationBenefit.of(BenefitBase.rollup(0.02), 5))
                .incomeBenefit(IncomeBenefit.builder()
                        .base(BenefitBase.rollup(0.03))
                        .annuityRate(AgeSchedule.of(0.05))
                        .annuityValue(AgeSchedule.of(10))
                        .electionRate(1)
                        .build())
                .withdrawalBenefit(WithdrawalBenefit.builder()
                        .base(BenefitBase.rollup(0.04))
                        .rate(0.05)
                        .build())
                .build();
        assertThat(Arrays.stream(Benefit.values())
                        .map(benefit -> product.base(benefit).orElseThrow().rate()))
                .containsExactly(0.01, 0.02, 0.03, 0.04);
    }

    @Test
    void listsComeBackWholeAndCannotBeChanged() {
        Product product = product().surrenderCharges(List.of(0.07, 0.06)).build();
        assertThat(product.surrenderCharges()).isUnmodifiable().containsExactly(0.07, 0.06);
        assertThat(Book.of(policy(product).build()).policies("plain"))
                .isUnmodifiable()
                .hasSize(1);
    }
}
