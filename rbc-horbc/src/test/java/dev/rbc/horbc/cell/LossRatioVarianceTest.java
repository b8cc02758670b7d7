package dev.rbc.horbc.cell;

import static dev.rbc.horbc.cell.Cells.bare;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.distribution.EmpiricalDistribution;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** In one year with no repricing, the loss ratio varies just as the draws do. */
class LossRatioVarianceTest {
    private static EmpiricalDistribution sample(int size, IntToDoubleFunction value) {
        return EmpiricalDistribution.ofSample(
                IntStream.range(0, size).mapToDouble(value).toArray());
    }

    private static double variance(EmpiricalDistribution historical) {
        return new LossRatioVariance(bare(1).historical(historical).build()).at(1);
    }

    @Test
    void keepsFiveHundredValuesApart() {
        EmpiricalDistribution crowded = sample(500, i -> i * i / 250_000.0);

        assertThat(variance(crowded)).isCloseTo(crowded.variance(), within(1e-12));
    }

    // Bins are 1/1024 wide. All but the last hold a value at their edge and one halfway, which pool at a quarter.
    @Test
    void poolsMoreAtTheMeansOfFiveHundredBins() {
        EmpiricalDistribution all = sample(999, i -> i / 2048.0 - 0.25);
        EmpiricalDistribution pooled = sample(999, i -> (i == 998 ? i : i - i % 2 + 0.5) / 2048 - 0.25);

        assertThat(variance(all)).isCloseTo(pooled.variance(), within(1e-12));
    }

    @Test
    void stopsOnInterruption() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> variance(Cells.NO_MISS)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
