package dev.rbc.horbc.deviations;

import dev.rbc.checks.Interruption;
import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The distribution of a sum of independent copies of one variable on a circular grid, by fast Fourier transform. */
final class Convolution {
    /** A frequency whose modulus, once raised to the power, is below exp(-50) counts as zero. */
    private static final double NEGLIGIBLE_EXPONENT = -50;

    private Convolution() {}

    /** Overwrites the probabilities of one copy, whose length is a power of two, with those of the sum. */
    static void raise(double[] mass, long copies) {
        // The transform is carried as its difference from one, as the power magnifies rounding by the number of copies.
        mass[0] = 0;
        double[] imaginary = new double[mass.length];
        transform(mass, imaginary, TransformType.FORWARD);
        raiseEachFrequency(mass, imaginary, copies);
        transform(mass, imaginary, TransformType.INVERSE);
        dropRoundingNoise(mass);
    }

    private static void raiseEachFrequency(double[] real, double[] imaginary, long copies) {
        double awayFromZero = real[0];
        double negligible = StrictMath.expm1(2 * NEGLIGIBLE_EXPONENT / copies);
        for (int k = 0; k <= real.length / 2; k++) {
            double x = real[k] - awayFromZero;
            double y = imaginary[k];
            double squaredModulusLessOne = 2 * x + x * x + y * y;
            real[k] = 0;
            imaginary[k] = 0;
            if (squaredModulusLessOne > negligible) {
                double modulus = StrictMath.exp(0.5 * copies * StrictMath.log1p(squaredModulusLessOne));
                double angle = copies * StrictMath.atan2(y, 1 + x);
                real[k] = modulus * StrictMath.cos(angle);
                imaginary[k] = modulus * StrictMath.sin(angle);
            }
        }
        // The upper half mirrors the lower, which the library computes more accurately.
        for (int k = 1; k < real.length / 2; k++) {
            real[real.length - k] = real[k];
            imaginary[real.length - k] = -imaginary[k];
        }
    }

    /** Rounding scatters tiny values of both signs where the probability is nil; the negative ones show their size. */
    private static void dropRoundingNoise(double[] mass) {
        double noise = Math.max(-2 * Arrays.stream(mass).min().orElseThrow(), 1e-17);
        for (int i = 0; i < mass.length; i++) {
            if (mass[i] <= noise) {
                mass[i] = 0;
            }
        }
    }

    private static void transform(double[] real, double[] imaginary, TransformType direction) {
        Interruption.stopIfInterrupted();
        FastFourierTransformer.transformInPlace(new double[][] {real, imaginary}, DftNormalization.STANDARD, direction);
    }
}
