package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.factors.BookCharge;
import dev.rbc.c3.factors.FactorGrid;
import dev.rbc.c3.factors.FactorNode;
import dev.rbc.c3.factors.GridPoint;
import dev.rbc.c3.factors.PolicyCharge;
import dev.rbc.study.keys.Names;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.LineChart;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.util.List;

/** What a {@code c3-factors} study shows. */
final class FactorsReport {
    private static final int MOST_POLICIES_SHOWN = 50;

    private FactorsReport() {}

    static void addGrid(Result result, FactorGrid grid) {
        List<FactorNode> nodes = grid.nodes();
        result.rate("margin_rate", grid.marginRate())
                .table(
                        "nodes",
                        DataTable.ofRows(nodes.size())
                                .text(
                                        "sex",
                                        row -> Names.of(nodes.get(row).point().sex()))
                                .number(
                                        "age",
                                        Unit.INDEX,
                                        row -> nodes.get(row).point().age())
                                .number(
                                        "duration",
                                        Unit.NUMBER,
                                        row -> nodes.get(row).point().duration())
                                .number(
                                        "account_to_guarantee",
                                        Unit.NUMBER,
                                        row -> nodes.get(row).point().accountToGuarantee())
                                .number(
                                        "charges",
                                        Unit.RATE,
                                        row -> nodes.get(row).point().charges())
                                .number(
                                        "cost",
                                        Unit.FACTOR,
                                        row -> nodes.get(row).cost().value())
                                .number(
                                        "cost_standard_error",
                                        Unit.FACTOR,
                                        row -> nodes.get(row).cost().standardError())
                                .labelled("Error")
                                .number(
                                        "margin",
                                        Unit.FACTOR,
                                        row -> nodes.get(row).margin().value())
                                .number(
                                        "margin_standard_error",
                                        Unit.FACTOR,
                                        row -> nodes.get(row).margin().standardError())
                                .labelled("Error"));
        result.headline("Nodes", nodes.size(), Unit.COUNT)
                .note(
                        "Cost is for each unit of guarantee and margin for each unit of account, both after tax. An error is one standard error.")
                .chartLater(() -> chart(grid));
    }

    static void addCharges(Result result, BookCharge book) {
        List<PolicyCharge> charges = book.policies();
        result.money("total_charge", book.total().value())
                .detail()
                .estimate("total_charge_estimate", book.total(), Unit.MONEY)
                .labelled("Total charge")
                .table(
                        "policies",
                        DataTable.ofRows(charges.size())
                                .text("id", row -> charges.get(row).policy().id())
                                .number(
                                        "count",
                                        Unit.NUMBER,
                                        row -> charges.get(row).policy().count())
                                .number(
                                        "guarantee",
                                        Unit.MONEY,
                                        row -> charges.get(row).guarantee())
                                .number(
                                        "account_value",
                                        Unit.MONEY,
                                        row -> charges.get(row).policy().accountValue())
                                .number(
                                        "cost",
                                        Unit.FACTOR,
                                        row -> charges.get(row).cost())
                                .number(
                                        "margin",
                                        Unit.FACTOR,
                                        row -> charges.get(row).margin())
                                .number(
                                        "charge",
                                        Unit.MONEY,
                                        row -> charges.get(row).amount()));
        if (charges.size() > MOST_POLICIES_SHOWN) {
            result.detail();
        }
        result.headline("Total charge", book.total(), Unit.MONEY)
                .note(
                        "A policy's charge is guarantee × cost − account × margin × scaling. Negative charges offset the others.");
    }

    /** A line for each age, at the first value of each other axis. */
    private static LineChart chart(FactorGrid grid) {
        GridPoint first = grid.nodes().get(0).point();
        LineChart chart = new LineChart(
                "Cost factors for the first sex, duration and charges of the grid",
                Axis.of("Account to guarantee", Unit.NUMBER),
                Axis.of("Cost", Unit.FACTOR));
        double[] ratios = grid.axes().accountToGuarantee().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        for (int age : grid.axes().ages()) {
            chart.band(
                    "Age " + age,
                    ratios,
                    grid.nodes().stream()
                            .filter(node -> node.point()
                                    .equals(first.toBuilder()
                                            .age(age)
                                            .accountToGuarantee(node.point().accountToGuarantee())
                                            .build()))
                            .map(FactorNode::cost)
                            .toList());
        }
        return chart;
    }
}
