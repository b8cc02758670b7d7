package dev.rbc.c3.kernel;

import static dev.rbc.c3.capital.Cases.policy;
import static dev.rbc.c3.capital.Cases.product;
import static dev.rbc.c3.kernel.Worked.close;
import static dev.rbc.c3.kernel.Worked.cost;
import static dev.rbc.c3.kernel.Worked.fivePercent;
import static dev.rbc.c3.kernel.Worked.holder;
import static dev.rbc.c3.kernel.Worked.table;
import static dev.rbc.c3.kernel.Worked.trace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.generators.PolicyArbitraries;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.PolicyMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** Joint lives, cohorts, the end of a mortality table, and what a projection leaves out. */
class LivesTest {
    private static final int MONTHS = 96;
    private static final FundScenarios MARKET = StepContractTest.market(PolicyArbitraries.FUNDS, MONTHS);
    private static final Product.Builder RETURN_OF_PREMIUM =
            product().maturityAge(75).deathBenefit(DeathBenefit.of(BenefitBase.returnOfPremium()));

    private static Policy.Builder halfLost(int age) {
        return policy(RETURN_OF_PREMIUM.build()).age(age).accountValue("stocks", 50);
    }

    @Test
    void aPolicyMayMatureAfterATableThatEndsInCertainDeath() {
        Mortality mortality = table(68, 0.3, 0.6, 1);
        assertThat(new DeathRates(mortality).problem(halfLost(68).build(), 60)).isEmpty();
        close(cost(trace(halfLost(68), mortality, 60, 1)), 50);
        // A multiplier leaves survivors at the last age, but none after it.
        close(cost(trace(halfLost(68), mortality.toBuilder().multiplier(0.5).build(), 60, 1)), 50);
    }

    @Test
    void aTableThatJustStopsCannotBePassed() {
        DeathRates rates = new DeathRates(table(68, 0.3, 0.6, 0.7));
        assertThat(rates.problem(halfLost(68).build(), 36)).isEmpty();
        assertThat(rates.problem(halfLost(68).build(), 48).orElseThrow()).contains("from age 68 to 71", "rate of 1");
        assertThat(rates.problem(halfLost(67).build(), 12)).isPresent();
        assertThat(rates.problem(halfLost(68).secondLife(Sex.FEMALE, 70).build(), 24)
                        .orElseThrow())
                .contains("second life");
    }

    @Test
    void aJointContractEndsAtTheSecondDeath() {
        var couple = halfLost(60).secondLife(Sex.FEMALE, 61);
        List<PolicyMonth> months = trace(couple, table(60, 0.1, 0.2, 0.5, 1), 60, 1);
        close(months.get(11).inForce(), 1 - 0.1 * 0.2);
        close(months.get(23).inForce(), 1 - (1 - 0.9 * 0.8) * (1 - 0.8 * 0.5));
        close(months.get(35).inForce(), 0.9 * 0.8 * 0.5);
        close(cost(months.subList(0, 12)), 50 * 0.1 * 0.2);
        close(cost(months), 50);
    }

    @Test
    void selectRatesFollowTheIssueAgeAndTheYearsSinceIssue() {
        MortalityTable table = MortalityTable.of(58, new double[] {0.5, 0.5, 0.5, 0.5, 1})
                .withSelectRates(58, new double[][] {{0.01, 0.02, 0.03}, {0.1, 0.2, 0.3}});
        List<PolicyMonth> months = trace(halfLost(60).durationMonths(12), Mortality.of(table), 24, 1);
        close(months.get(23).inForce(), 0.8 * 0.7);
        close(
                trace(halfLost(60).durationMonths(24), Mortality.of(table), 24, 1)
                        .get(23)
                        .inForce(),
                0.97 * 0.5);
    }

    @Test
    void aRunOffSaysWhatIsLeftAndWhatMaturityCutsOff() {
        DeathRates rates = new DeathRates(table(60, 0.1, 0.2, 0.5, 0.5, 1));
        var product = product().maturityAge(63);
        Policy policy = holder(product, fivePercent()).count(10).build();
        RunOff early = RunOff.of(List.of(policy), rates, 24);
        assertThat(early.months()).isEqualTo(36);
        close(early.policiesLeft(), 7.2);
        close(early.guaranteeLeft(), 720);
        close(early.incomeCutOff(), 3.6 * 5);
        close(RunOff.of(List.of(policy), rates, 36).policiesLeft(), 0);

        Policy forLife = holder(product, fivePercent().outlivesMaturity(true)).build();
        assertThat(RunOff.of(List.of(forLife), rates, 60)).isEqualTo(new RunOff(60, 0, 0, 0, 0));
    }

    @Provide
    Arbitrary<Policy> policies() {
        return PolicyArbitraries.modernProducts("any").flatMap(PolicyArbitraries::modernPolicies);
    }

    @Provide
    Arbitrary<Policy> singles() {
        return policies().filter(policy -> policy.secondLife().isEmpty());
    }

    @Provide
    Arbitrary<Policy> undecided() {
        return PolicyArbitraries.modernProducts("any")
                .filter(product -> product.withdrawalBenefit()
                        .filter(benefit -> !benefit.startAges().isEmpty())
                        .isPresent())
                .flatMap(PolicyArbitraries::modernPolicies)
                .filter(policy -> policy.monthsWithdrawn() == 0
                        && policy.ownTerms().withdrawalStartAge().isEmpty());
    }

    @Property(tries = 100, seed = "14")
    void aSecondLifeCertainToDieAtOnceChangesNothing(@ForAll("singles") Policy policy) {
        assertAlike(List.of(policy.toBuilder().secondLife(Sex.FEMALE, 100).build()), List.of(policy));
    }

    @Property(tries = 100, seed = "14")
    void cohortsEqualTheSamePoliciesListedSeparately(@ForAll("undecided") Policy policy) {
        Map<Integer, Double> shares =
                new TreeMap<>(policy.product().withdrawalBenefit().orElseThrow().startAges());
        shares.keySet().removeIf(age -> age < policy.age());
        double total = shares.values().stream().mapToDouble(share -> share).sum();
        List<Policy> separate = new ArrayList<>();
        shares.forEach((age, share) -> {
            Product product = policy.product();
            var benefit = product.withdrawalBenefit().orElseThrow().toBuilder().startAge(age);
            separate.add(policy.toBuilder()
                    .product(product.toBuilder()
                            .withdrawalBenefit(benefit.build())
                            .build())
                    .count(policy.count() * share / total)
                    .build());
        });
        assertAlike(List.of(policy), separate);
    }

    private static void assertAlike(List<Policy> first, List<Policy> second) {
        double[] rates = new double[101];
        Arrays.setAll(rates, age -> Math.pow(age / 100.0, 6));
        FundBlock block = new FundBlock(MARKET, MONTHS, MARKET.scenarios());
        block.load(0, MARKET.scenarios());
        var one = new BlockProjection(block, table(0, rates), BlockProjection.YearEndTotal.NONE);
        var other = new BlockProjection(block, table(0, rates), BlockProjection.YearEndTotal.NONE);
        one.project(first, Flows.ALL, done -> {});
        other.project(second, Flows.ALL, done -> {});
        for (int month = 1; month <= MONTHS; month++) {
            assertThat(one.cash(month)).containsExactly(other.cash(month), within(1e-6));
            assertThat(one.allowance(month)).containsExactly(other.allowance(month), within(1e-6));
        }
    }
}
