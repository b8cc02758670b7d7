package dev.rbc.io.equity;

/**
 * Tells monthly factors from cumulative wealth, where the numbers leave no real doubt. It works on their logarithms.
 * Monthly returns jump about zero, so their steps are as large as their levels; wealth wanders away from zero in steps
 * that are small beside the distance covered.
 */
final class ValueEvidence {
    /** Squared steps over squared levels: 2 for independent returns, and {@code 2/(months + 1)} for a random walk. */
    private static final double SMOOTH = 0.5;

    private static final double ROUGH = 1;
    private static final int FEWEST_MONTHS = 6;
    private static final int FEWEST_VALUES = 24;

    /** A monthly return that no fund keeps up, and a lesser one that none builds up to and then keeps up. */
    private static final double IMPOSSIBLE_RETURN = 0.15;

    private static final double UNLIKELY_RETURN = 0.025;

    /** No fund with any return at all stays this near its start for ten years in every scenario. */
    private static final double STANDSTILL = 0.03;

    private static final int STANDSTILL_MONTHS = 120;

    private final int months;
    private long values;
    private double squaredLevels;
    private double squaredSteps;
    private double squaredEarly;
    private double squaredLate;
    private double farthest;

    ValueEvidence(int months) {
        this.months = months;
    }

    /** Adds a scenario's values after its leading 1, up to a total loss if there is one. */
    void add(double[] scenario) {
        double previous = 0;
        for (int month = 0; month < months && scenario[month] > 0; month++) {
            double level = Math.log(scenario[month]);
            values++;
            squaredLevels += level * level;
            squaredSteps += (level - previous) * (level - previous);
            squaredEarly += month < months / 4 ? level * level : 0;
            squaredLate += month >= months - months / 4 ? level * level : 0;
            farthest = Math.max(farthest, Math.abs(level));
            previous = level;
        }
    }

    boolean plainlyCumulative() {
        double typical = Math.sqrt(squaredLevels / (double) values);
        boolean spreading = squaredLate > 2 * squaredEarly;
        return months >= FEWEST_MONTHS
                && squaredSteps < SMOOTH * squaredLevels
                && (typical > IMPOSSIBLE_RETURN || (spreading && typical > UNLIKELY_RETURN));
    }

    boolean plainlyMonthly() {
        boolean rough = months >= FEWEST_MONTHS && values >= FEWEST_VALUES && squaredSteps > ROUGH * squaredLevels;
        return rough || (months >= STANDSTILL_MONTHS && farthest > 0 && farthest < STANDSTILL && !growsSteadily());
    }

    /** Whether the values look like wealth at a level rate of interest, whose ratio is {@code 3/months²}. */
    boolean growsSteadily() {
        return months >= 2 * FEWEST_MONTHS && squaredSteps * months * months < 6 * squaredLevels;
    }
}
