package dev.rbc.multiline;

import dev.rbc.checks.Checks;
import java.io.Serializable;

/**
 * The mean and standard deviation of a line's premium or of one of its ratios, year by year. The {@link Line} checks
 * their ranges. Immutable and thread-safe.
 *
 * @param mean the expected value
 * @param standardDeviation in the unit of the mean: 0.06 on a loss ratio is six points
 */
public record Forecast(ByYear mean, ByYear standardDeviation) implements Serializable {
    /** A level value without risk; add risk with {@link #withStandardDeviation(double)}. */
    public static Forecast of(double mean) {
        return of(ByYear.level(mean));
    }

    /** Values by year without risk. */
    public static Forecast of(ByYear mean) {
        return new Forecast(mean, ByYear.level(0));
    }

    /** The same means with a level standard deviation. */
    public Forecast withStandardDeviation(double standardDeviation) {
        return withStandardDeviation(ByYear.level(standardDeviation));
    }

    /** The same means with standard deviations by year. */
    public Forecast withStandardDeviation(ByYear standardDeviation) {
        return new Forecast(mean, standardDeviation);
    }

    void checkMean(Checks checks, String name, double least, double most) {
        mean.checkEach(name + ".mean", (each, value) -> checks.between(each, value, least, most));
    }

    void checkDeviation(Checks checks, String name, double most) {
        standardDeviation.checkEach(name + ".sd", (each, value) -> checks.between(each, value, 0, most));
    }

    void checkLength(Checks checks, String name, int years) {
        mean.checkLength(checks, name + ".mean", years);
        standardDeviation.checkLength(checks, name + ".sd", years);
    }
}
