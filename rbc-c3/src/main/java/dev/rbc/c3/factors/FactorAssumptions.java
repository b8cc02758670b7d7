package dev.rbc.c3.factors;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Product;
import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a grid of death benefit factors assumes beyond its fund. Rates are yearly fractions. Immutable and thread-safe.
 */
public final class FactorAssumptions extends Value {
    /**
     * The horizon of the Academy's factors, in months.
     *
     * @since 0.2
     */
    public static final int DEFAULT_MONTHS = 360;

    /**
     * The yearly margin behind the Academy's factors.
     *
     * @since 0.2
     */
    public static final double DEFAULT_MARGIN_RATE = 0.01;

    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        @Nullable
        Product product;

        @Nullable
        Mortality mortality;

        int months = DEFAULT_MONTHS;

        @Nullable
        Double discountRate;

        @Nullable
        Double taxRate;

        double marginRate = DEFAULT_MARGIN_RATE;
    }

    private final Fields fields;

    private FactorAssumptions(Fields fields) {
        super(fields);
        this.fields = fields;
        check().present("product", fields.product)
                .present("mortality", fields.mortality)
                .present("discountRate", fields.discountRate)
                .present("taxRate", fields.taxRate)
                .orThrow();
        Checks checks = checkMargin(check(), marginRate())
                .between("months", months(), 12, 1200)
                .that(months() % 12 == 0, "months", "a whole number of years", months())
                .between("discountRate", discountRate(), -0.05, 0.25)
                .that(taxRate() >= 0 && taxRate() < 1, "taxRate", "at least 0 and below 1", taxRate());
        if (product().deathBenefit().isEmpty() || hasLivingBenefit(product())) {
            checks.fault("product", "must have a death benefit and no living benefit");
        }
        if (hasFeeOrReinsurance(product())) {
            checks.fault("product", "must have no fee on its base and no ceded share, which factors cannot carry");
        }
        checks.orThrow();
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The product. Its lapses, partial withdrawals and maturity age count; its charges give way to each node's, and its
     * revenue, surrender charges and expenses play no part. */
    public Product product() {
        return requireNonNull(fields.product);
    }

    /** The death rates. */
    public Mortality mortality() {
        return requireNonNull(fields.mortality);
    }

    /** The length of the projection in months. */
    public int months() {
        return fields.months;
    }

    /** The effective yearly rate of discount, after tax. */
    public double discountRate() {
        return requireNonNull(fields.discountRate);
    }

    /** The tax rate by which both factors are reduced. */
    public double taxRate() {
        return requireNonNull(fields.taxRate);
    }

    /** The yearly margin on the account that offsets claims. */
    public double marginRate() {
        return fields.marginRate;
    }

    /**
     * The months in which the youngest node of a grid reaches the product's maturity age, and at least 12.
     *
     * @since 0.2
     */
    public int runOffMonths(GridAxes axes) {
        return 12 * Math.max(product().maturityAge() - axes.ages().get(0), 1);
    }

    /**
     * A sentence for each value that is legal but unlikely to be meant.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        return Warnings.collect()
                .addAll(mortality().warnings())
                .within("Product", product().warnings())
                .usualRate("discountRate", discountRate(), 0, 0.1)
                .usualRate("taxRate", taxRate(), 0, 0.5)
                .usualRate("marginRate", marginRate(), 0.001, 0.03)
                .list();
    }

    static Checks checkMargin(Checks checks, double marginRate) {
        return checks.that(marginRate > 0 && marginRate <= 0.2, "marginRate", "above 0 and at most 0.2", marginRate);
    }

    static boolean hasFeeOrReinsurance(Product product) {
        return product.cededShare() > 0
                || product.base(Benefit.DEATH).filter(base -> base.fee() > 0).isPresent();
    }

    static boolean hasLivingBenefit(Product product) {
        return Arrays.stream(Benefit.values())
                .anyMatch(benefit ->
                        benefit != Benefit.DEATH && product.base(benefit).isPresent());
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** A product with a death benefit and no other. Required. */
        public Builder product(Product product) {
            fields.product = product;
            return this;
        }

        /** Death rates for every age that the nodes reach. Required. */
        public Builder mortality(Mortality mortality) {
            fields.mortality = mortality;
            return this;
        }

        /** The length of the projection: whole years, from 12 to 1200 months. The default is the Academy's 360. */
        public Builder months(int months) {
            fields.months = months;
            return this;
        }

        /** The effective yearly rate of discount, already after tax, from −0.05 to 0.25. Required. */
        public Builder discountRate(double discountRate) {
            fields.discountRate = discountRate;
            return this;
        }

        /** The tax rate by which both factors are reduced: at least 0 and below 1. Required. */
        public Builder taxRate(double taxRate) {
            fields.taxRate = taxRate;
            return this;
        }

        /** The yearly margin on the account that offsets claims: above 0 and at most 0.2. The default is 0.01. */
        public Builder marginRate(double marginRate) {
            fields.marginRate = marginRate;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public FactorAssumptions build() {
            return new FactorAssumptions(ValueFields.copy(fields));
        }
    }
}
