package dev.rbc.c3.kernel;

/**
 * One thing that happens to a policy in a month, in two forms that a contract test holds together. {@link Behaviour}
 * lists a policy's steps in order. A step is made for one run of one policy, so it may keep state.
 */
public interface Step {
    /** The readable form, for one scenario. Months count from 1. */
    void replay(PolicyState policy, int month);

    /** Takes any rows that the step keeps from month to month. */
    default void start(PolicyRows rows) {}

    /** The same for a block of scenarios, in loops written by the rules of {@link Rows}. */
    void advance(PolicyRows rows, int month);
}
