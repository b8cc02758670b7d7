package dev.rbc.c3.mortality;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A mortality assumption: for each sex a table {@code q} and an improvement scale {@code s}, and one multiplier. The
 * death rate at age {@code x} in projection year {@code t}, counted from zero, is
 * {@code min(1, multiplier · q(x) · (1 − s(x))^(improvementYears + t))}. With a scale by calendar year, each of those
 * years after the table's has its own {@code s}. Immutable and thread-safe.
 */
public final class Mortality extends Value {
    private static final long serialVersionUID = 2;

    private static final class Fields extends ValueFields {
        @Nullable
        MortalityTable male;

        @Nullable
        MortalityTable female;

        ImprovementScale maleImprovement = ImprovementScale.none();
        ImprovementScale femaleImprovement = maleImprovement;
        double multiplier = 1;

        @Nullable
        Integer improvementYears;

        @Nullable
        Integer tableYear;
    }

    private final Fields fields;

    private Mortality(Fields fields) {
        super(fields);
        this.fields = fields;
        Checks checks = check().present("male", fields.male)
                .present("female", fields.female)
                .between("multiplier", multiplier(), 0, 10)
                .between("improvementYears", improvementYears(), 0, 100);
        tableYear()
                .ifPresent(year -> checks.between(
                        "tableYear", year, ImprovementScale.EARLIEST_YEAR, ImprovementScale.LATEST_YEAR));
        checks.orThrow();
        for (Sex sex : Sex.values()) {
            checks.that(firstAge(sex) <= lastAge(sex), "improvement", "for ages in " + table(sex), improvement(sex));
            improvement(sex).firstYear().ifPresent(first -> checkYears(checks, first));
            checks.orThrow();
        }
    }

    private void checkYears(Checks checks, int firstYear) {
        if (fields.tableYear == null) {
            checks.fault(
                    "tableYear", "is required for a scale by calendar year: the year that the table's rates are for");
        } else if (fields.improvementYears == null) {
            checks.fault(
                    "improvementYears", "is required for a scale by calendar year, unless there is a valuation date");
        } else {
            String least = "at least " + (firstYear - 1) + ", since the improvement scale starts in " + firstYear;
            checks.that(fields.tableYear >= firstYear - 1, "tableYear", least, fields.tableYear);
        }
    }

    /** One table for both sexes, as it stands. */
    public static Mortality of(MortalityTable table) {
        return builder().table(table).build();
    }

    /**
     * Makeham's law for both sexes and ages 0 to 120: the force of mortality at age {@code x} is {@code a + b·c^x}.
     *
     * @throws InvalidInputException unless {@code a} and {@code b} are from 0 to 1 and {@code c} is between 1 and 2
     */
    public static Mortality makeham(double a, double b, double c) {
        return of(MortalityTable.makeham(a, b, c));
    }

    /** Nobody dies, at any age up to 150: for checks against closed forms. */
    public static Mortality none() {
        return of(MortalityTable.of(0, new double[MortalityTable.OLDEST_AGE + 1]));
    }

    /** Starts with no tables, no improvement and a multiplier of 1. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from this assumption. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /**
     * The probability of dying within a year, on a table by attained age alone.
     *
     * @param age the age attained at the start of that year
     * @param projectionYear whole years from the valuation date to the start of that year, from 0
     * @throws InvalidInputException if the age is outside the table or the improvement scale, or the table is select
     */
    public double rate(Sex sex, int age, int projectionYear) {
        if (table(sex).selectYears() > 0) {
            throw new InvalidInputException(
                    "mortality", "has select rates, which need a life's years since issue; use its ultimate part here");
        }
        return rate(sex, age, projectionYear, 0);
    }

    /**
     * The probability of dying within a year, on any table.
     *
     * @param age the age attained at the start of that year
     * @param projectionYear whole years from the valuation date to the start of that year, from 0
     * @param yearsSinceIssue policy years completed by then, from 0. The issue age is {@code age − yearsSinceIssue}
     * @throws InvalidInputException if the age is outside the table or the improvement scale, or a count is negative
     * @since 0.2
     */
    public double rate(Sex sex, int age, int projectionYear, int yearsSinceIssue) {
        if (projectionYear < 0) {
            throw new InvalidInputException("projectionYear", "must be at least 0, but was " + projectionYear);
        }
        double tabulated = table(sex).rate(age, yearsSinceIssue);
        long years = (long) improvementYears() + projectionYear;
        return Math.min(
                1,
                multiplier()
                        * tabulated
                        * improvement(sex).factor(age, tableYear().orElse(0), years));
    }

    /**
     * Whether the rates of either sex depend on the years since issue.
     *
     * @since 0.2
     */
    public boolean isSelect() {
        return table(Sex.MALE).selectYears() > 0 || table(Sex.FEMALE).selectYears() > 0;
    }

    /** The youngest age that both the table and the improvement scale cover. */
    public int firstAge(Sex sex) {
        return Math.max(table(sex).firstAge(), improvement(sex).firstAge());
    }

    /** The oldest age that both the table and the improvement scale cover. */
    public int lastAge(Sex sex) {
        return Math.min(table(sex).lastAge(), improvement(sex).lastAge());
    }

    /** The table before improvement and the multiplier. */
    public MortalityTable table(Sex sex) {
        return requireNonNull(sex == Sex.MALE ? fields.male : fields.female);
    }

    /** The improvement scale. */
    public ImprovementScale improvement(Sex sex) {
        return sex == Sex.MALE ? fields.maleImprovement : fields.femaleImprovement;
    }

    /** The factor on every rate: 0.65 for 65% of the table. */
    public double multiplier() {
        return fields.multiplier;
    }

    /** Years of improvement between the table's year and the first year of the projection. */
    public int improvementYears() {
        return fields.improvementYears == null ? 0 : fields.improvementYears;
    }

    /**
     * The calendar year that the table's rates are for, if it was given.
     *
     * @since 0.2
     */
    public OptionalInt tableYear() {
        return fields.tableYear == null ? OptionalInt.empty() : OptionalInt.of(fields.tableYear);
    }

    /**
     * A sentence for each part that is legal but probably not what was meant.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        Warnings warnings = Warnings.collect();
        boolean oneTable = table(Sex.MALE).equals(table(Sex.FEMALE));
        boolean oneScale = fields.maleImprovement.equals(fields.femaleImprovement);
        for (Sex sex : Sex.values()) {
            String its = "The " + sex.name().toLowerCase(Locale.ROOT);
            warnings.addAll(Plausibility.of(table(sex).ultimate(), (oneTable ? "The" : its) + " mortality table"))
                    .addAll(Plausibility.of(improvement(sex), (oneScale ? "The" : its) + " improvement scale"))
                    .when(
                            fields.improvementYears == null && !improvement(sex).isFlat(),
                            () -> "`improvementYears` is left out, so the mortality table is taken to be up to date."
                                    + " Give the years since the table's own, or 0.");
        }
        return warnings.when(
                        Plausibility.isHeavier(
                                table(Sex.FEMALE).ultimate(), table(Sex.MALE).ultimate()),
                        () ->
                                "The female mortality table is above the male at every age. Check that they are not swapped.")
                .within(
                        "Mortality",
                        Warnings.collect()
                                .usualRate("multiplier", multiplier(), 0.25, 3)
                                .usual("improvementYears", improvementYears(), 0, 60)
                                .list())
                .list();
    }

    /** Collects the parts of a {@link Mortality}. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** One table for both sexes. */
        public Builder table(MortalityTable table) {
            return table(Sex.MALE, table).table(Sex.FEMALE, table);
        }

        /** The table for one sex. Both sexes need one. */
        public Builder table(Sex sex, MortalityTable table) {
            if (requireNonNull(sex, "sex") == Sex.MALE) {
                fields.male = table;
            } else {
                fields.female = table;
            }
            return this;
        }

        /** One improvement scale for both sexes. There is none by default. */
        public Builder improvement(ImprovementScale scale) {
            return improvement(Sex.MALE, scale).improvement(Sex.FEMALE, scale);
        }

        /** The improvement scale for one sex. */
        public Builder improvement(Sex sex, ImprovementScale scale) {
            if (requireNonNull(sex, "sex") == Sex.MALE) {
                fields.maleImprovement = requireNonNull(scale, "scale");
            } else {
                fields.femaleImprovement = requireNonNull(scale, "scale");
            }
            return this;
        }

        /** The factor on every rate, from 0 to 10. The default is 1. */
        public Builder multiplier(double multiplier) {
            fields.multiplier = multiplier;
            return this;
        }

        /** Years of improvement between the table's year and the projection's first, from 0 (the default) to 100. */
        public Builder improvementYears(int improvementYears) {
            fields.improvementYears = improvementYears;
            return this;
        }

        /**
         * The calendar year that the table's rates are for, from 1800 to 2200. A scale by calendar year needs it, and
         * {@link #improvementYears} too.
         *
         * @since 0.2
         */
        public Builder tableYear(int tableYear) {
            fields.tableYear = tableYear;
            return this;
        }

        /**
         * Sets the table's year, and the years of improvement from it to the calendar year in which most of the
         * projection's first year falls: 2027 for a valuation at the end of 2026.
         *
         * @throws InvalidInputException unless the table's year is that year or one of the 100 before it
         * @since 0.2
         */
        public Builder tableYear(int tableYear, LocalDate valuationDate) {
            int first = valuationDate.plusMonths(6).getYear();
            check().between("tableYear", tableYear, first - 100, first).orThrow();
            return tableYear(tableYear).improvementYears(first - tableYear);
        }

        /**
         * Checks the parts and makes the assumption.
         *
         * @throws InvalidInputException naming each part that is missing or out of its range
         */
        public Mortality build() {
            return new Mortality(ValueFields.copy(fields));
        }
    }
}
