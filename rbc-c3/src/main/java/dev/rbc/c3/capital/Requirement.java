package dev.rbc.c3.capital;

import dev.rbc.measures.Estimate;
import dev.rbc.measures.LossSample;
import dev.rbc.simulation.Outcomes;

/** The arithmetic of each {@link CapitalRule}; the fields are those of {@link C3Result}. */
record Requirement(
        double hedgeAdjustment, double taxAdjustment, Estimate totalAssets, double reserveHeld, Estimate capital) {
    static final double VM21_RESERVE_LEVEL = 0.7;
    private static final double VM21_SHARE = 0.25;

    static Requirement of(C3Assumptions assumptions, double liabilities, LossSample deficiencies, Outcomes outcomes) {
        return switch (assumptions.rule()) {
            case PROPOSAL_2002 ->
                lessReserve(
                        assumptions, liabilities, 0, 0, deficiencies.modifiedCte(CapitalRule.PROPOSAL_2002.level()));
            case REPORT_2005 -> report2005(assumptions, liabilities, deficiencies, outcomes);
            case VM21_STYLE -> vm21(assumptions, liabilities, deficiencies);
        };
    }

    private static Requirement lessReserve(
            C3Assumptions assumptions, double liabilities, double hedge, double tax, Estimate aboveLiabilities) {
        double held = assumptions.reserveHeld().orElse(liabilities);
        Estimate capital = aboveLiabilities.plus(liabilities - held).atLeast(0);
        return new Requirement(hedge, tax, aboveLiabilities.plus(liabilities), held, capital);
    }

    private static Requirement report2005(
            C3Assumptions assumptions, double liabilities, LossSample deficiencies, Outcomes outcomes) {
        double level = CapitalRule.REPORT_2005.level();
        Estimate bestEfforts = deficiencies.cte(level);
        Estimate measure = bestEfforts;
        LossSample unhedged = LossSample.of(outcomes, Settlement.UNHEDGED_DEFICIENCY);
        if (unhedged.cte(level).value() > bestEfforts.value()) {
            double error = assumptions.hedgeError().orElseThrow();
            measure = new WeightedCte(1 - error, deficiencies, level).plus(new WeightedCte(error, unhedged, level));
        }
        double runOff =
                1 - deficiencies.tail(level).average(scenario -> outcomes.get(Settlement.SHARE_IN_FORCE, scenario));
        double excess = assumptions.taxReserve().orElse(liabilities) - liabilities;
        double tax = assumptions.taxRate() * runOff * Math.max(excess, 0);
        return lessReserve(assumptions, liabilities, measure.value() - bestEfforts.value(), tax, measure.plus(tax));
    }

    private static Requirement vm21(C3Assumptions assumptions, double liabilities, LossSample deficiencies) {
        double level = CapitalRule.VM21_STYLE.level();
        double tax = assumptions.taxRate();
        double additional = assumptions.additionalAmount().orElse(0);
        double reserve = liabilities + deficiencies.cte(VM21_RESERVE_LEVEL).value();
        // With no tax reserve given it is taken to equal the reserve, and the last term of the formula drops out.
        double reserveTax = assumptions.taxReserve().isPresent() ? tax : 0;
        double taxReserve = assumptions.taxReserve().orElse(reserve);
        Estimate capital = new WeightedCte(1 - tax, deficiencies, level)
                .plus(new WeightedCte(tax - 1 - reserveTax, deficiencies, VM21_RESERVE_LEVEL))
                .plus(additional * (1 - tax) - (liabilities - taxReserve) * reserveTax)
                .times(VM21_SHARE)
                .atLeast(0);
        Estimate totalAssets = deficiencies.cte(level).plus(liabilities + additional);
        return new Requirement(0, (taxReserve - reserve) * tax, totalAssets, reserve, capital);
    }
}
