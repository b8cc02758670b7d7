package dev.rbc.ruin;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.ordering.QuantileRanks;
import java.util.List;

/** What both engines ask of a question. */
final class RuinTargets {
    private RuinTargets() {}

    /** The ranks of required surplus among independent scenarios; refuses a run too short to bound it from above. */
    static QuantileRanks ranks(long scenarios, double ruinProbability) {
        check().probability("ruinProbability", ruinProbability).orThrow();
        QuantileRanks ranks = QuantileRanks.of(scenarios, 1 - ruinProbability);
        if (ranks.high() >= scenarios) {
            double least = Math.ceil(StrictMath.log(0.025) / StrictMath.log1p(-ruinProbability));
            throw new InvalidInputException(
                    "scenarios",
                    "must be at least " + Checks.show(Math.max(least, scenarios + 1.0))
                            + " to bound the surplus for a ruin probability of " + Checks.show(ruinProbability)
                            + ", but was " + scenarios);
        }
        return ranks;
    }

    static void checkSurpluses(List<Double> startingSurpluses) {
        Checks checks = check();
        startingSurpluses.forEach(surplus -> checks.notNegative("startingSurplus", surplus));
        checks.orThrow();
    }

    static InvalidInputException unreachable(double ruinProbability, String why) {
        return new InvalidInputException(
                "ruinProbability", "of " + Checks.show(ruinProbability) + " cannot be reached: " + why);
    }
}
