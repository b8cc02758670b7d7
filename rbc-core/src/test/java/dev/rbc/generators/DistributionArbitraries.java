package dev.rbc.generators;

import dev.rbc.distribution.EmpiricalDistribution;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** jqwik generators of distributions and samples of losses. */
public final class DistributionArbitraries {
    private DistributionArbitraries() {}

    /** Up to 30 values between −100 and 100, with ties and uneven probabilities. */
    public static Arbitrary<EmpiricalDistribution> distributions() {
        return Arbitraries.integers()
                .between(1, 30)
                .flatMap(size -> Combinators.combine(
                                losses(size),
                                Arbitraries.doubles()
                                        .between(0.01, 10)
                                        .array(double[].class)
                                        .ofSize(size))
                        .as(EmpiricalDistribution::ofWeights));
    }

    /** That many losses between −100 and 100, with ties. */
    public static Arbitrary<double[]> losses(int size) {
        return Arbitraries.doubles()
                .between(-100, 100)
                .ofScale(1)
                .array(double[].class)
                .ofSize(size);
    }
}
