package dev.rbc.c3.equity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rbc.distribution.CorrelationMatrix;
import dev.rbc.simulation.Simulation;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Recorded values, not derived ones: they pin the scenarios that a seed gives, which must not change between releases. */
class PinnedScenariosTest {
    @Test
    void aSeedGivesTheSameScenariosInEveryRelease() {
        Funds funds = Funds.builder()
                .fund("lognormal", Lognormal.builder().mu(0.005).sigma(0.05).build())
                .fund("regimes", RegimeSwitchingLognormal.academy2005())
                .fund("us", StochasticLogVolatility.us())
                .fund("small", StochasticLogVolatility.small())
                .correlation(CorrelationMatrix.constant(4, 0.6))
                .volatilityCorrelation(CorrelationMatrix.constant(3, 0.4))
                .build();
        double[][] scenario =
                funds.scenarios(Simulation.of(1000).withSeed(42), 360).scenario(777);
        assertThat(Arrays.stream(scenario)
                        .map(factors -> Arrays.stream(factors).reduce(1, (wealth, factor) -> wealth * factor)))
                .containsExactly(2.984882265321981, 6.1538651937288416, 9.278761693087214, 26.109464212599406);
    }
}
