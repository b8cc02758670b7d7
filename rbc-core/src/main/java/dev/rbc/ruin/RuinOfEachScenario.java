package dev.rbc.ruin;

import dev.rbc.deviates.RandomSource;
import dev.rbc.simulation.BlockKernel;
import dev.rbc.simulation.ScenarioModel;
import java.util.List;

/** Runs a test of one scenario at each starting surplus, on that scenario's own stream. */
record RuinOfEachScenario(RuinModel.OfScenario test, List<Double> startingSurpluses, RandomSource source)
        implements ScenarioModel {
    @Override
    public int columns() {
        return startingSurpluses.size();
    }

    @Override
    public BlockKernel newKernel(int capacity) {
        return block -> {
            for (int column = 0; column < columns(); column++) {
                double surplus = startingSurpluses.get(column);
                double[] ruined = block.outcomes(column);
                for (int i = 0; i < block.size(); i++) {
                    ruined[i] = test.isRuined(surplus, source.stream(block.first() + i)) ? 1 : 0;
                }
            }
        };
    }
}
