package dev.rbc.c3.capital;

import static dev.rbc.checks.Checks.check;

import dev.rbc.covariance.RiskCharges;
import dev.rbc.covariance.RiskComponent;
import dev.rbc.measures.Estimate;
import dev.rbc.measures.LossSample;
import dev.rbc.measures.Tail;
import dev.rbc.simulation.Outcomes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A book's C-3 Phase II capital, and the scenarios behind it. Amounts are in currency. Immutable and thread-safe. */
public final class C3Result {
    private static final double RESERVE_LEVEL_2002 = 0.6;
    private static final int FEWEST_IN_TAIL = 50;

    private record Share(
            String product,
            double count,
            double accountValue,
            double startingLiabilities,
            double deficiency,
            double capital)
            implements ProductCapital {}

    private final CapitalRule rule;
    private final BookTotals totals;
    private final Outcomes outcomes;
    private final LossSample deficiencies;
    private final Tail tail;
    private final Estimate tailMeasure;
    private final Requirement requirement;

    C3Result(C3Assumptions assumptions, BookTotals totals, Outcomes outcomes) {
        this.totals = totals;
        this.outcomes = outcomes;
        rule = assumptions.rule();
        deficiencies = LossSample.of(outcomes, Settlement.DEFICIENCY);
        tail = deficiencies.tail(rule.level());
        // The rules that take a plain CTE count the valuation date, so they have no negative results to modify.
        tailMeasure = deficiencies.modifiedCte(rule.level());
        requirement = Requirement.of(assumptions, totals.cashSurrenderValue(), deficiencies, outcomes);
    }

    /** The rule applied. */
    public CapitalRule rule() {
        return rule;
    }

    /** The risk-based capital, never below zero. Its error leaves out that of the 2005 tax adjustment. */
    public Estimate capital() {
        return requirement.capital();
    }

    /** Other charges with this capital added to C-1cs, where it joins the covariance formula. */
    public RiskCharges addTo(RiskCharges charges) {
        double stock = charges.amount(RiskComponent.C1CS);
        return charges.toBuilder()
                .amount(RiskComponent.C1CS, stock + capital().value())
                .build();
    }

    /** The modified CTE 90 of the deficiencies, under any rule. */
    public Estimate modifiedCte() {
        return deficiencies.modifiedCte(CapitalRule.PROPOSAL_2002.level());
    }

    /** The rule's own measure of the deficiencies: modified CTE 90, CTE 90 or CTE 98. */
    public Estimate tailMeasure() {
        return tailMeasure;
    }

    /** The book's cash surrender value at the valuation date. */
    public double startingLiabilities() {
        return totals.cashSurrenderValue();
    }

    /** The book's size at the valuation date. */
    public BookTotals totals() {
        return totals;
    }

    /** Under the 2005 rule, {@code E·max(0, CTE 90 without the hedge − CTE 90 with it)}; otherwise zero. */
    public double hedgeAdjustment() {
        return requirement.hedgeAdjustment();
    }

    /**
     * Under the 2005 rule, {@code tax × f × max(0, tax reserve − starting liabilities)}, where {@code f} is 1 less the
     * tail's mean share of policies in force at the worst year. In the VM-21 style, {@code tax × (tax reserve − reserve)}.
     */
    public double taxAdjustment() {
        return requirement.taxAdjustment();
    }

    /** The tail measure and starting liabilities, with the 2005 adjustments or VM-21's additional amount. */
    public Estimate totalAssetRequirement() {
        return requirement.totalAssets();
    }

    /** The reserve that capital is measured above: the one assumed, or in the VM-21 style the {@link #reserve()}. */
    public double reserveHeld() {
        return requirement.reserveHeld();
    }

    /**
     * The reserve that the rule itself gives: starting liabilities plus modified CTE 60 under the 2002 rule, or plus
     * CTE 70 in the VM-21 style. The 2005 rule gives none.
     */
    public Optional<Estimate> reserve() {
        double level = rule == CapitalRule.VM21_STYLE ? Requirement.VM21_RESERVE_LEVEL : RESERVE_LEVEL_2002;
        return rule == CapitalRule.REPORT_2005
                ? Optional.empty()
                : Optional.of(deficiencies.modifiedCte(level).plus(startingLiabilities()));
    }

    /** Each scenario's greatest present value of negative surplus, with any hedge. */
    public LossSample deficiencies() {
        return deficiencies;
    }

    /** The same without the hedge, on the same scenarios. */
    public LossSample unhedgedDeficiencies() {
        return LossSample.of(outcomes, Settlement.UNHEDGED_DEFICIENCY);
    }

    /** The year-end at which a scenario, counted from 0, has its deficiency. Year 0 is the valuation date. */
    public int worstYear(int scenario) {
        check().between("scenario", scenario, 0, deficiencies.size() - 1).orThrow();
        return (int) outcomes.get(Settlement.WORST_YEAR, scenario);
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
        totals.products().forEach((name, product) -> {
            double deficiency = tailPart(Settlement.FIRST_PRODUCT_PART + shares.size());
            double share = tailMeasure.value() > 0
                    ? deficiency / tailMeasure.value()
                    : startingLiabilities() > 0
                            ? product.surrenderValue() / startingLiabilities()
                            : 1.0 / totals.products().size();
            shares.add(new Share(
                    name,
                    product.count(),
                    product.accountValue(),
                    product.surrenderValue(),
                    deficiency,
                    share * capital().value()));
        });
        return List.copyOf(shares);
    }

    /** The hedge's part of the tail measure, which is negative where it helps; see {@link ProductCapital}. */
    public double hedgeDeficiency() {
        return tailPart(Settlement.HEDGE_PART);
    }

    /** The hedge's part of the capital. */
    public double hedgeCapital() {
        return tailMeasure.value() > 0
                ? hedgeDeficiency() / tailMeasure.value() * capital().value()
                : 0;
    }

    private double tailPart(int column) {
        return tail.average(scenario -> deficiencies.loss(scenario) > 0 ? outcomes.get(column, scenario) : 0);
    }

    /** Reasons to doubt the result or its interval, as sentences. It does not test the scenarios' calibration. */
    public List<String> warnings() {
        long losses =
                tail().stream().filter(scenario -> scenario.deficiency() > 0).count();
        if (tail.size() < FEWEST_IN_TAIL) {
            return List.of("The tail holds only " + tail.size() + " of the " + deficiencies.size()
                    + " scenarios, so the result and its interval are rough. Use enough for a tail of at least "
                    + FEWEST_IN_TAIL + ".");
        }
        if (losses < FEWEST_IN_TAIL) {
            return List.of("Only " + losses + " of the " + deficiencies.size()
                    + " scenarios have a deficiency, so the interval may be too narrow.");
        }
        return List.of();
    }

    @Override
    public String toString() {
        return "C3Result[rule=" + rule + ", capital=" + capital() + "]";
    }
}
