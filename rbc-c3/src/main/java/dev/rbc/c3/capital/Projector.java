package dev.rbc.c3.capital;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.rbc.c3.capital.PartialProjection.Total;
import dev.rbc.c3.kernel.BlockProjection;
import dev.rbc.c3.kernel.BlockProjection.YearEndTotal;
import dev.rbc.c3.kernel.Discounting;
import dev.rbc.c3.kernel.Flows;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.simulation.ScenarioRange;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Makes {@link PartialProjection}s, for a local run and for a distributed one alike. Not thread-safe. */
final class Projector {
    /** Long enough to spread the cost of starting a loop, and short enough for a policy's rows to stay in cache. */
    static final int LARGEST_BLOCK = 512;
    // Summing in two stages keeps the rounding error of a large book small.
    private static final int POLICIES_PER_SUM = 2048;

    private final C3Assumptions assumptions;
    private final int years;
    private final Market market;
    private final BlockProjection projection;
    private final @Nullable BlockProjection prescribed;

    Projector(C3Assumptions assumptions, Market market) {
        this.assumptions = assumptions;
        this.market = market;
        years = assumptions.months() / 12;
        YearEndTotal total = switch (assumptions.rule()) {
            case PROPOSAL_2002 -> YearEndTotal.NONE;
            case REPORT_2005 -> YearEndTotal.POLICIES;
            case VM21_STYLE -> YearEndTotal.ACCOUNTS;
        };
        projection = new BlockProjection(market.funds(), assumptions.mortality(), total);
        prescribed = StandardRun.behaviour(assumptions)
                .map(behaviour -> new BlockProjection(market.funds(), behaviour, total))
                .orElse(null);
    }

    /** The tables that a run keeps beside its products'. */
    static Set<Total> totals(C3Assumptions assumptions) {
        Set<Total> totals = EnumSet.of(Total.IN_FORCE);
        if (assumptions.recognisesTax()) {
            totals.add(Total.AFTER_TAX);
        }
        if (StandardRun.isAskedFor(assumptions)) {
            totals.add(Total.PRESCRIBED);
        }
        return totals;
    }

    /** Projects a block at a time, and tells {@code progress} the share of each that is done. */
    PartialProjection project(Book book, ScenarioRange range, DoubleConsumer progress) {
        List<String> products = book.products().stream().map(Product::name).toList();
        PartialProjection result =
                new PartialProjection(range, book.policies().size(), products, totals(assumptions), years);
        for (ScenarioRange block : range.split((int) ((range.count() - 1) / LARGEST_BLOCK + 1))) {
            market.load((int) block.first(), (int) block.count());
            int offset = (int) (block.first() - range.first());
            PolicyCounter counter =
                    new PolicyCounter(book, share -> progress.accept(prescribed == null ? share : share / 2));
            for (String product : products) {
                for (List<Policy> policies : Lists.partition(book.policies(product), POLICIES_PER_SUM)) {
                    projection.project(policies, Flows.ALL, counter);
                    addDeficiencies(projection, market.discounting(), result.deficiencies(product), offset);
                    if (prescribed != null) {
                        prescribed.project(policies, Flows.ALL, counter);
                        addDeficiencies(prescribed, market.discounting(), result.total(Total.PRESCRIBED), offset);
                    }
                    market.afterTax()
                            .ifPresent(afterTax ->
                                    addDeficiencies(projection, afterTax, result.total(Total.AFTER_TAX), offset));
                    if (assumptions.rule() == CapitalRule.REPORT_2005 || assumptions.recognisesTax()) {
                        addInForce(result.total(Total.IN_FORCE), offset);
                    }
                }
            }
        }
        return result;
    }

    /** Replaces {@code [year − 1][place]} with one policy's deficiencies in the scenarios that the market holds. */
    void projectAlone(Policy policy, double[][] deficiencies) {
        projectAlone(projection, policy, deficiencies);
    }

    /** The same on the prescribed assumptions, with the policy's cohorts added up. */
    void prescribeAlone(Policy policy, double[][] deficiencies) {
        projectAlone(requireNonNull(prescribed), policy, deficiencies);
    }

    private void projectAlone(BlockProjection projection, Policy policy, double[][] deficiencies) {
        Arrays.stream(deficiencies).forEach(row -> Arrays.fill(row, 0));
        projection.project(List.of(policy), Flows.ALL, done -> {});
        addDeficiencies(projection, market.discounting(), deficiencies, 0);
    }

    private void addDeficiencies(
            BlockProjection projection, Discounting discounting, double[][] deficiencies, int offset) {
        discounting.addDeficiencies(projection::cash, projection::allowance, deficiencies, offset);
        if (!assumptions.rule().holdsWorkingReserve()) {
            releaseSurrenderValues(projection, discounting, deficiencies, offset);
        }
    }

    private void addInForce(double[][] inForce, int offset) {
        for (int year = 1; year <= years; year++) {
            for (int i = 0; i < market.funds().count(); i++) {
                inForce[year - 1][offset + i] += projection.inForce(year)[i];
            }
        }
    }

    /** With no liability held, all assets count. At the last year-end the policies left must still be paid. */
    private void releaseSurrenderValues(
            BlockProjection projection, Discounting discounting, double[][] deficiencies, int offset) {
        for (int year = 1; year < years; year++) {
            double[] accounts = projection.yearEnd(year);
            double[] allowance = projection.allowance(12 * year);
            double[] discounts = discounting.yearEndDiscounts(year);
            for (int i = 0; i < market.funds().count(); i++) {
                deficiencies[year - 1][offset + i] -= discounts[i] * (accounts[i] - allowance[i]);
            }
        }
    }
}
