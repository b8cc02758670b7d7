package dev.rbc.c3.capital;

/** One of the scenarios that set capital. Immutable and thread-safe. */
public sealed interface TailScenario permits WeightedScenario {
    /** Its index, counted from 0. */
    int scenario();

    /** Its share of the tail; the weights sum to 1. */
    double weight();

    /** The greatest present value of negative surplus, which is below zero if surplus never is. */
    double deficiency();

    /** The year-end at which the deficiency falls, with 0 the valuation date. */
    int worstYear();
}
