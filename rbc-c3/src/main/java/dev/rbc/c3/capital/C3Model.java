package dev.rbc.c3.capital;

import static dev.rbc.checks.Checks.check;

import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.hedging.HedgeStrategy;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.projection.Book;
import dev.rbc.c3.projection.BookMonth;
import dev.rbc.c3.projection.EarnedRate;
import dev.rbc.c3.projection.PolicyMonth;
import dev.rbc.c3.standard.StandardTrace;
import dev.rbc.checks.Checks;
import dev.rbc.checks.Interruption;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.ScenarioRange;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * C-3 Phase II capital for variable annuities: projects a book policy by policy and month by month over fund scenarios,
 * and measures the tail of its deficiencies under a {@link CapitalRule}. Immutable and thread-safe.
 *
 * <pre>{@code
 * C3Assumptions assumptions = C3Assumptions.builder().mortality(mortality).interestRate(0.0575).taxRate(0.35).build();
 * Estimate capital = C3Model.of(assumptions, scenarios).simulate(Book.of(policies)).capital();
 * }</pre>
 *
 * <p>To spread a book over machines, split it and the scenarios in any way. Add up the {@link #totals} of the parts of
 * the book, add up what they {@link #project} over each range, and {@link #finish}. The result is bit-identical to
 * {@link #simulate}'s however the scenarios are split, and equal to within rounding however the policies are.
 */
public final class C3Model implements Serializable {
    private static final long serialVersionUID = 1;

    private final C3Assumptions assumptions;
    private final FundScenarios scenarios;

    private C3Model(C3Assumptions assumptions, FundScenarios scenarios) {
        this.assumptions = assumptions;
        this.scenarios = scenarios;
    }

    /** A model on scenarios that are at least as long as the projection, and have every fund that it names. */
    public static C3Model of(C3Assumptions assumptions, FundScenarios scenarios) {
        List<String> funds = scenarios.funds();
        Checks checks = check().that(
                        assumptions.months() <= scenarios.months(),
                        "months",
                        "at most the " + scenarios.months() + " of the scenarios",
                        assumptions.months());
        for (String fund : assumptions.hedge().map(HedgeStrategy::funds).orElse(List.of())) {
            checks.that(funds.contains(fund), "hedge", "on funds in " + funds, "on " + fund);
        }
        if (assumptions.interestRate() instanceof EarnedRate.OfFund source) {
            checks.that(funds.contains(source.fund()), "interestRate", "from a fund in " + funds, source.fund());
        } else if (assumptions.interestRate() instanceof EarnedRate.ByScenario each) {
            int rates = each.rates().size();
            checks.that(
                    rates == scenarios.scenarios(),
                    "interestRate",
                    scenarios.scenarios() + " rates, one a scenario",
                    rates);
        }
        checks.orThrow();
        return new C3Model(assumptions, scenarios);
    }

    /** What is assumed. */
    public C3Assumptions assumptions() {
        return assumptions;
    }

    /** The fund scenarios. */
    public FundScenarios scenarios() {
        return scenarios;
    }

    /** A book's capital, worked out on all of this machine's processors. */
    public C3Result simulate(Book book) {
        return simulate(book, LocalRunner.onAllProcessors());
    }

    /** A book's capital, which is the same on any runner. Memory grows with policies plus scenarios, not their product. */
    public C3Result simulate(Book book, Runner runner) {
        return simulate(BookRunner.of(book, runner));
    }

    /**
     * The capital of a book wherever it is held. The result keeps the book, to answer later questions about it.
     *
     * @throws dev.rbc.faults.InvalidInputException if the book is empty, or a policy holds a fund or has an age that the
     *     model lacks
     * @since 0.2
     */
    public C3Result simulate(BookRunner book) {
        BookTotals totals = Valuation.totals(this, book);
        check().positive("number of policies", (double) totals.policies()).orThrow();
        return new C3Result(this, totals, Valuation.results(this, book, totals), book);
    }

    /** One policy in one scenario, counted from 0, for each month until it matures or the projection ends. */
    public List<PolicyMonth> trace(Policy policy, long scenario) {
        BookChecks.require(this, List.of(policy));
        return replay(scenario).of(policy);
    }

    /** A whole book in one scenario, counted from 0, for each month of the projection. */
    public List<BookMonth> trace(Book book, long scenario) {
        return replay(scenario).of(book, totals(book));
    }

    /**
     * One policy in one scenario, counted from 0, on the prescribed assumptions of VM-21's standard projection.
     *
     * @throws dev.rbc.faults.InvalidInputException if the assumptions have no standard projection, or it cannot class
     *     the policy
     * @since 0.2
     */
    public StandardTrace tracePrescribed(Policy policy, long scenario) {
        BookChecks.require(this, List.of(policy));
        return StandardRun.trace(this, policy, scenario);
    }

    private BookReplay replay(long scenario) {
        check().between("scenario", (double) scenario, 0, scenarios.scenarios() - 1)
                .orThrow();
        return new BookReplay(this, (int) scenario);
    }

    /** The totals of a part of a book, which may be empty. Runs on the calling thread. */
    public BookTotals totals(Book part) {
        return totals(part, LocalRunner.of(1));
    }

    BookTotals totals(Book book, Runner runner) {
        BookChecks.require(this, book.policies());
        return BookTotals.of(this, book, ShockedClaims.of(this, book, runner));
    }

    /** Projects a part of a book, which may be empty, over some of the scenarios. Runs on the calling thread. */
    public PartialProjection project(Book part, ScenarioRange range) {
        check().that(
                        range.end() <= scenarios.scenarios(),
                        "range",
                        "within the " + scenarios.scenarios() + " scenarios",
                        range)
                .orThrow();
        BookChecks.require(this, part.policies());
        Market market = Market.of(this, (int) Math.min(range.count(), Projector.LARGEST_BLOCK));
        return new Projector(assumptions, market).project(part, range, share -> Interruption.stopIfInterrupted());
    }

    /**
     * Capital from a book that was projected in parts. Runs on the calling thread. It cannot tell whether an id was
     * repeated between parts.
     *
     * @param totals those of the whole book
     * @param projections in any order, each of the whole book, and together covering every scenario once
     */
    public C3Result finish(BookTotals totals, Collection<PartialProjection> projections) {
        Checks checks = check().positive("number of policies", (double) totals.policies());
        List<PartialProjection> inOrder = projections.stream()
                .sorted(Comparator.comparingLong(
                        projection -> projection.range().first()))
                .toList();
        long next = 0;
        for (PartialProjection projection : inOrder) {
            boolean whole = projection.policies() == totals.policies()
                    && projection
                            .products()
                            .equals(List.copyOf(totals.byProduct().keySet()))
                    && projection.totals().equals(Projector.totals(assumptions))
                    && 12 * projection.years() == assumptions.months();
            checks.that(whole, "projections", "each by this model and of all of " + totals, projection)
                    .that(
                            projection.range().first() == next,
                            "projections",
                            "continued from scenario " + next,
                            projection);
            next = projection.range().end();
        }
        checks.that(
                        next == scenarios.scenarios(),
                        "projections",
                        "of all " + scenarios.scenarios() + " scenarios",
                        "of " + next)
                .orThrow();
        return new C3Result(this, totals, new ScenarioResults(Valuation.settle(this, totals, inOrder)), null);
    }

    /** This model on some of its scenarios, which are then numbered from 0 in the order given. */
    C3Model onScenarios(int[] chosen) {
        C3Assumptions basis = assumptions;
        if (assumptions.interestRate() instanceof EarnedRate.ByScenario each) {
            List<Double> rates =
                    Arrays.stream(chosen).mapToObj(each.rates()::get).toList();
            basis = basis.toBuilder().interestRate(EarnedRate.byScenario(rates)).build();
        }
        return new C3Model(basis, new ChosenScenarios(scenarios, chosen));
    }

    ScenarioRange range() {
        return new ScenarioRange(0, scenarios.scenarios());
    }

    double projectionTaxRate() {
        return assumptions.rule().holdsWorkingReserve() ? assumptions.taxRate() : 0;
    }

    @Override
    public String toString() {
        return "C3Model[" + assumptions + ", " + scenarios.scenarios() + " scenarios of " + scenarios.funds() + "]";
    }
}
