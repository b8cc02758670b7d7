package dev.rbc.c3.equity;

/**
 * The exponential of a row of numbers, to a relative error below 4e-15. {@code Math.exp} may differ between machines
 * and {@code StrictMath.exp} would take most of the generator's time. Sums and products round the same way everywhere,
 * and vectorise.
 */
final class RowExponential {
    /** Monthly log returns, and log volatilities about their mean, all but never lie beyond this. */
    private static final double SERIES_LIMIT = 2;

    private RowExponential() {}

    /** Sets {@code results[i] = exp(exponents[i])}; the two rows must be different arrays. */
    static void apply(double[] exponents, double[] results, int count) {
        series(exponents, results, count);
        raiseToEighth(results, count);
        for (int i = 0; i < count; i++) {
            if (Math.abs(exponents[i]) > SERIES_LIMIT) {
                results[i] = StrictMath.exp(exponents[i]);
            }
        }
    }

    /** Taylor's series for {@code exp(x/8) − 1} to the 11th power. As one loop it is too long to vectorise. */
    private static void series(double[] exponents, double[] results, int count) {
        highTerms(exponents, results, count);
        middleTerms(exponents, results, count);
        lowTerms(exponents, results, count);
    }

    private static void highTerms(double[] exponents, double[] sums, int count) {
        for (int i = 0; i < count; i++) {
            double y = exponents[i] * 0.125;
            sums[i] = (1.0 / 3_628_800 + y * (1.0 / 39_916_800)) * (y * y) + (1.0 / 40_320 + y * (1.0 / 362_880));
        }
    }

    private static void middleTerms(double[] exponents, double[] sums, int count) {
        for (int i = 0; i < count; i++) {
            double y = exponents[i] * 0.125;
            double square = y * y;
            sums[i] = (sums[i] * square + (1.0 / 720 + y * (1.0 / 5_040))) * square + (1.0 / 24 + y * (1.0 / 120));
        }
    }

    private static void lowTerms(double[] exponents, double[] sums, int count) {
        for (int i = 0; i < count; i++) {
            double y = exponents[i] * 0.125;
            double square = y * y;
            sums[i] = (sums[i] * square + (1.0 / 2 + y * (1.0 / 6))) * square + y;
        }
    }

    /** Squares {@code 1 + e} three times as {@code e·(2 + e)}, which keeps the low digits of a small {@code e}. */
    private static void raiseToEighth(double[] results, int count) {
        for (int i = 0; i < count; i++) {
            double excess = results[i];
            excess *= 2 + excess;
            excess *= 2 + excess;
            excess *= 2 + excess;
            results[i] = 1 + excess;
        }
    }
}
