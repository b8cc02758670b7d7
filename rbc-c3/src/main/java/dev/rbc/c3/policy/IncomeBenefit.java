package dev.rbc.c3.policy;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Warnings;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A guaranteed minimum income benefit (GMIB). On each election date at which {@code base × annuityRate ×
 * annuityValue} exceeds the account, a share of the policies annuitise: each costs that excess and leaves the
 * book. The election dates are the policy anniversaries from the end of the waiting period, within the
 * election ages. Immutable and thread-safe.
 */
public final class IncomeBenefit extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        BenefitBase base = BenefitBase.returnOfPremium();
        int waitingYears;
        int firstElectionAge;
        int lastElectionAge = Product.OLDEST_AGE;

        @Nullable
        AgeSchedule annuityRate;

        @Nullable
        AgeSchedule annuityValue;

        @Nullable
        MarketAnnuity marketAnnuity;

        @Nullable
        Double electionRate;
    }

    private final Fields fields;

    private IncomeBenefit(Fields fields) {
        super(fields);
        this.fields = fields;
        check().present("annuityRate", fields.annuityRate)
                .present("annuityValue", fields.marketAnnuity == null ? fields.annuityValue : fields.marketAnnuity)
                .present("electionRate", fields.electionRate)
                .orThrow();
        check().between("annuityRate", annuityRate().greatest(), 0, 0.5)
                .between(
                        "annuityValue",
                        fields.annuityValue == null ? 0 : annuityValue().greatest(),
                        0,
                        100)
                .fraction("electionRate", electionRate())
                .between("waitingYears", waitingYears(), 0, 100)
                .between("firstElectionAge", firstElectionAge(), 0, Product.OLDEST_AGE)
                .between("lastElectionAge", lastElectionAge(), firstElectionAge(), Product.OLDEST_AGE)
                .orThrow();
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** How the guaranteed amount moves. */
    public BenefitBase base() {
        return fields.base;
    }

    /** The guaranteed yearly income for each unit of base, by age at election. */
    public AgeSchedule annuityRate() {
        return requireNonNull(fields.annuityRate);
    }

    /**
     * What an income of 1 a year costs the insurer, by age at election.
     *
     * @throws IllegalStateException if there is a {@link #marketAnnuity()}, whose value depends on the scenario
     */
    public AgeSchedule annuityValue() {
        if (fields.annuityValue == null) {
            throw new IllegalStateException("The annuity's value depends on the scenario: " + fields.marketAnnuity);
        }
        return fields.annuityValue;
    }

    /**
     * How the annuity is valued in each scenario: empty if its value is given by age.
     *
     * @since 0.2
     */
    public Optional<MarketAnnuity> marketAnnuity() {
        return Optional.ofNullable(fields.marketAnnuity);
    }

    /** The share of policies that annuitise on an election date when it pays to. */
    public double electionRate() {
        return requireNonNull(fields.electionRate);
    }

    /** Whole years from issue to the first election date. */
    public int waitingYears() {
        return fields.waitingYears;
    }

    /** The youngest age at which a policy may elect. */
    public int firstElectionAge() {
        return fields.firstElectionAge;
    }

    /** The oldest age at which a policy may elect; the benefit ends after it. */
    public int lastElectionAge() {
        return fields.lastElectionAge;
    }

    /**
     * A sentence for each value that is legal but unusual enough to be a slip.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        Warnings warnings = Warnings.collect()
                .addAll(base().warnings())
                .usualRate("electionRate", electionRate(), 0.005, 1)
                .usual("waitingYears", waitingYears(), 0, 25)
                .usual("firstElectionAge", firstElectionAge(), 0, 90)
                .usual("lastElectionAge", lastElectionAge(), 60, Product.OLDEST_AGE);
        annuityRate().values().values().forEach(rate -> warnings.usualRate("annuityRate", rate, 0.02, 0.25));
        marketAnnuity()
                .ifPresentOrElse(
                        market -> warnings.addAll(market.warnings()),
                        () -> annuityValue()
                                .values()
                                .values()
                                .forEach(value -> warnings.usual("annuityValue", value, 2, 40)));
        return warnings.list();
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** How the guaranteed amount moves. The default is return of premium. */
        public Builder base(BenefitBase base) {
            fields.base = requireNonNull(base, "base");
            return this;
        }

        /** The guaranteed yearly income for each unit of base, up to 0.5. Required. */
        public Builder annuityRate(AgeSchedule rate) {
            fields.annuityRate = rate;
            return this;
        }

        /** What an income of 1 a year costs the insurer, up to 100: 15, say. This or a market annuity is required. */
        public Builder annuityValue(AgeSchedule value) {
            fields.annuityValue = value;
            fields.marketAnnuity = null;
            return this;
        }

        /**
         * Values the annuity in each scenario, in place of a value by age. The scenarios must have Treasury yields.
         *
         * @since 0.2
         */
        public Builder marketAnnuity(MarketAnnuity annuity) {
            fields.annuityValue = null;
            fields.marketAnnuity = annuity;
            return this;
        }

        /** The share of policies, from 0 to 1, that annuitise on an election date when it pays to. Required. */
        public Builder electionRate(double share) {
            fields.electionRate = share;
            return this;
        }

        /** Whole years from issue to the first election date, from 0 (the default) to 100. */
        public Builder waitingYears(int years) {
            fields.waitingYears = years;
            return this;
        }

        /** The youngest age at which a policy may elect, from 0 (the default) to 150. */
        public Builder firstElectionAge(int age) {
            fields.firstElectionAge = age;
            return this;
        }

        /** The oldest age at which a policy may elect, from the youngest to 150 (the default). */
        public Builder lastElectionAge(int age) {
            fields.lastElectionAge = age;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public IncomeBenefit build() {
            return new IncomeBenefit(ValueFields.copy(fields));
        }
    }
}
