package dev.rbc.horbc.formula;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A flat amount plus a share of claims or premium, fitted to cells, that takes the place of one category's flat amount
 * and percentage charge. It is used as it stands, with neither RV nor I. The category's floor, multipliers and credits
 * still apply. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class FittedCharge extends Value {
    private static final long serialVersionUID = 1;

    /** Far above the 185% of premium that the report's riskiest cell needed. */
    private static final double LARGEST_FACTOR = 5;

    /** What the formula takes a category's percentage charge on. */
    public enum Base {
        /** Incurred claims. */
        CLAIMS,
        /** Earned premium. */
        PREMIUM;

        /**
         * The base of a category that a cell can model.
         *
         * @throws dev.rbc.faults.InvalidInputException for aggregate stop loss and service contracts
         */
        public static Base of(Category category) {
            Checks.check()
                    .that(
                            isModelled(category),
                            "category",
                            "one that a cell models, which aggregate stop loss and service contracts are not",
                            Categories.key(category))
                    .orThrow();
            return switch (category) {
                case MEDICAL,
                        DENTAL,
                        MEDICARE_SUPPLEMENT,
                        SPECIFIED_DISEASE,
                        HOSPITAL_INDEMNITY,
                        OTHER_INFLATIONARY,
                        OTHER_NON_INFLATIONARY -> CLAIMS;
                default -> PREMIUM;
            };
        }

        private static boolean isModelled(Category category) {
            return category != Category.AGGREGATE_STOP_LOSS && category != Category.SERVICE_CONTRACT;
        }
    }

    private static final class Fields extends ValueFields {
        private double flatAmount;
        private @Nullable Double claimsFactor;
        private @Nullable Double premiumFactor;
        private @Nullable Double smallestBase;
        private @Nullable Double largestBase;
        private @Nullable Double maxRetainedPerLife;
        private @Nullable Double attachmentPoint;
    }

    private final Fields fields;

    private FittedCharge(Fields fields) {
        super(fields);
        this.fields = fields;
        Checks checks = Checks.check().notNegative("flatAmount", flatAmount());
        if (fields.claimsFactor == null && fields.premiumFactor == null) {
            checks.fault("claimsFactor", "is required, or premiumFactor in its place");
        } else if (fields.claimsFactor != null && fields.premiumFactor != null) {
            checks.fault("premiumFactor", "cannot be given as well as claimsFactor");
        } else {
            checks.between(factorName(), factor(), 0, LARGEST_FACTOR);
        }
        smallestBase().ifPresent(amount -> checks.positive("smallestBase", amount));
        largestBase()
                .ifPresent(amount ->
                        checks.above("largestBase", amount, smallestBase().orElse(0)));
        maxRetainedPerLife().ifPresent(amount -> checks.positive("maxRetainedPerLife", amount));
        attachmentPoint().ifPresent(amount -> checks.notNegative("attachmentPoint", amount));
        checks.orThrow();
    }

    /** A builder with no flat amount. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The dollars held once for the category. */
    public double flatAmount() {
        return fields.flatAmount;
    }

    /** What the factor is a share of. */
    public Base base() {
        return fields.claimsFactor != null ? Base.CLAIMS : Base.PREMIUM;
    }

    /** The fraction of the base that is charged. */
    public double factor() {
        return optional(fields.claimsFactor != null ? fields.claimsFactor : fields.premiumFactor)
                .orElseThrow();
    }

    /** The claims or premium of the smallest cell in the fit, in dollars, if known. */
    public OptionalDouble smallestBase() {
        return optional(fields.smallestBase);
    }

    /** The claims or premium of the largest cell in the fit, in dollars, if known. */
    public OptionalDouble largestBase() {
        return optional(fields.largestBase);
    }

    /** The most that the cells paid for one life, in dollars, if they had a limit. */
    public OptionalDouble maxRetainedPerLife() {
        return optional(fields.maxRetainedPerLife);
    }

    /** The cells' attachment point in dollars, if known. It bears on medical stop loss alone. */
    public OptionalDouble attachmentPoint() {
        return optional(fields.attachmentPoint);
    }

    /** Reasons to doubt the charge, such as a flat amount that looks to be in millions. */
    public List<String> warnings() {
        Warnings warnings = Warnings.collect().usualRate(factorName(), factor(), 0.005, 0.75);
        if (flatAmount() > 0) {
            warnings.usual("flatAmount", flatAmount(), 100, 1e8);
        }
        smallestBase().ifPresent(amount -> warnings.usual("smallestBase", amount, 1e3, 1e12));
        largestBase().ifPresent(amount -> warnings.usual("largestBase", amount, 1e3, 1e12));
        maxRetainedPerLife().ifPresent(amount -> warnings.usual("maxRetainedPerLife", amount, 100, 1e9));
        attachmentPoint().ifPresent(amount -> warnings.usual("attachmentPoint", amount, 1e3, 1e7));
        return warnings.list();
    }

    void checkSuits(Checks checks, Category category) {
        String subject = "fittedCharges." + Categories.key(category);
        if (!Base.isModelled(category)) {
            checks.fault(subject, "cannot be given: a cell does not model that business");
        } else if (Base.of(category) != base()) {
            checks.fault(
                    subject,
                    base() == Base.CLAIMS
                            ? "needs a premium factor, since the formula charges that category on premium; it is the claims factor times the cell's target loss ratio"
                            : "needs a claims factor, since the formula charges that category on claims");
        }
    }

    private String factorName() {
        return base() == Base.CLAIMS ? "claimsFactor" : "premiumFactor";
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The dollars held once for the category: 0, the default, or more. */
        public Builder flatAmount(double amount) {
            fields.flatAmount = amount;
            return this;
        }

        /** The fraction of incurred claims, from 0 to 5, for a category that is charged on claims. */
        public Builder claimsFactor(double share) {
            fields.claimsFactor = share;
            return this;
        }

        /** The fraction of earned premium, from 0 to 5, for a category that is charged on premium. */
        public Builder premiumFactor(double share) {
            fields.premiumFactor = share;
            return this;
        }

        /** The smallest cell's claims or premium in dollars, above 0. A worksheet warns below half of it. Optional. */
        public Builder smallestBase(double amount) {
            fields.smallestBase = amount;
            return this;
        }

        /** The largest cell's, above the smallest. A worksheet warns above twice it. Optional. */
        public Builder largestBase(double amount) {
            fields.largestBase = amount;
            return this;
        }

        /** The most that the cells paid for one life in dollars, above 0. A worksheet warns of more. Optional. */
        public Builder maxRetainedPerLife(double amount) {
            fields.maxRetainedPerLife = amount;
            return this;
        }

        /** The cells' attachment point in dollars, 0 or more. A worksheet warns of stop loss well above it. Optional. */
        public Builder attachmentPoint(double amount) {
            fields.attachmentPoint = amount;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public FittedCharge build() {
            return new FittedCharge(ValueFields.copy(fields));
        }
    }
}
