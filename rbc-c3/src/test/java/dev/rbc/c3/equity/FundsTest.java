package dev.rbc.c3.equity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.distribution.CorrelationMatrix;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class FundsTest {
    private static final StochasticLogVolatility US = StochasticLogVolatility.us();
    private static final ImportedFund BONDS =
            ImportedFund.ofMonthlyFactors(List.of(new double[] {1.01, 1.02, 1.03}, new double[] {0.99, 0.98, 0.97}));
    private static final Funds MIXED =
            Funds.builder().fund("bonds", BONDS).fund("us", US).build();

    @Test
    void mixesImportedFundsWithoutDisturbingGeneratedOnes() {
        FundScenarios scenarios = MIXED.scenarios(Simulation.of(2).withSeed(5), 2);
        assertThat(scenarios.scenario(1)[0]).containsExactly(0.99, 0.98);
        assertThat(scenarios.scenario(1)[1])
                .isEqualTo(Funds.of("other name", US)
                        .scenarios(Simulation.of(2).withSeed(5), 2)
                        .scenario(1)[0])
                .isNotEqualTo(MIXED.scenarios(Simulation.of(2).withSeed(6), 2).scenario(1)[1]);
        assertThat(scenarios).hasToString("FundScenarios[funds=[bonds, us], scenarios=2, months=2, seed=5]");
        assertThat(MIXED.importedScenarios()).hasValue(2);
        assertThat(MIXED.importedMonths()).hasValue(3);
        assertThat(MIXED.hasRandomFund()).isTrue();
        assertThat(Funds.of("bonds", BONDS).hasRandomFund()).isFalse();
    }

    @Test
    void survivesSerialization() throws IOException, ClassNotFoundException {
        Funds funds = MIXED.toBuilder()
                .fund("small", StochasticLogVolatility.small())
                .correlation(CorrelationMatrix.constant(2, 0.8))
                .volatilityCorrelation(CorrelationMatrix.constant(2, 0.6))
                .build();
        FundScenarios scenarios = funds.scenarios(Simulation.of(2), 3);
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(funds);
            out.writeObject(scenarios);
        }
        try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(in.readObject())
                    .isEqualTo(funds)
                    .isEqualTo(funds.toBuilder().build())
                    .hasSameHashCodeAs(funds)
                    .isNotEqualTo(MIXED)
                    .isNotEqualTo(funds.toBuilder()
                            .correlation(CorrelationMatrix.identity(2))
                            .build())
                    .isNotEqualTo(funds.toBuilder()
                            .volatilityCorrelation(CorrelationMatrix.identity(2))
                            .build());
            assertThat(((FundScenarios) in.readObject()).scenario(1)).isDeepEqualTo(scenarios.scenario(1));
        }
        assertThat(funds.correlation()).contains(CorrelationMatrix.constant(2, 0.8));
        assertThat(funds.volatilityCorrelation()).contains(CorrelationMatrix.constant(2, 0.6));
        assertThat(funds.toString()).contains("[bonds, us, small]");
    }

    @Test
    void refusesFundsThatDoNotFitTogether() {
        refuses(() -> Funds.builder().build(), "funds must be from 1 to 200");
        refuses(() -> Funds.of(" ", US), "funds must be named");
        refuses(() -> MIXED.model("gold"), "one of [bonds, us], but was gold");
        refuses(() -> MIXED.toBuilder().fund("bonds", BONDS).build(), "bonds is repeated");
        refuses(
                () -> MIXED.toBuilder()
                        .fund("cash", ImportedFund.ofMonthlyFactors(List.of(new double[3])))
                        .build(),
                "bonds has 2 and cash has 1");
        refuses(
                () -> MIXED.toBuilder().fund("more", US).build(),
                "correlation must be given for the random funds [us, more]");
        refuses(
                () -> MIXED.toBuilder()
                        .correlation(CorrelationMatrix.identity(2))
                        .build(),
                "each random fund, [us], but has 2");
        refuses(
                () -> MIXED.toBuilder()
                        .volatilityCorrelation(CorrelationMatrix.identity(2))
                        .build(),
                "volatilityCorrelation must have a row");
        refuses(
                () -> MIXED.toBuilder()
                        .fund("more", US)
                        .correlation(CorrelationMatrix.identity(2))
                        .volatilityCorrelation(CorrelationMatrix.constant(2, 1))
                        .build(),
                "volatilityCorrelation cannot be reached");
    }

    @Test
    void refusesScenariosThatItDoesNotHave() {
        refuses(
                () -> MIXED.scenarios(Simulation.of(3), 3),
                "scenarios must be at most 2, which is all that the imported funds have");
        refuses(() -> MIXED.scenarios(Simulation.of(2), 4), "months must be at most 3");
        refuses(() -> MIXED.scenarios(Simulation.of(2), 0), "months");
        refuses(() -> MIXED.scenarios(Simulation.of(2).withSampling(Sampling.SOBOL), 3), "sampling");
        FundScenarios scenarios = MIXED.scenarios(Simulation.of(2), 3);
        refuses(() -> scenarios.scenario(2), "firstScenario");
        refuses(() -> scenarios.fill(1, 2, new double[2][3][2]), "count");
        refuses(() -> scenarios.fill(0, 2, new double[1][3][2]), "for 2 funds");
        refuses(() -> scenarios.fill(0, 2, new double[2][4][2]), "at most 3");
        refuses(() -> scenarios.fill(0, 2, new double[2][3][1]), "at least 2 cells");
        refuses(
                () -> scenarios.fill(0, 2, new double[][][] {new double[3][2], new double[2][2]}),
                "same number of rows");
    }

    private static void refuses(ThrowingCallable call, String message) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(message);
    }
}
