package dev.rbc.horbc.cell;

import dev.rbc.horbc.tax.TaxYear;

/** The figures of a {@link CellYear}, kept out of the API so that rows can be added. */
record ProjectedYear(
        int year,
        double profitTarget,
        double targetLossRatio,
        double premium,
        double trendMiss,
        double statisticalMiss,
        double accumulatedTrend,
        double claimLevel,
        double observedTrendMovement,
        double premiumLevel,
        TaxYear taxWorksheet,
        double dividend,
        double resetAdjustment,
        double surplus,
        double changeInSurplus,
        double targetSurplus)
        implements CellYear {}
