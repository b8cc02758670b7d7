package dev.rbc.horbc.cell;

import dev.rbc.horbc.tax.TaxYear;

/**
 * One year of one scenario, with the rows of Appendix E of the 1994 report; {@link CellModel} has the algebra.
 * Immutable and thread-safe.
 */
public sealed interface CellYear permits ProjectedYear {
    /** The year, from 1. */
    int year();

    /** {@code TP}, as a fraction of premium. */
    double profitTarget();

    /** {@code LR}. */
    double targetLossRatio();

    /** {@code P = EC / LR}, in money. */
    double premium();

    /** {@code TMC}: the historical draw with its leveraging, as a fraction of expected claims. */
    double trendMiss();

    /** {@code SMC}: the portfolio draw, as a fraction of expected claims. */
    double statisticalMiss();

    /** {@code AT}; under {@link TrendMiss#FROM_MEAN} it holds this year's miss alone. */
    double accumulatedTrend();

    /** {@code CS}: the company-specific claim level, 1 being as expected. */
    double claimLevel();

    /** {@code OTM = CS / CS(t-1) - 1}, net of any underlying trend. */
    double observedTrendMovement();

    /** {@code PL}, 1 being as first priced. */
    double premiumLevel();

    /** The operating gain's way through tax, in money. */
    TaxYear taxWorksheet();

    /** {@code D}, in money. */
    double dividend();

    /** The money that the reset adds to surplus; zero except in the year before the reset year. */
    double resetAdjustment();

    /** {@code AS} at the end of the year, in money. */
    double surplus();

    /** {@code AS - AS(t-1)}, in money. */
    double changeInSurplus();

    /** {@code TS = ST * P}, in money. */
    double targetSurplus();

    /** {@code OG}: the gain before tax and dividends, with any interest, in money. */
    default double operatingGain() {
        return taxWorksheet().statutoryGain();
    }

    /** The operating gain as a fraction of premium. */
    default double gainRate() {
        return operatingGain() / premium();
    }

    /** {@code OGD}: the gain after tax and dividends, in money. */
    default double retainedGain() {
        return taxWorksheet().gainAfterTax() - dividend();
    }

    /** Claims over premium at the year's levels: {@code LR + CS / PL - 1}. */
    default double lossRatio() {
        return targetLossRatio() + claimLevel() / premiumLevel() - 1;
    }
}
