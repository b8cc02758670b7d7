package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.projection.BookMonth;
import dev.rbc.c3.projection.PolicyMonth;
import dev.rbc.study.keys.Names;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.Field;
import dev.rbc.study.result.LineChart;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** One scenario month by month, for a whole book or for one policy. */
final class C3Trace {
    private static final Axis MONTH = Axis.of("Month", Unit.INDEX);

    private C3Trace() {}

    static Result ofBook(List<BookMonth> months, int scenario) {
        Result result = new Result("C-3 Phase II scenario " + (scenario + 1));
        result.scenario("scenario", scenario)
                .table(
                        "months",
                        DataTable.ofRows(months.size())
                                .number("month", Unit.INDEX, column(months, BookMonth::month))
                                .number("in_force", Unit.NUMBER, column(months, BookMonth::inForce))
                                .number("account_value", Unit.MONEY, column(months, BookMonth::accountValue))
                                .number(
                                        "surrender_allowance",
                                        Unit.MONEY,
                                        column(months, BookMonth::surrenderAllowance))
                                .number("claims", Unit.MONEY, column(months, BookMonth::claims))
                                .number("cash_flow", Unit.MONEY, column(months, BookMonth::cashFlow))
                                .number("hedge_gain", Unit.MONEY, column(months, BookMonth::hedgeGain))
                                .number("earned_rate", Unit.RATE, column(months, BookMonth::earnedRate))
                                .number("gain", Unit.MONEY, column(months, BookMonth::gain))
                                .number("surplus", Unit.MONEY, column(months, BookMonth::surplus))
                                .number("deficiency", Unit.MONEY, column(months, BookMonth::deficiency)));
        return result.note(
                        "The scenario's result is the greatest deficiency at a year-end. Add --policy to follow one policy.")
                .chart(new LineChart("Surplus", MONTH, Axis.of("Surplus", Unit.MONEY))
                        .line("The book", series(months, BookMonth::month), series(months, BookMonth::surplus)));
    }

    static Result ofPolicy(Policy policy, List<PolicyMonth> months, int scenario) {
        double[] times = series(months, PolicyMonth::month);
        LineChart chart = new LineChart("Account and guarantees", MONTH, Axis.of("For one policy", Unit.MONEY))
                .line("Account", times, series(months, PolicyMonth::accountValue));
        DataTable table = DataTable.ofRows(months.size())
                .number("month", Unit.INDEX, column(months, PolicyMonth::month))
                .number("age", Unit.INDEX, column(months, PolicyMonth::age))
                .number("account_value", Unit.MONEY, column(months, PolicyMonth::accountValue));
        for (Benefit benefit : Benefit.values()) {
            if (policy.product().base(benefit).isPresent()) {
                String name = Names.of(benefit);
                table.number(name + "_base", Unit.MONEY, column(months, month -> month.base(benefit)))
                        .number(name + "_claims", Unit.MONEY, column(months, month -> month.claims(benefit)));
                chart.line(Field.labelOf(name + "_base"), times, series(months, month -> month.base(benefit)));
            }
        }
        table.number("deaths", Unit.NUMBER, column(months, PolicyMonth::deaths))
                .number("lapses", Unit.NUMBER, column(months, PolicyMonth::lapses))
                .number("elections", Unit.NUMBER, column(months, PolicyMonth::elections))
                .number("in_force", Unit.NUMBER, column(months, PolicyMonth::inForce))
                .number("withdrawals", Unit.MONEY, column(months, PolicyMonth::withdrawals))
                .number("revenue", Unit.MONEY, column(months, PolicyMonth::revenue));
        if (months.stream().anyMatch(month -> month.benefitFees() != 0)) {
            table.number("of_which_benefit_fees", Unit.MONEY, column(months, PolicyMonth::benefitFees));
        }
        if (policy.product().cededShare() > 0) {
            table.number("reinsurance", Unit.MONEY, column(months, PolicyMonth::reinsurance));
        }
        table.number("surrender_charges", Unit.MONEY, column(months, PolicyMonth::surrenderCharges))
                .number("expenses", Unit.MONEY, column(months, PolicyMonth::expenses))
                .number("cash_flow", Unit.MONEY, column(months, PolicyMonth::cashFlow))
                .number("surrender_allowance", Unit.MONEY, column(months, PolicyMonth::surrenderAllowance));
        Result result = new Result("Policy " + policy.id() + " in scenario " + (scenario + 1));
        result.scenario("scenario", scenario)
                .text("policy", policy.id())
                .text("product", policy.product().name())
                .table("months", table);
        if (policy.secondLife().isPresent()) {
            result.note("The age is the first life's. Deaths are second deaths, which end the contract.");
        }
        boolean split = policy.monthsWithdrawn() == 0
                && policy.terms()
                        .withdrawalBenefit()
                        .filter(benefit -> !benefit.startAges().isEmpty())
                        .isPresent();
        if (split) {
            result.note("The policy is split among start ages, so its account and bases are means over those in force."
                    + " Give it a withdrawal_start_age to follow one of them.");
        }
        return result.note(
                        "The account and bases are for one policy. Cash flows are for all those in force, before tax.")
                .chart(chart);
    }

    private static <T> IntToDoubleFunction column(List<T> months, ToDoubleFunction<T> figure) {
        return row -> figure.applyAsDouble(months.get(row));
    }

    private static <T> double[] series(List<T> months, ToDoubleFunction<T> figure) {
        return months.stream().mapToDouble(figure).toArray();
    }
}
