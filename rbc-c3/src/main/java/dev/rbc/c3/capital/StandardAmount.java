package dev.rbc.c3.capital;

import dev.rbc.measures.Estimate;
import dev.rbc.measures.LossSample;
import dev.rbc.measures.Statistic;

/**
 * The steps of VM-21 section 6.B from the prescribed run to the additional standard projection amount. No step has a
 * hedge. Amounts are in currency, and each interval allows for both runs sharing their scenarios. Immutable and
 * thread-safe.
 *
 * @since 0.2
 */
public final class StandardAmount {
    static final double BUFFER_LEVEL = 0.65;

    private final double cashValue;
    private final ScenarioResults results;
    private final Statistic prescribed;
    private final Statistic unbuffered;
    private final Statistic buffer;

    StandardAmount(double cashValue, Statistic adjusted, ScenarioResults results) {
        this.cashValue = cashValue;
        this.results = results;
        prescribed = results.modifiedCte(Outcome.PRESCRIBED_DEFICIENCY, Vm21Result.RESERVE_LEVEL);
        unbuffered = prescribed.minus(adjusted);
        buffer = results.cte(Outcome.UNFLOORED_DEFICIENCY, Vm21Result.RESERVE_LEVEL)
                .minus(results.cte(Outcome.UNFLOORED_DEFICIENCY, BUFFER_LEVEL));
    }

    /** The additional amount before its floor at zero. */
    Statistic buffered() {
        return unbuffered.minus(buffer);
    }

    /** The prescribed projections amount: CTE 70 of the scenario reserves on the prescribed assumptions. */
    public Estimate prescribedAmount() {
        return prescribed.estimate().atLeast(0).plus(cashValue);
    }

    /** The prescribed amount less the company's CTE 70 (adjusted). It may be negative. */
    public Estimate unbufferedAmount() {
        return unbuffered.estimate();
    }

    /** CTE 70 less CTE 65 of the company's own scenario reserves, with no floor at the cash surrender value. */
    public Estimate buffer() {
        return buffer.estimate().atLeast(0);
    }

    /** The unbuffered amount less the buffer, never below zero. */
    public Estimate additionalAmount() {
        return buffered().estimate().atLeast(0);
    }

    /** Each scenario's reserve on the prescribed assumptions, less the cash surrender value. */
    public LossSample prescribedDeficiencies() {
        return results.sample(Outcome.PRESCRIBED_DEFICIENCY);
    }

    /** Each scenario's reserve on the company's assumptions with no floor, less the cash surrender value. */
    public LossSample unflooredDeficiencies() {
        return results.sample(Outcome.UNFLOORED_DEFICIENCY);
    }

    @Override
    public String toString() {
        return "StandardAmount[prescribed=" + prescribedAmount() + ", additional=" + additionalAmount() + "]";
    }
}
