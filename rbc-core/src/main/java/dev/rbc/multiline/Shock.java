package dev.rbc.multiline;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A line's extra claims, before tax, from an epidemic or any other shock that strikes all lines together. The claims
 * may run on past the model's horizon. Immutable and thread-safe.
 *
 * <p>Between the two scenarios given, the claims exceeded with probability {@code p} are
 * {@code C99·(C50/C99)^(ln(p/0.01)/ln 50)} in each year: Creswell's formula for {@code p = 0.1}, extended.
 */
public final class Shock extends Value {
    private static final long serialVersionUID = 2;

    static final double SEVERE = 0.01;
    static final double MEDIAN = 0.5;
    static final int MOST_YEARS = 200;

    private static final class Fields extends ValueFields {
        List<Double> medianClaims = List.of();
        List<Double> severeClaims = List.of();

        @Nullable
        Integer pricingLag;

        ByYear repricedShare = ByYear.level(0);
    }

    private final Fields fields;

    private Shock(Fields fields) {
        super(fields);
        this.fields = fields;
        int years = fields.medianClaims.size();
        Checks checks = check().that(
                        years >= 1 && years <= MOST_YEARS, "medianClaims", "1 to " + MOST_YEARS + " years long", years)
                .that(
                        fields.severeClaims.size() == years,
                        "severeClaims",
                        years + " years long, like the median claims",
                        fields.severeClaims.size());
        for (int i = 0; i < Math.min(years, fields.severeClaims.size()); i++) {
            double median = fields.medianClaims.get(i);
            double severe = fields.severeClaims.get(i);
            checks.notNegative("medianClaims[" + i + "]", median)
                    .that(
                            severe >= median && Double.isFinite(severe),
                            "severeClaims[" + i + "]",
                            "at least that year's median of " + Checks.show(median),
                            severe);
        }
        if (fields.pricingLag != null) {
            checks.atLeast("pricingLag", fields.pricingLag, 1);
        }
        fields.repricedShare.checkLength(checks, "repricedShare", years);
        fields.repricedShare.checkEach("repricedShare", checks::fraction);
        checks.orThrow();
    }

    /** Starts a shock; both lists of claims are required. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** Claims by year at the 50th percentile. */
    public List<Double> medianClaims() {
        return fields.medianClaims;
    }

    /** Claims by year at the 99th percentile. */
    public List<Double> severeClaims() {
        return fields.severeClaims;
    }

    /** The years by which prices trail claims; empty if they do not follow them. */
    public OptionalInt pricingLag() {
        return fields.pricingLag == null ? OptionalInt.empty() : OptionalInt.of(fields.pricingLag);
    }

    /** The share of each year's remaining shortfall that repricing absorbs. */
    public ByYear repricedShare() {
        return fields.repricedShare;
    }

    /** Claims by year in the scenario that is exceeded with this probability, from 1% to 50%. */
    public List<Double> claims(double probability) {
        check().between("probability", probability, SEVERE, MEDIAN).orThrow();
        double weight = StrictMath.log(probability / SEVERE) / StrictMath.log(MEDIAN / SEVERE);
        List<Double> claims = new ArrayList<>();
        for (int i = 0; i < fields.medianClaims.size(); i++) {
            claims.add(StrictMath.pow(fields.severeClaims.get(i), 1 - weight)
                    * StrictMath.pow(fields.medianClaims.get(i), weight));
        }
        return List.copyOf(claims);
    }

    /** The {@link #claims} that prices do not cover: {@code max(0, C(t) − C(t − lag))·(1 − repriced share)}. */
    public List<Double> losses(double probability) {
        List<Double> claims = claims(probability);
        List<Double> losses = new ArrayList<>();
        for (int i = 0; i < claims.size(); i++) {
            double priced = fields.pricingLag != null && i >= fields.pricingLag ? claims.get(i - fields.pricingLag) : 0;
            losses.add(Math.max(0, claims.get(i) - priced) * (1 - fields.repricedShare.inYear(i + 1)));
        }
        return List.copyOf(losses);
    }

    /** The first year, from 0, whose severe claims are more than so many times its median ones. */
    OptionalInt firstYearSteeperThan(double ratio) {
        return IntStream.range(0, medianClaims().size())
                .filter(year ->
                        severeClaims().get(year) > ratio * medianClaims().get(year))
                .findFirst();
    }

    boolean hasSevereClaimsAlone() {
        return IntStream.range(0, medianClaims().size())
                .anyMatch(
                        year -> medianClaims().get(year) == 0 && severeClaims().get(year) > 0);
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** Claims at the 50th percentile, in the unit of premium: zero or more in each of 1 to 200 years. */
        public Builder medianClaims(List<Double> medianClaims) {
            fields.medianClaims = List.copyOf(medianClaims);
            return this;
        }

        /** Claims at the 99th percentile: for the same years as the median claims, and no lower. */
        public Builder severeClaims(List<Double> severeClaims) {
            fields.severeClaims = List.copyOf(severeClaims);
            return this;
        }

        /** Each year's prices cover the claims of this many years before: 1 or more. */
        public Builder pricingLag(int pricingLag) {
            fields.pricingLag = pricingLag;
            return this;
        }

        /** The share that repricing absorbs, from 0 to 1 for each year of claims. */
        public Builder repricedShare(ByYear repricedShare) {
            fields.repricedShare = repricedShare;
            return this;
        }

        /** A level share that repricing absorbs, from 0 (the default) to 1. */
        public Builder repricedShare(double repricedShare) {
            return repricedShare(ByYear.level(repricedShare));
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is out of its range
         */
        public Shock build() {
            return new Shock(ValueFields.copy(fields));
        }
    }
}
