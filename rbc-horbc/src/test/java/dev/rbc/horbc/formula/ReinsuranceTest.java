package dev.rbc.horbc.formula;

import static dev.rbc.horbc.formula.Cases.assertDollars;
import static dev.rbc.horbc.formula.Cases.assertRefused;
import static dev.rbc.horbc.formula.Cases.c2;
import static dev.rbc.horbc.formula.Cases.care;
import static dev.rbc.horbc.formula.Cases.carrier;
import static dev.rbc.horbc.formula.Cases.dental;
import static dev.rbc.horbc.formula.Cases.disability;
import static dev.rbc.horbc.formula.Cases.line;
import static dev.rbc.horbc.formula.Cases.medical;
import static dev.rbc.horbc.formula.Cases.quota;
import static dev.rbc.horbc.formula.Cases.sound;
import static dev.rbc.horbc.formula.Cases.stopLoss;
import static dev.rbc.horbc.formula.Cases.worksheet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rbc.horbc.coverage.ApprovedReinsurance;
import dev.rbc.horbc.coverage.AssumedReinsurance;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.Coverage.RateApproval;
import dev.rbc.horbc.coverage.ExcessOfLoss;
import dev.rbc.horbc.coverage.ExtendedElimination;
import dev.rbc.horbc.coverage.HospitalBenefits;
import dev.rbc.horbc.coverage.Medical;
import dev.rbc.horbc.coverage.MedicalStopLoss;
import dev.rbc.horbc.coverage.QuotaShare;
import dev.rbc.horbc.coverage.Reinsurance;
import dev.rbc.horbc.coverage.Reinsurance.Shortcoming;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** I.F and I.J. */
class ReinsuranceTest {
    @Test
    void cedesAShareOfTheAdjustedPercentageChargeOnly() {
        Medical.Builder block = medical(10e6)
                .managedCare(care().capitation(1).build())
                .rateApproval(RateApproval.WITHOUT_TREND)
                .addReinsurance(quota(0.3).build())
                .addReinsurance(quota(0.1).build());
        assertDollars(c2(block), 1.5e6 + 900_000 * 0.6);
    }

    @Test
    void takesTheShareFromAmountsOfInsurance() {
        QuotaShare treaty =
                sound(QuotaShare.builder().reinsuredAmount(20).directAmount(80)).build();
        assertDollars(c2(disability(1e6, 1).addReinsurance(treaty)), 187_500);
    }

    @Test
    void neverCedesBelowAMinimum() {
        assertDollars(
                c2(medical(10e6)
                        .maxRetainedPerLife(100_000)
                        .addReinsurance(quota(0.9).build())),
                500_000);
    }

    @Test
    void creditsExcessOfLossAtTheStopLossFactorsWithTheDirectAdjustments() {
        ExcessOfLoss dollars = sound(ExcessOfLoss.builder().premium(100_000).attachmentPoint(250_000))
                .build();
        MedicalStopLoss.Builder adjusted =
                stopLoss(1e6).managedCare(care().capitation(1).build()).premiumGuaranteeMonths(24);
        assertDollars(c2(adjusted.addReinsurance(dollars)), (167_000 - 27_800) * 0.6 * 1.25);
        assertDollars(
                c2(stopLoss(1e6).hospitalBenefits(HospitalBenefits.EXCLUDED).addReinsurance(dollars)),
                111_000 - 18_500);
        assertDollars(
                c2(AlternativeFundingTest.aggregate()
                        .hospitalBenefits(HospitalBenefits.EXCLUDED)
                        .addReinsurance(dollars)),
                185_000 - 18_500);
        assertDollars(c2(dental(1e6).addReinsurance(excess())), 203_000 - 11_100);
    }

    @Test
    void asksForTheAttachmentThatTheTableNeeds() {
        ExcessOfLoss dollars =
                sound(ExcessOfLoss.builder().premium(1).attachmentPoint(1)).build();
        assertRefused(
                () -> c2(stopLoss(1).addReinsurance(excess()), dental(1).addReinsurance(dollars)),
                "coverages[0].reinsurance[0].attachmentMultiple does not suit medical stop loss: give the attachment point",
                "coverages[1].reinsurance[0].attachmentPoint suits only medical stop loss: give the attachment multiple");
    }

    @ParameterizedTest
    @CsvSource({"35, 1375000", "36, 1031250", "59, 1031250", "60, 0"})
    void creditsExtendedEliminationByTheBenefitPeriodThatIsLeft(int months, double credit) {
        // 13.75% of the reinsured 10,000,000, and three quarters of that once 24 months or fewer of the 60 are left.
        ExtendedElimination.Builder timed =
                sound(ExtendedElimination.builder().premium(10e6).eliminationPeriodMonths(months));
        ExtendedElimination.Builder limited = sound(ExtendedElimination.builder()
                .premium(10e6)
                .dollarLimit(2000.0 * months)
                .averageMonthlyIndemnity(2000));
        assertDollars(c2(disability(100e6, 100_000).addReinsurance(timed.build())), 13.75e6 - credit);
        assertDollars(
                c2(disability(100e6, 100_000)
                        .renewal(Coverage.Renewal.NON_CANCELABLE)
                        .addReinsurance(limited.build())),
                1.1 * (13.75e6 - credit));
    }

    @Test
    void refusesMoreReinsuredPremiumThanWasEarned() {
        assertDollars(c2(disability(100, 1).addReinsurance(extended())), 0);
        assertRefused(
                () -> c2(disability(99, 1).addReinsurance(extended())),
                "coverages[0].reinsurance[0].premium must be at most the block's earned premium (99), but was 100");
    }

    @Test
    void creditsAnApprovedAmountUpToTheCharge() {
        assertDollars(
                c2(dental(1e6).rateApproval(RateApproval.WITHOUT_TREND).addReinsurance(approved(8000))), 1.5 * 195_000);
        Carrier.Builder excessive =
                carrier(dental(1e6).addReinsurance(quota(0.5).build()).addReinsurance(approved(40_000)));
        assertDollars(worksheet(excessive).c2(), 125_000);
        assertThat(line("I.F.2", excessive).note()).isEqualTo("a credit of 40,000 is limited to the block's charge");
    }

    @Test
    void deniesTreatiesThatDoNotSuitTheCoverage() {
        assertDenied("I.F.2", medical(10e6), excess(), "no credit on medical");
        assertDenied("I.F.2", medical(10e6), approved(1000), "no credit on medical");
        assertDenied("I.F.2", disability(1e6, 1), excess(), "indemnity products");
        assertDenied("I.F.2", dental(1e6), extended(), "only to direct disability income");
        assertDenied("I.F.2", disability(1e6, 1).maxBenefitPeriodMonths(12), extended(), "benefits end before");
    }

    @ParameterizedTest
    @CsvSource({
        "NOT_NAIC_REINSURANCE, NAIC definition",
        "UNAPPROVED_LOSS_LIMITS, losses are limited",
        "NOT_RENEWABLE, not renewable",
        "NOT_ADMITTED, not admitted"
    })
    void deniesTreatiesThatDoNotQualify(Shortcoming shortcoming, String reason) {
        assertDenied(
                "I.F.3",
                medical(10e6),
                quota(0.5).shortcomings(Set.of(shortcoming)).build(),
                reason);
    }

    @ParameterizedTest
    @CsvSource({
        // Twice the control level is 20,000,000, and the full credit 500,000.
        "20000001, 0, 500000",
        "20000000, 0, 0",
        "20000000, 1, 500000",
        "19900000, 100000, 500000",
        "19900000, 99999, 99999",
        "10000000, 500001, 500000",
        "10000000, 499999, 499999",
        "10000000, 0, 0"
    })
    void needsAStrongReinsurerOrALetterOfCredit(double capital, double letter, double credit) {
        QuotaShare treaty =
                quota(0.5).reinsurerCapital(capital).letterOfCredit(letter).build();
        assertDollars(c2(medical(10e6).addReinsurance(treaty)), 2e6 - credit);
    }

    @Test
    void saysThatAReinsurerIsTooWeak() {
        assertDenied("I.F.3", medical(10e6), quota(0.5).reinsurerCapital(20e6).build(), "not above 20,000,000");
    }

    @Test
    void chargesTheCedingCreditAndCountsItTowardsTheMinimum() {
        AssumedReinsurance.Builder medical =
                AssumedReinsurance.builder().category(Category.MEDICAL).cedingCredit(250_000);
        assertDollars(c2(medical.maxRetainedPerLife(100_000)), 500_000);
        assertDollars(c2(medical(10e6), medical.maxRetainedPerLife(600_000)), 1.2e6 + 1e6 + 250_000);
        AssumedReinsurance.Builder income = AssumedReinsurance.builder()
                .category(Category.DISABILITY_INCOME)
                .maxMonthlyBenefit(2000)
                .maxBenefitPeriodMonths(80);
        assertDollars(c2(disability(1e6, 1), income.cedingCredit(200_000)), 480_000);
        assertDollars(c2(disability(1e6, 1), income.cedingCredit(240_000)), 490_000);
    }

    @Test
    void takesEveryManagedCareCreditOffTheCreditForExcessOfLoss() {
        // (10 x 15% + 20 x 25% + 30 x 40% + 15 x 50%)/100 = 26%.
        var care = care().feeSchedule(10)
                .withhold(20)
                .priorYearWithholdsPaid(20)
                .capitation(30)
                .salaries(15)
                .other(25);
        ExcessOfLoss treaty = sound(ExcessOfLoss.builder().premium(100_000).attachmentPoint(250_000))
                .build();

        assertDollars(c2(stopLoss(1e6).managedCare(care.build()).addReinsurance(treaty)), (167_000 - 27_800) * 0.74);
    }

    private static void assertDenied(String section, Coverage.Builder<?> block, Reinsurance treaty, String reason) {
        double without = c2(block);
        WorksheetLine line = line(section, carrier(block.addReinsurance(treaty)));
        assertThat(line.isDenied()).isTrue();
        assertThat(line.note()).contains(reason);
        assertDollars(c2(block), without);
    }

    private static ExcessOfLoss excess() {
        return sound(ExcessOfLoss.builder().premium(100_000).attachmentMultiple(10))
                .build();
    }

    private static ExtendedElimination extended() {
        return sound(ExtendedElimination.builder().premium(100).eliminationPeriodMonths(12))
                .build();
    }

    private static ApprovedReinsurance approved(double credit) {
        return sound(ApprovedReinsurance.builder().credit(credit)).build();
    }
}
