package dev.rbc.study.kinds.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rbc.cli.Rbc;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CovarianceKindTest {
    @TempDir
    Path folder;

    @Test
    void goesFromComponentsToTheActionLevel() {
        // By hand: 7 + sqrt(83² + 48²) = 102.8801, and 95 is 184.68% of half of it.
        JsonNode result = Rbc.json(Rbc.example("covariance.yaml"));
        assertThat(result.get("total").doubleValue()).isCloseTo(102.8801, within(1e-4));
        assertThat(result.get("rbc_ratio").doubleValue()).isCloseTo(1.8468, within(1e-4));
        assertThat(result.get("action_level").asText()).isEqualTo("company_action");
        assertThat(result.at("/components/3/contribution").doubleValue()).isEqualTo(7);
        assertThat(result.at("/action_levels/0/level").asText()).isEqualTo("company_action");
        assertThat(result.at("/action_levels/0/below_capital").doubleValue()).isCloseTo(102.8801, within(1e-4));
    }

    @Test
    void takesItsParametersAndNeedsNoCapital() {
        JsonNode result = Rbc.json(study(
                "formula: health\ncomponents: {h1: 30, h2: 40}\noperational_risk_rate: 10%\ncontrol_level_share: 40%"));
        assertThat(result.get("authorized_control_level").doubleValue()).isCloseTo(22, within(1e-12));
        assertThat(result.has("action_level")).isFalse();
    }

    @Test
    void theStarterRuns() {
        JsonNode result =
                Rbc.json(Rbc.study(folder, new CovarianceKind().starter().study()));
        assertThat(result.get("action_level").asText()).isEqualTo("none");
    }

    @Test
    void refusesNegativeAndForeignComponents() {
        assertThat(Rbc.run("run", study("formula: life\ncomponents:\n  c2: -4\n  h2: 3"))
                        .refusal())
                .contains("line 4: components.c2 must be at least 0, but was -4", "line 5", "h2");
        assertThat(Rbc.run("run", study("formula: life\ncomponents: {c2: 0}\nadjusted_capital: 5"))
                        .refusal())
                .contains("components must be above 0 in total");
    }

    private Path study(String keys) {
        return Rbc.study(folder, "kind: covariance\n" + keys);
    }
}
