package dev.rbc.horbc.formula;

import static dev.rbc.horbc.formula.Cases.assertDollars;
import static dev.rbc.horbc.formula.Cases.assertRefused;
import static dev.rbc.horbc.formula.Cases.care;
import static dev.rbc.horbc.formula.Cases.carrier;
import static dev.rbc.horbc.formula.Cases.credit;
import static dev.rbc.horbc.formula.Cases.dental;
import static dev.rbc.horbc.formula.Cases.disability;
import static dev.rbc.horbc.formula.Cases.medical;
import static dev.rbc.horbc.formula.Cases.quota;
import static dev.rbc.horbc.formula.Cases.sound;
import static dev.rbc.horbc.formula.Cases.stopLoss;
import static dev.rbc.horbc.formula.Cases.supplement;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.horbc.coverage.AccidentOnly;
import dev.rbc.horbc.coverage.AccidentalDeath;
import dev.rbc.horbc.coverage.Affiliate;
import dev.rbc.horbc.coverage.ApprovedReinsurance;
import dev.rbc.horbc.coverage.Assessment;
import dev.rbc.horbc.coverage.AssumedReinsurance;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.ClaimReserves;
import dev.rbc.horbc.coverage.CreditDisability;
import dev.rbc.horbc.coverage.DisabilityIncome;
import dev.rbc.horbc.coverage.ExcessOfLoss;
import dev.rbc.horbc.coverage.ExperienceCredit;
import dev.rbc.horbc.coverage.ExtendedElimination;
import dev.rbc.horbc.coverage.GuaranteeFund;
import dev.rbc.horbc.coverage.ManagedCare;
import dev.rbc.horbc.coverage.OtherHealth;
import dev.rbc.horbc.coverage.QuotaShare;
import dev.rbc.horbc.coverage.ServiceContract;
import dev.rbc.horbc.coverage.SpecifiedDisease;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FormulaInputTest {
    @Test
    void defaultsToTheRelativeValueOfTheMappingNotes() {
        // Mapping note 1: 1,500,000 plus 9% of claims.
        HealthFormula formula = HealthFormula.of(FormulaFactors.proposed1994());
        assertDollars(
                formula.worksheet(
                                carrier(medical(100e6).maxRetainedPerLife(1e6)).build())
                        .c2(),
                10.5e6);
        assertDollars(formula.worksheet(carrier(dental(10e6)).build()).c2(), 827_000);
    }

    @Test
    void usesReplacedFactors() {
        FormulaFactors factors = Cases.FACTORS.toBuilder()
                .factor(Factor.DENTAL, 2)
                .factor(Factor.DENTAL_FLAT, 7)
                .build();
        assertDollars(
                HealthFormula.of(factors)
                        .worksheet(carrier(dental(1000)).build())
                        .c2(),
                207);
        assertThat(factors.toBuilder().build())
                .isEqualTo(factors)
                .hasSameHashCodeAs(factors)
                .isNotEqualTo(Cases.FACTORS);
        assertThat(factors.toBuilder()
                        .factor(Factor.DENTAL, 0.78)
                        .factor(Factor.DENTAL_FLAT, 125_000)
                        .build())
                .isEqualTo(Cases.FACTORS);
        assertThat(factors.toBuilder().index(2).build()).isNotEqualTo(factors);
        assertThat(Cases.FACTORS).isNotEqualTo(FormulaFactors.proposed1994());
    }

    @Test
    void refusesFactorsOutOfRangeOrOrder() {
        assertRefused(
                () -> FormulaFactors.builder()
                        .relativeValue(9)
                        .index(100)
                        .factor(Factor.CAPITATION_CREDIT, 40)
                        .factor(Factor.DENTAL, Double.NaN)
                        .build(),
                "relativeValue must be above 0 and below 1, but was 9",
                "index must be above 0 and below 50, but was 100",
                "factors.capitation_credit must be from 0 to 1, but was 40",
                "factors.dental must be from 0 to 15, but was NaN");
        FormulaFactors.Builder level = FormulaFactors.builder().factor(Factor.GUARANTEE_SHORT_MONTHS, 27);
        assertThat(level.build().factor(Factor.GUARANTEE_SHORT_MONTHS)).isEqualTo(27);
        for (Factor lower : List.of(Factor.AGGREGATE_LOW_ATTACHMENT, Factor.CREDIT_DISABILITY_LEAST)) {
            assertThatThrownBy(() -> FormulaFactors.builder().factor(lower, 2).build())
                    .hasMessageContaining("must be at most factors.");
        }
        for (Factor lower :
                List.of(Factor.AGGREGATE_SMALL_GROUP, Factor.GUARANTEE_SHORT_MONTHS, Factor.GUARANTEE_MEDIUM_MONTHS)) {
            assertThatThrownBy(
                            () -> FormulaFactors.builder().factor(lower, 2000).build())
                    .hasMessageContaining("must be at most factors.");
        }
    }

    @Test
    void reportsEveryFaultOfABlock() {
        assertRefused(
                () -> DisabilityIncome.builder()
                        .premiumGuaranteeMonths(-1)
                        .earnedPremium(-5)
                        .lives(0)
                        .maxBenefitPeriodMonths(0)
                        .build(),
                "premiumGuaranteeMonths must be from 0 to 1500, but was -1",
                "earnedPremium must be at least 0, but was -5",
                "lives must be at least 1, but was 0",
                "maxBenefitPeriodMonths must be from 1 to 1500, but was 0",
                "maxMonthlyBenefit is required");
        assertRefused(
                () -> Carrier.builder().priorYearC2(Category.DENTAL, -1).build(),
                "actuarialOpinion is required",
                "priorYearC2.dental must be at least 0, but was -1");
    }

    /** Every number that a builder takes is checked under its own name, kept by toBuilder, and part of equality. */
    @Test
    void checksAndKeepsEveryNumber() throws ReflectiveOperationException {
        List<Object> values = List.of(
                medical(1).build(),
                dental(1).build(),
                stopLoss(1).build(),
                disability(1, 1).build(),
                supplement(1, 1).build(),
                AlternativeFundingTest.other().build(),
                AlternativeFundingTest.aggregate().earnedPremium(1).build(),
                ServiceContract.builder().premiumEquivalents(1).build(),
                AccidentalDeath.builder().earnedPremium(1).maxRetainedPerLife(1).build(),
                AccidentOnly.builder().earnedPremium(1).build(),
                CreditDisability.builder().earnedPremium(1).build(),
                OtherHealth.builder()
                        .incurredClaims(1)
                        .trend(OtherHealth.Trend.INFLATIONARY)
                        .build(),
                AssumedReinsurance.builder()
                        .category(Category.DENTAL)
                        .cedingCredit(1)
                        .build(),
                care().other(1).build(),
                credit(1).build(),
                quota(1).build(),
                carrier().build(),
                sound(ExcessOfLoss.builder().premium(1).attachmentPoint(1)).build(),
                sound(ExtendedElimination.builder().premium(1).eliminationPeriodMonths(1))
                        .build(),
                sound(ApprovedReinsurance.builder().credit(1)).build(),
                Assessment.builder().premiumEquivalents(1).commissionerFactor(0).build(),
                ClaimReserves.builder().amount(1).disabledLives(1).build(),
                GuaranteeFund.builder().healthPremium(1).commissionerFactor(0).build());
        Map<Class<?>, Object> bad = Map.of(double.class, Double.NaN, int.class, -1, long.class, -1L);
        for (Object value : values) {
            assertThat(call(call(value, "toBuilder"), "build")).isEqualTo(value);
            for (Method setter : call(value, "toBuilder").getClass().getMethods()) {
                if (setter.getDeclaringClass() != Object.class
                        && setter.getParameterCount() == 1
                        && bad.containsKey(setter.getParameterTypes()[0])) {
                    Object builder = setter.invoke(call(value, "toBuilder"), bad.get(setter.getParameterTypes()[0]));
                    assertThatThrownBy(() -> call(builder, "build"))
                            .cause()
                            .hasMessageContaining(setter.getName() + " must be");
                }
            }
        }
    }

    @Test
    void refusesPartsLargerThanTheirWhole() {
        assertRefused(
                () -> care().capitation(5).capitationPassedOn(6).build(),
                "capitationPassedOn must be at most capitation (5), but was 6");
        assertRefused(
                () -> AccidentalDeath.builder()
                        .earnedPremium(0)
                        .federalPremium(6)
                        .maxRetainedPerLife(0)
                        .build(),
                "federalPremium must be at most earnedPremium (0), but was 6");
        assertRefused(
                () -> AlternativeFundingTest.aggregate().premiumEquivalents(5).build(),
                "earnedPremium must be at most premiumEquivalents (5), but was 1000000");
        assertRefused(
                () -> sound(QuotaShare.builder().reinsuredAmount(6).directAmount(5))
                        .build(),
                "reinsuredAmount must be at most directAmount (5), but was 6");
        assertRefused(
                () -> dental(1)
                        .addReinsurance(quota(0.75).build())
                        .addReinsurance(quota(0.5).build())
                        .build(),
                "reinsurance must be quota shares that add to at most 1, but was 1.25");
        assertRefused(
                () -> fund().capitalShortfall(1).stateHealthPremium(5).build(),
                "healthPremium must be at most stateHealthPremium (5), but was 6");
        assertRefused(
                () -> fund().marketCapital(1)
                        .marketControlLevel(1)
                        .marketPremium(5)
                        .build(),
                "healthPremium must be at most marketPremium (5), but was 6");
    }

    @Test
    void refusesPercentagesWrittenAsWholeNumbers() {
        assertRefused(() -> quota(50).build(), "share must be from 0 to 1, but was 50");
        assertRefused(() -> Affiliate.subsidiary(carrier().build(), 60), "ownership must be from 0 to 1, but was 60");
        assertRefused(
                () -> AlternativeFundingTest.aggregate().attachmentMultiple(125).build(),
                "attachmentMultiple must be at most 10 (write 125% as 1.25), but was 125");
    }

    @Test
    void needsExactlyOneWayOfStatingAFigure() {
        assertRefused(() -> sound(QuotaShare.builder()).build(), "share is required, or reinsuredAmount in its place");
        assertRefused(
                () -> quota(1).reinsuredAmount(1).build(),
                "reinsuredAmount cannot be given as well as share",
                "directAmount is required with reinsuredAmount");
        assertRefused(
                () -> sound(ExcessOfLoss.builder().premium(1)).build(),
                "attachmentPoint is required, or attachmentMultiple in its place");
        assertRefused(
                () -> sound(ExtendedElimination.builder().premium(1).averageMonthlyIndemnity(1))
                        .build(),
                "eliminationPeriodMonths is required, or dollarLimit in its place",
                "dollarLimit is required with averageMonthlyIndemnity");
        assertRefused(
                () -> fund().stateHealthPremium(9).build(),
                "commissionerFactor is required, or capitalShortfall in its place",
                "capitalShortfall is required with stateHealthPremium");
        assertRefused(
                () -> fund().commissionerFactor(0).marketCapital(1).build(),
                "marketCapital cannot be given as well as commissionerFactor or capitalShortfall",
                "marketControlLevel is required with marketCapital",
                "marketPremium is required with marketCapital");
        assertRefused(
                () -> Assessment.builder().premiumEquivalents(1).build(),
                "rates is required, or commissionerFactor in its place");
    }

    @Test
    void refusesOtherInconsistentInput() {
        assertRefused(
                () -> Assessment.builder()
                        .premiumEquivalents(1)
                        .rates(List.of(0.1, 2.0))
                        .build(),
                "rates must be a list of three years, but was [0.1, 2.0]",
                "rates[1] must be from 0 to 1, but was 2");
        assertRefused(() -> care().build(), "other or another category of payments must be above 0, but all were 0");
        assertRefused(() -> ManagedCare.builder().capitation(1).build(), "other is required");
        assertRefused(
                () -> credit(1)
                        .standing(ExperienceCredit.Standing.NOT_CERTIFIED)
                        .build(),
                "standing NOT_CERTIFIED applies only to a retrospective premium");
        assertRefused(
                () -> carrier().combinedBenefitPeriods(Set.of(Category.DENTAL)).build(),
                "combinedBenefitPeriods must be disability income or long-term care, but was [DENTAL]");
        assertRefused(
                () -> AssumedReinsurance.builder()
                        .category(Category.MEDICAL)
                        .cedingCredit(1)
                        .build(),
                "maxRetainedPerLife is required");
        assertRefused(
                () -> AssumedReinsurance.builder()
                        .category(Category.LONG_TERM_CARE)
                        .cedingCredit(1)
                        .build(),
                "maxMonthlyBenefit is required",
                "maxBenefitPeriodMonths is required");
    }

    @Test
    void tellsApartCoveragesWithTheSameFigures() {
        assertThat((Object) supplement(1, 1).build())
                .isNotEqualTo(
                        SpecifiedDisease.builder().incurredClaims(1).lives(1).build());
        assertThat(dental(5).name("Smile").build().toString())
                .startsWith("Dental[name=Smile, ")
                .endsWith("incurredClaims=5.0]");
    }

    private static GuaranteeFund.Builder fund() {
        return GuaranteeFund.builder().healthPremium(6);
    }

    private static Object call(Object target, String method) throws ReflectiveOperationException {
        return target.getClass().getMethod(method).invoke(target);
    }
}
