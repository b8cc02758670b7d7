package dev.rbc.c3.calibration;

import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.simulation.BlockKernel;
import dev.rbc.simulation.ScenarioModel;
import java.util.Arrays;
import java.util.List;

/** One fund's gross wealth ratio in each scenario, with a column for each horizon in rising {@code years}. */
record WealthAtHorizons(FundScenarios scenarios, int fund, List<Integer> years) implements ScenarioModel {
    @Override
    public BlockKernel newKernel(int capacity) {
        double[][][] factors = new double[scenarios.funds().size()][12 * years.get(years.size() - 1)][capacity];
        double[] wealth = new double[capacity];
        return block -> {
            scenarios.fill((int) block.first(), block.size(), factors);
            Arrays.fill(wealth, 1);
            int month = 0;
            for (int column = 0; column < years.size(); column++) {
                for (; month < 12 * years.get(column); month++) {
                    grow(wealth, factors[fund][month], block.size());
                }
                System.arraycopy(wealth, 0, block.outcomes(column), 0, block.size());
            }
        };
    }

    @Override
    public int columns() {
        return years.size();
    }

    @Override
    public int largestBlock() {
        return 512;
    }

    private static void grow(double[] wealth, double[] factors, int count) {
        for (int i = 0; i < count; i++) {
            wealth[i] *= factors[i];
        }
    }
}
