package dev.rbc.c3.capital;

/** What a run keeps of each scenario, in the order of its columns. Each product's part of the deficiency follows. */
enum Outcome {
    /** The greatest present value of negative surplus, with any hedge. */
    DEFICIENCY,
    WORST_YEAR,
    /** The share of the policies that are in force at the worst year. */
    SHARE_IN_FORCE,
    /** The hedge's part of the deficiency. */
    HEDGE_PART,
    UNHEDGED_DEFICIENCY,
    /** The same over the year-ends alone, so not floored at zero by the valuation date. */
    UNFLOORED_DEFICIENCY,
    /** On VM-21's prescribed assumptions, with no hedge. */
    PRESCRIBED_DEFICIENCY,
    /** These three are for specific tax recognition. */
    AFTER_TAX_DEFICIENCY,
    AFTER_TAX_UNHEDGED_DEFICIENCY,
    AFTER_TAX_SHARE_IN_FORCE;

    private static final int COUNT = values().length;

    @SuppressWarnings("EnumOrdinal") // The columns last only as long as a run.
    int column() {
        return ordinal();
    }

    /** The column of a product's part, by its place in the order of names. */
    static int productColumn(int product) {
        return COUNT + product;
    }
}
