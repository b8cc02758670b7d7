package dev.rbc.horbc.formula;

import static dev.rbc.horbc.formula.Cases.assertDollars;
import static dev.rbc.horbc.formula.Cases.c2;
import static dev.rbc.horbc.formula.Cases.carrier;
import static dev.rbc.horbc.formula.Cases.credit;
import static dev.rbc.horbc.formula.Cases.dental;
import static dev.rbc.horbc.formula.Cases.disability;
import static dev.rbc.horbc.formula.Cases.line;
import static dev.rbc.horbc.formula.Cases.medical;
import static dev.rbc.horbc.formula.Cases.worksheet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Coverage.RateApproval;
import dev.rbc.horbc.coverage.ExperienceCredit;
import dev.rbc.horbc.coverage.ExperienceCredit.Standing;
import dev.rbc.horbc.coverage.ExperienceCredit.Type;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** I.I. */
class ExperienceCreditTest {
    @ParameterizedTest
    @CsvSource({"1999999, 1", "2000001, 0"})
    void creditsAGeneralReserveDownToZero(double reserve, double expected) {
        assertDollars(
                worksheet(carrier(medical(10e6)).stabilizationReserve(reserve).otherC2(5))
                        .c2(),
                expected + 5);
    }

    @ParameterizedTest
    @EnumSource(Type.class)
    void limitsEachCreditToTheAttributedChargeLessPOfPremium(Type type) {
        // The case adds 800,000, of which 100,000 must stay.
        assertDollars(taken(credit(699_999).type(type)), 699_999);
        assertDollars(taken(credit(700_001).type(type)), 700_000);
    }

    @ParameterizedTest
    @CsvSource({
        "DIVIDEND, 100, 500000", // P = 600/100 x 0.5 = 3%
        "DIVIDEND, 10, 0", // 25.5% of premium is more than the charge
        "DIVIDEND, 2000, 737500", // 0.625%
        "SECURED_RETROSPECTIVE_PREMIUM, 2000, 737500",
        "UNSECURED_RETROSPECTIVE_PREMIUM, 501, 700000", // at least 1%
        "UNSECURED_RETROSPECTIVE_PREMIUM, 499, 699899.7996" // 999/499 x 0.5%
    })
    void keepsMoreOfPremiumForSmallPolicies(Type type, long lives, double expected) {
        assertDollars(taken(credit(1e9).type(type).livesPerPolicy(lives)), expected);
    }

    @Test
    void attributesAFlatAmountToTheBlockThatCausesIt() {
        // With and without: the only dental block adds 780,000 and a quarter of 125,000; P leaves 100,000 of that.
        assertDollars(
                c2(medical(10e6), dental(10e6).experienceCredit(credit(1e9).build())), 2e6 + 100_000);
        assertDollars(c2(dental(10e6).experienceCredit(credit(1e9).build())), 100_000);
    }

    @Test
    void attributesTheMarginalSizeBand() {
        // With the case, 6,250,000 + 2,500,000; without it, 6,250,000.
        assertDollars(
                c2(
                        disability(25e6, 25_000),
                        disability(25e6, 25_000).experienceCredit(credit(1e9).build())),
                6.25e6 + 100_000);
    }

    @Test
    void leavesTheMinimumStanding() {
        assertDollars(c2(medical(10e6).experienceCredit(credit(1e9).build())), 500_000);
    }

    @Test
    void explainsALimit() {
        WorksheetLine line = line(
                "I.I",
                carrier(
                        medical(10e6),
                        medical(8e6).experienceCredit(credit(900_000).build())));
        assertThat(line.note()).isEqualTo("900,000 is limited to the attributed 800,000 less 1.00% of premium");
        assertThat(line.isDenied()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "FEDERAL_RESERVE, NOT_AT_RISK, not wholly available",
        "SECURED_RETROSPECTIVE_PREMIUM, NOT_CERTIFIED, not certified",
        "UNSECURED_RETROSPECTIVE_PREMIUM, NOT_SELF_SUPPORTING, not self-supporting"
    })
    void saysWhyACreditIsDenied(Type type, Standing standing, String reason) {
        Carrier.Builder carrier = carrier(AlternativeFundingTest.aggregate()
                .experienceCredit(credit(1000).type(type).standing(standing).build()));
        assertThat(line("I.I", carrier).isDenied()).isTrue();
        assertThat(line("I.I", carrier).note()).contains(reason);
        assertDollars(worksheet(carrier).c2(), 278_000);
    }

    @Test
    void sendsPremiumsThatAreNotSelfSupportingToAggregateStopLoss() {
        ExperienceCredit retro = credit(1)
                .type(Type.SECURED_RETROSPECTIVE_PREMIUM)
                .standing(Standing.NOT_SELF_SUPPORTING)
                .build();
        assertThatThrownBy(() -> c2(medical(1).experienceCredit(retro)))
                .hasMessageStartingWith("coverages[0].experienceCredit.standing")
                .hasMessageEndingWith("aggregate stop loss");
    }

    @Test
    void stopsWhenInterrupted() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> taken(credit(1))).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void attributesOnlyTheLastLivesToASmallCase() {
        // Without the case, 6,250,000 + 1,500,000. It adds 1,000,000, of which P leaves 100,000.
        assertDollars(
                c2(
                        disability(40e6, 40_000),
                        disability(10e6, 10_000).experienceCredit(credit(1e9).build())),
                7.75e6 + 100_000);
    }

    @Test
    void attributesAFlatAmountWithItsMultiplier() {
        // The block causes all of 1.5 x (780,000 + 125,000), so only P is left.
        var block = dental(10e6).rateApproval(RateApproval.WITHOUT_TREND);

        assertDollars(c2(block.experienceCredit(credit(1e9).build())), 100_000);
    }

    private static double taken(ExperienceCredit.Builder credit) {
        return 2.8e6 - c2(medical(10e6), medical(8e6).experienceCredit(credit.build()));
    }
}
