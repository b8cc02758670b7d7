package dev.rbc.study.kinds.diltc;

import dev.rbc.diltc.model.DiLtcTrace;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row for each scenario of each case. Cases are run again as their rows come up, so only one is in memory. */
final class RunData {
    private record Row(int index, CaseRun run, int scenario, DiLtcTrace trace) {}

    private final Question question;
    private final List<Case> cases;
    private final List<Long> scenariosByCase;
    private @Nullable Row latest;

    RunData(Question question, List<Case> cases, List<Long> scenariosByCase) {
        this.question = question;
        this.cases = cases;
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
                .number(
                        "weight",
                        Unit.NUMBER,
                        index -> row(index)
                                .run()
                                .result()
                                .curve()
                                .weight(row(index).scenario()))
                .number(
                        "least_surplus",
                        Unit.RATE,
                        index -> row(index)
                                .run()
                                .result()
                                .curve()
                                .leastSurplus(row(index).scenario()))
                .number(
                        "starting_surplus",
                        Unit.RATE,
                        index -> row(index).trace().startingSurplus())
                .flag("ruined", index -> isRuined(row(index)))
                .number(
                        "minimum_surplus",
                        Unit.RATE,
                        index -> row(index).trace().minimumSurplus())
                .number(
                        "starting_loss_ratio",
                        Unit.RATE,
                        index -> row(index).trace().startingLossRatio())
                .number(
                        "ending_loss_ratio",
                        Unit.RATE,
                        index -> row(index).trace().endingLossRatio())
                .number(
                        "average_change_in_surplus",
                        Unit.RATE,
                        index -> row(index).trace().averageChangeInSurplus());
    }

    // The run decides, not the replay: the scenario that sets the required surplus ends on zero only to rounding.
    private static boolean isRuined(Row row) {
        return row.run().result().curve().leastSurplus(row.scenario())
                > row.run().startingSurplus();
    }

    private Row row(int index) {
        if (latest == null || latest.index() != index) {
            int position = 0;
            long scenario = index;
            while (scenario >= scenariosByCase.get(position)) {
                scenario -= scenariosByCase.get(position++);
            }
            Case block = cases.get(position);
            CaseRun run = latest != null && latest.run().block().name().equals(block.name())
                    ? latest.run()
                    : question.run(block);
            latest = new Row(index, run, (int) scenario, run.trace(scenario));
        }
        return latest;
    }
}
