package dev.rbc.diltc.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LtcFormulaTest {
    private static final LtcExposure BLOCK =
            LtcExposure.ofEarnedPremium(60e6).withIncurredClaims(40e6).withClaimReserves(20e6);

    private static FormulaAlternatives.Builder report() {
        return FormulaAlternatives.builder().smallBlockSurplus(0.356).largeBlockSurplus(0.049);
    }

    private static void assertFactors(FactorScale scale, double small, double large) {
        assertThat(scale.smallFactor()).isCloseTo(small, within(0.0005));
        assertThat(scale.largeFactor()).isCloseTo(large, within(0.0005));
    }

    // Sections 1.6 and 8.1 of the 2003 report.
    @Test
    void reproducesTheReportsFactors() {
        assertFactors(report().claimReserveFactor(0).build().claimFactors(), 0.828, 0.114);
        assertFactors(report().build().premiumFactors(), 0.318, 0.011);
        assertFactors(report().build().claimFactors(), 0.740, 0.026);
        assertThat(report().smallBlockSurplus(0.145).build().claimFactors().smallFactor())
                .isCloseTo(0.249, within(0.0005));
    }

    // By hand: 12.5 + 1.5 + 1; 31.8% × 60 + 1; (1.1/43) × 40 + 1.
    @Test
    void chargesABlock() {
        FormulaAlternatives alternatives = report().build();
        double onClaims = 40e6 * 1.1 / 43 + 1e6;
        assertThat(LtcFormula.inForce2003().charge(BLOCK)).isCloseTo(15e6, within(1e-6));
        assertThat(alternatives.premiumBased().charge(BLOCK)).isCloseTo(20.08e6, within(1e-6));
        assertThat(alternatives.claimBased().charge(BLOCK)).isCloseTo(onClaims, within(1e-6));
        assertThat(alternatives.split(0.25).charge(BLOCK)).isCloseTo(0.75 * 20.08e6 + 0.25 * onClaims, within(1e-6));
        assertThat(LtcFormula.inForce2003()
                        .blend(alternatives.premiumBased(), 0.25)
                        .charge(BLOCK))
                .isCloseTo(16.27e6, within(1e-6));
    }

    // By hand: 10% of 500 is 50, the first tier takes 30, and the other 400 carry 20.
    @Test
    void aWholeAmountFactorBecomesTiers() {
        FactorScale classes = FactorScale.flat(0.3).thenOnWhole(100, 0.1);
        assertThat(List.of(classes.charge(50), classes.charge(100))).containsExactly(15.0, 10.0);
        FactorScale tiers = classes.asTiersMatching(500);
        assertThat(List.of(classes.isTiered(), tiers.isTiered())).containsExactly(false, true);
        assertThat(List.of(tiers.breakpoint(), tiers.largeFactor(), tiers.charge(500)))
                .containsExactly(100.0, 0.05, 50.0);
        assertThat(classes.asTiersMatching(300).largeFactor()).isZero();
        assertThatThrownBy(() -> classes.asTiersMatching(200)).hasMessageContaining("would be negative");
        assertThatThrownBy(() -> classes.asTiersMatching(100)).hasMessageContaining("typicalAmount must be above 100");
    }

    @Test
    void badInputIsNamed() {
        assertThatThrownBy(() -> FactorScale.flat(25)).hasMessageContaining("factor");
        assertThatThrownBy(() -> FactorScale.flat(0.25).thenOnExcess(0.15, 50e6))
                .hasMessageContainingAll("breakpoint", "largeFactor");
        assertThatThrownBy(() -> FactorScale.flat(0.25).charge(-1)).hasMessageContaining("amount");
        assertThatThrownBy(() -> BLOCK.withClaimReserves(Double.NaN)).hasMessageContaining("claimReserves");
        assertThatThrownBy(() -> report().largeBlockSurplus(0.03).build())
                .hasMessageContaining("that claim reserves carry");
        assertThatThrownBy(() -> report().lossRatio(43)
                        .claimReserveRatio(76)
                        .premiumBreak(0)
                        .claimsBreak(0)
                        .build())
                .hasMessageContainingAll("lossRatio", "claimReserveRatio", "premiumBreak", "claimsBreak");
        assertThatThrownBy(() -> report().build().split(50)).hasMessageContaining("claimsShare");
        assertThatThrownBy(() -> LtcFormula.inForce2003().blend(LtcFormula.inForce2003(), 2))
                .hasMessageContaining("weightOfOther");
        assertThatThrownBy(() -> LtcFormula.inForce2003().plusClaimReserves(5))
                .hasMessageContaining("claimReserveFactor");
    }

    // By hand: reserves carry 25% × 0.5, which leaves 0.375 and nothing, or twice that on claims.
    @Test
    void everyInputOfTheAlternativesCounts() {
        FormulaAlternatives.Builder builder = FormulaAlternatives.builder()
                .smallBlockSurplus(0.5)
                .largeBlockSurplus(0.125)
                .lossRatio(0.5)
                .claimReserveFactor(0.25)
                .claimReserveRatio(0.5)
                .premiumBreak(200)
                .claimsBreak(100);
        assertFactors(builder.build().premiumFactors(), 0.375, 0);
        assertFactors(builder.build().claimFactors(), 0.75, 0);
        assertThat(builder.build().premiumFactors().breakpoint()).isEqualTo(200);
        assertThat(builder.build().claimFactors().breakpoint()).isEqualTo(100);
        assertFactors(builder.smallBlockSurplus(0.125).build().premiumFactors(), 0, 0);
        assertThatThrownBy(() -> FactorScale.flat(11)).hasMessageStartingWith("factor must");
    }

    @Test
    void aShortfallNamesTheInputsThatCauseItAndTheExactAmountIsEnough() {
        assertThatThrownBy(() -> report().largeBlockSurplus(0.019).build())
                .hasMessageContainingAll(
                        "at least the 3.8% of premium", "was 1.9%", "claimReserveFactor", "claimReserveRatio");
        assertThat(report().largeBlockSurplus(0.038).build().premiumFactors().largeFactor())
                .isZero();
    }

    // By hand: 31.8% of 75 million is 23,850,000, which 1.1% reaches at 2,168,181,818.2.
    @Test
    void theCliffIsAWarningWhoseAdviceRemovesIt() {
        LtcExposure over = LtcExposure.ofEarnedPremium(76e6).withIncurredClaims(29e6);
        assertThat(report().build().warnings(over))
                .singleElement()
                .asString()
                .contains("23,850,000", "`typicalLargePremium`", "2,168,181,819");
        FormulaAlternatives tiered =
                report().typicalLargePremium(2_168_181_819.0).build();
        assertThat(tiered.warnings(over)).isEmpty();
        assertThat(tiered.warnings()).singleElement().asString().contains("Give both");
    }

    @Property(seed = "1", tries = 200)
    void moreBusinessIsChargedLessOnlyWithAWarning(
            @ForAll @IntRange(min = 1, max = 200) int millions,
            @ForAll @IntRange(max = 3000) int more,
            @ForAll boolean tiers) {
        FormulaAlternatives alternatives = tiers
                ? report().typicalLargePremium(3e9).typicalLargeClaims(1.3e9).build()
                : report().build();
        LtcExposure smaller = LtcExposure.ofEarnedPremium(millions * 1e6).withIncurredClaims(millions * 0.5e6);
        LtcExposure larger =
                LtcExposure.ofEarnedPremium((millions + more) * 1e6).withIncurredClaims((millions + more) * 0.5e6);
        if (tiers || alternatives.warnings(larger).isEmpty()) {
            assertThat(alternatives.split().charge(larger))
                    .isGreaterThanOrEqualTo(alternatives.split().charge(smaller));
        }
    }
}
