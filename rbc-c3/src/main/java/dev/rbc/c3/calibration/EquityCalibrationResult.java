package dev.rbc.c3.calibration;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/** How one fund's scenarios fare against a table of criteria. Immutable and thread-safe. */
public final class EquityCalibrationResult {
    private final List<CalibrationPoint> points;
    private final List<Criterion> untested;
    private final List<WealthSummary> horizons;
    private final OptionalInt scenarios;
    private final String subject;
    private final List<String> inputWarnings;

    EquityCalibrationResult(
            List<CalibrationPoint> points,
            List<Criterion> untested,
            List<WealthSummary> horizons,
            OptionalInt scenarios,
            String subject,
            List<String> inputWarnings) {
        this.points = List.copyOf(points);
        this.untested = List.copyOf(untested);
        this.horizons = List.copyOf(horizons);
        this.scenarios = scenarios;
        this.subject = subject;
        this.inputWarnings = inputWarnings;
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

    /**
     * Reasons to act: unusual parameters or criteria, a miss by more than sampling error, and untested points.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        return Warnings.collect()
                .addAll(inputWarnings)
                .when(
                        failsClearly(),
                        () -> subject + " fail calibration " + misses() + " Widen the tails or, if the criteria are not"
                                + " meant for this fund, change `criteria`; a fund in a projection can have none.")
                .when(
                        !untested.isEmpty(),
                        () -> subject + " end before year " + untested.get(0).years() + ", so " + untested.size()
                                + " of the calibration points could not be tested.")
                .list();
    }

    /**
     * What needs no action: misses that are all within sampling error, which a model close to its criteria often gives.
     *
     * @since 0.2
     */
    public List<String> notes() {
        return failures().isEmpty() || failsClearly()
                ? List.of()
                : List.of(subject + " miss the calibration criteria " + misses());
    }

    private boolean failsClearly() {
        return !failures().stream().allMatch(CalibrationPoint::withinSamplingError);
    }

    private String misses() {
        List<CalibrationPoint> failures = failures();
        CalibrationPoint worst = Collections.min(
                failures,
                Comparator.comparingDouble(
                        point -> point.margin() / point.criterion().wealthRatio()));
        long close =
                failures.stream().filter(CalibrationPoint::withinSamplingError).count();
        String share = close == failures.size() ? ", but only" : ", " + close + " of them";
        return String.format(
                Locale.ROOT,
                "at %d of %d points%s. The worst is %s: %.4f against %s.",
                failures.size(),
                points.size(),
                close == 0 ? "" : share + " within sampling error",
                worst.criterion().name(),
                worst.value().value(),
                Checks.show(worst.criterion().wealthRatio()));
    }

    @Override
    public String toString() {
        return "EquityCalibrationResult[points=" + points.size() + ", failures="
                + failures().size() + ", untested=" + untested.size() + "]";
    }
}
