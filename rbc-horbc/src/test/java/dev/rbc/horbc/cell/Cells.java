package dev.rbc.horbc.cell;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.horbc.deviations.PublishedDistribution;
import dev.rbc.horbc.tax.TaxModel;
import java.util.Arrays;
import java.util.List;

/** Cells that several tests start from. */
final class Cells {
    static final EmpiricalDistribution NO_MISS = EmpiricalDistribution.ofSample(0);

    private Cells() {}

    static CellAssumptions.Builder medical() {
        return CellAssumptions.builder()
                .targetLossRatio(0.85)
                .profitTarget(0.02)
                .phaseIn(0.3, 0.8, 1)
                .historical(PublishedDistribution.historical("BCA-2").deviations())
                .portfolio(PublishedDistribution.portfolio("M&R1-25K").deviations());
    }

    /** For working by hand: a premium of 100 at a loss ratio of a half, and no profit, repricing, tax or reset. */
    static CellAssumptions.Builder bare(int years) {
        return CellAssumptions.builder()
                .targetLossRatio(0.5)
                .expectedClaims(50)
                .profitTarget(0)
                .profitResponse(ProfitResponse.fixed())
                .phaseIn(0)
                .tax(TaxModel.none())
                .years(years)
                .resetYear(1)
                .historical(NO_MISS)
                .portfolio(NO_MISS);
    }

    static List<Draw> trendMisses(double... misses) {
        return Arrays.stream(misses)
                .mapToObj(miss -> Draw.ofHistorical(miss).withPortfolio(0))
                .toList();
    }
}
