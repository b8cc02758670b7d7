package dev.rbc.c3.capital;

import dev.rbc.measures.Statistic;

/**
 * A CTE of deficiencies that holds back a share of a hedge's credit:
 * {@code best efforts + E·max(0, adjusted − best efforts)}.
 *
 * @param bestEfforts the CTE with the hedge
 * @param adjusted the CTE with no hedge
 * @param error {@code E}
 */
record HedgedCte(Statistic bestEfforts, Statistic adjusted, double error) {
    static HedgedCte of(C3Assumptions assumptions, ScenarioResults results, double level) {
        return of(assumptions, results, level, Outcome.DEFICIENCY, Outcome.UNHEDGED_DEFICIENCY);
    }

    static HedgedCte of(
            C3Assumptions assumptions, ScenarioResults results, double level, Outcome hedged, Outcome unhedged) {
        Statistic best = results.modifiedCte(hedged, level);
        return assumptions.hedge().isEmpty()
                ? new HedgedCte(best, best, 0)
                : new HedgedCte(
                        best,
                        results.modifiedCte(unhedged, level),
                        assumptions.hedgeError().orElse(1));
    }

    Statistic adjustment() {
        return helps() ? adjusted.minus(bestEfforts).times(error) : Statistic.exact(0);
    }

    Statistic total() {
        return helps() ? bestEfforts.times(1 - error).plus(adjusted.times(error)) : bestEfforts;
    }

    private boolean helps() {
        return adjusted.value() > bestEfforts.value();
    }
}
