package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.capital.C3Result;
import dev.rbc.c3.capital.CashFlow;
import dev.rbc.c3.capital.StandardAmount;
import dev.rbc.c3.capital.StandardDisclosure;
import dev.rbc.c3.standard.StandardProjection;
import dev.rbc.measures.LossSample;
import dev.rbc.study.keys.Names;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.LineChart;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What a standard projection adds to the report of a {@code c3} study. */
final class StandardReport {
    private StandardReport() {}

    static void addTo(Result result, C3Result capital, StandardAmount amount) {
        StandardProjection standard =
                capital.model().assumptions().vm21Terms().standardProjection().orElseThrow();
        Fields fields = result.record("standard_projection")
                .text("edition", standard.tables().edition())
                .labelled("Edition of the prescribed tables")
                .text(
                        "mortality",
                        standard.hasPrescribedMortality() ? "2012 IAM Basic, Scale G2" : "not the prescribed table");
        fields.estimate("prescribed_amount", amount.prescribedAmount(), Unit.MONEY)
                .detail();
        fields.estimate("unbuffered_amount", amount.unbufferedAmount(), Unit.MONEY)
                .detail();
        fields.estimate("buffer", amount.buffer(), Unit.MONEY).detail();
        StandardDisclosure disclosure = StandardDisclosure.of(capital);
        fields.scenario("scenario", disclosure.scenario())
                .labelled("Scenario nearest CTE 70 (adjusted)")
                .number("worst_year", disclosure.worstYear(), Unit.INDEX)
                .labelled("Its worst year, as prescribed")
                .money("aggregation_benefit", disclosure.aggregationBenefit())
                .labelled("Benefit of aggregation");
        result.table("behaviour", totals(disclosure)).labelled("Company and prescribed behaviour in that scenario");
        result.table("behaviour_by_year", byYear(disclosure)).detail();
        result.table("scenario_reserves", ScreeningReport.marked(scenarioReserves(capital, amount), capital))
                .detail();
        result.chart(chart("Policies in force", Axis.of("Policies", Unit.NUMBER), disclosure, CashFlow.IN_FORCE))
                .chart(chart("Withdrawals", Axis.of("Amount", Unit.MONEY), disclosure, CashFlow.WITHDRAWALS));
    }

    private static boolean isCount(CashFlow line) {
        return line == CashFlow.DEATHS
                || line == CashFlow.LAPSES
                || line == CashFlow.ELECTIONS
                || line == CashFlow.IN_FORCE;
    }

    private static double[] series(StandardDisclosure disclosure, IntToDoubleFunction byYear) {
        return IntStream.rangeClosed(1, disclosure.years()).mapToDouble(byYear).toArray();
    }

    private static double total(StandardDisclosure disclosure, IntToDoubleFunction byYear) {
        return Arrays.stream(series(disclosure, byYear)).sum();
    }

    private static List<CashFlow> lines(StandardDisclosure disclosure) {
        return Arrays.stream(CashFlow.values())
                .filter(line -> IntStream.rangeClosed(1, disclosure.years())
                        .anyMatch(
                                year -> disclosure.company(line, year) != 0 || disclosure.prescribed(line, year) != 0))
                .toList();
    }

    /** Each flow over the whole projection, not discounted. */
    private static DataTable totals(StandardDisclosure disclosure) {
        List<CashFlow> lines = lines(disclosure).stream()
                .filter(line -> line != CashFlow.IN_FORCE && line != CashFlow.ACCOUNT_VALUE)
                .toList();
        return DataTable.ofRows(lines.size())
                .text("line", row -> Names.of(lines.get(row)))
                .labelled("Over all years")
                .number(
                        "company",
                        Unit.NUMBER,
                        row -> total(disclosure, year -> disclosure.company(lines.get(row), year)))
                .number(
                        "prescribed",
                        Unit.NUMBER,
                        row -> total(disclosure, year -> disclosure.prescribed(lines.get(row), year)));
    }

    private static DataTable byYear(StandardDisclosure disclosure) {
        DataTable table = DataTable.ofRows(disclosure.years()).number("year", Unit.INDEX, row -> row + 1);
        for (CashFlow line : lines(disclosure)) {
            Unit unit = isCount(line) ? Unit.FACTOR : Unit.MONEY;
            table.number("company_" + Names.of(line), unit, row -> disclosure.company(line, row + 1))
                    .number("prescribed_" + Names.of(line), unit, row -> disclosure.prescribed(line, row + 1));
        }
        return table;
    }

    private static LineChart chart(String title, Axis axis, StandardDisclosure disclosure, CashFlow line) {
        double[] years = series(disclosure, year -> year);
        return new LineChart(title + " in scenario " + (disclosure.scenario() + 1), Axis.of("Year", Unit.INDEX), axis)
                .line("Company", years, series(disclosure, year -> disclosure.company(line, year)))
                .line("Prescribed", years, series(disclosure, year -> disclosure.prescribed(line, year)));
    }

    private static DataTable scenarioReserves(C3Result capital, StandardAmount amount) {
        double cashValue = capital.startingLiabilities();
        LossSample company = capital.unhedgedDeficiencies();
        LossSample unfloored = amount.unflooredDeficiencies();
        LossSample prescribed = amount.prescribedDeficiencies();
        return DataTable.byScenario(company.size())
                .number("company", Unit.MONEY, row -> cashValue + company.loss(row))
                .number("company_unfloored", Unit.MONEY, row -> cashValue + unfloored.loss(row))
                .number("prescribed", Unit.MONEY, row -> cashValue + prescribed.loss(row));
    }
}
