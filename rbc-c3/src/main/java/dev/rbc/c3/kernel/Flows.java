package dev.rbc.c3.kernel;

/** Which of a policy's cash flows a projection counts. The policy itself runs the same way under each. */
public enum Flows {
    /** Everything, as one cash flow after reinsurance. */
    ALL,
    /** Only the cost of the guarantees after reinsurance, as a negative cash flow. */
    CLAIMS,
    /** Only a revenue of 1 a year for each unit of account. */
    UNIT_REVENUE,
    /** Each {@link Item} as it stands, for an {@link ItemisedProjection}. */
    ITEMS;

    double weight(Item item, double cededShare) {
        return switch (this) {
            case ALL -> item.retained(cededShare);
            case CLAIMS -> item.isClaim() ? item.retained(cededShare) : 0;
            case UNIT_REVENUE -> item == Item.REVENUE ? 1 : 0;
            case ITEMS -> 1;
        };
    }
}
