package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.projection.PolicyMonth;
import dev.rbc.c3.standard.AppliedRate;
import dev.rbc.c3.standard.AppliedRate.Assumption;
import dev.rbc.c3.standard.CohortTrace;
import dev.rbc.c3.standard.StandardTrace;
import dev.rbc.study.keys.Names;
import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/** What a standard projection adds to the trace of a policy: its cohorts, months, and each rate with its source. */
final class StandardTraceReport {
    private record Row(OptionalInt startAge, AppliedRate rate) {}

    private StandardTraceReport() {}

    static Result addTo(Result result, StandardTrace trace) {
        List<CohortTrace> cohorts = trace.cohorts();
        result.table("prescribed_months", months(trace.months()))
                .labelled("The same months in the standard projection");
        result.table(
                        "cohorts",
                        DataTable.ofRows(cohorts.size())
                                .text(
                                        "start_age",
                                        row -> startAge(cohorts.get(row).startAge()))
                                .number(
                                        "weight",
                                        Unit.RATE,
                                        row -> cohorts.get(row).weight()))
                .labelled("Withdrawal delay cohorts");
        if (cohorts.size() > 1) {
            CohortTrace largest = cohorts.stream()
                    .max(Comparator.comparingDouble(CohortTrace::weight))
                    .orElseThrow();
            result.table("largest_cohort_rates", rates(List.of(largest)))
                    .labelled("Prescribed rates of the largest cohort");
            result.table("prescribed_rates", rates(cohorts)).detail();
            result.note("The data's prescribed_rates has the rates of every cohort.");
        } else {
            result.table("prescribed_rates", rates(cohorts));
        }
        return result.note("A prescribed rate is yearly, and holds until the next of its kind. GAPV is the guarantee's"
                + " actuarial present value, and the ratio chose the table's row.");
    }

    private static String startAge(OptionalInt age) {
        return age.isPresent() ? Integer.toString(age.getAsInt()) : "never";
    }

    private static DataTable months(List<PolicyMonth> months) {
        return DataTable.ofRows(months.size())
                .number("month", Unit.INDEX, row -> months.get(row).month())
                .number("account_value", Unit.MONEY, row -> months.get(row).accountValue())
                .number("deaths", Unit.NUMBER, row -> months.get(row).deaths())
                .number("lapses", Unit.NUMBER, row -> months.get(row).lapses())
                .number("elections", Unit.NUMBER, row -> months.get(row).elections())
                .number("in_force", Unit.NUMBER, row -> months.get(row).inForce())
                .number("withdrawals", Unit.MONEY, row -> months.get(row).withdrawals())
                .number("expenses", Unit.MONEY, row -> months.get(row).expenses())
                .number("cash_flow", Unit.MONEY, row -> months.get(row).cashFlow());
    }

    private static DataTable rates(List<CohortTrace> cohorts) {
        List<Row> rows = cohorts.stream()
                .flatMap(cohort -> cohort.rates().stream().map(rate -> new Row(cohort.startAge(), rate)))
                .toList();
        List<AppliedRate> rates = rows.stream().map(Row::rate).toList();
        return DataTable.ofRows(rows.size())
                .text("start_age", row -> startAge(rows.get(row).startAge()))
                .number("month", Unit.INDEX, row -> rates.get(row).month())
                .text("assumption", row -> Names.of(rates.get(row).assumption()))
                .number(
                        "rate",
                        Unit.RATE,
                        row -> isAmount(rates.get(row))
                                ? Double.NaN
                                : rates.get(row).rate())
                .number(
                        "amount",
                        Unit.MONEY,
                        row -> isAmount(rates.get(row)) ? rates.get(row).rate() : Double.NaN)
                .number(
                        "gapv",
                        Unit.MONEY,
                        row -> rates.get(row).guaranteeValue().orElse(Double.NaN))
                .labelled("GAPV")
                .number("ratio", Unit.RATE, row -> rates.get(row).ratio().orElse(Double.NaN))
                .text("source", row -> rates.get(row).source());
    }

    private static boolean isAmount(AppliedRate rate) {
        return rate.assumption() == Assumption.EXPENSE;
    }
}
