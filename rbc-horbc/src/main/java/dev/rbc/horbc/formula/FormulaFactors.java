package dev.rbc.horbc.formula;

import com.google.common.collect.Maps;
import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The numbers in the 1994 formula: the relative value RV, the medical price index I and each {@link Factor}.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class FormulaFactors extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        private double relativeValue = 0.09;
        private double index = 1;
        private Map<Factor, Double> replaced = Map.of();
        private Map<Category, FittedCharge> fittedCharges = Map.of();
    }

    private final Fields fields;

    private FormulaFactors(Fields fields) {
        super(fields);
        this.fields = fields;
        Checks checks =
                Checks.check().probability("relativeValue", relativeValue()).inside("index", index(), 0, 50);
        fields.replaced.forEach((factor, value) -> factor.check(checks, value));
        fields.fittedCharges.forEach((category, charge) -> charge.checkSuits(checks, category));
        checks.orThrow();
        ordered(checks, Factor.AGGREGATE_SMALL_GROUP, Factor.AGGREGATE_LARGE_GROUP);
        ordered(checks, Factor.AGGREGATE_LOW_ATTACHMENT, Factor.AGGREGATE_HIGH_ATTACHMENT);
        ordered(checks, Factor.GUARANTEE_SHORT_MONTHS, Factor.GUARANTEE_MEDIUM_MONTHS);
        ordered(checks, Factor.GUARANTEE_MEDIUM_MONTHS, Factor.GUARANTEE_LONG_MONTHS);
        ordered(checks, Factor.CREDIT_DISABILITY_LEAST, Factor.CREDIT_DISABILITY);
        checks.orThrow();
    }

    /** The report's factors at July 1994 prices, with the RV of 9% that its mapping notes imply. */
    public static FormulaFactors proposed1994() {
        return builder().build();
    }

    /** A builder that starts from the report's factors. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** RV, the fraction that one relative value unit stands for. */
    public double relativeValue() {
        return fields.relativeValue;
    }

    /** I, the medical consumer price index for July 1 of the year over that for July 1, 1994. */
    public double index() {
        return fields.index;
    }

    /** A factor in its own unit, before RV or I is applied. */
    public double factor(Factor factor) {
        return fields.replaced.getOrDefault(factor, factor.proposed());
    }

    /**
     * The charges that stand in for the report's, in the report's order of categories.
     *
     * @since 0.2
     */
    public Map<Category, FittedCharge> fittedCharges() {
        return fields.fittedCharges;
    }

    /**
     * Reasons to doubt the factors, such as one that looks to be in the wrong unit.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        Warnings warnings = Warnings.collect()
                .usualRate("relativeValue", relativeValue(), 0.02, 0.3)
                .usual("index", index(), 0.5, 10);
        fields.replaced.forEach((factor, value) -> factor.doubt(warnings, value));
        fields.fittedCharges.forEach((category, charge) -> {
            warnings.within("The fitted charge of " + Categories.key(category), charge.warnings());
            Categories.ownFactors(category).stream()
                    .filter(fields.replaced::containsKey)
                    .forEach(factor -> warnings.add("`" + factor.subject() + "` is not used, because "
                            + Categories.key(category) + " has a fitted charge. Remove one of them."));
        });
        return warnings.list();
    }

    Optional<FittedCharge> fittedCharge(Category category) {
        return Optional.ofNullable(fields.fittedCharges.get(category));
    }

    double timesRelativeValue(Factor factor) {
        return factor(factor) * relativeValue();
    }

    private void ordered(Checks checks, Factor lower, Factor upper) {
        double high = factor(upper);
        checks.that(
                factor(lower) <= high,
                lower.subject(),
                "at most " + upper.subject() + " (" + Checks.show(high) + ")",
                factor(lower));
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** RV, the fraction that one relative value unit stands for: above 0 and below 1. The default is 0.09. */
        public Builder relativeValue(double value) {
            fields.relativeValue = value;
            return this;
        }

        /** I, medical prices over those of July 1994: above 0 and below 50. The default is 1. */
        public Builder index(double value) {
            fields.index = value;
            return this;
        }

        /** Replaces one factor, in its own unit: from 0, up to 1 for a fraction and 15 for a multiple. */
        public Builder factor(Factor factor, double value) {
            Map<Factor, Double> replaced = new HashMap<>(fields.replaced);
            replaced.put(factor, value);
            replaced.remove(factor, factor.proposed());
            fields.replaced = Maps.immutableEnumMap(replaced);
            return this;
        }

        /**
         * Puts a fitted charge in place of a category's flat amount and percentage charge. It must be on the base that
         * the formula has for that category.
         *
         * @since 0.2
         */
        public Builder fittedCharge(Category category, FittedCharge charge) {
            Map<Category, FittedCharge> charges = new HashMap<>(fields.fittedCharges);
            charges.put(category, charge);
            fields.fittedCharges = Maps.immutableEnumMap(charges);
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is out of its range or its order
         */
        public FormulaFactors build() {
            return new FormulaFactors(ValueFields.copy(fields));
        }
    }
}
