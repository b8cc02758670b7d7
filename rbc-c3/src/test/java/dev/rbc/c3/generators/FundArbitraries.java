package dev.rbc.c3.generators;

import dev.rbc.c3.equity.FixedAccount;
import dev.rbc.c3.equity.FundModel;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.Lognormal;
import dev.rbc.c3.equity.RegimeSwitchingLognormal;
import dev.rbc.c3.equity.StochasticLogVolatility;
import dev.rbc.distribution.CorrelationMatrix;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** jqwik generators of fund models with plausible parameters. */
public final class FundArbitraries {
    private FundArbitraries() {}

    /** Lognormal funds with 2% to 40% volatility. */
    public static Arbitrary<Lognormal> lognormals() {
        return Combinators.combine(between(-0.02, 0.12), between(0.02, 0.4))
                .as((drift, volatility) ->
                        Lognormal.builder().drift(drift).volatility(volatility).build());
    }

    /** RSLN-2 funds whose second regime is the more volatile. */
    public static Arbitrary<RegimeSwitchingLognormal> regimeSwitching() {
        return Combinators.combine(
                        between(0, 0.02),
                        between(0.01, 0.05),
                        between(0.01, 0.5),
                        between(-0.03, 0.01),
                        between(0.05, 0.12),
                        between(0.05, 0.9))
                .as((mu1, sigma1, p12, mu2, sigma2, p21) -> RegimeSwitchingLognormal.builder()
                        .mu1(mu1)
                        .sigma1(sigma1)
                        .p12(p12)
                        .mu2(mu2)
                        .sigma2(sigma2)
                        .p21(p21)
                        .build());
    }

    /** The four stochastic log volatility presets, from various starting volatilities. */
    public static Arbitrary<StochasticLogVolatility> stochasticVolatility() {
        Arbitrary<StochasticLogVolatility> presets = Arbitraries.of(
                StochasticLogVolatility.us(), StochasticLogVolatility.international(),
                StochasticLogVolatility.small(), StochasticLogVolatility.aggressive());
        return Combinators.combine(presets, between(0.05, 0.45))
                .as((preset, start) ->
                        preset.toBuilder().startingVolatility(start).build());
    }

    /** Any generated fund or a fixed account. */
    public static Arbitrary<FundModel> models() {
        return Arbitraries.oneOf(
                lognormals(),
                regimeSwitching(),
                stochasticVolatility(),
                between(0, 0.06).map(FixedAccount::of));
    }

    /** One to four correlated funds, named fund1, fund2 and so on. */
    public static Arbitrary<Funds> funds() {
        return Combinators.combine(models().list().ofMinSize(1).ofMaxSize(4), between(-0.3, 1))
                .as((models, correlation) -> {
                    Funds.Builder builder = Funds.builder();
                    int random = 0;
                    for (int i = 0; i < models.size(); i++) {
                        builder.fund("fund" + (i + 1), models.get(i));
                        random += models.get(i) instanceof FixedAccount ? 0 : 1;
                    }
                    return (random > 1 ? builder.correlation(CorrelationMatrix.constant(random, correlation)) : builder)
                            .build();
                });
    }

    private static Arbitrary<Double> between(double least, double most) {
        return Arbitraries.doubles().between(least, most).ofScale(4);
    }
}
