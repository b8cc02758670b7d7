package dev.rbc.horbc.formula;

import static dev.rbc.horbc.formula.Cases.assertDollars;
import static dev.rbc.horbc.formula.Cases.assertRefused;
import static dev.rbc.horbc.formula.Cases.c2;
import static dev.rbc.horbc.formula.Cases.care;
import static dev.rbc.horbc.formula.Cases.carrier;
import static dev.rbc.horbc.formula.Cases.credit;
import static dev.rbc.horbc.formula.Cases.dental;
import static dev.rbc.horbc.formula.Cases.line;
import static dev.rbc.horbc.formula.Cases.medical;
import static dev.rbc.horbc.formula.Cases.quota;
import static dev.rbc.horbc.formula.Cases.stopLoss;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.HospitalBenefits;
import dev.rbc.horbc.coverage.ManagedCare;
import dev.rbc.horbc.coverage.Medical;
import dev.rbc.horbc.coverage.Medical.Market;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** I.A. */
class MedicalTest {
    @ParameterizedTest
    @CsvSource({
        "10000000, 749999, 2499998", // 2 x 749,999 + 1,000,000
        "10000000, 750001, 2500000", // C stops at 1,500,000
        "2999990, 100000, 500000", // 200,000 + 299,999 is below the minimum
        "3000010, 100000, 500001",
        "0, 0, 500000"
    })
    void chargesAFlatAmountAndClaimsWithAMinimum(double claims, double retention, double expected) {
        assertDollars(c2(medical(claims).maxRetainedPerLife(retention)), expected);
    }

    @Test
    void indexesTheFlatAmountsAndTheMinimumOnly() {
        HealthFormula formula =
                HealthFormula.of(Cases.FACTORS.toBuilder().index(2).build());
        assertDollars(
                formula.worksheet(carrier(medical(10e6).maxRetainedPerLife(1e6)).build())
                        .c2(),
                3e6 + 1e6);
        assertDollars(
                formula.worksheet(carrier(medical(0).maxRetainedPerLife(0)).build())
                        .c2(),
                1e6);
        assertDollars(formula.worksheet(carrier(dental(1e6)).build()).c2(), 250_000 + 78_000);
        assertDollars(
                formula.worksheet(carrier(stopLoss(0).maxRetainedPerLife(1e6)).build())
                        .c2(),
                1.5e6);
    }

    @Test
    void holdsOneFlatAmountOnTheLargestRetention() {
        assertDollars(c2(medical(10e6), medical(20e6).maxRetainedPerLife(600_000)), 1.2e6 + 3e6);
    }

    @Test
    void weightsManagedCareCreditsByPayments() {
        // (10 x 15% + 20 x 25% + 30 x 40% + 15 x 50%)/100 = 26%, off the 1,000,000 on claims alone.
        assertCredit(
                care().feeSchedule(10)
                        .withhold(20)
                        .priorYearWithholdsPaid(20)
                        .capitation(30)
                        .salaries(15)
                        .other(25),
                0.26);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "10, 0.0556", "44, 0.24464", "46, 0.25"}) // 5.56 x 10% x paid/100, up to 25%
    void creditsWithholdsByWhatWasPaidOut(double paid, double expected) {
        assertCredit(care().withhold(100).priorYearWithholdsPaid(paid), expected);
    }

    @ParameterizedTest
    @CsvSource({"4.99, 0, 0.4", "5, 0, 0.38", "0, 0.05, 0.4", "0, 0.0501, 0"})
    void limitsTheCapitationCredit(double passedOn, double adjustment, double expected) {
        assertCredit(care().capitation(100).capitationPassedOn(passedOn).capitationAdjustment(adjustment), expected);
    }

    @Test
    void saysWhyCapitationEarnsNothing() {
        ManagedCare care = care().capitation(100).capitationAdjustment(0.1).build();
        WorksheetLine line = line("I.A.2", carrier(medical(1e6).managedCare(care)));
        assertThat(line.isDenied()).isTrue();
        assertThat(line.note()).isEqualTo("retroactive adjustments can exceed 5.00%");
    }

    @Test
    void takesTheLargestDeviationOffAggregateCost() {
        assertCredit(care().aggregateCost(100).aggregateCostDeviation(20), 0.4);
        assertCredit(care().salaries(50).aggregateCost(50).aggregateCostDeviation(80), 0.25);
    }

    @Test
    void chargesHighGroupDeductiblesAsStopLoss() {
        assertDollars(c2(medical(10e6).deductible(2500)), 2e6);
        assertDollars(c2(medical(10e6).deductible(2501).earnedPremium(20e6)), 20e6 * 0.167);
    }

    @Test
    void keepsABlocksTermsWhenItBecomesStopLoss() {
        Medical.Builder block = medical(1)
                .name("Catastrophic")
                .deductible(5000)
                .earnedPremium(100e6)
                .hospitalBenefits(HospitalBenefits.EXCLUDED)
                .managedCare(care().salaries(1).build())
                .rateApproval(Coverage.RateApproval.WITHOUT_TREND)
                .premiumGuaranteeMonths(24)
                .addReinsurance(quota(0.2).build())
                .experienceCredit(credit(1000).build());
        assertDollars(c2(block), 11.1e6 * 0.5 * 1.5 * 1.25 * 0.8 - 1000);
        assertThat(line("I.B.1", carrier(block)).subject()).isEqualTo("Catastrophic");
    }

    @Test
    void chargesHighIndividualDeductiblesAsStopLossAboveFifteenPercent() {
        Medical.Builder low =
                medical(60e6).market(Market.INDIVIDUAL).deductible(2500).earnedPremium(85e6);
        Medical.Builder high = medical(10e6).market(Market.INDIVIDUAL).deductible(5000);
        Medical.Builder group = medical(0).earnedPremium(1e9);
        assertDollars(c2(low, high.earnedPremium(15e6), group), 1e6 + 7e6);
        assertDollars(c2(low, high.earnedPremium(15.1e6), group), 1e6 + 6e6 + 15.1e6 * 0.167);
    }

    @Test
    void asksForPremiumOnlyWhereADeductibleNeedsIt() {
        String fault = "coverages[0] needs its earned premium, because medical has a high deductible";
        Medical.Builder individual = medical(10e6).market(Market.INDIVIDUAL);
        assertDollars(c2(individual), 2e6);
        assertRefused(() -> c2(medical(1).deductible(2501)), fault);
        assertRefused(
                () -> c2(
                        individual,
                        medical(1).market(Market.INDIVIDUAL).deductible(2501).earnedPremium(1)),
                fault);
    }

    private static void assertCredit(ManagedCare.Builder care, double credit) {
        assertDollars(c2(medical(10e6).managedCare(care.build())), 1e6 + 1e6 * (1 - credit));
    }
}
