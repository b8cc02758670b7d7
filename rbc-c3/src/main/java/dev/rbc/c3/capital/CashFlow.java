package dev.rbc.c3.capital;

/**
 * A line of a book's {@link CashFlows}: a year's total in currency, before tax and not discounted, unless it says
 * otherwise. Income and outgo are both positive, and are before reinsurance. A later release may add lines.
 *
 * @since 0.2
 */
public enum CashFlow {
    /** The insurer's part of the charges on the accounts. */
    REVENUE,
    /** Fees on the benefits' bases. */
    BENEFIT_FEES,
    /** Charges kept on lapses and withdrawals. */
    SURRENDER_CHARGES,
    /** What GMDBs cost beyond the accounts. */
    DEATH_CLAIMS,
    /** GMAB top-ups. */
    ACCUMULATION_CLAIMS,
    /** What GMIB elections cost beyond the accounts. */
    INCOME_CLAIMS,
    /** GMWB payments once the accounts are empty. */
    WITHDRAWAL_CLAIMS,
    /** Maintenance expenses. */
    EXPENSES,
    /** The benefit fees that go to reinsurers. */
    CEDED_FEES,
    /** The claims that reinsurers pay. */
    CEDED_CLAIMS,
    /** The insurer's income less its outgo, after reinsurance and before any hedge. */
    NET,
    /** The hedge's gains less its losses. */
    HEDGE_GAINS,
    /** Partial and guaranteed withdrawals, whether the accounts or the insurer paid them. */
    WITHDRAWALS,
    /** The number of policies that end by death. */
    DEATHS,
    /** The number of policies that lapse. */
    LAPSES,
    /** The number of policies that elect a GMIB. */
    ELECTIONS,
    /** The number of policies left at the end of the year. */
    IN_FORCE,
    /** Their accounts. */
    ACCOUNT_VALUE
}
