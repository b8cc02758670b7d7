package dev.rbc.c3.equity;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** How much of each fund is equity, as far as its model says. */
final class EquityShares {
    /** A calmer random fund may well stand for bonds, or for a mix. */
    private static final double LEAST_EQUITY_VOLATILITY = 0.1;

    private static final double UNKNOWN = Double.NaN;

    private EquityShares() {}

    static Map<String, Double> of(Funds funds) {
        Map<String, Double> shares = new HashMap<>();
        FundChecks.blendsLast(funds).forEach(fund -> shares.put(fund, share(funds.model(fund), shares)));
        Map<String, Double> known = new LinkedHashMap<>();
        funds.names().forEach(fund -> known.put(fund, shares.getOrDefault(fund, UNKNOWN)));
        known.values().removeIf(share -> share.isNaN());
        return Collections.unmodifiableMap(known);
    }

    private static double share(FundModel model, Map<String, Double> others) {
        if (model instanceof BlendedFund blend) {
            double share = blend.weights().entrySet().stream()
                    .mapToDouble(held -> held.getValue() * others.getOrDefault(held.getKey(), UNKNOWN))
                    .sum();
            return Math.min(1, share);
        }
        if (model instanceof AcademyFund fund) {
            return switch (fund) {
                case US, INT, SMALL, AGGR -> 1;
                case MONEY, INTGOV, LTCORP, FIXED -> 0;
                case BALANCED -> AcademyReturns.BALANCED_EQUITY;
            };
        }
        if (model instanceof FixedAccount) {
            return 0;
        }
        return volatility(model) >= LEAST_EQUITY_VOLATILITY ? 1 : UNKNOWN;
    }

    private static double volatility(FundModel model) {
        if (model instanceof Lognormal lognormal) {
            return lognormal.volatility();
        }
        if (model instanceof RegimeSwitchingLognormal regimes) {
            return Math.sqrt(12) * Math.max(regimes.sigma1(), regimes.sigma2());
        }
        return model instanceof StochasticLogVolatility moving ? moving.tau() : UNKNOWN;
    }
}
