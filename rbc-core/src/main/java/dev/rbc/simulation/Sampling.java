package dev.rbc.simulation;

/**
 * How a model that is driven by normal deviates draws them. Each method comes with its own honest interval. A model
 * that cannot use a method refuses it: the DI/LTC and multi-line models take all of these, fund scenarios take
 * {@link #PLAIN} and {@link #SOBOL}, and a health cell only the first.
 */
public enum Sampling {
    /** Independent scenarios. */
    PLAIN,
    /** The DI model's moment matching, in 32 independent sets. A longer run does not extend a shorter one. */
    RNFIX,
    /** Scrambled Sobol points, in 32 independent replicates. */
    SOBOL,
    /** Scenarios pushed toward ruin and weighted back, for ruin probabilities of 1% and less. */
    IMPORTANCE
}
