package dev.rbc.c3.capital;

import static dev.rbc.checks.Checks.check;
import static dev.rbc.checks.Warnings.amount;

import dev.rbc.c3.screening.Ranking;
import java.util.BitSet;
import java.util.Map;

/**
 * Which scenarios a screened run projected with the whole book. The others' results are estimated from a sample of its
 * policies. The tail that sets capital is always whole. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class Screening {
    private final int scenarios;
    private final int samplePolicies;
    private final BitSet whole;
    private final Map<Outcome, Ranking> rankings;

    Screening(int scenarios, int samplePolicies, BitSet whole, Map<Outcome, Ranking> rankings) {
        this.scenarios = scenarios;
        this.samplePolicies = samplePolicies;
        this.whole = whole;
        this.rankings = rankings;
    }

    /** That of a run that was too small to gain from it. */
    static Screening passedOver(int scenarios) {
        BitSet all = new BitSet();
        all.set(0, scenarios);
        return new Screening(scenarios, 0, all, Map.of());
    }

    /** The number of policies in the sample: zero if the run was too small to gain from one. */
    public int samplePolicies() {
        return samplePolicies;
    }

    /** The number of scenarios in which the whole book was projected. */
    public int wholeScenarios() {
        return whole.cardinality();
    }

    /**
     * Whether a scenario's results are the whole book's, and not estimates.
     *
     * @param scenario counted from 0
     * @throws dev.rbc.faults.InvalidInputException if the run has no such scenario
     */
    public boolean isWhole(int scenario) {
        check().between("scenario", scenario, 0, scenarios - 1).orThrow();
        return whole.get(scenario);
    }

    /** What the estimated scenarios add to the error of a CTE. */
    double error(Outcome outcome, double level, boolean modified) {
        if (wholeScenarios() == scenarios) {
            return 0;
        }
        Ranking ranking = rankings.get(outcome);
        if (ranking == null) {
            throw new IllegalStateException("screening did not follow " + outcome);
        }
        return ranking.error(level, modified ? 0 : Double.NEGATIVE_INFINITY);
    }

    String note(CapitalRule rule) {
        if (samplePolicies == 0) {
            return "The run is too small to gain from `screening`, so every scenario was projected whole.";
        }
        if (wholeScenarios() == scenarios) {
            return "A sample ranks this book's scenarios too roughly for `screening`, so all were projected whole.";
        }
        String estimated = switch (rule) {
            case PROPOSAL_2002 -> " The reserve by this rule uses those estimates, and its interval allows for them.";
            case REPORT_2005 -> "";
            case VM21_STYLE ->
                " The reserve uses those estimates, and so does the capital that is held above it. Their intervals allow for that.";
        };
        return "Screening projected the whole book in " + amount(wholeScenarios()) + " of the " + amount(scenarios)
                + " scenarios, among them all that count in the tail measure. The rest are estimated from "
                + amount(samplePolicies) + " policies." + estimated;
    }

    @Override
    public String toString() {
        return "Screening[" + wholeScenarios() + " of " + scenarios + " scenarios whole, sample of " + samplePolicies
                + " policies]";
    }
}
