package dev.rbc.diltc.calibration;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Warnings;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.measures.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * The loss ratio's standard deviation against company size, after section 7.1 of the Interim Report of the Long Term
 * Care RBC Work Group (June 2003), which ranks companies by premium and takes simple averages of their deviations.
 *
 * <p>The curve is {@code deviation = a·premium^exponent}, fitted as a gamma regression with a log link. So each company
 * counts once, and the curve follows the simple average at each size, which a line through the logarithms would
 * understate. Beyond the smallest and largest companies it is level. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class DeviationBySize {
    /** The number of size groups unless another is asked for. */
    public static final int DEFAULT_GROUPS = 5;

    private static final int FEWEST_SIZES = 3;
    private static final double STEEPEST = 3;

    private final List<CompanyFit> largestFirst;
    private final double meanLogPremium;
    private final double[] logSizes;
    private final double exponent;
    private final double scale;

    private DeviationBySize(List<CompanyFit> largestFirst) {
        this.largestFirst = largestFirst;
        meanLogPremium = premiums().map(StrictMath::log).average().orElseThrow();
        logSizes = premiums()
                .map(premium -> StrictMath.log(premium) - meanLogPremium)
                .toArray();
        if (!(score(-STEEPEST) > 0 && score(STEEPEST) < 0)) {
            throw new InvalidInputException(
                    "experience", "gives no curve by size: its deviations differ far more than its premiums do");
        }
        exponent = new BrentSolver(1e-13).solve(200, this::score, -STEEPEST, STEEPEST);
        scale = Arrays.stream(scaled(exponent)).average().orElseThrow();
    }

    /**
     * Fits the curve to a calibration's companies.
     *
     * @throws InvalidInputException if they have fewer than three different premiums, or no curve fits
     */
    public static DeviationBySize of(DiLtcCalibrationResult fit) {
        List<CompanyFit> companies = fit.all().companies().stream()
                .sorted(Comparator.comparingDouble(
                        company -> -company.experience().premium()))
                .toList();
        long sizes = companies.stream()
                .mapToDouble(company -> company.experience().premium())
                .distinct()
                .count();
        if (sizes < FEWEST_SIZES) {
            throw new InvalidInputException(
                    "experience", "must have companies of at least three sizes for a curve by size, but has " + sizes);
        }
        return new DeviationBySize(companies);
    }

    /**
     * The standard deviation for a block of this size.
     *
     * @param premium above 0, in the unit of the experience
     * @throws InvalidInputException if it is not
     */
    public double at(double premium) {
        check().positive("premium", premium).orThrow();
        double within = Math.min(largestPremium(), Math.max(smallestPremium(), premium));
        return scale * StrictMath.exp(exponent * (StrictMath.log(within) - meanLogPremium));
    }

    /** The power of premium, with the regression's error. Chance in the number of claims alone would give −0.5. */
    public Estimate exponent() {
        int degrees = logSizes.length - 2;
        double dispersion = Arrays.stream(scaled(exponent))
                        .map(each -> (each / scale - 1) * (each / scale - 1))
                        .sum()
                / degrees;
        double error = Math.sqrt(
                dispersion / Arrays.stream(logSizes).map(size -> size * size).sum());
        double margin = error * new TDistribution(null, degrees).inverseCumulativeProbability(0.975);
        return new Estimate(exponent, error, exponent - margin, exponent + margin);
    }

    /** The premium of the smallest company. */
    public double smallestPremium() {
        return largestFirst.get(largestFirst.size() - 1).experience().premium();
    }

    /** The premium of the largest company. */
    public double largestPremium() {
        return largestFirst.get(0).experience().premium();
    }

    /** Round premiums (1, 2 and 5 times a power of ten) among the companies' own; their two ends if those are few. */
    public List<Double> roundPremiums() {
        List<Double> round = IntStream.rangeClosed(
                        (int) Math.floor(Math.log10(smallestPremium())), (int) Math.ceil(Math.log10(largestPremium())))
                .boxed()
                .flatMap(power -> IntStream.of(1, 2, 5).mapToObj(digit -> Double.valueOf(digit + "e" + power)))
                .filter(premium -> premium >= smallestPremium() && premium <= largestPremium())
                .toList();
        return round.size() > 1 ? round : List.of(smallestPremium(), largestPremium());
    }

    /**
     * The companies in descending order of premium, in groups as near equal in number as can be.
     *
     * @param groups 1 or more; there are never more groups than companies
     * @throws InvalidInputException if it is less
     */
    public List<SizeGroup> groups(int groups) {
        check().atLeast("groups", groups, 1).orThrow();
        List<SizeGroup> found = new ArrayList<>();
        int from = 0;
        for (int left = Math.min(groups, largestFirst.size()); left > 0; left--) {
            int to = from + (largestFirst.size() - from + left - 1) / left;
            found.add(new SizeGroup(largestFirst.subList(from, to), this));
            from = to;
        }
        return List.copyOf(found);
    }

    /** A warning if the experience does not show that larger companies vary less. */
    public List<String> warnings() {
        Estimate power = exponent();
        return Warnings.collect()
                .when(
                        power.high() >= 0,
                        () ->
                                "The experience does not show that deviation falls with size: the curve's exponent may be anywhere from "
                                        + Math.round(100 * power.low()) / 100.0 + " to "
                                        + Math.round(100 * power.high()) / 100.0
                                        + ". Add companies, or use one deviation for all sizes.")
                .list();
    }

    private DoubleStream premiums() {
        return largestFirst.stream().mapToDouble(company -> company.experience().premium());
    }

    /** Each company's deviation, carried to the mean size along a curve with this exponent. */
    private double[] scaled(double power) {
        double[] scaled = new double[logSizes.length];
        Arrays.setAll(scaled, i -> largestFirst.get(i).standardDeviation() * StrictMath.exp(-power * logSizes[i]));
        return scaled;
    }

    /** Zero where the scaled deviations have no trend left. It falls as the exponent rises. */
    private double score(double power) {
        double[] scaled = scaled(power);
        return IntStream.range(0, scaled.length)
                .mapToDouble(i -> scaled[i] * logSizes[i])
                .sum();
    }
}
