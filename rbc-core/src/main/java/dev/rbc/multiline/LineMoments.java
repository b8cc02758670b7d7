package dev.rbc.multiline;

import dev.rbc.distribution.CorrelationMatrix;
import java.util.OptionalInt;

/**
 * The means and deviations of one line's surplus, from a starting surplus. Years count from 0.
 *
 * <p>Surplus strays from its mean by {@code s(j) = (1 + b)·s(j−1) + u(j)}, where {@code b} is the yield after tax and
 * {@code u(j)} is the year's own result. Either reading of the correlations makes this
 * {@code s(j) = carry(j)·s(j−1) + scale(j)·ε(j)}, with standard normals {@code ε} that are correlated as stated.
 */
final class LineMoments {
    private static final double ROUNDING = 1e-9;

    private final double[] meanSurplus;
    private final double[] surplusVariance;
    private final double[] carries;
    private final double[] scales;
    private OptionalInt firstImpossibleYear = OptionalInt.empty();

    LineMoments(LineYear[] years, CorrelationMatrix yearCorrelation, InterestBasis basis, double startingSurplus) {
        meanSurplus = new double[years.length + 1];
        surplusVariance = new double[years.length + 1];
        carries = new double[years.length];
        scales = new double[years.length];
        meanSurplus[0] = startingSurplus;
        // The opening surplus as a sum of the earlier years' normals.
        double[] loadings = new double[years.length];
        for (int year = 0; year < years.length; year++) {
            double variance = surplusVariance[year];
            double ownVariance = years[year].ownVariance(meanSurplus[year], variance);
            double interest = years[year].yieldAfterTax();
            double covariance = 0;
            for (int earlier = 0; earlier < year; earlier++) {
                covariance += yearCorrelation.get(year, earlier) * loadings[earlier];
            }
            boolean beforeInterest = basis == InterestBasis.OWN_SURPLUS;
            double carry = beforeInterest ? 1 + interest : 1;
            double scale =
                    beforeInterest ? Math.sqrt(ownVariance) : gainDeviation(year, ownVariance, interest, covariance);
            for (int earlier = 0; earlier < year; earlier++) {
                loadings[earlier] *= carry;
            }
            loadings[year] = scale;
            carries[year] = carry;
            scales[year] = scale;
            meanSurplus[year + 1] = meanSurplus[year] + years[year].meanGain(meanSurplus[year]);
            // Gains that cancel can round to just below zero.
            surplusVariance[year + 1] =
                    Math.max(0, carry * carry * variance + scale * scale + 2 * carry * scale * covariance);
        }
    }

    /**
     * The gain is {@code u + b·s}, and its covariance with {@code s} is {@code sd·c}. So
     * {@code Var u = sd² − 2·b·c·sd + b²·Var s}, which is solved for {@code sd}.
     */
    private double gainDeviation(int year, double ownVariance, double interest, double covariance) {
        double fromInterest = interest * interest * surplusVariance[year];
        double shared = interest * covariance;
        double discriminant = ownVariance + shared * shared - fromInterest;
        double deviation = shared + Math.sqrt(Math.max(0, discriminant));
        boolean impossible = discriminant < -ROUNDING * fromInterest || deviation < -ROUNDING * Math.abs(shared);
        if (impossible && firstImpossibleYear.isEmpty()) {
            firstImpossibleYear = OptionalInt.of(year);
        }
        return Math.max(0, deviation);
    }

    /** The first year whose own risk is too small to give its gain the stated correlations; the nearest is used. */
    OptionalInt firstImpossibleYear() {
        return firstImpossibleYear;
    }

    double openingMean(int year) {
        return meanSurplus[year];
    }

    double openingDeviation(int year) {
        return Math.sqrt(surplusVariance[year]);
    }

    double closingMean(int year) {
        return meanSurplus[year + 1];
    }

    double carry(int year) {
        return carries[year];
    }

    double scale(int year) {
        return scales[year];
    }
}
