package dev.rbc.c3.policy;

/**
 * What a roll-up's interest is earned on.
 *
 * @since 0.2
 */
public enum Compounding {
    /** The base, which grows by {@code (1 + rate)^(1/12)} a month. */
    COMPOUND,
    /** The premium: the base gains {@code rate × premium / 12} a month. */
    SIMPLE
}
