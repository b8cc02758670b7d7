package dev.rbc.c3.calibration;

import java.util.List;
import java.util.OptionalInt;

/** How one fund's scenarios fare against a table of criteria. Immutable and thread-safe. */
public final class EquityCalibrationResult {
    private final List<CalibrationPoint> points;
    private final List<Criterion> untested;
    private final List<WealthSummary> horizons;
    private final OptionalInt scenarios;

    EquityCalibrationResult(
            List<CalibrationPoint> points,
            List<Criterion> untested,
            List<WealthSummary> horizons,
            OptionalInt scenarios) {
        this.points = List.copyOf(points);
        this.untested = List.copyOf(untested);
        this.horizons = List.copyOf(horizons);
        this.scenarios = scenarios;
    }

    /** Whether every criterion was tested and met. */
    public boolean passed() {
        return untested.isEmpty() && failures().isEmpty();
    }

    /** The points tested, by horizon and then by percentile. */
    public List<CalibrationPoint> points() {
        return points;
    }

    /** The points that were not met. */
    public List<CalibrationPoint> failures() {
        return points.stream().filter(point -> !point.passed()).toList();
    }

    /** The criteria at horizons beyond the end of the scenarios. */
    public List<Criterion> untested() {
        return untested;
    }

    /** The mean and median wealth at each horizon tested. */
    public List<WealthSummary> horizons() {
        return horizons;
    }

    /** The number of scenarios behind the values; empty if they come from the model's exact distribution. */
    public OptionalInt scenarios() {
        return scenarios;
    }

    @Override
    public String toString() {
        return "EquityCalibrationResult[points=" + points.size() + ", failures="
                + failures().size() + ", untested=" + untested.size() + "]";
    }
}
