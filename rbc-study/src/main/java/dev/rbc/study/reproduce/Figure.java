package dev.rbc.study.reproduce;

import dev.rbc.measures.Estimate;
import dev.rbc.study.result.Unit;

/**
 * A published figure beside ours. They match if the gap is within half the last printed digit, plus any stated
 * tolerance, plus three standard errors of the gap. A note never turns a miss into a match.
 *
 * <pre>{@code
 * Figure.published("Required surplus, small block", 0.47, Unit.RATE).printedTo(0.01).ours(estimate);
 * Figure.published("Cell A1", 0.082, Unit.RATE).printedTo(0.001).ours(estimate).knownMiss("The report omits ...");
 * }</pre>
 *
 * @param printedStep one unit in the last printed place
 * @param publishedError the standard error of the published figure, if it was simulated
 * @param ourError the standard error of ours, or zero
 * @param note what is known of why it misses, or empty
 */
public record Figure(
        String name,
        Unit unit,
        double published,
        double printedStep,
        double tolerance,
        double publishedError,
        double ours,
        double ourError,
        String note) {
    private static final double STANDARD_ERRORS = 3;

    /** How a figure came out. */
    public enum Verdict {
        MATCH,
        KNOWN_MISS,
        MISS
    }

    /** Starts from the figure as printed. */
    public static Figure published(String name, double value, Unit unit) {
        return new Figure(name, unit, value, 0, 0, 0, Double.NaN, 0, "");
    }

    /** The last printed place: 0.001 for a figure printed as 8.2%. */
    public Figure printedTo(double step) {
        return new Figure(name, unit, published, step, tolerance, publishedError, ours, ourError, note);
    }

    /** A further allowance that the source gives ground for, such as inputs that it prints rounded. */
    public Figure within(double allowance) {
        return new Figure(name, unit, published, printedStep, allowance, publishedError, ours, ourError, note);
    }

    /** The sampling error of the published figure itself. */
    public Figure withPublishedError(double standardError) {
        return new Figure(name, unit, published, printedStep, tolerance, standardError, ours, ourError, note);
    }

    /** Our exact figure. */
    public Figure ours(double value) {
        return new Figure(name, unit, published, printedStep, tolerance, publishedError, value, 0, note);
    }

    /** Our simulated figure. */
    public Figure ours(Estimate estimate) {
        return new Figure(
                name,
                unit,
                published,
                printedStep,
                tolerance,
                publishedError,
                estimate.value(),
                estimate.standardError(),
                note);
    }

    /** Says why this figure is expected to miss. */
    public Figure knownMiss(String why) {
        return new Figure(name, unit, published, printedStep, tolerance, publishedError, ours, ourError, why);
    }

    /** Ours less the published figure. */
    public double gap() {
        return ours - published;
    }

    /** The standard error of the gap. */
    public double standardError() {
        return StrictMath.hypot(ourError, publishedError);
    }

    /** The largest gap that counts as a match. */
    public double allowed() {
        return printedStep / 2 + tolerance + STANDARD_ERRORS * standardError();
    }

    /** Whether it matches. */
    public Verdict verdict() {
        double arithmetic = 1e-12 * Math.abs(published);
        if (Double.isFinite(allowed()) && Math.abs(gap()) <= allowed() + arithmetic) {
            return Verdict.MATCH;
        }
        return note.isEmpty() ? Verdict.MISS : Verdict.KNOWN_MISS;
    }
}
