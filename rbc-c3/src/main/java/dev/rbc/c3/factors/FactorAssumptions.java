package dev.rbc.c3.factors;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Product;
import dev.rbc.checks.Checks;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a grid of death benefit factors assumes beyond its fund. Rates are yearly fractions. Immutable and thread-safe. */
public final class FactorAssumptions implements Serializable {
    private static final long serialVersionUID = 1;

    private final Product product;
    private final Mortality mortality;
    private final int months;
    private final double discountRate;
    private final double taxRate;
    private final double marginRate;

    private FactorAssumptions(Builder builder) {
        product = requireNonNull(builder.product);
        mortality = requireNonNull(builder.mortality);
        months = builder.months;
        discountRate = requireNonNull(builder.discountRate);
        taxRate = requireNonNull(builder.taxRate);
        marginRate = builder.marginRate;
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return builder()
                .product(product)
                .mortality(mortality)
                .months(months)
                .discountRate(discountRate)
                .taxRate(taxRate)
                .marginRate(marginRate);
    }

    /**
     * A product with a death benefit and no other. Its lapses, partial withdrawals and maturity age count; its charges
     * give way to each node's, and its revenue, surrender charges and expenses play no part.
     */
    public Product product() {
        return product;
    }

    /** The death rates. */
    public Mortality mortality() {
        return mortality;
    }

    /** The length of the projection: whole years, from 12 to 1200 months. */
    public int months() {
        return months;
    }

    /** The effective rate of discount, already after tax, from −0.05 to 0.25. */
    public double discountRate() {
        return discountRate;
    }

    /** The tax rate by which both factors are reduced: at least 0 and below 1. */
    public double taxRate() {
        return taxRate;
    }

    /** The margin on the account that offsets claims: above 0 and at most 0.2. */
    public double marginRate() {
        return marginRate;
    }

    static Checks checkMargin(Checks checks, double marginRate) {
        return checks.that(marginRate > 0 && marginRate <= 0.2, "marginRate", "above 0 and at most 0.2", marginRate);
    }

    static boolean hasLivingBenefit(Product product) {
        return Arrays.stream(Benefit.values())
                .anyMatch(benefit ->
                        benefit != Benefit.DEATH && product.base(benefit).isPresent());
    }

    private void validate() {
        Checks checks = checkMargin(check(), marginRate)
                .between("months", months, 12, 1200)
                .that(months % 12 == 0, "months", "a whole number of years", months)
                .between("discountRate", discountRate, -0.05, 0.25)
                .that(taxRate >= 0 && taxRate < 1, "taxRate", "at least 0 and below 1", taxRate);
        if (product.deathBenefit().isEmpty() || hasLivingBenefit(product)) {
            checks.fault("product", "must have a death benefit and no living benefit");
        }
        checks.orThrow();
    }

    private List<?> values() {
        return List.of(product, mortality, months, discountRate, taxRate, marginRate);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FactorAssumptions that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "FactorAssumptions[product=" + product + ", mortality=" + mortality + ", months=" + months
                + ", discountRate=" + discountRate + ", taxRate=" + taxRate + ", marginRate=" + marginRate + "]";
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private @Nullable Product product;
        private @Nullable Mortality mortality;
        private int months = 360;
        private @Nullable Double discountRate;
        private @Nullable Double taxRate;
        private double marginRate = 0.01;

        private Builder() {}

        /** See {@link FactorAssumptions#product()}. Required. */
        public Builder product(Product product) {
            this.product = product;
            return this;
        }

        /** See {@link FactorAssumptions#mortality()}. Required. */
        public Builder mortality(Mortality mortality) {
            this.mortality = mortality;
            return this;
        }

        /** See {@link FactorAssumptions#months()}. The default is 360. */
        public Builder months(int months) {
            this.months = months;
            return this;
        }

        /** See {@link FactorAssumptions#discountRate()}. Required. */
        public Builder discountRate(double discountRate) {
            this.discountRate = discountRate;
            return this;
        }

        /** See {@link FactorAssumptions#taxRate()}. Required. */
        public Builder taxRate(double taxRate) {
            this.taxRate = taxRate;
            return this;
        }

        /** See {@link FactorAssumptions#marginRate()}. The default is 0.01. */
        public Builder marginRate(double marginRate) {
            this.marginRate = marginRate;
            return this;
        }

        /** Checks the values, and reports every fault in one {@link dev.rbc.faults.InvalidInputException}. */
        public FactorAssumptions build() {
            check().present("product", product)
                    .present("mortality", mortality)
                    .present("discountRate", discountRate)
                    .present("taxRate", taxRate)
                    .orThrow();
            FactorAssumptions built = new FactorAssumptions(this);
            built.validate();
            return built;
        }
    }
}
