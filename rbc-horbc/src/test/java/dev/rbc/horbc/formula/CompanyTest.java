package dev.rbc.horbc.formula;

import static dev.rbc.horbc.formula.Cases.assertDollars;
import static dev.rbc.horbc.formula.Cases.assertRefused;
import static dev.rbc.horbc.formula.Cases.c2;
import static dev.rbc.horbc.formula.Cases.carrier;
import static dev.rbc.horbc.formula.Cases.dental;
import static dev.rbc.horbc.formula.Cases.disability;
import static dev.rbc.horbc.formula.Cases.line;
import static dev.rbc.horbc.formula.Cases.medical;
import static dev.rbc.horbc.formula.Cases.stopLoss;
import static dev.rbc.horbc.formula.Cases.worksheet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.covariance.RiskBasedCapital;
import dev.rbc.horbc.coverage.Affiliate;
import dev.rbc.horbc.coverage.Affiliate.Guarantee;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.GuaranteeFund;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parts II and III. */
class CompanyTest {
    @ParameterizedTest
    @CsvSource({"11000000, 0", "14000000, 0", "14000100, 5", "20000000, 300000"}) // half of C-2 above 2,400,000
    void chargesHalfOfGrowthBeyondTwentyPercent(double claims, double expected) {
        assertDollars(
                worksheet(carrier(medical(claims)).priorYearC2(Category.MEDICAL, 2e6))
                        .c4(),
                expected);
    }

    @Test
    void doesNotOffsetGrowthInOneCategoryWithDeclineInAnother() {
        // Appendix H, item 288.
        Carrier.Builder carrier = carrier(medical(10e6), disability(1e6, 1)).priorYearC2(Category.MEDICAL, 9e6);
        assertRefused(() -> worksheet(carrier), "priorYearC2 lacks disability_income: give 0 for a new category");
        assertDollars(
                worksheet(carrier.priorYearC2(Category.DISABILITY_INCOME, 0)).c4(), 125_000);
    }

    @Test
    void saysWhenGrowthWasNotWorked() {
        assertThat(line("II.A", carrier(medical(1))).note()).isEqualTo("not worked: last year's C-2 is not given");
    }

    @Test
    void chargesForGuaranteeFunds() {
        assertDollars(c4(fund().commissionerFactor(0.003)), 30_000);
        assertDollars(c4(fund().capitalShortfall(4e6).stateHealthPremium(800e6)), 50_000);
        assertDollars(c4(fund().commissionerFactor(0.003).premiumTaxOffset(0.4)), 18_000);
        // The drafting note: (2 x 50 - 90)/2,000 of premium, and nothing once capital reaches 100.
        assertDollars(c4(fund().marketControlLevel(50e6).marketCapital(90e6).marketPremium(2e9)), 50_000);
        Carrier.Builder strong = carrier()
                .otherC4(7)
                .guaranteeFunds(List.of(fund().marketControlLevel(50e6)
                        .marketCapital(101e6)
                        .marketPremium(2e9)
                        .build()));
        assertDollars(worksheet(strong).c4(), 7);
    }

    @Test
    void addsEachRiskOfASubsidiaryBeforeCovariance() {
        Carrier owned = carrier(disability(16e6, 1))
                .name("Owned")
                .c1(2e6)
                .c3(1e6)
                .otherC4(200_000)
                .build();
        Worksheet sheet = worksheet(
                carrier(medical(10e6)).c1(1e6).c3(500_000).affiliates(List.of(Affiliate.subsidiary(owned, 0.5))));
        assertThat(List.of(sheet.c1(), sheet.c2(), sheet.c3(), sheet.c4())).containsExactly(2e6, 4e6, 1e6, 100_000.0);
        assertDollars(RiskBasedCapital.of(sheet.riskCharges()).afterCovariance(), 5e6 + 100_000);
        assertThat(sheet.affiliates()).extracting(Worksheet::name).containsExactly("Owned");
    }

    @Test
    void holdsAMinimumOnceForTheGroup() {
        assertDollars(group(medical(10e6), medical(20e6), 0.6), 1e6 + 1e6 + 0.6 * 2e6);
        assertDollars(
                group(medical(10e6), medical(20e6).maxRetainedPerLife(750_000), 0.8), 0.8 * 1.5e6 + 1e6 + 0.8 * 2e6);
        assertDollars(group(medical(10e6), dental(1e6), 1), c2(medical(10e6), dental(1e6)));
        assertDollars(group(medical(10e6), stopLoss(1e6).maxRetainedPerLife(1e5), 1), 2e6 + 167_000);
    }

    @Test
    void looksThroughEveryLevelWithEachCarriersOwnOpinion() {
        Carrier bottom = carrier(medical(10e6))
                .actuarialOpinion(Carrier.Opinion.NOT_FILED)
                .build();
        Carrier middle = carrier(medical(10e6))
                .affiliates(List.of(Affiliate.subsidiary(bottom, 1)))
                .build();
        Worksheet top = worksheet(carrier(medical(10e6)).affiliates(List.of(Affiliate.subsidiary(middle, 0.5))));
        assertDollars(top.affiliates().get(0).c2(), 1.2e6 + 1e6 + 1.2e6);
        assertDollars(top.c2(), 1e6 + 1e6 + 0.5 * 2.2e6);
    }

    @Test
    void eliminatesNoMoreThanASubsidiaryBrings() {
        Carrier covered =
                carrier(medical(0)).stabilizationReserve(900_000).otherC2(50).build();
        assertDollars(
                worksheet(carrier(medical(10e6)).affiliates(List.of(Affiliate.subsidiary(covered, 1))))
                        .c2(),
                2e6 + 50);
    }

    @Test
    void doesNotLetAParentsReserveCancelASubsidiarysMinimum() {
        // The reserve leaves 100,000 of the parent's flat amount, and only that is held twice.
        Affiliate owned = Affiliate.subsidiary(carrier(medical(10e6)).build(), 1);
        assertDollars(
                worksheet(carrier(medical(0)).stabilizationReserve(900_000).affiliates(List.of(owned)))
                        .c2(),
                2e6);
    }

    @ParameterizedTest
    @CsvSource({
        // The subsidiary's minimums come to 1,031,250. The parent's dental one makes that of the subsidiary redundant.
        "100000, 931250", // 900,000 of medical is left, and the group adds a quarter of 125,000
        "896250, 135000", // 10,000 beyond dental stands for 40,000 of medical
        "1000000, 125000"
    })
    void setsAGeneralReserveAgainstWhatItsCarrierAdds(double reserve, double expected) {
        Carrier owned =
                carrier(medical(0), dental(0)).stabilizationReserve(reserve).build();
        assertDollars(
                worksheet(carrier(dental(0)).affiliates(List.of(Affiliate.subsidiary(owned, 1))))
                        .c2(),
                expected);
    }

    @ParameterizedTest
    @CsvSource({
        // The parent's medical minimum covers the subsidiary's, which adds a quarter of dental less its reserve.
        "10000, 2021250",
        "31250, 2000000",
        "1000000, 2000000"
    })
    void letsAReserveCancelNoMoreThanItsCarrierAdds(double reserve, double expected) {
        Carrier owned =
                carrier(medical(0), dental(0)).stabilizationReserve(reserve).build();

        assertDollars(
                worksheet(carrier(medical(10e6)).affiliates(List.of(Affiliate.subsidiary(owned, 1))))
                        .c2(),
                expected);
    }

    @Test
    void leavesBusinessToTheCompanyThatProvidesIt() {
        Carrier.Builder carrier =
                carrier(medical(10e6).deductible(9000).providedBy(Coverage.Provider.AFFILIATE), dental(0));
        assertDollars(worksheet(carrier).c2(), 125_000);
        assertThat(line("III.B", carrier).note()).isEqualTo("the affiliate holds the capital");
    }

    @ParameterizedTest
    @CsvSource({"UNENCUMBERED_CALL, 3000000, false", "APPROVED, 3000000, false", "UNAPPROVED, 2000000, true"})
    void consolidatesWithARecognisedGuarantor(Guarantee guarantee, double expected, boolean denied) {
        Carrier.Builder carrier = carrier(medical(10e6))
                .affiliates(List.of(Affiliate.guarantor(carrier(medical(10e6)).build(), guarantee)));
        assertDollars(worksheet(carrier).c2(), expected);
        assertThat(worksheet(carrier).lines().stream().anyMatch(WorksheetLine::isDenied))
                .isEqualTo(denied);
    }

    @Test
    void namesTheAffiliateInAFault() {
        Carrier owned = carrier(medical(1).deductible(9000)).build();
        assertThatThrownBy(() -> worksheet(carrier().affiliates(List.of(Affiliate.subsidiary(owned, 1)))))
                .hasMessageStartingWith("affiliates[0].coverages[0] needs");
    }

    @Test
    void refusesTotalsThatOverflow() {
        assertRefused(
                () -> worksheet(carrier().c1(1e308).c3(1e308)), "carrier has amounts too large to add up: Company");
    }

    private static double group(Coverage.Builder<?> parent, Coverage.Builder<?> owned, double ownership) {
        return worksheet(carrier(parent)
                        .affiliates(List.of(Affiliate.subsidiary(carrier(owned).build(), ownership))))
                .c2();
    }

    private static GuaranteeFund.Builder fund() {
        return GuaranteeFund.builder().healthPremium(10e6);
    }

    private static double c4(GuaranteeFund.Builder fund) {
        return worksheet(carrier().guaranteeFunds(List.of(fund.build()))).c4();
    }
}
