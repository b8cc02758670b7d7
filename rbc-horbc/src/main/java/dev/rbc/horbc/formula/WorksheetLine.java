package dev.rbc.horbc.formula;

import dev.rbc.covariance.RiskComponent;
import dev.rbc.horbc.coverage.Category;
import java.io.Serializable;
import java.util.Locale;
import java.util.Optional;

/**
 * One step of the formula: {@code amount = base × factor}, in dollars, negative for a credit. A credit or adjustment
 * that the rules do not allow has a factor of zero and a note that says why.
 *
 * <p>Immutable and thread-safe.
 */
public final class WorksheetLine implements Serializable {
    private static final long serialVersionUID = 1;

    private final Lines.Heading heading;
    private final String section;
    private final String description;
    private final double base;
    private final double factor;
    private final String note;
    private final boolean denied;

    WorksheetLine(Lines.Heading heading, String section, String description, double base, double factor) {
        this.heading = heading;
        this.section = section;
        this.description = description;
        this.base = base;
        // Adding zero turns a negative zero, which would print as -0, into zero.
        this.factor = factor + 0.0;
        this.note = "";
        this.denied = false;
    }

    private WorksheetLine(WorksheetLine line, String note, boolean denied) {
        this.heading = line.heading;
        this.section = line.section;
        this.description = line.description;
        this.base = line.base;
        this.factor = line.factor;
        this.note = note;
        this.denied = denied;
    }

    WorksheetLine noting(String text) {
        return new WorksheetLine(this, text, false);
    }

    WorksheetLine deniedBecause(String reason) {
        return new WorksheetLine(this, reason, true);
    }

    /** The total that this line adds to: C-1, C-2, C-3 or C-4. */
    public RiskComponent risk() {
        return heading.risk();
    }

    /** The clause of section VIII, such as {@code I.F.1}, or {@code Life} for an amount from the life formula. */
    public String section() {
        return section;
    }

    /** The category of business; empty for a line that concerns the whole company or an affiliate. */
    public Optional<Category> category() {
        return Optional.ofNullable(heading.category());
    }

    /** The name of the block, category, state or company that the line concerns. */
    public String subject() {
        return heading.subject();
    }

    /** What the line charges or credits. */
    public String description() {
        return description;
    }

    /** The dollars that the factor applies to. */
    public double base() {
        return base;
    }

    /** The fraction of the base that is added; a multiplier of 1.25 appears as 0.25. */
    public double factor() {
        return factor;
    }

    /** The dollars added to the total. */
    public double amount() {
        return base * factor + 0.0;
    }

    /** How the base or factor came about, or why the line was limited or denied; may be empty. */
    public String note() {
        return note;
    }

    /** Whether the input asked for a credit or adjustment that the rules do not allow. */
    public boolean isDenied() {
        return denied;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%s %s %s, %s: %,.2f x %.6f = %,.2f%s",
                risk(),
                section,
                subject(),
                description,
                base,
                factor,
                amount(),
                note.isEmpty() ? "" : " (" + note + ")");
    }
}
