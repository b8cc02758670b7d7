package dev.rbc.horbc.cell;

import dev.rbc.horbc.cell.ProfitResponse.Basis;
import dev.rbc.horbc.tax.TaxLedger;
import dev.rbc.horbc.tax.TaxYear;
import java.util.ArrayList;
import java.util.List;

/** The cell's algebra for one scenario, written to be read. {@link CellKernel} restates it for speed. */
final class Projection {
    private final CellAssumptions cell;
    private final double surplusTarget;
    private final TaxLedger ledger;
    private final List<Double> movements = new ArrayList<>();

    // The position at the end of the last year. Levels leave out the underlying trend, which is in growth.
    private double profit;
    private double lossRatio;
    private double surplus;
    private double targetSurplus;
    private double accumulatedTrend = 1;
    private double claimLevel = 1;
    private double growth = 1;
    private boolean helpedLastYear;

    private Projection(CellAssumptions cell, double surplusTarget) {
        this.cell = cell;
        this.surplusTarget = surplusTarget;
        ledger = cell.tax().openLedger();
        profit = cell.profitTarget();
        lossRatio = cell.targetLossRatio();
        targetSurplus = surplusTarget * cell.expectedClaims() / lossRatio;
        surplus = targetSurplus;
    }

    static CellTrace run(CellAssumptions cell, double surplusTarget, List<Draw> draws) {
        var projection = new Projection(cell, surplusTarget);
        double startingSurplus = projection.surplus;
        List<CellYear> years = new ArrayList<>();
        for (Draw draw : draws) {
            years.add(projection.advance(years.size() + 1, draw));
        }
        return new CellTrace(startingSurplus, years, cell.resetYear());
    }

    private CellYear advance(int year, Draw draw) {
        setProfitTarget();
        double premium = cell.expectedClaims() / lossRatio;
        double trendMiss = draw.historical() * cell.leverage();
        moveClaimLevel(trendMiss, draw.portfolio());
        double premiumLevel = premiumLevel();
        growth *= 1 + cell.underlyingTrend();

        double gain = premium * (profit + cell.interestOnPremium() + growth * (premiumLevel - claimLevel));
        gain += cell.interestOnSurplus() * (surplus + gain / 2);
        TaxYear tax = ledger.onPremium(premium).post(gain);

        double opening = surplus;
        targetSurplus = surplusTarget * premium;
        double beforeDividend = opening + tax.gainAfterTax();
        double afterDividend = tax.gainAfterTax() < 0
                ? beforeDividend
                : Math.min(beforeDividend, targetSurplus * (1 + cell.dividendLevel()));
        surplus = year == cell.resetYear() - 1 ? targetSurplus : afterDividend;

        return new ProjectedYear(
                year,
                profit,
                lossRatio,
                premium,
                trendMiss,
                draw.portfolio(),
                growth * accumulatedTrend,
                growth * claimLevel,
                movements.get(0),
                growth * premiumLevel,
                tax,
                /* dividend= */ beforeDividend - afterDividend,
                /* resetAdjustment= */ surplus - afterDividend,
                surplus,
                /* changeInSurplus= */ surplus - opening,
                targetSurplus);
    }

    private void setProfitTarget() {
        ProfitResponse response = cell.profitResponse();
        if (response.basis() != Basis.CAPPED) {
            double multiple = response.basis() == Basis.SURPLUS_RATIO
                    ? response.multiple(surplus, targetSurplus)
                    : response.multiple(accumulatedTrend - 1, 1);
            profit = cell.profitTarget() * multiple;
            lossRatio = cell.lossRatioAt(profit);
        } else if (surplus < targetSurplus) {
            double most = response.cap() * lossRatio;
            double rise = surplus > 0 ? Math.min(most, profit * (targetSurplus / surplus - 1)) : most;
            profit += rise;
            lossRatio -= rise;
        }
    }

    private void moveClaimLevel(double trendMiss, double statisticalMiss) {
        CellChecks.checkClaimLevel(cell, lossRatio, trendMiss, statisticalMiss);
        double previous = claimLevel;
        if (cell.trendMiss() == TrendMiss.ACCUMULATED) {
            accumulatedTrend *= 1 + trendMiss * lossRatio;
            claimLevel = accumulatedTrend * (1 + statisticalMiss * lossRatio);
        } else {
            accumulatedTrend = 1 + trendMiss * lossRatio;
            claimLevel = 1 + (statisticalMiss + trendMiss) * lossRatio;
        }
        movements.add(0, claimLevel / previous - 1);
    }

    private double premiumLevel() {
        RegulatoryHelp help = cell.regulatoryHelp().orElse(null);
        boolean helped = help != null && ProfitResponse.isBelow(surplus, help.trigger(), targetSurplus);
        double level = 1;
        for (int age = 0; age < movements.size(); age++) {
            double factor = cell.phaseInAt(age);
            if (help != null) {
                factor = Math.max(factor, helped ? help.firstYearFactor() : 0);
                factor = Math.max(factor, helpedLastYear ? help.floorAfterHelp(cell, age) : 0);
            }
            level *= 1 + factor * movements.get(age);
        }
        helpedLastYear = helped;
        return level;
    }
}
