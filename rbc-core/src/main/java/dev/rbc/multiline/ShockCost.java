package dev.rbc.multiline;

import java.util.List;

/** The present value of the shock losses of some lines, less the profits that may offset them. */
final class ShockCost {
    private final MultilineAssumptions assumptions;
    private final List<Line> lines;
    private final double[] volumes;

    /** Each line's claims and profits are multiplied by its volume. */
    ShockCost(MultilineAssumptions assumptions, List<Line> lines, double[] volumes) {
        this.assumptions = assumptions;
        this.lines = lines;
        this.volumes = volumes;
    }

    /** The shock exceeded with one probability, as it is added to the ordinary surplus for another. */
    double presentValue(double shockProbability, double ordinaryProbability) {
        double[] losses = new double[Shock.MOST_YEARS];
        double profit = 0;
        for (int i = 0; i < lines.size(); i++) {
            List<Double> own = lines.get(i)
                    .shock()
                    .map(shock -> shock.losses(shockProbability))
                    .orElse(List.of());
            for (int year = 0; year < own.size(); year++) {
                losses[year] += volumes[i] * own.get(year);
            }
            profit += volumes[i] * lines.get(i).laterProfit(assumptions.years());
        }
        double offset = offsetShare(ordinaryProbability) * Math.max(0, profit);
        double value = 0;
        double discount = 1;
        for (int year = 1; year <= losses.length; year++) {
            discount /= 1 + assumptions.shockDiscountRate();
            // Profits within the horizon are already counted in the ordinary surplus.
            value += discount * Math.max(0, losses[year - 1] - (year > assumptions.years() ? offset : 0));
        }
        return value;
    }

    /** The paper's rules: all profits beside a median ordinary result, none beside a 1% one, judgement between. */
    private double offsetShare(double ordinaryProbability) {
        if (ordinaryProbability == Shock.MEDIAN) {
            return 1;
        }
        return ordinaryProbability == Shock.SEVERE ? 0 : assumptions.judgedProfitOffset();
    }
}
