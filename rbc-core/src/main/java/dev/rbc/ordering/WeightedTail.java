package dev.rbc.ordering;

import java.nio.DoubleBuffer;
import java.util.Arrays;

/** Finds where the upper tail of a weighted sample begins, by fixing the answer's bits a digit at a time. */
public final class WeightedTail {
    private static final int DIGIT_BITS = 13;
    private static final int LARGEST_DIGIT = (1 << DIGIT_BITS) - 1;

    private WeightedTail() {}

    /**
     * The least threshold, zero or more, such that the values above it weigh at most {@code tailWeight}. Doubles that
     * are not negative have the same order as their bits.
     */
    public static double threshold(DoubleBuffer values, DoubleBuffer weights, double tailWeight) {
        double[] weightByDigit = new double[LARGEST_DIGIT + 1];
        double weightAbove = 0;
        long prefix = 0;
        for (int shift = 4 * DIGIT_BITS; shift >= 0; shift -= DIGIT_BITS) {
            Arrays.fill(weightByDigit, 0);
            for (int i = 0; i < values.limit(); i++) {
                long digits = Double.doubleToRawLongBits(values.get(i)) >> shift;
                if (digits >> DIGIT_BITS == prefix) {
                    weightByDigit[(int) digits & LARGEST_DIGIT] += weights.get(i);
                }
            }
            int digit = LARGEST_DIGIT;
            while (digit > 0 && weightAbove + weightByDigit[digit] <= tailWeight) {
                weightAbove += weightByDigit[digit--];
            }
            prefix = prefix << DIGIT_BITS | digit;
        }
        return Double.longBitsToDouble(prefix);
    }
}
