package dev.rbc.horbc.formula;

import dev.rbc.checks.Warnings;
import dev.rbc.horbc.coverage.AccidentOnly;
import dev.rbc.horbc.coverage.AccidentalDeath;
import dev.rbc.horbc.coverage.AssumedReinsurance;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.CreditDisability;
import dev.rbc.horbc.coverage.Dental;
import dev.rbc.horbc.coverage.Medical;
import dev.rbc.horbc.coverage.MedicalStopLoss;
import dev.rbc.horbc.coverage.MonthlyBenefitCoverage;
import dev.rbc.horbc.coverage.OtherHealth;
import dev.rbc.horbc.coverage.OtherStopLoss;
import dev.rbc.horbc.coverage.PerLifeCoverage;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Puts fitted charges on blocks, and says where the blocks are unlike the cells that they were fitted to. */
final class FittedUse {
    /** A straight line is trusted to half the smallest size and twice the largest. */
    private static final double REACH = 2;

    private static final double HIGHER_LAYER = 1.25;

    private FittedUse() {}

    /** Assumed business has none: its charge is the ceding carrier's credit. */
    static Optional<FittedCharge> of(FormulaFactors factors, Coverage block) {
        return block instanceof AssumedReinsurance ? Optional.empty() : factors.fittedCharge(block.category());
    }

    static void charge(FittedCharge fitted, Coverage block, Lines lines) {
        String description = fitted.base() == FittedCharge.Base.CLAIMS ? "Claims" : "Premium";
        lines.add(block.category().section(), description, base(block), fitted.factor(), "fitted");
    }

    static List<String> warnings(FormulaFactors factors, Carrier carrier) {
        Warnings warnings = Warnings.collect();
        List<Coverage> own = Deductibles.ownBlocks(factors, carrier);
        factors.fittedCharges().forEach((category, fitted) -> {
            List<Coverage> blocks = own.stream()
                    .filter(block ->
                            block.category() == category && of(factors, block).isPresent())
                    .toList();
            doubtSize(
                    warnings,
                    category,
                    fitted,
                    blocks.stream().mapToDouble(FittedUse::base).sum());
            blocks.forEach(block -> doubtBlock(warnings, fitted, block));
            if (fitted.attachmentPoint().isEmpty()) {
                doubtLayers(warnings, factors, blocks);
            }
        });
        carrier.affiliates()
                .forEach(affiliate ->
                        warnings.within(affiliate.carrier().name(), warnings(factors, affiliate.carrier())));
        return warnings.list();
    }

    static List<String> notes(FormulaFactors factors) {
        String categories = factors.fittedCharges().keySet().stream()
                .map(category -> category.label().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
        return categories.isEmpty()
                ? List.of()
                : List.of("Fitted charges stand in for the report's on " + categories
                        + ". Floors, multipliers and credits still apply, so leave out any managed care, guarantee or"
                        + " reinsurance that the cells already reflect.");
    }

    private static void doubtSize(Warnings warnings, Category category, FittedCharge fitted, double base) {
        double smallest = fitted.smallestBase().orElse(0);
        double largest = fitted.largestBase().orElse(Double.POSITIVE_INFINITY);
        boolean above = base > REACH * largest;
        warnings.when(
                above || (base > 0 && base < smallest / REACH),
                () -> category.label() + " has " + Warnings.amount(base) + " of "
                        + fitted.base().name().toLowerCase(Locale.ROOT) + ", far "
                        + (above
                                ? "above the largest size that was fitted, " + Warnings.amount(largest)
                                : "below the smallest size that was fitted, " + Warnings.amount(smallest))
                        + ". Fit again with a size near its own.");
    }

    private static void doubtBlock(Warnings warnings, FittedCharge fitted, Coverage block) {
        double retained = Exposure.retention(block);
        double modelled = fitted.maxRetainedPerLife().orElse(Double.POSITIVE_INFINITY);
        warnings.when(
                retained > modelled,
                () -> block.name() + " retains " + Warnings.amount(retained)
                        + " on one life, but its charge was fitted to cells that pay at most "
                        + Warnings.amount(modelled) + ". Fit again with the block's retention.");
        if (block instanceof MedicalStopLoss specific) {
            double attachment = fitted.attachmentPoint().orElse(Double.POSITIVE_INFINITY);
            warnings.when(
                    specific.attachmentPoint() > HIGHER_LAYER * attachment,
                    () -> block.name() + " attaches at " + Warnings.amount(specific.attachmentPoint())
                            + ", but its charge was fitted to cells that attach at " + Warnings.amount(attachment)
                            + ", which need less. Fit again with the block's attachment point.");
        }
    }

    /** The report's stop-loss factor rises by two thirds with the layer, and one fitted factor cannot. */
    private static void doubtLayers(Warnings warnings, FormulaFactors factors, List<Coverage> blocks) {
        long layers = blocks.stream()
                .filter(block -> Categories.isStopLoss(block.category()))
                .map(block -> block instanceof MedicalStopLoss specific
                        ? specific.attachmentPoint() < factors.factor(Factor.STOP_LOSS_HIGH_ATTACHMENT)
                        : ((OtherStopLoss) block).attachmentMultiple()
                                <= factors.factor(Factor.OTHER_STOP_LOSS_ATTACHMENT))
                .distinct()
                .count();
        warnings.when(
                layers > 1,
                () -> blocks.get(0).category().label()
                        + " has both low and high attachment points, and one fitted factor serves them all. Check that"
                        + " it was fitted to the high ones, which need more.");
    }

    private static double base(Coverage block) {
        if (block instanceof Medical medical) {
            return medical.incurredClaims();
        } else if (block instanceof Dental dental) {
            return dental.incurredClaims();
        } else if (block instanceof PerLifeCoverage perLife) {
            return perLife.incurredClaims();
        } else if (block instanceof OtherHealth other) {
            return other.incurredClaims();
        } else if (block instanceof MedicalStopLoss specific) {
            return specific.earnedPremium();
        } else if (block instanceof OtherStopLoss other) {
            return other.earnedPremium();
        } else if (block instanceof MonthlyBenefitCoverage income) {
            return income.earnedPremium();
        } else if (block instanceof AccidentalDeath) {
            return SizeBands.size(block);
        } else if (block instanceof AccidentOnly accident) {
            return accident.earnedPremium();
        }
        return ((CreditDisability) block).earnedPremium();
    }
}
