package dev.rbc.c3.equity;

import dev.rbc.checks.Interruption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The Academy's way of picking a representative subset of its scenarios, by their paths of the 20-year yield. */
final class AcademyPicker {
    private static final int MONTHS = 360;
    private static final int BLOCK = 250;

    private AcademyPicker() {}

    /** The numbers, in rising order, of the middle scenario of each of {@code size} equal strata of significance. */
    static int[] pick(AcademyGenerator generator, int size) {
        double[] significance = new double[AcademyGenerator.SCENARIOS];
        for (int first = 0; first < significance.length; first += BLOCK) {
            Interruption.stopIfInterrupted();
            int[] numbers = IntStream.rangeClosed(first + 1, first + BLOCK).toArray();
            System.arraycopy(significance(generator, numbers), 0, significance, first, BLOCK);
        }
        int[] ranked = IntStream.rangeClosed(1, significance.length)
                .boxed()
                .sorted(Comparator.comparingDouble(number -> -significance[number - 1]))
                .mapToInt(Integer::intValue)
                .toArray();
        int stratum = ranked.length / size;
        return IntStream.range(0, size)
                .map(i -> ranked[i * stratum + stratum / 2 - 1])
                .sorted()
                .toArray();
    }

    /** The root of the sum of the squared discount factors of 360 months, at each scenario's 20-year yields. */
    static double[] significance(AcademyGenerator generator, int[] numbers) {
        AcademyRates rates = new AcademyRates(generator, numbers);
        double[] yields = new double[numbers.length];
        double[] squaredDiscount = new double[numbers.length];
        double[] sums = new double[numbers.length];
        Arrays.fill(squaredDiscount, 1);
        for (int month = 0; month < MONTHS; month++) {
            rates.nextMonth();
            rates.yields(AcademyRates.LONG_TERM, yields);
            for (int i = 0; i < sums.length; i++) {
                squaredDiscount[i] /= StrictMath.cbrt(1 + yields[i] / 2);
                sums[i] += squaredDiscount[i];
            }
        }
        return Arrays.stream(sums).map(Math::sqrt).toArray();
    }
}
