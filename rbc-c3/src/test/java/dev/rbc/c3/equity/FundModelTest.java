package dev.rbc.c3.equity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class FundModelTest {
    private static final RegimeSwitchingLognormal REGIMES = RegimeSwitchingLognormal.academy2005();
    private static final StochasticLogVolatility US = StochasticLogVolatility.us();

    @Test
    void presetsHoldTheAcademysParameters() {
        // The Academy's report on its pre-packaged scenarios, March 2005.
        assertThat(values(US))
                .containsExactly(0.12515, 0.35229, 0.32645, -0.2488, 0.055, 0.56, -0.9, 0.1476, 0.0305, 0.30, 0.7988);
        assertThat(values(StochasticLogVolatility.international()))
                .containsExactly(0.14506, 0.41676, 0.32634, -0.1572, 0.055, 0.466, -0.9, 0.1688, 0.0354, 0.30, 0.4519);
        assertThat(values(StochasticLogVolatility.small()))
                .containsExactly(0.16341, 0.3632, 0.35789, -0.2756, 0.055, 0.67, -0.95, 0.2049, 0.0403, 0.40, 0.9463);
        assertThat(values(StochasticLogVolatility.aggressive()))
                .containsExactly(0.20201, 0.35277, 0.34302, -0.2843, 0.055, 0.715, -1, 0.2496, 0.0492, 0.55, 1.1387);
    }

    @Test
    void everyParameterCountsForEquality() {
        Lognormal lognormal = Lognormal.builder()
                .drift(0.1)
                .volatility(0.1)
                .mu(0.01)
                .sigma(0.04)
                .build();
        List<FundModel> all = List.of(
                US,
                US.toBuilder().tau(0.2).build(),
                US.toBuilder().phi(0.2).build(),
                US.toBuilder().sigmaV(0.2).build(),
                US.toBuilder().rho(0.2).build(),
                US.toBuilder().a(0.2).build(),
                US.toBuilder().b(0.2).build(),
                US.toBuilder().c(0.2).build(),
                US.toBuilder().startingVolatility(0.2).build(),
                US.toBuilder().minimumVolatility(0.2).build(),
                US.toBuilder().softMaximumVolatility(0.2).build(),
                US.toBuilder().maximumVolatility(0.5).build(),
                REGIMES,
                REGIMES.toBuilder().mu1(0.2).build(),
                REGIMES.toBuilder().sigma1(0.2).build(),
                REGIMES.toBuilder().p12(0.2).build(),
                REGIMES.toBuilder().mu2(0.2).build(),
                REGIMES.toBuilder().sigma2(0.2).build(),
                REGIMES.toBuilder().p21(0.2).build(),
                lognormal,
                lognormal.toBuilder().mu(0).build(),
                lognormal.toBuilder().sigma(0).build(),
                imported(1.1),
                imported(1.2));
        for (FundModel model : all) {
            assertThat(all.stream().filter(model::equals)).hasSize(1);
        }
        assertThat(all.stream().map(FundModel::hashCode)).doesNotHaveDuplicates();
        assertThat(US.toBuilder().build()).isEqualTo(US).hasSameHashCodeAs(US);
        assertThat(REGIMES.toBuilder().build()).isEqualTo(REGIMES);
        assertThat(lognormal).hasToString("Lognormal[mu=0.01, sigma=0.04]");
        assertThat(List.of(US, REGIMES, imported(1)).toString()).contains("tau=0.12515", "p21=0.193709", "months=1");
    }

    @Test
    void namesEveryParameterThatIsMissingOrOutOfRange() {
        assertThat(faults(() -> RegimeSwitchingLognormal.builder().build()))
                .containsExactly("mu1", "sigma1", "p12", "mu2", "sigma2", "p21");
        assertThat(faults(() -> REGIMES.toBuilder().p12(0).p21(0).build())).containsExactly("p21");
        assertThat(faults(() -> StochasticLogVolatility.builder().a(5.5).build()))
                .hasSize(11);
        assertThat(faults(() -> US.toBuilder().softMaximumVolatility(0.8).build()))
                .containsExactly("softMaximumVolatility");
        assertThat(faults(() -> Lognormal.builder().build())).containsExactly("mu", "sigma");
        assertThat(faults(() -> Lognormal.builder().drift(8).volatility(18).build()))
                .containsExactly("drift", "volatility");
        assertThat(faults(() -> FixedAccount.of(3))).containsExactly("rate");
        assertThat(faults(() -> REGIMES.wealth(0))).containsExactly("months");
        assertThat(faults(() -> FixedAccount.of(0).wealth(1801))).containsExactly("months");
        assertThat(faults(() -> REGIMES.wealth(1).quantile(97.5))).containsExactly("probability");
        assertThat(faults(() -> REGIMES.wealth(1).cumulativeProbability(-1))).containsExactly("wealth");
    }

    @Test
    void importedScenariosAreCheckedAndCopied() {
        assertThat(faults(() -> ImportedFund.ofMonthlyFactors(List.of()))).containsExactly("scenarios");
        assertThat(faults(() -> ImportedFund.ofMonthlyFactors(List.of(new double[2], new double[3]))))
                .containsExactly("scenarios[1]");
        for (double bad : new double[] {-0.01, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThat(faults(() -> imported(1, bad))).containsExactly("scenarios[0][1]");
        }
        double[] factors = {1.1, 0};
        ImportedFund fund = imported(factors);
        factors[0] = 5;
        assertThat(fund.factor(0, 0)).isEqualTo(1.1);
    }

    private static ImportedFund imported(double... factors) {
        return ImportedFund.ofMonthlyFactors(List.of(factors));
    }

    static List<String> faults(ThrowingCallable call) {
        return catchThrowableOfType(InvalidInputException.class, call).faults().stream()
                .map(Fault::subject)
                .toList();
    }

    private static double[] values(StochasticLogVolatility m) {
        return new double[] {
            m.tau(),
            m.phi(),
            m.sigmaV(),
            m.rho(),
            m.a(),
            m.b(),
            m.c(),
            m.startingVolatility(),
            m.minimumVolatility(),
            m.softMaximumVolatility(),
            m.maximumVolatility()
        };
    }
}
