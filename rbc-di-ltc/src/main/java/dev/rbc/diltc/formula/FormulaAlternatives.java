package dev.rbc.diltc.formula;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;

/**
 * Turns the model's required surplus into formula factors, as sections 1.6 and 8.1 of the Interim Report of the Long
 * Term Care RBC Work Group (June 2003) do: the claim reserve charge carries part, and the rest falls on premium or, at
 * the industry's loss ratio, on claims. Each factor applies to the whole amount of its size class;
 * {@link FactorScale#asTiersMatching} gives tiers. Immutable and thread-safe.
 */
public final class FormulaAlternatives {
    private final FactorScale premiumFactors;
    private final FactorScale claimFactors;
    private final double claimReserveFactor;

    private FormulaAlternatives(Builder builder) {
        double small = builder.smallBlockSurplus - builder.carried();
        double large = builder.largeBlockSurplus - builder.carried();
        premiumFactors = FactorScale.flat(small).thenOnWhole(builder.premiumBreak, large);
        claimFactors =
                FactorScale.flat(small / builder.lossRatio).thenOnWhole(builder.claimsBreak, large / builder.lossRatio);
        claimReserveFactor = builder.claimReserveFactor;
    }

    /** A builder with the report's industry figures as defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** The factors if all that claim reserves do not carry falls on earned premium. */
    public FactorScale premiumFactors() {
        return premiumFactors;
    }

    /** The factors if it all falls on incurred claims. */
    public FactorScale claimFactors() {
        return claimFactors;
    }

    /** The premium factors and the claim reserve charge. */
    public LtcFormula premiumBased() {
        return LtcFormula.onPremium(premiumFactors).plusClaimReserves(claimReserveFactor);
    }

    /** The claim factors and the claim reserve charge. */
    public LtcFormula claimBased() {
        return LtcFormula.onClaims(claimFactors).plusClaimReserves(claimReserveFactor);
    }

    /** A share on claims and the rest on premium. Most of the work group favoured a half. */
    public LtcFormula split(double claimsShare) {
        check().fraction("claimsShare", claimsShare).orThrow();
        return premiumBased().blend(claimBased(), claimsShare);
    }

    /** Collects the inputs and checks them together. Not thread-safe. */
    public static final class Builder {
        private double smallBlockSurplus = Double.NaN;
        private double largeBlockSurplus = Double.NaN;
        private double lossRatio = 0.43;
        private double claimReserveFactor = 0.05;
        private double claimReserveRatio = 0.76;
        private double premiumBreak = 75_000_000;
        private double claimsBreak = 30_000_000;

        private Builder() {}

        /** The model's required surplus for small blocks, as a fraction of premium. Required. */
        public Builder smallBlockSurplus(double smallBlockSurplus) {
            this.smallBlockSurplus = smallBlockSurplus;
            return this;
        }

        /** The same for large blocks. Required. */
        public Builder largeBlockSurplus(double largeBlockSurplus) {
            this.largeBlockSurplus = largeBlockSurplus;
            return this;
        }

        /** Incurred claims over premium, which turns a premium factor into a claims factor. Default 43%. */
        public Builder lossRatio(double lossRatio) {
            this.lossRatio = lossRatio;
            return this;
        }

        /** The charge on claim reserves. Default 5%. */
        public Builder claimReserveFactor(double claimReserveFactor) {
            this.claimReserveFactor = claimReserveFactor;
            return this;
        }

        /** Claim reserves over premium. Default 76%, at which a 5% charge carries the report's 3.8 points. */
        public Builder claimReserveRatio(double claimReserveRatio) {
            this.claimReserveRatio = claimReserveRatio;
            return this;
        }

        /** The premium at which a block is large. Default $75 million. */
        public Builder premiumBreak(double premiumBreak) {
            this.premiumBreak = premiumBreak;
            return this;
        }

        /** The incurred claims at which a block is large. Default $30 million. */
        public Builder claimsBreak(double claimsBreak) {
            this.claimsBreak = claimsBreak;
            return this;
        }

        /** Checks the inputs, and throws {@link dev.rbc.faults.InvalidInputException} with every fault. */
        public FormulaAlternatives build() {
            check().between("smallBlockSurplus", smallBlockSurplus, 0, 1)
                    .between("largeBlockSurplus", largeBlockSurplus, 0, 1)
                    .between("lossRatio", lossRatio, 0.1, 3)
                    .fraction("claimReserveFactor", claimReserveFactor)
                    .between("claimReserveRatio", claimReserveRatio, 0, 10)
                    .above("premiumBreak", premiumBreak, 10)
                    .above("claimsBreak", claimsBreak, 10)
                    .orThrow();
            String covered = "at least the " + Checks.show(carried()) + " that claim reserves carry";
            check().that(smallBlockSurplus >= carried(), "smallBlockSurplus", covered, smallBlockSurplus)
                    .that(largeBlockSurplus >= carried(), "largeBlockSurplus", covered, largeBlockSurplus)
                    .orThrow();
            return new FormulaAlternatives(this);
        }

        private double carried() {
            return claimReserveFactor * claimReserveRatio;
        }
    }
}
