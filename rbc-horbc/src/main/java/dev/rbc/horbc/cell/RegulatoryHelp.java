package dev.rbc.horbc.cell;

import static dev.rbc.checks.Checks.check;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Faster phase-in for a company in trouble, as Appendix D of the 1994 report proposes. Immutable and thread-safe.
 *
 * <p>In a year that opens with surplus below {@link #trigger()} of target, every phase-in factor below {@link
 * #firstYearFactor()} is raised to it. In the next year the claim movements so helped are phased in by at least {@link
 * #secondYearFactor()}. After that the usual factors apply. All three are fractions.
 */
public final class RegulatoryHelp implements Serializable {
    private static final long serialVersionUID = 1;

    private final double trigger;
    private final double firstYearFactor;
    private final double secondYearFactor;

    private RegulatoryHelp(double trigger, double firstYearFactor, double secondYearFactor) {
        check().between("trigger", trigger, 0, 5)
                .fraction("firstYearFactor", firstYearFactor)
                .fraction("secondYearFactor", secondYearFactor)
                .orThrow();
        this.trigger = trigger;
        this.firstYearFactor = firstYearFactor;
        this.secondYearFactor = secondYearFactor;
    }

    /** The report's suggestion: below 50% of target, 0.7 and then 0.85. */
    public static RegulatoryHelp standard() {
        return new RegulatoryHelp(0.5, 0.7, 0.85);
    }

    /** A copy with another trigger, from 0 to 5. */
    public RegulatoryHelp withTrigger(double trigger) {
        return new RegulatoryHelp(trigger, firstYearFactor, secondYearFactor);
    }

    /** A copy with another factor for the year of help, from 0 to 1. */
    public RegulatoryHelp withFirstYearFactor(double factor) {
        return new RegulatoryHelp(trigger, factor, secondYearFactor);
    }

    /** A copy with another factor for the year after, from 0 to 1. */
    public RegulatoryHelp withSecondYearFactor(double factor) {
        return new RegulatoryHelp(trigger, firstYearFactor, factor);
    }

    /** The ratio of actual to target surplus below which help is given. */
    public double trigger() {
        return trigger;
    }

    /** The least phase-in factor in a year of help. */
    public double firstYearFactor() {
        return firstYearFactor;
    }

    /** The least factor, a year later, for the movements that were helped. */
    public double secondYearFactor() {
        return secondYearFactor;
    }

    /** The least factor for a movement of this age (0 for this year's) when last year was a year of help. */
    double floorAfterHelp(CellAssumptions cell, int age) {
        return age > 0 && cell.phaseInAt(age - 1) < firstYearFactor ? secondYearFactor : 0;
    }

    private List<Double> values() {
        return List.of(trigger, firstYearFactor, secondYearFactor);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RegulatoryHelp that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "RegulatoryHelp[trigger=" + trigger + ", firstYearFactor=" + firstYearFactor + ", secondYearFactor="
                + secondYearFactor + "]";
    }
}
