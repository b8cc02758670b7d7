package dev.rbc.multiline;

import dev.rbc.distribution.CorrelationMatrix;

/** The means and deviations of one line's gains and surplus, from a starting surplus. Years count from 0. */
final class LineMoments {
    private final double[] meanSurplus;
    private final double[] surplusVariance;
    private final double[] gainDeviation;

    LineMoments(LineYear[] years, CorrelationMatrix yearCorrelation, double startingSurplus) {
        meanSurplus = new double[years.length + 1];
        surplusVariance = new double[years.length + 1];
        gainDeviation = new double[years.length];
        meanSurplus[0] = startingSurplus;
        for (int year = 0; year < years.length; year++) {
            double deviation = Math.sqrt(years[year].gainVariance(meanSurplus[year], surplusVariance[year]));
            double covariance = 0;
            for (int earlier = 0; earlier < year; earlier++) {
                covariance += yearCorrelation.get(year, earlier) * deviation * gainDeviation[earlier];
            }
            gainDeviation[year] = deviation;
            meanSurplus[year + 1] = meanSurplus[year] + years[year].meanGain(meanSurplus[year]);
            // Gains that cancel can round to just below zero.
            surplusVariance[year + 1] = Math.max(0, surplusVariance[year] + deviation * deviation + 2 * covariance);
        }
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

    double gainDeviation(int year) {
        return gainDeviation[year];
    }
}
