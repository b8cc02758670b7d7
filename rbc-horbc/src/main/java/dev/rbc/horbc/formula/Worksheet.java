package dev.rbc.horbc.formula;

import dev.rbc.checks.Warnings;
import dev.rbc.covariance.CovarianceFormula;
import dev.rbc.covariance.RiskCharges;
import dev.rbc.covariance.RiskComponent;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Category;
import java.io.Serializable;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The 1994 formula worked for one carrier, in dollars. Each total is the sum of the lines for its risk, before
 * covariance.
 *
 * <p>Immutable and thread-safe.
 */
public final class Worksheet implements Serializable {
    private static final long serialVersionUID = 1;

    private final Carrier carrier;
    private final List<WorksheetLine> lines;
    private final List<Worksheet> affiliates;
    private final List<String> findings;
    private final List<String> notes;

    Worksheet(Carrier carrier, List<WorksheetLine> lines, List<Worksheet> affiliates) {
        this(carrier, lines, affiliates, List.of(), List.of());
    }

    private Worksheet(
            Carrier carrier,
            List<WorksheetLine> lines,
            List<Worksheet> affiliates,
            List<String> findings,
            List<String> notes) {
        this.carrier = carrier;
        this.lines = List.copyOf(lines);
        this.affiliates = List.copyOf(affiliates);
        this.findings = findings;
        this.notes = notes;
    }

    /** The same with what was found by looking at the whole group. */
    Worksheet with(List<String> findings, List<String> notes) {
        return new Worksheet(carrier, lines, affiliates, findings, notes);
    }

    /** The carrier's name. */
    public String name() {
        return carrier.name();
    }

    /** Every line, in the order worked. */
    public List<WorksheetLine> lines() {
        return lines;
    }

    /** The affiliates' own worksheets, whose totals are the bases of this one's section III lines. */
    public List<Worksheet> affiliates() {
        return affiliates;
    }

    /** Asset risk: the amounts given for the carrier and its affiliates. */
    public double c1() {
        return total(RiskComponent.C1);
    }

    /** Insurance risk, with that of affiliates. */
    public double c2() {
        return total(RiskComponent.C2);
    }

    /** Interest rate risk: the amounts given for the carrier and its affiliates. */
    public double c3() {
        return total(RiskComponent.C3);
    }

    /** Business risk, with that of affiliates. */
    public double c4() {
        return total(RiskComponent.C4);
    }

    /**
     * The four totals under the covariance formula of 1994, {@code C4 + sqrt((C1 + C3)² + C2²)}, ready for
     * {@link dev.rbc.covariance.RiskBasedCapital#of}.
     */
    public RiskCharges riskCharges() {
        RiskCharges.Builder charges = RiskCharges.builder(CovarianceFormula.LIFE_ORIGINAL);
        CovarianceFormula.LIFE_ORIGINAL.components().forEach(risk -> charges.amount(risk, total(risk)));
        return charges.build();
    }

    double total(RiskComponent risk) {
        // Credits that cancel the whole charge can leave a rounding error below zero.
        return Math.max(0, Lines.sum(lines, line -> line.risk() == risk));
    }

    /**
     * The carrier's own C-2 for each category that it writes, in the report's order: next year's
     * {@link dev.rbc.horbc.coverage.Carrier#priorYearC2()}. Company-wide lines and affiliates make up the rest of {@link #c2()}.
     */
    public Map<Category, Double> c2ByCategory() {
        return Collections.unmodifiableMap(c2ByCategory(lines));
    }

    static Map<Category, Double> c2ByCategory(List<WorksheetLine> lines) {
        Map<Category, Double> totals = new EnumMap<>(Category.class);
        for (WorksheetLine line : lines) {
            if (line.risk() == RiskComponent.C2) {
                line.category().ifPresent(category -> totals.merge(category, line.amount(), Double::sum));
            }
        }
        totals.replaceAll((category, total) -> Math.max(0, total));
        return totals;
    }

    /**
     * Reasons to doubt the figures: implausible inputs and factors, credits that were denied, blocks that lower C-2,
     * and an RBC ratio that leaves out asset risk.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        Warnings warnings =
                Warnings.collect().addAll(carrier.warnings()).addAll(denials()).addAll(findings);
        if (carrier.adjustedCapital().isPresent()) {
            boolean riskless = c1() + c2() + c3() + c4() == 0;
            warnings.when(riskless, () -> "There is no RBC ratio, because every risk is 0.")
                    .when(
                            !riskless && c1() == 0,
                            () -> "The RBC ratio allows for no asset risk, because `c1` is 0 or not given.");
        }
        return warnings.list();
    }

    /**
     * What a reader should know but need not act on.
     *
     * @since 0.2
     */
    public List<String> notes() {
        String status =
                "This is the American Academy of Actuaries' proposal of December 1994, not today's filing instructions.";
        return Stream.concat(Stream.of(status), notes.stream()).toList();
    }

    private List<String> denials() {
        Warnings denials = Warnings.collect();
        for (WorksheetLine line : lines) {
            denials.when(
                    line.isDenied(),
                    () -> line.subject() + ": " + line.description() + " does not count (" + line.section() + "): "
                            + line.note() + ".");
        }
        affiliates.forEach(theirs -> denials.within(theirs.name(), theirs.denials()));
        return denials.list();
    }

    @Override
    public String toString() {
        return lines.stream().map(WorksheetLine::toString).collect(Collectors.joining("\n"));
    }
}
