package dev.rbc.c3.calibration;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.faults.InvalidInputException;
import java.io.Serializable;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An index's total returns in consecutive months, to which a model is fitted. Immutable and thread-safe. */
public final class ReturnHistory implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int FEWEST_TO_JUDGE = 24;

    private final YearMonth firstMonth;
    private final double[] logReturns;

    private ReturnHistory(YearMonth firstMonth, double[] logReturns) {
        this.firstMonth = firstMonth;
        this.logReturns = logReturns;
    }

    /**
     * From each month's {@code ln(end value / start value)}, from −5 to 5.
     *
     * @throws InvalidInputException if there is none, or one is out of range
     */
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

    /**
     * From each month's {@code end value / start value − 1}, a fraction above −1.
     *
     * @throws InvalidInputException if there is none, or one is out of range
     */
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

    /**
     * A sentence for each way in which the returns are unlike an index's: in size, in sign or in shape.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        if (months() < FEWEST_TO_JUDGE) {
            return List.of();
        }
        double mean = mean();
        double deviation = standardDeviation();
        double allowance = 2 * deviation / Math.sqrt(months());
        return Warnings.collect()
                .when(
                        deviation < 0.002,
                        () -> "The returns vary by under 0.2% a month. If 0.012 in the data means 1.2%, they are simple"
                                + " returns (`simpleReturn`), not percentages.")
                .when(
                        deviation > 0.2,
                        () -> "The returns vary by " + Warnings.percent(Math.rint(100 * deviation) / 100)
                                + " a month, far more than an index does. Check that they are monthly, and their unit.")
                .when(
                        mean - allowance > 0.025 || mean + allowance < -0.005,
                        () -> "The log returns average " + Warnings.percent(Math.rint(12_000 * mean) / 1000)
                                + " a year, which no index keeps up. Check their unit and sign, and the order of the months.")
                .when(
                        deviation >= 0.002 && Arrays.stream(logReturns).allMatch(value -> value >= 0),
                        () -> "No month has a loss, as if these were yields or had lost their signs. Check the column.")
                .when(
                        deviation >= 0.002 && serialCorrelation() > 0.7,
                        () -> "Each month's return is close to the last, as yields and returns over twelve months are."
                                + " Check that each is one month's own return.")
                .when(
                        deviation >= 0.002 && serialCorrelation() < -Math.max(0.35, 3 / Math.sqrt(months())),
                        () -> "Each month tends to undo the last, as when returns are read as an index's levels."
                                + " Check what the column holds.")
                .list();
    }

    private double serialCorrelation() {
        double mean = mean();
        double products = 0;
        for (int month = 1; month < months(); month++) {
            products += (logReturns[month] - mean) * (logReturns[month - 1] - mean);
        }
        return products / (months() * standardDeviation() * standardDeviation());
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
