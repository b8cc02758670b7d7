package dev.rbc.c3.equity;

import dev.rbc.distribution.CorrelationMatrix;
import dev.rbc.faults.InvalidInputException;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The correlations of the two independent sets of shocks: one for each random fund, one for each that has a state. */
final class Shocks implements Serializable {
    private static final long serialVersionUID = 1;

    private final @Nullable CorrelationMatrix returns;
    private final @Nullable CorrelationMatrix states;

    private Shocks(Funds funds) {
        List<FundModel> random =
                funds.models().stream().filter(ReturnProcess::isRandom).toList();
        CorrelationMatrix ofReturns = funds.correlation().orElse(null);
        returns = ofReturns;
        states = ofReturns == null
                ? null
                : funds.volatilityCorrelation()
                        .map(wanted -> residual(random, ofReturns, wanted))
                        .orElse(null);
    }

    /** Throws if no shocks can have both of the correlations asked for. */
    static Shocks of(Funds funds) {
        return new Shocks(funds);
    }

    ShockRows ofReturns(long seed, int funds, int firstScenario, int count) {
        return new ShockRows(seed, "fund return ", returns, funds, firstScenario, count);
    }

    ShockRows ofStates(long seed, int funds, int firstScenario, int count) {
        return new ShockRows(seed, "fund volatility ", states, funds, firstScenario, count);
    }

    /**
     * A volatility shock is {@code ρ·Zs + √(1 − ρ²)·W}. This is the correlation that the {@code W} need for the whole
     * shocks to have the one asked for.
     */
    private static CorrelationMatrix residual(
            List<FundModel> random, CorrelationMatrix returns, CorrelationMatrix volatilities) {
        int[] moving = IntStream.range(0, random.size())
                .filter(i -> ReturnProcess.hasState(random.get(i)))
                .toArray();
        double[][] rows = new double[moving.length][moving.length];
        for (int i = 0; i < moving.length; i++) {
            for (int j = 0; j < moving.length; j++) {
                double first = rho(random.get(moving[i]));
                double second = rho(random.get(moving[j]));
                double throughReturns = first * second * returns.get(moving[i], moving[j]);
                rows[i][j] = (volatilities.get(i, j) - throughReturns)
                        / Math.sqrt((1 - first * first) * (1 - second * second));
            }
        }
        try {
            return CorrelationMatrix.of(rows);
        } catch (InvalidInputException impossible) {
            throw new InvalidInputException(
                    "volatilityCorrelation",
                    "cannot be reached, because each fund's rho ties part of its volatility shock to its return shock;"
                            + " move its entries toward zero");
        }
    }

    private static double rho(FundModel model) {
        return model instanceof StochasticLogVolatility volatility ? volatility.rho() : 0;
    }
}
