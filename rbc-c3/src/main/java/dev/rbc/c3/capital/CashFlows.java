package dev.rbc.c3.capital;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.c3.hedging.Hedge;
import dev.rbc.measures.Estimate;
import dev.rbc.measures.LossSample;
import dev.rbc.measures.Tail;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A book's cash flows by year: their mean over the scenarios, and over the tail that sets capital. Keeping the lines
 * apart takes a slower projection, so the mean is over at most 1,000 evenly spaced scenarios, falling to 200 as a book
 * grows from 10,000 rows to 50,000. A tail of more than twice as many is that of an evenly spaced part of the run. The
 * intervals allow for both. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class CashFlows {
    private static final int FEWEST = 200;
    private static final int MOST = 1000;
    private static final long POLICY_SCENARIOS = 10_000_000;

    private final int years;
    private final int expectedScenarios;
    private final int tailScenarios;
    private final List<Estimate> expected;
    private final List<Estimate> tail;

    CashFlows(C3Result result, CashFlowRun.View view) {
        LossSample all = result.deficiencies();
        years = result.model().assumptions().months() / 12;
        int most = (int) Math.max(
                FEWEST, Math.min(MOST, POLICY_SCENARIOS / result.totals().policies()));
        int[] spread = evenlySpaced(all.size(), most);
        int[] ranked = evenlySpaced(all.size(), (int) Math.rint(2 * most / (1 - result.level())));
        Tail worst = ranked.length == all.size()
                ? all.tail(result.level())
                : LossSample.of(Arrays.stream(ranked).mapToDouble(all::loss).toArray())
                        .tail(result.level());
        expectedScenarios = spread.length;
        tailScenarios = worst.size();
        IntStream inTail = IntStream.range(0, worst.size()).map(rank -> ranked[worst.scenario(rank)]);
        Map<Integer, double[]> flows = project(
                result,
                IntStream.concat(Arrays.stream(spread), inTail)
                        .distinct()
                        .sorted()
                        .toArray(),
                view);
        int columns = years * CashFlowRun.LINES.size();
        expected = IntStream.range(0, columns)
                .mapToObj(column -> LossSample.of(Arrays.stream(spread)
                                .mapToDouble(scenario -> requireNonNull(flows.get(scenario))[column])
                                .toArray())
                        .cte(0))
                .toList();
        tail = IntStream.range(0, columns)
                .mapToObj(column -> worst.mean(place -> requireNonNull(flows.get(ranked[place]))[column])
                        .estimate())
                .toList();
    }

    private static int[] evenlySpaced(int scenarios, int most) {
        int count = Math.min(scenarios, most);
        return IntStream.range(0, count)
                .map(place -> (int) ((long) place * scenarios / count))
                .toArray();
    }

    private static Map<Integer, double[]> project(C3Result result, int[] chosen, CashFlowRun.View view) {
        C3Model model = result.model().onScenarios(chosen);
        List<double[]> rows = CashFlowRun.of(model, result.book(), view);
        model.assumptions()
                .hedge()
                .ifPresent(strategy ->
                        addGains(model, strategy.open(result.totals().asHedged()), rows));
        Map<Integer, double[]> byScenario = new HashMap<>();
        IntStream.range(0, chosen.length).forEach(place -> byScenario.put(chosen[place], rows.get(place)));
        return byScenario;
    }

    private static void addGains(C3Model model, Hedge hedge, List<double[]> rows) {
        Market market = Market.of(model, 1);
        for (int scenario = 0; scenario < rows.size(); scenario++) {
            market.load(scenario, 1);
            IntToDoubleFunction gains = hedge.gains(market.path(0));
            for (int month = 1; month <= model.assumptions().months(); month++) {
                rows.get(scenario)[CashFlowRun.column(CashFlow.HEDGE_GAINS, (month + 11) / 12)] +=
                        gains.applyAsDouble(month);
            }
        }
    }

    /** The number of years projected. */
    public int years() {
        return years;
    }

    /** The number of scenarios behind {@link #expected}. */
    public int expectedScenarios() {
        return expectedScenarios;
    }

    /** The number of scenarios behind {@link #tail}. */
    public int tailScenarios() {
        return tailScenarios;
    }

    /**
     * The mean of a line over the scenarios.
     *
     * @param year from 1 to {@link #years()}
     * @throws dev.rbc.faults.InvalidInputException if it is not
     */
    public Estimate expected(CashFlow line, int year) {
        return find(expected, line, year);
    }

    /**
     * The mean of a line over the tail that sets capital.
     *
     * @param year from 1 to {@link #years()}
     * @throws dev.rbc.faults.InvalidInputException if it is not
     */
    public Estimate tail(CashFlow line, int year) {
        return find(tail, line, year);
    }

    private Estimate find(List<Estimate> table, CashFlow line, int year) {
        check().present("line", line).between("year", year, 1, years).orThrow();
        Estimate amount = table.get(CashFlowRun.column(line, year));
        return line == CashFlow.NET || line == CashFlow.HEDGE_GAINS ? amount : amount.atLeast(0);
    }

    @Override
    public String toString() {
        return "CashFlows[" + years + " years]";
    }
}
