package dev.rbc.c3.equity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.generators.FundArbitraries;
import dev.rbc.simulation.Simulation;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class BlendTest {
    private static final Funds TWO = Funds.builder()
            .fund("stocks", ImportedFund.ofMonthlyFactors(List.of(new double[] {1.5, 0.5})))
            .fund("cash", FixedAccount.of(0))
            .build();

    @Test
    void aBlendIsRebalancedEachMonth() {
        Funds funds = TWO.toBuilder()
                .fund("mix", BlendedFund.of(Map.of("stocks", 0.6, "cash", 0.4)))
                .build();
        // Left alone, 60 and 40 would end at 45 + 40; rebalanced, they end at 100 × 1.3 × 0.7 = 91.
        assertThat(funds.scenarios(Simulation.of(1), 2).scenario(0)[2])
                .containsExactly(new double[] {1.3, 0.7}, within(1e-15));
    }

    @Test
    void aBlendOfABlendBearsEveryExpenseBeneathIt() {
        Funds funds = TWO.toBuilder()
                .fund("outer", BlendedFund.of(Map.of("inner", 0.5, "cash", 0.5)))
                .fund("inner", BlendedFund.of(Map.of("stocks", 1.0)))
                .expense("stocks", 0.012)
                .expense("inner", 0.024)
                .expense("outer", 0.006)
                .build();
        assertThat(funds.scenarios(Simulation.of(1), 1).scenario(0)[2][0])
                .isCloseTo((0.5 * 1.5 * Math.exp(-0.003) + 0.5) * Math.exp(-0.0005), within(1e-15));
    }

    @Property(tries = 20, seed = "1")
    void blendsAndExpensesLeaveTheOtherFundsAndTheCalibrationAlone(@ForAll("funds") Funds funds) {
        Simulation simulation = Simulation.of(30).withThreads(1);
        FundScenarios plain = funds.scenarios(simulation, 3);
        FundScenarios charged = funds.toBuilder()
                .fund("copy", BlendedFund.of(Map.of("fund1", 1.0)))
                .expense("fund1", 0.024)
                .build()
                .scenarios(simulation, 3);
        int last = funds.names().size();
        assertThat(charged.scenario(7)[last]).isEqualTo(charged.scenario(7)[0]);
        for (int fund = 0; fund < last; fund++) {
            assertThat(charged.scenario(7)[fund][2])
                    .isCloseTo(plain.scenario(7)[fund][2] * Math.exp(fund == 0 ? -0.002 : 0), within(1e-15));
        }
        assertThat(charged.warnings()).isEqualTo(plain.warnings());
    }

    @Provide
    Arbitrary<Funds> funds() {
        return FundArbitraries.funds();
    }

    @Test
    void knowsTheEquityShareOnlyWhereTheModelsSay() {
        Funds funds = TWO.toBuilder()
                .fund("us", StochasticLogVolatility.us())
                .fund("known", BlendedFund.of(Map.of("us", 0.6, "cash", 0.4)))
                .fund("unknown", BlendedFund.of(Map.of("us", 0.6, "stocks", 0.4)))
                .build();
        assertThat(funds.equityShares()).isEqualTo(Map.of("cash", 0.0, "us", 1.0, "known", 0.6));
    }

    @Test
    void refusesBadWeightsAndExpenses() {
        assertThatThrownBy(() -> BlendedFund.of(Map.of("a", 0.6, "b", 0.3))).hasMessageContaining("add up to 0.9");
        assertThatThrownBy(() -> BlendedFund.of(Map.of("a", 60.0))).hasMessageContaining("from 0 to 1 for a");
        assertThatThrownBy(() -> BlendedFund.of(Map.of("a", Double.NaN))).hasMessageContaining("NaN");
        assertThatThrownBy(TWO.toBuilder().fund("mix", BlendedFund.of(Map.of("gold", 1.0)))::build)
                .hasMessageContainingAll("funds.mix.weights", "names gold");
        assertThatThrownBy(TWO.toBuilder()
                        .fund("a", BlendedFund.of(Map.of("b", 1.0)))
                        .fund("b", BlendedFund.of(Map.of("a", 0.5, "cash", 0.5)))::build)
                .hasMessageContaining("holds itself");
        assertThatThrownBy(TWO.toBuilder().expense("cash", 0.6)::build).hasMessageContaining("from 0 to 0.2 for cash");
        assertThatThrownBy(TWO.toBuilder().expense("gold", 0.01)::build).hasMessageContaining("but was gold");
    }
}
