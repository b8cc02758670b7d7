package dev.rbc.horbc.formula;

import dev.rbc.horbc.coverage.AssumedReinsurance;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.Coverage.RateApproval;
import java.util.ArrayList;
import java.util.Locale;

/** I.E.1 and I.E.2: the multipliers for limits on changing premiums. They compound. */
final class PremiumMovement {
    private static final double MONTHS_A_YEAR = 12;

    private final Coverage block;
    private final Lines lines;
    private double product = 1;

    private PremiumMovement(Coverage block, Lines lines) {
        this.block = block;
        this.lines = lines;
    }

    /** The block's multipliers together, for the flat amounts and minimums that they also raise. */
    static double multiplier(FormulaFactors factors, Coverage block) {
        return apply(factors, block, Lines.of(new ArrayList<>(), block));
    }

    /** Multiplies the lines so far, and returns the product of the multipliers. */
    static double apply(FormulaFactors factors, Coverage block, Lines lines) {
        PremiumMovement movement = new PremiumMovement(block, lines);
        Category category = block.category();
        if (block.rateApproval() != RateApproval.NONE) {
            Factor factor = block.rateApproval() == RateApproval.WITH_TREND
                    ? Factor.RATE_APPROVAL_WITH_TREND
                    : Factor.RATE_APPROVAL_WITHOUT_TREND;
            movement.multiply("I.E.1", "Rate approval", factors.factor(factor), Categories.bearsRateApproval(category));
        }
        int months = block.premiumGuaranteeMonths();
        if (months > 0) {
            String description = "Premium guarantee of " + months + " months";
            movement.multiply(
                    "I.E.2", description, guarantee(factors, months), Categories.bearsPremiumGuarantee(category));
        }
        if (block.renewal() == Coverage.Renewal.NON_CANCELABLE) {
            movement.multiply(
                    "I.E.2", "Non-cancelable", factors.factor(Factor.NON_CANCELABLE), !Categories.isMedical(category));
        }
        return movement.product;
    }

    private static double guarantee(FormulaFactors factors, int months) {
        if (months <= factors.factor(Factor.GUARANTEE_SHORT_MONTHS)) {
            return factors.factor(Factor.GUARANTEE_SHORT);
        } else if (months <= factors.factor(Factor.GUARANTEE_MEDIUM_MONTHS)) {
            return factors.factor(Factor.GUARANTEE_MEDIUM);
        }
        double further = Math.max(0, months - factors.factor(Factor.GUARANTEE_LONG_MONTHS));
        return factors.factor(Factor.GUARANTEE_LONG)
                + factors.factor(Factor.GUARANTEE_FURTHER_YEAR) * Math.ceil(further / MONTHS_A_YEAR);
    }

    private void multiply(String section, String description, double multiplier, boolean applies) {
        if (block instanceof AssumedReinsurance) {
            lines.deny(section, description, lines.total(), "the ceding carrier's credit already allows for it");
        } else if (applies) {
            lines.add(section, description, lines.total(), multiplier - 1);
            product *= multiplier;
        } else {
            String label = block.category().label().toLowerCase(Locale.ROOT);
            lines.deny(section, description, lines.total(), "does not apply to " + label);
        }
    }
}
