package dev.rbc.c3.mortality;

import static dev.rbc.c3.capital.Cases.assertValue;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MortalityTablesTest {
    @Test
    void tablesAndScalesAreValues() {
        assertValue(MortalityTable.of(60, 0.1), MortalityTable.of(60, 0.1), MortalityTable.of(61, 0.1), "60 to 60");
        assertValue(MortalityTable.of(60, 0.1), MortalityTable.of(60, 0.1), MortalityTable.of(60, 0.2), "60 to 60");
        assertValue(
                ImprovementScale.of(60, 0.1), ImprovementScale.of(60, 0.1), ImprovementScale.of(61, 0.1), "60 to 60");
        assertValue(
                ImprovementScale.of(60, 0.1), ImprovementScale.of(60, 0.1), ImprovementScale.of(60, 0.2), "60 to 60");
        assertValue(Mortality.none(), Mortality.none(), Mortality.of(MortalityTable.of(60, 0.1)), "0 to 150");
    }

    @Test
    void agesEndAt150() {
        assertThat(MortalityTable.of(149, 0.1, 0.2).lastAge()).isEqualTo(150);
        assertThat(ImprovementScale.flat(0.01).lastAge()).isEqualTo(150);
        assertThat(ImprovementScale.of(100, 0.01, 0).lastAge()).isEqualTo(150);
    }
}
