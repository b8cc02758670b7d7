package dev.rbc.benchmarks.equity;

import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.simulation.BlockKernel;
import dev.rbc.simulation.ScenarioModel;
import java.util.Arrays;

/** A lone fund's wealth at the end of each scenario, from all its monthly factors as a projection would read them. */
record FinalWealth(FundScenarios scenarios) implements ScenarioModel {
    @Override
    public BlockKernel newKernel(int capacity) {
        double[][][] factors = new double[1][scenarios.months()][capacity];
        return block -> {
            int count = block.size();
            scenarios.fill((int) block.first(), count, factors);
            double[] wealth = block.outcomes(0);
            Arrays.fill(wealth, 0, count, 1);
            for (double[] month : factors[0]) {
                grow(wealth, month, count);
            }
        };
    }

    @Override
    public int largestBlock() {
        return 256;
    }

    private static void grow(double[] wealth, double[] factors, int count) {
        for (int i = 0; i < count; i++) {
            wealth[i] *= factors[i];
        }
    }
}
