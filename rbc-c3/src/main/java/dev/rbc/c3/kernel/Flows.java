package dev.rbc.c3.kernel;

/** Which of a policy's cash flows a projection counts. The policy itself runs the same way under each. */
public enum Flows {
    /** Everything. */
    ALL,
    /** Only the cost of the guarantees, as a negative cash flow. */
    CLAIMS,
    /** Only a revenue of 1 a year for each unit of account. For products without living benefits. */
    UNIT_REVENUE
}
