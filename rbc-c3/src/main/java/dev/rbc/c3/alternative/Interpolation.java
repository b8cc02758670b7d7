package dev.rbc.c3.alternative;

/**
 * The two ways in which the method allows a grid to be read between its nodes.
 *
 * @since 0.2
 */
public enum Interpolation {
    /** Linear in age, duration, the ratio of account to guarantee, and charges. */
    FULL,
    /** Linear in the ratio alone, at the next higher age and the nearest duration and charges; a tie takes the higher. */
    RATIO_ONLY
}
