package dev.rbc.c3.factors;

import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.kernel.BlockProjection;
import dev.rbc.c3.kernel.Flows;
import dev.rbc.c3.kernel.FundBlock;
import dev.rbc.c3.policy.Policy;
import dev.rbc.simulation.BlockKernel;
import dev.rbc.simulation.ScenarioModel;
import java.util.List;

/** Some nodes as a runner sees them: for each, the present value of claims and then of margins, before tax. */
record NodeRun(FactorAssumptions assumptions, FundScenarios scenarios, List<Policy> policies) implements ScenarioModel {
    @Override
    public int columns() {
        return 2 * policies.size();
    }

    @Override
    public BlockKernel newKernel(int capacity) {
        FundBlock funds = new FundBlock(scenarios, assumptions.months(), capacity);
        BlockProjection projection =
                new BlockProjection(funds, assumptions.mortality(), BlockProjection.YearEndTotal.NONE);
        double accumulation = StrictMath.pow(1 + assumptions.discountRate(), 1.0 / 12);
        return block -> {
            funds.load((int) block.first(), block.size());
            for (int node = 0; node < policies.size(); node++) {
                double[] claims = projection.presentValue(policies.get(node), Flows.CLAIMS, accumulation);
                for (int i = 0; i < block.size(); i++) {
                    block.outcomes(2 * node)[i] = 0 - claims[i];
                }
                double[] revenue = projection.presentValue(policies.get(node), Flows.UNIT_REVENUE, accumulation);
                for (int i = 0; i < block.size(); i++) {
                    block.outcomes(2 * node + 1)[i] = assumptions.marginRate() * revenue[i];
                }
                block.reportProgress((node + 1.0) / policies.size());
            }
        };
    }
}
