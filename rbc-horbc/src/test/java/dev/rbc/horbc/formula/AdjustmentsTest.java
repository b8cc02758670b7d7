package dev.rbc.horbc.formula;

import static dev.rbc.horbc.formula.Cases.assertDollars;
import static dev.rbc.horbc.formula.Cases.c2;
import static dev.rbc.horbc.formula.Cases.carrier;
import static dev.rbc.horbc.formula.Cases.dental;
import static dev.rbc.horbc.formula.Cases.disability;
import static dev.rbc.horbc.formula.Cases.line;
import static dev.rbc.horbc.formula.Cases.medical;
import static dev.rbc.horbc.formula.Cases.stopLoss;
import static dev.rbc.horbc.formula.Cases.supplement;
import static dev.rbc.horbc.formula.Cases.worksheet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rbc.horbc.coverage.AccidentOnly;
import dev.rbc.horbc.coverage.AccidentalDeath;
import dev.rbc.horbc.coverage.Assessment;
import dev.rbc.horbc.coverage.AssumedReinsurance;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.ClaimReserves;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.Coverage.RateApproval;
import dev.rbc.horbc.coverage.Coverage.Renewal;
import dev.rbc.horbc.coverage.CreditDisability;
import dev.rbc.horbc.coverage.HospitalIndemnity;
import dev.rbc.horbc.coverage.LongTermCare;
import dev.rbc.horbc.coverage.Medical;
import dev.rbc.horbc.coverage.OtherHealth;
import dev.rbc.horbc.coverage.ServiceContract;
import dev.rbc.horbc.coverage.SpecifiedDisease;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** I.C and I.E. */
class AdjustmentsTest {
    @Test
    void chargesTheRangeOfAssessmentsOrTheCommissionersFactor() {
        Assessment known = Assessment.builder()
                .premiumEquivalents(1e6)
                .rates(List.of(0.02, 0.035, 0.01))
                .build();
        Assessment recent = Assessment.builder()
                .premiumEquivalents(2e6)
                .commissionerFactor(0.004)
                .build();
        assertDollars(worksheet(carrier().assessments(List.of(known, recent))).c2(), 25_000 + 8000);
    }

    @Test
    void raisesAllOfHealthC2WithoutAnOpinion() {
        // Appendix H, item 234. Life C-2 is not raised.
        Worksheet sheet = worksheet(carrier(medical(10e6).rateApproval(RateApproval.WITHOUT_TREND))
                .claimReserves(
                        ClaimReserves.builder().amount(1e6).disabledLives(10).build())
                .stabilizationReserve(600_000)
                .otherC2(7)
                .actuarialOpinion(Carrier.Opinion.NOT_FILED));
        assertDollars(sheet.c2(), 1.2 * (3e6 + 100_000 - 600_000) + 7);
        assertDollars(sheet.c2ByCategory().get(Category.MEDICAL), 3.6e6);
    }

    @ParameterizedTest
    @CsvSource({"NONE, 2000000", "WITH_TREND, 2500000", "WITHOUT_TREND, 3000000"})
    void raisesTheWholeChargeForRateApproval(RateApproval approval, double expected) {
        assertDollars(c2(medical(10e6).rateApproval(approval)), expected);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 1",
        "6, 1",
        "15, 1",
        "16, 1.25",
        "27, 1.25",
        "28, 1.67",
        "36, 1.67",
        "37, 2.09",
        "48, 2.09",
        "49, 2.51"
    })
    void raisesTheChargeForPremiumGuarantees(int months, double multiplier) {
        assertDollars(c2(medical(10e6).premiumGuaranteeMonths(months)), 2e6 * multiplier);
    }

    @Test
    void compoundsTheMultipliersAndRaisesTheMinimumToo() {
        Medical.Builder small = medical(0).maxRetainedPerLife(0);
        assertDollars(c2(small.rateApproval(RateApproval.WITHOUT_TREND).premiumGuaranteeMonths(24)), 500_000 * 1.875);
    }

    @Test
    void raisesAFlatAmountByTheAverageMultiplierOfItsBlocks() {
        assertDollars(
                c2(medical(10e6).rateApproval(RateApproval.WITHOUT_TREND), medical(20e6)),
                1e6 * (1.5 + 2) / 3 + 1.5e6 + 2e6);
    }

    @Test
    void appliesEachMultiplierOnlyWhereTheTextDoes() {
        assertReach(medical(10e6), 1.5, 1.25, 1);
        assertReach(stopLoss(1e6), 1.5, 1.25, 1);
        assertReach(AlternativeFundingTest.aggregate(), 1.5, 1.25, 1);
        assertReach(AlternativeFundingTest.other(), 1.5, 1.25, 1.1);
        assertReach(ServiceContract.builder().premiumEquivalents(1e6), 1.5, 1, 1.1);
        assertReach(dental(1e6), 1.5, 1.25, 1.1);
        assertReach(supplement(1e6, 1), 1, 1.25, 1.1);
        assertReach(disability(1e6, 1), 1, 1, 1.1);
        assertReach(
                LongTermCare.builder()
                        .earnedPremium(1e6)
                        .lives(1)
                        .maxBenefitPeriodMonths(36)
                        .maxMonthlyBenefit(1),
                1,
                1,
                1.1);
        assertReach(AccidentalDeath.builder().earnedPremium(1e6).maxRetainedPerLife(1000), 1, 1, 1.1);
        assertReach(AccidentOnly.builder().earnedPremium(1e6), 1, 1, 1.1);
        assertReach(CreditDisability.builder().earnedPremium(1e6), 1, 1, 1.1);
        assertReach(SpecifiedDisease.builder().incurredClaims(1e6).lives(1), 1, 1, 1.1);
        assertReach(HospitalIndemnity.builder().incurredClaims(1e6).lives(1), 1, 1, 1.1);
        assertReach(OtherHealth.builder().incurredClaims(1e6).trend(OtherHealth.Trend.INFLATIONARY), 1.5, 1.25, 1.1);
        assertReach(OtherHealth.builder().incurredClaims(1e6).trend(OtherHealth.Trend.NON_INFLATIONARY), 1, 1, 1.1);
        assertReach(AssumedReinsurance.builder().category(Category.DENTAL).cedingCredit(1e6), 1, 1, 1);
    }

    @Test
    void saysWhenAMultiplierDoesNotApply() {
        WorksheetLine line = line("I.E.1", carrier(disability(1e6, 1).rateApproval(RateApproval.WITH_TREND)));
        assertThat(line.isDenied()).isTrue();
        assertThat(line)
                .hasToString(
                        "C2 I.E.1 Disability income, Rate approval: 250,000.00 x 0.000000 = 0.00 (does not apply to disability income)");
    }

    @Test
    void chargesPerformanceGuarantees() {
        assertDollars(worksheet(carrier().performanceGuarantees(1e6)).c2(), 300_000);
    }

    private static void assertReach(
            Coverage.Builder<?> builder, double approval, double guarantee, double nonCancelable) {
        Coverage block = builder.build();
        double plain = c2(builder);
        assertDollars(c2(block.toBuilder().rateApproval(RateApproval.WITHOUT_TREND)), approval * plain);
        assertDollars(c2(block.toBuilder().premiumGuaranteeMonths(24)), guarantee * plain);
        assertDollars(c2(block.toBuilder().renewal(Renewal.NON_CANCELABLE)), nonCancelable * plain);
    }
}
