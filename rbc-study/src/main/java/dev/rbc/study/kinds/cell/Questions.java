package dev.rbc.study.kinds.cell;

import dev.rbc.horbc.cell.StoppingRule;
import dev.rbc.simulation.Simulation;
import java.util.List;
import java.util.Optional;

/**
 * What a study asks of each of its cells.
 *
 * @param traceAt the surplus target of traces, fans and per-scenario results, if not the required surplus
 */
record Questions(
        Simulation simulation,
        double ruinProbability,
        List<Double> surplusTargets,
        StoppingRule rule,
        Optional<Double> traceAt) {}
