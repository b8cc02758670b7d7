package dev.rbc.diltc.model;

import java.util.ArrayList;
import java.util.List;

/**
 * One scenario worked year by year: the model's algebra as its source writes it. Amounts are per unit of each year's
 * premium. Immutable and thread-safe.
 */
public final class DiLtcTrace {
    /** How one year's loss ratio came about. */
    public sealed interface LossRatioYear {
        /** The year, from 1, seasoning included. */
        int year();

        /** The standard normal drawn. */
        double normal();

        /** CD, the serially correlated deviate. */
        double deviate();

        /** The earlier loss ratio that this year's rates answer to; the reports' PLR. */
        double pricingLossRatio();

        /** The share of the block repriced. */
        double repricedShare();

        /** This year's premium for each dollar of last year's; the reports' PD. */
        double premiumFactor();

        /** Last year's loss ratio over the premium factor, plus the deviate, within the floor and cap. */
        double lossRatio();
    }

    /** How surplus moved in one year of the horizon. */
    public sealed interface SurplusYear {
        /** The year, numbered as in {@link LossRatioYear#year}. */
        int year();

        /** Last year's surplus before its reserve, restated on this year's premium. */
        double broughtForward();

        /** {@code pre-tax profit + target − loss ratio}. */
        double preTaxGain();

        /** Tax on that gain; negative for a credit. */
        double tax();

        /** The balance of reserve strengthening, after tax. */
        double reserve();

        /** Surplus paid out. */
        double dividend();

        /** {@code broughtForward + preTaxGain − tax − reserve − dividend}. */
        double surplus();
    }

    private record Experience(
            int year,
            double normal,
            double deviate,
            double pricingLossRatio,
            double repricedShare,
            double premiumFactor,
            double lossRatio)
            implements LossRatioYear {}

    private record Account(
            int year,
            double broughtForward,
            double preTaxGain,
            double tax,
            double reserve,
            double dividend,
            double surplus)
            implements SurplusYear {}

    private final Terms terms;
    private final double startingSurplus;
    private final List<LossRatioYear> lossRatioYears = new ArrayList<>();
    private final List<SurplusYear> surplusYears = new ArrayList<>();

    DiLtcTrace(Terms terms, double[] normalsByDimension, double startingSurplus) {
        this.terms = terms;
        this.startingSurplus = startingSurplus;
        walkLossRatios(normalsByDimension);
        rollSurplus();
    }

    private void walkLossRatios(double[] normalsByDimension) {
        Management management = terms.management;
        double deviate = 0;
        for (int year = 1; year <= terms.years; year++) {
            int now = year;
            double normal = normalsByDimension[terms.dimension(year)];
            deviate = terms.assumptions.serialCorrelation() * deviate + terms.shock(year) * normal;
            double pricing = management.pricingLossRatio(yearsAgo -> lossRatio(now - yearsAgo));
            double premiumFactor = management.premiumFactor(pricing);
            double unlimited = lossRatio(year - 1) / premiumFactor + deviate;
            double lossRatio =
                    Math.min(terms.lossRatioCap(year), Math.max(terms.assumptions.lossRatioFloor(), unlimited));
            lossRatioYears.add(new Experience(
                    year, normal, deviate, pricing, management.repricedShare(pricing), premiumFactor, lossRatio));
        }
    }

    private void rollSurplus() {
        double profit = terms.fixedProfit + terms.profitPerSurplus * startingSurplus;
        double beforeReserve = startingSurplus;
        for (LossRatioYear year : lossRatioYears.subList(terms.assumptions.seasoningYears(), terms.years)) {
            double broughtForward = terms.rescalesSurplus() ? beforeReserve / year.premiumFactor() : beforeReserve;
            double gain = profit + terms.management.targetLossRatio() - year.lossRatio();
            double tax = gain * (1 - terms.afterTax);
            double reserve = terms.reserveMultiple * Math.max(0, year.pricingLossRatio() - terms.reserveLossRatio);
            double earned = broughtForward + gain - tax - reserve;
            double surplus = terms.paysOutExcess() ? Math.min(earned, startingSurplus) : earned;
            surplusYears.add(new Account(year.year(), broughtForward, gain, tax, reserve, earned - surplus, surplus));
            beforeReserve = surplus + reserve;
        }
    }

    private double lossRatio(int year) {
        return year < 1
                ? terms.management.targetLossRatio()
                : lossRatioYears.get(year - 1).lossRatio();
    }

    /** Every year, seasoning first. */
    public List<LossRatioYear> lossRatioYears() {
        return List.copyOf(lossRatioYears);
    }

    /** The years of the horizon. They go on past a ruin. */
    public List<SurplusYear> surplusYears() {
        return List.copyOf(surplusYears);
    }

    /** The surplus at the end of seasoning. */
    public double startingSurplus() {
        return startingSurplus;
    }

    /** Whether surplus is negative at a year-end that is tested. */
    public boolean isRuined() {
        for (int year = 1; year <= surplusYears.size(); year++) {
            if (terms.testsRuin(year) && surplusYears.get(year - 1).surplus() < 0) {
                return true;
            }
        }
        return false;
    }

    /** The lowest surplus at a year-end of the horizon. */
    public double minimumSurplus() {
        return surplusYears.stream().mapToDouble(SurplusYear::surplus).min().orElseThrow();
    }

    /** The loss ratio at the end of seasoning. */
    public double startingLossRatio() {
        return lossRatio(terms.assumptions.seasoningYears());
    }

    /** The loss ratio in the last year. */
    public double endingLossRatio() {
        return lossRatio(terms.years);
    }

    /** The last surplus less the starting surplus, per year of the horizon. */
    public double averageChangeInSurplus() {
        return (surplusYears.get(surplusYears.size() - 1).surplus() - startingSurplus) / surplusYears.size();
    }
}
