package dev.rbc.c3.hedging;

import static dev.rbc.c3.capital.Cases.assumptions;
import static dev.rbc.c3.capital.Cases.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.capital.C3Result;
import dev.rbc.c3.capital.Cases;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.Lognormal;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.projection.Book;
import dev.rbc.c3.projection.BookMonth;
import dev.rbc.measures.Estimate;
import dev.rbc.measures.LossSample;
import dev.rbc.simulation.Simulation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class HedgingTest {
    private static final double RATE = Math.expm1(0.03);
    private static final Book GUARANTEE = Book.of(Cases.policy(Cases.product()
                    .accumulationBenefit(AccumulationBenefit.of(BenefitBase.returnOfPremium(), 5))
                    .build())
            .build());
    // Black-Scholes at the money for five years at 3% with 20% volatility: d1 = 0.559017 and d2 = 0.111803.
    private static final double PRICE = 10.3969;
    private static final double DELTA = -0.288075;

    private static DeltaHedge.Builder delta() {
        return DeltaHedge.builder().funds(List.of("stocks")).volatility(0.2).riskFreeRate(RATE);
    }

    private static Put.Builder put() {
        return Put.builder().fund("stocks").notional(100).termMonths(60);
    }

    private static StaticPuts.Builder puts(Put.Builder put) {
        return StaticPuts.builder().puts(List.of(put.build())).volatility(0.2).riskFreeRate(RATE);
    }

    private static C3Result run(@Nullable HedgeStrategy hedge) {
        Funds funds = Funds.of(
                "stocks", Lognormal.builder().drift(0.08).volatility(0.2).build());
        var assumptions = assumptions(60).interestRate(RATE).hedge(hedge).build();
        return C3Model.of(assumptions, funds.scenarios(Simulation.of(2000), 60)).simulate(GUARANTEE);
    }

    private static double[] gains(HedgeStrategy hedge, double jump) {
        return C3Model.of(assumptions(60).hedge(hedge).build(), Cases.jumps(60, jump)).trace(GUARANTEE, 0).stream()
                .mapToDouble(BookMonth::hedgeGain)
                .toArray();
    }

    /** The present value of the claim less the hedge's gains, in a scenario. */
    private static double finalCost(C3Model model, int scenario) {
        return model.trace(GUARANTEE, scenario).get(59).deficiency();
    }

    @Test
    @Tag("slow")
    void deltaHedgingLowersTheCteAndMoreSoAtShorterIntervals() {
        Estimate longer = run(null).modifiedCte();
        for (int interval : new int[] {12, 3, 1}) {
            Estimate shorter = run(delta().intervalMonths(interval).build()).modifiedCte();
            assertThat(shorter.high()).isLessThan(longer.low());
            longer = shorter;
        }
        assertThat(run(delta().tradingCost(0.01).build()).modifiedCte().low()).isGreaterThan(longer.high());
    }

    @Test
    @Tag("slow")
    void aHedgedGuaranteeCostsItsBlackScholesPrice() {
        Funds funds = Funds.of(
                "stocks", Lognormal.builder().drift(0.08).volatility(0.2).build());
        FundScenarios scenarios = funds.scenarios(Simulation.of(100), 60);
        var assumptions = assumptions(60).interestRate(RATE);
        C3Model byPuts = C3Model.of(assumptions.hedge(puts(put()).build()).build(), scenarios);
        for (int scenario = 0; scenario < 5; scenario++) {
            assertThat(finalCost(byPuts, scenario)).isCloseTo(PRICE, within(1e-4));
        }
        C3Model byDelta = C3Model.of(assumptions.hedge(delta().build()).build(), scenarios);
        Estimate cost = LossSample.of(IntStream.range(0, 100)
                        .mapToDouble(i -> finalCost(byDelta, i))
                        .toArray())
                .mean();
        assertThat(cost.value()).isCloseTo(PRICE, within(3 * cost.standardError()));
        assertThat(cost.standardError()).isLessThan(0.25);
    }

    @Test
    void theFirstPositionIsTheBlackScholesDeltaAndEachTradeIsPaidFor() {
        double position = gains(delta().build(), 2)[0];
        assertThat(position).isCloseTo(100 * DELTA, withinPercentage(0.5));
        // Half the delta is sold, doubles against the seller, and is bought back at the end.
        double[] gains =
                gains(delta().share(0.5).tradingCost(0.01).intervalMonths(120).build(), 2);
        assertThat(gains[0]).isCloseTo(0.5 * position * 1.01, within(1e-9));
        assertThat(gains[1]).isZero();
        assertThat(gains[59]).isCloseTo(0.01 * position, within(1e-9));
    }

    @Test
    void farFromTheMoneyTheDeltaIsAllOrNothing() {
        // With no interest a month's loss is the cost of its trade alone, which shows the position.
        assertThat(gains(delta().tradingCost(0.01).build(), 1000)[59]).isCloseTo(0, within(1e-9));
        assertThat(gains(delta().tradingCost(0.01).build(), 0.001)[59]).isCloseTo(-0.01 * 0.1, withinPercentage(1));
        assertThat(Arrays.stream(gains(delta().build(), 0)).sum()).isCloseTo(-100 * DELTA, withinPercentage(0.5));
    }

    @Test
    void putsArePricedByBlackScholesAndPayAtExpiry() {
        // Hull, Options, Futures, and Other Derivatives: 42 struck at 40, for six months at 10% with 20% volatility.
        assertThat(new BlackScholes(0.2, 0.1).put(42, 40, 6)).isCloseTo(0.81, within(0.005));
        assertThat(new BlackScholes(0.03, 0.02).put(45e6, 50e6, 120)).isCloseTo(340_559, within(0.5));
        assertThat(new BlackScholes(0.03, 0.02).put(45e6 * Math.exp(-0.1), 50e6, 120))
                .isCloseTo(1_656_494, within(0.5));
        double[] gains = gains(puts(put().strike(0.8).termMonths(6)).build(), 0);
        assertThat(Arrays.stream(gains).sum())
                .isCloseTo(80 - 100 * new BlackScholes(0.2, 0.03).put(1, 0.8, 6), within(1e-9));
        assertThat(gains[6]).isZero();
    }

    @Test
    void strategiesAreCheckedValues() {
        DeltaHedge delta =
                delta().intervalMonths(3).tradingCost(0.01).share(0.5).build();
        Cases.assertValue(delta, delta.toBuilder().build(), delta().build(), "intervalMonths=3");
        assertThat(delta.shocks()).hasSize(128).contains(new MarketShock(1, RATE));
        Put put = put().strike(0.9).build();
        Cases.assertValue(put, put.toBuilder().build(), put().build(), "strike=0.9");
        StaticPuts puts = puts(put()).build();
        Cases.assertValue(puts, puts.toBuilder().build(), puts(put.toBuilder()).build(), "volatility=0.2");
        assertThat(List.of(puts.puts(), puts.funds(), puts.volatility(), puts.riskFreeRate()))
                .containsExactly(List.of(put().build()), List.of("stocks"), 0.2, RATE);

        refused(DeltaHedge.builder()::build, "funds", "volatility", "riskFreeRate");
        refused(
                delta().funds(List.of())
                        .volatility(0)
                        .riskFreeRate(1)
                        .intervalMonths(0)
                        .tradingCost(0.1)
                        .share(2)::build,
                "funds",
                "volatility",
                "riskFreeRate",
                "intervalMonths",
                "tradingCost",
                "share");
        refused(delta().funds(List.of("a", "a"))::build, "all different");
        refused(Put.builder()::build, "fund", "notional", "termMonths");
        refused(put().notional(0).strike(0).termMonths(0)::build, "notional", "strike", "termMonths");
        refused(StaticPuts.builder()::build, "puts", "volatility", "riskFreeRate");
        refused(puts(put()).puts(List.of())::build, "at least one put");
        refused(() -> new MarketShock(-1, 1), "factor", "growthRate");
        Book empty = Book.of(GUARANTEE.policies().get(0).toBuilder()
                .accountValue("stocks", 0)
                .build());
        refused(
                () -> C3Model.of(assumptions(12).hedge(delta).build(), Cases.jumps(12, 1))
                        .simulate(empty),
                "nothing in [stocks]");
    }
}
