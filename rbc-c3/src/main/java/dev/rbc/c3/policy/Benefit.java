package dev.rbc.c3.policy;

/** The guarantees that a product can have. Each has a base of its own. */
public enum Benefit {
    /** A guaranteed minimum death benefit (GMDB). */
    DEATH(0, "deathBenefit"),
    /** A guaranteed minimum accumulation benefit (GMAB). */
    ACCUMULATION(1, "accumulation"),
    /** A guaranteed minimum income benefit (GMIB). */
    INCOME(2, "income"),
    /** A guaranteed minimum withdrawal benefit (GMWB). */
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
