package dev.rbc.c3.mortality;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Checks;
import dev.rbc.faults.InvalidInputException;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A mortality assumption: for each sex a table {@code q} and an improvement scale {@code s}, and one multiplier. The
 * death rate at age {@code x} in projection year {@code t}, counted from zero, is
 * {@code min(1, multiplier · q(x) · (1 − s(x))^(improvementYears + t))}. Immutable and thread-safe.
 */
public final class Mortality implements Serializable {
    private static final long serialVersionUID = 1;

    private final EnumMap<Sex, MortalityTable> tables;
    private final EnumMap<Sex, ImprovementScale> scales;
    private final double multiplier;
    private final int improvementYears;

    private Mortality(Builder builder) {
        tables = new EnumMap<>(builder.tables);
        scales = new EnumMap<>(builder.scales);
        multiplier = builder.multiplier;
        improvementYears = builder.improvementYears;
    }

    /** One table for both sexes, as it stands. */
    public static Mortality of(MortalityTable table) {
        return builder().table(table).build();
    }

    /** Makeham's law for both sexes; see {@link MortalityTable#makeham}. */
    public static Mortality makeham(double a, double b, double c) {
        return of(MortalityTable.makeham(a, b, c));
    }

    /** Nobody dies, at any age up to 150: for checks against closed forms. */
    public static Mortality none() {
        return of(MortalityTable.of(0, new double[MortalityTable.OLDEST_AGE + 1]));
    }

    /** Starts with no tables, no improvement and a multiplier of 1. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this assumption. */
    public Builder toBuilder() {
        Builder builder = builder().multiplier(multiplier).improvementYears(improvementYears);
        builder.tables.putAll(tables);
        builder.scales.putAll(scales);
        return builder;
    }

    /**
     * The probability of dying within a year.
     *
     * @param age the age attained at the start of that year
     * @param projectionYear whole years from the valuation date to the start of that year
     * @throws InvalidInputException if the age is outside the table or the improvement scale
     */
    public double rate(Sex sex, int age, int projectionYear) {
        if (projectionYear < 0) {
            throw new InvalidInputException("projectionYear", "must be at least 0, but was " + projectionYear);
        }
        double tabulated = table(sex).rate(age);
        double improved = StrictMath.pow(1 - improvement(sex).rate(age), (double) improvementYears + projectionYear);
        return Math.min(1, multiplier * tabulated * improved);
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
        return requireNonNull(tables.get(sex));
    }

    /** The improvement scale. */
    public ImprovementScale improvement(Sex sex) {
        return requireNonNull(scales.get(sex));
    }

    /** The factor on every rate: 0.65 for 65% of the table. */
    public double multiplier() {
        return multiplier;
    }

    /** Years of improvement between the table's base year and the valuation date. */
    public int improvementYears() {
        return improvementYears;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mortality that
                && tables.equals(that.tables)
                && scales.equals(that.scales)
                && Double.compare(multiplier, that.multiplier) == 0
                && improvementYears == that.improvementYears;
    }

    @Override
    public int hashCode() {
        return Objects.hash(
                table(Sex.MALE),
                table(Sex.FEMALE),
                improvement(Sex.MALE),
                improvement(Sex.FEMALE),
                multiplier,
                improvementYears);
    }

    @Override
    public String toString() {
        return "Mortality[tables=" + tables + ", improvement=" + scales + ", multiplier=" + multiplier
                + ", improvementYears=" + improvementYears + "]";
    }

    /** Collects the parts of a {@link Mortality}. Not thread-safe. */
    public static final class Builder {
        private final Map<Sex, MortalityTable> tables = new EnumMap<>(Sex.class);
        private final Map<Sex, ImprovementScale> scales = new EnumMap<>(Sex.class);
        private double multiplier = 1;
        private int improvementYears;

        private Builder() {
            improvement(ImprovementScale.none());
        }

        /** One table for both sexes. */
        public Builder table(MortalityTable table) {
            return table(Sex.MALE, table).table(Sex.FEMALE, table);
        }

        /** The table for one sex. Both sexes need one. */
        public Builder table(Sex sex, MortalityTable table) {
            tables.put(sex, table);
            return this;
        }

        /** One improvement scale for both sexes. */
        public Builder improvement(ImprovementScale scale) {
            return improvement(Sex.MALE, scale).improvement(Sex.FEMALE, scale);
        }

        /** The improvement scale for one sex. */
        public Builder improvement(Sex sex, ImprovementScale scale) {
            scales.put(sex, requireNonNull(scale, "scale"));
            return this;
        }

        /** The factor on every rate, from 0 to 10. */
        public Builder multiplier(double multiplier) {
            this.multiplier = multiplier;
            return this;
        }

        /** Years of improvement between the table's base year and the valuation date, from 0 to 100. */
        public Builder improvementYears(int improvementYears) {
            this.improvementYears = improvementYears;
            return this;
        }

        /** Checks the parts and makes the assumption. */
        public Mortality build() {
            check().present("male", tables.get(Sex.MALE))
                    .present("female", tables.get(Sex.FEMALE))
                    .between("multiplier", multiplier, 0, 10)
                    .between("improvementYears", improvementYears, 0, 100)
                    .orThrow();
            Mortality mortality = new Mortality(this);
            Checks checks = check();
            for (Sex sex : Sex.values()) {
                checks.that(
                        mortality.firstAge(sex) <= mortality.lastAge(sex),
                        "improvement",
                        "for ages in " + mortality.table(sex),
                        mortality.improvement(sex));
            }
            checks.orThrow();
            return mortality;
        }
    }
}
