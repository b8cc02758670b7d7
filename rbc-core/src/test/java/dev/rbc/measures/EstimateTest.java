package dev.rbc.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimateTest {
    // Newcombe, Two-sided confidence intervals for the single proportion (1998), table I, score method.
    @ParameterizedTest
    @CsvSource({
        "81, 263, 0.2553, 0.3662",
        "15, 148, 0.0624, 0.1605",
        "0, 20, 0, 0.1611",
        "1, 29, 0.0061, 0.1718",
        "20, 20, 0.8389, 1"
    })
    void proportionsHaveWilsonsInterval(long events, long trials, double low, double high) {
        Estimate estimate = Estimate.ofProportion(events, trials);
        assertThat(estimate.value()).isEqualTo((double) events / trials);
        assertThat(estimate.low()).isCloseTo(low, within(5e-5));
        assertThat(estimate.high()).isCloseTo(high, within(5e-5));
        assertThat(estimate.standardError()).isCloseTo((high - low) / 3.92, within(5e-5));
    }

    @Test
    void arithmeticCarriesTheInterval() {
        Estimate estimate = new Estimate(2, 0.5, 1, 4);
        assertThat(estimate.halfWidth()).isEqualTo(1.5);
        assertThat(estimate.plus(1)).isEqualTo(new Estimate(3, 0.5, 2, 5));
        assertThat(estimate.times(-2)).isEqualTo(new Estimate(-4, 1, -8, -2));
        assertThat(estimate.times(2)).isEqualTo(new Estimate(4, 1, 2, 8));
        assertThat(estimate.atLeast(3)).isEqualTo(new Estimate(3, 0.5, 3, 4));
        assertThat(Estimate.normal(1, Double.POSITIVE_INFINITY).times(0)).isEqualTo(Estimate.exact(0));
        assertThat(Estimate.normal(1, 2).high()).isCloseTo(4.92, within(1e-3));
    }

    @Test
    void nonsenseIsRefused() {
        assertThatThrownBy(() -> new Estimate(1, -1, 2, 0)).hasMessageContainingAll("standardError", "low", "high");
        assertThatThrownBy(() -> Estimate.exact(Double.NaN)).hasMessageContaining("value");
        assertThatThrownBy(() -> Estimate.ofProportion(3, 2)).hasMessageContaining("events");
        assertThatThrownBy(() -> Estimate.exact(1).plus(Double.NaN)).hasMessageContaining("amount");
        assertThatThrownBy(() -> Estimate.exact(1).times(Double.NaN)).hasMessageContaining("factor");
        assertThatThrownBy(() -> Estimate.exact(1).atLeast(Double.NaN)).hasMessageContaining("floor");
    }

    @Test
    void aNormalIntervalIsSymmetric() {
        assertThat(Estimate.normal(1, 2).low()).isCloseTo(1 - 3.919928, within(1e-6));
    }
}
