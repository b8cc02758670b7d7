package dev.rbc.c3.capital;

import dev.rbc.c3.capital.PartialProjection.Total;
import dev.rbc.c3.hedging.Hedge;
import dev.rbc.c3.kernel.Discounting;
import dev.rbc.simulation.Block;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds the hedge to a whole book's projection, and takes each scenario's worst year. Not thread-safe. */
final class Settlement {
    /** The greatest deficiency, and the first year that has it. */
    private record Worst(double deficiency, int year) {
        static Worst of(double atStart, int years, IntToDoubleFunction byYear) {
            double worst = atStart;
            int worstYear = 0;
            for (int year = 1; year <= years; year++) {
                double deficiency = byYear.applyAsDouble(year);
                worstYear = deficiency > worst ? year : worstYear;
                worst = Math.max(worst, deficiency);
            }
            return new Worst(worst, worstYear);
        }

        /** What a table has at this year, or zero at the valuation date. */
        double in(double[][] table, int scenario) {
            return year == 0 ? 0 : table[year - 1][scenario];
        }
    }

    private static final double NO_FLOOR = Double.NEGATIVE_INFINITY;

    private final double atStart;
    private final int years;
    private final double count;
    private final Market market;
    private final @Nullable Hedge hedge;
    private final double[][] hedgeGains;
    private final double[][] hedgeDeficiencies;

    Settlement(C3Assumptions assumptions, BookTotals totals, Market market, int capacity) {
        this.market = market;
        atStart = assumptions.rule().countsValuationDate() ? 0 : NO_FLOOR;
        years = assumptions.months() / 12;
        count = totals.count();
        hedge = assumptions
                .hedge()
                .map(strategy -> strategy.open(totals.asHedged()))
                .orElse(null);
        hedgeGains = new double[hedge == null ? 0 : assumptions.months() + 1][capacity];
        hedgeDeficiencies = new double[years][capacity];
    }

    static int columns(BookTotals totals) {
        return Outcome.productColumn(totals.byProduct().size());
    }

    /** Fills a block that lies within the projection's range. */
    void settle(PartialProjection projection, Block block) {
        for (Outcome outcome : Outcome.values()) {
            Arrays.fill(block.outcomes(outcome.column()), 0);
        }
        runHedge(block);
        settleBook(projection, block);
        if (projection.totals().contains(Total.PRESCRIBED)) {
            settlePrescribed(projection, block);
        }
        market.afterTax().ifPresent(discounting -> settleAfterTax(projection, block, discounting));
    }

    /** The hedge's own deficiencies by year: as the rule has them, and then after tax if that is recognised. */
    List<double[]> hedgeRows(Block block) {
        runHedge(block);
        List<double[]> rows = new ArrayList<>();
        Stream.concat(Stream.of(market.discounting()), market.afterTax().stream())
                .forEach(discounting -> {
                    discountHedge(discounting);
                    Arrays.stream(hedgeDeficiencies).map(double[]::clone).forEach(rows::add);
                });
        return rows;
    }

    private void settleBook(PartialProjection projection, Block block) {
        discountHedge(market.discounting());
        List<double[][]> products =
                projection.products().stream().map(projection::deficiencies).toList();
        double[] book = new double[years + 1];
        for (int i = 0; i < block.size(); i++) {
            int place = i;
            int scenario = (int) (block.first() - projection.range().first()) + i;
            Arrays.fill(book, 0);
            for (double[][] product : products) {
                for (int year = 1; year <= years; year++) {
                    book[year] += product[year - 1][scenario];
                }
            }
            Worst worst = Worst.of(atStart, years, year -> book[year] + hedgeDeficiencies[year - 1][place]);
            double unfloored = Worst.of(NO_FLOOR, years, year -> book[year]).deficiency();
            set(block, Outcome.DEFICIENCY, i, worst.deficiency());
            set(block, Outcome.WORST_YEAR, i, worst.year());
            set(block, Outcome.SHARE_IN_FORCE, i, shareInForce(projection, worst, scenario));
            set(block, Outcome.HEDGE_PART, i, worst.in(hedgeDeficiencies, i));
            set(block, Outcome.UNHEDGED_DEFICIENCY, i, Math.max(atStart, unfloored));
            set(block, Outcome.UNFLOORED_DEFICIENCY, i, unfloored);
            for (int product = 0; product < products.size(); product++) {
                block.outcomes(Outcome.productColumn(product))[i] = worst.in(products.get(product), scenario);
            }
        }
    }

    private void settlePrescribed(PartialProjection projection, Block block) {
        double[][] book = projection.total(Total.PRESCRIBED);
        for (int i = 0; i < block.size(); i++) {
            int scenario = (int) (block.first() - projection.range().first()) + i;
            set(
                    block,
                    Outcome.PRESCRIBED_DEFICIENCY,
                    i,
                    Worst.of(0, years, year -> book[year - 1][scenario]).deficiency());
        }
    }

    private void settleAfterTax(PartialProjection projection, Block block, Discounting discounting) {
        discountHedge(discounting);
        double[][] book = projection.total(Total.AFTER_TAX);
        for (int i = 0; i < block.size(); i++) {
            int place = i;
            int scenario = (int) (block.first() - projection.range().first()) + i;
            Worst worst = Worst.of(0, years, year -> book[year - 1][scenario] + hedgeDeficiencies[year - 1][place]);
            Worst unhedged = Worst.of(0, years, year -> book[year - 1][scenario]);
            set(block, Outcome.AFTER_TAX_DEFICIENCY, i, worst.deficiency());
            set(block, Outcome.AFTER_TAX_UNHEDGED_DEFICIENCY, i, unhedged.deficiency());
            set(block, Outcome.AFTER_TAX_SHARE_IN_FORCE, i, shareInForce(projection, worst, scenario));
        }
    }

    private static void set(Block block, Outcome outcome, int place, double value) {
        block.outcomes(outcome.column())[place] = value;
    }

    private double shareInForce(PartialProjection projection, Worst worst, int scenario) {
        return worst.year() == 0 || count == 0 ? 1 : worst.in(projection.total(Total.IN_FORCE), scenario) / count;
    }

    private void runHedge(Block block) {
        if (hedge == null) {
            return;
        }
        market.load((int) block.first(), block.size());
        for (int i = 0; i < block.size(); i++) {
            IntToDoubleFunction gains = hedge.gains(market.path(i));
            for (int month = 1; month < hedgeGains.length; month++) {
                hedgeGains[month][i] = gains.applyAsDouble(month);
            }
        }
    }

    private void discountHedge(Discounting discounting) {
        if (hedge == null) {
            return;
        }
        for (double[] row : hedgeDeficiencies) {
            Arrays.fill(row, 0);
        }
        double[] noAllowance = hedgeGains[0];
        discounting.addDeficiencies(month -> hedgeGains[month], month -> noAllowance, hedgeDeficiencies, 0);
    }
}
