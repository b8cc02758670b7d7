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
import dev.rbc.study.result.Histogram;
import dev.rbc.study.result.LineChart;
import dev.rbc.study.result.Records;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What a {@code c3} study shows. */
final class C3Report {
    private static final int WORST_SHOWN = 10;
    private static final Axis DEFICIENCY = Axis.of("Greatest present value of negative surplus", Unit.MONEY);

    private C3Report() {}

    static Result of(C3Assumptions assumptions, C3Result capital) {
        CapitalRule rule = capital.rule();
        Result result = new Result("C-3 Phase II capital under the " + rule.title());
        result.text("rule", C3Kind.key(rule))
                .count("policies", capital.totals().policies())
                .count("scenarios", capital.deficiencies().size())
                .money("account_value", capital.totals().accountValue())
                .estimate("modified_cte", capital.modifiedCte(), Unit.MONEY)
                .labelled("Modified CTE 90");
        addRequirement(result, assumptions, capital);
        addProducts(result, assumptions, capital);
        List<TailScenario> tail = capital.tail();
        result.table("worst_scenarios", table(tail.subList(0, Math.min(WORST_SHOWN, tail.size()))))
                .table("tail", table(tail))
                .detail();
        result.headline("Risk-based capital", capital.capital(), Unit.MONEY)
                .headline(measure(rule), capital.tailMeasure(), Unit.MONEY);
        addNotes(result, assumptions);
        capital.warnings().forEach(result::warn);
        long atEnd = tail.stream()
                .filter(scenario -> scenario.deficiency() > 0 && 12 * scenario.worstYear() == assumptions.months())
                .count();
        if (atEnd > 0) {
            result.note("In " + atEnd + " of the " + tail.size()
                    + " tail scenarios the worst year is the last, so a longer projection may need more capital.");
        }
        return result.chartLater(() -> distribution(capital, tail))
                .chartLater(() -> byLevel(assumptions, capital))
                .chartLater(() -> worstYears(assumptions, tail))
                .perScenario(() -> byScenario(assumptions, capital, tail));
    }

    private static String measure(CapitalRule rule) {
        return (rule == CapitalRule.PROPOSAL_2002 ? "Modified CTE " : "CTE ") + Math.round(100 * rule.level());
    }

    private static void addRequirement(Result result, C3Assumptions assumptions, C3Result capital) {
        CapitalRule rule = capital.rule();
        if (rule != CapitalRule.PROPOSAL_2002) {
            result.estimate("cte", capital.tailMeasure(), Unit.MONEY).labelled(measure(rule));
        }
        if (assumptions.hedge().isPresent()) {
            result.estimate("unhedged_cte", capital.unhedgedDeficiencies().modifiedCte(rule.level()), Unit.MONEY)
                    .labelled(measure(rule) + " without the hedge");
        }
        if (assumptions.hedgeError().isPresent()) {
            result.money("hedge_adjustment", capital.hedgeAdjustment());
        }
        if (assumptions.taxReserve().isPresent()) {
            result.money("tax_adjustment", capital.taxAdjustment());
        }
        result.money("starting_liabilities", capital.startingLiabilities())
                .estimate("total_asset_requirement", capital.totalAssetRequirement(), Unit.MONEY);
        capital.reserve()
                .ifPresent(reserve ->
                        result.estimate("reserve", reserve, Unit.MONEY).labelled("Reserve by this rule"));
        result.money("reserve_held", capital.reserveHeld())
                .money("rbc", capital.capital().value())
                .estimate("rbc_estimate", capital.capital(), Unit.MONEY)
                .detail();
    }

    private static void addProducts(Result result, C3Assumptions assumptions, C3Result capital) {
        List<ProductCapital> products = capital.products();
        Records rows = result.list("products");
        for (ProductCapital product : products) {
            rows.add()
                    .text("product", product.product())
                    .number("count", product.count(), Unit.NUMBER)
                    .money("account_value", product.accountValue())
                    .money("starting_liabilities", product.startingLiabilities())
                    .money("deficiency", product.deficiency())
                    .money("rbc", product.capital());
        }
        if (assumptions.hedge().isPresent()) {
            result.record("hedge")
                    .money("deficiency", capital.hedgeDeficiency())
                    .money("rbc", capital.hedgeCapital());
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

    private static void addNotes(Result result, C3Assumptions assumptions) {
        result.note(
                switch (assumptions.rule()) {
                    case PROPOSAL_2002 -> "The 2002 rule is a historical proposal, not today's filing instructions.";
                    case REPORT_2005 ->
                        "The 2005 rule is the Academy's report of that year, not today's filing instructions.";
                    case VM21_STYLE ->
                        "This is in the style of VM-21 and is no filing: its capital formula is known second-hand,"
                                + " and the standard projection is not modelled, so additional_amount is an input.";
                });
        if (assumptions.rule() != CapitalRule.VM21_STYLE
                && assumptions.reserveHeld().isEmpty()) {
            result.note("With no reserve_held, the reserve is taken to be the starting liabilities.");
        }
        result.note("The capital joins C-1cs in the covariance formula.");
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
        return Histogram.ofSample("Scenario results and their tail", DEFICIENCY, losses.size(), losses::loss)
                .tailFrom(tail.get(tail.size() - 1).deficiency())
                .mark(measure(capital.rule()), capital.tailMeasure().value());
    }

    private static LineChart byLevel(C3Assumptions assumptions, C3Result capital) {
        int size = capital.deficiencies().size();
        double[] levels = IntStream.rangeClosed(50, 99)
                .mapToDouble(percent -> percent / 100.0)
                .filter(level -> size * (1 - level) >= 2)
                .toArray();
        Function<LossSample, List<Estimate>> curve =
                losses -> Arrays.stream(levels).mapToObj(losses::modifiedCte).toList();
        LineChart chart = new LineChart(
                        "Modified CTE by level", Axis.of("Level", Unit.RATE), Axis.of("Modified CTE", Unit.MONEY))
                .band("The book", levels, curve.apply(capital.deficiencies()));
        return assumptions.hedge().isEmpty()
                ? chart
                : chart.band("Without the hedge", levels, curve.apply(capital.unhedgedDeficiencies()));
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
