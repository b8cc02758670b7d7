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
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SimulatedRecursionTest {
    private static final Simulation RUN = Simulation.of(200_000).withSeed(1);

    @Tag("slow")
    @ParameterizedTest
    @EnumSource(names = {"PLAIN", "SOBOL", "IMPORTANCE"})
    void agreesWithTheAnalysisWhereGainsAreNormal(Sampling sampling) {
        // With premium and yield certain, each gain is linear in normal variables.
        var health = Lines.groupHealth()
                .premium(Forecast.of(ByYear.of(100, 105, 110, 116, 122)))
                .investmentRate(Forecast.of(0.2));
        var life = Lines.creditLife()
                .premium(Forecast.of(60))
                .investmentRate(Forecast.of(0.04))
                .yearCorrelation(0.7);
        var model = model(company(5, health.reserveRatio(0), life).lineCorrelation(0.5));
        var simulated = model.simulate(RUN.withSampling(sampling));
        for (double probability : new double[] {0.01, 0.1}) {
            double analytic = model.requiredSurplus(probability).aggregate();
            assertAgrees(simulated.requiredSurplus(probability), analytic);
            assertAgrees(simulated.ruinProbability(analytic), probability);
        }
    }

    @Test
    void interestOnOwnSurplusCompoundsEarlierGains() {
        // By hand: with one gain Z·10 in year 1, a certain loss of 60 in year 2 and 20% interest, ruin is
        // 1.44·S + 1.2·10·Z - 60 < 0.
        var line = walk("A", 0)
                .lossRatio(new Forecast(ByYear.of(1, 1.6), ByYear.of(0.1, 0)))
                .investmentRate(Forecast.of(0.2));
        var model = model(company(2, line).interestBasis(InterestBasis.OWN_SURPLUS));
        assertAgrees(model.simulate(RUN).requiredSurplus(0.01), (60 + 12 * Z99) / 1.44);
        assertThat(model.requiredSurplus(0.01).aggregate()).isCloseTo((60 + 12 * Z99) / 1.44, within(1e-3));
    }

    @Tag("slow")
    @Test
    void variablesKeepTheirDistributionsAndGainsTheirCorrelation() {
        var line = Lines.creditLife()
                .premium(Forecast.of(100).withStandardDeviation(10))
                .lossRatio(Forecast.of(0.4).withStandardDeviation(0.02))
                .reserveRatio(1.5);
        var assumptions = company(1, line, walk("B", 5)).lineCorrelation(0.9).build();
        var recursion =
                new Recursion(Book.company(assumptions, new double[] {1, 0}), 200, Courses.Scope.ordinary(assumptions));
        var sampler = recursion.sampler(RUN);
        int count = 10_000;
        double[][] samples = new double[count][];
        for (int i = 0; i < count; i++) {
            var rows = recursion.newKernel(1).trace(sampler.normals(i), 200).rows();
            TraceRow row = rows.get(0);
            samples[i] = new double[] {
                row.premium(),
                row.expenseRatio(),
                row.lossRatio(),
                row.investmentRate(),
                row.gain(),
                rows.get(1).gain()
            };
        }
        double[][] moments = {{100, 10}, {0.38, 0.02}, {0.4, 0.02}, {0.06, 0.01}};
        var correlations = new PearsonsCorrelation(samples).getCorrelationMatrix();
        double fourErrors = 4 / Math.sqrt(count);
        for (int variable = 0; variable < 4; variable++) {
            var values = new DescriptiveStatistics();
            for (double[] sample : samples) {
                values.addValue((sample[variable] - moments[variable][0]) / moments[variable][1]);
            }
            assertThat(values.getMean()).isCloseTo(0, within(fourErrors));
            assertThat(values.getStandardDeviation()).isCloseTo(1, within(fourErrors / Math.sqrt(2)));
            assertThat(correlations.getEntry(variable, (variable + 1) % 4)).isCloseTo(0, within(fourErrors));
        }
        // Products of surprises hold 0.3% of the gain's variance, and are uncorrelated with the other line.
        assertThat(correlations.getEntry(4, 5)).isCloseTo(0.9 * Math.sqrt(0.997), within(fourErrors * (1 - 0.81)));
    }

    @ParameterizedTest
    @EnumSource
    void aTraceFollowsTheRecursionAndJustSurvivesOnItsLeastSurplus(InterestBasis basis) {
        var model = model(company(5, Lines.groupHealth(), Lines.creditLife())
                .lineCorrelation(0.25)
                .interestBasis(basis));
        Simulation simulation = Simulation.of(3000);
        MultilineResult result = model.simulate(simulation);
        var curve = result.curve();
        long scenario = 2000;
        while (curve.leastSurplus(scenario) < 5) {
            scenario++;
        }
        double[] company = new double[5];
        double least = curve.leastSurplus(scenario);
        MultilineTrace trace = result.trace(scenario, least);
        for (TraceRow row : trace.rows()) {
            double reserves = row.premium() * (row.line().equals("Group health") ? 0.3 : 0.6);
            double beforeTax = row.premium() * (1 - row.expenseRatio() - row.lossRatio())
                    + (row.investedSurplus() + reserves) * row.investmentRate();
            assertThat(row.gain()).isCloseTo(0.66 * beforeTax, within(1e-10));
            assertThat(row.investedSurplus()).isEqualTo(row.openingSurplus());
            company[row.year() - 1] += row.closingSurplus();
        }
        assertThat(new DescriptiveStatistics(company).getMin()).isCloseTo(0, within(1e-10));
        assertThat(trace.startingSurplus()).isEqualTo(least).isEqualTo(trace.surplus(0));
        assertThat(trace.surplus(5)).isEqualTo(company[4]);
        assertThat(trace.minimumSurplus()).isCloseTo(0, within(1e-10));
        assertThatThrownBy(() -> trace.surplus(6)).hasMessageStartingWith("year");
        assertThat(model.trace(simulation, scenario, least - 0.01).isRuined()).isTrue();
        assertThat(model.trace(simulation, scenario, least + 0.01).isRuined()).isFalse();
        assertThat(result.ruinProbabilities(List.of(least)))
                .containsExactly(result.ruinProbability(least))
                .containsExactly(curve.ruinProbability(least));
        double ordinary = model.requiredSurplus(0.01).parts().ordinary();
        assertThat(model.trace(simulation, 0, ordinary).rows().get(0).openingSurplus())
                .isCloseTo(model.requiredSurplus(0.01).lines().get(0).allocated(), within(1e-5));
        assertThat(model.simulate(simulation.withThreads(1)).requiredSurplus(0.1))
                .isEqualTo(curve.requiredSurplus(0.1));
        assertThatThrownBy(() -> model.trace(simulation, 3000, -1))
                .hasMessageContainingAll("scenario", "startingSurplus");
    }

    @Test
    void aTraceThatEndsAtZeroIsNotRuined() {
        var model = model(company(1, walk("A", 0).lossRatio(Forecast.of(1.25))));
        MultilineTrace spent = model.trace(RUN, 0, 25);
        assertThat(spent.isRuined()).isFalse();
        assertThat(spent).hasToString("MultilineTrace[surplus=[25.0, 0.0]]");
        assertThat(model.trace(RUN, 0, 24.99).isRuined()).isTrue();
    }

    private static void assertAgrees(Estimate simulated, double expected) {
        assertThat(simulated.value()).isCloseTo(expected, within(4 * simulated.standardError()));
    }
}
