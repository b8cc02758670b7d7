package dev.rbc.c3.factors;

import static dev.rbc.c3.capital.Cases.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import dev.rbc.c3.capital.Cases;
import dev.rbc.c3.equity.FixedAccount;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.Lognormal;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.Growth;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.measures.Estimate;
import dev.rbc.measures.LossSample;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactorsTest {
    private static final DeathBenefit BENEFIT = DeathBenefit.of(BenefitBase.returnOfPremium());
    private static final Product PRODUCT =
            Cases.product().charges(0.02).revenue(0.01).deathBenefit(BENEFIT).build();

    private static FactorAssumptions.Builder assumptions() {
        return FactorAssumptions.builder()
                .product(PRODUCT)
                .mortality(Cases.monthlyDeaths(0.01))
                .months(12)
                .discountRate(0)
                .taxRate(0.25);
    }

    private static GridAxes.Builder axes() {
        return GridAxes.builder()
                .ages(List.of(60))
                .durations(List.of(0.0))
                .accountToGuarantee(List.of(0.5))
                .charges(List.of(0.0));
    }

    private static FundScenarios falls(int count) {
        return Cases.jumps(
                12, IntStream.range(0, count).mapToDouble(i -> (i + 1) / 20.0).toArray());
    }

    /** Linear in each axis, so that interpolation is exact. */
    private static double surface(GridPoint point) {
        return point.age()
                * (1 + point.duration())
                * (3 - point.accountToGuarantee())
                * (1 + point.charges())
                / (point.sex() == Sex.MALE ? 1000 : 2000);
    }

    private static FactorGrid grid(DeathBenefit benefit) {
        GridAxes axes = axes().sexes(List.of(Sex.values()))
                .ages(List.of(50, 55, 70))
                .durations(List.of(0.0, 5.0))
                .accountToGuarantee(List.of(0.5, 1.0, 2.0))
                .charges(List.of(0.01, 0.03))
                .build();
        List<FactorNode> nodes = axes.points().stream()
                .map(point -> new FactorNode(point, Estimate.exact(surface(point)), Estimate.exact(0.04)))
                .toList();
        return FactorGrid.of(benefit, 0.02, Lists.reverse(nodes));
    }

    @Test
    void aNodeIsTheTailsMeanClaimsAndMarginAfterTax() {
        // The worst two of twenty scenarios leave 5% and 10% of an account of 0.5. Each month discounts by 1%.
        FactorModel model = FactorModel.of(
                assumptions()
                        .discountRate(Math.pow(1.01, 12) - 1)
                        .marginRate(0.012)
                        .build(),
                falls(20));
        FactorGrid grid = model.simulate(axes().build());
        FactorNode node = grid.nodes().get(0);
        double annuity = IntStream.range(0, 12)
                .mapToDouble(m -> Math.pow(0.99 / 1.01, m) / 1.01)
                .sum();

        assertThat(node.cost().value()).isCloseTo(0.75 * 0.01 * annuity * (1 - 0.5 * 0.075), within(1e-14));
        assertThat(node.margin().value()).isCloseTo(0.75 * 0.001 * annuity * 0.075, within(1e-14));
        // Each of the two is 0.0125 from their mean, and the milder is the tail's edge.
        assertThat(node.cost().standardError())
                .isCloseTo(0.75 * 0.01 * annuity * 0.0125 * Math.sqrt(1.9 / 2), within(1e-14));
        assertThat(List.of(grid.benefit(), grid.marginRate(), grid.axes()))
                .containsExactly(BENEFIT, 0.012, axes().build());
    }

    @Test
    void withNoClaimsTheTailIsThatOfTheLeastMargin() {
        FactorModel model =
                FactorModel.of(assumptions().mortality(Mortality.none()).build(), falls(20));
        FactorNode node = model.simulate(axes().build()).nodes().get(0);
        assertThat(node.cost().value()).isZero();
        assertThat(node.margin().value()).isCloseTo(0.75 * 0.01 * 0.075, within(1e-14));
    }

    @Test
    @Tag("slow")
    void theStandardErrorMatchesTheSpreadOverSeedsAndThreadsChangeNothing() {
        Funds funds = Funds.of(
                "stocks", Lognormal.builder().drift(0.08).volatility(0.2).build());
        GridAxes axes = axes().accountToGuarantee(List.of(1.0, 1.1)).build();
        List<Estimate> costs = new ArrayList<>();
        for (int seed = 0; seed < 60; seed++) {
            FactorModel model = FactorModel.of(
                    assumptions().build(), funds.scenarios(Simulation.of(1000).withSeed(seed), 12));
            FactorGrid grid = model.simulate(axes, LocalRunner.of(1));
            assertThat(model.simulate(axes, LocalRunner.of(3))).isEqualTo(grid);
            assertThat(grid.nodes().get(1).cost().value())
                    .isLessThan(grid.nodes().get(0).cost().value());
            costs.add(grid.nodes().get(0).cost());
        }
        double spread =
                LossSample.of(costs.stream().mapToDouble(Estimate::value).toArray())
                                .mean()
                                .standardError()
                        * Math.sqrt(60);
        double stated =
                costs.stream().mapToDouble(Estimate::standardError).average().orElseThrow();
        assertThat(stated / spread).isCloseTo(1, within(3 / Math.sqrt(2 * 59)));
    }

    @Test
    void aNodesPremiumIsItsGuaranteeDiscountedAtTheRollUpRate() {
        FactorModel model = FactorModel.of(
                assumptions().product(Cases.baseline(Cases.rollup())).build(), falls(20));
        Policy policy = model.policyAt(GridPoint.builder()
                .sex(Sex.FEMALE)
                .age(65)
                .duration(2)
                .accountToGuarantee(0.75)
                .charges(0.005)
                .build());
        assertThat(policy.premium()).isCloseTo(1 / 1.1025, within(1e-15));
        assertThatThrownBy(() -> GridPoint.builder().build())
                .hasMessageContainingAll("sex", "age", "duration", "accountToGuarantee", "charges");
        assertThat(List.of(policy.durationMonths(), policy.product().charges(), policy.sex()))
                .containsExactly(24, 0.005, Sex.FEMALE);
    }

    @Test
    void aChargeMatchesTheAcademysExample() {
        Policy policy = Cases.policy(PRODUCT)
                .accountValue("stocks", 98.43)
                .base(Benefit.DEATH, 123.04)
                .build();
        FactorNode node = new FactorNode(
                GridPoint.builder()
                        .sex(Sex.MALE)
                        .age(60)
                        .duration(0)
                        .accountToGuarantee(98.43 / 123.04)
                        .charges(0.02)
                        .build(),
                Estimate.exact(0.150099),
                Estimate.exact(0.067361));
        assertThat(FactorGrid.of(BENEFIT, 0.01, List.of(node)).total(Book.of(policy), 0.887663))
                .isCloseTo(12.58, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"MALE, 60, 18, 140", "FEMALE, 52, 0, 50", "FEMALE, 70, 60, 200", "MALE, 55, 7, 100"})
    void factorsAreInterpolatedOnEveryAxis(Sex sex, int age, int months, double account) {
        Policy policy = Cases.policy(PRODUCT)
                .sex(sex)
                .age(age)
                .durationMonths(months)
                .accountValue("stocks", account)
                .count(3)
                .build();
        PolicyCharge charge = grid(BENEFIT).charge(policy, 0.9);
        double cost = surface(GridPoint.builder()
                .sex(sex)
                .age(age)
                .duration(months / 12.0)
                .accountToGuarantee(account / 100)
                .charges(0.02)
                .build());
        assertThat(charge.cost()).isCloseTo(cost, within(1e-14));
        assertThat(charge.margin()).isCloseTo(0.02, within(1e-14));
        assertThat(charge.amount()).isCloseTo(3 * (100 * cost - account * 0.02 * 0.9), within(1e-11));
    }

    @Test
    void theGuaranteeIsTheGreaterOfTwoParts() {
        DeathBenefit greater =
                DeathBenefit.of(BenefitBase.builder().growth(Growth.GREATER_OF).build());
        Policy policy = Cases.policy(PRODUCT).ratchetBase(Benefit.DEATH, 120).build();
        assertThat(grid(BENEFIT).charge(policy, 1).guarantee()).isEqualTo(100);
        Policy both = policy.toBuilder()
                .product(PRODUCT.toBuilder().deathBenefit(greater).build())
                .build();
        assertThat(grid(greater).charge(both, 1).guarantee()).isEqualTo(120);
        refused(() -> grid(greater).charge(policy, 1), "policy a", "product plain differs");
    }

    @Test
    void aPolicyBeyondTheGridIsRefused() {
        FactorGrid grid = grid(BENEFIT);
        refused(() -> grid.charge(Cases.policy(PRODUCT).age(49).build(), 1), "policy a", "from 50 to 70, but has 49");
        refused(() -> grid.charge(Cases.policy(PRODUCT).durationMonths(61).build(), 1), "duration");
        refused(() -> grid.charge(Cases.policy(PRODUCT).base(Benefit.DEATH, 0).build(), 1), "has no guarantee");
        refused(() -> grid.charge(Cases.policy(PRODUCT).build(), 1.1), "scaling");
        Product living = PRODUCT.toBuilder()
                .accumulationBenefit(AccumulationBenefit.of(BENEFIT.base(), 5))
                .build();
        refused(() -> grid.charge(Cases.policy(living).build(), 1), "no benefit but the grid's");
        refused(assumptions().product(living)::build, "no living benefit");
        FactorGrid males = FactorGrid.of(BENEFIT, 0.2, grid.nodes().subList(0, 1));
        refused(() -> males.charge(Cases.policy(PRODUCT).sex(Sex.FEMALE).build(), 1), "sex");
        Cases.assertValue(grid, grid(BENEFIT), males, "marginRate=0.02");
    }

    @Test
    void inputsAreCheckedValues() {
        FactorAssumptions assumptions = assumptions().marginRate(0.02).build();
        Cases.assertValue(
                assumptions, assumptions.toBuilder().build(), assumptions().build(), "marginRate=0.02");
        GridAxes axes = axes().sexes(List.of(Sex.FEMALE)).build();
        Cases.assertValue(axes, axes.toBuilder().build(), axes().build(), "FEMALE");
        refused(FactorAssumptions.builder()::build, "product", "mortality", "discountRate", "taxRate");
        refused(
                assumptions()
                        .months(13)
                        .discountRate(1)
                        .taxRate(1)
                        .marginRate(0)
                        .product(Cases.product().build())::build,
                "months",
                "discountRate",
                "taxRate",
                "marginRate",
                "product");
        refused(
                GridAxes.builder().sexes(List.of())::build,
                "sexes",
                "ages",
                "durations",
                "accountToGuarantee",
                "charges");
        refused(
                axes().ages(List.of(60, 60)).accountToGuarantee(List.of(0.0)).sexes(List.of(Sex.MALE, Sex.MALE))::build,
                "ages[1]",
                "accountToGuarantee[0]",
                "sexes");
        refused(axes().durations(List.of(0.1))::build, "whole number of months");
        List<Double> many =
                IntStream.rangeClosed(1, 400).mapToObj(i -> i / 2000.0 + 0.001).toList();
        refused(axes().accountToGuarantee(many).charges(many.subList(0, 251))::build, "at most 100000 nodes");

        List<FactorNode> nodes = grid(BENEFIT).nodes();
        refused(() -> FactorGrid.of(BENEFIT, 0.3, List.of()), "marginRate", "nodes");
        refused(() -> FactorGrid.of(BENEFIT, 0.01, nodes.subList(1, nodes.size())), "is missing");
        refused(() -> FactorGrid.of(BENEFIT, 0.01, List.of(nodes.get(0), nodes.get(0))), "is repeated");
        refused(() -> new FactorNode(nodes.get(0).point(), Estimate.exact(-1), Estimate.exact(-1)), "cost", "margin");
    }

    @Test
    void theModelNeedsEnoughScenariosAndATableThatCoversTheGrid() {
        refused(() -> FactorModel.of(assumptions().months(24).build(), falls(19)), "at least 20", "at most the 12");
        Funds two = Funds.builder()
                .fund("a", FixedAccount.of(0))
                .fund("b", FixedAccount.of(0))
                .build();
        refused(() -> FactorModel.of(assumptions().build(), two.scenarios(Simulation.of(20), 12)), "one fund");
        FactorModel model = FactorModel.of(
                assumptions()
                        .mortality(Mortality.of(MortalityTable.of(60, 0.1)))
                        .build(),
                falls(20));
        assertThat(model.simulate(axes().build()).nodes()).hasSize(1);
        refused(() -> model.simulate(axes().ages(List.of(59, 60)).build()), "from 59 to 60");
        refused(() -> model.simulate(axes().ages(List.of(60, 61)).build()), "from 60 to 61");
        refused(() -> model.simulate(axes().ages(List.of(95)).build()), "maturity age");
    }
}
