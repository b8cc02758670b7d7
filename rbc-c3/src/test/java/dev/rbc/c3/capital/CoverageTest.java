package dev.rbc.c3.capital;

import static dev.rbc.c3.capital.Cases.policy;
import static dev.rbc.c3.capital.Cases.product;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.Lognormal;
import dev.rbc.c3.hedging.Hedge;
import dev.rbc.c3.hedging.HedgeStrategy;
import dev.rbc.c3.hedging.HedgedBook;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.DynamicLapse;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.measures.Estimate;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Simulation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each interval of a run of 1,000 scenarios holds the figure of a far longer, independent run 95% of the time. */
@Tag("slow")
class CoverageTest {
    private static final int SEEDS = 400;
    private static final int MONTHS = 36;
    private static final Funds FUNDS =
            Funds.of("stocks", Lognormal.builder().mu(0.005).sigma(0.06).build());
    private static final Product.Builder TERMS = product()
            .maturityAge(64)
            .charges(0.02)
            .revenue(0.01)
            .lapseRate(0.1)
            .dynamicLapse(DynamicLapse.academy2005());
    private static final Product TOP_UP = TERMS.build().toBuilder()
            .name("gmab")
            .accumulationBenefit(AccumulationBenefit.of(BenefitBase.rollup(0.03), 3))
            .build();
    private static final Product RATCHET = TERMS.build().toBuilder()
            .name("gmdb")
            .deathBenefit(DeathBenefit.of(BenefitBase.ratchet()))
            .build();
    private static final Book BOOK =
            Book.of(policy(TOP_UP).build(), policy(RATCHET).id("b").build());

    /** Keeps a short position of 15. */
    private record ShortSale() implements HedgeStrategy {
        @Override
        public List<String> funds() {
            return List.of("stocks");
        }

        @Override
        public Hedge open(HedgedBook book) {
            return path -> month -> 15 * (1 - path.factor("stocks", month));
        }
    }

    private static Map<String, Estimate> figures(CapitalRule rule, int scenarios, long seed) {
        var assumptions = Cases.assumptions(MONTHS)
                .rule(rule)
                .mortality(Cases.monthlyDeaths(0.01))
                .interestRate(0.03)
                .taxRate(0.21)
                .hedge(new ShortSale());
        if (rule != CapitalRule.PROPOSAL_2002) {
            assumptions.hedgeError(0.3).taxReserve(210);
        }
        C3Result result = C3Model.of(
                        assumptions.build(),
                        FUNDS.scenarios(Simulation.of(scenarios).withSeed(seed), MONTHS))
                .simulate(BOOK, LocalRunner.of(1));
        Map<String, Estimate> figures = new LinkedHashMap<>();
        figures.put("capital", result.capital());
        figures.put("tail measure", result.tailMeasure());
        figures.put("unhedged", result.unhedgedTailMeasure());
        figures.put("total assets", result.totalAssetRequirement());
        result.reserve().ifPresent(reserve -> figures.put("reserve", reserve));
        for (ProductCapital product : result.products()) {
            figures.put(product.product() + " deficiency", product.deficiencyEstimate());
            figures.put(product.product() + " capital", product.capitalEstimate());
        }
        figures.put("hedge deficiency", result.hedgeDeficiencyEstimate());
        figures.put("hedge capital", result.hedgeCapitalEstimate());
        if (rule != CapitalRule.PROPOSAL_2002) {
            figures.put("hedge adjustment", result.hedgeAdjustmentEstimate());
            figures.put("tax adjustment", result.taxAdjustmentEstimate());
        }
        if (rule == CapitalRule.REPORT_2005) {
            C3Result stressed = Stress.builder().lapseMultiplier(2).build().applyTo(result);
            figures.put("change in capital", stressed.changeFrom(result).capital());
            figures.put("a policy's capital", result.policyShares().get(1).capital());
        }
        return figures;
    }

    @ParameterizedTest
    @EnumSource
    void everyIntervalCoversNineteenTimesInTwenty(CapitalRule rule) {
        Map<String, Estimate> truth = figures(rule, 200_000, 0);
        Map<String, Double> coverage = new LinkedHashMap<>();
        for (int seed = 1; seed <= SEEDS; seed++) {
            figures(rule, 1000, seed).forEach((name, figure) -> {
                double value = truth.get(name).value();
                coverage.merge(name, figure.low() <= value && value <= figure.high() ? 1.0 / SEEDS : 0, Double::sum);
            });
        }
        assertThat(coverage)
                .allSatisfy((name, share) ->
                        assertThat(share).as(name).isCloseTo(0.95, within(3 * Math.sqrt(0.95 * 0.05 / SEEDS))));
    }
}
