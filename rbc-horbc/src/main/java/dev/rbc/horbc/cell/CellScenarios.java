package dev.rbc.horbc.cell;

import dev.rbc.simulation.BlockKernel;
import dev.rbc.simulation.ScenarioModel;
import java.util.List;

/** A cell as a runner sees it: each scenario's greatest deficit, with a column for each surplus target. */
record CellScenarios(CellAssumptions cell, List<Double> surplusTargets, long seed) implements ScenarioModel {
    CellScenarios {
        surplusTargets = List.copyOf(surplusTargets);
        surplusTargets.forEach(CellChecks::checkSurplusTarget);
    }

    @Override
    public int columns() {
        return surplusTargets.size();
    }

    @Override
    public BlockKernel newKernel(int capacity) {
        var kernel = new CellKernel(cell, seed, capacity);
        return block -> {
            kernel.moveTo(block.first(), block.size());
            for (int column = 0; column < columns(); column++) {
                kernel.project(surplusTargets.get(column), block.outcomes(column));
            }
        };
    }
}
