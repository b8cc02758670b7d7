package dev.rbc.c3.alternative;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import java.util.Arrays;
import java.util.Map;

/**
 * The eight classes of fund, in the order of their digit in a grid's key. The figures are those of Tables 8-1, 8-2 and
 * 8-10 of the Academy's C-3 Phase II report of June 2005, which VM-21 repeats.
 *
 * @since 0.2
 */
@SuppressWarnings("EnumOrdinal") // The order is that of the published tables.
public enum FundClass {
    /** Credited with interest at guaranteed rates. */
    FIXED_ACCOUNT(0.01, 0, Double.NaN),
    /** Instruments with less than a year to run. */
    MONEY_MARKET(0.015, 0.011, 0),
    /** Mostly investment grade bonds. */
    FIXED_INCOME(0.05, 0.02, 0),
    /** Equities with more than a quarter in bonds. */
    BALANCED(0.1, 0.025, -0.01),
    /** Broad equities, like the S&amp;P 500. */
    DIVERSIFIED_EQUITY(0.155, 0.025, -0.02),
    /** Broad equities that are mostly foreign. */
    INTERNATIONAL_EQUITY(0.175, 0.025, -0.03),
    /** Equities between the diversified and the aggressive. */
    INTERMEDIATE_EQUITY(0.215, 0.0265, -0.05),
    /** Narrow, exotic or very volatile equities. */
    AGGRESSIVE_EQUITY(0.26, 0.0275, -0.08);

    /** Each class's correlations with those before it. */
    private static final double[][] CORRELATIONS = {
        {},
        {0.5},
        {0.15, 0.2},
        {0, 0, 0.3},
        {0, 0, 0.1, 0.95},
        {0, 0, 0.1, 0.6, 0.6},
        {0, 0, 0.1, 0.75, 0.8, 0.5},
        {0, 0, 0.05, 0.6, 0.7, 0.6, 0.7}
    };
    /** The share of bonds in the Academy's balanced fund. */
    private static final double BONDS_IN_BALANCED = 0.4;
    /** Keeps a share that is exactly on a limit, such as 3 in 4, from passing it by a rounding. */
    private static final double ROUNDING = 1e-12;

    private final double volatility;
    private final double baseCharges;
    private final double netReturn;

    FundClass(double volatility, double baseCharges, double netReturn) {
        this.volatility = volatility;
        this.baseCharges = baseCharges;
        this.netReturn = netReturn;
    }

    /** The prescribed yearly volatility, as a fraction. */
    public double volatility() {
        return volatility;
    }

    /** The yearly charges on the account that the grid's middle node assumes, as a fraction. */
    public double baseCharges() {
        return baseCharges;
    }

    /** The yearly return after charges on which surrender charges are projected. */
    double netReturn(double guaranteedRate) {
        return this == FIXED_ACCOUNT ? guaranteedRate : netReturn;
    }

    /** The prescribed correlation of this class's returns with another's. */
    public double correlation(FundClass other) {
        int later = Math.max(ordinal(), other.ordinal());
        return this == other ? 1 : CORRELATIONS[later][Math.min(ordinal(), other.ordinal())];
    }

    /**
     * The yearly volatility of a policy's holdings.
     *
     * @param holdings the amount in each class: none negative, and not all zero
     * @throws dev.rbc.faults.InvalidInputException if the holdings are not so
     */
    public static double volatilityOf(Map<FundClass, Double> holdings) {
        return volatilityOf(shares(holdings));
    }

    /**
     * The one class that stands for a policy's holdings. Holdings that fail a class's tests, or whose volatility lies
     * between two bands, move up to the next class. A holding in a balanced fund counts as 40% bonds.
     *
     * @param holdings the amount in each class: none negative, and not all zero
     * @throws dev.rbc.faults.InvalidInputException if the holdings are not so
     */
    public static FundClass of(Map<FundClass, Double> holdings) {
        double[] shares = shares(holdings);
        double cash = FIXED_ACCOUNT.in(shares) + MONEY_MARKET.in(shares);
        double bonds = cash + FIXED_INCOME.in(shares) + BONDS_IN_BALANCED * BALANCED.in(shares);
        double volatility = volatilityOf(shares);
        if (cash > 1 - ROUNDING) {
            return MONEY_MARKET.in(shares) > 0 ? MONEY_MARKET : FIXED_ACCOUNT;
        } else if (bonds > 0.75 + ROUNDING) {
            return FIXED_INCOME;
        } else if (bonds > 0.25 + ROUNDING
                && AGGRESSIVE_EQUITY.in(shares) < (1 - bonds) / 3 - ROUNDING
                && volatility <= 0.13) {
            return BALANCED;
        } else if (INTERNATIONAL_EQUITY.in(shares) > 0.5 + ROUNDING && volatility <= 0.19) {
            return INTERNATIONAL_EQUITY;
        } else if (volatility <= 0.18) {
            return DIVERSIFIED_EQUITY;
        }
        return volatility <= 0.25 ? INTERMEDIATE_EQUITY : AGGRESSIVE_EQUITY;
    }

    private double in(double[] shares) {
        return shares[ordinal()];
    }

    private static double volatilityOf(double[] shares) {
        double variance = 0;
        for (FundClass one : values()) {
            for (FundClass other : values()) {
                variance +=
                        one.in(shares) * other.in(shares) * one.correlation(other) * one.volatility * other.volatility;
            }
        }
        return Math.sqrt(variance);
    }

    private static double[] shares(Map<FundClass, Double> holdings) {
        Checks checks = check();
        holdings.forEach((fund, amount) -> checks.notNegative("holdings[" + fund + "]", amount));
        checks.orThrow();
        double[] amounts = Arrays.stream(values())
                .mapToDouble(fund -> holdings.getOrDefault(fund, 0.0))
                .toArray();
        double total = Arrays.stream(amounts).sum();
        check().positive("the sum of holdings", total).orThrow();
        return Arrays.stream(amounts).map(amount -> amount / total).toArray();
    }
}
