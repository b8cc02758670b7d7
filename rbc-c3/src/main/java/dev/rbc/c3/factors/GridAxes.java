package dev.rbc.c3.factors;

import static dev.rbc.checks.Checks.check;

import dev.rbc.c3.mortality.Sex;
import dev.rbc.checks.Checks;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values at which a grid has nodes: one for each combination. Each list rises. Immutable and thread-safe. */
public final class GridAxes implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int MOST_NODES = 100_000;

    private final List<Sex> sexes;
    private final List<Integer> ages;
    private final List<Double> durations;
    private final List<Double> accountToGuarantee;
    private final List<Double> charges;

    private GridAxes(Builder builder) {
        sexes = builder.sexes;
        ages = builder.ages;
        durations = builder.durations;
        accountToGuarantee = builder.accountToGuarantee;
        charges = builder.charges;
    }

    /** A builder for males, with no values yet. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return builder()
                .sexes(sexes)
                .ages(ages)
                .durations(durations)
                .accountToGuarantee(accountToGuarantee)
                .charges(charges);
    }

    /** The sexes, which are never interpolated. */
    public List<Sex> sexes() {
        return sexes;
    }

    /** Attained ages. */
    public List<Integer> ages() {
        return ages;
    }

    /** Years since issue, each a whole number of months and at most 100. */
    public List<Double> durations() {
        return durations;
    }

    /** Ratios of the account to the guarantee, from 0.001 to 1,000. */
    public List<Double> accountToGuarantee() {
        return accountToGuarantee;
    }

    /** Yearly charges on the account, from 0 to 0.2. */
    public List<Double> charges() {
        return charges;
    }

    /** Every node's place: by sex, then age, duration, ratio and charges. */
    public List<GridPoint> points() {
        List<GridPoint> points = new ArrayList<>();
        for (Sex sex : sexes) {
            for (int age : ages) {
                for (double duration : durations) {
                    for (double ratio : accountToGuarantee) {
                        charges.forEach(charge -> points.add(GridPoint.builder()
                                .sex(sex)
                                .age(age)
                                .duration(duration)
                                .accountToGuarantee(ratio)
                                .charges(charge)
                                .build()));
                    }
                }
            }
        }
        return List.copyOf(points);
    }

    private void validate() {
        Checks checks = check();
        checks.that(
                !sexes.isEmpty() && Set.copyOf(sexes).size() == sexes.size(), "sexes", "one or both, once each", sexes);
        checkAxis(checks, "ages", ages, 0, 149);
        checkAxis(checks, "durations", durations, 0, 100);
        checkAxis(checks, "accountToGuarantee", accountToGuarantee, 0.001, 1000);
        checkAxis(checks, "charges", charges, 0, 0.2);
        checks.orThrow();
        for (int i = 0; i < durations.size(); i++) {
            double months = 12 * durations.get(i);
            checks.that(
                    Math.abs(months - Math.rint(months)) < 1e-9,
                    "durations[" + i + "]",
                    "years that make a whole number of months",
                    durations.get(i));
        }
        double nodes =
                (double) sexes.size() * ages.size() * durations.size() * accountToGuarantee.size() * charges.size();
        checks.that(nodes <= MOST_NODES, "grid", "of at most " + MOST_NODES + " nodes", nodes)
                .orThrow();
    }

    private static void checkAxis(
            Checks checks, String name, List<? extends Number> values, double least, double most) {
        checks.that(!values.isEmpty(), name, "at least one value", "empty");
        for (int i = 0; i < values.size(); i++) {
            double value = values.get(i).doubleValue();
            checks.between(name + "[" + i + "]", value, least, most);
            if (i > 0) {
                checks.above(name + "[" + i + "]", value, values.get(i - 1).doubleValue());
            }
        }
    }

    private List<?> values() {
        return List.of(sexes, ages, durations, accountToGuarantee, charges);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GridAxes that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "GridAxes" + values();
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private List<Sex> sexes = List.of(Sex.MALE);
        private List<Integer> ages = List.of();
        private List<Double> durations = List.of();
        private List<Double> accountToGuarantee = List.of();
        private List<Double> charges = List.of();

        private Builder() {}

        /** See {@link GridAxes#sexes()}. The default is male alone. */
        public Builder sexes(List<Sex> sexes) {
            this.sexes = List.copyOf(sexes);
            return this;
        }

        /** See {@link GridAxes#ages()}. Required. */
        public Builder ages(List<Integer> ages) {
            this.ages = List.copyOf(ages);
            return this;
        }

        /** See {@link GridAxes#durations()}. Required. */
        public Builder durations(List<Double> durations) {
            this.durations = List.copyOf(durations);
            return this;
        }

        /** See {@link GridAxes#accountToGuarantee()}. Required. */
        public Builder accountToGuarantee(List<Double> accountToGuarantee) {
            this.accountToGuarantee = List.copyOf(accountToGuarantee);
            return this;
        }

        /** See {@link GridAxes#charges()}. Required. */
        public Builder charges(List<Double> charges) {
            this.charges = List.copyOf(charges);
            return this;
        }

        /** Checks the values. */
        public GridAxes build() {
            GridAxes built = new GridAxes(this);
            built.validate();
            return built;
        }
    }
}
