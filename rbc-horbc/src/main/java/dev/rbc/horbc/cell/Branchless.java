package dev.rbc.horbc.cell;

/** Comparisons written as arithmetic, since a branch stops the JIT from vectorising a loop. */
final class Branchless {
    /** So steep that a ramp is a step for any difference that the model can produce. */
    private static final double STEEP = 1e150;

    private Branchless() {}

    /** Exactly {@code max(x, 0)}, in fewer instructions than {@link Math#max}. */
    static double positivePart(double x) {
        return 0.5 * (x + Math.abs(x));
    }

    /** 1 if {@code x} is zero or more, otherwise 0. */
    static double notNegative(double x) {
        return positivePart(1 + STEEP * (x - Math.abs(x)));
    }
}
