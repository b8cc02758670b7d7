package dev.rbc.horbc.cell;

import static dev.rbc.horbc.cell.Cells.bare;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.measures.Estimate;
import dev.rbc.measures.LossSample;
import dev.rbc.simulation.Simulation;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

class RelativeSurplusTest {
    private static final Simulation SIMULATION = Simulation.of(400).withThreads(1);
    private static final EmpiricalDistribution MISSES = EmpiricalDistribution.ofSample(
            IntStream.rangeClosed(-50, 50).mapToDouble(i -> i / 200.0).toArray());

    private final CellAssumptions base = bare(2).historical(MISSES).build();
    private final CellAssumptions other =
            bare(2).historical(MISSES).portfolio(MISSES).build();

    private static CellResult simulate(CellAssumptions cell) {
        return CellModel.of(cell).simulate(SIMULATION);
    }

    private static double[] ruins(CellAssumptions cell, double surplusTarget) {
        LossSample deficits = simulate(cell).deficits(surplusTarget);
        return IntStream.range(0, deficits.size())
                .mapToDouble(i -> deficits.loss(i) > 0 ? 1 : 0)
                .toArray();
    }

    private double correlation(double otherTarget, double baseTarget) {
        return new JointRuin(
                        new CellScenarios(other, List.of(otherTarget), SIMULATION.seed()),
                        new CellScenarios(base, List.of(baseTarget), SIMULATION.seed()))
                .correlation(SIMULATION);
    }

    // Commons Math's correlation of the two columns of zeros and ones.
    @Test
    void correlatesRuinAsPearsonDoes() {
        double expected = new PearsonsCorrelation().correlation(ruins(other, 0.1), ruins(base, 0.15));

        assertThat(correlation(0.1, 0.15)).isCloseTo(expected, within(1e-12)).isBetween(0.1, 0.9);
    }

    @Test
    void findsNoCorrelationWithoutRuin() {
        assertThat(correlation(0.1, 5)).isZero();
    }

    // The textbook variance of a ratio, in relative errors: (a/b)^2 (u^2 + v^2 - 2 r u v).
    @Test
    void hasTheErrorOfTheDeltaMethod() {
        Estimate top = simulate(other).requiredSurplus(0.2);
        Estimate bottom = simulate(base).requiredSurplus(0.2);
        double u = top.standardError() / top.value();
        double v = bottom.standardError() / bottom.value();
        double r = new PearsonsCorrelation().correlation(ruins(other, top.value()), ruins(base, bottom.value()));

        Estimate ratio = simulate(other).relativeSurplus(simulate(base), 0.2);

        assertThat(ratio.value()).isEqualTo(top.value() / bottom.value()).isGreaterThan(1.1);
        assertThat(ratio.standardError())
                .isCloseTo(ratio.value() * Math.sqrt(u * u + v * v - 2 * r * u * v), within(1e-12))
                .isPositive();
    }
}
