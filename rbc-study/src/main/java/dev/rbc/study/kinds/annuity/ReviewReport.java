package dev.rbc.study.kinds.annuity;

import com.google.common.base.Suppliers;
import dev.rbc.c3.capital.C3Result;
import dev.rbc.c3.capital.CashFlow;
import dev.rbc.c3.capital.CashFlows;
import dev.rbc.c3.capital.ContractReserve;
import dev.rbc.c3.capital.PolicyShare;
import dev.rbc.measures.Estimate;
import dev.rbc.study.keys.Names;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.LineChart;
import dev.rbc.study.result.Records;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Cash flows by year, and each policy's share and reserve. All project the book again, so unless their key says true or false they
 * are made only for the report and the workbook.
 */
record ReviewReport(Optional<Boolean> cashFlows, Optional<Boolean> policyShares, Optional<Boolean> contractReserves) {
    private static final int POLICIES_SHOWN = 20;
    private static final List<CashFlow> COUNTS =
            List.of(CashFlow.DEATHS, CashFlow.LAPSES, CashFlow.ELECTIONS, CashFlow.IN_FORCE);

    private interface Basis extends BiFunction<CashFlow, Integer, Estimate> {}

    static ReviewReport read(Section study) {
        if (study.has("contract_reserves")
                && study.optional("rule").filter(rule -> rule.is("vm21")).isEmpty()) {
            study.fault("contract_reserves", "is only for rule: vm21");
        }
        return new ReviewReport(
                study.optional("cash_flows").map(Value::flag),
                study.optional("policy_shares").map(Value::flag),
                study.optional("contract_reserves").map(Value::flag));
    }

    void addTo(Result result, C3Result capital) {
        Supplier<CashFlows> flows = Suppliers.memoize(capital::cashFlows);
        add(result, cashFlows, fields -> addCashFlows(fields, flows.get()));
        add(result, policyShares, fields -> addShares(fields, capital.policyShares()));
        if (capital.vm21().isPresent()) {
            add(
                    result,
                    contractReserves,
                    fields -> Vm21Report.addContractReserves(fields, ContractReserve.of(capital)));
        }
        if (cashFlows.orElse(true)) {
            result.chartLater(() -> chart("Net cash flow by year", "Amount", flows.get(), CashFlow.NET))
                    .chartLater(() -> chart("Policies in force", "Policies", flows.get(), CashFlow.IN_FORCE));
        }
    }

    private static void add(Result result, Optional<Boolean> asked, Consumer<Fields> section) {
        if (asked.isEmpty()) {
            result.reviewLater(section);
        } else if (asked.get()) {
            section.accept(result);
        }
    }

    private static void addCashFlows(Fields fields, CashFlows flows) {
        List<CashFlow> lines = Arrays.stream(CashFlow.values())
                .filter(line -> line == CashFlow.NET || line == CashFlow.IN_FORCE || occurs(flows, line))
                .toList();
        int years = flows.years();
        IntFunction<CashFlow> line = row -> lines.get(row / years);
        DataTable intervals = DataTable.ofRows(lines.size() * years)
                .text("line", row -> Names.of(line.apply(row)))
                .number("year", Unit.INDEX, row -> row % years + 1);
        addEstimates(intervals, "expected", Unit.NUMBER, row -> flows.expected(line.apply(row), row % years + 1));
        addEstimates(intervals, "tail", Unit.NUMBER, row -> flows.tail(line.apply(row), row % years + 1));
        fields.table("expected_cash_flows", byYear(lines, years, flows::expected))
                .labelled("Expected cash flows")
                .table("tail_cash_flows", byYear(lines, years, flows::tail))
                .table("cash_flow_intervals", intervals)
                .detail()
                .record("cash_flow_scenarios")
                .count("expected", flows.expectedScenarios())
                .count("tail", flows.tailScenarios());
    }

    private static boolean occurs(CashFlows flows, CashFlow line) {
        return IntStream.rangeClosed(1, flows.years())
                .anyMatch(year -> flows.expected(line, year).value() != 0
                        || flows.tail(line, year).value() != 0);
    }

    private static DataTable byYear(List<CashFlow> lines, int years, Basis basis) {
        DataTable table = DataTable.ofRows(years).number("year", Unit.INDEX, row -> row + 1);
        for (CashFlow line : lines) {
            table.number(
                    Names.of(line),
                    COUNTS.contains(line) ? Unit.FACTOR : Unit.MONEY,
                    row -> basis.apply(line, row + 1).value());
        }
        return table;
    }

    private static void addEstimates(DataTable table, String key, Unit unit, IntFunction<Estimate> figure) {
        table.number(key, unit, row -> figure.apply(row).value())
                .number(key + "_low", unit, row -> figure.apply(row).low())
                .number(key + "_high", unit, row -> figure.apply(row).high());
    }

    private static LineChart chart(String title, String axis, CashFlows flows, CashFlow line) {
        double[] years =
                IntStream.rangeClosed(1, flows.years()).asDoubleStream().toArray();
        return new LineChart(
                        title,
                        Axis.of("Year", Unit.INDEX),
                        Axis.of(axis, COUNTS.contains(line) ? Unit.NUMBER : Unit.MONEY))
                .band("Expected", years, curve(flows, line, flows::expected))
                .band("Tail", years, curve(flows, line, flows::tail));
    }

    private static List<Estimate> curve(CashFlows flows, CashFlow line, Basis basis) {
        return IntStream.rangeClosed(1, flows.years())
                .mapToObj(year -> basis.apply(line, year))
                .toList();
    }

    private static void addShares(Fields fields, List<PolicyShare> shares) {
        Records largest = fields.list("largest_policies");
        fields.labelled(shares.size() > POLICIES_SHOWN ? "Policies with the most capital" : "Capital by policy");
        shares.stream()
                .sorted(Comparator.comparingDouble(
                        (PolicyShare share) -> -share.deficiency().value()))
                .limit(POLICIES_SHOWN)
                .forEach(share -> largest.add()
                        .text("id", share.id())
                        .text("product", share.product())
                        .money("cash_surrender_value", share.cashSurrenderValue())
                        .estimate("deficiency", share.deficiency(), Unit.MONEY)
                        .estimate("rbc", share.capital(), Unit.MONEY));
        DataTable all = DataTable.ofRows(shares.size())
                .text("id", row -> shares.get(row).id())
                .text("product", row -> shares.get(row).product())
                .number(
                        "cash_surrender_value",
                        Unit.MONEY,
                        row -> shares.get(row).cashSurrenderValue());
        addEstimates(all, "deficiency", Unit.MONEY, row -> shares.get(row).deficiency());
        addEstimates(all, "rbc", Unit.MONEY, row -> shares.get(row).capital());
        fields.table("policy_shares", all).detail();
    }
}
