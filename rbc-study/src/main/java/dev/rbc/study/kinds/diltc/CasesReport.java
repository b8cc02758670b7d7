package dev.rbc.study.kinds.diltc;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import dev.rbc.diltc.batch.CaseResult;
import dev.rbc.diltc.batch.DiLtcBatch;
import dev.rbc.diltc.batch.DiLtcCase;
import dev.rbc.diltc.batch.Fans;
import dev.rbc.diltc.batch.Variable;
import dev.rbc.diltc.batch.Variation;
import dev.rbc.diltc.model.Sensitivity;
import dev.rbc.measures.Estimate;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.FanChart;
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
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs cases and adds their figures and charts to a result. */
final class CasesReport {
    private static final int CURVE_POINTS = 41;
    private static final int CASES_CHARTED = 6;
    private static final Axis SURPLUS = Axis.of("Surplus, share of premium", Unit.RATE);

    private final DiLtcBatch batch;
    private final Result result;
    private final Records rows;
    private final LineChart curves = new LineChart(
            "Ruin probability against starting surplus", SURPLUS, Axis.log("Ruin probability", Unit.RATE));
    private final List<Long> scenariosByCase = new ArrayList<>();
    private final List<Double> chartedSurpluses = new ArrayList<>();

    private CasesReport(DiLtcBatch batch, Result result) {
        this.batch = batch;
        this.result = result;
        result.rate("ruin_probability", batch.ruinProbability()).labelled("Target ruin probability");
        rows = result.list("cases");
        result.chart(curves);
    }

    static void addTo(Result result, DiLtcBatch batch) {
        var report = new CasesReport(batch, result);
        batch.results().forEach(report::add);
        result.warnAll(batch.warnings());
        report.markRequiredSurpluses();
        result.note(
                "Surplus and profit are shares of annual premium. Profit and the expense margin are at the required surplus.");
        if (batch.cases().size() > CASES_CHARTED) {
            result.note("The report's headline and charts show the first " + CASES_CHARTED + " cases.");
        }
        result.perScenario(() -> new ScenarioRows(batch, report.scenariosByCase).table());
    }

    private void add(CaseResult run) {
        DiLtcCase block = run.block();
        double required = run.requiredSurplus().value();
        boolean charted = scenariosByCase.size() < CASES_CHARTED;
        scenariosByCase.add(run.scenarios());
        Fields row =
                rows.add().text("name", block.name()).estimate("required_surplus", run.requiredSurplus(), Unit.RATE);
        block.startingSurplus()
                .ifPresent(surplus -> row.rate("starting_surplus", surplus)
                        .estimate("ruin_probability", run.result().ruinProbability(surplus), Unit.RATE));
        row.rate("pre_tax_profit", run.preTaxProfit().value())
                .labelled("Profit")
                .rate("interest_income", run.interestIncome().value())
                .detail()
                .rate("implied_expense_margin", run.impliedExpenseMargin().value())
                .labelled("Expense margin")
                .count("scenarios", run.scenarios());
        if (run.impliedExpenseMargin().standardError() > 0) {
            row.record("intervals")
                    .estimate("pre_tax_profit", run.preTaxProfit(), Unit.RATE)
                    .estimate("interest_income", run.interestIncome(), Unit.RATE)
                    .estimate("implied_expense_margin", run.impliedExpenseMargin(), Unit.RATE);
            row.detail();
        }
        addCurve(run, row, charted);
        if (!batch.variations().isEmpty()) {
            addSensitivities(run, row.list("sensitivities"), charted);
        }
        if (charted) {
            result.headline("Required surplus: " + block.name(), run.requiredSurplus(), Unit.RATE);
            chartedSurpluses.add(required);
            addFans(block, run.startingSurplus());
        }
    }

    private void addFans(DiLtcCase block, double startingSurplus) {
        Supplier<Fans> fans = Suppliers.memoize(
                () -> Fans.of(block.assumptions(), batch.simulation().seed(), startingSurplus));
        result.chartLater(() -> filled(
                        new FanChart(
                                "Loss ratio, seasoning included: " + block.name(),
                                Axis.of("Year", Unit.INDEX),
                                Axis.of("Loss ratio", Unit.RATE)),
                        fans.get()::lossRatio))
                .chartLater(() -> filled(
                        new FanChart("Surplus: " + block.name(), Axis.of("Year of the horizon", Unit.INDEX), SURPLUS),
                        fans.get()::surplus));
    }

    private static FanChart filled(FanChart chart, Function<Double, List<Estimate>> percentile) {
        List<List<Estimate>> byLevel = chart.levels().stream().map(percentile).toList();
        IntStream.range(0, byLevel.get(0).size())
                .forEach(year -> chart.percentiles(
                        year,
                        byLevel.stream()
                                .mapToDouble(years -> years.get(year).value())
                                .toArray()));
        return chart;
    }

    /** A block that needs no surplus has a curve that never meets the target. */
    private void markRequiredSurpluses() {
        double[] surpluses = chartedSurpluses.stream()
                .mapToDouble(Double::doubleValue)
                .filter(surplus -> surplus > 0)
                .toArray();
        if (surpluses.length > 0) {
            double[] targets = new double[surpluses.length];
            Arrays.fill(targets, batch.ruinProbability());
            curves.points("Required surplus", surpluses, targets);
        }
    }

    private void addCurve(CaseResult run, Fields row, boolean charted) {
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

    private void addSensitivities(CaseResult run, Records table, boolean charted) {
        Map<Variation, Sensitivity> effects = run.sensitivities();
        Map<Variable, NavigableMap<Double, Double>> surplusByValue = new LinkedHashMap<>();
        for (Variation variation : batch.variations()) {
            Variable variable = variation.variable();
            Sensitivity effect = requireNonNull(effects.get(variation));
            table.add()
                    .text("assumption", BatchKeys.key(variable))
                    .number("value", variation.value(), BatchKeys.unit(variable))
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

    private static TornadoChart tornado(CaseResult run, Map<Variable, NavigableMap<Double, Double>> surplusByValue) {
        double base = run.requiredSurplus().value();
        var chart = new TornadoChart(
                "Sensitivity of required surplus: " + run.block().name(), SURPLUS, base);
        surplusByValue.forEach((variable, tried) -> {
            double own = variable.in(run.block().assumptions()).orElse(Double.NaN);
            chart.bar(
                    Field.labelOf(BatchKeys.key(variable)),
                    tried.firstKey() >= own ? base : tried.firstEntry().getValue(),
                    tried.lastKey() <= own ? base : tried.lastEntry().getValue());
        });
        return chart;
    }
}
