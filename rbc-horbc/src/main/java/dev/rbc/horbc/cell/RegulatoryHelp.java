package dev.rbc.horbc.cell;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Warnings;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;

/**
 * Faster phase-in for a company in trouble, as Appendix D of the 1994 report proposes. Immutable and thread-safe.
 *
 * <p>In a year that opens with surplus below {@link #trigger()} of target, every phase-in factor below {@link
 * #firstYearFactor()} is raised to it. In the next year the claim movements so helped are phased in by at least {@link
 * #secondYearFactor()}. After that the usual factors apply. All three are fractions.
 */
public final class RegulatoryHelp extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        private double trigger = 0.5;
        private double firstYearFactor = 0.7;
        private double secondYearFactor = 0.85;
    }

    private final Fields fields;

    private RegulatoryHelp(Fields fields) {
        super(fields);
        this.fields = fields;
        check().between("trigger", trigger(), 0, 5)
                .fraction("firstYearFactor", firstYearFactor())
                .fraction("secondYearFactor", secondYearFactor())
                .orThrow();
    }

    /** The report's suggestion: below 50% of target, 0.7 and then 0.85. */
    public static RegulatoryHelp standard() {
        return new RegulatoryHelp(new Fields());
    }

    /** A copy with another trigger, from 0 to 5. */
    public RegulatoryHelp withTrigger(double trigger) {
        Fields changed = ValueFields.copy(fields);
        changed.trigger = trigger;
        return new RegulatoryHelp(changed);
    }

    /** A copy with another factor for the year of help, from 0 to 1. */
    public RegulatoryHelp withFirstYearFactor(double factor) {
        Fields changed = ValueFields.copy(fields);
        changed.firstYearFactor = factor;
        return new RegulatoryHelp(changed);
    }

    /** A copy with another factor for the year after, from 0 to 1. */
    public RegulatoryHelp withSecondYearFactor(double factor) {
        Fields changed = ValueFields.copy(fields);
        changed.secondYearFactor = factor;
        return new RegulatoryHelp(changed);
    }

    /** The ratio of actual to target surplus below which help is given. */
    public double trigger() {
        return fields.trigger;
    }

    /** The least phase-in factor in a year of help. */
    public double firstYearFactor() {
        return fields.firstYearFactor;
    }

    /** The least factor, a year later, for the movements that were helped. */
    public double secondYearFactor() {
        return fields.secondYearFactor;
    }

    /** The least factor for a movement of this age (0 for this year's) when last year was a year of help. */
    double floorAfterHelp(CellAssumptions cell, int age) {
        return age > 0 && cell.phaseInAt(age - 1) < firstYearFactor() ? secondYearFactor() : 0;
    }

    void doubt(Warnings warnings) {
        warnings.usualRate("regulatoryHelp.trigger", trigger(), 0.1, 1)
                .usual("regulatoryHelp.firstYearFactor", firstYearFactor(), 0.3, 1)
                .usual("regulatoryHelp.secondYearFactor", secondYearFactor(), firstYearFactor(), 1);
    }
}
