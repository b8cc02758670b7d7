package dev.rbc.c3.calibration;

import static dev.rbc.checks.Checks.check;

import dev.rbc.c3.equity.FundModel;
import dev.rbc.c3.equity.Lognormal;
import dev.rbc.c3.equity.RegimeSwitchingLognormal;
import dev.rbc.checks.Warnings;
import dev.rbc.faults.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * An equity model fitted to a history of monthly returns by maximum likelihood. The same history gives the same fit on
 * every machine. Immutable and thread-safe.
 *
 * @param <M> the model
 */
public final class EquityFit<M extends FundModel> {
    /**
     * The number of starting points from which RSLN-2 is fitted by default.
     *
     * @since 0.2
     */
    public static final int USUAL_STARTS = 12;

    private static final int FEWEST_MONTHS = 24;
    private static final double SAME_SUMMIT = 1e-4;
    private static final List<String> REGIME_PARAMETERS = List.of("mu1", "sigma1", "p12", "mu2", "sigma2", "p21");

    private final ReturnHistory history;
    private final M model;
    private final double logLikelihood;
    private final List<FittedParameter> parameters;
    private final List<Double> regime2Probabilities;
    private final int startsAgreeing;

    private EquityFit(
            ReturnHistory history,
            M model,
            double logLikelihood,
            List<FittedParameter> parameters,
            double[] regime2,
            int startsAgreeing) {
        this.history = history;
        this.model = model;
        this.logLikelihood = logLikelihood;
        this.parameters = List.copyOf(parameters);
        this.regime2Probabilities = Arrays.stream(regime2).boxed().toList();
        this.startsAgreeing = startsAgreeing;
    }

    /**
     * Fits the lognormal model, in closed form, to at least 24 months.
     *
     * @throws InvalidInputException if the history is too short or does not vary
     */
    public static EquityFit<Lognormal> lognormal(ReturnHistory history) {
        checkFittable(history);
        int months = history.months();
        double sigma = history.standardDeviation();
        return new EquityFit<>(
                history,
                Lognormal.builder().mu(history.mean()).sigma(sigma).build(),
                -months * (StrictMath.log(2 * Math.PI * sigma * sigma) + 1) / 2,
                List.of(
                        new ParameterEstimate("mu", history.mean(), OptionalDouble.of(sigma / Math.sqrt(months))),
                        new ParameterEstimate("sigma", sigma, OptionalDouble.of(sigma / Math.sqrt(2.0 * months)))),
                new double[months],
                1);
    }

    /**
     * Fits RSLN-2 to at least 24 months, keeping the best of the climbs from twelve starting points.
     *
     * @throws InvalidInputException if the history is too short, does not vary, or does not support two regimes
     */
    public static EquityFit<RegimeSwitchingLognormal> regimeSwitching(ReturnHistory history) {
        return regimeSwitching(history, USUAL_STARTS);
    }

    /**
     * Fits RSLN-2 to at least 24 months. The likelihood can have several summits, so this climbs from each starting
     * point and keeps the highest. Regime 1 is the one with the smaller standard deviation.
     *
     * @param starts the number of starting points, from 1 to 1,000
     * @throws InvalidInputException if in every climb a regime shrinks onto a few equal returns
     */
    public static EquityFit<RegimeSwitchingLognormal> regimeSwitching(ReturnHistory history, int starts) {
        check().between("starts", starts, 1, 1000).orThrow();
        checkFittable(history);
        RegimeSearch search = new RegimeSearch(history);
        List<Double> heights = new ArrayList<>();
        double[] best = {};
        double highest = Double.NEGATIVE_INFINITY;
        for (int start = 0; start < starts; start++) {
            double[] summit = search.nextSummit();
            if (!search.collapsed(summit)) {
                double height = new RegimeFilter(history, summit).logLikelihood();
                heights.add(height);
                if (height > highest) {
                    highest = height;
                    best = summit;
                }
            }
        }
        if (heights.isEmpty()) {
            throw new InvalidInputException(
                    "returns",
                    "do not support two regimes: from every start one regime shrank onto a few equal returns."
                            + " Use a longer history or the lognormal model");
        }
        double threshold = highest - SAME_SUMMIT;
        return new EquityFit<>(
                history,
                regimeModel(best),
                highest,
                regimeParameters(history, best),
                new RegimeFilter(history, best).smoothed(),
                (int) heights.stream().filter(height -> height > threshold).count());
    }

    private static void checkFittable(ReturnHistory history) {
        double deviation = history.standardDeviation();
        check().that(history.months() >= FEWEST_MONTHS, "returns", "at least 24 months long", history.months())
                .orThrow();
        check().that(
                        deviation > 1e-9 && deviation < 0.5,
                        "returns",
                        "monthly fractions with a standard deviation above 0 and below 0.5",
                        deviation)
                .orThrow();
    }

    private static RegimeSwitchingLognormal regimeModel(double[] p) {
        return RegimeSwitchingLognormal.builder()
                .mu1(p[0])
                .sigma1(p[1])
                .p12(p[2])
                .mu2(p[3])
                .sigma2(p[4])
                .p21(p[5])
                .build();
    }

    private static List<FittedParameter> regimeParameters(ReturnHistory history, double[] p) {
        double[] scales = {p[1], p[1], p[2] * (1 - p[2]), p[4], p[4], p[5] * (1 - p[5])};
        List<Double> errors = LikelihoodCurvature.standardErrors(
                point -> new RegimeFilter(history, point).logLikelihood(),
                p,
                Arrays.stream(scales).map(scale -> scale / 1000).toArray());
        return IntStream.range(0, p.length)
                .<FittedParameter>mapToObj(i -> new ParameterEstimate(
                        REGIME_PARAMETERS.get(i),
                        p[i],
                        errors.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(errors.get(i))))
                .toList();
    }

    /** The fitted model. */
    public M model() {
        return model;
    }

    /** The log-likelihood of the monthly log returns under the fitted model. */
    public double logLikelihood() {
        return logLikelihood;
    }

    /** The parameters with their standard errors. */
    public List<FittedParameter> parameters() {
        return parameters;
    }

    /** Akaike's criterion, {@code 2k − 2·logLikelihood} for {@code k} parameters. Lower is better. */
    public double akaikeCriterion() {
        return 2 * (parameters.size() - logLikelihood);
    }

    /** Schwarz's criterion, {@code k·ln(months) − 2·logLikelihood}. Lower is better. */
    public double bayesianCriterion() {
        return parameters.size() * StrictMath.log(regime2Probabilities.size()) - 2 * logLikelihood;
    }

    /** For each month, the probability that it was in regime 2, given the whole history. Zero under the lognormal. */
    public List<Double> regime2Probabilities() {
        return regime2Probabilities;
    }

    /** How many starting points led to this fit, within 0.0001 of its log-likelihood; 1 for a closed form. */
    public int startsAgreeing() {
        return startsAgreeing;
    }

    /**
     * Reasons to doubt the history or the fit.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        boolean regimes = model instanceof RegimeSwitchingLognormal;
        return Warnings.collect()
                .addAll(history.warnings())
                .when(
                        parameters.get(0).standardError().isEmpty(),
                        () ->
                                "The likelihood is flat or at a bound here, so the returns do not determine every parameter.")
                .when(
                        regimes && startsAgreeing == 1,
                        () -> "Only one start reached this fit, so there may be a better one; raise `starts`.")
                .when(
                        regimes && lognormal(history).bayesianCriterion() < bayesianCriterion(),
                        () ->
                                "The lognormal model has the lower BIC, so these returns give little evidence of two regimes.")
                .list();
    }

    @Override
    public String toString() {
        return "EquityFit[model=" + model + ", logLikelihood=" + logLikelihood + "]";
    }
}
