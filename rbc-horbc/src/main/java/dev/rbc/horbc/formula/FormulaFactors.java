package dev.rbc.horbc.formula;

import com.google.common.collect.Maps;
import dev.rbc.checks.Checks;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The numbers in the 1994 formula: the relative value RV, the medical price index I and each {@link Factor}.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class FormulaFactors implements Serializable {
    private static final long serialVersionUID = 1;

    private final double relativeValue;
    private final double index;
    private final Map<Factor, Double> replaced;

    private FormulaFactors(Builder builder) {
        relativeValue = builder.relativeValue;
        index = builder.index;
        replaced = Maps.immutableEnumMap(builder.replaced);
    }

    /** The report's factors at July 1994 prices, with the RV of 9% that its mapping notes imply. */
    public static FormulaFactors proposed1994() {
        return builder().build();
    }

    /** Starts from {@link #proposed1994()}. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        Builder builder = builder().relativeValue(relativeValue).index(index);
        builder.replaced.putAll(replaced);
        return builder;
    }

    /** RV, the fraction that one relative value unit stands for. */
    public double relativeValue() {
        return relativeValue;
    }

    /** I, the medical consumer price index for July 1 of the year over that for July 1, 1994. */
    public double index() {
        return index;
    }

    /** A factor in its own unit, before RV or I is applied. */
    public double factor(Factor factor) {
        return replaced.getOrDefault(factor, factor.proposed());
    }

    double timesRelativeValue(Factor factor) {
        return factor(factor) * relativeValue;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FormulaFactors that
                && relativeValue == that.relativeValue
                && index == that.index
                && replaced.equals(that.replaced);
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return "FormulaFactors{relativeValue=" + relativeValue + ", index=" + index + ", replaced=" + replaced + "}";
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder {
        private double relativeValue = 0.09;
        private double index = 1;
        private final Map<Factor, Double> replaced = new EnumMap<>(Factor.class);

        private Builder() {}

        /** Sets RV, above 0 and below 1. */
        public Builder relativeValue(double value) {
            relativeValue = value;
            return this;
        }

        /** Sets I, a ratio above 0 and below 50. */
        public Builder index(double value) {
            index = value;
            return this;
        }

        /** Replaces one factor. */
        public Builder factor(Factor factor, double value) {
            if (value == factor.proposed()) {
                replaced.remove(factor);
            } else {
                replaced.put(factor, value);
            }
            return this;
        }

        /** Checks the values and reports every fault in one {@link dev.rbc.faults.InvalidInputException}. */
        public FormulaFactors build() {
            FormulaFactors factors = new FormulaFactors(this);
            Checks checks =
                    Checks.check().probability("relativeValue", relativeValue).inside("index", index, 0, 50);
            replaced.forEach((factor, value) -> factor.check(checks, value));
            if (checks.passed()) {
                ordered(checks, factors, Factor.AGGREGATE_SMALL_GROUP, Factor.AGGREGATE_LARGE_GROUP);
                ordered(checks, factors, Factor.AGGREGATE_LOW_ATTACHMENT, Factor.AGGREGATE_HIGH_ATTACHMENT);
                ordered(checks, factors, Factor.GUARANTEE_SHORT_MONTHS, Factor.GUARANTEE_MEDIUM_MONTHS);
                ordered(checks, factors, Factor.GUARANTEE_MEDIUM_MONTHS, Factor.GUARANTEE_LONG_MONTHS);
                ordered(checks, factors, Factor.CREDIT_DISABILITY_LEAST, Factor.CREDIT_DISABILITY);
            }
            checks.orThrow();
            return factors;
        }

        private static void ordered(Checks checks, FormulaFactors factors, Factor lower, Factor upper) {
            double low = factors.factor(lower);
            double high = factors.factor(upper);
            checks.that(
                    low <= high, lower.subject(), "at most " + upper.subject() + " (" + Checks.show(high) + ")", low);
        }
    }
}
