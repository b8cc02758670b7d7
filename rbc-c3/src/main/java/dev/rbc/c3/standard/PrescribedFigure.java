package dev.rbc.c3.standard;

import dev.rbc.checks.Checks;

/**
 * The single figures of VM-21 section 6.C. Each comment gives the 2026 edition's value, and the range of one that
 * replaces it.
 *
 * @since 0.2
 */
public enum PrescribedFigure {
    /** The yearly expense of a contract that the company administers, in the base year: 100, from 0 to 10000. */
    EXPENSE_ADMINISTERED(100, 0, 10_000),
    /** The yearly expense of any other contract, in the base year: 35, from 0 to 10000. */
    EXPENSE_NOT_ADMINISTERED(35, 0, 10_000),
    /** The calendar year from which expenses are inflated: 2015, from 1990 to 2100. */
    EXPENSE_BASE_YEAR(2015, 1990, 2100),
    /** The yearly growth of expenses: 0.025, from 0 to 0.2. */
    EXPENSE_INFLATION(0.025, 0, 0.2),
    /** The yearly expense as a share of an account that the company administers: 0.0007, from 0 to 0.05. */
    EXPENSE_RATE(0.0007, 0, 0.05),
    /** The year to which mortality is improved in a guarantee's present value: 2017, from 2012 to 2100. */
    GAPV_MORTALITY_YEAR(2017, 2012, 2100),
    /** The share of the account withdrawn each year with no guarantee: 0.035, from 0 to 1. */
    WITHDRAWAL_NO_GUARANTEE(0.035, 0, 1),
    /** The share withdrawn with only a death benefit that has no guaranteed growth: 0.035, from 0 to 1. */
    WITHDRAWAL_DEATH(0.035, 0, 1),
    /** The share withdrawn with only a death benefit that has guaranteed growth: 0.02, from 0 to 1. */
    WITHDRAWAL_DEATH_GROWING(0.02, 0, 1),
    /** The share withdrawn with an accumulation benefit: 0.02, from 0 to 1. */
    WITHDRAWAL_ACCUMULATION(0.02, 0, 1),
    /** The share withdrawn with a traditional income benefit that has no guaranteed growth: 0.02, from 0 to 1. */
    WITHDRAWAL_INCOME(0.02, 0, 1),
    /** The share withdrawn with a traditional income benefit that has guaranteed growth: 0.015, from 0 to 1. */
    WITHDRAWAL_INCOME_GROWING(0.015, 0, 1),
    /**
     * The share of the maximum drawn under a lifetime withdrawal benefit or a hybrid income benefit: 0.9, from 0 to
     * 1.
     */
    UTILISATION_LIFETIME(0.9, 0, 1),
    /** The share of the maximum drawn under a withdrawal benefit with a term: 0.7, from 0 to 1. */
    UTILISATION_TERM(0.7, 0, 1),
    /** The yearly rate of discount in the weights of the withdrawal delay cohorts: 0.03, from 0 to 0.2. */
    COHORT_DISCOUNT_RATE(0.03, 0, 0.2),
    /** The start age below which a cohort's weight is cut: 60, from 0 to 120. */
    COHORT_YOUNG_AGE(60, 0, 120),
    /** The factor that cuts it: 0.5, from 0 to 1. */
    COHORT_YOUNG_FACTOR(0.5, 0, 1),
    /** The share that ever withdraws: tax-qualified withdrawal benefits: 0.95, from 0 to 1. */
    COHORT_WITHDRAWAL_QUALIFIED(0.95, 0, 1),
    /** The share that ever withdraws: other withdrawal benefits: 0.8, from 0 to 1. */
    COHORT_WITHDRAWAL_NON_QUALIFIED(0.8, 0, 1),
    /** The share that ever withdraws: tax-qualified hybrid income benefits: 0.85, from 0 to 1. */
    COHORT_HYBRID_QUALIFIED(0.85, 0, 1),
    /** The share that ever withdraws: other hybrid income benefits: 0.6, from 0 to 1. */
    COHORT_HYBRID_NON_QUALIFIED(0.6, 0, 1),
    /** The share of later starters who start when guaranteed growth ends: 0.35, from 0 to 1. */
    COHORT_GROWTH_END(0.35, 0, 1),
    /**
     * The share of later tax-qualified starters who start at the age of required minimum distributions: 0.5, from 0
     * to 1.
     */
    COHORT_RMD(0.5, 0, 1),
    /** The factor on a death benefit's in-the-moneyness: 0.75, from 0 to 10. */
    ITM_DEATH(0.75, 0, 10),
    /** The factor on an accumulation benefit's in-the-moneyness: 1.5, from 0 to 10. */
    ITM_ACCUMULATION(1.5, 0, 10),
    /** The factor on the surrender rate in a year of guaranteed withdrawals: 0.6, from 0 to 1. */
    SURRENDER_WHILE_WITHDRAWING(0.6, 0, 1),
    /** The surrender rate in the year after an accumulation benefit matures: 0.5, from 0 to 1. */
    SURRENDER_AFTER_ACCUMULATION(0.5, 0, 1),
    /** The surrender rate of an index-linked contract in its surrender charge period: 0.03, from 0 to 1. */
    SURRENDER_INDEX_LINKED_IN_CHARGE_PERIOD(0.03, 0, 1),
    /** The surrender rate of an index-linked contract in the year after that period: 0.6, from 0 to 1. */
    SURRENDER_INDEX_LINKED_FIRST_YEAR_AFTER(0.6, 0, 1),
    /** The surrender rate of an index-linked contract in later years: 0.15, from 0 to 1. */
    SURRENDER_INDEX_LINKED_LATER_YEARS(0.15, 0, 1),
    /**
     * The annuitisation rate of a hybrid income benefit whose withdrawals are worth more than its annuity: 0.0025,
     * from 0 to 1.
     */
    ANNUITIZATION_HYBRID_LOW(0.0025, 0, 1),
    /** The factor on the annuitisation rate when another guarantee is worth more: 0.5, from 0 to 1. */
    ANNUITIZATION_OUTWEIGHED_FACTOR(0.5, 0, 1),
    /** The most that then annuitise in a year: 0.125, from 0 to 1. */
    ANNUITIZATION_OUTWEIGHED_CAP(0.125, 0, 1);

    private final double in2026;
    private final double least;
    private final double most;

    PrescribedFigure(double in2026, double least, double most) {
        this.in2026 = in2026;
        this.least = least;
        this.most = most;
    }

    double in2026() {
        return in2026;
    }

    /** Whether the figure is a rate, share or factor, and not an amount, age or year. */
    public boolean isRate() {
        return most <= 10;
    }

    void require(Checks checks, String name, double value) {
        boolean whole = !isRate() && this != EXPENSE_ADMINISTERED && this != EXPENSE_NOT_ADMINISTERED;
        checks.between(name, value, least, most).that(!whole || value == Math.rint(value), name, "whole", value);
    }
}
