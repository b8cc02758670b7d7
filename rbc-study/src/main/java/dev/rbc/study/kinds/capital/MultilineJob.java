package dev.rbc.study.kinds.capital;

import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.multiline.CompanySurplus;
import dev.rbc.multiline.CrossCheck;
import dev.rbc.multiline.JointResult;
import dev.rbc.multiline.LineSurplus;
import dev.rbc.multiline.MultilineAssumptions;
import dev.rbc.multiline.MultilineModel;
import dev.rbc.multiline.MultilineResult;
import dev.rbc.multiline.SurplusParts;
import dev.rbc.ruin.RuinCurve;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;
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
import java.util.stream.IntStream;

/** Runs a multi-line study. */
record MultilineJob(
        Checked<MultilineAssumptions> assumptions,
        List<Double> probabilities,
        Optional<Simulation> simulation,
        boolean joint,
        Optional<Double> surplus,
        Optional<ProfitStandards> standards)
        implements Job {

    @Override
    public Result run() {
        MultilineModel model = MultilineModel.of(assumptions.get());
        List<CompanySurplus> answers = IntStream.range(0, probabilities.size())
                .mapToObj(i -> solve(model, i))
                .toList();
        var result = new Result("Multi-line required surplus");
        result.note("Ruin is a negative surplus at any year-end up to year "
                + assumptions.get().years() + ".");
        Records rows = result.list("results");
        result.labelled("Required surplus");
        for (CompanySurplus answer : answers) {
            addCompany(rows.add(), answer);
            warnOf(result, answer);
            result.headline("Required surplus at " + MultilineCharts.ruin(answer), answer.aggregate(), Unit.MONEY)
                    .chart(MultilineCharts.byLine(answer));
        }
        if (isAdjusted()) {
            result.number("average_tax_rate", assumptions.get().averageTaxRate(), Unit.RATE);
            result.note("The ordinary amount is before the shock and the limit on tax refunds.");
        }
        standards.ifPresent(goal -> goal.addStrategies(result));
        Optional<MultilineResult> simulated = simulation.map(model::simulate);
        Optional<JointResult> together = simulation.filter(run -> joint).map(model::simulateJointly);
        together.ifPresent(run -> JointReport.addTo(result, assumptions.get(), run, answers));
        simulated.ifPresent(run -> {
            addCrossCheck(result, run);
            result.perScenario(() -> perScenario(run.curve(), together.map(JointResult::curve)));
        });
        return result.chartLater(
                () -> MultilineCharts.ruinCurve(model, answers, simulated.map(MultilineResult::curve)));
    }

    @Override
    public Result trace(TraceRequest request) {
        Simulation run = simulation.orElseThrow(() ->
                new InvalidInputException("rbc trace", "needs a simulation: add scenarios to this multiline study"));
        if (request.selector().isPresent()) {
            throw new InvalidInputException("--case", "has no use in a multiline study, whose trace shows every line");
        }
        MultilineModel model = MultilineModel.of(assumptions.get());
        CompanySurplus first = solve(model, 0);
        int index = request.index(run.scenarios());
        Result result;
        if (joint) {
            JointResult together = model.simulateJointly(run);
            double required = together.requiredSurplus(first.ruinProbability()).value();
            result = TraceReport.ofJoint(together.trace(index, required), request.scenario())
                    .warnAll(together.warnings());
        } else {
            result = TraceReport.of(model.trace(run, index, first.parts().ordinary()), request.scenario());
        }
        warnOf(result, first);
        return result;
    }

    private static void warnOf(Result result, CompanySurplus answer) {
        answer.warnings().forEach(warning -> result.warn(warning.replace("`ruinProbability`", "`ruinProbabilities`")));
    }

    /** Puts a refused probability at its place in the study's list. */
    private CompanySurplus solve(MultilineModel model, int index) {
        try {
            return model.requiredSurplus(probabilities.get(index));
        } catch (InvalidInputException refused) {
            throw new InvalidInputException(refused.faults().stream()
                    .map(fault -> new Fault("ruinProbabilities[" + index + "]", fault.problem()))
                    .toList());
        }
    }

    private void addCompany(Fields row, CompanySurplus company) {
        row.rate("ruin_probability", company.ruinProbability())
                .money("aggregate", company.aggregate())
                .money("sum_of_stand_alone", company.sumOfStandAlone())
                .labelled("Sum of stand-alone");
        if (isAdjusted()) {
            addParts(row, company.parts())
                    .money("carry_back_credit", company.parts().carryBackCredit())
                    .labelled("Carry-back credit");
        }
        surplus.ifPresent(held -> {
            row.money("strategic_surplus", company.strategicSurplus(held));
            standards.ifPresent(
                    goal -> row.money("profit_goal", goal.goal().get().companyGoal(company, held)));
        });
        Records lines = row.list("lines");
        for (LineSurplus line : company.lines()) {
            Fields lineRow = lines.add().text("name", line.line().name());
            if (isAdjusted()) {
                addParts(lineRow, line.parts());
            }
            lineRow.money("stand_alone", line.standAlone())
                    .labelled("Stand-alone")
                    .money("allocated", line.allocated());
            standards.ifPresent(goal -> goal.addToLine(lineRow, line));
        }
    }

    private static Fields addParts(Fields row, SurplusParts parts) {
        return row.money("ordinary", parts.ordinary())
                .money("tax_gross_up", parts.taxGrossUp())
                .labelled("Tax gross-up")
                .money("shock", parts.shock());
    }

    private void addCrossCheck(Result result, MultilineResult run) {
        Records rows = result.list("cross_check");
        for (double probability : probabilities) {
            CrossCheck both = run.crossCheck(probability);
            rows.add()
                    .rate("ruin_probability", probability)
                    .money("analytic", both.analytic())
                    .estimate("simulated", both.simulated(), Unit.MONEY)
                    .estimate("ruin_at_analytic", both.ruinAtAnalytic(), Unit.RATE)
                    .flag("agrees", both.agrees());
            result.warnAll(both.warnings());
        }
        result.note(
                "The cross-check simulates the company's ordinary fluctuations: no shock, and no limit on tax refunds.");
    }

    private static DataTable perScenario(RuinCurve ordinary, Optional<RuinCurve> together) {
        DataTable table = withRun(DataTable.byScenario(ordinary.simulation().scenarios()), "", ordinary);
        return together.map(curve -> withRun(table, "joint_", curve)).orElse(table);
    }

    private static DataTable withRun(DataTable table, String prefix, RuinCurve curve) {
        DataTable wider = table.number(prefix + "least_surplus", Unit.MONEY, curve::leastSurplus);
        return curve.simulation().sampling() == Sampling.IMPORTANCE
                ? wider.number(prefix + "weight", Unit.NUMBER, curve::weight)
                : wider;
    }

    private boolean isAdjusted() {
        return assumptions.get().limitsRefunds();
    }
}
