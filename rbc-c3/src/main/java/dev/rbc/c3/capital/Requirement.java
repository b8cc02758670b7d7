package dev.rbc.c3.capital;

import dev.rbc.measures.Statistic;
import dev.rbc.measures.Tail;
import java.util.Optional;

/** The arithmetic of each {@link CapitalRule}. The fields are those of {@link C3Result}, but capital is not yet floored. */
record Requirement(
        Statistic hedgeAdjustment,
        Statistic taxAdjustment,
        Statistic totalAssets,
        Optional<Statistic> reserve,
        double reserveHeld,
        Statistic capital,
        Optional<Vm21Result> vm21) {
    static final double RESERVE_LEVEL_2002 = 0.6;

    static Requirement of(C3Assumptions assumptions, double liabilities, ScenarioResults results) {
        return switch (assumptions.rule()) {
            case PROPOSAL_2002 -> proposal2002(assumptions, liabilities, results);
            case REPORT_2005 -> report2005(assumptions, liabilities, results);
            case VM21_STYLE -> new Vm21Result(assumptions, liabilities, results).requirement();
        };
    }

    private static Requirement proposal2002(C3Assumptions assumptions, double liabilities, ScenarioResults results) {
        Statistic none = Statistic.exact(0);
        Statistic measure = results.modifiedCte(Outcome.DEFICIENCY, assumptions.level());
        Statistic reserve = results.modifiedCte(Outcome.DEFICIENCY, RESERVE_LEVEL_2002);
        return lessReserve(assumptions, liabilities, measure, none, none, Optional.of(reserve.plus(liabilities)));
    }

    private static Requirement report2005(C3Assumptions assumptions, double liabilities, ScenarioResults results) {
        HedgedCte cte = HedgedCte.of(assumptions, results, assumptions.level());
        Tail tail = results.tail(Outcome.DEFICIENCY, assumptions.level());
        Statistic tax = taxOnRunOff(assumptions, liabilities, tail, results, Outcome.SHARE_IN_FORCE);
        return lessReserve(assumptions, liabilities, cte.bestEfforts(), cte.adjustment(), tax, Optional.empty());
    }

    /** The tax that falls due as a tax reserve above the one modelled is released, up to the worst year. */
    static Statistic taxOnRunOff(
            C3Assumptions assumptions, double liabilities, Tail tail, ScenarioResults results, Outcome inForce) {
        double excess = Math.max(assumptions.taxReserve().orElse(liabilities) - liabilities, 0);
        return tail.mean(scenario -> 1 - results.get(inForce, scenario)).times(assumptions.taxRate() * excess);
    }

    private static Requirement lessReserve(
            C3Assumptions assumptions,
            double liabilities,
            Statistic measure,
            Statistic hedge,
            Statistic tax,
            Optional<Statistic> reserve) {
        double held = assumptions.reserveHeld().orElse(liabilities);
        Statistic above = measure.plus(hedge).plus(tax);
        return new Requirement(
                hedge, tax, above.plus(liabilities), reserve, held, above.plus(liabilities - held), Optional.empty());
    }
}
