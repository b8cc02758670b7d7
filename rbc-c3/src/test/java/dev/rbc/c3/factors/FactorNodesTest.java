package dev.rbc.c3.factors;

import static dev.rbc.c3.capital.Cases.assertValue;
import static dev.rbc.c3.capital.Cases.jumps;
import static dev.rbc.c3.capital.Cases.product;
import static dev.rbc.c3.capital.Cases.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.simulation.LocalRunner;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FactorNodesTest {
    @Test
    void eachNodeHasItsOwnFactorsAndErrorsFromTheSpreadAndEdgeOfTheTail() {
        // The last four of forty scenarios leave 4%, 3%, 2% and 1% of the account: mean 2.5% and variance 1.25e-4.
        // The two at the tail's edge average 3.5%, so the mean's variance is (1.25e-4 + 0.9 × 1e-4) / 4.
        double error = Math.sqrt(2.15e-4 / 4);
        FactorAssumptions assumptions = FactorAssumptions.builder()
                .product(product()
                        .deathBenefit(DeathBenefit.of(BenefitBase.returnOfPremium()))
                        .maturityAge(61)
                        .build())
                .mortality(Mortality.of(MortalityTable.of(60, 0.1)))
                .months(24)
                .discountRate(0)
                .taxRate(0)
                .marginRate(0.2)
                .build();
        GridAxes axes = GridAxes.builder()
                .ages(List.of(60))
                .durations(List.of(0.0))
                .accountToGuarantee(List.of(0.5, 2.0))
                .charges(List.of(0.0))
                .build();
        FundScenarios falls = jumps(
                24,
                IntStream.rangeClosed(1, 40).mapToDouble(i -> (41 - i) / 100.0).toArray());
        List<Double> progress = new ArrayList<>();
        List<FactorNode> nodes = FactorModel.of(assumptions, falls)
                .simulate(axes, LocalRunner.of(1).withProgress(progress::add))
                .nodes();
        assertThat(progress).containsExactly(0.5, 1.0);
        // A tenth die in the one year to maturity, and the margin is earned on those alive at the start of each month.
        double margin = 0.2 / 12 * 0.1 / (1 - Math.pow(0.9, 1.0 / 12));
        assertThat(nodes).hasSize(2).allSatisfy(node -> {
            double account = node.point().accountToGuarantee();
            assertThat(node.cost().value()).isCloseTo(0.1 * (1 - 0.025 * account), within(1e-13));
            assertThat(node.cost().standardError()).isCloseTo(0.1 * account * error, within(1e-13));
            assertThat(node.margin().value()).isCloseTo(margin * 0.025, within(1e-13));
            assertThat(node.margin().standardError()).isCloseTo(margin * error, within(1e-13));
        });
    }

    @Test
    void aGridMayHaveAHundredThousandNodes() {
        GridAxes.Builder axes = GridAxes.builder()
                .sexes(List.of(Sex.values()))
                .ages(List.of(50, 60))
                .durations(List.of(0.0, 1.0))
                .accountToGuarantee(steps(125))
                .charges(steps(100));
        assertThat(axes.build().charges()).hasSize(100);
        refused(axes.charges(steps(101))::build, "at most 100000 nodes", "101000");
        // A duration that is out of range is refused once, and not again for its months.
        assertThatThrownBy(axes.durations(List.of(-0.1))::build)
                .hasMessageContaining("durations[0]")
                .hasMessageNotContaining("months");
    }

    private static List<Double> steps(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> i / 1000.0).toList();
    }

    @Test
    void aPointIsAValue() {
        var point = GridPoint.builder()
                .sex(Sex.MALE)
                .age(60)
                .duration(1)
                .accountToGuarantee(1)
                .charges(0.01);
        assertValue(point.build(), point.build(), point.age(61).build(), "age=60");
    }
}
