package dev.rbc.study.kinds.capital;

import dev.rbc.multiline.MultilineTrace;
import dev.rbc.multiline.TraceRow;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.LineChart;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.util.List;
import java.util.stream.IntStream;

/** One scenario of a multi-line study, by line and for the company. */
final class TraceReport {
    private TraceReport() {}

    static Result of(MultilineTrace trace, long scenario) {
        return report(trace, scenario, byLine(trace.rows(), false))
                .note("The company starts with its ordinary surplus for the first ruin probability.");
    }

    static Result ofJoint(MultilineTrace trace, long scenario) {
        Result result = report(trace, scenario, byLine(trace.rows(), true));
        trace.shockProbability()
                .ifPresent(probability -> result.rate("shock_probability", probability)
                        .labelled("Probability of a worse shock")
                        .money("later_cost", trace.laterCost())
                        .labelled("Shock cost past the horizon"));
        return result.note(
                "The company starts with its joint surplus for the first ruin probability, as it would be if every"
                        + " loss brought a tax refund.");
    }

    private static Result report(MultilineTrace trace, long scenario, DataTable byLine) {
        List<TraceRow> rows = trace.rows();
        int years = rows.get(rows.size() - 1).year();
        double[] company =
                IntStream.rangeClosed(0, years).mapToDouble(trace::surplus).toArray();
        var result = new Result("Multi-line scenario " + scenario);
        result.scenario("scenario", scenario - 1)
                .money("starting_surplus", trace.startingSurplus())
                .money("minimum_surplus", trace.minimumSurplus())
                .flag("ruined", trace.isRuined())
                .table(
                        "years",
                        DataTable.ofRows(years)
                                .number("year", Unit.INDEX, row -> row + 1)
                                .number("gain", Unit.MONEY, row -> company[row + 1] - company[row])
                                .number("surplus", Unit.MONEY, row -> company[row + 1]))
                .table("lines", byLine);
        return result.chart(new LineChart("Surplus", Axis.of("Year", Unit.INDEX), Axis.of("Surplus", Unit.MONEY))
                .line(
                        "Company",
                        IntStream.rangeClosed(0, years).asDoubleStream().toArray(),
                        company));
    }

    private static DataTable byLine(List<TraceRow> rows, boolean joint) {
        DataTable table = DataTable.ofRows(rows.size())
                .number("year", Unit.INDEX, i -> rows.get(i).year())
                .text("line", i -> rows.get(i).line())
                .number("premium", Unit.MONEY, i -> rows.get(i).premium())
                .number("expense_ratio", Unit.RATE, i -> rows.get(i).expenseRatio())
                .number("loss_ratio", Unit.RATE, i -> rows.get(i).lossRatio())
                .number("investment_rate", Unit.RATE, i -> rows.get(i).investmentRate());
        if (rows.stream().anyMatch(row -> row.fixedExpenses() != 0)) {
            table = table.number("fixed_expenses", Unit.MONEY, i -> rows.get(i).fixedExpenses());
        }
        if (joint) {
            table = table.number("in_force", Unit.RATE, i -> rows.get(i).inForce())
                    .number("shock_loss", Unit.MONEY, i -> rows.get(i).shockLoss())
                    .flag("withdrawn", i -> rows.get(i).isWithdrawn())
                    .number("withdrawal_cost", Unit.MONEY, i -> rows.get(i).withdrawalCost());
        }
        return table.number("opening_surplus", Unit.MONEY, i -> rows.get(i).openingSurplus())
                .number("invested_surplus", Unit.MONEY, i -> rows.get(i).investedSurplus())
                .number("gain", Unit.MONEY, i -> rows.get(i).gain())
                .number("closing_surplus", Unit.MONEY, i -> rows.get(i).closingSurplus());
    }
}
