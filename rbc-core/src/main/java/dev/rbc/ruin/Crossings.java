package dev.rbc.ruin;

import dev.rbc.checks.Checks;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleToLongFunction;

/**
 * Finds the surplus at which a count of ruins falls to a given number. Every count costs a whole simulation, so all are
 * remembered for the next search. Library solvers do not serve: they assume continuity and may end on the unsafe side.
 */
final class Crossings {
    private static final double SHARE_OF_STANDARD_ERROR = 0.1;
    private static final double NARROWEST_BRACKET = 1e-10;

    private final NavigableMap<Double, Long> known = new TreeMap<>();
    private final DoubleToLongFunction countRuins;
    private final double firstGuess;
    private final double surplusLimit;
    private final double ruinProbability;

    Crossings(DoubleToLongFunction countRuins, double firstGuess, double surplusLimit, double ruinProbability) {
        this.countRuins = countRuins;
        this.firstGuess = Math.min(firstGuess, surplusLimit);
        this.surplusLimit = surplusLimit;
        this.ruinProbability = ruinProbability;
    }

    /** Counts the ruins at the ends of a likely bracket. */
    void startFrom(double low, double high) {
        if (high > 0) {
            ruinsAt(low);
            ruinsAt(high);
        }
    }

    /** A surplus with at most {@code allowed} ruins, next to one with more. */
    double surplusAllowing(long allowed) {
        double safe = leastKnownSafe(allowed);
        if (known.lowerKey(safe) == null && ruinsAt(0) <= allowed) {
            return 0;
        }
        double unsafe = known.headMap(safe).lastKey();
        double tolerance = SHARE_OF_STANDARD_ERROR * Math.sqrt(allowed * (1 - ruinProbability));
        double narrowest = NARROWEST_BRACKET * safe;
        int stepsOnOneSide = 0;
        while (safe - unsafe > narrowest && ruinsAt(unsafe) - ruinsAt(safe) > Math.max(1, tolerance)) {
            // Interpolation can creep up on a curved function from one side; halving then closes the other.
            double share = Math.abs(stepsOnOneSide) >= 3 ? 0.5 : interpolate(unsafe, safe, allowed, tolerance);
            double trial = unsafe + share * (safe - unsafe);
            if (ruinsAt(trial) <= allowed) {
                safe = trial;
                stepsOnOneSide = Math.max(0, stepsOnOneSide) + 1;
            } else {
                unsafe = trial;
                stepsOnOneSide = Math.min(0, stepsOnOneSide) - 1;
            }
        }
        return safe;
    }

    private double leastKnownSafe(long allowed) {
        for (Map.Entry<Double, Long> point : known.entrySet()) {
            if (point.getValue() <= allowed) {
                return point.getKey();
            }
        }
        double trial = known.isEmpty() ? firstGuess : known.lastKey();
        while (ruinsAt(trial) > allowed) {
            if (trial == surplusLimit) {
                throw RuinTargets.unreachable(
                        ruinProbability,
                        ruinsAt(trial) + " scenarios are still ruined at a surplus of " + Checks.show(trial)
                                + ", the most that is tried");
            }
            trial = Math.min(surplusLimit, 2 * trial);
        }
        return trial;
    }

    // Tails are near exponential. Aiming a little past the crossing, away from the nearer end, closes the bracket.
    private double interpolate(double unsafe, double safe, long allowed, double tolerance) {
        long most = ruinsAt(unsafe);
        long fewest = ruinsAt(safe);
        double aim = allowed + 0.5 + (most - allowed < allowed - fewest ? -0.3 : 0.3) * tolerance;
        double share = StrictMath.log((most + 0.5) / (aim + 0.5)) / StrictMath.log((most + 0.5) / (fewest + 0.5));
        return Math.min(0.9999, Math.max(0.0001, share));
    }

    private long ruinsAt(double surplus) {
        return known.computeIfAbsent(surplus, countRuins::applyAsLong);
    }
}
