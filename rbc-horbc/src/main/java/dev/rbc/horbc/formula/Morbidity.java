package dev.rbc.horbc.formula;

import dev.rbc.covariance.RiskComponent;
import dev.rbc.horbc.coverage.Assessment;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.ExperienceCredit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * Part I, health C-2 for one carrier, in the order worked. Floors come after the credits that belong to a block:
 * tested before them, more claims could earn more credit and no more charge.
 */
final class Morbidity {
    private final FormulaFactors factors;
    private final Carrier carrier;
    private final List<WorksheetLine> sheet;

    Morbidity(FormulaFactors factors, Carrier carrier, List<WorksheetLine> sheet) {
        this.factors = factors;
        this.carrier = carrier;
        this.sheet = sheet;
    }

    Health charge() {
        carrier.coverages().stream()
                .filter(block -> block.providedBy() == Coverage.Provider.AFFILIATE)
                .forEach(block -> companyLines(block.name())
                        .add("III.B", "Provided by an affiliate", 0, 0, "the affiliate holds the capital"));
        List<Coverage> blocks = Deductibles.ownBlocks(factors, carrier);
        SizeBands bands = new SizeBands(factors, carrier.combinedBenefitPeriods(), blocks);
        BlockCharge volume = new BlockCharge(factors, bands);
        double[] charges = new double[blocks.size()];
        for (int i = 0; i < charges.length; i++) {
            charges[i] = volume.charge(blocks.get(i), sheet);
        }
        Minimums minimums = new Minimums(factors, blocks, volume);
        minimums.chargeFlatAmounts(sheet);
        for (int i = 0; i < charges.length; i++) {
            Optional<ExperienceCredit> credit = blocks.get(i).experienceCredit();
            if (credit.isPresent()) {
                double onVolume = volumeChargeDueTo(i, blocks, charges, bands);
                Lines lines = Lines.of(sheet, blocks.get(i));
                ExperienceCredits.apply(factors, credit.get(), onVolume + minimums.flatAmountDueTo(i), lines);
                minimums.credit(blocks.get(i).category(), Math.max(0, -lines.total() - Math.max(0, onVolume)));
            }
        }
        Map<Category, Double> held = minimums.chargeFloorsAndScale(sheet);
        carrier.assessments().forEach(this::chargeAssessment);
        chargeWholeCompany();
        double beforeOpinion = Math.max(0, Lines.sum(sheet, line -> true));
        double valuation = chargeValuation();
        held.replaceAll((category, minimum) -> valuation * minimum);
        return new Health(valuation * beforeOpinion, (valuation - 1) * beforeOpinion, held);
    }

    /** A block's own charge, less the rise in others' charges if its lives left their size band. */
    private double volumeChargeDueTo(int index, List<Coverage> blocks, double[] charges, SizeBands bands) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
        Coverage block = blocks.get(index);
        BlockCharge without = new BlockCharge(factors, bands.without(block));
        double due = charges[index];
        for (int i = 0; i < charges.length; i++) {
            if (i != index && bands.shared(block, blocks.get(i))) {
                due += charges[i] - without.charge(blocks.get(i), new ArrayList<>());
            }
        }
        return due;
    }

    private void chargeAssessment(Assessment assessment) {
        List<Double> rates = assessment.rates();
        Lines lines = companyLines(assessment.name());
        double base = assessment.premiumEquivalents();
        if (rates.isEmpty()) {
            lines.add(
                    "I.C.1",
                    "Assessments",
                    base,
                    assessment.commissionerFactor().orElseThrow(),
                    "set by the Commissioner");
        } else {
            lines.add(
                    "I.C.1",
                    "Assessments",
                    base,
                    Collections.max(rates) - Collections.min(rates),
                    "the range over three years");
        }
    }

    private void chargeWholeCompany() {
        Lines lines = companyLines(carrier.name());
        if (carrier.performanceGuarantees() > 0) {
            lines.add(
                    "I.E.3",
                    "Performance guarantees",
                    carrier.performanceGuarantees(),
                    factors.factor(Factor.PERFORMANCE_GUARANTEE));
        }
        carrier.claimReserves().ifPresent(reserves -> {
            Scale scale = new Scale(
                    (double) reserves.disabledLives(),
                    factors.factor(Factor.CLAIM_RESERVE_LIVES),
                    factors.factor(Factor.CLAIM_RESERVE_FIRST),
                    factors.factor(Factor.CLAIM_RESERVE_EXCESS));
            scale.charge(lines, "I.H", "Claim reserves", reserves.net(), "disabled lives");
        });
        double reserve = carrier.stabilizationReserve();
        if (reserve > 0) {
            double charge = Math.max(0, Lines.sum(sheet, line -> true));
            String note = reserve > charge ? Lines.dollars(reserve) + " is limited to health C-2" : "";
            lines.add("I.I", "General rate stabilization reserve", Math.min(reserve, charge), -1, note);
        }
    }

    /** I.C.2, shown by category so that each category's total is complete. Returns the multiplier. */
    private double chargeValuation() {
        if (carrier.actuarialOpinion() == Carrier.Opinion.FILED) {
            return 1;
        }
        double multiplier = factors.factor(Factor.NO_OPINION);
        double companyWide = Lines.sum(sheet, line -> line.category().isEmpty());
        Worksheet.c2ByCategory(sheet)
                .forEach((category, charge) ->
                        Lines.of(sheet, category).add("I.C.2", "No actuarial opinion", charge, multiplier - 1));
        if (companyWide != 0) {
            companyLines(carrier.name()).add("I.C.2", "No actuarial opinion", companyWide, multiplier - 1);
        }
        return multiplier;
    }

    private Lines companyLines(String subject) {
        return new Lines(sheet, RiskComponent.C2, null, subject);
    }
}
