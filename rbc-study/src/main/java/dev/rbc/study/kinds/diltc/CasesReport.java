package dev.rbc.study.kinds.diltc;

import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.diltc.model.DiLtcModel;
import dev.rbc.diltc.model.Sensitivity;
import dev.rbc.measures.Estimate;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.Field;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.LineChart;
import dev.rbc.study.result.Records;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.TornadoChart;
import dev.rbc.study.result.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Runs cases and adds their figures and charts to a result. */
final class CasesReport {
    private static final int CURVE_POINTS = 41;
    private static final int CASES_CHARTED = 6;
    private static final Axis SURPLUS = Axis.of("Surplus, share of premium", Unit.RATE);

    private final Question question;
    private final List<Variation> variations;
    private final Result result;
    private final Records rows;
    private final LineChart curves = new LineChart(
            "Ruin probability against starting surplus", SURPLUS, Axis.log("Ruin probability", Unit.RATE));
    private final List<Long> scenariosByCase = new ArrayList<>();
    private final List<Double> chartedSurpluses = new ArrayList<>();

    private CasesReport(Question question, List<Variation> variations, Result result) {
        this.question = question;
        this.variations = variations;
        this.result = result;
        result.rate("ruin_probability", question.ruinProbability()).labelled("Target ruin probability");
        rows = result.list("cases");
        result.chart(curves);
    }

    static void addTo(Result result, Question question, List<Case> cases, List<Variation> variations) {
        var report = new CasesReport(question, variations, result);
        cases.forEach(block -> report.add(question.run(block)));
        report.markRequiredSurpluses();
        result.note(
                "Surplus and profit are shares of annual premium. Profit and the expense margin are at the required surplus.");
        if (cases.size() > CASES_CHARTED) {
            result.note("The report's headline and charts show the first " + CASES_CHARTED + " cases.");
        }
        result.perScenario(() -> new RunData(question, cases, report.scenariosByCase).table());
    }

    private void add(CaseRun run) {
        Case block = run.block();
        DiLtcModel model = DiLtcModel.of(block.assumptions());
        double required = run.requiredSurplus().value();
        boolean charted = scenariosByCase.size() < CASES_CHARTED;
        scenariosByCase.add(run.scenarios());
        Fields row =
                rows.add().text("name", block.name()).estimate("required_surplus", run.requiredSurplus(), Unit.RATE);
        block.startingSurplus()
                .ifPresent(surplus -> row.rate("starting_surplus", surplus)
                        .estimate("ruin_probability", run.result().ruinProbability(surplus), Unit.RATE));
        row.rate("pre_tax_profit", model.preTaxProfit(required))
                .labelled("Profit")
                .rate("interest_income", model.interestIncome(required))
                .detail()
                .rate("implied_expense_margin", model.impliedExpenseMargin(required))
                .labelled("Expense margin")
                .count("scenarios", run.scenarios());
        addCurve(run, row, charted);
        if (!variations.isEmpty()) {
            addSensitivities(run, row.list("sensitivities"), charted);
        }
        if (charted) {
            result.headline("Required surplus: " + block.name(), run.requiredSurplus(), Unit.RATE);
            chartedSurpluses.add(required);
            var fans = new Fans(block, question.simulation(), run.startingSurplus());
            result.chartLater(fans::lossRatio).chartLater(fans::surplus);
        }
    }

    /** A block that needs no surplus has a curve that never meets the target. */
    private void markRequiredSurpluses() {
        double[] surpluses = chartedSurpluses.stream()
                .mapToDouble(Double::doubleValue)
                .filter(surplus -> surplus > 0)
                .toArray();
        if (surpluses.length > 0) {
            double[] targets = new double[surpluses.length];
            Arrays.fill(targets, question.ruinProbability());
            curves.points("Required surplus", surpluses, targets);
        }
    }

    private void addCurve(CaseRun run, Fields row, boolean charted) {
        double widest = Math.max(2 * run.requiredSurplus().value(), 1.25 * run.startingSurplus());
        // Whole basis points read well, and stay the same between runs that differ a little.
        double step = Math.max(1, Math.ceil(widest / (CURVE_POINTS - 1) * 2000)) * 5;
        double[] surpluses = IntStream.range(0, CURVE_POINTS)
                .mapToDouble(point -> point * step / 10_000)
                .toArray();
        List<Estimate> ruin = run.result()
                .curve()
                .ruinProbabilities(Arrays.stream(surpluses).boxed().toList());
        Records points = row.list("ruin_curve");
        row.detail();
        for (int point = 0; point < CURVE_POINTS; point++) {
            points.add()
                    .rate("starting_surplus", surpluses[point])
                    .estimate("ruin_probability", ruin.get(point), Unit.RATE);
        }
        if (charted) {
            curves.band(run.block().name(), surpluses, ruin);
        }
    }

    private void addSensitivities(CaseRun run, Records table, boolean charted) {
        DiLtcAssumptions base = run.block().assumptions();
        Map<Variable, NavigableMap<Double, Double>> surplusByValue = new LinkedHashMap<>();
        for (Variation variation : variations) {
            Variable variable = variation.variable();
            Sensitivity effect = run.result().sensitivity(variation.appliedTo(base), question.ruinProbability());
            table.add()
                    .text("assumption", variable.key())
                    .number("value", variation.value(), variable.unit())
                    .estimate("required_surplus", effect.requiredSurplus(), Unit.RATE)
                    .estimate("change", effect.change(), Unit.RATE);
            surplusByValue
                    .computeIfAbsent(variable, first -> new TreeMap<>())
                    .put(variation.value(), effect.requiredSurplus().value());
        }
        if (charted) {
            result.chart(tornado(run, surplusByValue));
        }
    }

    private static TornadoChart tornado(CaseRun run, Map<Variable, NavigableMap<Double, Double>> surplusByValue) {
        double base = run.requiredSurplus().value();
        var chart = new TornadoChart(
                "Sensitivity of required surplus: " + run.block().name(), SURPLUS, base);
        surplusByValue.forEach((variable, tried) -> {
            double own = variable.in(run.block().assumptions());
            chart.bar(
                    Field.labelOf(variable.key()),
                    tried.firstKey() >= own ? base : tried.firstEntry().getValue(),
                    tried.lastKey() <= own ? base : tried.lastEntry().getValue());
        });
        return chart;
    }
}
