package dev.rbc.study.kinds.diltc;

import dev.rbc.diltc.batch.CaseResult;
import dev.rbc.diltc.batch.DiLtcBatch;
import dev.rbc.diltc.batch.DiLtcCase;
import dev.rbc.diltc.batch.RunData;
import dev.rbc.diltc.model.DiLtcTrace;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row for each scenario of each case. Cases are run again as their rows come up, so only one is in memory. */
final class ScenarioRows {
    private record Row(int index, CaseResult run, int scenario, RunData data) {}

    private final DiLtcBatch batch;
    private final List<Long> scenariosByCase;
    private @Nullable Row latest;

    ScenarioRows(DiLtcBatch batch, List<Long> scenariosByCase) {
        this.batch = batch;
        this.scenariosByCase = scenariosByCase;
    }

    DataTable table() {
        long rows = scenariosByCase.stream().mapToLong(Long::longValue).sum();
        if (rows > Integer.MAX_VALUE) {
            throw new InvalidInputException(
                    "scenarios",
                    "give " + rows + " rows over all cases, past the limit of " + Integer.MAX_VALUE
                            + " for per-scenario results");
        }
        return DataTable.ofRows((int) rows)
                .text("case", index -> row(index).run().block().name())
                .number("scenario", Unit.INDEX, index -> row(index).scenario() + 1.0)
                .number("weight", Unit.NUMBER, index -> row(index).data().weight())
                .number("least_surplus", Unit.RATE, index -> row(index).data().leastSurplus())
                .number("starting_surplus", Unit.RATE, index -> trace(index).startingSurplus())
                .flag("ruined", index -> row(index).data().isRuined())
                .number("minimum_surplus", Unit.RATE, index -> trace(index).minimumSurplus())
                .number("starting_loss_ratio", Unit.RATE, index -> trace(index).startingLossRatio())
                .number("ending_loss_ratio", Unit.RATE, index -> trace(index).endingLossRatio())
                .number(
                        "average_change_in_surplus",
                        Unit.RATE,
                        index -> trace(index).averageChangeInSurplus());
    }

    private DiLtcTrace trace(int index) {
        return row(index).data().trace();
    }

    private Row row(int index) {
        if (latest == null || latest.index() != index) {
            int position = 0;
            long scenario = index;
            while (scenario >= scenariosByCase.get(position)) {
                scenario -= scenariosByCase.get(position++);
            }
            DiLtcCase block = batch.cases().get(position);
            CaseResult run = latest != null && latest.run().block().name().equals(block.name())
                    ? latest.run()
                    : batch.run(block);
            latest = new Row(index, run, (int) scenario, run.runData(scenario));
        }
        return latest;
    }
}
