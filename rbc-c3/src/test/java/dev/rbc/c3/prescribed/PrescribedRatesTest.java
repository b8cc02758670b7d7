package dev.rbc.c3.prescribed;

import static dev.rbc.c3.capital.Cases.policy;
import static dev.rbc.c3.capital.Cases.product;
import static dev.rbc.c3.capital.Cases.yearly;
import static dev.rbc.c3.prescribed.Prescribed.basis;
import static dev.rbc.c3.prescribed.Prescribed.trace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.mortality.ImprovementScale;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.AgeSchedule;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.IncomeBenefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.Reduction;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.c3.projection.PolicyMonth;
import dev.rbc.c3.standard.AppliedRate;
import dev.rbc.c3.standard.AppliedRate.Assumption;
import dev.rbc.c3.standard.ContractKind;
import dev.rbc.c3.standard.LivingBenefit;
import dev.rbc.c3.standard.ProductClass;
import dev.rbc.c3.standard.StandardProjection;
import dev.rbc.c3.standard.StandardTrace;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each kind of row in section 6.C of VM-21 (2026), worked by hand and read back from the projected months. The policy
 * is a man of 60 with an account and bases of 100, unless a test says otherwise.
 */
class PrescribedRatesTest {
    private static final Offset<Double> EXACT = within(1e-9);
    private static final DeathBenefit PREMIUM_BACK = DeathBenefit.of(BenefitBase.returnOfPremium());
    private static final DeathBenefit ROLLUP = DeathBenefit.of(BenefitBase.rollup(0.05));
    private static final AccumulationBenefit TOP_UP = AccumulationBenefit.of(BenefitBase.returnOfPremium(), 2);
    private static final List<Double> CHARGES = List.of(0.05, 0.03);

    private static WithdrawalBenefit.Builder fivePercent() {
        return WithdrawalBenefit.builder().base(BenefitBase.returnOfPremium()).rate(0.05);
    }

    private static IncomeBenefit.Builder income(BenefitBase base) {
        return IncomeBenefit.builder()
                .base(base)
                .annuityRate(AgeSchedule.of(0.1))
                .annuityValue(AgeSchedule.of(12))
                .electionRate(0.5)
                .waitingYears(1)
                .lastElectionAge(75);
    }

    private static double surrenderRate(StandardTrace trace, int month) {
        double opening = month == 1 ? 1 : trace.months().get(month - 2).inForce();
        return yearly(trace.months().get(month - 1).lapses() / opening);
    }

    /** The yearly amount, for each policy that stayed. */
    private static double firstWithdrawal(StandardTrace trace) {
        return 12 * trace.months().get(0).withdrawals() / trace.months().get(0).inForce();
    }

    /** The yearly share of an account of 100 that the first month's withdrawal compounds to. */
    private static double shareWithdrawn(StandardTrace trace) {
        return yearly(firstWithdrawal(trace) / 1200);
    }

    private static double annuitized(StandardTrace trace, int month) {
        double elections = trace.months().get(month - 1).elections();
        return elections / (elections + trace.months().get(month - 1).inForce());
    }

    private static AppliedRate first(StandardTrace trace, Assumption assumption) {
        return trace.cohorts().get(0).rates().stream()
                .filter(rate -> rate.assumption() == assumption)
                .findFirst()
                .orElseThrow();
    }

    // 100 × 1.025^11 = 131.21 and 35 × 1.025^11 = 45.92, with 0.07% of the account if administered.
    @ParameterizedTest
    @CsvSource({"true, 131.21, 0.0007", "false, 45.92, 0"})
    void expenses(boolean administered, double perPolicy, double share) {
        StandardTrace trace = trace(
                policy(product().expensePerPolicy(999).build()).accountValue("stocks", 100_000),
                basis(ProductClass.builder().administered(administered)));

        PolicyMonth first = trace.months().get(0);
        assertThat(12 * first.expenses() / first.inForce())
                .isCloseTo(perPolicy + share * first.accountValue(), within(0.005));
    }

    // Table 6.9 at age 65, on a table of 1% improved by 2% a year from 2012 to 2027.
    @ParameterizedTest
    @CsvSource({
        "living, MALE, 0.91",
        "living, FEMALE, 0.88",
        "rollup, MALE, 1.60",
        "rollup, FEMALE, 1.57",
        "other, MALE, 1.05",
        "other, FEMALE, 1.02"
    })
    void mortality(String column, Sex sex, double factor) {
        double[] rates = new double[121];
        Arrays.fill(rates, 0.01);
        Mortality table = Mortality.builder()
                .table(MortalityTable.of(0, rates))
                .improvement(ImprovementScale.flat(0.02))
                .build();
        Product product = product()
                .deathBenefit(column.equals("other") ? DeathBenefit.of(BenefitBase.ratchet()) : ROLLUP)
                .accumulationBenefit(column.equals("living") ? TOP_UP : null)
                .build();

        StandardTrace trace = trace(policy(product).sex(sex).age(65), basis().mortality(table));

        assertThat(yearly(trace.months().get(0).deaths())).isCloseTo(0.01 * factor * Math.pow(0.98, 15), EXACT);
    }

    @Test
    void withdrawalsAsAShareOfTheAccount() {
        assertShareWithdrawn(product(), 0.035);
        assertShareWithdrawn(product().deathBenefit(DeathBenefit.of(BenefitBase.ratchet())), 0.035);
        assertShareWithdrawn(product().deathBenefit(ROLLUP), 0.02);
        assertShareWithdrawn(product().accumulationBenefit(TOP_UP), 0.02);
        assertShareWithdrawn(
                product().incomeBenefit(income(BenefitBase.ratchet()).build()), 0.02);
        assertShareWithdrawn(
                product().incomeBenefit(income(BenefitBase.rollup(0.05)).build()), 0.015);
    }

    private static void assertShareWithdrawn(Product.Builder product, double share) {
        assertThat(shareWithdrawn(
                        trace(policy(product.partialWithdrawalRate(0.3).build()), basis())))
                .isCloseTo(share, EXACT);
    }

    @Test
    void automaticWithdrawalsGoOnAndOthersStopAtTheFreeAmount() {
        Policy.Builder policy = policy(
                product().partialWithdrawalRate(0.08).surrenderCharges(CHARGES).build());

        assertThat(shareWithdrawn(trace(policy, basis(ProductClass.builder().automaticWithdrawals(true)))))
                .isCloseTo(0.08, EXACT);
        assertThat(shareWithdrawn(trace(policy, basis(ProductClass.builder().freeWithdrawal(0.01)))))
                .isCloseTo(0.01, EXACT);
    }

    @Test
    void aGuaranteedWithdrawalIsAShareOfItsMaximumUntilTheAccountIsEmpty() {
        Policy.Builder lifetime = drawing(fivePercent());

        assertThat(firstWithdrawal(trace(lifetime, basis()))).isCloseTo(0.9 * 5, EXACT);
        assertThat(firstWithdrawal(trace(drawing(fivePercent().termYears(20)), basis())))
                .isCloseTo(0.7 * 5, EXACT);
        StandardTrace empty = trace(lifetime.accountValue("stocks", 0), basis());
        assertThat(12 * empty.months().get(0).claims(Benefit.WITHDRAWAL)).isCloseTo(5, EXACT);
        assertThat(empty.months()).allMatch(month -> month.lapses() == 0);
    }

    // The millionth of the base, below which an account is empty, is 0.0001.
    @Test
    void aRemnantGoesTowardTheFirstPaymentAndThePolicyStays() {
        Product product = product().withdrawalBenefit(fivePercent().build()).build();

        StandardTrace trace =
                trace(policy(product).accountValue("stocks", 0.00009).taxQualified(false), basis());

        PolicyMonth first = trace.months().get(0);
        assertThat(first.accountValue()).isZero();
        assertThat(trace.months().subList(1, 60)).allMatch(month -> month.lapses() == 0);
        assertThat(trace.months().get(59).claims(Benefit.WITHDRAWAL)).isCloseTo(first.inForce() * 5 / 12, EXACT);
    }

    @ParameterizedTest
    @CsvSource({"0", "1e-12"})
    void aTermThatAnEmptyAccountStartedEndsOnTimeAndTheIncomeBenefitFollows(double account) {
        Product product = product()
                .withdrawalBenefit(fivePercent().termYears(2).build())
                .incomeBenefit(income(BenefitBase.returnOfPremium()).build())
                .build();

        StandardTrace trace = trace(
                policy(product).accountValue("stocks", account).taxQualified(false),
                basis(ProductClass.builder().livingBenefit(LivingBenefit.WITHDRAWAL)));

        assertThat(annuitized(trace, 24)).isZero();
        assertThat(trace.months().get(24).elections()).isCloseTo(1, within(1e-8));
    }

    private static Policy.Builder drawing(WithdrawalBenefit.Builder benefit) {
        return policy(product().withdrawalBenefit(benefit.build()).build())
                .durationMonths(48)
                .monthsWithdrawn(12);
    }

    // Table 6.3. Death is certain and interest is nil, so the guarantee is worth its base, of which 75% counts.
    @ParameterizedTest
    @CsvSource({
        "60, 0, 0.04",
        "60, 24, 0.25",
        "60, 36, 0.15",
        "99, 24, 0.18",
        "100, 24, 0.12",
        "140, 24, 0.08",
        "170, 36, 0.03",
        "200, 12, 0.02",
        "240, 36, 0.015",
        "900, 24, 0.04"
    })
    void surrendersByMoneynessAndCharge(double base, int duration, double rate) {
        Product product = product()
                .deathBenefit(PREMIUM_BACK)
                .surrenderCharges(CHARGES)
                .lapseRate(0.5)
                .build();

        StandardTrace trace = trace(policy(product).base(Benefit.DEATH, base).durationMonths(duration), basis());

        assertThat(surrenderRate(trace, 1)).isCloseTo(rate, EXACT);
        assertThat(first(trace, Assumption.SURRENDER).guaranteeValue().orElseThrow())
                .isCloseTo(base, EXACT);
        assertThat(first(trace, Assumption.SURRENDER).source()).contains("full_surrender", "itm_from");
    }

    @Test
    void withNoChargesTheFirstColumnServesForThreeYears() {
        StandardTrace trace = trace(policy(product().build()), basis());

        assertThat(surrenderRate(trace, 36)).isCloseTo(0.04, EXACT);
        assertThat(surrenderRate(trace, 37)).isCloseTo(0.15, EXACT);
    }

    @Test
    void anAccumulationBenefitCountsAtOneAndAHalfAndHalfLeaveWhenItEnds() {
        StandardTrace trace = trace(
                policy(product()
                        .accumulationBenefit(TOP_UP)
                        .deathBenefit(PREMIUM_BACK)
                        .build()),
                basis());

        // The death benefit's ratio of 75% would give 2.5%, and the lower rate is taken.
        assertThat(surrenderRate(trace, 1)).isCloseTo(0.02, EXACT);
        assertThat(surrenderRate(trace, 25)).isCloseTo(0.5, EXACT);
        assertThat(surrenderRate(trace, 37)).isCloseTo(0.07, EXACT);
    }

    @Test
    void aWithdrawalBenefitIsWorthAllItsPaymentsAndDrawingCutsSurrenders() {
        StandardTrace trace = trace(drawing(fivePercent()).accountValue("stocks", 70), basis());

        // Twenty years of 5, less the month that has just ended, over 70 is 142%.
        assertThat(first(trace, Assumption.SURRENDER).guaranteeValue().orElseThrow())
                .isCloseTo(5 * 239 / 12.0, EXACT);
        assertThat(surrenderRate(trace, 1)).isCloseTo(0.6 * 0.03, EXACT);
    }

    @Test
    void aGuaranteeIsDiscountedAtTheTenYearYield() {
        StandardTrace trace =
                trace(policy(product().accumulationBenefit(TOP_UP).build()), basis().tenYearTreasury(0.04));

        assertThat(first(trace, Assumption.SURRENDER).guaranteeValue().orElseThrow())
                .isCloseTo(100 * Math.pow(1.04, -23 / 12.0), EXACT);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.03", "24, 0.6", "36, 0.15"})
    void indexLinkedSurrenders(int duration, double rate) {
        StandardTrace trace = trace(
                policy(product().surrenderCharges(CHARGES).build()).durationMonths(duration),
                basis(ProductClass.builder().contract(ContractKind.INDEX_LINKED)));

        assertThat(surrenderRate(trace, 1)).isCloseTo(rate, EXACT);
    }

    // Tables 6.2 and 6.4, and the deposits of 6.C.8, after deposits of 120 last year.
    @ParameterizedTest
    @CsvSource({"50, 0.005, 0.04, 108", "62, 0.02, 0.08, 96", "72, 0.03, 0.08, 0", "75, 0.04, 0.05, 0"})
    void aSimple403b(int age, double withdrawn, double surrendered, double deposits) {
        StandardTrace trace = trace(
                policy(product().build()).age(age).durationMonths(60).lastYearDeposits(120),
                basis(ProductClass.builder().contract(ContractKind.SIMPLE_403B)));

        assertThat(shareWithdrawn(trace)).isCloseTo(withdrawn, EXACT);
        assertThat(surrenderRate(trace, 1)).isCloseTo(surrendered, EXACT);
        assertThat(trace.months().get(0).accountValue())
                .isCloseTo(100 * Math.pow(1 - withdrawn, 1 / 12.0) + deposits / 12, EXACT);
    }

    @Test
    void anEmpty403bWithdrawsOnceItHasADeposit() {
        StandardTrace trace = trace(
                policy(product().build())
                        .age(62)
                        .durationMonths(60)
                        .accountValue("stocks", 0)
                        .lastYearDeposits(120),
                basis(ProductClass.builder().contract(ContractKind.SIMPLE_403B)));

        assertThat(trace.months().get(1).accountValue()).isCloseTo(8 * Math.pow(0.98, 1 / 12.0) + 8, EXACT);
    }

    // Table 6.5. At 61 the annuity pays 10 for 19 years, and withdrawals shrink the base as they do the account.
    @ParameterizedTest
    @CsvSource({"200, 0, 0", "160, 0.05, 0.025", "100, 0.2, 0.1", "50, 0.25, 0.125"})
    void aTraditionalIncomeBenefitAnnuitizes(double account, double first, double later) {
        Product product = product()
                .incomeBenefit(income(BenefitBase.returnOfPremium()).build())
                .build();

        StandardTrace trace = trace(policy(product).accountValue("stocks", account), basis());

        assertThat(annuitized(trace, 11)).isZero();
        assertThat(annuitized(trace, 12)).isCloseTo(first, EXACT);
        assertThat(annuitized(trace, 24)).isCloseTo(later, EXACT);
    }

    @Test
    void aGreaterGuaranteeHalvesAnnuitizationAndAnEmptyAccountForcesIt() {
        Product product = product()
                .deathBenefit(PREMIUM_BACK)
                .incomeBenefit(income(BenefitBase.returnOfPremium()).build())
                .build();

        assertThat(annuitized(trace(policy(product).base(Benefit.DEATH, 200), basis()), 12))
                .isCloseTo(0.1, EXACT);
        assertThat(annuitized(trace(policy(product).accountValue("stocks", 0), basis()), 1))
                .isCloseTo(1, EXACT);
    }

    // Tables 6.6 and 6.7. After a year the base is about 100 and the account 95.5, so the annuity's ratio is 199%.
    // With a limit of 20% they are 86.6 and 82.5, and withdrawals are worth twice the annuity.
    @ParameterizedTest
    @CsvSource({"0.05, 75, 0.02", "0.05, 62, 0.2", "0.2, 75, 0.0025"})
    void aHybridIncomeBenefitAnnuitizes(double limit, int lastElectionAge, double share) {
        BenefitBase base = BenefitBase.rollup(0.04).toBuilder()
                .reduction(Reduction.DOLLAR_FOR_DOLLAR)
                .build();
        Product product = product()
                .incomeBenefit(income(base).lastElectionAge(lastElectionAge).build())
                .build();
        StandardProjection.Builder basis = basis(ProductClass.builder()
                .livingBenefit(LivingBenefit.HYBRID_INCOME)
                .withdrawalLimit(limit));

        StandardTrace trace = trace(policy(product).durationMonths(12).monthsWithdrawn(12), basis);

        assertThat(firstWithdrawal(trace)).isCloseTo(0.9 * limit * 100 * Math.pow(1.04, 1 / 12.0), EXACT);
        assertThat(annuitized(trace, 12)).isCloseTo(share, EXACT);
    }
}
