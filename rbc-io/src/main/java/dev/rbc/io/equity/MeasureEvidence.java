package dev.rbc.io.equity;

import static dev.rbc.io.equity.ReturnMeasure.GROSS_RETURN;
import static dev.rbc.io.equity.ReturnMeasure.INDEX_LEVEL;
import static dev.rbc.io.equity.ReturnMeasure.PERCENT_RETURN;
import static dev.rbc.io.equity.ReturnMeasure.SIMPLE_RETURN;

import java.util.Arrays;
import java.util.Optional;

/**
 * Tells by size, sign and shape when a column plainly holds another measure than the one given. Returns and factors jump
 * about their mean, while levels wander in small steps.
 */
final class MeasureEvidence {
    private static final int FEWEST = 24;

    /** Squared steps over squared distances from the mean: 2 for returns, and about 6/n for n levels. */
    private static final double ROUGH = 1.2;

    private MeasureEvidence() {}

    /** What is wrong with these values, which are in order of date, and the key to use. */
    static Optional<String> objection(ReturnMeasure given, double[] values) {
        if (values.length < FEWEST) {
            return Optional.empty();
        }
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double median = sorted[sorted.length / 2];
        double size = Arrays.stream(values).map(Math::abs).sorted().toArray()[sorted.length / 2];
        boolean positive = sorted[0] > 0;
        boolean bothSigns = sorted[sorted.length / 10] < 0;
        boolean rough = isRough(values);
        boolean nearOne = positive && Math.abs(median - 1) < 0.05 && sorted[sorted.length / 10] > 0.8;
        if (nearOne && rough && given != GROSS_RETURN) {
            return use(GROSS_RETURN, given, "factors such as 1.012, which are one plus a return");
        }
        // Small steady values in percent may be a cash fund's returns, and steady factors a fixed account's.
        boolean levels = switch (given) {
            case INDEX_LEVEL -> false;
            case PERCENT_RETURN -> median > 10;
            case GROSS_RETURN -> !nearOne || sorted[sorted.length - 1] / sorted[0] > 1.1;
            case SIMPLE_RETURN, LOG_RETURN -> median > 0.5;
        };
        if (levels && positive && !rough) {
            return use(INDEX_LEVEL, given, "the levels of an index");
        }
        if (bothSigns && size > 0.25 && given != PERCENT_RETURN) {
            return use(PERCENT_RETURN, given, "returns in percent");
        }
        if (bothSigns && (given == INDEX_LEVEL || given == GROSS_RETURN)) {
            return use(SIMPLE_RETURN, given, "returns as fractions");
        }
        return given != INDEX_LEVEL && given != GROSS_RETURN && median > (given == PERCENT_RETURN ? 25 : 0.25)
                ? Optional.of("cannot hold a month's returns, since most of its values are gains of over 25%")
                : Optional.empty();
    }

    private static boolean isRough(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double steps = 0;
        for (int i = 1; i < values.length; i++) {
            steps += (values[i] - values[i - 1]) * (values[i] - values[i - 1]);
        }
        return steps
                > ROUGH
                        * Arrays.stream(values)
                                .map(x -> (x - mean) * (x - mean))
                                .sum();
    }

    private static Optional<String> use(ReturnMeasure better, ReturnMeasure given, String content) {
        return Optional.of("has values that look like " + content + "; name it with " + HistoryValues.key(better)
                + " in place of " + HistoryValues.key(given));
    }
}
