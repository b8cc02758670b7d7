package dev.rbc.horbc.coverage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A block of health business and the terms on which it is written, as section VIII of the American Academy of
 * Actuaries' December 1994 report on health organizations RBC asks for them. Amounts are dollars for one year, direct,
 * before reinsurance.
 *
 * <p>Enter business with different terms as separate blocks of the same type. A term that the formula does not apply to
 * a type gives a worksheet line that says so.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public abstract sealed class Coverage extends Value
        permits AccidentalDeath,
                AccidentOnly,
                AggregateStopLoss,
                AssumedReinsurance,
                CreditDisability,
                Dental,
                Medical,
                MedicalStopLoss,
                MonthlyBenefitCoverage,
                OtherHealth,
                OtherStopLoss,
                PerLifeCoverage,
                ServiceContract {
    private static final long serialVersionUID = 1;

    /** How premium rates are regulated. */
    public enum RateApproval {
        /** No prior approval is needed. */
        NONE,
        /**
         * Prior approval, with approved trend adjustments for at least 18 months from the filing's first effective
         * date.
         */
        WITH_TREND,
        /** Any other prior approval, which takes in Medicare risk contracts and Medicaid. */
        WITHOUT_TREND
    }

    /** The insurer's right to change premiums. */
    public enum Renewal {
        /** Premiums can change, as under guaranteed renewable and group contracts. */
        ADJUSTABLE,
        /** Premium levels are guaranteed. */
        NON_CANCELABLE
    }

    /** Who stands behind business that two related companies both report. */
    public enum Provider {
        /** This company, which holds the capital. */
        SELF,
        /** A parent or subsidiary, which holds the capital instead. */
        AFFILIATE
    }

    private final @Nullable String name;
    private final RateApproval rateApproval;
    private final int premiumGuaranteeMonths;
    private final Renewal renewal;
    private final List<Reinsurance> reinsurance;
    private final @Nullable ExperienceCredit experienceCredit;
    private final Provider providedBy;

    Coverage(Builder<?> builder, Inputs inputs) {
        name = builder.name;
        rateApproval = inputs.required("rateApproval", builder.rateApproval, RateApproval.NONE);
        premiumGuaranteeMonths = inputs.months("premiumGuaranteeMonths", builder.premiumGuaranteeMonths, 0);
        renewal = inputs.required("renewal", builder.renewal, Renewal.ADJUSTABLE);
        reinsurance = List.copyOf(builder.reinsurance);
        experienceCredit = builder.experienceCredit;
        providedBy = inputs.required("providedBy", builder.providedBy, Provider.SELF);
        double ceded = reinsurance.stream()
                .mapToDouble(treaty -> treaty instanceof QuotaShare quota ? quota.cededShare() : 0)
                .sum();
        // Shares that add to 100% on paper may pass it by a rounding.
        inputs.checks().that(ceded <= 1 + 1e-12, "reinsurance", "quota shares that add to at most 1", ceded);
    }

    /** A builder that starts from these values. */
    public abstract Builder<?> toBuilder();

    /** Whether rates need a regulator's prior approval (I.E.1). */
    public RateApproval rateApproval() {
        return rateApproval;
    }

    /** The original length of the rate guarantee, not what is left of it (I.E.2.a). */
    public int premiumGuaranteeMonths() {
        return premiumGuaranteeMonths;
    }

    /** Whether premium levels are guaranteed for good (I.E.2.b). */
    public Renewal renewal() {
        return renewal;
    }

    /** The treaties that cede part of this block (I.F). */
    public List<Reinsurance> reinsurance() {
        return reinsurance;
    }

    /** The one reserve, retrospective premium or dividend that this block claims credit for (I.I). */
    public Optional<ExperienceCredit> experienceCredit() {
        return Optional.ofNullable(experienceCredit);
    }

    /** Which company gives the insurance guarantee or the services (III.B). */
    public Provider providedBy() {
        return providedBy;
    }

    /** The factors that apply to this block. */
    public abstract Category category();

    /** The block's name on the worksheet: the category's label unless one was given. */
    public String name() {
        return name == null ? category().label() : name;
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        fields.put("name", name);
        fields.put("rateApproval", rateApproval);
        fields.put("premiumGuaranteeMonths", premiumGuaranteeMonths);
        fields.put("renewal", renewal);
        fields.put("reinsurance", reinsurance);
        fields.put("experienceCredit", experienceCredit);
        fields.put("providedBy", providedBy);
    }

    /**
     * Sets what every {@link Coverage} has.
     *
     * @param <B> the concrete builder
     */
    public abstract static class Builder<B extends Builder<B>> {
        private @Nullable String name;
        private RateApproval rateApproval = RateApproval.NONE;
        private int premiumGuaranteeMonths;
        private Renewal renewal = Renewal.ADJUSTABLE;
        private final List<Reinsurance> reinsurance = new ArrayList<>();
        private @Nullable ExperienceCredit experienceCredit;
        private Provider providedBy = Provider.SELF;

        Builder() {}

        Builder(Coverage from) {
            name = from.name;
            rateApproval = from.rateApproval;
            premiumGuaranteeMonths = from.premiumGuaranteeMonths;
            renewal = from.renewal;
            reinsurance.addAll(from.reinsurance);
            experienceCredit = from.experienceCredit;
            providedBy = from.providedBy;
        }

        /** Sets {@link Coverage#name()}; optional. */
        public B name(String value) {
            name = value;
            return self();
        }

        /** Sets {@link Coverage#rateApproval()}; {@code NONE} by default. */
        public B rateApproval(RateApproval value) {
            rateApproval = value;
            return self();
        }

        /** Sets {@link Coverage#premiumGuaranteeMonths()}; {@code 0} by default. */
        public B premiumGuaranteeMonths(int value) {
            premiumGuaranteeMonths = value;
            return self();
        }

        /** Sets {@link Coverage#renewal()}; {@code ADJUSTABLE} by default. */
        public B renewal(Renewal value) {
            renewal = value;
            return self();
        }

        /** Replaces {@link Coverage#reinsurance()}; empty by default. */
        public B reinsurance(List<? extends Reinsurance> values) {
            reinsurance.clear();
            reinsurance.addAll(values);
            return self();
        }

        /** Sets {@link Coverage#experienceCredit()}; optional. */
        public B experienceCredit(ExperienceCredit value) {
            experienceCredit = value;
            return self();
        }

        /** Sets {@link Coverage#providedBy()}; {@code SELF} by default. */
        public B providedBy(Provider value) {
            providedBy = value;
            return self();
        }

        /** Adds one treaty to {@link Coverage#reinsurance()}. */
        public B addReinsurance(Reinsurance treaty) {
            reinsurance.add(treaty);
            return self();
        }

        /** Checks the values and reports every fault in one {@link dev.rbc.faults.InvalidInputException}. */
        public abstract Coverage build();

        abstract B self();
    }
}
