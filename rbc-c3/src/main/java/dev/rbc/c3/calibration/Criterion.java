package dev.rbc.c3.calibration;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Warnings;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One point that equity scenarios must reach. Below the median, their gross wealth ratio must be at or below the
 * criterion; above it, at or above. Immutable and thread-safe.
 */
public final class Criterion extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        @Nullable
        Integer years;

        @Nullable
        Double percentile;

        @Nullable
        Double wealthRatio;
    }

    private final Fields fields;

    private Criterion(Fields fields) {
        super(fields);
        this.fields = fields;
        check().present("years", fields.years)
                .present("percentile", fields.percentile)
                .present("wealthRatio", fields.wealthRatio)
                .orThrow();
        check().between("years", years(), 1, 100)
                .probability("percentile", percentile())
                .that(percentile() != 0.5, "percentile", "in one tail, not the median", percentile())
                .positive("wealthRatio", wealthRatio())
                .orThrow();
    }

    /** A builder with nothing set. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from this criterion. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The horizon in years. */
    public int years() {
        return requireNonNull(fields.years);
    }

    /** A fraction, such as 0.025, other than one half. */
    public double percentile() {
        return requireNonNull(fields.percentile);
    }

    /** The criterion: what 1 invested at the start has become, before charges. */
    public double wealthRatio() {
        return requireNonNull(fields.wealthRatio);
    }

    /** Whether this is a ceiling on bad outcomes, as opposed to a floor under good ones. */
    public boolean inLeftTail() {
        return percentile() < 0.5;
    }

    /** How far a wealth ratio lies on the passing side of the criterion; negative if it fails. */
    public double margin(double value) {
        return inLeftTail() ? wealthRatio() - value : value - wealthRatio();
    }

    /** The point as a person would name it, such as "5 years, 2.5%". */
    String name() {
        return years() + (years() == 1 ? " year, " : " years, ") + Warnings.percent(percentile());
    }

    /** A criterion on the wrong scale is usually met, and so would pass unnoticed. */
    List<String> warnings() {
        double widest = StrictMath.exp(0.15 * years() + Math.sqrt(years()));
        double least = inLeftTail() ? 1 / widest : 1;
        double most = inLeftTail() ? StrictMath.exp(0.12 * years()) : widest;
        return Warnings.collect()
                .usual("years", years(), 1, 50)
                .usualRate("percentile", percentile(), 0.001, 0.999)
                .when(
                        wealthRatio() < least || wealthRatio() > most,
                        () -> Warnings.number(wealthRatio()) + " is very " + (wealthRatio() > most ? "high" : "low")
                                + ". It is wealth for each unit invested: write 78% as 0.78, and a gain of 28% as 1.28.")
                .list();
    }

    /** Collects a criterion's values, all of which are required. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The horizon in years, from 1 to 100. */
        public Builder years(int years) {
            fields.years = years;
            return this;
        }

        /** A fraction above 0 and below 1, such as 0.025, other than one half. */
        public Builder percentile(double percentile) {
            fields.percentile = percentile;
            return this;
        }

        /** What 1 invested at the start has become, before charges; above 0. */
        public Builder wealthRatio(double wealthRatio) {
            fields.wealthRatio = wealthRatio;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws InvalidInputException naming each value that is not set or is out of its range
         */
        public Criterion build() {
            return new Criterion(ValueFields.copy(fields));
        }
    }
}
