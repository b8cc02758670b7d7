package dev.rbc.study.kinds.cell;

import dev.rbc.horbc.cell.CellAssumptions;
import dev.rbc.horbc.cell.CellModel;
import dev.rbc.horbc.cell.CellResult;
import dev.rbc.horbc.cell.CellTrace;
import dev.rbc.measures.Estimate;

/** One named cell of a study, ready to answer its questions. */
record CellRun(String name, CellAssumptions cell, CellResult result, Questions questions) {
    static CellRun of(String name, CellAssumptions cell, Questions questions) {
        return new CellRun(name, cell, CellModel.of(cell).simulate(questions.simulation()), questions);
    }

    Estimate requiredSurplus() {
        return result.requiredSurplus(questions.ruinProbability());
    }

    double tracedTarget() {
        return questions.traceAt().orElseGet(() -> requiredSurplus().value());
    }

    CellTrace trace(long scenario) {
        return CellModel.of(cell).trace(questions.simulation(), scenario, tracedTarget());
    }
}
