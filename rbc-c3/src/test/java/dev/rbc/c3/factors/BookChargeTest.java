package dev.rbc.c3.factors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.Lognormal;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.measures.Estimate;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Simulation;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BookChargeTest {
    private static final Product PRODUCT = Product.builder()
            .name("plain")
            .maturityAge(62)
            .charges(0.02)
            .revenue(0.01)
            .deathBenefit(DeathBenefit.of(BenefitBase.returnOfPremium()))
            .build();
    private static final GridAxes AXES = GridAxes.builder()
            .ages(List.of(60))
            .durations(List.of(0.0))
            .accountToGuarantee(List.of(0.75, 1.0, 1.25))
            .charges(List.of(0.02))
            .build();
    private static final Book BOOK = Book.of(policy("a", 80), policy("b", 120));

    private static Policy policy(String id, double account) {
        return Policy.builder()
                .id(id)
                .product(PRODUCT)
                .sex(Sex.MALE)
                .age(60)
                .premium(100)
                .accountValue("fund", account)
                .base(Benefit.DEATH, 100)
                .build();
    }

    private static FactorAssumptions.Builder assumptions() {
        return FactorAssumptions.builder()
                .product(PRODUCT)
                .mortality(Mortality.of(MortalityTable.of(
                        60,
                        IntStream.range(0, 40)
                                .mapToDouble(year -> 0.02 * Math.pow(1.07, year))
                                .toArray())))
                .months(24)
                .discountRate(0.03)
                .taxRate(0.21);
    }

    private static FactorGrid grid(FactorAssumptions.Builder builder, int scenarios, long seed) {
        FactorAssumptions assumptions = builder.build();
        Funds funds =
                Funds.of("fund", Lognormal.builder().drift(0.08).volatility(0.2).build());
        return FactorModel.of(
                        assumptions, funds.scenarios(Simulation.of(scenarios).withSeed(seed), assumptions.months()))
                .simulate(AXES, LocalRunner.of(1));
    }

    @Test
    void theTotalsIntervalCoversTheTruthNineteenTimesInTwenty() {
        List<Estimate> totals = IntStream.range(0, 400)
                .mapToObj(seed ->
                        grid(assumptions(), 1000, seed).charges(BOOK, 0.9).total())
                .toList();
        double truth = totals.stream().mapToDouble(Estimate::value).average().orElseThrow();
        long covered = totals.stream()
                .filter(total -> total.low() <= truth && truth <= total.high())
                .count();
        assertThat(covered / 400.0).isCloseTo(0.95, within(3 * Math.sqrt(0.95 * 0.05 / 400)));
    }

    @Test
    void aSavedGridGivesTheWidestErrorThatItsNodesAllow() {
        FactorGrid fresh = grid(assumptions(), 1000, 1);
        BookCharge saved = FactorGrid.of(fresh.benefit(), 0.01, fresh.nodes()).charges(Book.of(policy("a", 100)), 0.9);
        FactorNode node = fresh.nodes().get(1);
        assertThat(saved.total().standardError())
                .isCloseTo(
                        100 * node.cost().standardError() + 90 * node.margin().standardError(), within(1e-12));
        assertThat(saved.notes()).singleElement().asString().contains("widest");
    }

    @Test
    void aScalingThatIsLeftOutOrUnlikelyWarns() {
        FactorGrid grid = grid(assumptions(), 1000, 1);
        assertThat(grid.charges(BOOK, 1).warnings()).isEmpty();
        assertThat(grid.charges(BOOK).total()).isEqualTo(grid.charges(BOOK, 1).total());
        assertThat(grid.charges(BOOK).warnings()).singleElement().asString().contains("`scaling` is left out");
        assertThat(grid.charges(BOOK, 0.09).warnings())
                .singleElement()
                .asString()
                .contains("`scaling` is 9%");
    }

    @Test
    void unlikelyInputsAndFewScenariosWarn() {
        assertThat(String.join(
                        " ",
                        grid(assumptions().discountRate(0.2).taxRate(0.9).marginRate(0.1), 100, 1)
                                .warnings()))
                .contains("`discountRate` is 20%", "`taxRate` is 90%", "`marginRate` is 10%", "few scenarios");
        GridAxes slips = GridAxes.builder()
                .ages(List.of(6))
                .durations(List.of(42.0))
                .accountToGuarantee(List.of(75.0))
                .charges(List.of(0.2))
                .build();
        assertThat(slips.warnings()).hasSize(4);
        FactorNode inPercent = new FactorNode(AXES.points().get(0), Estimate.exact(18.484), Estimate.exact(0.04));
        assertThat(FactorGrid.of(PRODUCT.deathBenefit().orElseThrow(), 0.01, List.of(inPercent))
                        .warnings())
                .singleElement()
                .asString()
                .contains("not percentages");
    }

    @Property(tries = 20, seed = "11")
    void aLongerProjectionChangesAFactorOnlyIfTheShorterSaidSo(
            @ForAll @IntRange(min = 1, max = 33) int years, @ForAll @IntRange(min = 61, max = 95) int maturityAge) {
        FactorAssumptions.Builder assumptions = assumptions()
                .product(PRODUCT.toBuilder().maturityAge(maturityAge).build());
        FactorGrid shorter = grid(assumptions.months(12 * years), 20, 1);
        FactorGrid whole = grid(assumptions.months(12 * 35), 20, 1);
        List<String> said = years < 30 ? shorter.warnings() : shorter.notes();
        assertThat(said.toString().contains("`months` of " + 12 * (maturityAge - 60)))
                .isEqualTo(!shorter.equals(whole));
    }
}
