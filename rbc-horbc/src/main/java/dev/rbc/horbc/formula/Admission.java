package dev.rbc.horbc.formula;

import dev.rbc.checks.Checks;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.ExcessOfLoss;
import dev.rbc.horbc.coverage.ExperienceCredit;
import dev.rbc.horbc.coverage.ExperienceCredit.Standing;
import dev.rbc.horbc.coverage.ExtendedElimination;
import dev.rbc.horbc.coverage.MonthlyBenefitCoverage;
import dev.rbc.horbc.coverage.Reinsurance;
import java.util.EnumSet;
import java.util.Set;

/** The input checks that need the factors, or more than one block, and so cannot be made by a builder. */
final class Admission {
    private final FormulaFactors factors;
    private final Checks checks = Checks.check();

    private Admission(FormulaFactors factors) {
        this.factors = factors;
    }

    /** Throws the faults of a carrier and its affiliates. */
    static void admit(FormulaFactors factors, Carrier carrier) {
        var admission = new Admission(factors);
        admission.check(carrier, "", true);
        admission.checks.orThrow();
    }

    /** Whether C-2 can be worked, whatever is known of last year's. */
    static boolean admitsBlocks(FormulaFactors factors, Carrier carrier) {
        var admission = new Admission(factors);
        admission.check(carrier, "", false);
        return admission.checks.passed();
    }

    private void check(Carrier carrier, String prefix, boolean withGrowth) {
        Deductibles deductibles = new Deductibles(factors, carrier);
        Set<Category> written = EnumSet.noneOf(Category.class);
        for (int i = 0; i < carrier.coverages().size(); i++) {
            Coverage given = carrier.coverages().get(i);
            String place = prefix + "coverages[" + i + "]";
            if (given.providedBy() == Coverage.Provider.AFFILIATE) {
                continue;
            }
            if (deductibles.lacksPremium(given)) {
                checks.fault(place, "needs its earned premium, because medical has a high deductible");
            } else {
                Coverage block = deductibles.classify(given);
                written.add(block.category());
                checkBlock(block, place);
            }
        }
        if (withGrowth && !carrier.priorYearC2().isEmpty()) {
            written.removeAll(carrier.priorYearC2().keySet());
            written.forEach(category -> checks.fault(
                    prefix + "priorYearC2", "lacks " + Categories.key(category) + ": give 0 for a new category"));
        }
        for (int i = 0; i < carrier.affiliates().size(); i++) {
            check(carrier.affiliates().get(i).carrier(), prefix + "affiliates[" + i + "].", withGrowth);
        }
    }

    private void checkBlock(Coverage block, String place) {
        if (block instanceof MonthlyBenefitCoverage income) {
            double limit = factors.factor(Factor.LONG_ELIMINATION_MONTHS);
            checks.that(
                    income.eliminationPeriodMonths() < limit,
                    place + ".eliminationPeriodMonths",
                    "below " + Checks.show(limit) + " (I.B.2 charges longer periods as other stop loss)",
                    income.eliminationPeriodMonths());
        }
        Standing standing =
                block.experienceCredit().map(ExperienceCredit::standing).orElse(Standing.QUALIFIED);
        if (standing == Standing.NOT_SELF_SUPPORTING && block.category() != Category.AGGREGATE_STOP_LOSS) {
            checks.fault(
                    place + ".experienceCredit.standing",
                    "says that the premium is not self-supporting, so I.I needs the block entered as aggregate stop loss");
        }
        for (int i = 0; i < block.reinsurance().size(); i++) {
            checkTreaty(block, block.reinsurance().get(i), place + ".reinsurance[" + i + "]");
        }
    }

    private void checkTreaty(Coverage block, Reinsurance treaty, String place) {
        if (treaty instanceof ExcessOfLoss excess
                && ReinsuranceCredits.mismatch(block, treaty).isEmpty()) {
            if (Categories.isMedical(block.category())) {
                if (excess.attachmentPoint().isEmpty()) {
                    checks.fault(
                            place + ".attachmentMultiple",
                            "does not suit medical stop loss: give the attachment point");
                }
            } else if (excess.attachmentMultiple().isEmpty()) {
                checks.fault(place + ".attachmentPoint", "suits only medical stop loss: give the attachment multiple");
            }
        }
        if (treaty instanceof ExtendedElimination extended && block instanceof MonthlyBenefitCoverage income) {
            checks.that(
                    extended.premium() <= income.earnedPremium(),
                    place + ".premium",
                    "at most the block's earned premium (" + Checks.show(income.earnedPremium()) + ")",
                    extended.premium());
        }
    }
}
