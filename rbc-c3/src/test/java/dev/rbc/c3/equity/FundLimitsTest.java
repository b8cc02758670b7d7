package dev.rbc.c3.equity;

import static dev.rbc.c3.capital.Cases.assertValue;
import static dev.rbc.c3.capital.Cases.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rbc.simulation.Simulation;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FundLimitsTest {
    @Test
    void aBlockMayEndAtTheLastScenarioAndLeavesSpareCellsAlone() {
        FundScenarios scenarios = Funds.of("cash", FixedAccount.of(0)).scenarios(Simulation.of(3), 1);
        double[][][] block = {{{7, 7, 7}}};
        scenarios.fill(1, 2, block);
        assertThat(block[0][0]).containsExactly(1, 1, 7);
        refused(() -> scenarios.fill(1, 3, block), "count", "1 to 2");
        refused(() -> scenarios.fill(3, 1, block), "firstScenario", "0 to 2");
    }

    @Test
    void thereMayBeTwoHundredFunds() {
        Funds.Builder funds = Funds.builder();
        IntStream.range(0, 200).forEach(i -> funds.fund("fund " + i, FixedAccount.of(0)));
        assertThat(funds.build().names()).hasSize(200);
        refused(funds.fund("one more", FixedAccount.of(0))::build, "from 1 to 200", "201");
    }

    @Test
    void fundsAreValues() {
        FixedAccount cash = FixedAccount.of(0);
        assertValue(Funds.of("a", cash), Funds.of("a", cash), Funds.of("b", cash), "[a]");
    }
}
