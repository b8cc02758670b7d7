package dev.rbc.c3.capital;

import static dev.rbc.c3.capital.Cases.jumps;
import static dev.rbc.c3.capital.Cases.policy;
import static dev.rbc.c3.capital.Cases.product;
import static dev.rbc.c3.capital.Cases.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.capital.CapitalRulesTest.Refund;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.ImportedYields;
import dev.rbc.c3.equity.Lognormal;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.c3.projection.BookMonth;
import dev.rbc.c3.projection.EarnedRate;
import dev.rbc.covariance.CovarianceFormula;
import dev.rbc.covariance.RiskCharges;
import dev.rbc.covariance.RiskComponent;
import dev.rbc.measures.Estimate;
import dev.rbc.simulation.Simulation;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Worked by hand on a cash value of 100 and a guarantee that costs 1, 2, ... 100 in a hundred scenarios. CTE 70 of the
 * cost is 85.5 and CTE 98 is 99.5. Tax is 20%.
 */
class Vm21CapitalTest {
    private static final Product GUARANTEE = product()
            .maturityAge(61)
            .accumulationBenefit(AccumulationBenefit.of(BenefitBase.returnOfPremium(), 1))
            .build();
    private static final Book BOOK = Book.of(policy(GUARANTEE).build());
    private static final FundScenarios FALLS = jumps(
            12,
            IntStream.rangeClosed(1, 100).mapToDouble(cost -> 1 - cost / 100.0).toArray());

    private static C3Assumptions.Builder vm21() {
        return Cases.assumptions(12).rule(CapitalRule.VM21_STYLE).taxRate(0.2);
    }

    private static C3Result run(C3Assumptions.Builder assumptions) {
        return C3Model.of(assumptions.build(), FALLS).simulate(BOOK);
    }

    private static Vm21Result steps(C3Assumptions.Builder assumptions, Vm21Terms.Builder terms) {
        return run(assumptions.vm21Terms(terms.build())).vm21().orElseThrow();
    }

    private static void close(Estimate actual, double expected) {
        assertThat(actual.value()).isCloseTo(expected, within(1e-9));
    }

    @Property(seed = "1", tries = 20)
    void theAdditionalAmountIsInTheReserveAndSoNotInTheCapital(@ForAll @DoubleRange(max = 50) double amount) {
        C3Result result = run(vm21().additionalAmount(amount));
        close(result.vm21().orElseThrow().stochasticReserve(), 185.5);
        close(result.reserve().orElseThrow(), 185.5 + amount);
        close(result.capital(), 0.25 * 14 * 0.8);
        close(result.totalAssetRequirement(), 185.5 + amount + 2.8);
        close(
                run(vm21().additionalAmount(amount / 10).taxReserve(180)).capital(),
                0.25 * (14 * 0.8 - (5.5 + amount / 10) * 0.2));
    }

    @Property(seed = "1", tries = 20)
    void aShareOfAHedgesCreditIsHeldBackAtBothLevels(@ForAll @DoubleRange(min = 0.05, max = 1) double error) {
        C3Result result = run(vm21().hedge(new Refund(0.4)).hedgeError(error));
        Vm21Result steps = result.vm21().orElseThrow();
        double kept = 0.6 + 0.4 * error;
        close(steps.bestEfforts(), 100 + 0.6 * 85.5);
        close(steps.adjusted(), 185.5);
        close(steps.stochasticReserve(), 100 + kept * 85.5);
        close(steps.tailReserve(), 100 + kept * 99.5);
        close(result.capital(), kept * 2.8);
        assertThat(result.warnings()).noneMatch(warning -> warning.contains("hedgeError"));
    }

    @Test
    void aHedgeWithNoErrorFactorGetsNoCreditAndOneThatHarmsCountsInFull() {
        C3Result result = run(vm21().hedge(new Refund(0.4)));
        close(result.reserve().orElseThrow(), 185.5);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("no `hedgeError`, so it is taken as 100%"));
        C3Result harmed = run(vm21().hedge(new Refund(-0.1)).hedgeError(0.5));
        close(harmed.reserve().orElseThrow(), 100 + 1.1 * 85.5);
        assertThat(harmed.notes()).anyMatch(note -> note.contains("The hedge raises"));
    }

    // The Academy's VM-21 practice note (2022), Q6.1: a difference of 10 at 21%, of which 30% is admitted, leaves 1.47.
    @Test
    void theTaxCreditIsCappedAtTheNonAdmittedAsset() {
        var assumptions = vm21().taxRate(0.21).taxReserve(175.5);
        C3Result uncapped = run(assumptions);
        close(uncapped.taxAdjustmentEstimate(), -2.1);
        assertThat(uncapped.warnings()).anyMatch(warning -> warning.contains("no `deferredTaxCap`"));
        C3Result capped = run(
                assumptions.vm21Terms(Vm21Terms.builder().deferredTaxCap(1.47).build()));
        close(capped.capital(), 0.25 * (14 * 0.79 - 1.47));
        assertThat(capped.warnings()).noneMatch(warning -> warning.contains("deferredTaxCap"));
        close(steps(assumptions, Vm21Terms.builder().deferredTaxCap(5)).capital(), 0.25 * (14 * 0.79 - 2.1));
        close(
                steps(assumptions.taxReserve(195.5), Vm21Terms.builder().deferredTaxCap(0))
                        .capital(),
                0.25 * 13.16);
    }

    @Test
    void specificTaxRecognitionProjectsAfterTax() {
        var specific = Vm21Terms.builder().taxMethod(TaxMethod.SPECIFIC);
        // The policy has matured by the worst year, so all the tax reserve's excess of 80 is taxed.
        Vm21Result steps = steps(vm21().taxReserve(180).additionalAmount(3), specific);
        close(steps.aggregateReserve(), 188.5);
        close(steps.tailReserve(), 100 + 0.8 * 99.5);
        close(steps.capital(), 0.25 * (179.6 + 0.2 * 80 + 3 - 188.5));
        // At 25% the reserve is discounted by 1.25, and the tail at a fifth less each month.
        double afterTax = Math.pow(1 + 0.8 * (Math.pow(1.25, 1.0 / 12) - 1), 12);
        steps = steps(vm21().interestRate(0.25).hedge(new Refund(0)).hedgeError(0.5), specific);
        close(steps.stochasticReserve(), 100 + 85.5 / 1.25);
        close(steps.tailReserve(), 100 + 0.8 * 99.5 / afterTax);
        close(steps(vm21().hedge(new Refund(0.4)).hedgeError(0.5), specific).tailReserve(), 100 + 0.8 * 0.8 * 99.5);
        close(steps(vm21().taxRate(0), specific).capital(), 0.25 * 14);
    }

    // VM-21, section 2.C: at the end of the first of three years the reserve is D − 2/3·(R1 − R2).
    @Test
    void capitalIsPhasedInThenSmoothedThenSplit() {
        PhaseIn phaseIn = PhaseIn.builder()
                .monthsElapsed(12)
                .newReserve(190)
                .oldReserve(160)
                .capitalChange(1.2)
                .build();
        var terms = Vm21Terms.builder()
                .phaseIn(phaseIn)
                .smoothing(new Smoothing(150, 3))
                .interestRiskShare(0.25);
        C3Result result = run(vm21().vm21Terms(terms.build()));
        Vm21Result steps = result.vm21().orElseThrow();
        double capital = 165.5 * (0.4 * 3 / 150 + 0.6 * (2.8 - 0.8) / 165.5);
        close(steps.aggregateReserve(), 185.5);
        close(steps.reportedReserve(), 165.5);
        close(steps.formulaCapital(), 2.8);
        close(result.totalAssetRequirement(), 188.3);
        close(result.capital(), capital);
        close(steps.preTaxCapital(), capital / 0.8);
        RiskCharges charges = result.addTo(RiskCharges.builder(CovarianceFormula.LIFE)
                .amount(RiskComponent.C3A, 1)
                .build());
        assertThat(charges.amount(RiskComponent.C3A)).isCloseTo(1 + 0.25 * capital, within(1e-9));
        assertThat(charges.amount(RiskComponent.C3C)).isCloseTo(0.75 * capital, within(1e-9));
        assertThat(charges.amount(RiskComponent.C1CS)).isZero();
    }

    @Test
    void theLevelAndShareAreParameters() {
        close(
                steps(vm21(), Vm21Terms.builder().capitalLevel(0.9).capitalShare(1))
                        .capital(),
                10 * 0.8);
    }

    // Section 4.B.4: the least starting assets that leave no deficiency at any year-end are the scenario's reserve.
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void discountingEqualsDirectIterationWhateverTheStartingAssets(boolean ratesMove) {
        Book book = Book.of(policy(Cases.baseline(Cases.rollup())).age(85).build());
        List<double[]> yields = IntStream.range(0, 10)
                .mapToObj(scenario -> IntStream.rangeClosed(0, 120)
                        .mapToDouble(month -> 0.04 + 0.03 * Math.sin(0.02 * scenario * month))
                        .toArray())
                .toList();
        Funds funds = Funds.builder()
                .fund("stocks", Lognormal.builder().mu(-0.005).sigma(0.05).build())
                .importedYields(ImportedYields.of(Map.of(7.0, yields)))
                .build();
        var assumptions = vm21().months(120)
                .mortality(Cases.MAKEHAM)
                .interestRate(ratesMove ? EarnedRate.treasury(7, 0.008) : EarnedRate.flat(0.04));
        C3Model model = C3Model.of(assumptions.build(), funds.scenarios(Simulation.of(10), 120));
        C3Result result = model.simulate(book);
        assertThat(result.deficiencies().mean().value()).isPositive();
        for (int scenario = 0; scenario < 10; scenario++) {
            List<BookMonth> trace = model.trace(book, scenario);
            double enough = 1000;
            double tooLittle = 0;
            while (enough - tooLittle > 1e-10) {
                double assets = (enough + tooLittle) / 2;
                if (greatestDeficiency(trace, assets) > 0) {
                    tooLittle = assets;
                } else {
                    enough = assets;
                }
            }
            double reserve =
                    result.startingLiabilities() + result.deficiencies().loss(scenario);
            assertThat(Math.max(enough, result.startingLiabilities())).isCloseTo(reserve, within(1e-8));
            assertThat(37 + greatestDeficiency(trace, 37)).isCloseTo(enough, within(1e-8));
        }
    }

    private static double greatestDeficiency(List<BookMonth> trace, double startingAssets) {
        double general = startingAssets - 100;
        double accumulation = 1;
        double greatest = Double.NEGATIVE_INFINITY;
        for (BookMonth month : trace) {
            general = general * (1 + month.earnedRate()) + month.cashFlow();
            accumulation *= 1 + month.earnedRate();
            if (month.month() % 12 == 0) {
                greatest = Math.max(greatest, -(general + month.accountValue()) / accumulation);
            }
        }
        return greatest;
    }

    @Test
    void termsThatCannotApplyAreRefused() {
        Vm21Terms capped = Vm21Terms.builder().deferredTaxCap(1).build();
        refused(() -> vm21().vm21Terms(capped).build(), "deferredTaxCap", "tax reserve");
        refused(() -> Cases.assumptions(12).vm21Terms(capped).build(), "vm21Terms", "2002");
        refused(() -> capped.toBuilder().taxMethod(TaxMethod.SPECIFIC).build(), "deferredTaxCap", "specific");
        refused(() -> Vm21Terms.builder().capitalLevel(98).build(), "capitalLevel", "98");
        refused(() -> new Smoothing(0, Double.NaN), "lastReserve", "lastCapital");
        refused(
                () -> PhaseIn.builder()
                        .monthsElapsed(37)
                        .newReserve(1)
                        .oldReserve(1)
                        .build(),
                "monthsElapsed",
                "37");
    }
}
