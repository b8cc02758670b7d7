package dev.rbc.c3.alternative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.Reduction;
import dev.rbc.c3.projection.Book;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AlternativeMethodTest {
    private static final int[] AGES = {35, 45, 55, 60, 65, 70, 75, 80};
    private static final double[] RATIOS = {0.25, 0.5, 0.75, 1, 1.25, 1.5, 2};
    /** Every node, on made-up surfaces that are linear in each axis, so that interpolation is exact. */
    private static final AcademyGrid GRID = AcademyGrid.of(
            IntStream.range(0, 80_640).mapToObj(AlternativeMethodTest::node).toList());

    private static AcademyNode node(int index) {
        int charges = index % 3;
        int ratio = index / 3 % 7;
        int duration = index / 21 % 5;
        int age = index / 105 % 8;
        int block = index / 13_440 * 100 + index / 6720 % 2 * 10 + index / 840 % 8;
        int key = 10_000_000 + 10_000 * block + 1000 * age + 100 * duration + 10 * ratio + charges;
        double cost = cost(block, AGES[age], 0.5 + 3 * duration, RATIOS[ratio], 0.01 * (charges - 1));
        return new AcademyNode(key, cost, 0.04, 1 - 0.2 * RATIOS[ratio], 0.1);
    }

    private static double cost(int block, double age, double duration, double ratio, double extraCharges) {
        return 1e-4 * block + 1e-5 * age * (20 + duration) * (3 - ratio) * (1 + 10 * extraCharges);
    }

    private static Product.Builder product() {
        return Product.builder()
                .name("plain")
                .maturityAge(95)
                .charges(0.025)
                .revenue(0.01)
                .deathBenefit(DeathBenefit.of(BenefitBase.returnOfPremium()));
    }

    private static Policy.Builder policy(Product.Builder product) {
        return Policy.builder()
                .id("a")
                .product(product.build())
                .sex(Sex.MALE)
                .age(60)
                .durationMonths(6)
                .premium(1000)
                .accountValue("stocks", 1000)
                .base(Benefit.DEATH, 1000);
    }

    private static AlternativeAssumptions.Builder assumptions(AlternativeBasis basis) {
        return AlternativeAssumptions.builder()
                .basis(basis)
                .fundClasses(Map.of("stocks", FundClass.DIVERSIFIED_EQUITY));
    }

    private static AlternativeResult apply(AlternativeAssumptions.Builder assumptions, Policy.Builder... policies) {
        return AlternativeMethod.of(assumptions.build(), GRID)
                .apply(Book.of(
                        List.of(policies).stream().map(Policy.Builder::build).toList()));
    }

    private static AlternativeCharge charge(AlternativeBasis basis, Policy.Builder policy) {
        return apply(assumptions(basis), policy).policies().get(0);
    }

    @Property(tries = 200, seed = "17")
    void factorsAreLinearBetweenNodesAndHeldBeyondThem(
            @ForAll Sex sex,
            @ForAll @IntRange(min = 20, max = 94) int age,
            @ForAll @IntRange(max = 200) int months,
            @ForAll @DoubleRange(min = 100, max = 3000) double account,
            @ForAll @IntRange(min = 100, max = 500) int basisPoints) {
        BenefitBase ratchet = BenefitBase.ratchet().toBuilder()
                .freezeAge(80)
                .reduction(Reduction.DOLLAR_FOR_DOLLAR)
                .build();
        Policy.Builder policy = policy(product().charges(basisPoints / 1e4).deathBenefit(DeathBenefit.of(ratchet)))
                .sex(sex)
                .age(age)
                .durationMonths(months)
                .accountValue("stocks", account);
        AlternativeResult result = apply(assumptions(AlternativeBasis.CAPITAL), policy);
        int setBack = sex == Sex.MALE ? age : age - 5;
        double expected = cost(
                314,
                clamp(setBack, 35, 80),
                clamp(months / 12.0, 0.5, 12.5),
                clamp(account / 1000, 0.25, 2),
                clamp(basisPoints / 1e4 - 0.025, -0.01, 0.01));
        assertThat(result.policies().get(0).cost()).isCloseTo(expected, within(1e-14));
        assertThat(result.warnings().isEmpty()).isEqualTo(setBack <= 80 && account >= 250);
    }

    private static double clamp(double value, double least, double most) {
        return Math.min(Math.max(value, least), most);
    }

    /** The report's own illustration: age 62, duration 4.25 and 55 more basis points take 65, 3.5 and 100 more. */
    @Test
    void theShortLookUpInterpolatesTheRatioAlone() {
        Policy.Builder policy =
                policy(product().charges(0.0305)).age(62).durationMonths(51).accountValue("stocks", 800);
        AlternativeResult result =
                apply(assumptions(AlternativeBasis.CAPITAL).interpolation(Interpolation.RATIO_ONLY), policy);
        assertThat(result.policies().get(0).cost()).isCloseTo(cost(4, 65, 3.5, 0.8, 0.01), within(1e-14));
    }

    @Test
    void theScalingFactorIsAtNineTenthsOfTheWholeDesignsRatio() {
        Product.Builder ratchet = product()
                .name("ratchet")
                .revenue(0.02)
                .deathBenefit(DeathBenefit.of(
                        BenefitBase.ratchet().toBuilder().freezeAge(80).build()));
        AlternativeResult result = apply(
                assumptions(AlternativeBasis.CAPITAL),
                policy(product()).accountValue("stocks", 600).count(3),
                policy(product().name("other").expenseRate(0.008)).id("b").accountValue("stocks", 1200),
                policy(ratchet).id("c"));
        // The first two have 3,000 against 4,000. Margin over charges is 0.4, then 0.08 held at 0.2, then 0.8 held at
        // 0.6.
        assertThat(result.policies().stream()
                        .mapToDouble(AlternativeCharge::scaling)
                        .toArray())
                .containsExactly(new double[] {0.865 + 0.04, 0.865 + 0.02, 0.82 + 0.06}, within(1e-14));
        assertThat(result.policies().get(0).guaranteedCost())
                .isCloseTo(3 * (1000 * cost(4, 60, 0.5, 0.6, 0) - 600 * 0.04 * 0.905), within(1e-11));
        assertThat(result.policies().get(1).margin()).isCloseTo(0.008, within(1e-15));
    }

    @Test
    void surrenderChargesAreWrittenOffForThoseWhoStay() {
        // The charge falls from 60 to 3% of 980, and then to nothing. A guarantee of 1.3 accounts leaves 75% of the
        // lapses.
        Policy.Builder policy = policy(
                        product().surrenderCharges(List.of(0.06, 0.03)).lapseRate(0.1))
                .base(Benefit.DEATH, 1300);
        for (AlternativeBasis basis : AlternativeBasis.values()) {
            double step = 0.925 / (basis == AlternativeBasis.RESERVE ? 1.0575 : 1.0374);
            double beforeTax = 0.0025 * 60 + step * (30.6 + 0.0025 * 29.4) + step * step * 29.4;
            AlternativeCharge charge = charge(basis, policy);
            assertThat(charge.chargeAmortisation())
                    .isCloseTo(beforeTax * (basis == AlternativeBasis.RESERVE ? 1 : 0.65), within(1e-12));
            assertThat(charge.amount() - charge.guaranteedCost())
                    .isCloseTo(charge.scaling() * charge.chargeAmortisation(), within(1e-12));
        }
    }

    @Test
    void eachFundEarnsItsOwnReturn() {
        Policy.Builder policy =
                policy(product().surrenderCharges(List.of(0.1, 0.1))).accountValue("safe", 1000);
        AlternativeResult result = apply(
                assumptions(AlternativeBasis.RESERVE)
                        .fundClasses(Map.of("stocks", FundClass.AGGRESSIVE_EQUITY, "safe", FundClass.FIXED_ACCOUNT))
                        .guaranteedRate(0.03),
                policy);
        // The accounts become 920 and 1,030.
        assertThat(result.policies().get(0).chargeAmortisation())
                .isCloseTo(0.5 + (5 + 0.0025 * 195) / 1.0575 + 195 / (1.0575 * 1.0575), within(1e-12));
    }

    @Test
    void inflationGradesToThreePercentInTheEighthYear() {
        double[] inflation = {0, 0.09, 0.08, 0.07, 0.06, 0.05, 0.04, 0.03, 0.03};
        double expected = 0;
        double expense = 100;
        for (int year = 0; year < inflation.length; year++) {
            expense *= 1 + inflation[year];
            expected += (expense - 30) * Math.pow(0.9 / 1.0575, year);
        }
        Product.Builder product = product()
                .maturityAge(69)
                .expensePerPolicy(100)
                .expenseInflation(0.09)
                .lapseRate(0.1);
        AlternativeAssumptions.Builder assumptions = assumptions(AlternativeBasis.RESERVE)
                .products(
                        Map.of("plain", AlternativeTerms.builder().fixedFee(30).build()));
        assertThat(apply(assumptions, policy(product)).policies().get(0).fixedExpenses())
                .isCloseTo(expected, within(1e-10));
        // Thirty payments at most, and never less than 3%.
        double ratio = 1.03 / 1.0575;
        assertThat(charge(AlternativeBasis.RESERVE, policy(product().expensePerPolicy(100)))
                        .fixedExpenses())
                .isCloseTo(100 * (1 - Math.pow(ratio, 30)) / (1 - ratio), within(1e-10));
    }

    @Test
    void ownMortalityScalesTheCostForCapitalAndAllOfTheGuaranteedCostForTheReserve() {
        // A woman of 60 is a man of 55 on the grid's table. Both tables have two years left.
        double ratio = (0.1 + 0.9 * 0.93 * 0.2 / 1.0375) / (0.2 + 0.8 * 0.93 * 0.5 / 1.0375);
        for (AlternativeBasis basis : AlternativeBasis.values()) {
            Policy.Builder woman = policy(product()).sex(Sex.FEMALE);
            AlternativeCharge plain = charge(basis, woman);
            AlternativeResult own = apply(
                    assumptions(basis)
                            .mortality(Mortality.of(MortalityTable.of(60, 0.1, 0.2)))
                            .gridMortality(MortalityTable.of(55, 0.2, 0.5)),
                    woman);
            double scaled = basis == AlternativeBasis.RESERVE ? plain.guaranteedCost() : 1000 * plain.cost();
            assertThat(own.guaranteedCost() - plain.guaranteedCost()).isCloseTo((ratio - 1) * scaled, within(1e-12));
            assertThat(own.warnings()).anyMatch(warning -> warning.contains("not the 1994 MGDB"));
        }
    }

    @Test
    void anEnhancementAddsItsCostAndAnotherDesignNeedsItsNearest() {
        DeathBenefit enhanced =
                DeathBenefit.builder().earningsShare(0.4).earningsCap(1).build();
        AlternativeCharge charge = charge(
                AlternativeBasis.CAPITAL,
                policy(product().deathBenefit(enhanced)).premium(800));
        assertThat(charge.cost()).isCloseTo(cost(4, 60, 0.5, 1, 0) + 0.8 * cost(504, 60, 0.5, 1.25, 0), within(1e-14));
        assertThat(charge.margin()).isCloseTo(0.04, within(1e-15));

        Policy.Builder uncapped = policy(product().deathBenefit(DeathBenefit.of(BenefitBase.rollup(0.05))));
        assertThatThrownBy(() -> charge(AlternativeBasis.CAPITAL, uncapped))
                .hasMessageContainingAll("product plain", "its form");
        AlternativeTerms terms = AlternativeTerms.builder()
                .form(GuaranteeForm.ROLLUP_5)
                .fundClass(FundClass.BALANCED)
                .costMultiplier(1.2)
                .marginMultiplier(0.9)
                .build();
        AlternativeCharge nearest = apply(
                        assumptions(AlternativeBasis.CAPITAL).products(Map.of("plain", terms)), uncapped)
                .policies()
                .get(0);
        assertThat(nearest.cost()).isCloseTo(1.2 * cost(203, 60, 0.5, 1, 0), within(1e-14));
        assertThat(nearest.margin()).isCloseTo(0.036, within(1e-15));
    }

    @Test
    void onlyTheReserveIsFloored() {
        Policy.Builder profitable = policy(product().revenue(0.025));
        assertThat(apply(assumptions(AlternativeBasis.CAPITAL), profitable).requirement())
                .isLessThan(1000);
        AlternativeResult unfloored = apply(assumptions(AlternativeBasis.RESERVE), profitable);
        assertThat(unfloored.requirement()).isEqualTo(1000);
        assertThat(unfloored.warnings()).singleElement().asString().contains("`reserveFloor` is left out");
        AlternativeResult floored = apply(assumptions(AlternativeBasis.RESERVE).reserveFloor(1010), profitable);
        assertThat(floored.requirement()).isEqualTo(1010);
        assertThat(floored.warnings()).isEmpty();
        assertThat(floored.notes()).isEmpty();
    }

    @Test
    void whatTheMethodCannotChargeIsRefused() {
        AcademyGrid one = AcademyGrid.of(List.of(new AcademyNode(10043031, 0.1, 0.04, Double.NaN, Double.NaN)));
        AlternativeMethod method =
                AlternativeMethod.of(assumptions(AlternativeBasis.CAPITAL).build(), one);
        assertThatThrownBy(() -> method.apply(Book.of(
                        policy(product()).build(),
                        policy(product()).id("b").age(61).build())))
                .hasMessageContainingAll(
                        "policy a",
                        "no intercept and slope at node 10043021",
                        "policy b",
                        "no cost factor at node 10044031",
                        "age 65");
        assertThat(one.notes()).singleElement().asString().contains("1 of the Academy's 80,640");
        Product.Builder living =
                product().accumulationBenefit(AccumulationBenefit.of(BenefitBase.returnOfPremium(), 10));
        assertThatThrownBy(() -> charge(AlternativeBasis.CAPITAL, policy(living).base(Benefit.ACCUMULATION, 1)))
                .hasMessageContaining("no living benefit");
        assertThatThrownBy(
                        () -> charge(AlternativeBasis.CAPITAL, policy(product()).accountValue("gold", 1)))
                .hasMessageContaining("fund gold must be given a class");
        assertThatThrownBy(
                        () -> charge(AlternativeBasis.CAPITAL, policy(product()).accountValue("stocks", 0)))
                .hasMessageContaining("account is empty");
        assertThatThrownBy(() -> new AcademyNode(12044171, 18.484, 0.04, 1, 0)).hasMessageContainingAll("key", "cost");
        assertThatThrownBy(assumptions(AlternativeBasis.CAPITAL)
                        .fundClasses(Map.of("safe", FundClass.FIXED_ACCOUNT))
                        .mortality(Mortality.none())
                        .reserveFloor(1)::build)
                .hasMessageContainingAll("guaranteedRate", "gridMortality", "reserveFloor");
    }
}
