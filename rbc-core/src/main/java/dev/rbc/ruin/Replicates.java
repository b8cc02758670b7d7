package dev.rbc.ruin;

/** Errors taken between independent replicates. Scenario {@code i} is in replicate {@code i mod COUNT}. */
final class Replicates {
    static final int COUNT = 32;

    /** The 97.5% point of Student's t with 31 degrees of freedom. */
    static final double T = 2.039513446396408;

    private Replicates() {}

    /** The standard error of the mean of one figure from each replicate. */
    static double standardError(double[] figures) {
        double mean = 0;
        for (double figure : figures) {
            mean += figure / COUNT;
        }
        double squares = 0;
        for (double figure : figures) {
            squares += (figure - mean) * (figure - mean);
        }
        return Math.sqrt(squares / (COUNT - 1) / COUNT);
    }
}
