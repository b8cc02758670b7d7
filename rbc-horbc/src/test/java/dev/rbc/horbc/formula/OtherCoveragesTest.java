package dev.rbc.horbc.formula;

import static dev.rbc.horbc.formula.Cases.assertDollars;
import static dev.rbc.horbc.formula.Cases.assertRefused;
import static dev.rbc.horbc.formula.Cases.c2;
import static dev.rbc.horbc.formula.Cases.care;
import static dev.rbc.horbc.formula.Cases.carrier;
import static dev.rbc.horbc.formula.Cases.dental;
import static dev.rbc.horbc.formula.Cases.disability;
import static dev.rbc.horbc.formula.Cases.medical;
import static dev.rbc.horbc.formula.Cases.supplement;
import static dev.rbc.horbc.formula.Cases.worksheet;

import dev.rbc.horbc.coverage.AccidentOnly;
import dev.rbc.horbc.coverage.AccidentalDeath;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.ClaimReserves;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.CreditDisability;
import dev.rbc.horbc.coverage.HospitalIndemnity;
import dev.rbc.horbc.coverage.LongTermCare;
import dev.rbc.horbc.coverage.OtherHealth;
import dev.rbc.horbc.coverage.SpecifiedDisease;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** I.D, I.G and I.H. */
class OtherCoveragesTest {
    @Test
    void creditsManagedCareOnDentalClaimsButNotItsFlatAmount() {
        assertDollars(c2(dental(1e6)), 125_000 + 78_000);
        assertDollars(c2(dental(1e6).managedCare(care().capitation(1).build())), 125_000 + 46_800);
    }

    @ParameterizedTest
    @CsvSource({
        // 1,000 of claims a life: 85.5 then 68.4; 165 then 78; 120 then 78.
        "4999, 427414.5, 824835, 599880",
        "5000, 427500, 825000, 600000",
        "5001, 427568.4, 825078, 600078",
        "20000, 1453500, 1995000, 1770000"
    })
    void lowersTheFactorAfterFiveThousandLives(long lives, double supplement, double disease, double hospital) {
        double claims = 1000.0 * lives;
        assertDollars(c2(supplement(claims, lives)), supplement);
        assertDollars(c2(SpecifiedDisease.builder().incurredClaims(claims).lives(lives)), disease);
        assertDollars(c2(HospitalIndemnity.builder().incurredClaims(claims).lives(lives)), hospital);
    }

    @Test
    void spreadsClaimsAtTheOverallAveragePerLife() {
        assertDollars(c2(supplement(19e6, 5000), supplement(1e6, 15_000)), 1_453_500);
    }

    @ParameterizedTest
    @CsvSource({
        // Mapping note 13 prints 25.0, 13.8 and 11.5%, and 27.5, 15.1 and 12.7% when non-cancelable.
        "10000, 0.25, 0.275",
        "100000, 0.1375, 0.15125",
        "250000, 0.115, 0.1265"
    })
    void reproducesTheDisabilityTable(long lives, double renewable, double nonCancelable) {
        double premium = 1000.0 * lives;
        assertDollars(c2(disability(premium, lives)), renewable * premium);
        assertDollars(c2(disability(premium, lives).renewal(Coverage.Renewal.NON_CANCELABLE)), nonCancelable * premium);
    }

    @ParameterizedTest
    @CsvSource({"25000, 25, 6250000", "25001, 25, 6250100", "25000, 24, 4687500", "25001, 24, 4687575"})
    void chargesDisabilityBySizeAndBenefitPeriod(long lives, int months, double expected) {
        assertDollars(c2(disability(1000.0 * lives, lives).maxBenefitPeriodMonths(months)), expected);
    }

    @Test
    void combinesBenefitPeriodsOnlyByElection() {
        Carrier.Builder both =
                carrier(disability(25e6, 25_000), disability(25e6, 25_000).maxBenefitPeriodMonths(24));
        assertDollars(worksheet(both).c2(), 6.25e6 * 1.75);
        assertDollars(
                worksheet(both.combinedBenefitPeriods(Set.of(Category.LONG_TERM_CARE)))
                        .c2(),
                6.25e6 * 1.75);
        assertDollars(
                worksheet(both.combinedBenefitPeriods(Set.of(Category.DISABILITY_INCOME)))
                        .c2(),
                6.25e6 + 2.5e6);
    }

    @ParameterizedTest
    @CsvSource({
        "1000000, 99, 297000",
        "1000000, 100, 300000",
        "1000000, 101, 300000",
        "1199996, 100, 300000",
        "1200004, 100, 300001"
    })
    void holdsThreeTimesTheLargestBenefit(double premium, int months, double expected) {
        assertDollars(c2(disability(premium, 10).maxMonthlyBenefit(1000).maxBenefitPeriodMonths(months)), expected);
    }

    @Test
    void takesTheLargestBenefitAndTheLongestPeriodFromAnyBlock() {
        assertDollars(
                c2(
                        disability(0, 1).maxMonthlyBenefit(2000).maxBenefitPeriodMonths(12),
                        disability(0, 1).maxMonthlyBenefit(1000)),
                3 * 2000 * 60);
    }

    @Test
    void keepsLongTermCareApartFromDisability() {
        LongTermCare.Builder care = LongTermCare.builder()
                .earnedPremium(25e6)
                .lives(25_000)
                .maxBenefitPeriodMonths(50)
                .maxMonthlyBenefit(1000);
        assertDollars(c2(care, disability(25e6, 25_000)), 2 * 6.25e6);
        assertDollars(c2(care.earnedPremium(0), disability(25e6, 25_000)), 150_000 + 6.25e6);
    }

    @Test
    void sendsLongEliminationPeriodsToStopLoss() {
        assertDollars(c2(disability(100, 1).eliminationPeriodMonths(23)), 25);
        assertRefused(
                () -> c2(disability(100, 1).eliminationPeriodMonths(24)),
                "coverages[0].eliminationPeriodMonths must be below 24 (I.B.2 charges longer periods as other stop loss), but was 24");
    }

    @ParameterizedTest
    @CsvSource({
        "6000000, 0, 99999, 635997", // 299,997 + 336,000
        "6000000, 0, 100001, 636000",
        "5999000, 0, 0, 335944",
        "6001000, 0, 0, 336011",
        "10000000, 3000000, 0, 347000" // 336,000 + 1.1% of 1,000,000
    })
    void chargesAccidentalDeath(double premium, double federal, double retention, double expected) {
        assertDollars(
                c2(AccidentalDeath.builder()
                        .earnedPremium(premium)
                        .federalPremium(federal)
                        .maxRetainedPerLife(retention)),
                expected);
    }

    @ParameterizedTest
    @CsvSource({
        "499000, 126000",
        "500000, 126000",
        "501000, 125995", // 0.5% of the 1,000 excess
        "9699000, 80005", // the factor reaches 0.8 RV at an excess of 9.2 times premium
        "9701000, 80000"
    })
    void creditsTheExcessUnearnedReserveOfCreditDisability(double reserve, double expected) {
        assertDollars(c2(CreditDisability.builder().earnedPremium(1e6).unearnedPremiumReserve(reserve)), expected);
    }

    @Test
    void chargesAccidentOnlyAndOtherCoverages() {
        assertDollars(c2(AccidentOnly.builder().earnedPremium(1e6)), 50_000);
        assertDollars(c2(OtherHealth.builder().incurredClaims(1e6).trend(OtherHealth.Trend.INFLATIONARY)), 150_000);
        assertDollars(c2(OtherHealth.builder().incurredClaims(1e6).trend(OtherHealth.Trend.NON_INFLATIONARY)), 125_000);
    }

    @Test
    void discountsAllMinimumsButTheHighest() {
        AccidentalDeath.Builder death =
                AccidentalDeath.builder().earnedPremium(0).maxRetainedPerLife(1e6);
        Worksheet sheet = worksheet(carrier(dental(1e6), death, medical(10e6)));
        assertDollars(sheet.c2(), 2e6 + 78_000 + 0.25 * (125_000 + 300_000));
        assertDollars(sheet.c2ByCategory().get(Category.DENTAL), 78_000 + 31_250);
        assertDollars(c2(dental(0), death), 300_000 + 31_250);
    }

    @Test
    void discountsOnlyWhatAFloorAdds() {
        // The floor of 180,000 adds 80,000 to a charge of 100,000, and nothing to one of 250,000.
        assertDollars(c2(medical(10e6), disability(400_000, 10).maxMonthlyBenefit(1000)), 2e6 + 100_000 + 20_000);
        assertDollars(c2(medical(10e6), disability(1e6, 10).maxMonthlyBenefit(1000)), 2e6 + 250_000);
    }

    @ParameterizedTest
    @CsvSource({"299, 299000", "300, 300000", "301, 300400", "3000, 1380000"}) // 1,000 a life, then 400
    void chargesClaimReservesByDisabledLives(long lives, double expected) {
        ClaimReserves reserves = ClaimReserves.builder()
                .amount(10_000.0 * lives)
                .disabledLives(lives)
                .build();
        assertDollars(worksheet(carrier().claimReserves(reserves)).c2(), expected);
    }
}
