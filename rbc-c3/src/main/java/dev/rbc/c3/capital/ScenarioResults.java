package dev.rbc.c3.capital;

import dev.rbc.measures.LossSample;
import dev.rbc.measures.Statistic;
import dev.rbc.measures.Tail;
import dev.rbc.simulation.Outcomes;
import java.util.Optional;

/** A run's outcomes, by name. */
record ScenarioResults(Outcomes outcomes, int replicates, Optional<Screening> screening) {
    ScenarioResults(Outcomes outcomes) {
        this(outcomes, Integer.MAX_VALUE, Optional.empty());
    }

    ScenarioResults(Outcomes outcomes, Screening screening) {
        this(outcomes, Integer.MAX_VALUE, Optional.of(screening));
    }

    /** The same, where only so many sets of the scenarios are independent. */
    ScenarioResults inReplicates(int sets) {
        return new ScenarioResults(outcomes, sets, screening);
    }

    double get(Outcome outcome, int scenario) {
        return outcomes.get(outcome.column(), scenario);
    }

    double productPart(int product, int scenario) {
        return outcomes.get(Outcome.productColumn(product), scenario);
    }

    LossSample sample(Outcome outcome) {
        return LossSample.of(outcomes, outcome.column()).inReplicates(replicates);
    }

    Statistic cte(Outcome outcome, double level) {
        return tail(outcome, level).cte().withError(screeningError(outcome, level, false));
    }

    Statistic modifiedCte(Outcome outcome, double level) {
        return tail(outcome, level).modifiedCte().withError(screeningError(outcome, level, true));
    }

    private double screeningError(Outcome outcome, double level, boolean modified) {
        return screening.map(run -> run.error(outcome, level, modified)).orElse(0.0);
    }

    Tail tail(Outcome outcome, double level) {
        return sample(outcome).tail(level);
    }
}
