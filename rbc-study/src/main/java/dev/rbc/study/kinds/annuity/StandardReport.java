package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.capital.C3Result;
import dev.rbc.c3.capital.StandardAmount;
import dev.rbc.c3.standard.StandardProjection;
import dev.rbc.measures.LossSample;
import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;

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
        result.table("scenario_reserves", scenarioReserves(capital, amount)).detail();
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
