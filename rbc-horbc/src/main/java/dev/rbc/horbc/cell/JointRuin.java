package dev.rbc.horbc.cell;

import dev.rbc.simulation.BlockKernel;
import dev.rbc.simulation.ScenarioModel;
import dev.rbc.simulation.Simulation;
import java.util.List;

/** Two cells, each at its one surplus target, side by side: the columns are ruin of the one, the other, and both. */
record JointRuin(CellScenarios one, CellScenarios other) implements ScenarioModel {
    /** The correlation of the two cells' ruin over the scenarios; zero if either has none. */
    double correlation(Simulation simulation) {
        List<Long> ruins = simulation.runner().countPositive(this, simulation.range());
        double first = (double) ruins.get(0) / simulation.scenarios();
        double second = (double) ruins.get(1) / simulation.scenarios();
        double both = (double) ruins.get(2) / simulation.scenarios();
        double spread = Math.sqrt(first * (1 - first) * second * (1 - second));
        return spread > 0 ? (both - first * second) / spread : 0;
    }

    @Override
    public int columns() {
        return 3;
    }

    @Override
    public BlockKernel newKernel(int capacity) {
        var first = new CellKernel(one.cell(), one.seed(), capacity);
        var second = new CellKernel(other.cell(), other.seed(), capacity);
        return block -> {
            first.moveTo(block.first(), block.size());
            first.project(one.surplusTargets().get(0), block.outcomes(0));
            second.moveTo(block.first(), block.size());
            second.project(other.surplusTargets().get(0), block.outcomes(1));
            for (int i = 0; i < block.size(); i++) {
                block.outcomes(2)[i] = Math.min(block.outcomes(0)[i], block.outcomes(1)[i]);
            }
        };
    }
}
