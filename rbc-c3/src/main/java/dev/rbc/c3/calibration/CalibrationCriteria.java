package dev.rbc.c3.calibration;

import static dev.rbc.checks.Checks.check;
import static dev.rbc.checks.Checks.show;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.faults.InvalidInputException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table of points that equity scenarios must reach. Immutable and thread-safe. */
public final class CalibrationCriteria implements Serializable {
    private static final long serialVersionUID = 1;

    private final List<Criterion> points;

    private CalibrationCriteria(List<Criterion> points) {
        this.points = points;
    }

    /**
     * A table of the user's own.
     *
     * @throws InvalidInputException if it is empty, or at some horizon a percentile repeats or wealth falls as they rise
     */
    public static CalibrationCriteria of(List<Criterion> criteria) {
        List<Criterion> points = criteria.stream()
                .sorted(Comparator.comparingInt(Criterion::years).thenComparingDouble(Criterion::percentile))
                .toList();
        Checks checks = check().that(!points.isEmpty(), "criteria", "at least one point", "empty");
        for (int i = 1; i < points.size(); i++) {
            Criterion lower = points.get(i - 1);
            Criterion upper = points.get(i);
            String point = "percentile " + show(upper.percentile()) + " at year " + upper.years();
            if (lower.years() == upper.years() && lower.percentile() == upper.percentile()) {
                checks.fault("criteria", "must not repeat a point, but has " + point + " twice");
            } else if (lower.years() == upper.years() && lower.wealthRatio() > upper.wealthRatio()) {
                checks.fault(
                        "criteria",
                        "must rise with the percentile, but falls from " + show(lower.wealthRatio()) + " to "
                                + show(upper.wealthRatio()) + " for " + point);
            }
        }
        checks.orThrow();
        return new CalibrationCriteria(points);
    }

    /** The 22 points for diversified US equity in the American Academy of Actuaries' C-3 Phase II report, June 2005. */
    public static CalibrationCriteria academy2005() {
        List<Criterion> points = new ArrayList<>();
        add(points, 0.025, 0.78, 0.72, 0.79);
        add(points, 0.05, 0.84, 0.81, 0.94, 1.51);
        add(points, 0.10, 0.90, 0.94, 1.16, 2.10);
        add(points, 0.90, 1.28, 2.17, 3.63, 9.02);
        add(points, 0.95, 1.35, 2.45, 4.36, 11.70);
        add(points, 0.975, 1.42, 2.72, 5.12);
        return of(points);
    }

    private static void add(List<Criterion> points, double percentile, double... wealthRatios) {
        int[] years = {1, 5, 10, 20};
        for (int i = 0; i < wealthRatios.length; i++) {
            points.add(Criterion.builder()
                    .years(years[i])
                    .percentile(percentile)
                    .wealthRatio(wealthRatios[i])
                    .build());
        }
    }

    /** The points, by horizon and then by percentile. */
    public List<Criterion> points() {
        return points;
    }

    /** The longest horizon, in months. */
    public int months() {
        return 12 * points.get(points.size() - 1).years();
    }

    /**
     * A sentence for each point that is legal but unusual, as one on the wrong scale is.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        Warnings warnings = Warnings.collect();
        points.forEach(point -> warnings.within("The criterion for " + point.name(), point.warnings()));
        return warnings.list();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CalibrationCriteria that && points.equals(that.points);
    }

    @Override
    public int hashCode() {
        return points.hashCode();
    }

    @Override
    public String toString() {
        return "CalibrationCriteria" + points;
    }
}
