package dev.rbc.c3.calibration;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import java.io.Serializable;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An index's total returns in consecutive months, to which a model is fitted. Immutable and thread-safe. */
public final class ReturnHistory implements Serializable {
    private static final long serialVersionUID = 1;

    private final YearMonth firstMonth;
    private final double[] logReturns;

    private ReturnHistory(YearMonth firstMonth, double[] logReturns) {
        this.firstMonth = firstMonth;
        this.logReturns = logReturns;
    }

    /** From each month's {@code ln(end value / start value)}, from −5 to 5. */
    public static ReturnHistory ofLogReturns(YearMonth firstMonth, double... logReturns) {
        double[] copy = logReturns.clone();
        Checks checks = check().present("firstMonth", firstMonth)
                .that(copy.length > 0, "returns", "at least one month", "empty");
        for (int i = 0; i < copy.length; i++) {
            checks.between("logReturns[" + i + "]", copy[i], -5, 5);
        }
        checks.orThrow();
        return new ReturnHistory(firstMonth, copy);
    }

    /** From each month's {@code end value / start value − 1}, a fraction above −1. */
    public static ReturnHistory ofSimpleReturns(YearMonth firstMonth, double... simpleReturns) {
        Checks checks = check();
        for (int i = 0; i < simpleReturns.length; i++) {
            checks.above("simpleReturns[" + i + "]", simpleReturns[i], -1);
        }
        checks.orThrow();
        return ofLogReturns(
                firstMonth, Arrays.stream(simpleReturns).map(StrictMath::log1p).toArray());
    }

    /** The number of returns. */
    public int months() {
        return logReturns.length;
    }

    /** The calendar month of a return, counted from zero. */
    public YearMonth month(int index) {
        return firstMonth.plusMonths(Objects.checkIndex(index, months()));
    }

    /** The log return of a month, counted from zero. */
    public double logReturn(int index) {
        return logReturns[index];
    }

    /** The mean of the monthly log returns. */
    public double mean() {
        return Arrays.stream(logReturns).sum() / months();
    }

    /** The standard deviation of the monthly log returns, dividing by their number as maximum likelihood does. */
    public double standardDeviation() {
        double mean = mean();
        return Math.sqrt(
                Arrays.stream(logReturns).map(x -> (x - mean) * (x - mean)).sum() / months());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReturnHistory that
                && firstMonth.equals(that.firstMonth)
                && Arrays.equals(logReturns, that.logReturns);
    }

    @Override
    public int hashCode() {
        return 31 * firstMonth.hashCode() + Arrays.hashCode(logReturns);
    }

    @Override
    public String toString() {
        return "ReturnHistory[" + firstMonth + " to " + month(months() - 1) + "]";
    }
}
