package dev.rbc.multiline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.covariance.CovarianceFormula;
import dev.rbc.covariance.RiskBasedCapital;
import dev.rbc.covariance.RiskCharges;
import dev.rbc.covariance.RiskComponent;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UsualRangesTest {
    private static final Shock SHOCK = Shock.builder()
            .medianClaims(List.of(1.0))
            .severeClaims(List.of(4.0))
            .build();

    private static void assertWarns(String argument, UnaryOperator<Line.Builder> slip) {
        assertWarns(argument, Lines.company(5, slip.apply(Lines.creditLife())));
    }

    private static void assertWarns(String argument, MultilineAssumptions.Builder company) {
        assertThat(company.build().warnings()).singleElement().asString().contains("`" + argument + "` is");
    }

    @Test
    void eachSlipIsOneWarningUnderItsOwnName() {
        assertWarns("premium.sd", line -> line.premium(Forecast.of(60).withStandardDeviation(4000)));
        assertWarns("expenseRatio", line -> line.expenseRatio(Forecast.of(0.0038)));
        assertWarns(
                "expenseRatio.sd", line -> line.expenseRatio(Forecast.of(0.3).withStandardDeviation(0.5)));
        assertWarns("lossRatio", line -> line.lossRatio(Forecast.of(ByYear.of(0.6, 0.6, 6, 6, 0.6))));
        assertWarns("lossRatio.sd", line -> line.lossRatio(Forecast.of(0.6).withStandardDeviation(0.0007)));
        assertWarns("investmentRate", line -> line.investmentRate(Forecast.of(0.5)));
        assertWarns(
                "investmentRate.sd",
                line -> line.investmentRate(Forecast.of(0.05).withStandardDeviation(0.5)));
        assertWarns("taxRate", line -> line.taxRate(0.0021));
        assertWarns("reserveRatio", line -> line.reserveRatio(25));
        assertWarns("yearCorrelation", line -> line.yearCorrelation(-0.9));
        assertWarns("averageProfit", line -> line.averageProfit(3000));
        assertWarns("surplusExpended", line -> line.surplusExpended(3000));
        assertWarns(
                "severeClaims",
                line -> line.shock(
                        SHOCK.toBuilder().severeClaims(List.of(4000.0)).build()));
        assertWarns(
                "pricingLag",
                line -> line.shock(SHOCK.toBuilder().pricingLag(24).build()));
        assertWarns("years", Lines.company(30, Lines.creditLife()));
        assertWarns(
                "lineCorrelation",
                Lines.company(5, Lines.creditLife(), Lines.groupHealth()).lineCorrelation(-0.9));
        assertWarns("shockDiscountRate", Lines.company(5, Lines.creditLife()).shockDiscountRate(0.5));
        assertWarns("carryBackProfits", Lines.company(5, Lines.creditLife()).carryBackProfits(9000));
        assertWarns(
                "averageTaxRate",
                Lines.company(5, Lines.creditLife()).carryBackProfits(9).averageTaxRate(0.79));
    }

    @Test
    void aResultCarriesItsAssumptionsWarningsAndItsOwn() {
        var line = Lines.creditLife()
                .taxRate(0.9)
                .shock(SHOCK.toBuilder().medianClaims(List.of(0.0)).build());
        var model = Lines.model(Lines.company(1, line).averageTaxRate(0.2));
        assertThat(model.requiredSurplus(0.01).warnings())
                .singleElement()
                .asString()
                .startsWith("Line Credit life: `taxRate`");
        assertThat(model.requiredSurplus(0.1).warnings())
                .hasSize(2)
                .last()
                .asString()
                .contains("`medianClaims` of 0");
        assertThat(model.simulate(Simulation.of(10)).warnings()).hasSize(1);
    }

    @Test
    void aGoalAndChargesHaveTheirRangesToo() {
        assertThat(ProfitGoal.builder()
                        .riskAdjustedReturn(0.04)
                        .investmentYield(0.12)
                        .build()
                        .warnings())
                .singleElement()
                .asString()
                .contains("swapped");
        var charges = RiskCharges.builder(CovarianceFormula.LIFE)
                .amount(RiskComponent.C2, 40)
                .amount(RiskComponent.C1O, 30);
        assertThat(RiskBasedCapital.of(charges.build()).warnings(90)).isEmpty();
        assertThat(RiskBasedCapital.of(charges.build()).warnings(90_000))
                .singleElement()
                .asString()
                .contains("`adjustedCapital`");
        charges.operationalRiskRate(0.3).controlLevelShare(0.05).amount(RiskComponent.C2, 40e6);
        assertThat(RiskBasedCapital.of(charges.build()).warnings()).hasSize(3);
    }

    @Test
    void sobolSamplingStatesItsLimitInLinesAndYears() {
        var company = Lines.company(7)
                .lines(IntStream.range(0, 24)
                        .mapToObj(i -> Lines.walk("L" + i, 0).build())
                        .toList());
        assertThatThrownBy(() -> Lines.model(company).simulate(Simulation.of(10).withSampling(Sampling.SOBOL)))
                .hasMessageStartingWith(
                        "sampling by sobol takes at most 166 lines times years, but 24 lines by 7 years are 168");
    }
}
