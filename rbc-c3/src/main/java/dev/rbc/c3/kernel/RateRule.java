package dev.rbc.c3.kernel;

/** The share of policies that leave in a month, from 0 to 1, where that depends on the scenario. It may keep state. */
public interface RateRule {
    /** Whether anybody can leave in the month. The rate is asked for once in each such month, and in no other. */
    default boolean applies(int month) {
        return true;
    }

    /** The readable form. */
    double at(PolicyState policy, int month);

    /** Takes any rows that the rule keeps from month to month. */
    default void start(PolicyRows rows) {}

    /** The row form: a row that the rule keeps, or a {@link PolicyRows#scratch} row. It is only read. */
    double[] in(PolicyRows rows, int month);
}
