package dev.rbc.ruin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each trial costs a pass over every scenario, so the trials themselves are checked, against ones worked by hand. */
class CrossingsTest {
    private static final DoubleToLongFunction EXPONENTIAL = surplus -> Math.round(1e6 * Math.exp(-surplus));

    private final List<Double> trials = new ArrayList<>();

    // At a ruin probability of 36%, a tenth of the standard error of 10,000 ruins is 8.
    private Crossings watching(DoubleToLongFunction ruins) {
        return new Crossings(
                surplus -> {
                    trials.add(surplus);
                    assertThat(trials).hasSizeLessThan(200);
                    return ruins.applyAsLong(surplus);
                },
                1,
                100,
                0.36);
    }

    // From 18,316 and 6,738 ruins it aims at 10,000.5 + 0.3 × 8, and then as far to the other side.
    @Test
    void anExponentialTailIsClosedInTwoTrials() {
        Crossings crossings = watching(EXPONENTIAL);
        crossings.startFrom(4, 5);
        double found = crossings.surplusAllowing(10_000);
        assertThat(trials.stream().map(EXPONENTIAL::applyAsLong)).containsExactly(18_316L, 6738L, 10_003L, 9998L);
        assertThat(trials.get(2))
                .isCloseTo(4 + Math.log(18_316.5 / 10_003.4) / Math.log(18_316.5 / 6738.5), within(1e-12));
        assertThat(found).isEqualTo(trials.get(3));
    }

    @Test
    void aBracketWithinATenthOfAStandardErrorIsNotNarrowed() {
        Crossings close = watching(surplus -> surplus < 2 ? 10_008 : 10_000);
        close.startFrom(1, 2);
        assertThat(close.surplusAllowing(10_000)).isEqualTo(2);
        assertThat(trials).containsExactly(1.0, 2.0);
        Crossings wider = watching(surplus -> surplus < 1.5 ? 10_009 : 10_000);
        wider.startFrom(1, 2);
        assertThat(wider.surplusAllowing(10_000)).isBetween(1.5, 1.5 + 2e-10);
    }

    @Test
    void theGuessDoublesUntilExactlyTheAllowedRuinsRemain() {
        Crossings crossings = watching(surplus -> surplus < 4 ? 6 : 5);
        crossings.startFrom(0, 0);
        assertThat(crossings.surplusAllowing(5)).isEqualTo(4);
        assertThat(trials).containsExactly(1.0, 2.0, 4.0);
    }

    @Test
    void exactlyTheAllowedRuinsWithoutSurplusNeedNone() {
        assertThat(watching(surplus -> 5).surplusAllowing(5)).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.001, 1.999})
    void threeTrialsOnOneSideAreFollowedByHalving(double jump) {
        Crossings crossings = watching(surplus -> surplus < jump ? 100 : 0);
        crossings.startFrom(1, 2);
        assertThat(crossings.surplusAllowing(5)).isBetween(jump, jump + 2e-10);
        double farEnd = Math.rint(jump);
        assertThat(trials.get(4)).isNotCloseTo((trials.get(3) + farEnd) / 2, within(1e-3));
        assertThat(trials.get(5)).isCloseTo((trials.get(4) + farEnd) / 2, within(1e-12));
    }

    @Test
    void aKnownSurplusWithExactlyTheAllowedRuinsIsSafe() {
        Crossings crossings = watching(surplus -> surplus < 2 ? 5 : 0);
        crossings.startFrom(1, 2);
        assertThat(crossings.surplusAllowing(5)).isZero();
    }

    @Test
    void aJumpIsFoundToTenDigitsInAnyUnit() {
        Crossings crossings = watching(surplus -> surplus < 1.5e-6 ? 100 : 0);
        crossings.startFrom(1e-6, 2e-6);
        assertThat(crossings.surplusAllowing(5)).isBetween(1.5e-6, 1.5e-6 + 2e-16);
    }
}
