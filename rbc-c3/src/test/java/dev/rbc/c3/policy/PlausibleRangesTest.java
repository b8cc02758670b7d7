package dev.rbc.c3.policy;

import static dev.rbc.c3.capital.Cases.policy;
import static dev.rbc.c3.capital.Cases.product;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.rbc.c3.capital.Cases;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.projection.Book;
import dev.rbc.c3.projection.EarnedRate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each likely slip is warned of once and by name, and ordinary terms are not. */
class PlausibleRangesTest {
    private static BenefitBase.Builder base() {
        return BenefitBase.rollup(0.05).toBuilder().cap(2.5).rollupYears(10).fee(0.01);
    }

    private static IncomeBenefit.Builder income() {
        return IncomeBenefit.builder()
                .annuityRate(AgeSchedule.of(Map.of(60, 0.05, 85, 0.1)))
                .annuityValue(AgeSchedule.of(15))
                .electionRate(0.1);
    }

    private static WithdrawalBenefit.Builder withdrawals() {
        return WithdrawalBenefit.builder()
                .base(base().build())
                .ratesFromAge(Map.of(59, 0.04, 65, 0.05))
                .startAges(Map.of(65, 0.8, WithdrawalBenefit.NEVER, 0.2));
    }

    private static Policy.Builder holder() {
        return policy(product().withdrawalBenefit(withdrawals().build()).build());
    }

    private static Arguments slip(String argument, Product.Builder product) {
        return arguments(argument, product.build().warnings());
    }

    private static Arguments slip(String argument, BenefitBase.Builder base) {
        return slip(argument, product().deathBenefit(DeathBenefit.of(base.build())));
    }

    private static Arguments slip(String argument, DynamicLapse.Builder lapse) {
        return slip(argument, product().dynamicLapse(lapse.build()));
    }

    private static Arguments slip(String argument, DeathBenefit.Builder benefit) {
        return slip(argument, product().deathBenefit(benefit.build()));
    }

    private static Arguments slip(String argument, IncomeBenefit.Builder benefit) {
        return slip(argument, product().incomeBenefit(benefit.build()));
    }

    private static Arguments slip(String argument, WithdrawalBenefit.Builder benefit) {
        return slip(argument, product().withdrawalBenefit(benefit.build()));
    }

    private static Arguments slip(String argument, Policy.Builder policy) {
        return arguments(argument, Book.of(policy.build()).warnings());
    }

    private static Arguments slip(String argument, OwnTerms.Builder own) {
        return slip(argument, holder().ownTerms(own.build()));
    }

    static Stream<Arguments> slips() {
        return Stream.of(
                slip("charges", product().charges(0.15)),
                slip("revenue", product().charges(0.06).revenue(0.06)),
                slip("surrenderCharges", product().surrenderCharges(List.of(0.07, 0.5))),
                slip("lapseRate", product().lapseRates(List.of(0.02, 0.5))),
                slip("partialWithdrawalRate", product().partialWithdrawalRate(0.5)),
                slip("expensePerPolicy", product().expensePerPolicy(0.002)),
                slip("expenseInflation", product().expenseInflation(0.2)),
                slip("expenseRate", product().expenseRate(0.07)),
                slip("maturityAge", product().maturityAge(30)),
                slip("cededShare", product().cededShare(0.005)),
                slip("upper", DynamicLapse.builder().upper(10)),
                slip("lower", DynamicLapse.builder().upper(2).lower(1.5)),
                slip("slope", DynamicLapse.builder().slope(0.0125)),
                slip("trigger", DynamicLapse.builder().trigger(0.1)),
                slip("rate", base().rate(0.0005)),
                slip("cap", base().cap(25)),
                slip("freezeAge", base().freezeAge(10)),
                slip("rollupYears", base().rollupYears(80)),
                slip("fee", base().fee(0.1)),
                slip("earningsShare", DeathBenefit.builder().earningsShare(0.004)),
                slip("earningsCap", DeathBenefit.builder().earningsShare(0.4).earningsCap(0.4)),
                slip("termYears", product().accumulationBenefit(AccumulationBenefit.of(base().build(), 84))),
                slip("annuityValue", income().annuityValue(AgeSchedule.of(0.06))),
                slip("annuityRate", income().annuityRate(AgeSchedule.of(0.005))),
                slip("electionRate", income().electionRate(0.001)),
                slip("waitingYears", income().waitingYears(84)),
                slip("firstElectionAge", income().firstElectionAge(92)),
                slip("lastElectionAge", income().lastElectionAge(30)),
                slip("withdrawalRate", withdrawals().rate(0.5)),
                slip("withdrawalRatesFromAge", withdrawals().ratesFromAge(Map.of(60, 0.004))),
                slip("startAge", withdrawals().startAge(10)),
                slip("startAges", withdrawals().startAges(Map.of(96, 1.0))),
                slip("utilisation", withdrawals().utilisation(0.05)),
                slip("termYears", withdrawals().termYears(84)),
                slip("durationMonths", holder().age(40).durationMonths(600)),
                slip("count", holder().count(1e9)),
                slip("secondAge", holder().secondLife(Sex.FEMALE, 5)),
                slip("accountValue", holder().accountValue("stocks", 100_000)),
                slip("withdrawalBase", holder().base(Benefit.WITHDRAWAL, 100_000)),
                slip("premium", holder().premium(0)),
                slip("withdrawalStartAge", OwnTerms.builder().withdrawalStartAge(55)),
                slip("withdrawalRate", OwnTerms.builder().withdrawalRate(0.004)),
                slip("termYears", OwnTerms.builder().termYears(84)),
                slip("charges", OwnTerms.builder().charges(0.2)),
                slip("fee", OwnTerms.builder().fee(0.1)),
                slip("rollupRate", OwnTerms.builder().rollupRate(0.2)),
                slip("maturityMonths", OwnTerms.builder().maturityMonths(20)),
                arguments("interestRate", EarnedRate.flat(0.2).warnings()),
                arguments(
                        "interestRate", EarnedRate.byScenario(List.of(0.1, 0.2)).warnings()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("slips")
    void aSlipIsNamed(String argument, List<String> warnings) {
        assertThat(warnings).singleElement().asString().contains("`" + argument + "`");
    }

    @Test
    void ordinaryTermsAreNotWarnedOf() {
        Product product = Cases.baseline(Cases.rollup()).toBuilder()
                .lapseRates(List.of(0.02, 0.5, 0.1))
                .incomeBenefit(income().build())
                .withdrawalBenefit(withdrawals().build())
                .build();
        var emptied = policy(product).accountValue("stocks", 0).secondLife(Sex.FEMALE, 45);
        assertThat(Book.of(emptied.build()).warnings()).isEmpty();
        assertThat(EarnedRate.byScenario(List.of(-0.01, 0.15)).warnings()).isEmpty();
    }

    @Test
    void aBookNamesItsFirstFewPoliciesAndCountsTheRest() {
        List<String> warnings = Book.of(IntStream.range(0, 1200)
                        .mapToObj(id -> holder().id("P" + id).premium(0).build())
                        .toList())
                .warnings();
        assertThat(warnings).hasSizeLessThan(10).last().asString().contains("1,200 policies");
        assertThat(warnings.get(0)).startsWith("Policy P0: ");
    }
}
