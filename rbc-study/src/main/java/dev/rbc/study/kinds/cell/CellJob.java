package dev.rbc.study.kinds.cell;

import dev.rbc.checks.Checks;
import dev.rbc.horbc.cell.CellAssumptions;
import dev.rbc.horbc.cell.RuinCount;
import dev.rbc.horbc.cell.StoppingRule;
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
import java.util.Map;
import java.util.Optional;

/**
 * Runs a {@code horbc-cell} study.
 *
 * @param baseName the base cell of a study that lists its cells; empty for a study of one
 */
record CellJob(Checked<Questions> questions, Map<String, Checked<CellAssumptions>> cells, Optional<String> baseName)
        implements Job {
    private static final int MOST_HEADLINES = 4;

    @Override
    public Result run() {
        List<CellRun> runs = runs();
        CellRun base = runs.get(baseName.map(names()::indexOf).orElse(0));
        var result = new Result("HORBC required surplus");
        result.rate("ruin_probability", questions.get().ruinProbability()).labelled("Target ruin probability");
        if (baseName.isEmpty()) {
            result.headline("Required surplus", base.requiredSurplus(), Unit.RATE);
            describe(result, base);
            countRuins(result, base, result);
        } else {
            compare(result, runs, base);
        }
        result.note("Surplus is a share of premium. Ruin is surplus below zero at the end of the reset year or later.");
        CellCharts.add(result, runs, base);
        return result.perScenario(() -> leastSurpluses(runs));
    }

    @Override
    public Result trace(TraceRequest request) {
        CellRun run = runs().get(request.select("cell", names()));
        return TraceReport.of(run, request.index(questions.get().simulation().scenarios()));
    }

    private List<String> names() {
        return List.copyOf(cells.keySet());
    }

    private List<CellRun> runs() {
        return cells.entrySet().stream()
                .map(cell -> CellRun.of(cell.getKey(), cell.getValue().get(), questions.get()))
                .toList();
    }

    private void compare(Result result, List<CellRun> runs, CellRun base) {
        result.text("base_cell", base.name());
        Records rows = result.list("cells");
        for (CellRun run : runs) {
            Fields row = rows.add().text("name", run.name());
            describe(row, run);
            if (base.requiredSurplus().value() > 0) {
                double ruinProbability = questions.get().ruinProbability();
                row.estimate(
                        "relative_surplus", run.result().relativeSurplus(base.result(), ruinProbability), Unit.FACTOR);
            } else {
                row.absent("relative_surplus");
                result.warn("The base cell needs no surplus, so no cell has a surplus relative to it.");
            }
            countRuins(row, run, result);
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

    private void countRuins(Fields fields, CellRun run, Result result) {
        List<Double> targets = questions.get().surplusTargets();
        StoppingRule rule = questions.get().rule();
        List<RuinCount> counts = run.result().countRuins(targets, rule);
        int wanted = rule.untilRuins() > 0
                ? rule.untilRuins()
                : StoppingRule.standard().untilRuins();
        Records rows = fields.list("surplus_targets");
        for (int i = 0; i < targets.size(); i++) {
            RuinCount count = counts.get(i);
            rows.add()
                    .rate("surplus_target", targets.get(i))
                    .estimate("ruin_probability", count.probability(), Unit.RATE)
                    .count("ruins", count.ruins())
                    .count("scenarios", count.scenarios());
            if (count.ruins() < wanted) {
                result.warn(
                        (baseName.isPresent() ? run.name() + " has " : "The cell has ") + count.ruins() + " ruins in "
                                + count.scenarios() + " scenarios at a surplus target of " + Checks.show(targets.get(i))
                                + ", short of " + wanted
                                + (rule.untilRuins() > 0 ? "; raise max_scenarios." : "; set until_ruins to run on."));
            }
        }
    }

    private DataTable leastSurpluses(List<CellRun> runs) {
        DataTable table = DataTable.byScenario(questions.get().simulation().scenarios());
        for (int i = 0; i < runs.size(); i++) {
            CellRun run = runs.get(i);
            LossSample deficits = run.result().deficits(run.tracedTarget());
            String suffix = baseName.isPresent() ? "_" + (i + 1) : "";
            String label = baseName.isPresent() ? ": " + run.name() : "";
            table.number("minimum_surplus" + suffix, Unit.RATE, row -> 0 - deficits.loss(row))
                    .labelled("Least surplus" + label)
                    .flag("ruined" + suffix, row -> deficits.loss(row) > 0)
                    .labelled("Ruined" + label);
        }
        return table;
    }
}
