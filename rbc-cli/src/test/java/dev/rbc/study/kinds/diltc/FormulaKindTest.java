package dev.rbc.study.kinds.diltc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rbc.cli.Rbc;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormulaKindTest {
    private static final String STUDY = """
            kind: ltc-formula
            small_block_surplus: 35.6%
            large_block_surplus: 4.9%
            claims_share: 25%
            new_formula_weight: 10%
            blocks: [{name: A, earned_premium: 60e6, incurred_claims: 40e6, claim_reserves: 20e6}]
            """;

    @TempDir
    Path folder;

    // By hand, in millions: 12.5 + 1.5 + 1; 31.8% of 60, + 1; 1.1/43 of 40, + 1.
    @Test
    void chargesABlockUnderEachFormula() {
        JsonNode block = Rbc.json(Rbc.study(folder, STUDY)).at("/blocks/0");
        double onClaims = 40 * 1.1 / 43 + 1;
        double split = 0.75 * 20.08 + 0.25 * onClaims;
        assertThat(Stream.of("in_force_2003", "premium_based", "claim_based", "split", "blended")
                        .mapToDouble(key -> block.get(key).doubleValue() / 1e6)
                        .toArray())
                .containsExactly(new double[] {15, 20.08, onClaims, split, 13.5 + 0.1 * split}, within(1e-9));
    }

    // By hand: 1.1% of 3,000 is 33, the first 75 take 23.85, and the other 2,925 carry the rest.
    @Test
    void aTypicalAmountGivesTiers() {
        JsonNode factors = Rbc.json(Rbc.study(folder, STUDY + "typical_large_premium: 3e9\n"))
                .get("premium_factors");
        assertThat(factors.get("large_factor").doubleValue()).isCloseTo(9.15 / 2925, within(1e-12));
        assertThat(factors.get("large_factor_applies_to").asText()).isEqualTo("excess");
        assertThat(Rbc.run("run", Rbc.study(folder, STUDY + "typical_large_premium: 2e8\n"))
                        .refusal())
                .contains("typical_large_premium", "negative");
    }

    @Test
    void theCliffAndAShortfallNameTheirKeys() {
        assertThat(Rbc.json(Rbc.study(folder, STUDY)).get("warnings"))
                .singleElement()
                .asString()
                .contains("Block A: incurred_claims", "typical_large_claims");
        assertThat(Rbc.run("run", Rbc.study(folder, STUDY.replace("4.9%", "1.9%")))
                        .refusal())
                .contains("line 3: large_block_surplus", "3.8%", "claim_reserve_factor", "claim_reserve_ratio");
    }

    // By hand, in millions: twice 1.1% of 60, and 1.1/43 of 40, + 1. In tiers, 75 at twice the rate and 2,925 carry 33.
    @Test
    void theCapHoldsTheSmallFactorToTwiceTheLarge() {
        assertThat(Rbc.json(Rbc.study(folder, STUDY)).at("/blocks/0/capped").doubleValue() / 1e6)
                .isCloseTo(0.75 * 1.32 + 0.25 * 40 * 1.1 / 43 + 1, within(1e-9));
        JsonNode tiers = Rbc.json(Rbc.study(folder, STUDY + "typical_large_premium: 3e9\n"))
                .get("capped_premium_factors");
        assertThat(tiers.get("small_factor").doubleValue()).isCloseTo(66.0 / 3075, within(1e-12));
        assertThat(tiers.get("large_factor").doubleValue()).isCloseTo(33.0 / 3075, within(1e-12));
        JsonNode slack = Rbc.json(Rbc.study(folder, STUDY + "small_factor_cap: 29\n"));
        assertThat(slack.get("capped_claim_factors")).isEqualTo(slack.get("claim_factors"));
        assertThat(Rbc.run("run", Rbc.study(folder, STUDY + "small_factor_cap: 0.5\n"))
                        .refusal())
                .contains("line 7: small_factor_cap");
    }
}
