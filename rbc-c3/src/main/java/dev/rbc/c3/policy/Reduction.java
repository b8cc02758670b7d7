package dev.rbc.c3.policy;

/** The ways in which a withdrawal can reduce a {@link BenefitBase}. */
public enum Reduction {
    /** By the share of the account that is withdrawn. */
    PRO_RATA,
    /** By the amount withdrawn, but not below zero. */
    DOLLAR_FOR_DOLLAR
}
