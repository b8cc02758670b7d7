package dev.rbc.c3.capital;

import com.google.common.collect.Lists;
import dev.rbc.c3.kernel.BlockProjection;
import dev.rbc.c3.kernel.BlockProjection.YearEndTotal;
import dev.rbc.c3.kernel.Flows;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.simulation.ScenarioRange;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Makes {@link PartialProjection}s, for a local run and for a distributed one alike. Not thread-safe. */
final class Projector {
    /** Long enough to spread the cost of starting a loop, and short enough for a policy's rows to stay in cache. */
    static final int LARGEST_BLOCK = 512;
    // Summing in two stages keeps the rounding error of a large book small.
    private static final int POLICIES_PER_SUM = 2048;

    private final CapitalRule rule;
    private final int years;
    private final Market market;
    private final BlockProjection projection;

    Projector(C3Assumptions assumptions, Market market) {
        this.market = market;
        rule = assumptions.rule();
        years = assumptions.months() / 12;
        YearEndTotal total = switch (rule) {
            case PROPOSAL_2002 -> YearEndTotal.NONE;
            case REPORT_2005 -> YearEndTotal.POLICIES;
            case VM21_STYLE -> YearEndTotal.ACCOUNTS;
        };
        projection = new BlockProjection(market.funds(), assumptions.mortality(), total);
    }

    /** Projects a block at a time, and tells {@code progress} the share of each that is done. */
    PartialProjection project(Book book, ScenarioRange range, DoubleConsumer progress) {
        List<String> products = book.products().stream().map(Product::name).toList();
        PartialProjection result = new PartialProjection(range, book.policies().size(), products, years);
        for (ScenarioRange block : range.split((int) ((range.count() - 1) / LARGEST_BLOCK + 1))) {
            market.load((int) block.first(), (int) block.count());
            int offset = (int) (block.first() - range.first());
            PolicyCounter counter = new PolicyCounter(book, progress);
            for (String product : products) {
                double[][] deficiencies = result.deficiencies(product);
                for (List<Policy> policies : Lists.partition(book.policies(product), POLICIES_PER_SUM)) {
                    projection.project(policies, Flows.ALL, counter);
                    market.discounting().addDeficiencies(projection::cash, projection::allowance, deficiencies, offset);
                    if (rule == CapitalRule.REPORT_2005) {
                        addInForce(result.inForce(), offset);
                    } else if (!rule.holdsWorkingReserve()) {
                        releaseSurrenderValues(deficiencies, offset);
                    }
                }
            }
        }
        return result;
    }

    private void addInForce(double[][] inForce, int offset) {
        for (int year = 1; year <= years; year++) {
            for (int i = 0; i < market.funds().count(); i++) {
                inForce[year - 1][offset + i] += projection.yearEnd(year)[i];
            }
        }
    }

    /** With no liability held, all assets count. At the last year-end the policies left must still be paid. */
    private void releaseSurrenderValues(double[][] deficiencies, int offset) {
        for (int year = 1; year < years; year++) {
            double[] accounts = projection.yearEnd(year);
            double[] allowance = projection.allowance(12 * year);
            double[] discounts = market.discounting().yearEndDiscounts(year);
            for (int i = 0; i < market.funds().count(); i++) {
                deficiencies[year - 1][offset + i] -= discounts[i] * (accounts[i] - allowance[i]);
            }
        }
    }
}
