package dev.rbc.deviates;

import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The normal quantile of a 64-bit fraction, within 1e-8, at the cost of a table look-up and a cubic. Each halving of
 * the tail probability has 32 pieces, found from the exponent and leading bits of that probability.
 */
final class InverseNormal {
    private static final int PIECE_BITS = 5;
    private static final int PIECES = 63 << PIECE_BITS;
    private static final int OFFSET_BITS = 52 - PIECE_BITS;
    private static final long FIRST_PIECE = Double.doubleToRawLongBits(1) >>> OFFSET_BITS;
    private static final double[] CUBICS = hermiteCubics();

    private InverseNormal() {}

    static double quantile(long fraction) {
        long upperHalf = fraction >> 63;
        long tail = Double.doubleToRawLongBits((double) ((fraction ^ upperHalf) | 1));
        int at = 4 * (int) ((tail >>> OFFSET_BITS) - FIRST_PIECE);
        double t = SplitMix.withMantissa(1, tail << (Long.SIZE - OFFSET_BITS)) - 1;
        double lower = CUBICS[at] + t * (CUBICS[at + 1] + t * (CUBICS[at + 2] + t * CUBICS[at + 3]));
        return Double.longBitsToDouble(Double.doubleToRawLongBits(lower) ^ (fraction & Long.MIN_VALUE));
    }

    // One piece past the end stays zero, for a tail probability that rounds up to a half.
    private static double[] hermiteCubics() {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double[] cubics = new double[4 * (PIECES + 1)];
        double left = knot(normal, 0);
        for (int piece = 0; piece < PIECES; piece++) {
            double right = knot(normal, piece + 1);
            double width = probability(piece + 1) - probability(piece);
            double leftSlope = width * slope(left);
            double rightSlope = width * slope(right);
            cubics[4 * piece] = left;
            cubics[4 * piece + 1] = leftSlope;
            cubics[4 * piece + 2] = 3 * (right - left) - 2 * leftSlope - rightSlope;
            cubics[4 * piece + 3] = 2 * (left - right) + leftSlope + rightSlope;
            left = right;
        }
        return cubics;
    }

    private static double probability(int piece) {
        return Double.longBitsToDouble((FIRST_PIECE + piece) << OFFSET_BITS) * 0x1p-64;
    }

    // Rounded, because the library's last bits follow the platform's logarithm.
    private static double knot(NormalDistribution normal, int piece) {
        return Math.rint(normal.inverseCumulativeProbability(probability(piece)) * 0x1p30) * 0x1p-30;
    }

    private static double slope(double quantile) {
        return Math.sqrt(2 * Math.PI) * StrictMath.exp(0.5 * quantile * quantile);
    }
}
