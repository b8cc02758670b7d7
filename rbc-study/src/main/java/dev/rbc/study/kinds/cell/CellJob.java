package dev.rbc.study.kinds.cell;

import dev.rbc.horbc.cell.CellBatch;
import dev.rbc.horbc.cell.CellBatchResult;
import dev.rbc.horbc.cell.RuinCount;
import dev.rbc.measures.LossSample;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.TraceRequest;
import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.Records;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.util.List;
import java.util.Optional;

/**
 * Runs a {@code horbc-cell} study.
 *
 * @param listed whether the study has {@code cells}, and not one cell alone
 */
record CellJob(Checked<CellBatchResult> answers, long scenarios, Optional<Double> traceAt, boolean listed)
        implements Job {
    private static final int MOST_HEADLINES = 4;

    @Override
    public Result run() {
        List<CellRun> runs = runs();
        CellRun base = new CellRun(batch().baseCell().orElseThrow(), answers.get(), traceAt);
        var result = new Result("HORBC required surplus");
        result.rate("ruin_probability", batch().ruinProbability()).labelled("Target ruin probability");
        if (batch().solveUntilRuins() > 0) {
            result.count("solved_scenarios", answers.get().solvedScenarios());
        }
        if (listed) {
            compare(result, runs, base);
        } else {
            result.headline("Required surplus", base.requiredSurplus(), Unit.RATE);
            describe(result, base);
            countRuins(result, base);
        }
        result.note("Surplus is a share of premium. Ruin is surplus below zero at the end of the reset year or later.");
        CellCharts.add(result, runs, base);
        return result.warnAll(answers.get().warnings()).perScenario(() -> minimumSurpluses(runs));
    }

    @Override
    public Result trace(TraceRequest request) {
        CellRun run = runs().get(request.select("cell", batch().names()));
        return TraceReport.of(run.name(), run.cell(), run.result(), run.tracedTarget(), request.index(scenarios));
    }

    private CellBatch batch() {
        return answers.get().batch();
    }

    private List<CellRun> runs() {
        return batch().names().stream()
                .map(name -> new CellRun(name, answers.get(), traceAt))
                .toList();
    }

    private void compare(Result result, List<CellRun> runs, CellRun base) {
        result.text("base_cell", base.name());
        Records rows = result.list("cells");
        for (CellRun run : runs) {
            Fields row = rows.add().text("name", run.name());
            describe(row, run);
            answers.get()
                    .relativeSurplus(run.name())
                    .ifPresentOrElse(
                            ratio -> row.estimate("relative_surplus", ratio, Unit.FACTOR),
                            () -> row.absent("relative_surplus"));
            countRuins(row, run);
            if (runs.size() <= MOST_HEADLINES || run.equals(base)) {
                result.headline("Required surplus: " + run.name(), run.requiredSurplus(), Unit.RATE);
            }
        }
    }

    private static void describe(Fields fields, CellRun run) {
        fields.number("leveraging_factor", run.cell().leveragingFactor(), Unit.FACTOR)
                .number("stop_loss_factor", run.cell().stopLossFactor(), Unit.FACTOR)
                .estimate("required_surplus", run.requiredSurplus(), Unit.RATE);
    }

    private void countRuins(Fields fields, CellRun run) {
        List<RuinCount> counts = answers.get().ruinCounts(run.name());
        Records rows = fields.list("surplus_targets");
        for (int i = 0; i < counts.size(); i++) {
            RuinCount count = counts.get(i);
            rows.add()
                    .rate("surplus_target", batch().surplusTargets().get(i))
                    .estimate("ruin_probability", count.probability(), Unit.RATE)
                    .count("ruins", count.ruins())
                    .count("scenarios", count.scenarios());
        }
    }

    private DataTable minimumSurpluses(List<CellRun> runs) {
        DataTable table = DataTable.byScenario(scenarios);
        for (int i = 0; i < runs.size(); i++) {
            CellRun run = runs.get(i);
            LossSample deficits = run.result().deficits(run.tracedTarget());
            String suffix = listed ? "_" + (i + 1) : "";
            String label = listed ? ": " + run.name() : "";
            table.number("minimum_surplus" + suffix, Unit.RATE, row -> 0 - deficits.loss(row))
                    .labelled("Minimum surplus" + label)
                    .flag("ruined" + suffix, row -> deficits.loss(row) > 0)
                    .labelled("Ruined" + label);
        }
        return table;
    }
}
