package dev.rbc.study.kinds.cell;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.horbc.deviations.PortfolioDistribution;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.Starter;
import dev.rbc.study.kinds.StudyKind;
import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;

/** {@code horbc-portfolio}: the distribution of a portfolio's claims, from those of one life. */
final class PortfolioKind implements StudyKind {
    /** Further into a tail than this, rounding in the transform shows. */
    private static final double FARTHEST_TAIL = 1e-6;

    @Override
    public String name() {
        return "horbc-portfolio";
    }

    @Override
    public String summary() {
        return "Portfolio distribution from individual claims";
    }

    @Override
    public Starter starter() {
        return Starter.of(getClass(), "horbc-portfolio.yaml", "medical-claims.csv");
    }

    @Override
    public Job read(Section study) {
        double[] probabilities = probabilities(study);
        boolean listed = study.flag("list_distribution", false);
        Checked<PortfolioDistribution> portfolio = Source.lives(study);
        return () -> report(portfolio.get(), probabilities, listed);
    }

    /** Reads the levels of the quantiles to show. */
    static double[] probabilities(Section study) {
        double[] levels = study.rates("probabilities", new double[] {0.01, 0.05, 0.25, 0.5, 0.75, 0.95, 0.99});
        study.build(() -> {
            Checks checks = check();
            for (int i = 0; i < levels.length; i++) {
                checks.between("probabilities[" + i + "]", levels[i], FARTHEST_TAIL, 1 - FARTHEST_TAIL);
            }
            checks.orThrow();
            return levels;
        });
        return levels;
    }

    static void addQuantiles(Fields fields, EmpiricalDistribution deviations, double[] levels) {
        fields.table(
                "quantiles",
                DataTable.ofRows(levels.length)
                        .number("probability", Unit.RATE, row -> levels[row])
                        .number("deviation", Unit.RATE, row -> deviations.quantile(levels[row])));
    }

    private static Result report(PortfolioDistribution distribution, double[] probabilities, boolean listed) {

        EmpiricalDistribution deviations = distribution.deviations();
        EmpiricalDistribution paid = distribution.claims().paid();
        var result = new Result("HORBC portfolio distribution");
        result.count("lives", distribution.lives())
                .money("expected_claims", distribution.expectedClaims())
                .rate("standard_deviation", distribution.standardDeviation())
                .number("stop_loss_factor", distribution.claims().trendLeverage(), Unit.FACTOR)
                .number("grid_step", distribution.gridStep(), Unit.NUMBER);
        result.record("one_life")
                .money("mean", paid.mean())
                .money("standard_deviation", paid.standardDeviation())
                .rate("chance_of_no_claim", paid.cumulativeProbability(0))
                .money("largest", paid.quantile(1));
        addQuantiles(result, deviations, probabilities);
        if (listed) {
            result.table(
                            "distribution",
                            DataTable.ofRows(deviations.size())
                                    .number("deviation", Unit.RATE, deviations::value)
                                    .number("probability", Unit.NUMBER, deviations::probability))
                    .detail();
        }
        return result.headline("Expected claims", distribution.expectedClaims(), Unit.MONEY)
                .headline("Standard deviation", distribution.standardDeviation(), Unit.RATE)
                .warnAll(distribution.warnings())
                .note("A deviation is (actual - expected) / expected claims. Nothing is simulated.")
                .chartLater(() -> CellCharts.histogram("Portfolio distribution", deviations));
    }
}
