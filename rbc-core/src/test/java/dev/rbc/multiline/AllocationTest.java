package dev.rbc.multiline;

import static dev.rbc.multiline.Lines.Z99;
import static dev.rbc.multiline.Lines.company;
import static dev.rbc.multiline.Lines.model;
import static dev.rbc.multiline.Lines.walk;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.generators.MultilineArbitraries;
import dev.rbc.simulation.Simulation;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllocationTest {
    @Test
    void proportionalSharesFollowStandAloneAmounts() {
        CompanySurplus surplus = model(company(1, walk("A", 3), walk("B", 4))).requiredSurplus(0.01);
        assertThat(surplus.sumOfStandAlone()).isCloseTo(7 * Z99, within(1e-7));
        assertThat(surplus.lines().get(0).allocated()).isCloseTo(5 * Z99 * 3 / 7, within(1e-7));
        assertThat(surplus.toString()).contains("name=B");
    }

    @ParameterizedTest
    @CsvSource({"0, 1.8", "-1, -3"})
    void marginalSharesAreCovariancesWithTheCompany(double correlation, double deviations) {
        // Euler's allocation of a normal quantile is z·cov(line, company)/sd(company): 9/5, and (9 - 12)/1.
        var company = company(1, walk("A", 3), walk("B", 4)).lineCorrelation(correlation);
        assertThat(model(company.allocation(Allocation.MARGINAL))
                        .requiredSurplus(0.01)
                        .lines()
                        .get(0)
                        .allocated())
                .isCloseTo(deviations * Z99, within(1e-4));
    }

    @Test
    void marginalSharesCountProfitInterestAndShock() {
        // By hand, the company needs (5z - 2)/1.1 + 10, of which A's part is (1.8z - 2)/1.1 + 10.
        var shock = Shock.builder()
                .medianClaims(List.of(10.6))
                .severeClaims(List.of(10.6))
                .build();
        var first = walk("A", 3)
                .expenseRatio(Forecast.of(0))
                .lossRatio(Forecast.of(0.98).withStandardDeviation(0.03));
        var company = company(
                1,
                first.shock(shock).investmentRate(Forecast.of(0.1)),
                walk("B", 4).investmentRate(Forecast.of(0.1)));
        assertThat(model(company.allocation(Allocation.MARGINAL))
                        .requiredSurplus(0.01)
                        .lines()
                        .get(0)
                        .allocated())
                .isCloseTo((1.8 * Z99 - 2) / 1.1 + 10, within(1e-4));
    }

    @Tag("slow")
    @Property(seed = "1", tries = 40)
    void allocationsAddUp(
            @ForAll("companies") MultilineAssumptions company,
            @ForAll Allocation allocation,
            @ForAll("shocks") Shock shock) {
        Line shocked =
                company.lines().get(0).toBuilder().name("Shocked").shock(shock).build();
        var builder = company.toBuilder()
                .addLine(shocked)
                .lineCorrelation(0.2)
                .allocation(allocation)
                .carryBackProfits(5);
        CompanySurplus surplus = model(builder).requiredSurplus(0.1);
        assertThat(surplus.lines().stream().mapToDouble(LineSurplus::allocated).sum())
                .isCloseTo(surplus.aggregate(), within(1e-9));
    }

    @Tag("slow")
    @Property(seed = "1", tries = 100)
    void linesNeedNoMoreTogetherThanApart(@ForAll("companies") MultilineAssumptions company) {
        CompanySurplus surplus = MultilineModel.of(company).requiredSurplus(0.01);
        assertThat(surplus.aggregate()).isBetween(0.0, surplus.sumOfStandAlone() + 1e-6);
    }

    @Test
    void linesThatMeetTheirStandardsMeetTheCompanyGoal() {
        CompanySurplus surplus =
                model(company(1, walk("A", 100 / Z99).surplusExpended(20))).requiredSurplus(0.01);
        var goal = ProfitGoal.builder()
                .riskAdjustedReturn(0.15)
                .investmentYield(0.06)
                .build();
        // By hand, with 100 required out of 150: 15% of 120; less 6% of 100; plus 6% of 50.
        assertThat(surplus.strategicSurplus(150)).isCloseTo(50, within(1e-6));
        assertThat(goal.profitStandard(surplus.lines().get(0))).isCloseTo(18, within(1e-6));
        assertThat(goal.operatingStandard(surplus.lines().get(0))).isCloseTo(12, within(1e-6));
        assertThat(goal.companyGoal(surplus, 150)).isCloseTo(21, within(1e-6));
        assertThat(goal.extraProfit(10)).isCloseTo(0.9, within(1e-12));
        assertThat(goal.toBuilder().build()).isEqualTo(goal).hasSameHashCodeAs(goal);
        assertThat(goal.toBuilder().investmentYield(0).build()).isNotEqualTo(goal);
        assertThatThrownBy(() -> goal.extraProfit(Double.NaN)).hasMessageStartingWith("extraRequiredSurplus");
        assertThatThrownBy(() -> surplus.strategicSurplus(Double.NaN)).hasMessageStartingWith("surplus");
        assertThatThrownBy(() -> goal.toBuilder()
                        .riskAdjustedReturn(15)
                        .investmentYield(6)
                        .build())
                .hasMessageContainingAll("riskAdjustedReturn", "investmentYield");
    }

    @Test
    void resultsAndGoalsDescribeThemselves() {
        var builder = ProfitGoal.builder().riskAdjustedReturn(0.15).investmentYield(0.06);
        ProfitGoal goal = builder.build();
        assertThat(List.of(goal.riskAdjustedReturn(), goal.investmentYield())).containsExactly(0.15, 0.06);
        assertThat(goal)
                .hasToString("ProfitGoal[riskAdjustedReturn=0.15, investmentYield=0.06]")
                .doesNotHaveSameHashCodeAs(builder.investmentYield(0).build());
        var parts = new SurplusParts(1, 2, 4, 0.5);
        assertThat(new LineSurplus(walk("A", 1).build(), parts, 3).parts())
                .hasToString("SurplusParts[ordinary=1.0, taxGrossUp=2.0, shock=4.0, carryBackCredit=0.5]");
    }

    @Test
    void linesThatNeedNothingHoldEqualSharesAndAreAllocatedNothing() {
        var model = model(company(1, walk("A", 0), walk("B", 0)));
        assertThat(model.requiredSurplus(0.01).lines())
                .extracting(LineSurplus::allocated)
                .containsExactly(0.0, 0.0);
        assertThat(model.trace(Simulation.of(1), 0, 10).rows())
                .extracting(TraceRow::openingSurplus)
                .containsExactly(5.0, 5.0);
    }

    @Provide
    Arbitrary<MultilineAssumptions> companies() {
        return MultilineArbitraries.companies();
    }

    @Provide
    Arbitrary<Shock> shocks() {
        return MultilineArbitraries.shocks();
    }
}
