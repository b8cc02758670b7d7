package dev.rbc.ruin;

import dev.rbc.checks.Interruption;
import dev.rbc.deviates.RandomSource;
import dev.rbc.ordering.WeightedTail;
import java.nio.DoubleBuffer;
import java.util.Arrays;

/**
 * Finds which way ruin lies among a model's normals by the cross-entropy method: the mean of the worst scenarios of a
 * pilot run, which is aimed by the round before. Pilots have their own random numbers, so they bias nothing.
 */
final class RuinDirection {
    private static final int PILOT_SCENARIOS = 8192;
    private static final double[] TAIL_BY_ROUND = {0.05, 0.005, 0.0005};

    private RuinDirection() {}

    static double[] find(LeastSurplusModel model, long seed) {
        int dimensions = model.normalsPerScenario();
        double[] direction = new double[dimensions];
        Arrays.fill(direction, 1 / Math.sqrt(dimensions));
        LeastSurplusModel.Kernel kernel = model.newKernel(PILOT_SCENARIOS);
        double[][] normals = new double[dimensions][PILOT_SCENARIOS];
        double[] needs = new double[PILOT_SCENARIOS];
        double[] weights = new double[PILOT_SCENARIOS];
        for (int round = 0; round < TAIL_BY_ROUND.length; round++) {
            Interruption.stopIfInterrupted();
            TiltedNormals sampler = new TiltedNormals(RandomSource.of(seed, "pilot " + round), direction);
            sampler.newFiller(PILOT_SCENARIOS).fill(0, PILOT_SCENARIOS, normals);
            sampler.weigh(normals, PILOT_SCENARIOS, weights);
            kernel.fill(normals, PILOT_SCENARIOS, needs);
            double threshold = WeightedTail.threshold(
                    DoubleBuffer.wrap(needs), DoubleBuffer.wrap(weights), TAIL_BY_ROUND[round] * PILOT_SCENARIOS);
            for (int i = 0; i < PILOT_SCENARIOS; i++) {
                weights[i] = needs[i] > threshold ? weights[i] : 0;
            }
            double[] mean =
                    Arrays.stream(normals).mapToDouble(row -> dot(row, weights)).toArray();
            double length = Math.sqrt(dot(mean, mean));
            if (length > 0) {
                Arrays.setAll(direction, dimension -> mean[dimension] / length);
            }
        }
        return direction;
    }

    private static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }
}
