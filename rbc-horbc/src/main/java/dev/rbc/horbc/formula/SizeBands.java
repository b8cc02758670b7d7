package dev.rbc.horbc.formula;

import dev.rbc.horbc.coverage.AccidentalDeath;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.MonthlyBenefitCoverage;
import dev.rbc.horbc.coverage.PerLifeCoverage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The lives or premium that blocks share when a factor falls with size, so that splitting a block changes nothing. */
final class SizeBands {
    private record Band(Category category, boolean shortBenefits) {}

    private final FormulaFactors factors;
    private final Set<Category> combined;
    private final Map<Band, Double> sizes = new HashMap<>();

    SizeBands(FormulaFactors factors, Set<Category> combined, List<Coverage> blocks) {
        this.factors = factors;
        this.combined = combined;
        blocks.forEach(block -> sizes.merge(band(block), size(block), Double::sum));
    }

    SizeBands without(Coverage block) {
        SizeBands rest = new SizeBands(factors, combined, List.of());
        rest.sizes.putAll(sizes);
        rest.sizes.merge(band(block), -size(block), Double::sum);
        return rest;
    }

    /** Whether one block's size moves the other's factor. */
    boolean shared(Coverage block, Coverage other) {
        return size(block) > 0 && band(block).equals(band(other));
    }

    /** Whether a benefit period takes the reduced charge of I.D.3.b. */
    boolean isShort(Category category, double benefitMonths) {
        return benefitMonths <= factors.factor(Factor.SHORT_BENEFIT_MONTHS) && !combined.contains(category);
    }

    Scale scale(Coverage block) {
        double size = sizes.getOrDefault(band(block), 0.0);
        return switch (block.category()) {
            case MEDICARE_SUPPLEMENT ->
                relative(
                        size,
                        Factor.MEDICARE_SUPPLEMENT_LIVES,
                        Factor.MEDICARE_SUPPLEMENT_FIRST,
                        Factor.MEDICARE_SUPPLEMENT_EXCESS);
            case SPECIFIED_DISEASE ->
                relative(
                        size,
                        Factor.SPECIFIED_DISEASE_LIVES,
                        Factor.SPECIFIED_DISEASE_FIRST,
                        Factor.SPECIFIED_DISEASE_EXCESS);
            case HOSPITAL_INDEMNITY ->
                relative(
                        size,
                        Factor.HOSPITAL_INDEMNITY_LIVES,
                        Factor.HOSPITAL_INDEMNITY_FIRST,
                        Factor.HOSPITAL_INDEMNITY_EXCESS);
            case ACCIDENTAL_DEATH ->
                relative(
                        size,
                        Factor.ACCIDENTAL_DEATH_PREMIUM,
                        Factor.ACCIDENTAL_DEATH_FIRST,
                        Factor.ACCIDENTAL_DEATH_EXCESS);
            case DISABILITY_INCOME, LONG_TERM_CARE ->
                new Scale(
                        size,
                        factors.factor(Factor.DISABILITY_LIVES),
                        factors.factor(Factor.DISABILITY_FIRST),
                        factors.factor(Factor.DISABILITY_EXCESS));
            default -> throw new IllegalStateException(block.category() + " has no size bands");
        };
    }

    private Scale relative(double size, Factor threshold, Factor first, Factor excess) {
        return new Scale(
                size, factors.factor(threshold), factors.timesRelativeValue(first), factors.timesRelativeValue(excess));
    }

    private Band band(Coverage block) {
        return new Band(
                block.category(),
                block instanceof MonthlyBenefitCoverage income
                        && isShort(block.category(), income.maxBenefitPeriodMonths()));
    }

    static double size(Coverage block) {
        if (block instanceof PerLifeCoverage perLife) {
            return (double) perLife.lives();
        } else if (block instanceof MonthlyBenefitCoverage income) {
            return (double) income.lives();
        }
        return block instanceof AccidentalDeath death ? death.earnedPremium() - death.federalPremium() : 0;
    }
}
