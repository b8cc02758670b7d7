package dev.rbc.ruin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each trial costs a pass over every scenario, so their number is bounded too. */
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

    @Test
    void anExponentialTailIsClosedFromTheSafeSideInFewerTrialsThanHalvingTakes() {
        Crossings crossings = watching(EXPONENTIAL);
        crossings.startFrom(4, 5);
        assertThat(EXPONENTIAL.applyAsLong(crossings.surplusAllowing(10_000))).isBetween(9992L, 10_000L);
        assertThat(trials).hasSizeLessThan(8);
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
    void aJumpNearEitherEndIsFound(double jump) {
        Crossings crossings = watching(surplus -> surplus < jump ? 100 : 0);
        crossings.startFrom(1, 2);
        assertThat(crossings.surplusAllowing(5)).isBetween(jump, jump + 2e-10);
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
