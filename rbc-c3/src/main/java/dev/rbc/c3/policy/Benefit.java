package dev.rbc.c3.policy;

/** The guarantees that a product can have. Each has a base of its own. */
public enum Benefit {
    /** See {@link DeathBenefit}. */
    DEATH(0, "deathBenefit"),
    /** See {@link AccumulationBenefit}. */
    ACCUMULATION(1, "accumulation"),
    /** See {@link IncomeBenefit}. */
    INCOME(2, "income"),
    /** See {@link WithdrawalBenefit}. */
    WITHDRAWAL(3, "withdrawal");

    private final int slot;
    private final String argumentPrefix;

    Benefit(int slot, String argumentPrefix) {
        this.slot = slot;
        this.argumentPrefix = argumentPrefix;
    }

    int slot() {
        return slot;
    }

    String argumentPrefix() {
        return argumentPrefix;
    }
}
