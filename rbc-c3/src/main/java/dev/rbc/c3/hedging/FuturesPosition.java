package dev.rbc.c3.hedging;

import dev.rbc.faults.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A {@link DeltaHedge} at work: a holding of the index, financed at the earned rate and settled monthly. */
final class FuturesPosition implements Hedge {
    private final DeltaHedge strategy;
    private final DeltaLattice lattice;
    private final double[] weights;

    FuturesPosition(DeltaHedge strategy, HedgedBook book) {
        this.strategy = strategy;
        double[] held =
                strategy.funds().stream().mapToDouble(book::accountValue).toArray();
        double total = Arrays.stream(held).sum();
        if (total == 0) {
            throw new InvalidInputException(
                    "hedge", "must trade a fund that the book holds, but it has nothing in " + strategy.funds());
        }
        weights = Arrays.stream(held).map(value -> value / total).toArray();
        lattice = new DeltaLattice(book, strategy.volatility(), strategy.riskFreeRate());
    }

    @Override
    public IntToDoubleFunction gains(MarketPath path) {
        List<String> funds = strategy.funds();
        double[] gains = new double[path.months() + 1];
        double[] parts = weights.clone();
        double index = 1;
        double position = 0;
        for (int month = 1; month <= path.months(); month++) {
            double cost = 0;
            if ((month - 1) % strategy.intervalMonths() == 0) {
                double target = strategy.share() * lattice.exposure(month - 1, index);
                cost = strategy.tradingCost() * Math.abs(target - position);
                position = target;
            }
            double opening = index;
            index = 0;
            for (int fund = 0; fund < parts.length; fund++) {
                parts[fund] *= path.factor(funds.get(fund), month);
                index += parts[fund];
            }
            double closing = opening > 0 ? position * index / opening : 0;
            gains[month] = closing - (position + cost) * (1 + path.earnedRate(month));
            position = closing;
        }
        gains[path.months()] -= strategy.tradingCost() * Math.abs(position);
        return month -> gains[month];
    }
}
