package dev.rbc.horbc.formula;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.covariance.RiskComponent;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.horbc.coverage.Affiliate;
import dev.rbc.horbc.coverage.Carrier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The risk-based capital formula for health organizations that the American Academy of Actuaries proposed in December
 * 1994 (section VIII of its report). It is a historical proposal, not today's filing instructions.
 *
 * <pre>{@code
 * Dental dental = Dental.builder().incurredClaims(10_000_000).build();
 * Carrier plan = Carrier.builder().actuarialOpinion(Opinion.FILED).addCoverage(dental).build();
 * double c2 = HealthFormula.of(FormulaFactors.proposed1994()).worksheet(plan).c2(); // 827,000
 * }</pre>
 *
 * <p>Immutable and thread-safe.
 */
public final class HealthFormula {
    private final FormulaFactors factors;

    private HealthFormula(FormulaFactors factors) {
        this.factors = factors;
    }

    /** The formula with the given factors. */
    public static HealthFormula of(FormulaFactors factors) {
        Checks.check().present("factors", factors).orThrow();
        return new HealthFormula(factors);
    }

    /** The factors in use. */
    public FormulaFactors factors() {
        return factors;
    }

    /**
     * Works the formula for a carrier and its affiliates.
     *
     * @throws InvalidInputException if a block belongs under another clause, or lacks a figure that its clause needs
     */
    public Worksheet worksheet(Carrier carrier) {
        Checks.check().present("carrier", carrier).orThrow();
        Admission.admit(factors, carrier);
        Worksheet sheet = work(carrier).sheet();
        var dilution = new Dilution(factors, carrier);
        Warnings warnings = Warnings.collect()
                .addAll(factors.warnings())
                .addAll(FittedUse.warnings(factors, carrier))
                .addAll(dilution.warnings(sheet.c2(), this::c2));
        return sheet.with(
                warnings.list(),
                Stream.concat(FittedUse.notes(factors).stream(), dilution.notes().stream())
                        .toList());
    }

    /** C-2 alone, for a carrier that has been admitted. */
    double c2(Carrier carrier) {
        return work(carrier).sheet().c2();
    }

    private record Worked(Worksheet sheet, Group group) {}

    private Worked work(Carrier carrier) {
        List<WorksheetLine> sheet = new ArrayList<>();
        var group = new Group(factors, carrier, new Morbidity(factors, carrier, sheet).charge());
        BusinessRisk.charge(factors, carrier, sheet);
        carry(sheet, carrier, RiskComponent.C1, carrier.c1());
        carry(sheet, carrier, RiskComponent.C2, carrier.otherC2());
        carry(sheet, carrier, RiskComponent.C3, carrier.c3());
        carry(sheet, carrier, RiskComponent.C4, carrier.otherC4());
        List<Worksheet> affiliates = new ArrayList<>();
        for (Affiliate affiliate : carrier.affiliates()) {
            Worked theirs = work(affiliate.carrier());
            affiliates.add(theirs.sheet());
            group.add(affiliate, theirs.sheet(), theirs.group(), sheet);
        }
        group.close(sheet);
        if (!Double.isFinite(Lines.sum(sheet, line -> true))) {
            throw new InvalidInputException("carrier", "has amounts too large to add up: " + carrier.name());
        }
        return new Worked(new Worksheet(carrier, sheet, affiliates), group);
    }

    private static void carry(List<WorksheetLine> sheet, Carrier carrier, RiskComponent risk, double amount) {
        if (amount > 0) {
            new Lines(sheet, risk, null, carrier.name()).add("Life", "From the life formula", amount, 1);
        }
    }
}
