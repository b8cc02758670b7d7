package dev.rbc.c3.calibration;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One point that equity scenarios must reach. Below the median, their gross wealth ratio must be at or below the
 * criterion; above it, at or above. Immutable and thread-safe.
 */
public final class Criterion implements Serializable {
    private static final long serialVersionUID = 1;

    private final int years;
    private final double percentile;
    private final double wealthRatio;

    private Criterion(Builder builder) {
        years = requireNonNull(builder.years);
        percentile = requireNonNull(builder.percentile);
        wealthRatio = requireNonNull(builder.wealthRatio);
        check().between("years", years, 1, 100)
                .probability("percentile", percentile)
                .that(percentile != 0.5, "percentile", "in one tail, not the median", percentile)
                .positive("wealthRatio", wealthRatio)
                .orThrow();
    }

    /** A builder with nothing set. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this criterion. */
    public Builder toBuilder() {
        return builder().years(years).percentile(percentile).wealthRatio(wealthRatio);
    }

    /** The horizon, from 1 to 100. */
    public int years() {
        return years;
    }

    /** A fraction, such as 0.025, other than one half. */
    public double percentile() {
        return percentile;
    }

    /** The criterion: what 1 invested at the start has become, before charges. */
    public double wealthRatio() {
        return wealthRatio;
    }

    /** Whether this is a ceiling on bad outcomes, as opposed to a floor under good ones. */
    public boolean inLeftTail() {
        return percentile < 0.5;
    }

    /** How far a wealth ratio lies on the passing side of the criterion; negative if it fails. */
    public double margin(double value) {
        return inLeftTail() ? wealthRatio - value : value - wealthRatio;
    }

    private List<Object> fields() {
        return List.of(years, percentile, wealthRatio);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Criterion that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "Criterion[years=" + years + ", percentile=" + percentile + ", wealthRatio=" + wealthRatio + "]";
    }

    /** Collects a criterion's values, all of which are required. Not thread-safe. */
    public static final class Builder {
        private @Nullable Integer years;
        private @Nullable Double percentile;
        private @Nullable Double wealthRatio;

        private Builder() {}

        /** See {@link Criterion#years()}. */
        public Builder years(int years) {
            this.years = years;
            return this;
        }

        /** See {@link Criterion#percentile()}. */
        public Builder percentile(double percentile) {
            this.percentile = percentile;
            return this;
        }

        /** See {@link Criterion#wealthRatio()}. */
        public Builder wealthRatio(double wealthRatio) {
            this.wealthRatio = wealthRatio;
            return this;
        }

        /** Checks the values. */
        public Criterion build() {
            check().present("years", years)
                    .present("percentile", percentile)
                    .present("wealthRatio", wealthRatio)
                    .orThrow();
            return new Criterion(this);
        }
    }
}
