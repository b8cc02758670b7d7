package dev.rbc.ruin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.deviates.RandomSource;
import dev.rbc.deviates.RandomStream;
import java.util.concurrent.CancellationException;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class TiltedNormalsTest {
    private static final RandomSource SOURCE = RandomSource.of(1, "test");
    private static final TiltedNormals TILTED = new TiltedNormals(SOURCE, new double[] {0.6, -0.8});

    @Test
    void aScenarioMovesFromNoneToFourDeviationsAlongTheDirection() {
        for (int scenario = 0; scenario < 20; scenario++) {
            RandomStream stream = SOURCE.stream(scenario);
            double first = stream.nextNormal();
            double second = stream.nextNormal();
            int move = (int) (5 * stream.nextUniform());
            assertThat(TILTED.normals(scenario)).containsExactly(first + 0.6 * move, second - 0.8 * move);
        }
    }

    // The point (1, −2) lies 2.2 along the direction.
    @Test
    void aWeightIsTheNormalDensityOverThatOfTheMixture() {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double mixture = 0;
        for (int move = 0; move < 5; move++) {
            mixture += normal.density(2.2 - move) / 5;
        }
        double[] weights = {99};
        TILTED.weigh(new double[][] {{1}, {-2}}, 1, weights);
        assertThat(weights[0]).isCloseTo(normal.density(2.2) / mixture, within(1e-14));
    }

    // Over 1,000 pilot ruins some 3.5 deviations out leave an error below 0.01 across the gradient.
    @Test
    void theDirectionOfALinearModelIsItsGradient() {
        assertThat(RuinDirection.find(LeastSurplusModel.of(2, z -> 3 * z[0] - 4 * z[1]), 1))
                .containsExactly(new double[] {0.6, -0.8}, within(0.04));
    }

    @Test
    void aModelThatIsNeverRuinedKeepsTheDiagonal() {
        assertThat(RuinDirection.find(LeastSurplusModel.of(4, z -> 0), 1)).containsExactly(0.5, 0.5, 0.5, 0.5);
    }

    @Test
    void thePilotStopsWhenInterrupted() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> RuinDirection.find(LeastSurplusModel.of(1, z -> 0), 1))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
