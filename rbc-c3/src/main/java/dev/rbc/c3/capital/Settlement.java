package dev.rbc.c3.capital;

import dev.rbc.c3.hedging.Hedge;
import dev.rbc.simulation.Block;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Adds the hedge to a whole book's projection, and takes each scenario's worst year. Not thread-safe. */
final class Settlement {
    // The outcomes of a scenario. All but the unhedged deficiency are as at the worst year.
    static final int DEFICIENCY = 0;
    static final int WORST_YEAR = 1;
    static final int SHARE_IN_FORCE = 2;
    static final int UNHEDGED_DEFICIENCY = 3;
    static final int HEDGE_PART = 4;
    static final int FIRST_PRODUCT_PART = 5;

    private final CapitalRule rule;
    private final double count;
    private final Market market;
    private final @Nullable Hedge hedge;
    private final double[][] hedgeGains;
    private final double[][] hedgeDeficiencies;

    Settlement(C3Assumptions assumptions, BookTotals totals, Market market, int capacity) {
        this.market = market;
        rule = assumptions.rule();
        count = totals.count();
        hedge = assumptions
                .hedge()
                .map(strategy -> strategy.open(totals.asHedged()))
                .orElse(null);
        hedgeGains = new double[hedge == null ? 0 : assumptions.months() + 1][capacity];
        hedgeDeficiencies = new double[assumptions.months() / 12][capacity];
    }

    static int columns(BookTotals totals) {
        return FIRST_PRODUCT_PART + totals.products().size();
    }

    /** Fills a block that lies within the projection's range. */
    void settle(PartialProjection projection, Block block) {
        if (hedge != null) {
            runHedge(hedge, block);
        }
        List<double[][]> products =
                projection.products().stream().map(projection::deficiencies).toList();
        int offset = (int) (block.first() - projection.range().first());
        double start = rule.countsValuationDate() ? 0 : Double.NEGATIVE_INFINITY;
        for (int i = 0; i < block.size(); i++) {
            double worst = start;
            double worstUnhedged = start;
            int worstYear = 0;
            for (int year = 1; year <= projection.years(); year++) {
                double unhedged = 0;
                for (double[][] product : products) {
                    unhedged += product[year - 1][offset + i];
                }
                double hedged = unhedged + hedgeDeficiencies[year - 1][i];
                worstYear = hedged > worst ? year : worstYear;
                worst = Math.max(worst, hedged);
                worstUnhedged = Math.max(worstUnhedged, unhedged);
            }
            int row = worstYear - 1;
            block.outcomes(DEFICIENCY)[i] = worst;
            block.outcomes(WORST_YEAR)[i] = worstYear;
            block.outcomes(UNHEDGED_DEFICIENCY)[i] = worstUnhedged;
            block.outcomes(SHARE_IN_FORCE)[i] =
                    row < 0 || count == 0 ? 1 : projection.inForce()[row][offset + i] / count;
            block.outcomes(HEDGE_PART)[i] = row < 0 ? 0 : hedgeDeficiencies[row][i];
            for (int product = 0; product < products.size(); product++) {
                block.outcomes(FIRST_PRODUCT_PART + product)[i] = row < 0 ? 0 : products.get(product)[row][offset + i];
            }
        }
    }

    private void runHedge(Hedge hedge, Block block) {
        market.load((int) block.first(), block.size());
        for (int i = 0; i < block.size(); i++) {
            IntToDoubleFunction gains = hedge.gains(market.path(i));
            for (int month = 1; month < hedgeGains.length; month++) {
                hedgeGains[month][i] = gains.applyAsDouble(month);
            }
        }
        for (double[] row : hedgeDeficiencies) {
            Arrays.fill(row, 0);
        }
        double[] noAllowance = hedgeGains[0];
        market.discounting().addDeficiencies(month -> hedgeGains[month], month -> noAllowance, hedgeDeficiencies, 0);
    }
}
