package dev.rbc.diltc.formula;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.diltc.calibration.DiLtcCalibration;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns the model's required surplus into formula factors, as sections 1.6 and 8.1 of the Interim Report of the Long
 * Term Care RBC Work Group (June 2003) do: the claim reserve charge carries part, and the rest falls on premium or, at
 * the industry's loss ratio, on claims. Each factor applies to the whole amount of its size class, unless a typical
 * large amount is given, which turns the classes into tiers. Amounts are in dollars. Immutable and thread-safe.
 */
public final class FormulaAlternatives extends Value {
    private static final long serialVersionUID = 2;

    private static final class Fields extends ValueFields {
        double smallBlockSurplus = Double.NaN;
        double largeBlockSurplus = Double.NaN;
        double lossRatio = 0.43;
        double claimReserveFactor = 0.05;
        double claimReserveRatio = 0.76;
        double premiumBreak = DiLtcCalibration.DEFAULT_SIZE_BREAK;
        double claimsBreak = 30_000_000;

        @Nullable
        Double typicalLargePremium;

        @Nullable
        Double typicalLargeClaims;

        double claimsShare = 0.5;
        double newFormulaWeight = 0.5;
        double smallFactorCap = 2;
    }

    private final Fields fields;

    private FormulaAlternatives(Fields fields) {
        super(fields);
        this.fields = fields;
        check().between("smallBlockSurplus", fields.smallBlockSurplus, 0, 1)
                .between("largeBlockSurplus", fields.largeBlockSurplus, 0, 1)
                .between("lossRatio", lossRatio(), 0.1, 3)
                .fraction("claimReserveFactor", claimReserveFactor())
                .between("claimReserveRatio", claimReserveRatio(), 0, 10)
                .above("premiumBreak", premiumBreak(), 10)
                .above("claimsBreak", claimsBreak(), 10)
                .fraction("claimsShare", claimsShare())
                .fraction("newFormulaWeight", newFormulaWeight())
                .atLeast("smallFactorCap", smallFactorCap(), 1)
                .orThrow();
        Checks checks = check();
        checkCovers(checks, "smallBlockSurplus", fields.smallBlockSurplus);
        checkCovers(checks, "largeBlockSurplus", fields.largeBlockSurplus);
        checks.orThrow();
        checkTiers(checks, "typicalLargePremium", classes(1, premiumBreak()), fields.typicalLargePremium);
        checkTiers(checks, "typicalLargeClaims", classes(lossRatio(), claimsBreak()), fields.typicalLargeClaims);
        checks.orThrow();
    }

    /** A builder with the report's industry figures as defaults. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /**
     * A builder that starts from these values.
     *
     * @since 0.2
     */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /**
     * Incurred claims over premium.
     *
     * @since 0.2
     */
    public double lossRatio() {
        return fields.lossRatio;
    }

    /**
     * The charge on claim reserves.
     *
     * @since 0.2
     */
    public double claimReserveFactor() {
        return fields.claimReserveFactor;
    }

    /**
     * Claim reserves over premium.
     *
     * @since 0.2
     */
    public double claimReserveRatio() {
        return fields.claimReserveRatio;
    }

    /**
     * The premium at which a block is large.
     *
     * @since 0.2
     */
    public double premiumBreak() {
        return fields.premiumBreak;
    }

    /**
     * The incurred claims at which a block is large.
     *
     * @since 0.2
     */
    public double claimsBreak() {
        return fields.claimsBreak;
    }

    /**
     * The weight of claims in the split formula.
     *
     * @since 0.2
     */
    public double claimsShare() {
        return fields.claimsShare;
    }

    /**
     * The weight of the split formula in the blended one.
     *
     * @since 0.2
     */
    public double newFormulaWeight() {
        return fields.newFormulaWeight;
    }

    /**
     * The most that a capped small factor may be, as a multiple of the large one.
     *
     * @since 0.2
     */
    public double smallFactorCap() {
        return fields.smallFactorCap;
    }

    /** The factors if all that claim reserves do not carry falls on earned premium. */
    public FactorScale premiumFactors() {
        return tiers(classes(1, premiumBreak()), fields.typicalLargePremium);
    }

    /** The factors if it all falls on incurred claims. */
    public FactorScale claimFactors() {
        return tiers(classes(lossRatio(), claimsBreak()), fields.typicalLargeClaims);
    }

    /** The premium factors and the claim reserve charge. */
    public LtcFormula premiumBased() {
        return LtcFormula.onPremium(premiumFactors()).plusClaimReserves(claimReserveFactor());
    }

    /** The claim factors and the claim reserve charge. */
    public LtcFormula claimBased() {
        return LtcFormula.onClaims(claimFactors()).plusClaimReserves(claimReserveFactor());
    }

    /**
     * A share on claims and the rest on premium.
     *
     * @param claimsShare from 0 to 1
     */
    public LtcFormula split(double claimsShare) {
        check().fraction("claimsShare", claimsShare).orThrow();
        return premiumBased().blend(claimBased(), claimsShare);
    }

    /**
     * The {@link #claimsShare} on claims and the rest on premium.
     *
     * @since 0.2
     */
    public LtcFormula split() {
        return split(claimsShare());
    }

    /**
     * Section 8.3's step from the formula in force in 2003 to the split one, at the {@link #newFormulaWeight}.
     *
     * @since 0.2
     */
    public LtcFormula blended() {
        return LtcFormula.inForce2003().blend(split(), newFormulaWeight());
    }

    /**
     * The premium factors under section 9.4's cap. Tiers still charge the typical large premium the same.
     *
     * @since 0.2
     */
    public FactorScale cappedPremiumFactors() {
        return premiumFactors().capped(smallFactorCap(), fields.typicalLargePremium);
    }

    /**
     * The claim factors under section 9.4's cap. Tiers still charge the typical large claims the same.
     *
     * @since 0.2
     */
    public FactorScale cappedClaimFactors() {
        return claimFactors().capped(smallFactorCap(), fields.typicalLargeClaims);
    }

    /**
     * The split formula on the capped factors. It charges a small block less than the model says it needs.
     *
     * @since 0.2
     */
    public LtcFormula capped() {
        return LtcFormula.onPremium(cappedPremiumFactors())
                .blend(LtcFormula.onClaims(cappedClaimFactors()), claimsShare())
                .plusClaimReserves(claimReserveFactor());
    }

    /**
     * Inputs that are outside their usual range, or that do not go together.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        return Warnings.collect()
                .usualRate("smallBlockSurplus", fields.smallBlockSurplus, 0.01, 0.8)
                .usualRate("largeBlockSurplus", fields.largeBlockSurplus, 0.005, 0.4)
                .usualRate("lossRatio", lossRatio(), 0.2, 1.2)
                .usualRate("claimReserveFactor", claimReserveFactor(), 0, 0.2)
                .usualRate("claimReserveRatio", claimReserveRatio(), 0.05, 5)
                .usual("smallFactorCap", smallFactorCap(), 1, 30)
                .usual("premiumBreak", premiumBreak(), 1e6, 1e10)
                .usual("claimsBreak", claimsBreak(), 0.1 * premiumBreak(), 1.5 * premiumBreak())
                .when(
                        fields.smallBlockSurplus < fields.largeBlockSurplus,
                        () -> "`smallBlockSurplus` is below `largeBlockSurplus`; check that they are not swapped.")
                .when(
                        (fields.typicalLargePremium == null) != (fields.typicalLargeClaims == null),
                        () ->
                                "Only one of `typicalLargePremium` and `typicalLargeClaims` is given, so one set of factors"
                                        + " is in tiers and the other is on the whole amount. Give both.")
                .list();
    }

    /**
     * Reasons to doubt a block's charges: its unusual amounts, and a charge below that of a smaller block.
     *
     * @since 0.2
     */
    public List<String> warnings(LtcExposure block) {
        return Warnings.collect()
                .addAll(block.warnings())
                .addAll(premiumFactors().cliff(block.earnedPremium(), "earnedPremium", "typicalLargePremium"))
                .addAll(claimFactors().cliff(block.incurredClaims(), "incurredClaims", "typicalLargeClaims"))
                .list();
    }

    private FactorScale classes(double amountPerPremium, double breakpoint) {
        return FactorScale.flat(Math.max(0, fields.smallBlockSurplus - carried()) / amountPerPremium)
                .thenOnWhole(breakpoint, Math.max(0, fields.largeBlockSurplus - carried()) / amountPerPremium);
    }

    private static FactorScale tiers(FactorScale classes, @Nullable Double typicalAmount) {
        return typicalAmount == null ? classes : classes.asTiersMatching(typicalAmount);
    }

    private double carried() {
        return claimReserveFactor() * claimReserveRatio();
    }

    private void checkCovers(Checks checks, String name, double surplus) {
        // 5% of 76% is a little over 3.8% in binary.
        if (surplus < carried() * (1 - 1e-12)) {
            checks.fault(
                    name,
                    "must be at least the " + Warnings.percent(carried())
                            + " of premium that claim reserves carry, but was "
                            + Warnings.percent(surplus) + "; lower claimReserveFactor ("
                            + Warnings.percent(claimReserveFactor())
                            + ") or claimReserveRatio (" + Warnings.percent(claimReserveRatio())
                            + "), whose product that is");
        }
    }

    private static void checkTiers(Checks checks, String name, FactorScale classes, @Nullable Double typicalAmount) {
        if (typicalAmount != null) {
            classes.checkTypical(checks, name, typicalAmount);
        }
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The model's required surplus for small blocks, a fraction of premium from 0 to 1. Required. */
        public Builder smallBlockSurplus(double smallBlockSurplus) {
            fields.smallBlockSurplus = smallBlockSurplus;
            return this;
        }

        /** The model's required surplus for large blocks, a fraction of premium from 0 to 1. Required. */
        public Builder largeBlockSurplus(double largeBlockSurplus) {
            fields.largeBlockSurplus = largeBlockSurplus;
            return this;
        }

        /** Incurred claims over premium, from 0.1 to 3, which gives the claim factors. The default is 43%. */
        public Builder lossRatio(double lossRatio) {
            fields.lossRatio = lossRatio;
            return this;
        }

        /** The charge on claim reserves, from 0 to 1. The default is 5%. */
        public Builder claimReserveFactor(double claimReserveFactor) {
            fields.claimReserveFactor = claimReserveFactor;
            return this;
        }

        /** Claim reserves over premium, from 0 to 10. At the default of 76%, a 5% charge carries 3.8 points. */
        public Builder claimReserveRatio(double claimReserveRatio) {
            fields.claimReserveRatio = claimReserveRatio;
            return this;
        }

        /** The premium at which a block is large, above 10. The default is $75 million. */
        public Builder premiumBreak(double premiumBreak) {
            fields.premiumBreak = premiumBreak;
            return this;
        }

        /** The incurred claims at which a block is large, above 10. The default is $30 million. */
        public Builder claimsBreak(double claimsBreak) {
            fields.claimsBreak = claimsBreak;
            return this;
        }

        /**
         * Turns the premium factors into tiers that charge this premium, above the break, the same.
         *
         * @since 0.2
         */
        public Builder typicalLargePremium(double typicalLargePremium) {
            fields.typicalLargePremium = typicalLargePremium;
            return this;
        }

        /**
         * Turns the claim factors into tiers that charge these claims, above the break, the same.
         *
         * @since 0.2
         */
        public Builder typicalLargeClaims(double typicalLargeClaims) {
            fields.typicalLargeClaims = typicalLargeClaims;
            return this;
        }

        /**
         * The weight of claims in the split formula, from 0 to 1. The default is the work group's half.
         *
         * @since 0.2
         */
        public Builder claimsShare(double claimsShare) {
            fields.claimsShare = claimsShare;
            return this;
        }

        /**
         * The weight of the split formula in the blended one, from 0 to 1. The default is a half.
         *
         * @since 0.2
         */
        public Builder newFormulaWeight(double newFormulaWeight) {
            fields.newFormulaWeight = newFormulaWeight;
            return this;
        }

        /**
         * The most that a capped small factor may be, as a multiple of the large one: 1 or more. The default is 2.
         *
         * @since 0.2
         */
        public Builder smallFactorCap(double smallFactorCap) {
            fields.smallFactorCap = smallFactorCap;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is out of its range
         */
        public FormulaAlternatives build() {
            return new FormulaAlternatives(ValueFields.copy(fields));
        }
    }
}
