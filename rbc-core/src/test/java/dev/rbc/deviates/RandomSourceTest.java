package dev.rbc.deviates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RandomSourceTest {
    private static final RandomSource SOURCE = RandomSource.of(42, "normals");

    // From the definition in RandomSource's Javadoc, worked in Python's unbounded integers.
    @Test
    void bitsAreGolden() {
        RandomStream stream = RandomSource.of(42, "normals").stream(7);
        assertThat(List.of(stream.nextLong(), stream.nextLong(), stream.nextLong()))
                .containsExactly(0xabdcdde8f526d137L, 0x3cac3987b0f3eb5aL, 0xa7fcec2bfb030fcaL);
    }

    // The promise that streams never change: these were recorded, and may not be updated.
    @Test
    void normalsAreGolden() {
        RandomStream stream = SOURCE.stream(7);
        assertThat(stream.nextNormal()).isEqualTo(0.6531490216728595);
        assertThat(stream.nextUniform()).isEqualTo(0.2370029407765767);
        long hash = 0;
        for (int i = 0; i < 500_000; i++) {
            hash = 31 * hash + Double.doubleToLongBits(stream.nextNormal());
        }
        assertThat(hash).isEqualTo(-3307875173701043721L);
    }

    @Property(seed = "1")
    void theGeneratorIsTheJdksSplitMix(@ForAll long seed) {
        SplittableRandom jdk = new SplittableRandom(seed);
        RandomStream stream = new RandomStream(seed);
        for (int position = 0; position < 5; position++) {
            assertThat(jdk.nextLong()).isEqualTo(stream.nextLong()).isEqualTo(SplitMix.draw(seed, position));
        }
    }

    @Test
    void uniformsNeverReachTheEnds() {
        assertThat(SplitMix.uniform(0)).isEqualTo(0x1p-53);
        assertThat(SplitMix.uniform(-1)).isEqualTo(1 - 0x1p-53);
    }

    @Property(seed = "1", tries = 20)
    void blocksDrawWhatStreamsDraw(
            @ForAll @LongRange(max = 1L << 36) long first, @ForAll @IntRange(min = 1, max = 900) int count) {
        StreamBlock block = SOURCE.block(900);
        block.start(first, count);
        double[] normals = new double[count];
        double[] uniforms = new double[count];
        long[] longs = new long[count];
        block.normals(2, normals);
        block.longs(0, longs);
        block.uniforms(1, uniforms);
        for (int i = 0; i < count; i++) {
            RandomStream stream = SOURCE.stream(first + i);
            assertThat(longs[i]).isEqualTo(stream.nextLong());
            assertThat(uniforms[i]).isEqualTo(stream.nextUniform());
            assertThat(normals[i]).isEqualTo(stream.nextNormal());
        }
    }

    @Tag("slow")
    @Test
    void normalsFitTheDistributionOutToTheFarTail() {
        int draws = 20_000_000;
        int bins = 92;
        long[] counts = new long[bins];
        RandomStream stream = SOURCE.stream(0);
        for (int i = 0; i < draws; i++) {
            counts[Math.max(0, Math.min(bins - 1, (int) Math.floor(stream.nextNormal() * 10) + bins / 2))]++;
        }
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double chiSquare = 0;
        for (int bin = 0; bin < bins; bin++) {
            double low = bin == 0 ? -40 : (bin - bins / 2) / 10.0;
            double high = bin == bins - 1 ? 40 : (bin + 1 - bins / 2) / 10.0;
            double expected = draws * normal.probability(low, high);
            chiSquare += Math.pow(counts[bin] - expected, 2) / expected;
        }
        assertThat(ChiSquaredDistribution.of(bins - 1).survivalProbability(chiSquare))
                .isBetween(0.001, 0.999);
    }

    @Tag("slow")
    @Test
    void neighbouringScenariosSeedsAndSourcesAreUncorrelated() {
        int count = 200_000;
        List<RandomSource> others = List.of(RandomSource.of(43, "normals"), RandomSource.of(42, "normalt"));
        double[] products = new double[4];
        for (int i = 0; i < count; i++) {
            RandomStream stream = SOURCE.stream(i);
            double normal = stream.nextNormal();
            products[0] += normal * stream.nextNormal();
            products[1] += normal * SOURCE.stream(i + 1).nextNormal();
            products[2] += normal * others.get(0).stream(i).nextNormal();
            products[3] += normal * others.get(1).stream(i).nextNormal();
        }
        assertThat(products).containsExactly(new double[4], within(4 * Math.sqrt(count)));
    }

    @Test
    void badArgumentsAreNamed() {
        assertThatThrownBy(() -> SOURCE.stream(-1)).hasMessageContaining("scenario");
        assertThatThrownBy(() -> SOURCE.block(0)).hasMessageContaining("capacity");
        assertThatThrownBy(() -> SOURCE.block(4).start(0, 5)).hasMessageContaining("count must be from 0 to 4");
        assertThatThrownBy(() -> SOURCE.block(4).start(-1, 4)).hasMessageContaining("first");
    }

    // These bits fall at the far end of the base layer. The sum is from Marsaglia's tail method, written in Python.
    @Test
    void theFarTailFollowsMarsagliasMethod() {
        assertThat(LongStream.rangeClosed(1, 2000)
                        .mapToDouble(i -> Ziggurat.normal(-1024 * i))
                        .sum())
                .isCloseTo(8525.556275686, within(1e-8));
    }

    @Test
    void aBlockMayBeEmptyButNoLess() {
        StreamBlock block = SOURCE.block(1);
        long[] untouched = {7};
        block.start(0, 0);
        block.longs(0, untouched);
        assertThat(untouched).containsExactly(7);
        assertThatThrownBy(() -> block.start(0, -1)).hasMessageContaining("count");
    }
}
