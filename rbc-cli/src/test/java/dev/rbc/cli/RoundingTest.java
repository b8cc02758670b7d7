package dev.rbc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rbc.study.render.Shown;
import dev.rbc.study.render.Tables;
import dev.rbc.study.result.Fields;
import java.util.List;
import org.junit.jupiter.api.Test;

class RoundingTest {
    @Test
    void amountsRoundAlikeUnlessOneIsSmall() {
        assertThat(shown(new Fields()
                        .money("a", 601_919.4)
                        .money("b", 8899.01)
                        .money("c", 35.83)
                        .money("d", 0)))
                .containsExactly("601,919", "8,899", "35.83", "0");
        assertThat(shown(new Fields()
                        .money("a", 82.34)
                        .money("b", 0.4702)
                        .money("c", 0.0031)
                        .money("d", 0)))
                .containsExactly("82.34", "0.47", "0.0031", "0.00");
    }

    @Test
    void aSmallProbabilityIsNotShownAsZero() {
        assertThat(shown(new Fields().rate("a", 0.05).rate("b", 1.2e-6))).containsExactly("5.00%", "0.00012%");
    }

    private static List<String> shown(Fields fields) {
        return Shown.columns(Tables.all(fields).get(0)).get(1).cells();
    }
}
