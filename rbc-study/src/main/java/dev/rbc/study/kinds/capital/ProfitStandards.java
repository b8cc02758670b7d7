package dev.rbc.study.kinds.capital;

import dev.rbc.multiline.LineSurplus;
import dev.rbc.multiline.ProfitGoal;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.Records;
import dev.rbc.study.result.Result;
import java.util.List;

/** A multi-line study's {@code profit_goal}, and the figures that follow from it. */
record ProfitStandards(Checked<ProfitGoal> goal, List<Strategy> strategies) {
    record Strategy(String name, double extraRequiredSurplus) {}

    static ProfitStandards read(Section keys) {
        ProfitGoal.Builder goal = ProfitGoal.builder()
                .riskAdjustedReturn(keys.rate("risk_adjusted_return"))
                .investmentYield(keys.rate("investment_yield"));
        List<Strategy> strategies = keys.sectionsOrNone("strategies").stream()
                .map(strategy -> new Strategy(strategy.text("name"), strategy.number("extra_required_surplus")))
                .toList();
        return new ProfitStandards(keys.build(goal::build), strategies);
    }

    void addToLine(Fields row, LineSurplus line) {
        row.money("profit_standard", goal.get().profitStandard(line))
                .money("operating_standard", goal.get().operatingStandard(line));
    }

    void addStrategies(Result result) {
        result.warnAll(goal.get().warnings())
                .note(
                        "A line's profit standard counts the interest on its allocated surplus; its operating standard does not.");
        if (strategies.isEmpty()) {
            return;
        }
        Records rows = result.list("strategies");
        for (Strategy strategy : strategies) {
            rows.add()
                    .text("name", strategy.name())
                    .money("extra_required_surplus", strategy.extraRequiredSurplus())
                    .money("extra_profit", goal.get().extraProfit(strategy.extraRequiredSurplus()));
        }
    }
}
