package dev.rbc.multiline;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A line's extra claims, before tax, from an epidemic or any other shock that strikes all lines together. The claims
 * may run on past the model's horizon. Immutable and thread-safe.
 *
 * <p>Between the two scenarios given, the claims exceeded with probability {@code p} are
 * {@code C99·(C50/C99)^(ln(p/0.01)/ln 50)} in each year: Creswell's formula for {@code p = 0.1}, extended.
 */
public final class Shock implements Serializable {
    static final double SEVERE = 0.01;
    static final double MEDIAN = 0.5;
    static final int MOST_YEARS = 200;

    private static final long serialVersionUID = 1;

    private final List<Double> medianClaims;
    private final List<Double> severeClaims;
    private final @Nullable Integer pricingLag;
    private final ByYear repricedShare;

    private Shock(Builder builder) {
        medianClaims = builder.medianClaims;
        severeClaims = builder.severeClaims;
        pricingLag = builder.pricingLag;
        repricedShare = builder.repricedShare;
    }

    /** Starts a shock; both lists of claims are required. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this shock. */
    public Builder toBuilder() {
        var builder = new Builder();
        builder.medianClaims = medianClaims;
        builder.severeClaims = severeClaims;
        builder.pricingLag = pricingLag;
        builder.repricedShare = repricedShare;
        return builder;
    }

    /** Claims by year at the 50th percentile. */
    public List<Double> medianClaims() {
        return medianClaims;
    }

    /** Claims by year at the 99th percentile. */
    public List<Double> severeClaims() {
        return severeClaims;
    }

    /** The years by which prices trail claims; empty if they do not follow them. */
    public OptionalInt pricingLag() {
        return pricingLag == null ? OptionalInt.empty() : OptionalInt.of(pricingLag);
    }

    /** The share of each year's remaining shortfall that repricing absorbs. */
    public ByYear repricedShare() {
        return repricedShare;
    }

    /** Claims by year in the scenario that is exceeded with this probability, from 1% to 50%. */
    public List<Double> claims(double probability) {
        check().between("probability", probability, SEVERE, MEDIAN).orThrow();
        double weight = StrictMath.log(probability / SEVERE) / StrictMath.log(MEDIAN / SEVERE);
        List<Double> claims = new ArrayList<>();
        for (int i = 0; i < medianClaims.size(); i++) {
            claims.add(StrictMath.pow(severeClaims.get(i), 1 - weight) * StrictMath.pow(medianClaims.get(i), weight));
        }
        return List.copyOf(claims);
    }

    /** The {@link #claims} that prices do not cover: {@code max(0, C(t) − C(t − lag))·(1 − repriced share)}. */
    public List<Double> losses(double probability) {
        List<Double> claims = claims(probability);
        List<Double> losses = new ArrayList<>();
        for (int i = 0; i < claims.size(); i++) {
            double priced = pricingLag != null && i >= pricingLag ? claims.get(i - pricingLag) : 0;
            losses.add(Math.max(0, claims.get(i) - priced) * (1 - repricedShare.inYear(i + 1)));
        }
        return List.copyOf(losses);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Shock that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "Shock[medianClaims=" + medianClaims + ", severeClaims=" + severeClaims + ", pricingLag=" + pricingLag
                + ", repricedShare=" + repricedShare + "]";
    }

    private List<Object> fields() {
        return Arrays.asList(medianClaims, severeClaims, pricingLag, repricedShare);
    }

    /** Collects a shock's assumptions. Not thread-safe. */
    public static final class Builder {
        private List<Double> medianClaims = List.of();
        private List<Double> severeClaims = List.of();
        private @Nullable Integer pricingLag;
        private ByYear repricedShare = ByYear.level(0);

        private Builder() {}

        /** Zero or more in each of 1 to 200 years. */
        public Builder medianClaims(List<Double> medianClaims) {
            this.medianClaims = List.copyOf(medianClaims);
            return this;
        }

        /** For the same years as the median claims, and no lower. */
        public Builder severeClaims(List<Double> severeClaims) {
            this.severeClaims = List.copyOf(severeClaims);
            return this;
        }

        /** Each year's prices cover the claims of this many years before: 1 or more. */
        public Builder pricingLag(int pricingLag) {
            this.pricingLag = pricingLag;
            return this;
        }

        /** A level share, from 0 (the default) to 1. */
        public Builder repricedShare(double repricedShare) {
            this.repricedShare = ByYear.level(repricedShare);
            return this;
        }

        /** A share from 0 to 1 for each year of claims. */
        public Builder repricedShare(ByYear repricedShare) {
            this.repricedShare = repricedShare;
            return this;
        }

        /** Checks the shock. */
        public Shock build() {
            int years = medianClaims.size();
            Checks checks = check().that(
                            years >= 1 && years <= MOST_YEARS,
                            "medianClaims",
                            "1 to " + MOST_YEARS + " years long",
                            years)
                    .that(
                            severeClaims.size() == years,
                            "severeClaims",
                            years + " years long, like the median claims",
                            severeClaims.size());
            for (int i = 0; i < Math.min(years, severeClaims.size()); i++) {
                double median = medianClaims.get(i);
                double severe = severeClaims.get(i);
                checks.notNegative("medianClaims[" + i + "]", median)
                        .that(
                                severe >= median && Double.isFinite(severe),
                                "severeClaims[" + i + "]",
                                "at least that year's median of " + Checks.show(median),
                                severe);
            }
            if (pricingLag != null) {
                checks.atLeast("pricingLag", pricingLag, 1);
            }
            repricedShare.checkLength(checks, "repricedShare", years);
            repricedShare.checkEach("repricedShare", checks::fraction);
            checks.orThrow();
            return new Shock(this);
        }
    }
}
