package dev.rbc.c3.capital;

import dev.rbc.measures.Estimate;
import dev.rbc.measures.Statistic;
import dev.rbc.measures.Tail;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The steps of VM-21 from a book's cash surrender value to its reserve and its C-3 capital. Amounts are in currency. A
 * scenario's reserve is the cash surrender value plus its deficiency. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class Vm21Result {
    static final double RESERVE_LEVEL = 0.7;

    private final C3Assumptions assumptions;
    private final Vm21Terms terms;
    private final double cashValue;
    private final HedgedCte reserveCte;
    private final @Nullable StandardAmount standard;
    private final Statistic additional;
    private final Statistic reserve;
    private final Statistic reported;
    private final HedgedCte capitalCte;
    private final Statistic tax;
    private final Statistic formulaCapital;
    private final Statistic capital;

    Vm21Result(C3Assumptions assumptions, double cashValue, ScenarioResults results) {
        this.assumptions = assumptions;
        this.cashValue = cashValue;
        terms = assumptions.vm21Terms();
        reserveCte = HedgedCte.of(assumptions, results, RESERVE_LEVEL);
        standard = StandardRun.isAskedFor(assumptions)
                ? new StandardAmount(cashValue, reserveCte.adjusted(), results)
                : null;
        additional = standard == null
                ? Statistic.exact(assumptions.additionalAmount().orElse(0))
                : standard.buffered();
        reserve = reserveCte.total().plus(cashValue).plus(additional.atLeast(0));
        reported = reserve.plus(-terms.phaseIn().map(PhaseIn::reserveRelief).orElse(0.0));

        // The reserve holds the additional amount, so that drops out of "CTE 98 + additional amount − reserve".
        double level = terms.capitalLevel();
        Statistic excess;
        if (terms.taxMethod() == TaxMethod.MACRO) {
            capitalCte = HedgedCte.of(assumptions, results, level);
            tax = macroTaxAdjustment();
            excess = capitalCte.total().minus(reserveCte.total()).times(1 - assumptions.taxRate());
        } else {
            capitalCte = HedgedCte.of(
                    assumptions, results, level, Outcome.AFTER_TAX_DEFICIENCY, Outcome.AFTER_TAX_UNHEDGED_DEFICIENCY);
            Tail tail = results.tail(Outcome.AFTER_TAX_DEFICIENCY, level);
            tax = Requirement.taxOnRunOff(assumptions, cashValue, tail, results, Outcome.AFTER_TAX_SHARE_IN_FORCE);
            excess = capitalCte.total().minus(reserveCte.total());
        }
        formulaCapital = excess.plus(tax).times(terms.capitalShare());
        capital = smoothed(phasedIn(formulaCapital));
    }

    private Statistic macroTaxAdjustment() {
        if (assumptions.taxReserve().isEmpty()) {
            return Statistic.exact(0);
        }
        Statistic credit = reserve.plus(-assumptions.taxReserve().getAsDouble()).times(assumptions.taxRate());
        return credit.atMost(terms.deferredTaxCap().orElse(Double.MAX_VALUE)).times(-1);
    }

    private Statistic phasedIn(Statistic amount) {
        return terms.phaseIn()
                .filter(phaseIn -> phaseIn.capitalRelief() != 0)
                .map(phaseIn -> amount.atLeast(0).plus(-phaseIn.capitalRelief()))
                .orElse(amount);
    }

    private Statistic smoothed(Statistic amount) {
        return terms.smoothing()
                .map(last -> reported.times(Smoothing.LAST_YEARS_WEIGHT * last.lastRatio())
                        .plus(amount.atLeast(0).times(1 - Smoothing.LAST_YEARS_WEIGHT)))
                .orElse(amount);
    }

    Requirement requirement() {
        return new Requirement(
                capitalCte.adjustment(),
                tax,
                reserve.plus(formulaCapital.atLeast(0)),
                Optional.of(reserve),
                reported.value(),
                capital,
                Optional.of(this));
    }

    /** CTE 70 (best efforts): the mean of the highest 30% of the scenario reserves, with any hedge. */
    public Estimate bestEfforts() {
        return withCashValue(reserveCte.bestEfforts());
    }

    /** CTE 70 (adjusted): the same with no hedge. */
    public Estimate adjusted() {
        return withCashValue(reserveCte.adjusted());
    }

    /** The stochastic reserve: {@code best efforts + E·max(0, adjusted − best efforts)}. */
    public Estimate stochasticReserve() {
        return withCashValue(reserveCte.total());
    }

    /** The additional standard projection amount, never below zero. */
    public Estimate additionalAmount() {
        return additional.estimate().atLeast(0);
    }

    /** The steps to the additional amount, if the run had a standard projection. */
    public Optional<StandardAmount> standardProjection() {
        return Optional.ofNullable(standard);
    }

    /** The stochastic reserve plus the additional amount, before any phase-in. */
    public Estimate aggregateReserve() {
        return reserve.estimate().atLeast(cashValue);
    }

    /** The aggregate reserve after any phase-in. */
    public Estimate reportedReserve() {
        return reported.estimate().atLeast(cashValue + reported.value() - reserve.value());
    }

    /** CTE 98 of the scenario reserves, or the level assumed, by the hedge formula; after tax if it is recognised. */
    public Estimate tailReserve() {
        return withCashValue(capitalCte.total());
    }

    /** The capital by the {@link TaxMethod}'s formula, never below zero, before any phase-in or smoothing. */
    public Estimate formulaCapital() {
        return formulaCapital.estimate().atLeast(0);
    }

    /** The capital after tax, after any phase-in and smoothing. */
    public Estimate capital() {
        return capital.estimate().atLeast(0);
    }

    /** The capital divided by {@code 1 − tax}, as the RBC report first shows it. */
    public Estimate preTaxCapital() {
        return capital().times(1 / (1 - assumptions.taxRate()));
    }

    /** The part of the capital after tax that is interest rate risk, C-3a. */
    public Estimate interestRisk() {
        return capital().times(terms.interestRiskShare());
    }

    /** The part of the capital after tax that is market risk, C-3c. */
    public Estimate marketRisk() {
        return capital().times(1 - terms.interestRiskShare());
    }

    private Estimate withCashValue(Statistic cte) {
        return cte.estimate().atLeast(0).plus(cashValue);
    }

    @Override
    public String toString() {
        return "Vm21Result[reserve=" + reportedReserve() + ", capital=" + capital() + "]";
    }
}
