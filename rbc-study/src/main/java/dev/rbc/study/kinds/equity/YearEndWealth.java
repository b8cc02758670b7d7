package dev.rbc.study.kinds.equity;

import dev.rbc.c3.equity.FundScenarios;

/** A lone fund's wealth at each year's end, worked out a block at a time as scenarios are asked for in order. */
final class YearEndWealth {
    private static final int BLOCK = 256;

    private final FundScenarios scenarios;
    private final double[][] wealth;
    private int first = -1;

    YearEndWealth(FundScenarios scenarios) {
        this.scenarios = scenarios;
        wealth = new double[scenarios.months()][BLOCK];
    }

    double at(int scenario, int year) {
        int offset = scenario % BLOCK;
        if (first != scenario - offset) {
            first = scenario - offset;
            int count = Math.min(BLOCK, scenarios.scenarios() - first);
            scenarios.fill(first, count, new double[][][] {wealth});
            for (int month = 1; month < wealth.length; month++) {
                for (int i = 0; i < count; i++) {
                    wealth[month][i] *= wealth[month - 1][i];
                }
            }
        }
        return year == 0 ? 1 : wealth[12 * year - 1][offset];
    }
}
