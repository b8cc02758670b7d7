package dev.rbc.c3.standard;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSortedMap;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a company supplies for VM-21's standard projection, which runs its book a second time on the assumptions of
 * section 6.C. Give it to {@code Vm21Terms}. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class StandardProjection extends Value {
    private static final long serialVersionUID = 1;
    private static final int LEAST_LAST_AGE = 110;

    private static final class Fields extends ValueFields {
        @Nullable
        LocalDate valuationDate;

        @Nullable
        Double tenYearTreasury;

        @Nullable
        Mortality mortality;

        @Nullable
        Integer rmdAge;

        boolean standIn;
        int cohortStep = 1;
        PrescribedTables tables = PrescribedTables.edition2026();
        SortedMap<String, ProductClass> products = ImmutableSortedMap.of();
    }

    private final Fields fields;

    private StandardProjection(Fields fields) {
        super(fields);
        this.fields = fields;
        check().present("valuationDate", fields.valuationDate)
                .present("tenYearTreasury", fields.tenYearTreasury)
                .present("mortality", fields.mortality)
                .orThrow();
        int year = valuationDate().getYear();
        Checks checks = check().that(
                        year >= 2015 && year <= 2100, "valuationDate", "from 2015 to 2100", valuationDate())
                .between("tenYearTreasury", tenYearTreasury(), -0.05, 0.25)
                .between("cohortStep", cohortStep(), 1, 10);
        rmdAge().ifPresent(age -> checks.between("rmdAge", age, 50, 100));
        Mortality given = mortality();
        if (given.multiplier() != 1
                || given.improvementYears() != 0
                || given.tableYear().isPresent()) {
            checks.fault("mortality", "must have no multiplier, table year or years of improvement: VM-21 sets those");
        }
        for (Sex sex : Sex.values()) {
            int lastAge = given.table(sex).lastAge();
            if (given.isSelect() || given.improvement(sex).firstYear().isPresent() || lastAge < LEAST_LAST_AGE) {
                checks.fault(
                        "mortality",
                        "must be by attained age alone and reach age " + LEAST_LAST_AGE
                                + ", as 2012 IAM Basic and Scale G2 do");
                break;
            }
        }
        checks.orThrow();
    }

    /** A builder on the tables of 2026. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The date from which expenses and mortality improvement are counted. */
    public LocalDate valuationDate() {
        return requireNonNull(fields.valuationDate);
    }

    /** The 10-year Treasury yield at the valuation date, at which guarantees are discounted. */
    public double tenYearTreasury() {
        return requireNonNull(fields.tenYearTreasury);
    }

    /** The 2012 IAM Basic table and Scale G2, as the user gave them. */
    public Mortality mortality() {
        return requireNonNull(fields.mortality);
    }

    /** Whether the mortality is known to be a stand-in for those. */
    public boolean standIn() {
        return fields.standIn;
    }

    /** The age at which required minimum distributions begin. */
    public OptionalInt rmdAge() {
        return fields.rmdAge == null ? OptionalInt.empty() : OptionalInt.of(fields.rmdAge);
    }

    /** The years between the start ages of withdrawal delay cohorts. */
    public int cohortStep() {
        return fields.cohortStep;
    }

    /** The prescribed tables and figures. */
    public PrescribedTables tables() {
        return fields.tables;
    }

    /** The class of the product with a name: the defaults, unless one was given. */
    public ProductClass product(String name) {
        return fields.products.getOrDefault(name, ProductClass.USUAL);
    }

    /** The classes that were given, by product name. */
    public SortedMap<String, ProductClass> products() {
        return fields.products;
    }

    /** Whether the mortality has the rates of 2012 IAM Basic and Scale G2 from age 40 to 120, to six decimals. */
    public boolean hasPrescribedMortality() {
        return IamTables.differences(mortality()).isEmpty();
    }

    /** A sentence if the mortality is not the prescribed one, unless it is a stand-in, and for each unusual value. */
    public List<String> warnings() {
        List<String> differences = IamTables.differences(mortality());
        Warnings warnings = Warnings.collect()
                .when(
                        !differences.isEmpty() && !standIn(),
                        () -> "`mortality` is not the 2012 IAM Basic table with Scale G2, so the additional amount is"
                                + " not VM-21's. What differs: " + String.join(", ", differences)
                                + ". Use the Society of Actuaries' tables 2581 to 2584.")
                .usualRate("tenYearTreasury", tenYearTreasury(), 0.003, 0.12)
                .usual("rmdAge", rmdAge().orElse(73), 70, 75)
                .usual("cohortStep", cohortStep(), 1, 5);
        products().forEach((name, product) -> warnings.within("Product " + name, product.warnings()));
        return warnings.list();
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The valuation date, in a year from 2015 to 2100. Required. */
        public Builder valuationDate(LocalDate date) {
            fields.valuationDate = date;
            return this;
        }

        /** The 10-year Treasury yield at that date, from −0.05 to 0.25, taken as an effective yearly rate. Required. */
        public Builder tenYearTreasury(double yield) {
            fields.tenYearTreasury = yield;
            return this;
        }

        /** The 2012 IAM Basic table with Scale G2 as its improvement, and nothing else set. Required. */
        public Builder mortality(Mortality mortality) {
            fields.mortality = mortality;
            return this;
        }

        /** Declares other mortality a stand-in, so that a result notes it and does not warn. The default is false. */
        public Builder standIn(boolean standIn) {
            fields.standIn = standIn;
            return this;
        }

        /** The age of required minimum distributions, from 50 to 100. Required if a tax-qualified policy has cohorts. */
        public Builder rmdAge(int age) {
            fields.rmdAge = age;
            return this;
        }

        /** Keeps only every so many start ages, from 1 (the default) to 10, which shortens the run in proportion. */
        public Builder cohortStep(int years) {
            fields.cohortStep = years;
            return this;
        }

        /** The prescribed tables and figures. The default is the edition of 2026. */
        public Builder tables(PrescribedTables tables) {
            fields.tables = requireNonNull(tables, "tables");
            return this;
        }

        /** The class of the product with a name. By default a product is ordinary, and administered by the company. */
        public Builder product(String name, ProductClass productClass) {
            SortedMap<String, ProductClass> products = new TreeMap<>(fields.products);
            products.put(requireNonNull(name, "name"), requireNonNull(productClass, "productClass"));
            fields.products = ImmutableSortedMap.copyOfSorted(products);
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public StandardProjection build() {
            return new StandardProjection(ValueFields.copy(fields));
        }
    }
}
