package dev.rbc.c3.prescribed;

import static dev.rbc.c3.capital.Cases.policy;
import static dev.rbc.c3.capital.Cases.product;
import static dev.rbc.c3.capital.Cases.refused;
import static dev.rbc.c3.prescribed.Prescribed.assumptions;
import static dev.rbc.c3.prescribed.Prescribed.basis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.capital.C3Result;
import dev.rbc.c3.capital.Cases;
import dev.rbc.c3.capital.ContractReserve;
import dev.rbc.c3.capital.StandardAmount;
import dev.rbc.c3.capital.StandardDisclosure;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.Lognormal;
import dev.rbc.c3.generators.PolicyArbitraries;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.Reduction;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.c3.projection.Book;
import dev.rbc.c3.projection.PolicyMonth;
import dev.rbc.c3.standard.CohortTrace;
import dev.rbc.c3.standard.ContractKind;
import dev.rbc.c3.standard.LivingBenefit;
import dev.rbc.c3.standard.PrescribedFigure;
import dev.rbc.c3.standard.PrescribedTable;
import dev.rbc.c3.standard.PrescribedTables;
import dev.rbc.c3.standard.ProductClass;
import dev.rbc.c3.standard.ReserveAllocation;
import dev.rbc.c3.standard.StandardProjection;
import dev.rbc.c3.standard.StandardTrace;
import dev.rbc.distribution.CorrelationMatrix;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The examples and identities of the standard projection as a whole. */
class StandardProjectionTest {
    private static final Product.Builder TOP_UP = product().accumulationBenefit(topUp());

    private static AccumulationBenefit topUp() {
        return AccumulationBenefit.of(BenefitBase.returnOfPremium(), 1);
    }

    /** Accounts of 100 end at 0, 1 and so on to 99. */
    private static FundScenarios ladder() {
        return Cases.jumps(
                12, IntStream.range(0, 100).mapToDouble(i -> i / 100.0).toArray());
    }

    /** Tables with no expenses or withdrawals, and one rate of surrender. */
    private static StandardProjection.Builder surrendering(double rate) {
        return basis().tables(PrescribedTables.edition2026().toBuilder()
                .edition("flat")
                .table(PrescribedTable.FULL_SURRENDER, List.of(List.of(0.0, rate, rate, rate)))
                .figure(PrescribedFigure.EXPENSE_ADMINISTERED, 0)
                .figure(PrescribedFigure.EXPENSE_RATE, 0)
                .figure(PrescribedFigure.WITHDRAWAL_ACCUMULATION, 0)
                .build());
    }

    private static C3Result run(StandardProjection.Builder basis, FundScenarios scenarios, Policy... policies) {
        return C3Model.of(assumptions(basis, 12).build(), scenarios).simulate(Book.of(policies));
    }

    private static StandardAmount amount(C3Result result) {
        return result.vm21().orElseThrow().standardProjection().orElseThrow();
    }

    /** The worst 30 shortfalls average 85.5 and the worst 35 average 83. Half stay for the company, and 90% by rule. */
    @Example
    void theAdditionalAmountIsTheExcessLessTheCompanysBuffer() {
        Product halfLeave = TOP_UP.build().toBuilder().lapseRate(0.5).build();

        C3Result result = run(surrendering(0.1), ladder(), policy(halfLeave).build());

        assertThat(amount(result).prescribedAmount().value()).isCloseTo(100 + 0.9 * 85.5, within(1e-9));
        assertThat(amount(result).buffer().value()).isCloseTo(0.5 * 2.5, within(1e-9));
        assertThat(amount(result).additionalAmount().value()).isCloseTo(0.4 * 85.5 - 1.25, within(1e-9));
        assertThat(result.reserve().orElseThrow().value()).isCloseTo(100 + 0.9 * 85.5 - 1.25, within(1e-9));
    }

    @Example
    void aCompanyThatAssumesWhatIsPrescribedAddsNothing() {
        // In its first year a contract with no charges, and so little guarantee, surrenders at 4% and withdraws 2%.
        Product same = TOP_UP.build().toBuilder()
                .lapseRate(0.04)
                .partialWithdrawalRate(0.02)
                .expensePerPolicy(100 * Math.pow(1.025, 11))
                .expenseRate(0.0007)
                .build();
        Policy policy = policy(same).base(Benefit.ACCUMULATION, 10).build();

        StandardAmount amount = amount(run(basis(), Cases.jumps(12, 0.5, 0.8, 1, 1.2, 2), policy));

        assertThat(amount.prescribedAmount().value()).isGreaterThan(200);
        assertThat(amount.unbufferedAmount().value()).isCloseTo(0, within(1e-9));
        assertThat(amount.additionalAmount().value()).isZero();
    }

    /** In a still market one policy costs 30, and the other brings in 1% of 100 as its account falls. */
    @Example
    void theBenefitOfAggregationIsWhatProfitablePoliciesOffset() {
        Product earning = TOP_UP.build().toBuilder()
                .name("earning")
                .charges(0.01)
                .revenue(0.01)
                .build();
        Policy costly = policy(TOP_UP.build()).accountValue("stocks", 70).build();
        Policy feePaying = policy(earning).id("b").base(Benefit.ACCUMULATION, 0).build();
        double fees = IntStream.rangeClosed(1, 12)
                .mapToDouble(month -> 100 * Math.exp(-0.01 * month / 12) * 0.01 / 12)
                .sum();

        C3Result result = run(surrendering(0), Cases.jumps(12, 1, 1), costly, feePaying);

        assertThat(StandardDisclosure.of(result).aggregationBenefit()).isCloseTo(fees, within(1e-3));
    }

    /** Table 12.1 of VM-21. */
    @Example
    void allocatesAsTheManualsExampleDoes() {
        assertThat(ReserveAllocation.of(140, new double[] {28, 40, 52}, new double[] {38, 52, 50}))
                .containsExactly(new double[] {37.09, 50.91, 52}, within(0.005));
    }

    @Provide
    Arbitrary<List<Policy>> policies() {
        return PolicyArbitraries.modernProducts("plain")
                .flatMap(product ->
                        PolicyArbitraries.modernPolicies(product).list().ofSize(2));
    }

    @Property(seed = "1", tries = 120, edgeCases = EdgeCasesMode.NONE)
    void rowsEqualTheTraceAndWeightsAndAllocationsAddUp(@ForAll("policies") List<Policy> drawn, @ForAll long seed) {
        Random random = new Random(seed);
        List<Policy> policies = new ArrayList<>();
        for (Policy policy : drawn) {
            policies.add(policy.toBuilder()
                    .id("P" + policies.size())
                    .taxQualified(random.nextBoolean())
                    .lastYearDeposits(policy.premium() / 10)
                    .build());
        }
        StandardProjection.Builder basis = basis(classOf(drawn.get(0).product(), random))
                .mortality(Cases.MAKEHAM)
                .tenYearTreasury(0.04)
                .cohortStep(1 + random.nextInt(8));
        Funds.Builder funds = Funds.builder().correlation(CorrelationMatrix.constant(4, 0.5));
        PolicyArbitraries.FUNDS.forEach(name -> funds.fund(
                name, Lognormal.builder().drift(-0.05).volatility(0.3).build()));
        C3Model model = C3Model.of(
                assumptions(basis, 120).mortality(Cases.MAKEHAM).build(),
                funds.build().scenarios(Simulation.of(5).withSeed(seed), 120));

        C3Result result = model.simulate(Book.of(policies), LocalRunner.of(1));

        double rounding = 1e-9
                * (1
                        + policies.stream()
                                .mapToDouble(p -> p.count() * (p.premium() + p.accountValue()))
                                .sum());
        for (int scenario = 0; scenario < 5; scenario++) {
            List<StandardTrace> traces = new ArrayList<>();
            for (Policy policy : policies) {
                traces.add(model.tracePrescribed(policy, scenario));
            }
            assertThat(amount(result).prescribedDeficiencies().loss(scenario))
                    .isCloseTo(deficiency(result, traces), within(rounding));
            assertThat(traces)
                    .allSatisfy(trace -> assertThat(trace.cohorts().stream()
                                    .mapToDouble(CohortTrace::weight)
                                    .sum())
                            .isCloseTo(1, within(1e-12)));
        }
        List<ContractReserve> contracts = ContractReserve.of(result);
        assertThat(contracts).allMatch(each -> each.reserve().value() >= each.cashSurrenderValue() - rounding);
        assertThat(contracts.stream()
                        .mapToDouble(each -> each.reserve().value())
                        .sum())
                .isCloseTo(result.reserve().orElseThrow().value(), within(rounding));
    }

    /** The manual's formula, with no interest. */
    private static double deficiency(C3Result result, List<StandardTrace> traces) {
        double opening = result.totals().accountValue() - result.startingLiabilities();
        double worst = 0;
        for (int end = 12; end <= 120; end += 12) {
            double assets = 0;
            for (StandardTrace trace : traces) {
                assets += trace.months().stream()
                        .limit(end)
                        .mapToDouble(PolicyMonth::cashFlow)
                        .sum();
                if (trace.months().size() >= end) {
                    PolicyMonth last = trace.months().get(end - 1);
                    assets += end == 120 ? last.surrenderAllowance() : last.inForce() * last.accountValue();
                }
            }
            worst = Math.max(worst, opening - assets);
        }
        return worst;
    }

    private static ProductClass.Builder classOf(Product product, Random random) {
        List<LivingBenefit> living = new ArrayList<>();
        product.withdrawalBenefit().ifPresent(benefit -> living.add(LivingBenefit.WITHDRAWAL));
        product.accumulationBenefit().ifPresent(benefit -> living.add(LivingBenefit.ACCUMULATION));
        product.incomeBenefit()
                .map(benefit -> benefit.base().growth().rollsUp()
                        && benefit.base().rate() > 0
                        && benefit.base().reduction() == Reduction.DOLLAR_FOR_DOLLAR)
                .ifPresent(
                        hybrid -> living.add(hybrid ? LivingBenefit.HYBRID_INCOME : LivingBenefit.TRADITIONAL_INCOME));
        ProductClass.Builder given = ProductClass.builder().automaticWithdrawals(random.nextInt(4) == 0);
        if (living.isEmpty()) {
            return given.contract(ContractKind.values()[random.nextInt(3)]);
        }
        LivingBenefit principal = living.get(random.nextInt(living.size()));
        return principal == LivingBenefit.HYBRID_INCOME
                ? given.livingBenefit(principal).withdrawalLimit(0.06)
                : given.livingBenefit(principal);
    }

    @Example
    void aContractThatFitsNoClassIsRefused() {
        WithdrawalBenefit lifetime = WithdrawalBenefit.builder().rate(0.05).build();
        Policy both = policy(product()
                        .accumulationBenefit(topUp())
                        .withdrawalBenefit(lifetime)
                        .build())
                .taxQualified(false)
                .build();
        Policy noTaxStatus =
                policy(product().withdrawalBenefit(lifetime).build()).build();
        Policy noDeposits = policy(product().build()).build();

        refused(() -> run(basis(), ladder(), both), "plain", "living_benefit");
        refused(() -> run(basis(), ladder(), noTaxStatus), "tax_qualified");
        refused(
                () -> run(basis(ProductClass.builder().contract(ContractKind.SIMPLE_403B)), ladder(), noDeposits),
                "last_year_deposits");
    }

    @Example
    void otherMortalityIsWarnedOfUnlessItIsADeclaredStandIn() {
        Mortality other = Cases.MAKEHAM;
        Policy policy = policy(TOP_UP.build()).build();

        assertThat(run(basis().mortality(other).standIn(false), ladder(), policy)
                        .warnings())
                .anyMatch(warning -> warning.contains("2012 IAM"));
        C3Result declared = run(basis().mortality(other), ladder(), policy);
        assertThat(declared.warnings()).noneMatch(warning -> warning.contains("2012 IAM"));
        assertThat(declared.notes()).anyMatch(note -> note.contains("stand-in"));
    }
}
