package dev.rbc.horbc.formula;

import dev.rbc.horbc.coverage.AccidentalDeath;
import dev.rbc.horbc.coverage.AggregateStopLoss;
import dev.rbc.horbc.coverage.AssumedReinsurance;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.Medical;
import dev.rbc.horbc.coverage.MedicalStopLoss;
import dev.rbc.horbc.coverage.MonthlyBenefitCoverage;
import dev.rbc.horbc.coverage.OtherStopLoss;

/** The figures that set a flat amount or a floor, over some blocks of one category: the largest of each. */
record Exposure(double retention, double monthlyBenefit, double benefitMonths, Multipliers multipliers) {
    /** The blocks' I.E multipliers, each weighted by its block's charge before any adjustment. */
    record Multipliers(double lowest, double highest, double weight, double weighted) {
        Multipliers and(Multipliers other) {
            return new Multipliers(
                    Math.min(lowest, other.lowest),
                    Math.max(highest, other.highest),
                    weight + other.weight,
                    weighted + other.weighted);
        }
    }

    static Exposure of(FormulaFactors factors, Coverage block, double weight) {
        double multiplier = PremiumMovement.multiplier(factors, block);
        var own = new Multipliers(multiplier, multiplier, weight, weight * multiplier);
        if (block instanceof MonthlyBenefitCoverage income) {
            return new Exposure(0, income.maxMonthlyBenefit(), income.maxBenefitPeriodMonths(), own);
        } else if (block instanceof AssumedReinsurance assumed) {
            return new Exposure(
                    assumed.maxRetainedPerLife().orElse(0),
                    assumed.maxMonthlyBenefit().orElse(0),
                    assumed.maxBenefitPeriodMonths().orElse(0),
                    own);
        }
        return new Exposure(retention(block), 0, 0, own);
    }

    static double retention(Coverage block) {
        if (block instanceof Medical medical) {
            return medical.maxRetainedPerLife();
        } else if (block instanceof MedicalStopLoss specific) {
            return specific.maxRetainedPerLife();
        } else if (block instanceof OtherStopLoss other) {
            return other.maxRetainedPerLife();
        } else if (block instanceof AggregateStopLoss aggregate) {
            return aggregate.maxRetainedPerLife();
        }
        return block instanceof AccidentalDeath death ? death.maxRetainedPerLife() : 0;
    }

    Exposure and(Exposure other) {
        return new Exposure(
                Math.max(retention, other.retention),
                Math.max(monthlyBenefit, other.monthlyBenefit),
                Math.max(benefitMonths, other.benefitMonths),
                multipliers.and(other.multipliers));
    }

    boolean isMixed() {
        return multipliers.lowest < multipliers.highest && multipliers.weight > 0;
    }

    /** I.E multiplies the capital that corresponds to a block, which takes in its share of the minimum. */
    double multiplier() {
        return isMixed() ? multipliers.weighted / multipliers.weight : multipliers.highest;
    }

    boolean hasMinimum(FormulaFactors factors, Category category) {
        return flat(factors, category) > 0 || floor(factors, category) > 0;
    }

    /** The amount added to the percentage charge, before the multiplier. */
    double flat(FormulaFactors factors, Category category) {
        return factors.fittedCharge(category)
                .map(FittedCharge::flatAmount)
                .orElseGet(() -> flatByClause(factors, category));
    }

    private double flatByClause(FormulaFactors factors, Category category) {
        return switch (category) {
            case MEDICAL ->
                factors.index() * capped(factors, Factor.MEDICAL_RETENTION_MULTIPLE, Factor.MEDICAL_FLAT_LIMIT);
            case DENTAL -> factors.index() * factors.factor(Factor.DENTAL_FLAT);
            case ACCIDENTAL_DEATH ->
                capped(factors, Factor.ACCIDENTAL_DEATH_RETENTION_MULTIPLE, Factor.ACCIDENTAL_DEATH_FLAT_LIMIT);
            default -> 0;
        };
    }

    /** The least that the whole charge can be, before the multiplier. */
    double floor(FormulaFactors factors, Category category) {
        return switch (category) {
            case MEDICAL -> factors.index() * factors.factor(Factor.MEDICAL_MINIMUM);
            case MEDICAL_STOP_LOSS, OTHER_STOP_LOSS, AGGREGATE_STOP_LOSS ->
                capped(factors, Factor.STOP_LOSS_RETENTION_MULTIPLE, Factor.STOP_LOSS_MINIMUM_LIMIT);
            case DISABILITY_INCOME, LONG_TERM_CARE ->
                factors.factor(Factor.DISABILITY_MINIMUM_MULTIPLE)
                        * monthlyBenefit
                        * Math.min(benefitMonths, factors.factor(Factor.DISABILITY_MINIMUM_MONTHS));
            default -> 0;
        };
    }

    private double capped(FormulaFactors factors, Factor multiple, Factor limit) {
        return Math.min(factors.factor(limit), factors.factor(multiple) * retention);
    }
}
