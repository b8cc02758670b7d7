package dev.rbc.horbc.deviations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.distribution.EmpiricalDistribution;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClaimDistributionTest {
    private final ClaimDistribution claims = ClaimDistribution.of(EmpiricalDistribution.ofSample(0, 100, 300, 600));

    @Test
    void paysALayer() {
        assertThat(claims.retention()).isInfinite();
        assertThat(claims.withRetention(300).retention()).isEqualTo(300);
        assertThat(claims.withAttachmentPoint(200).attachmentPoint()).isEqualTo(200);
        assertThat(claims.withRetention(300).paid()).isEqualTo(EmpiricalDistribution.ofSample(0, 100, 300, 300));
        assertThat(claims.withAttachmentPoint(200).paid()).isEqualTo(EmpiricalDistribution.ofSample(0, 0, 100, 400));
        assertThat(claims.withRetention(500)
                        .withAttachmentPoint(200)
                        .withIncidence(0.5)
                        .paid())
                .isEqualTo(EmpiricalDistribution.ofSample(0, 0, 0, 0, 0, 0, 100, 300));
    }

    // By hand: the mean is 250 and the variance 52,500.
    @Test
    void hasTheClosedFormVariance() {
        assertThat(claims.portfolioVariance(10)).isCloseTo(0.084, within(1e-15));
    }

    // By hand. A claim on the attachment point starts to pay as it grows, and one on the retention does not.
    @Test
    void leveragesTrend() {
        assertThat(claims.trendLeverage()).isEqualTo(1);
        assertThat(claims.withAttachmentPoint(300).trendLeverage()).isEqualTo(900 / 300.0);
        assertThat(claims.withRetention(300).trendLeverage()).isEqualTo(100 / 700.0);
        assertThat(claims.withAttachmentPoint(400).trendLeverage(0.5)).isEqualTo((550 / 200.0 - 1) / 0.5);
    }

    // Closed form: above a, exponential claims of mean m have a factor of 1 + a/m.
    @Test
    void matchesTheExponential() {
        double[] sample = IntStream.range(0, 20_000)
                .mapToDouble(i -> -1000 * Math.log((i + 0.5) / 20_000))
                .toArray();
        var stopLoss =
                ClaimDistribution.of(EmpiricalDistribution.ofSample(sample)).withAttachmentPoint(2000);

        assertThat(stopLoss.trendLeverage()).isCloseTo(3, within(0.002));
    }

    @Test
    void isAValue() {
        assertThat(claims.withIncidence(1)).isEqualTo(claims).hasSameHashCodeAs(claims);
        assertThat(List.of(claims.withRetention(1), claims.withAttachmentPoint(1), claims.withIncidence(0.5)))
                .doesNotContain(claims);
    }

    @Test
    void refusesBadInput() {
        assertThatThrownBy(() -> ClaimDistribution.of(EmpiricalDistribution.ofSample(-5, 10)))
                .hasMessage("claims must be at least 0, but was -5");
        assertThatThrownBy(() -> ClaimDistribution.of(EmpiricalDistribution.ofSample(0)))
                .hasMessageContaining("above 0");
        assertThatThrownBy(() -> claims.withAttachmentPoint(600)).hasMessageContaining("below the largest claim, 600");
        assertThatThrownBy(() -> claims.withAttachmentPoint(-1)).hasMessageStartingWith("attachmentPoint");
        assertThatThrownBy(() -> claims.withAttachmentPoint(50).withRetention(50))
                .hasMessage("retention must be above 50, but was 50");
        assertThatThrownBy(() -> claims.withRetention(Double.NaN)).hasMessageStartingWith("retention");
        assertThatThrownBy(() -> claims.withIncidence(0)).hasMessageStartingWith("incidence");
        assertThatThrownBy(() -> claims.withIncidence(2)).hasMessageStartingWith("incidence");
        assertThatThrownBy(() -> claims.portfolioVariance(0)).hasMessageStartingWith("lives");
        assertThatThrownBy(() -> claims.trendLeverage(0)).hasMessageStartingWith("trendMiss");
        assertThatThrownBy(() -> claims.trendLeverage(10)).hasMessageStartingWith("trendMiss");
    }

    @Test
    void acceptsClaimsUpToTheLimit() {
        assertThat(ClaimDistribution.of(EmpiricalDistribution.ofSample(1e15))
                        .paid()
                        .mean())
                .isEqualTo(1e15);
        assertThatThrownBy(() -> ClaimDistribution.of(EmpiricalDistribution.ofSample(1.01e15)))
                .hasMessageContaining("up to 1e15");
    }

    @Test
    void showsAndHashesItsLayer() {
        assertThat(claims.withRetention(9)).asString().endsWith("attachmentPoint=0.0, retention=9.0]");
        assertThat(claims.withRetention(9)).doesNotHaveSameHashCodeAs(claims);
    }
}
