package dev.rbc.c3.equity;

/**
 * P. J. Acklam's rational approximation to the normal quantile, with a relative error below 1.2e-9. It is the one that
 * the Academy's generator uses.
 */
final class AcklamQuantile {
    private static final double TAIL = 0.02425;
    private static final double[] CENTRE_NUMERATOR = {
        -39.69683028665376,
        220.9460984245205,
        -275.9285104469687,
        138.357751867269,
        -30.66479806614716,
        2.506628277459239
    };
    private static final double[] CENTRE_DENOMINATOR = {
        -54.47609879822406, 161.5858368580409, -155.6989798598866, 66.80131188771972, -13.28068155288572, 1
    };
    private static final double[] TAIL_NUMERATOR = {
        -0.007784894002430293,
        -0.3223964580411365,
        -2.400758277161838,
        -2.549732539343734,
        4.374664141464968,
        2.938163982698783
    };
    private static final double[] TAIL_DENOMINATOR = {
        0, 0.007784695709041462, 0.3224671290700398, 2.445134137142996, 3.754408661907416, 1
    };

    private AcklamQuantile() {}

    static double of(double probability) {
        double offset = probability - 0.5;
        if (probability >= TAIL && probability <= 1 - TAIL) {
            double square = offset * offset;
            return offset * quintic(CENTRE_NUMERATOR, square) / quintic(CENTRE_DENOMINATOR, square);
        }
        double depth = Math.sqrt(-2 * StrictMath.log(Math.min(probability, 1 - probability)));
        return Math.copySign(quintic(TAIL_NUMERATOR, depth) / quintic(TAIL_DENOMINATOR, depth), offset);
    }

    private static double quintic(double[] c, double x) {
        return ((((c[0] * x + c[1]) * x + c[2]) * x + c[3]) * x + c[4]) * x + c[5];
    }
}
