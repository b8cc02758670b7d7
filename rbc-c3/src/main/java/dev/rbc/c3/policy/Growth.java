package dev.rbc.c3.policy;

/** The ways in which a {@link BenefitBase} can grow. */
public enum Growth {
    /** It does not grow. */
    RETURN_OF_PREMIUM,
    /** It earns interest. */
    ROLLUP,
    /** It steps up to the account on policy anniversaries. */
    RATCHET,
    /** It is the greater of a roll-up and a ratchet, which are kept apart. */
    GREATER_OF;

    /** Whether the base, or a part of it, earns interest. */
    public boolean rollsUp() {
        return this == ROLLUP || this == GREATER_OF;
    }

    /** Whether the base, or a part of it, steps up to the account. */
    public boolean ratchets() {
        return this == RATCHET || this == GREATER_OF;
    }
}
