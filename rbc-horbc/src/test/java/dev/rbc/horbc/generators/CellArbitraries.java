package dev.rbc.horbc.generators;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.horbc.cell.CellAssumptions;
import dev.rbc.horbc.cell.ProfitResponse;
import dev.rbc.horbc.cell.ProfitResponse.Band;
import dev.rbc.horbc.cell.RegulatoryHelp;
import dev.rbc.horbc.cell.TrendMiss;
import dev.rbc.horbc.deviations.ClaimDistribution;
import dev.rbc.horbc.tax.TaxModel;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Builders;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import net.jqwik.api.Tuple.Tuple2;

/** jqwik generators of valid cells and their parts. */
public final class CellArbitraries {
    private CellArbitraries() {}

    /** Cells of up to ten years, with every option. */
    public static Arbitrary<CellAssumptions> cells() {
        return Builders.withBuilder(CellAssumptions::builder)
                .use(between(0.4, 1))
                .in(CellAssumptions.Builder::targetLossRatio)
                .use(between(0.001, 0.1))
                .in(CellAssumptions.Builder::profitTarget)
                .use(profitResponses())
                .in(CellAssumptions.Builder::profitResponse)
                .use(between(0, 1).list().ofMinSize(1).ofMaxSize(8))
                .in((cell, factors) -> cell.phaseIn(factors))
                .use(Arbitraries.of(TrendMiss.class))
                .in(CellAssumptions.Builder::trendMiss)
                .use(between(0, 1.3))
                .in(CellAssumptions.Builder::leveragingFactor)
                .use(between(0.8, 1.5))
                .in(CellAssumptions.Builder::stopLossFactor)
                .use(taxModels())
                .in(CellAssumptions.Builder::tax)
                .use(orZero(between(0, 1)))
                .in(CellAssumptions.Builder::dividendLevel)
                .use(yearsAndResetYears())
                .in((cell, years) -> cell.years(years.get1()).resetYear(years.get2()))
                .use(deviations())
                .in(CellAssumptions.Builder::historical)
                .use(deviations())
                .in(CellAssumptions.Builder::portfolio)
                .use(between(1, 1e8))
                .in(CellAssumptions.Builder::expectedClaims)
                .use(regulatoryHelp())
                .withProbability(0.4)
                .in(CellAssumptions.Builder::regulatoryHelp)
                .use(orZero(between(-0.05, 0.15)))
                .in(CellAssumptions.Builder::underlyingTrend)
                .use(orZero(between(0, 0.03)))
                .in(CellAssumptions.Builder::interestOnPremium)
                .use(orZero(between(0, 0.08)))
                .in(CellAssumptions.Builder::interestOnSurplus)
                .build(CellAssumptions.Builder::build)
                .withoutEdgeCases();
    }

    /** Tax models with any periods, half of them with no limit on carry-forward. */
    public static Arbitrary<TaxModel> taxModels() {
        return Builders.withBuilder(TaxModel::builder)
                .use(between(0, 0.6))
                .in(TaxModel.Builder::rate)
                .use(Arbitraries.integers().between(0, 5))
                .in(TaxModel.Builder::carryBackYears)
                .use(Arbitraries.integers().between(0, 5))
                .withProbability(0.5)
                .in(TaxModel.Builder::carryForwardYears)
                .use(orZero(between(-0.02, 0.02)))
                .in(TaxModel.Builder::reserveEffect)
                .build(TaxModel.Builder::build)
                .withoutEdgeCases();
    }

    /** Tables on either key, and the capped formula. */
    public static Arbitrary<ProfitResponse> profitResponses() {
        return Arbitraries.oneOf(
                Arbitraries.of(ProfitResponse.standard(), ProfitResponse.fixed()),
                bands(Arbitraries.of(0.0, 0.5, 0.8, 1.0, 1.2)).map(ProfitResponse::bySurplusRatio),
                bands(Arbitraries.of(-0.05, 0.0, 0.02, 0.1)).map(ProfitResponse::byAccumulatedMiss),
                between(0.001, 0.1).map(ProfitResponse::capped));
    }

    /** Terms of regulatory help. */
    public static Arbitrary<RegulatoryHelp> regulatoryHelp() {
        return Combinators.combine(between(0, 1), between(0, 1), between(0, 1))
                .as((trigger, first, second) -> RegulatoryHelp.standard()
                        .withTrigger(trigger)
                        .withFirstYearFactor(first)
                        .withSecondYearFactor(second));
    }

    /** Distributions of misses between -25% and 40% of expected claims. */
    public static Arbitrary<EmpiricalDistribution> deviations() {
        return distributions(between(-0.25, 0.4));
    }

    /** Claims of up to a million with two amounts or more: in round sums, in cents, or on no lattice. */
    public static Arbitrary<ClaimDistribution> claims() {
        Arbitrary<Double> round = Arbitraries.integers().between(0, 40).map(units -> 2500.0 * units);
        Arbitrary<Double> cents = Arbitraries.doubles().between(0, 1e6).ofScale(2);
        return Arbitraries.oneOf(distributions(round), distributions(cents), distributions(cents.map(Math::sqrt)))
                .filter(amounts -> amounts.size() > 1)
                .flatMap(amounts -> Arbitraries.of(1.0, 0.3, 0.001).map(ClaimDistribution.of(amounts)::withIncidence));
    }

    private static Arbitrary<EmpiricalDistribution> distributions(Arbitrary<Double> values) {
        return Combinators.combine(values, between(0.01, 1))
                .as(Tuple::of)
                .list()
                .ofMinSize(1)
                .ofMaxSize(12)
                .map(points -> EmpiricalDistribution.ofWeights(
                        points.stream().mapToDouble(Tuple2::get1).toArray(),
                        points.stream().mapToDouble(Tuple2::get2).toArray()));
    }

    private static Arbitrary<List<Band>> bands(Arbitrary<Double> edges) {
        return Combinators.combine(edges, between(0.5, 3))
                .as((from, multiple) -> Band.startingAt(from).withMultiple(multiple))
                .list()
                .uniqueElements(Band::from)
                .ofMinSize(1)
                .ofMaxSize(4);
    }

    private static Arbitrary<Tuple2<Integer, Integer>> yearsAndResetYears() {
        return Arbitraries.integers()
                .between(1, 10)
                .flatMap(years -> Arbitraries.integers().between(1, years).map(reset -> Tuple.of(years, reset)));
    }

    private static Arbitrary<Double> orZero(Arbitrary<Double> values) {
        return Arbitraries.oneOf(Arbitraries.just(0.0), values);
    }

    /** Evenly spread, where jqwik's own doubles crowd toward zero. */
    private static Arbitrary<Double> between(double least, double most) {
        return Arbitraries.integers()
                .between(0, 1000)
                .withDistribution(RandomDistribution.uniform())
                .map(step -> least + (most - least) * step / 1000);
    }
}
