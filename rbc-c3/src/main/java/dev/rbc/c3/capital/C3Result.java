package dev.rbc.c3.capital;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Warnings;
import dev.rbc.covariance.RiskCharges;
import dev.rbc.covariance.RiskComponent;
import dev.rbc.measures.Estimate;
import dev.rbc.measures.LossSample;
import dev.rbc.measures.Statistic;
import dev.rbc.measures.Tail;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A book's C-3 Phase II capital, and the scenarios behind it. Amounts are in currency. Immutable and thread-safe. */
public final class C3Result {
    private record Share(
            String product,
            double count,
            double accountValue,
            double startingLiabilities,
            Estimate deficiencyEstimate,
            Estimate capitalEstimate)
            implements ProductCapital {
        @Override
        public double deficiency() {
            return deficiencyEstimate.value();
        }

        @Override
        public double capital() {
            return capitalEstimate.value();
        }
    }

    private final C3Model model;
    private final BookTotals totals;
    private final ScenarioResults results;
    private final LossSample deficiencies;
    private final Tail tail;
    private final Statistic tailMeasure;
    private final Requirement requirement;
    private final @Nullable BookRunner book;
    private final List<String> runWarnings;

    C3Result(C3Model model, BookTotals totals, ScenarioResults results, @Nullable BookRunner book) {
        this(model, totals, results, book, List.of());
    }

    private C3Result(
            C3Model model,
            BookTotals totals,
            ScenarioResults results,
            @Nullable BookRunner book,
            List<String> runWarnings) {
        this.runWarnings = runWarnings;
        this.model = model;
        this.totals = totals;
        this.results = results.inReplicates(model.scenarios().replicates());
        this.book = book;
        deficiencies = this.results.sample(Outcome.DEFICIENCY);
        tail = deficiencies.tail(level());
        // The rules that take a plain CTE count the valuation date, so they have no negative results to modify.
        tailMeasure = this.results.modifiedCte(Outcome.DEFICIENCY, level());
        requirement = Requirement.of(model.assumptions(), totals.cashSurrenderValue(), this.results);
    }

    /**
     * The model that gave this result.
     *
     * @since 0.2
     */
    public C3Model model() {
        return model;
    }

    /** For a second pass over the policies. */
    BookRunner book() {
        if (book == null) {
            throw new IllegalStateException("a result from finish has no book to project again; use simulate");
        }
        return book;
    }

    ScenarioResults results() {
        return results;
    }

    /** The rule applied. */
    public CapitalRule rule() {
        return model.assumptions().rule();
    }

    /**
     * The level of the tail that sets capital: the rule's, unless {@link Vm21Terms} give another.
     *
     * @since 0.2
     */
    public double level() {
        return model.assumptions().level();
    }

    /** The risk-based capital after tax, never below zero. */
    public Estimate capital() {
        return requirement.capital().estimate().atLeast(0);
    }

    /**
     * Other charges with this capital added where it joins the life covariance formula: to C-1cs under the 2002 and 2005
     * rules, and to C-3c and C-3a under VM-21.
     *
     * @throws dev.rbc.faults.InvalidInputException if the charges' formula has no such component
     */
    public RiskCharges addTo(RiskCharges charges) {
        return vm21().map(steps -> add(
                        add(charges, RiskComponent.C3C, steps.marketRisk()), RiskComponent.C3A, steps.interestRisk()))
                .orElseGet(() -> add(charges, RiskComponent.C1CS, capital()));
    }

    private static RiskCharges add(RiskCharges charges, RiskComponent component, Estimate amount) {
        return charges.toBuilder()
                .amount(component, charges.amount(component) + amount.value())
                .build();
    }

    /** The modified CTE 90 of the deficiencies, under any rule. */
    public Estimate modifiedCte() {
        return measure(Outcome.DEFICIENCY, CapitalRule.PROPOSAL_2002.level());
    }

    /**
     * The modified CTE of the deficiencies at any level, with any hedge. Its interval allows for any screening.
     *
     * @param level at least 0 and below 1
     * @throws dev.rbc.faults.InvalidInputException if it is not
     * @since 0.2
     */
    public Estimate modifiedCte(double level) {
        return measure(Outcome.DEFICIENCY, level);
    }

    /**
     * The modified CTE of the deficiencies at any level, with no hedge. Its interval allows for any screening.
     *
     * @param level at least 0 and below 1
     * @throws dev.rbc.faults.InvalidInputException if it is not
     * @since 0.2
     */
    public Estimate unhedgedModifiedCte(double level) {
        return measure(Outcome.UNHEDGED_DEFICIENCY, level);
    }

    /**
     * Which scenarios were projected with the whole book; empty unless the assumptions asked for screening.
     *
     * @since 0.2
     */
    public Optional<Screening> screening() {
        return results.screening();
    }

    /** The rule's own measure of the deficiencies, with any hedge: modified CTE 90, CTE 90 or CTE 98. */
    public Estimate tailMeasure() {
        return tailMeasure.estimate().atLeast(0);
    }

    /**
     * The same measure without the hedge.
     *
     * @since 0.2
     */
    public Estimate unhedgedTailMeasure() {
        return measure(Outcome.UNHEDGED_DEFICIENCY, level());
    }

    private Estimate measure(Outcome outcome, double level) {
        return results.modifiedCte(outcome, level).estimate().atLeast(0);
    }

    /** The book's cash surrender value at the valuation date. */
    public double startingLiabilities() {
        return totals.cashSurrenderValue();
    }

    /** The book's size at the valuation date. */
    public BookTotals totals() {
        return totals;
    }

    /** {@code E·max(0, the tail measure without the hedge − that with it)}; zero under the 2002 rule. */
    public double hedgeAdjustment() {
        return requirement.hedgeAdjustment().value();
    }

    /**
     * The hedge adjustment with its interval.
     *
     * @since 0.2
     */
    public Estimate hedgeAdjustmentEstimate() {
        return requirement.hedgeAdjustment().estimate().atLeast(0);
    }

    /**
     * Under the 2005 rule and specific tax recognition, {@code tax × f × max(0, tax reserve − starting liabilities)},
     * where {@code f} is 1 less the tail's mean share of policies in force at the worst year. Under VM-21's macro method,
     * {@code −min(tax × (reserve − tax reserve), cap)}.
     */
    public double taxAdjustment() {
        return requirement.taxAdjustment().value();
    }

    /**
     * The tax adjustment with its interval.
     *
     * @since 0.2
     */
    public Estimate taxAdjustmentEstimate() {
        return requirement.taxAdjustment().estimate();
    }

    /**
     * The tail measure and starting liabilities, with the 2005 adjustments. Under VM-21, the reserve plus the capital,
     * both before any phase-in or smoothing.
     */
    public Estimate totalAssetRequirement() {
        return withinReason(requirement.totalAssets());
    }

    /** The reserve that capital is held above: the one assumed, or under VM-21 its own after any phase-in. */
    public double reserveHeld() {
        return requirement.reserveHeld();
    }

    /**
     * The reserve that the rule itself gives: starting liabilities plus modified CTE 60 under the 2002 rule, or the
     * stochastic reserve plus the additional amount under VM-21. The 2005 rule gives none.
     */
    public Optional<Estimate> reserve() {
        return requirement.reserve().map(this::withinReason);
    }

    private Estimate withinReason(Statistic assets) {
        return assets.estimate().atLeast(startingLiabilities());
    }

    /**
     * Each step from cash surrender value to reserve and capital, under VM-21 alone.
     *
     * @since 0.2
     */
    public Optional<Vm21Result> vm21() {
        return requirement.vm21();
    }

    /**
     * Each scenario's greatest present value of negative surplus, with any hedge. After {@link #screening()} some of those
     * outside the tail are estimates, which this sample's own intervals do not allow for.
     */
    public LossSample deficiencies() {
        return deficiencies;
    }

    /** The same without the hedge, on the same scenarios. */
    public LossSample unhedgedDeficiencies() {
        return results.sample(Outcome.UNHEDGED_DEFICIENCY);
    }

    /**
     * The year-end at which a scenario has its deficiency. Year 0 is the valuation date.
     *
     * @param scenario counted from 0
     * @throws dev.rbc.faults.InvalidInputException if the run has no such scenario
     */
    public int worstYear(int scenario) {
        check().between("scenario", scenario, 0, deficiencies.size() - 1).orThrow();
        return (int) results.get(Outcome.WORST_YEAR, scenario);
    }

    /** The scenarios behind the {@link #tailMeasure()}, worst first. */
    public List<TailScenario> tail() {
        return IntStream.range(0, tail.size())
                .<TailScenario>mapToObj(rank -> {
                    int scenario = tail.scenario(rank);
                    return new WeightedScenario(
                            scenario, tail.weight(rank), deficiencies.loss(scenario), worstYear(scenario));
                })
                .toList();
    }

    /** The split of the result over the tail's scenarios, by product name. */
    public List<ProductCapital> products() {
        List<ProductCapital> shares = new ArrayList<>();
        totals.byProduct().forEach((name, product) -> {
            int place = shares.size();
            Statistic part = tail.modifiedMean(scenario -> results.productPart(place, scenario));
            Estimate capital = split().of(
                            part,
                            product.cashSurrenderValue(),
                            1.0 / totals.byProduct().size());
            shares.add(new Share(
                    name,
                    product.count(),
                    product.accountValue(),
                    product.cashSurrenderValue(),
                    part.estimate(),
                    capital));
        });
        return List.copyOf(shares);
    }

    /** The hedge's part of the tail measure, which is negative where it helps. The products' parts make up the rest. */
    public double hedgeDeficiency() {
        return hedgePart().value();
    }

    /**
     * The hedge's part of the tail measure with its interval.
     *
     * @since 0.2
     */
    public Estimate hedgeDeficiencyEstimate() {
        return hedgePart().estimate();
    }

    /** The hedge's part of the capital. */
    public double hedgeCapital() {
        return hedgeCapitalEstimate().value();
    }

    /**
     * The hedge's part of the capital with its interval.
     *
     * @since 0.2
     */
    public Estimate hedgeCapitalEstimate() {
        return split().of(hedgePart(), 0, 0);
    }

    private Statistic hedgePart() {
        return model.assumptions().hedge().isEmpty()
                ? Statistic.exact(0)
                : tail.modifiedMean(scenario -> results.get(Outcome.HEDGE_PART, scenario));
    }

    CapitalSplit split() {
        return new CapitalSplit(tailMeasure, requirement.capital(), startingLiabilities());
    }

    /**
     * The split of the result by policy, in the book's order, or by id for a book on a cluster. Each call projects the
     * tail's scenarios again.
     *
     * @throws IllegalStateException for a result from {@link C3Model#finish}, or if its book has been closed
     * @since 0.2
     */
    public List<PolicyShare> policyShares() {
        return PolicyShares.of(this);
    }

    /**
     * Expected and tail cash flows by year. Each call projects the book again, on up to 3,000 of the scenarios.
     *
     * @throws IllegalStateException for a result from {@link C3Model#finish}, or if its book has been closed
     * @since 0.2
     */
    public CashFlows cashFlows() {
        return new CashFlows(this, CashFlowRun.View.COMPANY);
    }

    /**
     * The result as if nothing were ceded; empty if nothing is. Each call values the book again on the same scenarios.
     * Amounts that the assumptions give, such as the reserve held, stay as they are, and a delta hedge covers the
     * claims before reinsurance.
     *
     * @throws IllegalStateException for a result from {@link C3Model#finish}, or if its book has been closed
     * @since 0.2
     */
    public Optional<C3Result> beforeReinsurance() {
        if (!totals.cedes()) {
            return Optional.empty();
        }
        return Optional.of(model.simulate(new ChangedBook(
                book(), product -> product.toBuilder().cededShare(0).build())));
    }

    /**
     * How far this result is from another on the same scenarios. The intervals allow for the two moving together, so
     * they are far narrower than either result's own.
     *
     * @param base from the same funds, seed and number of scenarios
     * @throws dev.rbc.faults.InvalidInputException if it has another number of scenarios
     * @since 0.2
     */
    public C3Change changeFrom(C3Result base) {
        int size = deficiencies.size();
        check().that(
                        base.deficiencies.size() == size,
                        "base",
                        "a result of the same " + size + " scenarios",
                        base.deficiencies.size())
                .orThrow();
        return C3Change.of(base.requirement, requirement);
    }

    /**
     * Reasons to doubt the result, as sentences: anything of value that the projection leaves out, a thin tail, and the
     * warnings of the assumptions, the scenarios, the products and the policies. The first call may test the scenarios'
     * calibration.
     */
    public List<String> warnings() {
        return Warnings.collect()
                .addAll(runWarnings)
                .addAll(Doubts.warnings(this))
                .list();
    }

    C3Result withWarnings(List<String> sentences) {
        return new C3Result(model, totals, results, book, sentences);
    }

    /**
     * What helps in reading the result but needs no action, as sentences.
     *
     * @since 0.2
     */
    public List<String> notes() {
        return Doubts.notes(this);
    }

    @Override
    public String toString() {
        return "C3Result[rule=" + rule() + ", capital=" + capital() + "]";
    }
}
