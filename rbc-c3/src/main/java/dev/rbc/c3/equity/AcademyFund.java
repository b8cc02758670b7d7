package dev.rbc.c3.equity;

/**
 * The nine funds of the {@link AcademyGenerator}, under the names of its files. Their returns are total returns before
 * any expense, and move with one another and with its Treasury yields.
 *
 * @since 0.2
 */
public enum AcademyFund implements FundModel {
    /** Diversified large-capitalisation US equity. */
    US,
    /** Diversified international equity. */
    INT,
    /** Small-capitalisation equity, of intermediate risk. */
    SMALL,
    /** Aggressive or specialised equity. */
    AGGR,
    /** Money market, which follows the 3-month yield. */
    MONEY,
    /** Intermediate-term government bonds, which follow the 7-year yield. */
    INTGOV,
    /** Long-term corporate bonds, which follow the 10-year yield. */
    LTCORP,
    /** Diversified fixed income: 65% {@link #INTGOV} and 35% {@link #LTCORP}, rebalanced monthly. */
    FIXED,
    /** Diversified balanced: 60% {@link #US} and 40% {@link #FIXED}, rebalanced monthly. */
    BALANCED
}
