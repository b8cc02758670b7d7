package dev.rbc.multiline;

import dev.rbc.distribution.CorrelationMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Lines that share one surplus, whose year-end values are taken to be jointly normal. Immutable. */
final class Book {
    /** Variance below this share of the largest possible is rounding error. */
    private static final double ROUNDING = 1e-13;

    private final String name;
    private final LineYear[][] lines;
    private final List<CorrelationMatrix> yearCorrelations;
    private final CorrelationMatrix gainCorrelation;
    private final double[] holdings;
    private final double[] volumes;

    private Book(
            String name,
            LineYear[][] lines,
            List<CorrelationMatrix> yearCorrelations,
            CorrelationMatrix gainCorrelation,
            double[] holdings,
            double[] volumes) {
        this.name = name;
        this.lines = lines;
        this.yearCorrelations = yearCorrelations;
        this.gainCorrelation = gainCorrelation;
        this.holdings = holdings;
        this.volumes = volumes;
    }

    static Book standAlone(Line line, int years) {
        return of(line.name(), List.of(line), years, line.yearCorrelation(years), new double[] {1});
    }

    /** All the lines; each invests its share in {@code holdings} of the starting surplus. */
    static Book company(MultilineAssumptions assumptions, double[] holdings) {
        return of("the company", assumptions.lines(), assumptions.years(), assumptions.gainCorrelation(), holdings);
    }

    private static Book of(String name, List<Line> lines, int years, CorrelationMatrix correlation, double[] holdings) {
        double[] volumes = new double[lines.size()];
        Arrays.fill(volumes, 1);
        return new Book(
                name,
                lines.stream()
                        .map(line -> IntStream.rangeClosed(1, years)
                                .mapToObj(year -> LineYear.of(line, year))
                                .toArray(LineYear[]::new))
                        .toArray(LineYear[][]::new),
                lines.stream().map(line -> line.yearCorrelation(years)).toList(),
                correlation,
                holdings,
                volumes);
    }

    /** The same book with one line's business multiplied by {@code volume}. */
    Book withVolume(int line, double volume) {
        double[] changed = volumes.clone();
        changed[line] = volume;
        return new Book(name, lines, yearCorrelations, gainCorrelation, holdings, changed);
    }

    String name() {
        return name;
    }

    int lineCount() {
        return lines.length;
    }

    int years() {
        return lines[0].length;
    }

    LineYear lineYear(int line, int year) {
        return lines[line][year];
    }

    CorrelationMatrix gainCorrelation() {
        return gainCorrelation;
    }

    double holding(int line) {
        return holdings[line];
    }

    /** A line's moments per unit of its volume, when the book starts with this surplus. */
    LineMoments moments(int line, double startingSurplus) {
        return new LineMoments(
                lines[line], yearCorrelations.get(line), holdings[line] * startingSurplus / volumes[line]);
    }

    NormalSurplus surplus(double startingSurplus) {
        int years = years();
        double[] means = new double[years];
        double[] deviations = new double[lines.length * years];
        for (int line = 0; line < lines.length; line++) {
            LineMoments moments = moments(line, startingSurplus);
            for (int year = 0; year < years; year++) {
                means[year] += volumes[line] * moments.closingMean(year);
                deviations[line * years + year] = volumes[line] * moments.gainDeviation(year);
            }
        }
        double widest = Arrays.stream(deviations).sum();
        return new NormalSurplus(means, accumulate(gainCovariance(deviations)), ROUNDING * widest * widest);
    }

    private double[][] gainCovariance(double[] deviations) {
        int years = years();
        double[][] covariance = new double[years][years];
        for (int i = 0; i < deviations.length; i++) {
            for (int j = 0; j < deviations.length; j++) {
                covariance[i % years][j % years] += gainCorrelation.get(i, j) * deviations[i] * deviations[j];
            }
        }
        return covariance;
    }

    /** Turns the covariances of gains into those of their running totals, in place. */
    private static double[][] accumulate(double[][] covariance) {
        for (int row = 0; row < covariance.length; row++) {
            double total = 0;
            for (int column = 0; column < covariance.length; column++) {
                total += covariance[row][column];
                covariance[row][column] = total + (row > 0 ? covariance[row - 1][column] : 0);
            }
        }
        return covariance;
    }
}
