package dev.rbc.generators;

import dev.rbc.multiline.Forecast;
import dev.rbc.multiline.Line;
import dev.rbc.multiline.MultilineAssumptions;
import dev.rbc.multiline.Shock;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** jqwik generators for the multi-line model. */
public final class MultilineArbitraries {
    private MultilineArbitraries() {}

    /** Level lines without a shock, from loss-making to profitable, that fit any horizon. */
    public static Arbitrary<Line> lines() {
        return Combinators.combine(
                        forecasts(50, 500, 10),
                        forecasts(0.1, 0.25, 0.02),
                        forecasts(0.65, 0.85, 0.15),
                        forecasts(0, 0.08, 0.02),
                        between(0, 0.4),
                        between(0, 2),
                        between(0, 0.6))
                .as((premium, expenses, losses, rate, tax, reserves, correlation) -> Line.builder("Line")
                        .premium(premium)
                        .expenseRatio(expenses)
                        .lossRatio(losses)
                        .investmentRate(rate)
                        .taxRate(tax)
                        .reserveRatio(reserves)
                        .yearCorrelation(correlation)
                        .build());
    }

    /** Shocks of up to twelve years. */
    public static Arbitrary<Shock> shocks() {
        return Combinators.combine(between(0, 5).list().ofMinSize(1).ofMaxSize(12), between(1, 6), between(0, 1))
                .as((median, multiple, repriced) -> Shock.builder()
                        .medianClaims(median)
                        .severeClaims(
                                median.stream().map(claims -> claims * multiple).toList())
                        .repricedShare(repriced)
                        .build());
    }

    /** Companies of up to four lines over up to five years, without a shock. */
    public static Arbitrary<MultilineAssumptions> companies() {
        return Combinators.combine(
                        lines().list().ofMinSize(1).ofMaxSize(4),
                        Arbitraries.integers().between(1, 5),
                        between(-0.2, 0.7))
                .as(MultilineArbitraries::company);
    }

    private static MultilineAssumptions company(List<Line> lines, int years, double correlation) {
        var company = MultilineAssumptions.builder().years(years).lineCorrelation(correlation);
        for (int i = 0; i < lines.size(); i++) {
            company.addLine(lines.get(i).toBuilder().name("Line " + (i + 1)).build());
        }
        return company.build();
    }

    private static Arbitrary<Forecast> forecasts(double leastMean, double mostMean, double mostDeviation) {
        return Combinators.combine(between(leastMean, mostMean), between(0, mostDeviation))
                .as((mean, deviation) -> Forecast.of(mean).withStandardDeviation(deviation));
    }

    private static Arbitrary<Double> between(double least, double most) {
        return Arbitraries.doubles().between(least, most).ofScale(3);
    }
}
