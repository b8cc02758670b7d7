package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.capital.C3Result;
import dev.rbc.c3.capital.CapitalRule;
import dev.rbc.c3.capital.ProductCapital;
import dev.rbc.c3.capital.TailScenario;
import dev.rbc.measures.Estimate;
import dev.rbc.measures.LossSample;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.BarChart;
import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.Field;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.Histogram;
import dev.rbc.study.result.LineChart;
import dev.rbc.study.result.Records;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What a {@code c3} study shows. */
final class C3Report {
    private static final int WORST_SHOWN = 10;
    private static final Axis DEFICIENCY = Axis.of("Greatest present value of negative surplus", Unit.MONEY);

    private C3Report() {}

    static Result of(C3Result capital) {
        C3Assumptions assumptions = capital.model().assumptions();
        CapitalRule rule = capital.rule();
        Result result = new Result("C-3 Phase II capital under the " + rule.title());
        result.text("rule", C3Keys.key(rule))
                .count("policies", capital.totals().policies())
                .count("scenarios", capital.deficiencies().size())
                .count("months", assumptions.months())
                .money("account_value", capital.totals().accountValue())
                .estimate("modified_cte", capital.modifiedCte(), Unit.MONEY)
                .labelled("Modified CTE 90");
        addRequirement(result, assumptions, capital);
        result.headline("Risk-based capital", capital.capital(), Unit.MONEY)
                .headline(measure(capital), capital.tailMeasure(), Unit.MONEY);
        capital.vm21().ifPresent(steps -> Vm21Report.addTo(result, capital, steps));
        addProducts(result, assumptions, capital);
        ScreeningReport.addTo(result, capital);
        TotalsReport.addTo(result, capital.totals());
        List<TailScenario> tail = capital.tail();
        result.table("worst_scenarios", table(tail.subList(0, Math.min(WORST_SHOWN, tail.size()))))
                .table("tail", table(tail))
                .detail();
        capital.notes().forEach(result::note);
        capital.warnings().forEach(result::warn);
        return result.chartLater(() -> distribution(capital, tail))
                .chartLater(() -> byLevel(assumptions, capital))
                .chartLater(() -> worstYears(assumptions, tail))
                .perScenario(() -> ScreeningReport.marked(byScenario(assumptions, capital, tail), capital));
    }

    static String measure(C3Result capital) {
        return (capital.rule() == CapitalRule.PROPOSAL_2002 ? "Modified CTE " : "CTE ")
                + BigDecimal.valueOf(capital.level())
                        .movePointRight(2)
                        .stripTrailingZeros()
                        .toPlainString();
    }

    private static void addRequirement(Result result, C3Assumptions assumptions, C3Result capital) {
        CapitalRule rule = capital.rule();
        if (rule != CapitalRule.PROPOSAL_2002) {
            result.estimate("cte", capital.tailMeasure(), Unit.MONEY).labelled(measure(capital));
        }
        if (assumptions.hedge().isPresent()) {
            result.estimate("unhedged_cte", capital.unhedgedTailMeasure(), Unit.MONEY)
                    .labelled(measure(capital) + " without the hedge");
        }
        if (assumptions.hedge().isPresent() && rule != CapitalRule.PROPOSAL_2002) {
            simulated(result, "hedge_adjustment", capital.hedgeAdjustmentEstimate());
        }
        if (assumptions.taxReserve().isPresent()) {
            simulated(result, "tax_adjustment", capital.taxAdjustmentEstimate());
        }
        result.money("starting_liabilities", capital.startingLiabilities())
                .estimate("total_asset_requirement", capital.totalAssetRequirement(), Unit.MONEY);
        capital.reserve()
                .ifPresent(reserve ->
                        result.estimate("reserve", reserve, Unit.MONEY).labelled("Reserve by this rule"));
        result.money("reserve_held", capital.reserveHeld());
        simulated(result, "rbc", capital.capital());
    }

    /** People see the estimate. The bare number stays in the data under its released key. */
    private static void simulated(Fields fields, String key, Estimate amount) {
        fields.money(key, amount.value())
                .detail()
                .estimate(key + "_estimate", amount, Unit.MONEY)
                .labelled(Field.labelOf(key));
    }

    private static void addProducts(Result result, C3Assumptions assumptions, C3Result capital) {
        List<ProductCapital> products = capital.products();
        Records rows = result.list("products");
        for (ProductCapital product : products) {
            Fields row = rows.add()
                    .text("product", product.product())
                    .number("count", product.count(), Unit.NUMBER)
                    .money("account_value", product.accountValue())
                    .money("starting_liabilities", product.startingLiabilities());
            simulated(row, "deficiency", product.deficiencyEstimate());
            simulated(row, "rbc", product.capitalEstimate());
        }
        if (assumptions.hedge().isPresent()) {
            Fields hedge = result.record("hedge");
            simulated(hedge, "deficiency", capital.hedgeDeficiencyEstimate());
            simulated(hedge, "rbc", capital.hedgeCapitalEstimate());
        }
        if (products.size() > 1) {
            result.chart(new BarChart(
                            "Capital by product",
                            Axis.of("Capital", Unit.MONEY),
                            products.stream().map(ProductCapital::product).toList())
                    .bars(
                            "Capital",
                            products.stream()
                                    .mapToDouble(ProductCapital::capital)
                                    .toArray()));
        }
    }

    private static DataTable table(List<TailScenario> tail) {
        return DataTable.ofRows(tail.size())
                .number("scenario", Unit.INDEX, row -> tail.get(row).scenario() + 1)
                .number("weight", Unit.RATE, row -> tail.get(row).weight())
                .number("deficiency", Unit.MONEY, row -> tail.get(row).deficiency())
                .number("worst_year", Unit.INDEX, row -> tail.get(row).worstYear());
    }

    private static Histogram distribution(C3Result capital, List<TailScenario> tail) {
        LossSample losses = capital.deficiencies();
        return Histogram.ofSample(
                        ScreeningReport.marked("Scenario results and their tail", capital),
                        DEFICIENCY,
                        losses.size(),
                        losses::loss)
                .tailFrom(tail.get(tail.size() - 1).deficiency())
                .mark(measure(capital), capital.tailMeasure().value());
    }

    private static LineChart byLevel(C3Assumptions assumptions, C3Result capital) {
        int size = capital.deficiencies().size();
        double[] levels = IntStream.rangeClosed(50, 99)
                .mapToDouble(percent -> percent / 100.0)
                .filter(level -> size * (1 - level) >= 2)
                .toArray();
        Function<DoubleFunction<Estimate>, List<Estimate>> curve =
                measure -> Arrays.stream(levels).mapToObj(measure).toList();
        LineChart chart = new LineChart(
                        "Modified CTE by level", Axis.of("Level", Unit.RATE), Axis.of("Modified CTE", Unit.MONEY))
                .band("The book", levels, curve.apply(capital::modifiedCte));
        return assumptions.hedge().isEmpty()
                ? chart
                : chart.band("Without the hedge", levels, curve.apply(capital::unhedgedModifiedCte));
    }

    private static LineChart worstYears(C3Assumptions assumptions, List<TailScenario> tail) {
        double[] shares = new double[assumptions.months() / 12 + 1];
        tail.forEach(scenario -> shares[scenario.worstYear()] += scenario.weight());
        return new LineChart(
                        "The worst year of the tail's scenarios",
                        Axis.of("Year", Unit.INDEX),
                        Axis.of("Share of the tail", Unit.RATE))
                .line("Tail", IntStream.range(0, shares.length).asDoubleStream().toArray(), shares);
    }

    private static DataTable byScenario(C3Assumptions assumptions, C3Result capital, List<TailScenario> tail) {
        double[] weights = new double[capital.deficiencies().size()];
        tail.forEach(scenario -> weights[scenario.scenario()] = scenario.weight());
        DataTable table = DataTable.byScenario(weights.length)
                .number("deficiency", Unit.MONEY, capital.deficiencies()::loss)
                .number("worst_year", Unit.INDEX, capital::worstYear)
                .number("tail_weight", Unit.RATE, row -> weights[row]);
        return assumptions.hedge().isEmpty()
                ? table
                : table.number("unhedged_deficiency", Unit.MONEY, capital.unhedgedDeficiencies()::loss);
    }
}
