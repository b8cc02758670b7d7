package dev.rbc.c3.prescribed;

import com.google.common.collect.MapMaker;
import dev.rbc.c3.kernel.Behaviour;
import dev.rbc.c3.kernel.DeathRates;
import dev.rbc.c3.kernel.Expenses;
import dev.rbc.c3.kernel.Lapses;
import dev.rbc.c3.kernel.PolicySchedule;
import dev.rbc.c3.kernel.RunOff;
import dev.rbc.c3.kernel.Step;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.standard.AppliedRate;
import dev.rbc.c3.standard.PrescribedFigure;
import dev.rbc.c3.standard.StandardProjection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What policyholders do in VM-21's standard projection, in place of what their products say. Not thread-safe. */
public final class PrescribedBehaviour extends Behaviour {
    final Basis basis;

    private final Consumer<AppliedRate> log;
    // A policy can hold a start age only for a withdrawal benefit. These keys are compared by identity.
    private final Map<Policy, Integer> hybridStartAges =
            new MapMaker().weakKeys().concurrencyLevel(1).makeMap();
    private final Map<Product, Product> lastingProducts =
            new MapMaker().weakKeys().concurrencyLevel(1).makeMap();
    private @Nullable Cohort latest;

    /** For policies that have no {@link #problem(Policy)}, of products that have no {@link #problem(Product)}. */
    public PrescribedBehaviour(StandardProjection standard) {
        this(standard, rate -> {});
    }

    /** Tells {@code log} of each rate that the readable form of a step takes from the scenario. */
    PrescribedBehaviour(StandardProjection standard, Consumer<AppliedRate> log) {
        super(standard.mortality());
        this.log = log;
        basis = new Basis(standard);
    }

    /** Why a product cannot be classed, to follow "product A". */
    public Optional<String> problem(Product product) {
        return Classing.problem(product, basis.standard.product(product.name()));
    }

    /** Why a policy of a product that can be classed cannot be projected, to follow "policy A". */
    public Optional<String> problem(Policy policy) {
        return Classing.of(policy, basis.standard)
                .problem(basis.standard)
                .or(() -> deathRates(policy).problem(policy, 1).map(why -> why + ", in the standard projection"));
    }

    /** What a projection of so many months leaves out, taking each policy to draw at once: no cohort lasts longer. */
    public RunOff runOff(List<Policy> policies, int months) {
        RunOff sum = RunOff.NONE;
        for (Policy policy : policies) {
            sum = sum.plus(RunOff.of(List.of(starting(policy, policy.age(), 1)), deathRates(policy), months));
        }
        return sum;
    }

    /** The weights of a policy's cohorts, by the age at which each starts or goes on drawing. */
    SortedMap<Integer, Double> startAges(Policy policy) {
        Classing classing = Classing.of(policy, basis.standard);
        if (classing.hasCohorts()) {
            return DelayCohorts.of(classing, basis);
        }
        boolean draws = policy.monthsWithdrawn() > 0 || policy.accountValue() == 0;
        boolean can =
                classing.isHybrid() || policy.product().withdrawalBenefit().isPresent();
        return new TreeMap<>(Map.of(draws && can ? policy.age() : DelayCohorts.NEVER, 1.0));
    }

    @Override
    public List<Policy> cohorts(Policy policy) {
        return startAges(policy).entrySet().stream()
                .map(start -> starting(policy, start.getKey(), start.getValue()))
                .toList();
    }

    Policy starting(Policy policy, int age, double weight) {
        boolean hybrid = Classing.of(policy, basis.standard).isHybrid();
        Policy.Builder builder =
                policy.toBuilder().product(lasting(policy.product())).count(weight * policy.count());
        if (policy.monthsWithdrawn() == 0
                && policy.product().withdrawalBenefit().isPresent()) {
            builder.ownTerms(policy.ownTerms().toBuilder()
                    .withdrawalStartAge(hybrid ? DelayCohorts.NEVER : age)
                    .build());
        }
        Policy cohort = builder.build();
        if (hybrid) {
            hybridStartAges.put(cohort, age);
        }
        return cohort;
    }

    /** Section 6.C.10: an empty account does not end a death benefit. */
    private Product lasting(Product product) {
        DeathBenefit benefit =
                product.deathBenefit().filter(DeathBenefit::endsWhenEmpty).orElse(null);
        return benefit == null
                ? product
                : lastingProducts.computeIfAbsent(
                        product,
                        unused -> product.toBuilder()
                                .deathBenefit(
                                        benefit.toBuilder().endsWhenEmpty(false).build())
                                .build());
    }

    @Override
    public DeathRates deathRates(Policy cohort) {
        return basis.mortality.rates(Classing.of(cohort, basis.standard).mortality());
    }

    @SuppressWarnings("ReferenceEquality") // The steps of one schedule are asked for one after another.
    Cohort cohort(PolicySchedule schedule) {
        if (latest == null || latest.schedule != schedule) {
            latest = new Cohort(schedule, basis, hybridStartAges.getOrDefault(schedule.policy(), DelayCohorts.NEVER));
        }
        return latest;
    }

    @Override
    protected List<Step> lapses(PolicySchedule schedule) {
        return List.of(Lapses.at(schedule, new Surrenders(cohort(schedule), log)));
    }

    @Override
    protected List<Step> withdrawals(PolicySchedule schedule) {
        return new Withdrawals(cohort(schedule)).steps();
    }

    @Override
    protected List<Step> elections(PolicySchedule schedule) {
        return schedule.lastMonth(Benefit.INCOME) > 0 ? List.of(new Annuitizations(cohort(schedule), log)) : List.of();
    }

    /** Section 6.C.2. */
    @Override
    protected List<Step> expenses(PolicySchedule schedule) {
        Cohort cohort = cohort(schedule);
        double share = cohort.given.administered() ? basis.figure(PrescribedFigure.EXPENSE_RATE) : 0;
        return List.of(
                new Expenses(schedule, expense(cohort, 0), basis.figure(PrescribedFigure.EXPENSE_INFLATION), share));
    }

    static PrescribedFigure expenseFigure(Cohort cohort) {
        return cohort.given.administered()
                ? PrescribedFigure.EXPENSE_ADMINISTERED
                : PrescribedFigure.EXPENSE_NOT_ADMINISTERED;
    }

    /** For each policy, in a projection year counted from 0. */
    double expense(Cohort cohort, int year) {
        double years =
                basis.standard.valuationDate().getYear() + year - basis.figure(PrescribedFigure.EXPENSE_BASE_YEAR);
        return basis.figure(expenseFigure(cohort))
                * StrictMath.pow(1 + basis.figure(PrescribedFigure.EXPENSE_INFLATION), years);
    }
}
