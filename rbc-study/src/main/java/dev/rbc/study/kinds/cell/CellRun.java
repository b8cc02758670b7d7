package dev.rbc.study.kinds.cell;

import dev.rbc.horbc.cell.CellAssumptions;
import dev.rbc.horbc.cell.CellBatchResult;
import dev.rbc.horbc.cell.CellResult;
import dev.rbc.measures.Estimate;
import java.util.Optional;

/**
 * One named cell of a study.
 *
 * @param traceAt the surplus target of traces, fans and per-scenario results, if not the required surplus
 */
record CellRun(String name, CellBatchResult answers, Optional<Double> traceAt) {
    CellAssumptions cell() {
        return answers.batch().cell(name);
    }

    CellResult result() {
        return answers.cell(name);
    }

    Estimate requiredSurplus() {
        return answers.requiredSurplus(name);
    }

    double tracedTarget() {
        return traceAt.orElseGet(() -> requiredSurplus().value());
    }
}
