package dev.rbc.multiline;

/** One line's required surplus, in the unit of premium. Immutable and thread-safe. */
public final class LineSurplus {
    private final Line line;
    private final SurplusParts parts;
    private final double allocated;

    LineSurplus(Line line, SurplusParts parts, double allocated) {
        this.line = line;
        this.parts = parts;
        this.allocated = allocated;
    }

    /** The line's assumptions. */
    public Line line() {
        return line;
    }

    /** What the line would need on its own. */
    public double standAlone() {
        return parts.total();
    }

    /** How the stand-alone amount is built up. */
    public SurplusParts parts() {
        return parts;
    }

    /** The line's share of the company's required surplus. */
    public double allocated() {
        return allocated;
    }

    @Override
    public String toString() {
        return "LineSurplus[name=" + line.name() + ", standAlone=" + standAlone() + ", allocated=" + allocated + "]";
    }
}
