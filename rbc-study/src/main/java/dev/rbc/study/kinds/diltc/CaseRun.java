package dev.rbc.study.kinds.diltc;

import dev.rbc.diltc.model.DiLtcResult;
import dev.rbc.diltc.model.DiLtcTrace;
import dev.rbc.measures.Estimate;

/** A case with its scenarios run. It holds an outcome for each, so keep only one at a time. */
record CaseRun(Case block, DiLtcResult result, Estimate requiredSurplus) {
    /** The surplus that scenarios are replayed from: the case's own, or else the required surplus. */
    double startingSurplus() {
        return block.startingSurplus().orElse(requiredSurplus.value());
    }

    long scenarios() {
        return result.curve().simulation().scenarios();
    }

    DiLtcTrace trace(long scenario) {
        return result.trace(scenario, startingSurplus());
    }
}
