package dev.rbc.horbc.coverage;

import dev.rbc.values.ValueFields;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A block of health business and the terms on which it is written, as section VIII of the American Academy of
 * Actuaries' December 1994 report on health organizations RBC asks for them. Amounts are dollars for one year, direct,
 * before reinsurance.
 *
 * <p>Enter business with different terms as separate blocks of the same type. A term that the formula does not apply to
 * a type gives a worksheet line that says so.
 *
 * <p>Immutable and thread-safe.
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

    static class Fields extends ValueFields {
        private @Nullable String name;
        private RateApproval rateApproval = RateApproval.NONE;
        private int premiumGuaranteeMonths;
        private Renewal renewal = Renewal.ADJUSTABLE;
        private List<Reinsurance> reinsurance = List.of();
        private @Nullable ExperienceCredit experienceCredit;
        private Provider providedBy = Provider.SELF;
    }

    private final Fields fields;

    Coverage(Fields fields) {
        super(fields);
        this.fields = fields;
    }

    /** A builder that starts from these values. */
    public abstract Builder<?> toBuilder();

    /** The factors that apply to this block. */
    public abstract Category category();

    /** Whether rates need a regulator's prior approval (I.E.1). */
    public RateApproval rateApproval() {
        return fields.rateApproval;
    }

    /** The original length of the rate guarantee, not what is left of it (I.E.2.a). */
    public int premiumGuaranteeMonths() {
        return fields.premiumGuaranteeMonths;
    }

    /** Whether premium levels are guaranteed for good (I.E.2.b). */
    public Renewal renewal() {
        return fields.renewal;
    }

    /** The treaties that cede part of this block (I.F). */
    public List<Reinsurance> reinsurance() {
        return fields.reinsurance;
    }

    /** The one reserve, retrospective premium or dividend that this block claims credit for (I.I). */
    public Optional<ExperienceCredit> experienceCredit() {
        return Optional.ofNullable(fields.experienceCredit);
    }

    /** Which company gives the insurance guarantee or the services (III.B). */
    public Provider providedBy() {
        return fields.providedBy;
    }

    /** The block's name on the worksheet: the category's label unless one was given. */
    public String name() {
        return fields.name == null ? category().label() : fields.name;
    }

    @Override
    void review(Inputs inputs) {
        inputs.required("rateApproval", fields.rateApproval)
                .required("premiumGuaranteeMonths", fields.premiumGuaranteeMonths, Measure.GUARANTEE_MONTHS)
                .required("renewal", fields.renewal)
                .required("providedBy", fields.providedBy);
        double ceded = reinsurance().stream()
                .mapToDouble(treaty -> treaty instanceof QuotaShare quota ? quota.cededShare() : 0)
                .sum();
        // Shares that add to 100% on paper may pass it by a rounding.
        inputs.checks().that(ceded <= 1 + 1e-12, "reinsurance", "quota shares that add to at most 1", ceded);
        reinsurance().forEach(treaty -> inputs.part("`reinsurance`", treaty));
        experienceCredit().ifPresent(credit -> inputs.part("`experienceCredit`", credit));
    }

    /**
     * Sets what every {@link Coverage} has. Not thread-safe.
     *
     * @param <B> the concrete builder
     */
    public abstract static class Builder<B extends Builder<B>> {
        private final Fields fields;

        Builder(Fields fields) {
            this.fields = fields;
        }

        /** The block's name on the worksheet. Optional. */
        public B name(String value) {
            fields.name = value;
            return self();
        }

        /** Whether rates need a regulator's prior approval (I.E.1). The default is {@code NONE}. */
        public B rateApproval(RateApproval value) {
            fields.rateApproval = value;
            return self();
        }

        /**
         * The original length of the rate guarantee, not what is left of it (I.E.2.a): 0 to 1,500 months. The
         * default is {@code 0}.
         */
        public B premiumGuaranteeMonths(int value) {
            fields.premiumGuaranteeMonths = value;
            return self();
        }

        /** Whether premium levels are guaranteed for good (I.E.2.b). The default is {@code ADJUSTABLE}. */
        public B renewal(Renewal value) {
            fields.renewal = value;
            return self();
        }

        /** The treaties that cede part of this block (I.F). Replaces any given so far; none by default. */
        public B reinsurance(List<? extends Reinsurance> values) {
            fields.reinsurance = List.copyOf(values);
            return self();
        }

        /** The one reserve, retrospective premium or dividend that this block claims credit for (I.I). Optional. */
        public B experienceCredit(ExperienceCredit value) {
            fields.experienceCredit = value;
            return self();
        }

        /** Which company gives the insurance guarantee or the services (III.B). The default is {@code SELF}. */
        public B providedBy(Provider value) {
            fields.providedBy = value;
            return self();
        }

        /** Adds a treaty to those given so far. */
        public B addReinsurance(Reinsurance treaty) {
            return reinsurance(Stream.concat(fields.reinsurance.stream(), Stream.of(treaty))
                    .toList());
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public abstract Coverage build();

        @SuppressWarnings("unchecked") // Each concrete builder names itself as B.
        final B self() {
            return (B) this;
        }
    }
}
