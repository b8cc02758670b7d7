package dev.rbc.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableList;
import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.capital.C3Result;
import dev.rbc.c3.equity.FixedAccount;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.RegimeSwitchingLognormal;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.DynamicLapse;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.io.policy.PolicyFile;
import dev.rbc.io.policy.SyntheticBook;
import dev.rbc.simulation.Simulation;
import java.util.List;
import java.util.stream.DoubleStream;

/** A small book of two products in two funds. */
final class Annuities {
    static final Product ROLLUP = Product.builder()
            .name("rollup")
            .charges(0.02)
            .revenue(0.004)
            .surrenderCharges(List.of(0.05, 0.03, 0.01))
            .lapseRate(0.05)
            .maturityAge(95)
            .deathBenefit(DeathBenefit.of(BenefitBase.rollup(0.05)))
            .build();
    static final Product LIVING = ROLLUP.toBuilder()
            .name("living")
            .dynamicLapse(DynamicLapse.academy2005())
            .accumulationBenefit(AccumulationBenefit.of(BenefitBase.ratchet(), 10))
            .build();
    static final Funds FUNDS = Funds.builder()
            .fund("equity", RegimeSwitchingLognormal.academy2005())
            .fund("fixed", FixedAccount.of(0.03))
            .build();
    static final Mortality MORTALITY = Mortality.makeham(0.00022, 2.7e-6, 1.124);
    static final PolicyFile FILE =
            PolicyFile.of(List.of(ROLLUP, LIVING), FUNDS.names()).withMortality(MORTALITY);
    static final Book BOOK = Book.of(ImmutableList.copyOf(
            SyntheticBook.of(List.of(ROLLUP, LIVING), FUNDS, 7).policies(60)));
    static final C3Assumptions ASSUMPTIONS = C3Assumptions.builder()
            .mortality(MORTALITY)
            .months(120)
            .interestRate(0.04)
            .taxRate(0.21)
            .build();
    static final FundScenarios SCENARIOS = FUNDS.scenarios(Simulation.of(200).withSeed(3), 120);
    static final C3Model MODEL = C3Model.of(ASSUMPTIONS, SCENARIOS);
    static final SparkBookReader READER = SparkBookReader.of(LocalSpark.SESSION, FILE);

    private Annuities() {}

    /** The headline figures, each product's share of them, and every scenario's deficiency. */
    static double[] figures(C3Result result) {
        DoubleStream.Builder figures = DoubleStream.builder()
                .add(result.capital().value())
                .add(result.capital().standardError())
                .add(result.totalAssetRequirement().value())
                .add(result.hedgeDeficiency());
        result.products().forEach(product -> figures.add(product.capital()));
        for (int scenario = 0; scenario < result.deficiencies().size(); scenario++) {
            figures.add(result.deficiencies().loss(scenario))
                    .add(result.unhedgedDeficiencies().loss(scenario));
        }
        return figures.build().toArray();
    }

    /** Within 1e-12 of the capital, which is far smaller than the sums that it comes from. */
    static void assertClose(C3Result actual, C3Result expected) {
        double capital = expected.capital().value();
        assertThat(capital).isPositive();
        assertThat(figures(actual)).containsExactly(figures(expected), within(1e-12 * capital));
        assertThat(actual.totals().policies()).isEqualTo(expected.totals().policies());
        assertThat(actual.warnings()).isEqualTo(expected.warnings());
    }
}
