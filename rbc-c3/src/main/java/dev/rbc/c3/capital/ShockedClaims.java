package dev.rbc.c3.capital;

import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.hedging.HedgeStrategy;
import dev.rbc.c3.hedging.MarketShock;
import dev.rbc.c3.kernel.BlockProjection;
import dev.rbc.c3.kernel.Flows;
import dev.rbc.c3.kernel.FundBlock;
import dev.rbc.c3.projection.Book;
import dev.rbc.simulation.BlockKernel;
import dev.rbc.simulation.Outcomes;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.ScenarioModel;
import dev.rbc.simulation.ScenarioRange;
import java.util.List;

/** A book's claims in each month under a hedge's shocks, which are projected as any other scenarios are. */
record ShockedClaims(C3Assumptions assumptions, Book book, FundScenarios shocks) implements ScenarioModel {
    /** The claims as {@code [month − 1][shock]}. */
    static double[][] of(C3Model model, Book book, Runner runner) {
        C3Assumptions assumptions = model.assumptions();
        List<MarketShock> shocks =
                assumptions.hedge().map(HedgeStrategy::shocks).orElse(List.of());
        double[][] claims = new double[assumptions.months()][shocks.size()];
        if (!shocks.isEmpty()) {
            List<String> traded = assumptions.hedge().orElseThrow().funds();
            FundScenarios scenarios = new Shocked(
                    model.scenarios().funds(), List.copyOf(traded), List.copyOf(shocks), assumptions.months());
            Outcomes outcomes =
                    runner.run(new ShockedClaims(assumptions, book, scenarios), new ScenarioRange(0, shocks.size()));
            for (int month = 0; month < claims.length; month++) {
                outcomes.column(month).get(claims[month]);
            }
        }
        return claims;
    }

    @Override
    public int columns() {
        return assumptions.months();
    }

    @Override
    public BlockKernel newKernel(int capacity) {
        FundBlock funds = new FundBlock(shocks, assumptions.months(), capacity);
        BlockProjection projection =
                new BlockProjection(funds, assumptions.mortality(), BlockProjection.YearEndTotal.NONE);
        return block -> {
            funds.load((int) block.first(), block.size());
            projection.project(book.policies(), Flows.CLAIMS, new PolicyCounter(book, block::reportProgress));
            for (int month = 1; month <= assumptions.months(); month++) {
                for (int i = 0; i < block.size(); i++) {
                    block.outcomes(month - 1)[i] = -projection.cash(month)[i];
                }
            }
        };
    }

    private record Shocked(List<String> funds, List<String> traded, List<MarketShock> shocks, int months)
            implements FundScenarios {
        @Override
        public int scenarios() {
            return shocks.size();
        }

        @Override
        public void fill(int firstScenario, int count, double[][][] factors) {
            for (int i = 0; i < count; i++) {
                MarketShock shock = shocks.get(firstScenario + i);
                double growth = StrictMath.pow(1 + shock.growthRate(), 1.0 / 12);
                for (int fund = 0; fund < factors.length; fund++) {
                    for (double[] row : factors[fund]) {
                        row[i] = growth;
                    }
                    factors[fund][0][i] *= traded.contains(funds.get(fund)) ? shock.factor() : 1;
                }
            }
        }
    }
}
