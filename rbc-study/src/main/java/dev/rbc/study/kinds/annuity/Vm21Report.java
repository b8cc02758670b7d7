package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.capital.C3Result;
import dev.rbc.c3.capital.ContractReserve;
import dev.rbc.c3.capital.TaxMethod;
import dev.rbc.c3.capital.Vm21Result;
import dev.rbc.c3.capital.Vm21Terms;
import dev.rbc.measures.Estimate;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.BarChart;
import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.Records;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.util.List;

/** What a {@code c3} study adds under VM-21: the walk from cash surrender value to capital. */
final class Vm21Report {
    private static final int CONTRACTS_SHOWN = 20;

    private final C3Result capital;
    private final Vm21Result steps;
    private final C3Assumptions assumptions;
    private final Vm21Terms terms;
    private final Records walk;

    private Vm21Report(C3Result capital, Vm21Result steps, Records walk) {
        this.capital = capital;
        this.steps = steps;
        this.walk = walk;
        assumptions = capital.model().assumptions();
        terms = assumptions.vm21Terms();
    }

    static void addTo(Result result, C3Result capital, Vm21Result steps) {
        detail(result, "stochastic_reserve", steps.stochasticReserve());
        result.money("additional_amount", steps.additionalAmount().value()).detail();
        detail(result, "additional_amount_estimate", steps.additionalAmount());
        detail(result, "reported_reserve", steps.reportedReserve());
        detail(result, "pre_tax_rbc", steps.preTaxCapital());
        detail(result, "c3a", steps.interestRisk());
        detail(result, "c3c", steps.marketRisk());
        var report = new Vm21Report(capital, steps, result.list("walk"));
        result.labelled("From cash value to capital");
        report.walkToReserve();
        report.walkToCapital();
        steps.standardProjection().ifPresent(standard -> StandardReport.addTo(result, capital, standard));
        result.headline("Reserve", steps.reportedReserve(), Unit.MONEY).chart(report.layers());
    }

    static void addContractReserves(Fields fields, List<ContractReserve> reserves) {
        fields.table(
                "contract_reserves",
                DataTable.ofRows(reserves.size())
                        .text("id", row -> reserves.get(row).id())
                        .text("product", row -> reserves.get(row).product())
                        .number(
                                "cash_surrender_value",
                                Unit.MONEY,
                                row -> reserves.get(row).cashSurrenderValue())
                        .number(
                                "risk_measure",
                                Unit.MONEY,
                                row -> reserves.get(row).riskMeasure())
                        .number(
                                "reserve",
                                Unit.MONEY,
                                row -> reserves.get(row).reserve().value())
                        .number(
                                "reserve_low",
                                Unit.MONEY,
                                row -> reserves.get(row).reserve().low())
                        .number(
                                "reserve_high",
                                Unit.MONEY,
                                row -> reserves.get(row).reserve().high()));
        if (reserves.size() > CONTRACTS_SHOWN) {
            fields.detail();
        }
    }

    private static void detail(Result result, String key, Estimate amount) {
        result.estimate(key, amount, Unit.MONEY).detail();
    }

    private void walkToReserve() {
        step("Cash surrender value", Estimate.exact(capital.startingLiabilities()));
        if (assumptions.hedge().isPresent()) {
            step("CTE 70 with the hedge (best efforts)", steps.bestEfforts());
            step("CTE 70 without it (adjusted)", steps.adjusted());
        }
        step("Stochastic reserve", steps.stochasticReserve());
        steps.standardProjection().ifPresent(standard -> {
            step("CTE 70 on the prescribed assumptions", standard.prescribedAmount());
            step("Its excess over the company's CTE 70 (adjusted)", standard.unbufferedAmount());
            step("Less the buffer", standard.buffer());
        });
        step("Additional standard projection amount", steps.additionalAmount());
        step("Aggregate reserve", steps.aggregateReserve());
        terms.phaseIn().ifPresent(phaseIn -> step("Reserve after phase-in", steps.reportedReserve()));
    }

    private void walkToCapital() {
        String basis = terms.taxMethod() == TaxMethod.SPECIFIC ? " after tax" : "";
        step(C3Report.measure(capital) + " of the scenario reserves" + basis, steps.tailReserve());
        assumptions.taxReserve().ifPresent(reserve -> step("Tax adjustment", capital.taxAdjustmentEstimate()));
        if (terms.phaseIn().isPresent() || terms.smoothing().isPresent()) {
            step("Capital before phase-in and smoothing", steps.formulaCapital());
        }
        step("Capital after tax", steps.capital());
        if (terms.interestRiskShare() > 0) {
            step("Of which interest rate risk, C-3a", steps.interestRisk());
            step("Of which market risk, C-3c", steps.marketRisk());
        }
        step("Capital before tax", steps.preTaxCapital());
    }

    private void step(String name, Estimate amount) {
        walk.add().text("step", name).estimate("amount", amount, Unit.MONEY);
    }

    private BarChart layers() {
        double[] amounts = {
            steps.stochasticReserve().value() - capital.startingLiabilities(),
            steps.additionalAmount().value(),
            steps.capital().value()
        };
        return new BarChart(
                        "Assets required above the cash surrender value",
                        Axis.of("Amount", Unit.MONEY),
                        List.of("Stochastic reserve", "Additional amount", "Capital"))
                .bars("Amount", amounts);
    }
}
