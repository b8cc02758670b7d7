package dev.rbc.horbc.deviations;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import java.util.List;

/**
 * One company's part of a {@link HistoricalDistribution}. Lists follow {@link #years()}, and deviations are fractions
 * of the fitted loss ratio. Immutable and thread-safe.
 */
public final class CompanyDeviations {
    private final List<CompanyYear> years;
    private final List<Double> fittedLossRatios;
    private final List<Double> observedDeviations;
    private final double meanDeviation;
    private final double observedVariance;
    private final double statisticalVariance;

    /** Passes a line of the given slope through the years, so that it predicts their total claims. */
    static CompanyDeviations aboutTrend(List<CompanyYear> years, double slope) {
        return new CompanyDeviations(years, HistoricalDistribution.weightedMean(years, CompanyYear::lossRatio), slope);
    }

    /** Appendix A, step 2.f: each year counts once in the mean, as in the distribution, so the deviations add to zero. */
    static CompanyDeviations aboutMean(List<CompanyYear> years) {
        return new CompanyDeviations(
                years, years.stream().mapToDouble(CompanyYear::lossRatio).sum() / years.size(), 0);
    }

    private CompanyDeviations(List<CompanyYear> years, double meanLossRatio, double slope) {
        this.years = List.copyOf(years);
        double meanYear = HistoricalDistribution.weightedMean(years, CompanyYear::year);
        fittedLossRatios = years.stream()
                .map(year -> meanLossRatio + slope * (year.year() - meanYear))
                .toList();
        Double[] deviations = new Double[years.size()];
        for (int i = 0; i < deviations.length; i++) {
            double fitted = fittedLossRatios.get(i);
            if (!(fitted > 0)) {
                check().fault(
                                "experience",
                                "gives " + company() + " a fitted loss ratio of " + Checks.show(fitted) + " in "
                                        + years.get(i).year() + "; a deviation needs one above 0")
                        .orThrow();
            }
            deviations[i] = years.get(i).lossRatio() / fitted - 1;
        }
        observedDeviations = List.of(deviations);
        double mean = observedDeviations.stream().mapToDouble(y -> y).sum() / years.size();
        meanDeviation = mean;
        observedVariance = observedDeviations.stream()
                        .mapToDouble(y -> (y - mean) * (y - mean))
                        .sum()
                / (years.size() - 1);
        statisticalVariance = years.stream()
                        .mapToDouble(year -> year.statisticalVariance().orElse(0))
                        .sum()
                / years.size();
    }

    /** The company's name. */
    public String company() {
        return years.get(0).company();
    }

    /** Its experience, earliest first. */
    public List<CompanyYear> years() {
        return years;
    }

    /** The loss ratios on its trend line. */
    public List<Double> fittedLossRatios() {
        return fittedLossRatios;
    }

    /** {@code Y = (LR - fitted) / fitted}. */
    public List<Double> observedDeviations() {
        return observedDeviations;
    }

    /** {@code Z}: each {@code Y} drawn toward their mean by the {@link #scale()}. */
    public List<Double> deviations() {
        return observedDeviations.stream()
                .map(y -> meanDeviation + (y - meanDeviation) * scale())
                .toList();
    }

    /** {@code S^2}: the sample variance of {@code Y}, with divisor {@code n - 1}. */
    public double observedVariance() {
        return observedVariance;
    }

    /** {@code Var(theta)}, averaged over its years. */
    public double statisticalVariance() {
        return statisticalVariance;
    }

    /** {@code Var(Z) = (S^2 - Var(theta)) / (1 + Var(theta))}, or zero where chance alone explains all of {@code S^2}. */
    public double remainingVariance() {
        return Math.max(0, (observedVariance - statisticalVariance) / (1 + statisticalVariance));
    }

    /** {@code sqrt(Var(Z) / S^2)}; zero with no variance left. */
    public double scale() {
        return remainingVariance() > 0 ? Math.sqrt(remainingVariance() / observedVariance) : 0;
    }

    @Override
    public String toString() {
        return "CompanyDeviations[" + company() + ", observedVariance=" + observedVariance + ", scale=" + scale() + "]";
    }
}
