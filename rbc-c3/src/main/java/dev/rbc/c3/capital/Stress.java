package dev.rbc.c3.capital;

import static dev.rbc.checks.Checks.check;

import dev.rbc.c3.policy.Product;
import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Changes to the company's assumptions, to be tried on the same scenarios. One change is a sensitivity, and several
 * together a combined stress. VM-21's prescribed assumptions are never changed. Immutable and thread-safe.
 *
 * <pre>{@code
 * C3Result stressed = Stress.builder().lapseMultiplier(0.5).build().applyTo(result);
 * Estimate change = stressed.changeFrom(result).capital();
 * }</pre>
 *
 * @since 0.2
 */
public final class Stress extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        double lapseMultiplier = 1;
        double mortalityMultiplier = 1;

        @Nullable
        Double utilisation;

        double electionMultiplier = 1;
        double equityDrop;
        Map<String, Double> equityShares = Map.of();
        double earnedRateShift;
    }

    private final Fields fields;

    private Stress(Fields fields) {
        super(fields);
        this.fields = fields;
        Checks checks = check().between("lapseMultiplier", lapseMultiplier(), 0, 10)
                .between("mortalityMultiplier", mortalityMultiplier(), 0, 10)
                .between("electionMultiplier", electionMultiplier(), 0, 10)
                .that(equityDrop() >= -1 && equityDrop() < 1, "equityDrop", "at least -1 and below 1", equityDrop())
                .between("earnedRateShift", earnedRateShift(), -0.1, 0.1);
        utilisation().ifPresent(share -> checks.fraction("utilisation", share));
        equityShares().forEach((fund, share) -> checks.fraction("equityShares." + fund, share));
        checks.orThrow();
    }

    /** A builder that changes nothing. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The multiple of each product's yearly lapse rates. */
    public double lapseMultiplier() {
        return fields.lapseMultiplier;
    }

    /** The multiple of the death rates. */
    public double mortalityMultiplier() {
        return fields.mortalityMultiplier;
    }

    /** The share of its guaranteed amount that every GMWB draws; if empty, each product's own. */
    public OptionalDouble utilisation() {
        return fields.utilisation == null ? OptionalDouble.empty() : OptionalDouble.of(fields.utilisation);
    }

    /** The multiple of each GMIB's election rate. */
    public double electionMultiplier() {
        return fields.electionMultiplier;
    }

    /** The share of its value that equity loses just after the valuation date. */
    public double equityDrop() {
        return fields.equityDrop;
    }

    /** The share of each fund that is equity, by name. */
    public Map<String, Double> equityShares() {
        return fields.equityShares;
    }

    /** What is added to the yearly earned rate. */
    public double earnedRateShift() {
        return fields.earnedRateShift;
    }

    /**
     * Values a result's book again with these changes.
     *
     * @throws dev.rbc.faults.InvalidInputException as {@link #simulate} does
     * @throws IllegalStateException for a result from {@link C3Model#finish}, or if its book has been closed
     */
    public C3Result applyTo(C3Result base) {
        return simulate(base.model(), base.book());
    }

    /**
     * Values a book on a model with these changes.
     *
     * @throws dev.rbc.faults.InvalidInputException if a changed value is out of its range, or there is an equity drop and
     *     a fund has no equity share
     */
    public C3Result simulate(C3Model model, BookRunner book) {
        return Stressing.simulate(this, model, book);
    }

    /**
     * Checks, before any long run, that an equity drop can be applied to funds of these names.
     *
     * @throws dev.rbc.faults.InvalidInputException if there is a drop, and the equity shares are not of just these funds
     */
    public void requireEquityShares(List<String> funds) {
        if (equityDrop() == 0) {
            return;
        }
        Checks checks = check();
        funds.stream()
                .filter(fund -> !equityShares().containsKey(fund))
                .forEach(fund -> checks.fault(
                        "equityShares", "must say how much of the fund " + fund + " is equity, for an equity drop"));
        equityShares()
                .keySet()
                .forEach(fund -> checks.that(funds.contains(fund), "equityShares", "of funds in " + funds, fund));
        checks.orThrow();
    }

    /** A sentence for each change that is unusual enough to be a slip, or that finds nothing to change in these products. */
    public List<String> warnings(List<Product> products) {
        return Warnings.collect()
                .usualRate("lapseMultiplier", lapseMultiplier() == 0 ? 1 : lapseMultiplier(), 0.25, 3)
                .usualRate("mortalityMultiplier", mortalityMultiplier(), 0.5, 2)
                .usualRate("electionMultiplier", electionMultiplier() == 0 ? 1 : electionMultiplier(), 0.25, 5)
                .usualRate("utilisation", utilisation().orElse(1), 0.25, 1)
                .usualRate("equityDrop", equityDrop(), -0.6, 0.6)
                .usualRate("earnedRateShift", earnedRateShift(), -0.05, 0.05)
                .addAll(Stressing.idle(this, products))
                .list();
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** Multiplies each product's yearly lapse rates, none going above 1: from 0 to 10. The default is 1. */
        public Builder lapseMultiplier(double multiplier) {
            fields.lapseMultiplier = multiplier;
            return this;
        }

        /** Multiplies the death rates, on top of their own multiplier: from 0 to 10. The default is 1. */
        public Builder mortalityMultiplier(double multiplier) {
            fields.mortalityMultiplier = multiplier;
            return this;
        }

        /** Replaces the share of its guaranteed amount that each GMWB draws: from 0 to 1. */
        public Builder utilisation(double share) {
            fields.utilisation = share;
            return this;
        }

        /** Multiplies each GMIB's election rate, none going above 1: from 0 to 10. The default is 1. */
        public Builder electionMultiplier(double multiplier) {
            fields.electionMultiplier = multiplier;
            return this;
        }

        /**
         * The share of its value that equity loses in the first month, on top of each scenario's return: below 1, and down
         * to −1 for a rise. The starting liabilities stay as they were, and a hedge in place pays. The default is 0.
         */
        public Builder equityDrop(double share) {
            fields.equityDrop = share;
            return this;
        }

        /**
         * The share of each fund that is equity, from 0 to 1. An equity drop needs one for every fund; {@link
         * dev.rbc.c3.equity.Funds#equityShares()} has those that the funds' models imply.
         */
        public Builder equityShares(Map<String, Double> shares) {
            fields.equityShares = Collections.unmodifiableMap(new TreeMap<>(shares));
            return this;
        }

        /**
         * Adds to the yearly earned rate or its spread, from −0.1 to 0.1. A rate that follows a fund is compounded with
         * it. Funds' returns and Treasury yields stay as they were. The default is 0.
         */
        public Builder earnedRateShift(double shift) {
            fields.earnedRateShift = shift;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is out of its range
         */
        public Stress build() {
            return new Stress(ValueFields.copy(fields));
        }
    }
}
