package dev.rbc.c3.policy;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSortedMap;
import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A guaranteed minimum withdrawal benefit (GMWB). From the start age, for a term or for life, the policyholder
 * may take {@code rate × base / 12} at the end of each month: from the account while it lasts, and then from
 * the insurer. These withdrawals replace the product's partial withdrawals, end the base's roll-up and do not
 * reduce it. A policy that has started goes on whatever its age, and an empty account does not lapse.
 * Immutable and thread-safe.
 */
public final class WithdrawalBenefit extends Value {
    /**
     * The start age of a policy that never withdraws.
     *
     * @since 0.2
     */
    public static final int NEVER = Product.OLDEST_AGE;

    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        BenefitBase base = BenefitBase.returnOfPremium();
        SortedMap<Integer, Double> ratesFromAge = ImmutableSortedMap.of();
        int startAge;
        SortedMap<Integer, Double> startAges = ImmutableSortedMap.of();
        double utilisation = 1;
        boolean outlivesMaturity;

        @Nullable
        Double rate;

        @Nullable
        Integer termYears;
    }

    private final Fields fields;

    private WithdrawalBenefit(Fields fields) {
        super(fields);
        this.fields = fields;
        check().present("rate", ratesFromAge().isEmpty() ? fields.rate : ratesFromAge())
                .orThrow();
        Checks checks = check().between("startAge", startAge(), 0, NEVER).fraction("utilisation", utilisation());
        if (ratesFromAge().isEmpty()) {
            checks.that(rate() > 0 && rate() <= 1, "rate", "above 0 and at most 1", rate());
        }
        ratesFromAge()
                .forEach((age, rate) -> checks.that(
                                age >= 0 && age < NEVER, "ratesFromAge", "for ages from 0 to 149", age)
                        .that(rate > 0 && rate <= 1, "ratesFromAge", "above 0 and at most 1 at age " + age, rate));
        startAges()
                .forEach((age, share) -> checks.that(
                                age >= 0 && age <= NEVER, "startAges", "for ages from 0 to 150", age)
                        .fraction("startAges", share));
        double total = startAges().values().stream().mapToDouble(share -> share).sum();
        if (!startAges().isEmpty() && !(Math.abs(total - 1) <= 1e-6)) {
            checks.fault("startAges", "must have shares that sum to 100%, but they sum to " + Warnings.percent(total));
        }
        termYears()
                .ifPresent(years -> checks.between("termYears", years, 1, 100)
                        .that(
                                !outlivesMaturity(),
                                "outlivesMaturity",
                                "left out unless withdrawals are for life",
                                true));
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

    /** How the guaranteed amount moves. */
    public BenefitBase base() {
        return fields.base;
    }

    /** The share of the base that may be withdrawn each year; that of the youngest age, if it depends on age. */
    public double rate() {
        return rateFrom(0);
    }

    /**
     * The rate from each age at the first withdrawal: empty if there is one rate for all.
     *
     * @since 0.2
     */
    public SortedMap<Integer, Double> ratesFromAge() {
        return fields.ratesFromAge;
    }

    /**
     * The rate that a first withdrawal at an age locks. Before the youngest age given, it is that age's.
     *
     * @since 0.2
     */
    public double rateFrom(int age) {
        if (fields.rate != null) {
            return fields.rate;
        }
        SortedMap<Integer, Double> reached = ratesFromAge().headMap(age + 1);
        return requireNonNull(ratesFromAge().get(reached.isEmpty() ? earliestAge() : reached.lastKey()));
    }

    /**
     * The youngest age that has a rate. Withdrawals wait until the younger life reaches it.
     *
     * @since 0.2
     */
    public int earliestAge() {
        return ratesFromAge().isEmpty() ? 0 : ratesFromAge().firstKey();
    }

    /** The age at which withdrawals start, unless there are {@link #startAges()}. */
    public int startAge() {
        return fields.startAge;
    }

    /**
     * The share of policies that start at each age: empty if all start at {@link #startAge()}.
     *
     * @since 0.2
     */
    public SortedMap<Integer, Double> startAges() {
        return fields.startAges;
    }

    /**
     * The share of the guaranteed amount that is drawn while there is an account.
     *
     * @since 0.2
     */
    public double utilisation() {
        return fields.utilisation;
    }

    /** Whole years of withdrawals; empty if they are for life. */
    public OptionalInt termYears() {
        return fields.termYears == null ? OptionalInt.empty() : OptionalInt.of(fields.termYears);
    }

    /**
     * Whether a policy whose account is empty at maturity is paid until death.
     *
     * @since 0.2
     */
    public boolean outlivesMaturity() {
        return fields.outlivesMaturity;
    }

    /**
     * A sentence for each value that is legal but unusual enough to be a slip.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        Warnings warnings =
                Warnings.collect().addAll(base().warnings()).usualRate("utilisation", utilisation(), 0.3, 1);
        if (ratesFromAge().isEmpty()) {
            warnings.usualRate("withdrawalRate", rate(), 0.02, termYears().isPresent() ? 0.25 : 0.12);
        }
        ratesFromAge().forEach((age, rate) -> warnings.usualRate("withdrawalRatesFromAge", rate, 0.02, 0.12));
        doubtStartAge(warnings, "startAge", startAge());
        startAges().keySet().forEach(age -> doubtStartAge(warnings, "startAges", age));
        termYears().ifPresent(years -> warnings.usual("termYears", years, 4, 50));
        return warnings.list();
    }

    static void doubtStartAge(Warnings warnings, String argument, int age) {
        if (age != 0 && age != NEVER) {
            warnings.usual(argument, age, 35, 100);
        }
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

        /**
         * The share of the base that may be withdrawn each year: above 0, and at most 1. This or {@link #ratesFromAge}
         * is required, and each replaces the other.
         */
        public Builder rate(double rate) {
            fields.rate = rate;
            fields.ratesFromAge = ImmutableSortedMap.of();
            return this;
        }

        /**
         * Rates, each above 0 and at most 1, that hold from an age to the next one given. The first withdrawal locks
         * the rate of that age, which is the younger life's in a joint contract.
         *
         * @since 0.2
         */
        public Builder ratesFromAge(Map<Integer, Double> rates) {
            fields.rate = null;
            fields.ratesFromAge = ImmutableSortedMap.copyOf(rates);
            return this;
        }

        /** The age at which withdrawals start, from 0 (the default: at once) to {@link #NEVER}. */
        public Builder startAge(int age) {
            fields.startAge = age;
            fields.startAges = ImmutableSortedMap.of();
            return this;
        }

        /**
         * In place of one start age, the share of policies that start at each age or {@link #NEVER}. The shares sum to
         * 1. A policy not yet drawing is split among the ages that it has not passed, and starts at once if none of
         * them has a share.
         *
         * @since 0.2
         */
        public Builder startAges(Map<Integer, Double> shares) {
            fields.startAge = 0;
            fields.startAges = ImmutableSortedMap.copyOf(shares);
            return this;
        }

        /**
         * The share of the guaranteed amount, from 0 to 1 (the default), that is drawn while there is an account. All
         * of it is drawn afterwards.
         *
         * @since 0.2
         */
        public Builder utilisation(double share) {
            fields.utilisation = share;
            return this;
        }

        /** Whole years of withdrawals, from 1 to 100. By default they are for life. */
        public Builder termYears(int years) {
            fields.termYears = years;
            return this;
        }

        /**
         * Pays a lifetime benefit until death if the account is empty at maturity. By default payments stop there.
         *
         * @since 0.2
         */
        public Builder outlivesMaturity(boolean outlives) {
            fields.outlivesMaturity = outlives;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public WithdrawalBenefit build() {
            return new WithdrawalBenefit(ValueFields.copy(fields));
        }
    }
}
