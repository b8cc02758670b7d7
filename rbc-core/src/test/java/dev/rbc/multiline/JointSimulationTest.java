package dev.rbc.multiline;

import static dev.rbc.multiline.Lines.Z99;
import static dev.rbc.multiline.Lines.company;
import static dev.rbc.multiline.Lines.model;
import static dev.rbc.multiline.Lines.walk;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.measures.Estimate;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class JointSimulationTest {
    private static final Simulation RUN = Simulation.of(20_000);

    private static Shock.Builder shock(List<Double> median, List<Double> severe) {
        return Shock.builder().medianClaims(median).severeClaims(severe);
    }

    private static Shock epidemic() {
        return shock(List.of(1.0, 2.0, 3.0, 3.0, 2.0, 1.0, 0.0), List.of(4.0, 10.0, 18.0, 24.0, 30.0, 26.0, 0.0))
                .pricingLag(2)
                .repricedShare(0.25)
                .build();
    }

    private static void assertNear(Estimate simulated, double expected) {
        assertThat(simulated.value()).isCloseTo(expected, within(3.5 * simulated.standardError()));
    }

    @ParameterizedTest
    @EnumSource(names = {"PLAIN", "SOBOL"})
    void aNilShockGivesTheOrdinarySimulation(Sampling sampling) {
        List<Double> nil = List.of(0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0);
        MultilineModel model =
                model(company(5, Lines.groupHealth().shock(shock(nil, nil).build()), Lines.creditLife())
                        .lineCorrelation(0.3)
                        .carryBackProfits(10));
        Simulation run = Simulation.of(4096).withSampling(sampling);
        Estimate ordinary = model.simulate(run).requiredSurplus(0.01);
        JointResult joint = model.simulateJointly(run);
        assertThat(joint.withFullRefund(0.01).value()).isCloseTo(ordinary.value(), within(1e-12));
        assertThat(joint.withFullRefund(0.01).high()).isCloseTo(ordinary.high(), within(1e-12));
        assertThat(joint.withFullRefund(0.01).standardError()).isCloseTo(ordinary.standardError(), within(1e-12));
        assertThat(joint.requiredSurplus(0.01).value()).isCloseTo(ordinary.value() / 0.66 - 3.4, within(1e-12));
    }

    // Surplus earns the discount rate, and the line breaks even, so the overlay is the present value of the losses.
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.1, 0.5})
    void withNothingElseVaryingItIsTheDeterministicCost(double probability) {
        var line =
                walk("A", 0).investmentRate(Forecast.of(0.06)).averageProfit(2).shock(epidemic());
        MultilineModel model =
                model(company(3, line, line.build().toBuilder().name("B")).judgedProfitOffset(1));
        List<Double> losses = epidemic().losses(probability);
        double cost = 0;
        for (int year = 1; year <= losses.size(); year++) {
            cost += 2 * Math.max(0, losses.get(year - 1) - (year > 3 ? 2 : 0)) / Math.pow(1.06, year);
        }
        assertThat(model.requiredSurplus(probability).aggregate()).isCloseTo(cost, within(1e-9));
        assertNear(model.simulateJointly(RUN.withSampling(Sampling.SOBOL)).requiredSurplus(probability), cost);
    }

    // By hand: 100 of claims, of which 40 can be carried back at 25%.
    @Test
    void aCertainShockCostsItsClaimsLessTheRefundThatCarryBackAllows() {
        var line = walk("A", 0)
                .taxRate(0.25)
                .shock(shock(List.of(30.0, 70.0), List.of(30.0, 70.0)).build());
        JointResult joint = model(company(1, line).carryBackProfits(40).shockDiscountRate(0))
                .simulateJointly(Simulation.of(500));
        assertThat(joint.requiredSurplus(0.05).value()).isCloseTo(90, within(1e-12));
        MultilineTrace trace = joint.trace(0, 90);
        assertThat(new double[] {trace.startingSurplus(), trace.surplus(1), trace.laterCost(), trace.minimumSurplus()})
                .containsExactly(new double[] {75, 52.5, 52.5, 0}, within(1e-12));
    }

    // Ruin is P(10·Z + C(u) > S), with C(u) = 30·(u/0.01)^(−ln 6/ln 50), integrated over the shock's probability u.
    @ParameterizedTest
    @EnumSource(Sampling.class)
    void ruinIsTheConvolutionOfTheTwoRisks(Sampling sampling) {
        NormalDistribution ordinary = NormalDistribution.of(0, 10);
        int steps = 50_000;
        double ruin = 0;
        for (int step = 0; step < steps; step++) {
            double claims = 30 * Math.pow((step + 0.5) / steps / 0.01, -Math.log(6) / Math.log(50));
            ruin += ordinary.survivalProbability(35 - claims) / steps;
        }
        var line = walk("A", 10).shock(shock(List.of(5.0), List.of(30.0)).build());
        assertNear(
                model(company(1, line))
                        .simulateJointly(RUN.withSampling(sampling))
                        .ruinProbability(35),
                ruin);
    }

    @Property(seed = "1", tries = 50)
    void theCurveIsTheOverlaysBetweenItsTwoScenarios(@ForAll @DoubleRange(min = 0.01, max = 0.5) double probability) {
        List<Double> losses = epidemic().losses(probability);
        for (int year = 0; year < losses.size(); year++) {
            assertThat(new ShockCurve(epidemic()).loss(year, ShockCurve.mildness(probability)))
                    .isCloseTo(losses.get(year), within(1e-12));
        }
    }

    @Test
    void aTraceAddsUpAndIsRuinedJustBelowItsLeastSurplusOnAnyNumberOfThreads() {
        Withdrawal rule = Withdrawal.builder()
                .lossRatioAbove(0.92)
                .runOff(List.of(0.5))
                .shutdownCost(3)
                .build();
        MultilineModel model = model(company(
                        5,
                        Lines.groupHealth()
                                .shock(epidemic())
                                .fixedExpenses(Forecast.of(2).withStandardDeviation(1))
                                .withdrawal(rule),
                        Lines.creditLife().shock(epidemic()))
                .carryBackProfits(5));
        JointResult joint = model.simulateJointly(Simulation.of(3000).withThreads(1));
        assertThat(model.simulateJointly(Simulation.of(3000).withThreads(3)).requiredSurplus(0.05))
                .isEqualTo(joint.requiredSurplus(0.05));
        for (int scenario = 2950; scenario < 3000; scenario++) {
            double least = joint.curve().leastSurplus(scenario);
            MultilineTrace trace = joint.trace(scenario, Math.max(0, least + 1e-9));
            assertThat(trace.isRuined()).isFalse();
            assertThat(least <= 0 || joint.trace(scenario, 0.999 * least).isRuined())
                    .isTrue();
            TraceRow row = trace.rows().get(6);
            assertThat(row.gain())
                    .isCloseTo(
                            0.66
                                    * (row.premium() * (1 - row.expenseRatio() - row.lossRatio())
                                            - row.fixedExpenses()
                                            - row.shockLoss()
                                            - row.withdrawalCost()
                                            + (row.openingSurplus() + 0.3 * row.premium()) * row.investmentRate()),
                            within(1e-10));
        }
    }

    // By hand: the margin of 20% on a premium that varies by 15 gives 3, and with the fixed expenses' 4, a deviation of
    // 5.
    @Test
    void fixedExpensesLeaveTheLineExposedToVolume() {
        var line = Line.builder("A")
                .premium(Forecast.of(100).withStandardDeviation(15))
                .lossRatio(Forecast.of(0.7))
                .expenseRatio(Forecast.of(0.1))
                .fixedExpenses(Forecast.of(21).withStandardDeviation(4))
                .taxRate(0.2);
        MultilineModel model = model(company(1, line));
        assertThat(model.requiredSurplus(0.01).aggregate()).isCloseTo(0.8 * (1 + 5 * Z99), within(1e-6));
        assertNear(model.simulate(RUN).requiredSurplus(0.01), 0.8 * (1 + 5 * Z99));
    }

    @Test
    void aCurveThatCannotBeDrawnIsRefusedAndASteepOneWarns() {
        MultilineModel none = model(company(
                1,
                walk("A", 1).shock(shock(List.of(1.0, 0.0), List.of(5.0, 9.0)).build())));
        assertThatThrownBy(() -> none.simulateJointly(RUN))
                .hasMessageContaining("lines[0].shock.medianClaims[1] must be above 0");
        MultilineModel steep = model(company(
                1,
                walk("A", 1).shock(shock(List.of(1.0, 0.1), List.of(5.0, 9.0)).build())));
        assertThat(steep.simulateJointly(Simulation.of(100)).warnings())
                .singleElement()
                .asString()
                .contains("Line A", "year 2", "no finite mean");
    }
}
