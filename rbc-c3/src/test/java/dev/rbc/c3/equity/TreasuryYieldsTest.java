package dev.rbc.c3.equity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.simulation.Simulation;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TreasuryYieldsTest {
    private static final Funds CASH = Funds.of("cash", FixedAccount.of(0));
    private static final Funds WITH_YIELDS = CASH.toBuilder()
            .importedYields(ImportedYields.of(Map.of(
                    1.0, List.of(new double[] {0.01, 0.02, 0.03}, new double[] {0.01, -0.004, 0}),
                    5.0, List.of(new double[] {0.03, 0.04, 0.05}, new double[] {0.03, 0.02, 0.01}))))
            .build();

    @Test
    void areLinearBetweenTermsAndCutToTheRun() {
        TreasuryYields yields =
                WITH_YIELDS.scenarios(Simulation.of(2), 1).treasuryYields().orElseThrow();
        assertThat(yields.scenario(1, 1)).containsExactly(0.01, -0.004);
        assertThat(yields.scenario(2, 1)).containsExactly(new double[] {0.015, 0.002}, within(1e-17));
        assertThat(yields.scenario(5, 0)).containsExactly(0.03, 0.04);
        assertThatThrownBy(() -> yields.scenario(7, 0)).hasMessageContaining("within the scenarios' 1 to 5 years");
        assertThatThrownBy(() -> yields.scenario(Double.NaN, 0)).hasMessageContaining("term");
        assertThatThrownBy(() -> yields.scenario(1, 2)).hasMessageContaining("firstScenario");
        assertThat(CASH.scenarios(Simulation.of(1), 1).treasuryYields()).isEmpty();
    }

    @Test
    void mustFitTheFundsAndBeFractions() {
        assertThatThrownBy(() -> WITH_YIELDS.scenarios(Simulation.of(2), 3))
                .hasMessageContaining("months must be at most 2");
        assertThatThrownBy(
                        WITH_YIELDS.toBuilder().fund("us", ImportedFund.ofMonthlyFactors(List.of(new double[2])))
                                ::build)
                .hasMessageContaining("us has 1 and the table of yields has 2");
        assertThatThrownBy(() -> ImportedYields.of(Map.of(7.0, List.of(new double[] {4.2, 4.3}))))
                .hasMessageContaining("yields at 7 years[0][0] must be from -0.2 to 0.75");
        assertThatThrownBy(() -> ImportedYields.of(Map.of(7.0, List.of(new double[2], new double[3]))))
                .hasMessageContaining("long like the first");
        assertThat(WITH_YIELDS.warnings()).isEmpty();
        assertThat(ImportedYields.of(Map.of(7.0, List.of(new double[] {0.00042, 0.00043})))
                        .warnings())
                .singleElement()
                .asString()
                .contains("averages 0.0425%");
    }
}
