package dev.rbc.c3.equity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowExponentialTest {
    @Test
    void staysWithinItsBoundOnBothSidesOfTheSeriesLimit() {
        double[] exponents = IntStream.rangeClosed(-100_000, 100_000)
                .mapToDouble(i -> i / 40_000.0)
                .toArray();
        double[] results = new double[exponents.length];
        RowExponential.apply(exponents, results, exponents.length);
        double worst = IntStream.range(0, results.length)
                .mapToDouble(i -> Math.abs(results[i] / StrictMath.exp(exponents[i]) - 1))
                .max()
                .orElseThrow();
        // Worst near −2: the series leaves out 1.3e-15, and adding 1 to −0.86 magnifies the rounding sevenfold.
        assertThat(worst).isLessThan(4e-15);
    }

    @Test
    void handlesExtremesAndLeavesTheRestOfTheRow() {
        double[] results = {7, 7, 7, 7, 7};
        RowExponential.apply(new double[] {0, -800, 30, 1e300, 5}, results, 4);
        assertThat(results).containsExactly(1, 0, StrictMath.exp(30), Double.POSITIVE_INFINITY, 7);
    }
}
