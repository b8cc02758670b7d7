package dev.rbc.c3.factors;

import static dev.rbc.checks.Checks.check;

import dev.rbc.c3.mortality.Sex;
import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The values at which a grid has nodes: one for each combination, and at most 100,000. Immutable and thread-safe.
 */
public final class GridAxes extends Value {
    private static final long serialVersionUID = 1;
    private static final int MOST_NODES = 100_000;

    private static final class Fields extends ValueFields {
        List<Sex> sexes = List.of(Sex.MALE);
        List<Integer> ages = List.of();
        List<Double> durations = List.of();
        List<Double> accountToGuarantee = List.of();
        List<Double> charges = List.of();
    }

    private final Fields fields;

    private GridAxes(Fields fields) {
        super(fields);
        this.fields = fields;
        validate();
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The sexes, which are never interpolated. */
    public List<Sex> sexes() {
        return fields.sexes;
    }

    /** Attained ages, rising. */
    public List<Integer> ages() {
        return fields.ages;
    }

    /** Years since issue, rising. */
    public List<Double> durations() {
        return fields.durations;
    }

    /** Ratios of the account to the guarantee, rising. */
    public List<Double> accountToGuarantee() {
        return fields.accountToGuarantee;
    }

    /** Yearly charges on the account, rising. */
    public List<Double> charges() {
        return fields.charges;
    }

    /**
     * A sentence for each value that is legal but unlikely to be meant.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        Warnings warnings = Warnings.collect();
        ages().forEach(age -> warnings.usual("age", age, 18, 110));
        durations().forEach(duration -> warnings.usual("duration", duration, 0, 40));
        accountToGuarantee().forEach(ratio -> warnings.usual("accountToGuarantee", ratio, 0.05, 10));
        charges().forEach(charge -> warnings.usualRate("charges", charge, 0, 0.06));
        return warnings.list();
    }

    /** Every node's place: by sex, then age, duration, ratio and charges(). */
    public List<GridPoint> points() {
        List<GridPoint> points = new ArrayList<>();
        for (Sex sex : sexes()) {
            for (int age : ages()) {
                for (double duration : durations()) {
                    for (double ratio : accountToGuarantee()) {
                        charges()
                                .forEach(charge -> points.add(GridPoint.builder()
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
                !sexes().isEmpty() && Set.copyOf(sexes()).size() == sexes().size(),
                "sexes",
                "one or both, once each",
                sexes());
        checkAxis(checks, "ages", ages(), 0, 149);
        checkAxis(checks, "durations", durations(), 0, 100);
        checkAxis(checks, "accountToGuarantee", accountToGuarantee(), 0.001, 1000);
        checkAxis(checks, "charges", charges(), 0, 0.2);
        checks.orThrow();
        for (int i = 0; i < durations().size(); i++) {
            double months = 12 * durations().get(i);
            checks.that(
                    Math.abs(months - Math.rint(months)) < 1e-9,
                    "durations[" + i + "]",
                    "years that make a whole number of months",
                    durations().get(i));
        }
        double nodes = (double) sexes().size()
                * ages().size()
                * durations().size()
                * accountToGuarantee().size()
                * charges().size();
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

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** One sex or both. The default is male alone. */
        public Builder sexes(List<Sex> sexes) {
            fields.sexes = List.copyOf(sexes);
            return this;
        }

        /** Attained ages in whole years, rising, from 0 to 149. Required. */
        public Builder ages(List<Integer> ages) {
            fields.ages = List.copyOf(ages);
            return this;
        }

        /** Years since issue, rising, from 0 to 100, each a whole number of months. Required. */
        public Builder durations(List<Double> durations) {
            fields.durations = List.copyOf(durations);
            return this;
        }

        /** Ratios of the account to the guarantee, rising, from 0.001 to 1,000. Required. */
        public Builder accountToGuarantee(List<Double> accountToGuarantee) {
            fields.accountToGuarantee = List.copyOf(accountToGuarantee);
            return this;
        }

        /** Yearly charges on the account, rising, from 0 to 0.2. Required. */
        public Builder charges(List<Double> charges) {
            fields.charges = List.copyOf(charges);
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public GridAxes build() {
            return new GridAxes(ValueFields.copy(fields));
        }
    }
}
