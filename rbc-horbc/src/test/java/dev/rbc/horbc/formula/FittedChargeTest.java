package dev.rbc.horbc.formula;

import static dev.rbc.horbc.formula.Cases.assertDollars;
import static dev.rbc.horbc.formula.Cases.care;
import static dev.rbc.horbc.formula.Cases.carrier;
import static dev.rbc.horbc.formula.Cases.dental;
import static dev.rbc.horbc.formula.Cases.disability;
import static dev.rbc.horbc.formula.Cases.medical;
import static dev.rbc.horbc.formula.Cases.quota;
import static dev.rbc.horbc.formula.Cases.sound;
import static dev.rbc.horbc.formula.Cases.stopLoss;
import static dev.rbc.horbc.formula.Cases.supplement;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.horbc.coverage.Affiliate;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.ExtendedElimination;
import dev.rbc.horbc.generators.CarrierArbitraries;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class FittedChargeTest {
    @Provide
    Arbitrary<Carrier> groups() {
        return CarrierArbitraries.groups().filter(group -> Admission.admitsBlocks(Cases.FACTORS, group));
    }

    // At an RV of 10%, these three clauses are a flat amount and one factor already.
    @Property(seed = "1", tries = 100)
    void theReportsOwnChargesGivenAsFittedChangeNothing(@ForAll("groups") Carrier group) {
        FormulaFactors same = Cases.FACTORS.toBuilder()
                .fittedCharge(Category.DENTAL, onClaims(125_000, 0.078).build())
                .fittedCharge(Category.OTHER_INFLATIONARY, onClaims(0, 0.15).build())
                .fittedCharge(Category.ACCIDENT_ONLY, onPremium(0, 0.05).build())
                .build();

        assertThat(HealthFormula.of(same).c2(group))
                .isCloseTo(HealthFormula.of(Cases.FACTORS).c2(group), within(0.01));
    }

    @Example
    void takesNeitherTheRelativeValueNorTheIndexButKeepsTheFloor() {
        FormulaFactors factors = Cases.FACTORS.toBuilder()
                .index(2)
                .fittedCharge(Category.MEDICAL, onClaims(300_000, 0.06).build())
                .build();

        assertDollars(HealthFormula.of(factors).c2(carrier(medical(50e6)).build()), 300_000 + 3e6);
        assertDollars(HealthFormula.of(factors).c2(carrier(medical(1e6)).build()), 2 * 500_000);
    }

    // 6% of claims, less 40% for capitation, times 1.25, less a quarter ceded; and 1.25 times the flat amount.
    @Example
    void keepsMultipliersAndCredits() {
        var block = medical(50e6)
                .managedCare(care().capitation(50e6).build())
                .rateApproval(Coverage.RateApproval.WITH_TREND)
                .addReinsurance(quota(0.25).build());
        Worksheet sheet = sheet(Category.MEDICAL, onClaims(300_000, 0.06), carrier(block));

        assertDollars(sheet.c2(), 3e6 * 0.6 * 1.25 * 0.75 + 375_000);
        assertThat(sheet.notes()).anyMatch(note -> note.contains("that the cells already reflect"));
        assertThat(sheet.warnings()).isEmpty();
    }

    // No size band, and I.G takes 75% off the lesser of the two flat amounts.
    @Example
    void givesAFlatAmountToACategoryThatHadNone() {
        Carrier.Builder plan = carrier(supplement(20e6, 10_000), dental(0));

        assertDollars(
                sheet(Category.MEDICARE_SUPPLEMENT, onClaims(200_000, 0.05), plan)
                        .c2(),
                1.2e6 + 31_250);
    }

    @Example
    void creditsReinsuredPremiumAtTheFittedFactor() {
        var treaty = sound(ExtendedElimination.builder().premium(10e6).eliminationPeriodMonths(12));
        Carrier.Builder plan = carrier(disability(100e6, 100_000).addReinsurance(treaty.build()));

        assertDollars(
                sheet(Category.DISABILITY_INCOME, onPremium(1e6, 0.08), plan).c2(), 1e6 + 0.08 * 90e6);
    }

    @Example
    void warnsOfBlocksThatAreUnlikeTheCells() {
        var fitted = onClaims(3e5, 0.06).smallestBase(10e6).largestBase(100e6).maxRetainedPerLife(250_000);
        Carrier small =
                carrier(medical(1e6).maxRetainedPerLife(250_000)).name("Small").build();
        Carrier.Builder group = carrier(medical(300e6)).affiliates(List.of(Affiliate.subsidiary(small, 1)));

        assertThat(sheet(Category.MEDICAL, fitted, group).warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("300,000,000 of claims, far above", "100,000,000"),
                        warning -> assertThat(warning).contains("retains 500,000", "at most 250,000"),
                        warning -> assertThat(warning).startsWith("Small: ").contains("far below"));
    }

    @Example
    void warnsOfStopLossInAnotherLayer() {
        Carrier.Builder plan = carrier(stopLoss(1e6), stopLoss(1e6).attachmentPoint(200_000));

        assertThat(sheet(Category.MEDICAL_STOP_LOSS, onPremium(0, 0.1), plan).warnings())
                .anyMatch(warning -> warning.contains("both low and high attachment points"));
        assertThat(sheet(Category.MEDICAL_STOP_LOSS, onPremium(0, 0.1).attachmentPoint(50_000), plan)
                        .warnings())
                .filteredOn(warning -> warning.contains("attach"))
                .singleElement()
                .asString()
                .contains("attaches at 200,000");
    }

    @Example
    void warnsOfUnlikelyValuesAndOfAFactorThatItHides() {
        FormulaFactors factors = FormulaFactors.builder()
                .factor(Factor.DENTAL, 1)
                .fittedCharge(Category.DENTAL, onClaims(1.5, 4).build())
                .build();

        assertThat(factors.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("dental: `claimsFactor` is 400%"),
                        warning -> assertThat(warning).contains("dental: `flatAmount` is 1.5"),
                        warning -> assertThat(warning).startsWith("`factors.dental` is not used"));
    }

    @Example
    void refusesAChargeThatDoesNotSuit() {
        assertThatThrownBy(onClaims(-1, Double.NaN)::build).hasMessageContainingAll("flatAmount", "claimsFactor");
        assertThatThrownBy(FittedCharge.builder()::build).hasMessageContaining("claimsFactor is required");
        assertThatThrownBy(onClaims(0, 0.1).premiumFactor(0.1)::build).hasMessageContaining("as well as");
        assertThatThrownBy(onClaims(0, 0.1).smallestBase(2e6).largestBase(1e6)::build)
                .hasMessageContaining("largestBase");
        assertThatThrownBy(() -> sheet(Category.MEDICAL_STOP_LOSS, onClaims(0, 0.1), carrier()))
                .hasMessageContaining("needs a premium factor");
        assertThatThrownBy(() -> sheet(Category.DENTAL, onPremium(0, 0.1), carrier()))
                .hasMessageContaining("needs a claims factor");
        assertThatThrownBy(() -> sheet(Category.SERVICE_CONTRACT, onPremium(0, 0.1), carrier()))
                .hasMessageContaining("a cell does not model");
    }

    private static FittedCharge.Builder onClaims(double flat, double factor) {
        return FittedCharge.builder().flatAmount(flat).claimsFactor(factor);
    }

    private static FittedCharge.Builder onPremium(double flat, double factor) {
        return FittedCharge.builder().flatAmount(flat).premiumFactor(factor);
    }

    private static Worksheet sheet(Category category, FittedCharge.Builder charge, Carrier.Builder carrier) {
        return HealthFormula.of(Cases.FACTORS.toBuilder()
                        .fittedCharge(category, charge.build())
                        .build())
                .worksheet(carrier.build());
    }
}
