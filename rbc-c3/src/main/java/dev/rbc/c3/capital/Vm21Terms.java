package dev.rbc.c3.capital;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.c3.standard.StandardProjection;
import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * How VM-21's reserve and the far tail of its scenario reserves become C-3 capital. The formula is that of the life RBC
 * instructions through 2024, known second-hand, so its level and share are parameters. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class Vm21Terms extends Value {
    static final Vm21Terms USUAL = builder().build();
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        double capitalLevel = CapitalRule.VM21_STYLE.level();
        double capitalShare = 0.25;
        TaxMethod taxMethod = TaxMethod.MACRO;

        @Nullable
        Double deferredTaxCap;

        double interestRiskShare;

        @Nullable
        PhaseIn phaseIn;

        @Nullable
        Smoothing smoothing;

        @Nullable
        StandardProjection standardProjection;
    }

    private final Fields fields;

    private Vm21Terms(Fields fields) {
        super(fields);
        this.fields = fields;
        Checks checks = check().inside("capitalLevel", capitalLevel(), Vm21Result.RESERVE_LEVEL, 1)
                .fraction("capitalShare", capitalShare())
                .fraction("interestRiskShare", interestRiskShare());
        deferredTaxCap()
                .ifPresent(cap -> checks.notNegative("deferredTaxCap", cap)
                        .that(
                                taxMethod() == TaxMethod.MACRO,
                                "deferredTaxCap",
                                "left out with specific tax recognition",
                                cap));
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

    /** The level of the tail that sets capital: 0.98 for CTE 98. */
    public double capitalLevel() {
        return fields.capitalLevel;
    }

    /** The share of that tail's excess over the reserve that is held as capital. */
    public double capitalShare() {
        return fields.capitalShare;
    }

    /** How tax enters the capital. */
    public TaxMethod taxMethod() {
        return fields.taxMethod;
    }

    /** The most credit for a tax reserve below the reserve; if empty, there is no limit. */
    public OptionalDouble deferredTaxCap() {
        return fields.deferredTaxCap == null ? OptionalDouble.empty() : OptionalDouble.of(fields.deferredTaxCap);
    }

    /** The share of the capital that is interest rate risk, C-3a. The rest is market risk, C-3c. */
    public double interestRiskShare() {
        return fields.interestRiskShare;
    }

    /** The phase-in of a change of basis. */
    public Optional<PhaseIn> phaseIn() {
        return Optional.ofNullable(fields.phaseIn);
    }

    /** Last year's figures, with which the capital is smoothed. */
    public Optional<Smoothing> smoothing() {
        return Optional.ofNullable(fields.smoothing);
    }

    /** What the standard projection needs, if the run is to work out the additional amount. */
    public Optional<StandardProjection> standardProjection() {
        return Optional.ofNullable(fields.standardProjection);
    }

    List<String> warnings() {
        return Warnings.collect()
                .within(
                        "Standard projection",
                        standardProjection().map(StandardProjection::warnings).orElse(List.of()))
                .usualRate("capitalLevel", capitalLevel(), 0.9, 0.995)
                .usualRate("capitalShare", capitalShare(), 0.1, 1)
                .addAll(phaseIn().map(PhaseIn::warnings).orElse(List.of()))
                .usualRate(
                        "lastCapital / lastReserve",
                        smoothing().map(Smoothing::lastRatio).orElse(0.0),
                        0,
                        0.25)
                .list();
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The level of the tail that sets capital, above 0.7 and below 1. The default is 0.98. */
        public Builder capitalLevel(double capitalLevel) {
            fields.capitalLevel = capitalLevel;
            return this;
        }

        /** The share of that tail's excess over the reserve that is held, from 0 to 1. The default is 0.25. */
        public Builder capitalShare(double capitalShare) {
            fields.capitalShare = capitalShare;
            return this;
        }

        /** How tax enters the capital. The default is the macro tax adjustment. */
        public Builder taxMethod(TaxMethod taxMethod) {
            fields.taxMethod = requireNonNull(taxMethod, "taxMethod");
            return this;
        }

        /**
         * The non-admitted deferred tax asset of these contracts, in currency and 0 or more. It caps the macro method's
         * credit for a tax reserve below the reserve. By default there is no cap, and a run that takes the credit
         * warns.
         */
        public Builder deferredTaxCap(double deferredTaxCap) {
            fields.deferredTaxCap = deferredTaxCap;
            return this;
        }

        /** The share of the capital that is interest rate risk, from 0 (the default) to 1. */
        public Builder interestRiskShare(double interestRiskShare) {
            fields.interestRiskShare = interestRiskShare;
            return this;
        }

        /** The phase-in of a change of basis. Null, the default, means none. */
        public Builder phaseIn(@Nullable PhaseIn phaseIn) {
            fields.phaseIn = phaseIn;
            return this;
        }

        /** Last year's figures, with which the capital is smoothed. Null, the default, means no smoothing. */
        public Builder smoothing(@Nullable Smoothing smoothing) {
            fields.smoothing = smoothing;
            return this;
        }

        /**
         * Runs the book a second time on the prescribed assumptions, to work out the additional amount. Null, the
         * default, means that it is not run.
         */
        public Builder standardProjection(@Nullable StandardProjection standardProjection) {
            fields.standardProjection = standardProjection;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public Vm21Terms build() {
            return new Vm21Terms(ValueFields.copy(fields));
        }
    }
}
