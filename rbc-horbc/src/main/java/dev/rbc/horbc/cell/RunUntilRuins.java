package dev.rbc.horbc.cell;

import dev.rbc.simulation.Runner;
import dev.rbc.simulation.ScenarioRange;
import dev.rbc.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;

/** Applies a {@link StoppingRule}. A run ends on the very scenario that brings the last ruin, whatever the runner. */
final class RunUntilRuins {
    private RunUntilRuins() {}

    static List<RuinCount> count(CellScenarios model, Simulation simulation, StoppingRule rule) {
        List<Long> ruins = simulation.runner().countPositive(model, simulation.range());
        List<RuinCount> counts = new ArrayList<>();
        for (int column = 0; column < ruins.size(); column++) {
            var alone = new CellScenarios(
                    model.cell(), List.of(model.surplusTargets().get(column)), model.seed());
            var soFar = new RuinCount(ruins.get(column), simulation.scenarios());
            counts.add(extend(soFar, alone, simulation.runner(), rule));
        }
        return List.copyOf(counts);
    }

    /** Doubles the run until a stretch holds the last ruin wanted, then halves the stretch until that is its end. */
    private static RuinCount extend(RuinCount start, CellScenarios model, Runner runner, StoppingRule rule) {
        long ruins = start.ruins();
        long scenarios = start.scenarios();
        long limit = rule.maxScenarios();
        while (ruins < rule.untilRuins() && scenarios < limit) {
            long stretch = Math.min(scenarios, (limit - scenarios + 1) / 2);
            long more = runner.countPositive(model, new ScenarioRange(scenarios, stretch))
                    .get(0);
            if (ruins + more >= rule.untilRuins() && stretch > 1) {
                limit = scenarios + stretch;
            } else {
                ruins += more;
                scenarios += stretch;
            }
        }
        return new RuinCount(ruins, scenarios);
    }
}
