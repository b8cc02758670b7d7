package dev.rbc.c3.policy;

import static dev.rbc.c3.capital.Cases.policy;
import static dev.rbc.c3.capital.Cases.product;
import static dev.rbc.c3.capital.Cases.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rbc.c3.mortality.Sex;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What is refused among the terms of today's contracts, and among a policy's own. */
class OwnTermsTest {
    private static final BenefitBase ROLLUP = BenefitBase.rollup(0.05);

    private static WithdrawalBenefit.Builder withdrawals() {
        return WithdrawalBenefit.builder().rate(0.05).base(ROLLUP);
    }

    private static OwnTerms everyTerm() {
        return OwnTerms.builder()
                .withdrawalStartAge(65)
                .withdrawalRate(0.04)
                .termYears(10)
                .fee(0.01)
                .rollupRate(0.06)
                .build();
    }

    @Test
    void aTermForABenefitThatTheProductLacksIsRefused() {
        refused(
                policy(product().build()).ownTerms(everyTerm())::build,
                "withdrawalStartAge must be left out, as product plain has no withdrawal benefit",
                "withdrawalRate",
                "termYears",
                "fee",
                "rollupRate");
    }

    @Test
    void aTermThatTwoBenefitsCouldTakeIsRefused() {
        var both = product()
                .accumulationBenefit(AccumulationBenefit.of(ROLLUP, 10))
                .withdrawalBenefit(withdrawals().termYears(20).build());
        refused(policy(both.build()).ownTerms(everyTerm())::build, "termYears", "fee", "rollupRate", "more than one");
    }

    @Test
    void ownTermsAreCheckedAloneAndAgainstThePolicy() {
        refused(
                OwnTerms.builder()
                        .withdrawalStartAge(-1)
                        .withdrawalRate(5)
                        .termYears(0)
                        .charges(2)
                        .fee(1.25)
                        .rollupRate(Double.NaN)
                        .maturityMonths(0)::build,
                "withdrawalStartAge",
                "withdrawalRate",
                "termYears",
                "charges",
                "fee",
                "rollupRate",
                "maturityMonths");
        var own = OwnTerms.builder().charges(0.005).maturityMonths(24);
        refused(
                policy(product().charges(0.02).revenue(0.01).build())
                        .durationMonths(24)
                        .secondLife(Sex.FEMALE, -1)
                        .ownTerms(own.build())::build,
                "charges must be at least the product's revenue",
                "maturityMonths must be after the valuation date",
                "secondAge");
    }

    @Test
    void aPolicyMustGiveWhatItsProductLeavesOpen() {
        var noTerm = AccumulationBenefit.builder().termByPolicy().build();
        refused(policy(product().accumulationBenefit(noTerm).build())::build, "termYears or a maturity date");

        var fromSixty = withdrawals().ratesFromAge(Map.of(60, 0.04)).build();
        var early = policy(product().withdrawalBenefit(fromSixty).build())
                .durationMonths(12)
                .monthsWithdrawn(12);
        refused(early::build, "withdrawalRate is required, as withdrawals started at age 59");
        assertThat(early.ownTerms(everyTerm()).build().terms().withdrawalBenefit())
                .map(WithdrawalBenefit::rate)
                .contains(0.04);
    }

    @Test
    void productTermsThatMakeNoSenseAreRefused() {
        refused(withdrawals().startAges(Map.of(65, 0.5, 70, 0.4))::build, "startAges", "sum to 90%");
        refused(withdrawals().ratesFromAge(Map.of(65, 5.0))::build, "ratesFromAge", "at age 65");
        refused(withdrawals().ratesFromAge(Map.of())::build, "rate is required");
        refused(withdrawals().termYears(10).outlivesMaturity(true).utilisation(90)::build, "outlives", "utilisation");
        refused(
                BenefitBase.builder()
                        .compounding(Compounding.SIMPLE)
                        .rollupYears(10)
                        .fee(1.25)::build,
                "compounding",
                "rollupYears",
                "fee");
        refused(product().lapseRates(List.of(0.02, 20.0)).cededShare(25)::build, "lapseRate[1]", "cededShare");
        refused(product().lapseRates(List.of())::build, "lapseRate");
    }
}
