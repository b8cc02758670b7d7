package dev.rbc.multiline;

import static dev.rbc.checks.Checks.check;

import java.util.List;

/** A company's required surplus at one ruin probability, in the unit of premium. Immutable and thread-safe. */
public final class CompanySurplus {
    private final double ruinProbability;
    private final SurplusParts parts;
    private final List<LineSurplus> lines;
    private final List<String> warnings;

    CompanySurplus(double ruinProbability, SurplusParts parts, List<LineSurplus> lines, List<String> warnings) {
        this.ruinProbability = ruinProbability;
        this.parts = parts;
        this.lines = List.copyOf(lines);
        this.warnings = warnings;
    }

    /** The probability of ruin that was asked for. */
    public double ruinProbability() {
        return ruinProbability;
    }

    /** What the lines need together. */
    public double aggregate() {
        return parts.total();
    }

    /** How the aggregate is built up. */
    public SurplusParts parts() {
        return parts;
    }

    /** Each line's amounts, in the order of the assumptions. */
    public List<LineSurplus> lines() {
        return lines;
    }

    /** What the lines would need apart. */
    public double sumOfStandAlone() {
        return lines.stream().mapToDouble(LineSurplus::standAlone).sum();
    }

    /** The part of the company's surplus that is free for new ventures; negative if it falls short. */
    public double strategicSurplus(double surplus) {
        check().finite("surplus", surplus).orThrow();
        return surplus - aggregate();
    }

    /**
     * Reasons to doubt these amounts, those of the assumptions included.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return "CompanySurplus[ruinProbability=" + ruinProbability + ", aggregate=" + aggregate() + ", lines=" + lines
                + "]";
    }
}
