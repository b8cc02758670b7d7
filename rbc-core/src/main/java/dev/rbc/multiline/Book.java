package dev.rbc.multiline;

import dev.rbc.distribution.CorrelationMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Lines that share one surplus, whose year-end values are taken to be jointly normal. Immutable. */
final class Book {
    /** Variance below this share of the largest possible is rounding error. */
    private static final double ROUNDING = 1e-13;

    private final String name;
    private final LineYear[][] lines;
    private final List<CorrelationMatrix> yearCorrelations;
    private final CorrelationMatrix gainCorrelation;
    private final InterestBasis basis;
    private final double[] holdings;
    private final double[] volumes;

    private Book(
            String name,
            LineYear[][] lines,
            List<CorrelationMatrix> yearCorrelations,
            CorrelationMatrix gainCorrelation,
            InterestBasis basis,
            double[] holdings,
            double[] volumes) {
        this.name = name;
        this.lines = lines;
        this.yearCorrelations = yearCorrelations;
        this.gainCorrelation = gainCorrelation;
        this.basis = basis;
        this.holdings = holdings;
        this.volumes = volumes;
    }

    static Book standAlone(Line line, int years, InterestBasis basis) {
        return of(line.name(), List.of(line), years, line.yearCorrelation(years), basis, new double[] {1});
    }

    /** All the lines; each invests its share in {@code holdings} of the starting surplus. */
    static Book company(MultilineAssumptions assumptions, double[] holdings) {
        return of(
                "the company",
                assumptions.lines(),
                assumptions.years(),
                assumptions.gainCorrelation(),
                assumptions.interestBasis(),
                holdings);
    }

    private static Book of(
            String name,
            List<Line> lines,
            int years,
            CorrelationMatrix correlation,
            InterestBasis basis,
            double[] holdings) {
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
                basis,
                holdings,
                volumes);
    }

    /** The same book with one line's business multiplied by {@code volume}. */
    Book withVolume(int line, double volume) {
        double[] changed = volumes.clone();
        changed[line] = volume;
        return new Book(name, lines, yearCorrelations, gainCorrelation, basis, holdings, changed);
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
                lines[line], yearCorrelations.get(line), basis, holdings[line] * startingSurplus / volumes[line]);
    }

    NormalSurplus surplus(double startingSurplus) {
        int years = years();
        LineMoments[] moments = new LineMoments[lines.length];
        double[] means = new double[years];
        double widest = 0;
        for (int line = 0; line < lines.length; line++) {
            moments[line] = moments(line, startingSurplus);
            double lineWidest = 0;
            for (int year = 0; year < years; year++) {
                means[year] += volumes[line] * moments[line].closingMean(year);
                lineWidest = moments[line].carry(year) * lineWidest + moments[line].scale(year);
            }
            widest += volumes[line] * lineWidest;
        }
        // Surplus is linear in the correlated normals, so its covariance is that map applied to both sides of theirs.
        double[][] withNormals = new double[gainCorrelation.size()][];
        Arrays.setAll(withNormals, cell -> accumulate(moments, other -> gainCorrelation.get(cell, other)));
        double[][] covariance = new double[years][];
        Arrays.setAll(covariance, year -> accumulate(moments, cell -> withNormals[cell][year]));
        return new NormalSurplus(means, covariance, ROUNDING * widest * widest);
    }

    /** How far the book's surplus strays at each year-end, given the normal at each {@code line·years + year}. */
    private double[] accumulate(LineMoments[] moments, IntToDoubleFunction normal) {
        double[] total = new double[years()];
        for (int line = 0; line < lines.length; line++) {
            double strayed = 0;
            for (int year = 0; year < total.length; year++) {
                strayed = moments[line].carry(year) * strayed
                        + moments[line].scale(year) * normal.applyAsDouble(line * total.length + year);
                total[year] += volumes[line] * strayed;
            }
        }
        return total;
    }
}
