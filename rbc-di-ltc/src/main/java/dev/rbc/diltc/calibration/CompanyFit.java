package dev.rbc.diltc.calibration;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;

/** What a {@link DiLtcCalibration} found for one company. Immutable and thread-safe. */
public final class CompanyFit {
    // A spread this small is rounding error, and a correlation of it would be noise.
    private static final double NO_SPREAD = 1e-12;

    private final CompanyExperience experience;
    private final List<Double> deviates;
    private final double standardDeviation;
    private final double serialCorrelation;

    CompanyFit(CompanyExperience experience, List<Double> deviates) {
        this.experience = experience;
        this.deviates = List.copyOf(deviates);
        double[] all = deviates.stream().mapToDouble(Double::doubleValue).toArray();
        double[] earlier = Arrays.copyOfRange(all, 0, all.length - 1);
        double[] later = Arrays.copyOfRange(all, 1, all.length);
        standardDeviation = spread(all);
        serialCorrelation = spread(earlier) > NO_SPREAD && spread(later) > NO_SPREAD
                ? new PearsonsCorrelation().correlation(earlier, later)
                : 0;
    }

    private static double spread(double[] values) {
        return new StandardDeviation().evaluate(values);
    }

    /** The history that was fitted. */
    public CompanyExperience experience() {
        return experience;
    }

    /** The deviate of each year after the first. */
    public List<Double> deviates() {
        return deviates;
    }

    /** The deviates' sample standard deviation, with divisor {@code n − 1}. */
    public double standardDeviation() {
        return standardDeviation;
    }

    /** The correlation of consecutive pairs of deviates; 0 with fewer than three deviates, or if they do not vary. */
    public double serialCorrelation() {
        return serialCorrelation;
    }
}
