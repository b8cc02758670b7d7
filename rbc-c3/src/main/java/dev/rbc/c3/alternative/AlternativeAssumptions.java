package dev.rbc.c3.alternative;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSortedMap;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What the factor method assumes beyond its grid and the policies. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class AlternativeAssumptions extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        @Nullable
        AlternativeBasis basis;

        Map<String, FundClass> fundClasses = Map.of();
        Map<String, AlternativeTerms> products = Map.of();
        Interpolation interpolation = Interpolation.FULL;

        @Nullable
        Double guaranteedRate;

        @Nullable
        Mortality mortality;

        @Nullable
        MortalityTable gridMortality;

        @Nullable
        Double reserveFloor;
    }

    private final Fields fields;

    private AlternativeAssumptions(Fields fields) {
        super(fields);
        this.fields = fields;
        check().present("basis", fields.basis).orThrow();
        Checks checks = check().that(!fundClasses().isEmpty(), "fundClasses", "at least one fund", "empty");
        guaranteedRate().ifPresent(rate -> checks.between("guaranteedRate", rate, 0, 0.25));
        if (fundClasses().containsValue(FundClass.FIXED_ACCOUNT)) {
            checks.present("guaranteedRate", fields.guaranteedRate);
        }
        if (mortality().isPresent() != gridMortality().isPresent()) {
            checks.fault(
                    mortality().isPresent() ? "gridMortality" : "mortality",
                    "is required, as own mortality is compared with the grid's");
        }
        reserveFloor()
                .ifPresent(floor -> checks.notNegative("reserveFloor", floor)
                        .that(
                                basis() == AlternativeBasis.RESERVE,
                                "reserveFloor",
                                "left out unless the basis is the reserve",
                                floor));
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

    /** Whether the grid is for capital or for the reserve. */
    public AlternativeBasis basis() {
        return requireNonNull(fields.basis);
    }

    /** The class of each fund, by the fund's name. */
    public Map<String, FundClass> fundClasses() {
        return fields.fundClasses;
    }

    /** What is said of each product, by the product's name. */
    public Map<String, AlternativeTerms> products() {
        return fields.products;
    }

    /** How the grid is read between nodes. */
    public Interpolation interpolation() {
        return fields.interpolation;
    }

    /** The yearly rate that a fixed account earns. */
    public OptionalDouble guaranteedRate() {
        return fields.guaranteedRate == null ? OptionalDouble.empty() : OptionalDouble.of(fields.guaranteedRate);
    }

    /** The company's own mortality, if the factors are adjusted to it. */
    public Optional<Mortality> mortality() {
        return Optional.ofNullable(fields.mortality);
    }

    /** The table behind the grid. */
    public Optional<MortalityTable> gridMortality() {
        return Optional.ofNullable(fields.gridMortality);
    }

    /** The reserve of the whole book under Actuarial Guideline 33, in currency. */
    public OptionalDouble reserveFloor() {
        return fields.reserveFloor == null ? OptionalDouble.empty() : OptionalDouble.of(fields.reserveFloor);
    }

    /** A sentence for each value that is legal but unlikely to be meant. */
    public List<String> warnings() {
        Warnings warnings =
                Warnings.collect().usualRate("guaranteedRate", guaranteedRate().orElse(0), 0, 0.08);
        products().forEach((name, terms) -> warnings.within("Product " + name, terms.warnings()));
        mortality().ifPresent(own -> warnings.addAll(own.warnings()));
        return warnings.when(
                        gridMortality().filter(table -> !is1994Mgdb(table)).isPresent(),
                        () ->
                                "`gridMortality` is not the 1994 MGDB table for males by age last birthday, which has 18.191"
                                        + " deaths in 1,000 at 65 and 29.363 at 70. Use Society of Actuaries table 883.")
                .list();
    }

    /** VM-21 prints these two rates in its Table 7.4. */
    private static boolean is1994Mgdb(MortalityTable table) {
        return table.firstAge() <= 65
                && table.lastAge() >= 70
                && Math.abs(table.rate(65) - 0.018191) < 1e-6
                && Math.abs(table.rate(70) - 0.029363) < 1e-6;
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** Whether the grid is for capital or for the reserve. Required. */
        public Builder basis(AlternativeBasis basis) {
            fields.basis = basis;
            return this;
        }

        /** The class of each fund that the policies hold, by name. Required. */
        public Builder fundClasses(Map<String, FundClass> fundClasses) {
            fields.fundClasses = ImmutableSortedMap.copyOf(fundClasses);
            return this;
        }

        /** What is said of each product, by name. One that is left out takes the defaults. */
        public Builder products(Map<String, AlternativeTerms> products) {
            fields.products = ImmutableSortedMap.copyOf(products);
            return this;
        }

        /** How the grid is read between nodes. The default is along all four axes. */
        public Builder interpolation(Interpolation interpolation) {
            fields.interpolation = requireNonNull(interpolation, "interpolation");
            return this;
        }

        /** The yearly rate that a fixed account earns, from 0 to 0.25. Required if a fund is in that class. */
        public Builder guaranteedRate(double guaranteedRate) {
            fields.guaranteedRate = guaranteedRate;
            return this;
        }

        /** The company's own mortality, to which the factors are adjusted. By default they stand as published. */
        public Builder mortality(Mortality mortality) {
            fields.mortality = mortality;
            return this;
        }

        /** The table behind the grid, which is 1994 MGDB for males by age last birthday. Required with own mortality. */
        public Builder gridMortality(MortalityTable gridMortality) {
            fields.gridMortality = gridMortality;
            return this;
        }

        /** The reserve of the whole book under Actuarial Guideline 33, in currency, at least 0. For the reserve only. */
        public Builder reserveFloor(double reserveFloor) {
            fields.reserveFloor = reserveFloor;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public AlternativeAssumptions build() {
            return new AlternativeAssumptions(ValueFields.copy(fields));
        }
    }
}
