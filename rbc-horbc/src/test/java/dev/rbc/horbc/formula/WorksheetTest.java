package dev.rbc.horbc.formula;

import static dev.rbc.horbc.formula.Cases.assertDollars;
import static dev.rbc.horbc.formula.Cases.c2;
import static dev.rbc.horbc.formula.Cases.care;
import static dev.rbc.horbc.formula.Cases.carrier;
import static dev.rbc.horbc.formula.Cases.credit;
import static dev.rbc.horbc.formula.Cases.dental;
import static dev.rbc.horbc.formula.Cases.disability;
import static dev.rbc.horbc.formula.Cases.line;
import static dev.rbc.horbc.formula.Cases.medical;
import static dev.rbc.horbc.formula.Cases.quota;
import static dev.rbc.horbc.formula.Cases.stopLoss;
import static dev.rbc.horbc.formula.Cases.supplement;
import static dev.rbc.horbc.formula.Cases.worksheet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rbc.horbc.coverage.Affiliate;
import dev.rbc.horbc.coverage.AssumedReinsurance;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.CreditDisability;
import dev.rbc.horbc.coverage.GuaranteeFund;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The lines that an auditor reads: which appear, and what they say. Each is worked by hand. */
class WorksheetTest {
    private static final String NO_GROWTH =
            "C4 II.A Company, Growth: 0.00 x 0.000000 = 0.00 (not worked: last year's C-2 is not given)";

    private static void assertLines(Carrier.Builder carrier, String... expected) {
        assertThat(worksheet(carrier).toString().lines()).containsExactly(expected);
    }

    @Test
    void showsNoLineForWhatIsNotThere() {
        assertLines(carrier(), NO_GROWTH);
        assertLines(
                carrier(supplement(1000, 5000)).actuarialOpinion(Carrier.Opinion.NOT_FILED),
                "C2 I.D.2 Medicare supplement, Claims, first 5,000 lives: 1,000.00 x 0.085500 = 85.50 (5,000 lives in all)",
                "C2 I.C.2 Medicare supplement, No actuarial opinion: 85.50 x 0.200000 = 17.10",
                NO_GROWTH);
        GuaranteeFund fund = GuaranteeFund.builder()
                .healthPremium(100)
                .commissionerFactor(0.01)
                .build();
        assertThat(line("II.B", carrier().guaranteeFunds(List.of(fund))).amount())
                .isEqualTo(1);
    }

    @Test
    void showsEachStepInOrder() {
        var plan = medical(10e6)
                .name("Plan")
                .managedCare(care().capitation(3).other(1).build());
        assertLines(
                carrier(plan, dental(0).rateApproval(Coverage.RateApproval.WITH_TREND), stopLoss(0))
                        .c1(7),
                "C2 I.A.1 Plan, Claims: 10,000,000.00 x 0.100000 = 1,000,000.00",
                "C2 I.A.2 Plan, Managed care: capitation: 1,000,000.00 x -0.300000 = -300,000.00 (40.00% on 3 of 4 paid)",
                "C2 I.D.1 Dental, Claims: 0.00 x 0.078000 = 0.00",
                "C2 I.E.1 Dental, Rate approval: 0.00 x 0.250000 = 0.00",
                "C2 I.B.1 Medical stop loss, Stop-loss premium: 0.00 x 0.167000 = 0.00 (attachment point or deductible of 50,000)",
                "C2 I.A.1 Medical, Flat amount: 1,000,000.00 x 1.000000 = 1,000,000.00",
                "C2 I.D.1 Dental, Flat amount: 125,000.00 x 1.000000 = 125,000.00",
                "C2 I.E Dental, Premium limits on the flat amount: 125,000.00 x 0.250000 = 31,250.00",
                "C2 I.A.1 Medical, Minimum: 0.00 x 1.000000 = 0.00 (at least 500,000, which is met)",
                "C2 I.B.5 Medical stop loss, Minimum: 0.00 x 1.000000 = 0.00 (the medical minimum covers stop loss too)",
                "C2 I.G Dental, Size scale on a lesser minimum: 156,250.00 x -0.750000 = -117,187.50",
                NO_GROWTH,
                "C1 Life Company, From the life formula: 7.00 x 1.000000 = 7.00");
    }

    @Test
    void givesALinesParts() {
        WorksheetLine line =
                line("I.F.1", carrier(dental(1e6).addReinsurance(quota(0.5).build())));

        assertThat(line.category()).contains(Category.DENTAL);
        assertThat(line.description()).isEqualTo("Quota share");
        assertDollars(line.base(), 78_000);
        assertThat(line.factor()).isEqualTo(-0.5);
    }

    @Test
    void neverShowsANegativeZero() {
        assertThat(line("I.F.1", carrier(dental(0).addReinsurance(quota(0.5).build())))
                        .toString())
                .endsWith("0.00 x -0.500000 = 0.00");
        assertThat(line("I.F.1", carrier(dental(0).addReinsurance(quota(0).build())))
                        .toString())
                .endsWith("0.00 x 0.000000 = 0.00");
    }

    // The larger retention sets one floor of 600,000, so there is no lesser minimum to discount.
    @Test
    void showsTheStopLossMinimumOnce() {
        var specific = stopLoss(0).maxRetainedPerLife(100_000);
        var other = AlternativeFundingTest.other().maxRetainedPerLife(300_000);

        assertThat(line("I.B.5", carrier(specific, other)))
                .hasToString(
                        "C2 I.B.5 Medical stop loss, Minimum: 489,000.00 x 1.000000 = 489,000.00 (at least 600,000)");
        assertDollars(c2(specific, other), 600_000);
    }

    @Test
    void showsOnlyTheRisksThatAnAffiliateHas() {
        Carrier owned = carrier().name("Owned").c3(10).build();
        assertLines(
                carrier()
                        .affiliates(List.of(
                                Affiliate.subsidiary(owned, 0.5),
                                Affiliate.guarantor(owned, Affiliate.Guarantee.APPROVED))),
                NO_GROWTH,
                "C2 III.B Owned, Subsidiary: 0.00 x 0.500000 = 0.00",
                "C3 III.B Owned, Subsidiary: 10.00 x 0.500000 = 5.00",
                "C2 III.A Owned, Consolidated guarantor: 0.00 x 1.000000 = 0.00",
                "C3 III.A Owned, Consolidated guarantor: 10.00 x 1.000000 = 10.00");
    }

    @Test
    void namesTheBaseOfAggregateStopLoss() {
        var small = AlternativeFundingTest.aggregate().employees(10);

        assertThat(line("I.B.3", carrier(small)).description()).isEqualTo("Premium");
        assertThat(line("I.B.3", carrier(small.premiumEquivalents(2e6))).description())
                .isEqualTo("Premium equivalents");
    }

    // 1,000,000 of disability premium is charged 250,000.
    @Test
    void callsACreditLimitedOnlyWhenItIs() {
        assertThat(line("I.I", carrier(disability(1e6, 1)).stabilizationReserve(250_000))
                        .note())
                .isEmpty();
        assertThat(line("I.I", carrier(disability(1e6, 1)).stabilizationReserve(250_001))
                        .note())
                .isEqualTo("250,001 is limited to health C-2");
        assertThat(line(
                                "I.I",
                                carrier(disability(1e6, 1)
                                        .experienceCredit(credit(150_000).build())))
                        .note())
                .isEqualTo("within the attributed 250,000 less 1.00% of premium");
        assertThat(line("I.F.1", carrier(disability(1e6, 1).addReinsurance(quota(1).build())))
                        .note())
                .isEmpty();

        var secured = quota(0.5).reinsurerCapital(0);
        assertThat(line(
                                "I.F.1",
                                carrier(disability(1e6, 1)
                                        .addReinsurance(
                                                secured.letterOfCredit(125_000).build())))
                        .note())
                .isEmpty();
        assertThat(line(
                                "I.F.3",
                                carrier(disability(1e6, 1)
                                        .addReinsurance(
                                                secured.letterOfCredit(124_999).build())))
                        .note())
                .isEqualTo("a credit of 125,000 is limited to the letter of credit");
    }

    @Test
    void showsNoCreditForAnUnearnedReserveOfExactlyHalf() {
        var block = CreditDisability.builder().earnedPremium(1e6).unearnedPremiumReserve(500_000);

        assertThat(line("I.D.6", carrier(block)).description()).isEqualTo("Premium");
    }

    // Next year's priorYearC2 would refuse it.
    @Test
    void takesARoundingErrorBelowZeroAsZero() {
        List<WorksheetLine> sheet = new ArrayList<>();
        Lines.of(sheet, Category.DENTAL).add("I.I", "Dividends", 1e-9, -1);

        assertThat(Worksheet.c2ByCategory(sheet)).containsEntry(Category.DENTAL, 0.0);
    }

    @Test
    @SuppressWarnings("NullAway")
    void needsFactorsAndACarrier() {
        Cases.assertRefused(() -> HealthFormula.of(null), "factors is required");
        Cases.assertRefused(() -> HealthFormula.of(Cases.FACTORS).worksheet(null), "carrier is required");
    }

    @Test
    void givesItsFactors() {
        FormulaFactors factors =
                Cases.FACTORS.toBuilder().factor(Factor.DENTAL, 2).build();

        assertThat(HealthFormula.of(factors).factors().relativeValue()).isEqualTo(0.1);
        assertThat(factors)
                .hasToString("FormulaFactors[relativeValue=0.1, index=1.0, replaced={DENTAL=2.0}, fittedCharges={}]");
        assertThat(factors.hashCode()).isNotEqualTo(Cases.FACTORS.hashCode());
        assertThat(Factor.DENTAL.section()).isEqualTo("I.D.1");
    }

    // At an RV of a half, the credit of 25% of an excess of 100 takes the charge of 50 just to its least, 25.
    @Test
    void showsACreditThatJustReachesTheLeastFactorInFull() {
        FormulaFactors factors = FormulaFactors.builder()
                .relativeValue(0.5)
                .factor(Factor.CREDIT_DISABILITY, 1)
                .factor(Factor.CREDIT_DISABILITY_LEAST, 0.5)
                .factor(Factor.CREDIT_DISABILITY_RESERVE_CREDIT, 0.5)
                .build();
        Carrier carrier = carrier(CreditDisability.builder().earnedPremium(100).unearnedPremiumReserve(150))
                .build();

        assertThat(HealthFormula.of(factors).worksheet(carrier).lines().get(1))
                .asString()
                .endsWith("100.00 x -0.250000 = -25.00");
    }

    @Test
    void showsNoSizeScaleForACategoryWithNoMinimum() {
        assertThat(worksheet(carrier(dental(1), supplement(1, 1))).lines())
                .extracting(WorksheetLine::section)
                .containsExactly("I.D.1", "I.D.2", "I.D.1", "II.A");
    }

    @Test
    void saysWhyAssumedBusinessIsNotMultiplied() {
        var assumed = AssumedReinsurance.builder()
                .category(Category.DENTAL)
                .cedingCredit(1)
                .premiumGuaranteeMonths(24);

        assertThat(line("I.E.2", carrier(assumed)).note())
                .isEqualTo("the ceding carrier's credit already allows for it");
    }
}
