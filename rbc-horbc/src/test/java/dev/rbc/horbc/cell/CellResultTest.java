package dev.rbc.horbc.cell;

import static dev.rbc.horbc.cell.Cells.bare;
import static dev.rbc.horbc.cell.Cells.medical;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.horbc.deviations.PublishedDistribution;
import dev.rbc.horbc.tax.TaxModel;
import dev.rbc.measures.Estimate;
import dev.rbc.measures.LossSample;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CellResultTest {
    private static CellResult simulate(CellAssumptions.Builder cell, long scenarios) {
        return CellModel.of(cell.build()).simulate(Simulation.of(scenarios));
    }

    private static CellAssumptions.Builder drawing(String historical, String portfolio) {
        return medical()
                .historical(PublishedDistribution.historical(historical).deviations())
                .portfolio(PublishedDistribution.portfolio(portfolio).deviations());
    }

    private static void assertAgrees(CellAssumptions.Builder cell, double surplusTarget, double numpy) {
        Estimate ours = simulate(cell, 400_000).ruinProbability(surplusTarget);
        double error = Math.hypot(ours.standardError(), Math.sqrt(numpy * (1 - numpy) / 2e6));
        assertThat(ours.value()).isCloseTo(numpy, within(3.5 * error));
    }

    // From the NumPy baseline in rbc-benchmarks, on 2 million scenarios of its own random numbers.
    @Test
    @Tag("slow")
    void agreesWithTheNumPyBaseline() {
        assertAgrees(medical(), 0.08, 0.051549);
        assertAgrees(
                drawing("JS-1", "DEN-100K")
                        .trendMiss(TrendMiss.ACCUMULATED)
                        .targetLossRatio(0.854)
                        .profitTarget(0.027)
                        .leveragingFactor(1.4),
                0.04,
                0.036903);
        assertAgrees(
                drawing("ADD-1", "AD-10K")
                        .targetLossRatio(0.55)
                        .profitTarget(0.05)
                        .phaseIn(0, 0.25, 0.5, 0.75)
                        .dividendLevel(0)
                        .tax(TaxModel.of(0.21)),
                0.6,
                0.14861);
        assertAgrees(
                drawing("CMMLG", "M&R2-5K")
                        .trendMiss(TrendMiss.ACCUMULATED)
                        .phaseIn(0.5)
                        .years(10)
                        .resetYear(1)
                        .leveragingFactor(0.7),
                0.5,
                0.0841345);
    }

    // Closed form: each of three years loses 10% of premium with chance 0.2, so losses are binomial.
    @Test
    @Tag("slow")
    void matchesABinomialCell() {
        CellResult result = simulate(bare(3).historical(EmpiricalDistribution.ofSample(0, 0, 0, 0, 0.2)), 100_000);
        List<Estimate> ruin = result.ruinProbabilities(List.of(0.05, 0.15, 0.25, 0.35));
        double[] exact = {0.488, 0.104, 0.008, 0};

        for (int i = 0; i < exact.length; i++) {
            assertThat(ruin.get(i).value())
                    .isCloseTo(exact[i], within(3.5 * ruin.get(i).standardError()));
        }
        assertThat(result.requiredSurplus(0.05).value()).isCloseTo(0.2, within(1e-8));
    }

    @Test
    @Tag("slow")
    void meetsTheTargetFromTheSafeSideOnAnyThreadCount() {
        CellModel model = CellModel.of(medical().build());
        CellResult result = model.simulate(Simulation.of(20_000).withThreads(1));
        Estimate surplus = result.requiredSurplus(0.05);

        assertThat(result.ruinProbability(surplus.value()).value()).isBetween(0.0495, 0.05);
        assertThat(model.simulate(Simulation.of(20_000).withThreads(3)).requiredSurplus(0.05))
                .isEqualTo(surplus);
        assertThat(model.assumptions()).isEqualTo(medical().build());
    }

    @Test
    void stopsOnTheThirtiethRuin() {
        List<RuinCount> counts = simulate(medical(), 5000).countRuins(List.of(0.08, 0.18), StoppingRule.standard());
        RuinCount rare = counts.get(1);
        LossSample deficits = simulate(medical(), rare.scenarios()).deficits(0.18);

        assertThat(counts.get(0).scenarios()).isEqualTo(5000);
        assertThat(counts.get(0).probability())
                .isEqualTo(simulate(medical(), 5000).ruinProbability(0.08));
        assertThat(rare.ruins()).isEqualTo(30);
        assertThat(rare.scenarios()).isGreaterThan(10_000);
        assertThat(IntStream.range(0, deficits.size()).filter(i -> deficits.loss(i) > 0))
                .hasSize(30)
                .endsWith(deficits.size() - 1);
    }

    @Test
    void givesUpAtTheLimit() {
        CellResult result = simulate(medical(), 100);

        assertThat(result.countRuins(List.of(5.0), StoppingRule.standard().withMaxScenarios(777)))
                .containsExactly(new RuinCount(0, 777));
        assertThat(result.countRuins(
                        List.of(5.0), StoppingRule.standard().withUntilRuins(0).withMaxScenarios(777)))
                .containsExactly(new RuinCount(0, 100));
        assertThat(result.countRuins(List.of(), StoppingRule.standard())).isEmpty();
    }

    // The error claimed for one run against the spread of 40, which is itself good to about 11%.
    @Test
    @Tag("slow")
    void theErrorOfRelativeSurplusIsHonest() {
        CellModel base = CellModel.of(medical().build());
        CellModel other = CellModel.of(medical().leveragingFactor(1.3).build());
        List<Estimate> ratios = IntStream.range(0, 40)
                .mapToObj(seed -> Simulation.of(5000).withSeed(seed).withThreads(1))
                .map(run -> other.simulate(run).relativeSurplus(base.simulate(run), 0.05))
                .toList();
        var values = EmpiricalDistribution.ofSample(
                ratios.stream().mapToDouble(Estimate::value).toArray());
        double claimed =
                ratios.stream().mapToDouble(Estimate::standardError).average().orElseThrow();

        assertThat(values.mean()).isBetween(1.2, 1.5);
        assertThat(claimed / values.standardDeviation()).isCloseTo(1, within(0.35));
    }

    @Test
    void aCellRelativeToItselfIsOneWithNoError() {
        Estimate ratio = simulate(medical(), 2000).relativeSurplus(simulate(medical(), 2000), 0.05);

        assertThat(ratio.value()).isEqualTo(1);
        assertThat(ratio.standardError()).isLessThan(1e-7);
    }

    @Test
    void refusesBadQuestions() {
        CellResult result = simulate(medical(), 1000);
        CellModel model = CellModel.of(medical().build());
        Simulation sobol = Simulation.of(10).withSampling(Sampling.SOBOL);

        assertThatThrownBy(() -> result.ruinProbability(Double.NaN)).hasMessageStartingWith("surplusTarget");
        assertThatThrownBy(() -> result.deficits(101)).hasMessageStartingWith("surplusTarget");
        assertThatThrownBy(() ->
                        result.countRuins(List.of(0.1), StoppingRule.standard().withMaxScenarios(999)))
                .hasMessageStartingWith("maxScenarios");
        assertThatThrownBy(() -> StoppingRule.standard().withUntilRuins(-1)).hasMessageStartingWith("untilRuins");
        assertThatThrownBy(() -> StoppingRule.standard().withMaxScenarios(0)).hasMessageStartingWith("maxScenarios");
        assertThatThrownBy(() -> result.relativeSurplus(simulate(medical(), 999), 0.05))
                .hasMessageContaining("1000 scenarios");
        assertThatThrownBy(() -> result.relativeSurplus(simulate(bare(1), 1000), 0.05))
                .hasMessageContaining("above 0");
        assertThatThrownBy(() -> model.simulate(sobol)).hasMessageContaining("draws no normals");
        assertThatThrownBy(() -> model.trace(sobol, 0, 0.1)).hasMessageContaining("draws no normals");
    }

    // By hand: every scenario loses 0.25 of premium a year for two years.
    @Test
    void answersExactlyWhenNothingIsRandom() {
        CellResult result = simulate(bare(2).historical(EmpiricalDistribution.ofSample(0.5)), 100);
        StoppingRule rule = StoppingRule.standard().withUntilRuins(333).withMaxScenarios(1000);

        assertThat(result.ruinProbabilities(List.of(0.49, 0.5)))
                .extracting(Estimate::value)
                .containsExactly(1.0, 0.0);
        assertThat(result.requiredSurplus(0.2).value()).isCloseTo(0.5, within(1e-8));
        assertThat(result.requiredSurplus(0.2)).isSameAs(result.requiredSurplus(0.2));
        assertThat(result.deficits(0.125).loss(99)).isEqualTo(0.375);
        assertThat(result.trace(99, 0.125).minimumSurplus()).isEqualTo(-37.5);
        assertThat(result.countRuins(List.of(0.49, 0.5), rule))
                .containsExactly(new RuinCount(333, 333), new RuinCount(0, 1000));
        assertThat(rule).hasToString("StoppingRule[untilRuins=333, maxScenarios=1000]");
    }

    // Against a plain count, scenario by scenario.
    @Test
    void stopsOnTheLastRuinWantedWhereverItFalls() {
        var cell = bare(1).historical(EmpiricalDistribution.ofSample(0, 0, 0, 0.5));
        LossSample deficits = simulate(cell, 100).deficits(0.1);
        int[] ruined = IntStream.range(0, 100).filter(i -> deficits.loss(i) > 0).toArray();

        for (int wanted = 1; wanted <= 12; wanted++) {
            assertThat(simulate(cell, 1)
                            .countRuins(List.of(0.1), StoppingRule.standard().withUntilRuins(wanted)))
                    .containsExactly(new RuinCount(wanted, ruined[wanted - 1] + 1));
        }
    }

    // Recorded, not derived: the draws of a seed and scenario are promised not to change.
    @Test
    void keepsItsRandomStreams() {
        var percents = EmpiricalDistribution.ofSample(
                IntStream.range(0, 100).mapToDouble(i -> i / 100.0).toArray());
        CellAssumptions cell = bare(3).historical(percents).portfolio(percents).build();

        assertThat(CellDraws.ofScenario(cell, 42, 7))
                .containsExactly(
                        Draw.ofHistorical(0.59).withPortfolio(0.35),
                        Draw.ofHistorical(0.85).withPortfolio(0.65),
                        Draw.ofHistorical(0.22).withPortfolio(0.25));
    }
}
