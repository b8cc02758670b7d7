package dev.rbc.horbc.cell;

import com.google.common.collect.Comparators;
import dev.rbc.checks.Warnings;
import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.faults.InvalidInputException;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is legal in a cell but probably not meant. */
final class CellDoubts {
    /** Required surplus moves about in step with the factor, so a smaller gap is lost in sampling error. */
    private static final double LEVERAGING_GAP = 0.01;
    /** Half a point of claims is a fifth of a usual profit target. */
    private static final double MEAN_TOLERANCE = 0.005;

    private CellDoubts() {}

    static List<String> of(CellAssumptions cell, Origin origin) {
        Warnings warnings = Warnings.collect();
        if (cell.profitTarget() > cell.targetLossRatio()) {
            warnings.add("`profitTarget` is above `targetLossRatio`; check that they are not swapped.");
        } else {
            warnings.usualRate("targetLossRatio", cell.targetLossRatio(), 0.3, 1.1)
                    .usualRate("profitTarget", cell.profitTarget(), 0, 0.25);
        }
        warnings.usual("stopLossFactor", cell.stopLossFactor(), 0.5, 10)
                .usualRate("dividendLevel", cell.dividendLevel(), 0, 2)
                .usual("years", cell.years(), 3, 30)
                .usual("resetYear", cell.resetYear(), 1, 5)
                .usual("expectedClaims", cell.expectedClaims(), 1, 1e12)
                .usualRate("underlyingTrend", cell.underlyingTrend(), -0.05, 0.2)
                .usualRate("interestOnPremium", cell.interestOnPremium(), 0, 0.15)
                .usualRate("interestOnSurplus", cell.interestOnSurplus(), 0, 0.12)
                .addAll(cell.tax().warnings());
        cell.profitResponse().doubt(warnings);
        cell.regulatoryHelp().ifPresent(help -> help.doubt(warnings));
        doubtPhaseIn(warnings, cell.phaseIn());
        doubtDistribution(warnings, "historical", cell.historical(), origin.historical());
        doubtDistribution(warnings, "portfolio", cell.portfolio(), origin.portfolio());
        if (origin.leveraging() == Origin.Leveraging.GIVEN) {
            warnings.usual("leveragingFactor", cell.leveragingFactor(), 0.25, 5);
        } else if (origin.leveraging() == Origin.Leveraging.LEFT_OUT
                && cell.historical().size() > 1) {
            doubtDefaultLeveraging(warnings, cell);
        }
        return warnings.list();
    }

    private static void doubtPhaseIn(Warnings warnings, List<Double> factors) {
        String advice =
                ". It is cumulative: the share of a claim movement that premiums have taken in by each year, as in 0.3, 0.8, 1.";
        double sum = factors.stream().mapToDouble(Double::doubleValue).sum();
        if (!Comparators.isInOrder(factors, Comparator.naturalOrder())) {
            warnings.add("`phaseIn` falls, which undoes earlier repricing" + advice);
        } else if (Math.abs(sum - 1) < 1e-9 && factors.get(factors.size() - 1) < 1) {
            warnings.add("`phaseIn` adds up to 1 but never reaches it, as yearly shares would" + advice);
        }
    }

    private static void doubtDistribution(
            Warnings warnings, String name, EmpiricalDistribution deviations, @Nullable List<String> ofSource) {
        if (ofSource != null) {
            warnings.addAll(ofSource);
            return;
        }
        double mean = deviations.mean();
        warnings.when(
                        Math.abs(mean) > MEAN_TOLERANCE,
                        () -> "`" + name + "` has a mean of " + Warnings.percent(mean)
                                + " of expected claims, not zero, which builds in a " + (mean < 0 ? "gain" : "loss")
                                + ". Centre it unless that is meant.")
                .when(
                        deviations.value(0) < -1,
                        () -> "`" + name + "` lists " + Warnings.percent(deviations.value(0))
                                + ", which means negative claims. Check its unit.")
                .when(
                        deviations.standardDeviation() > 3,
                        () -> "`" + name + "` has a standard deviation of "
                                + Warnings.percent(deviations.standardDeviation())
                                + " of expected claims. Check its unit.");
    }

    private static void doubtDefaultLeveraging(Warnings warnings, CellAssumptions cell) {
        String leftOut = "`leveragingFactor` is left out, so it is 1. The report solves for it, which ";
        try {
            double solved = LeveragingFactor.solve(cell);
            warnings.when(
                    Math.abs(solved - 1) > LEVERAGING_GAP,
                    () -> leftOut + "gives " + Warnings.number(Math.rint(1000 * solved) / 1000)
                            + " here. Solve for it, or give 1 to keep these figures.");
        } catch (InvalidInputException unsolvable) {
            warnings.add(leftOut + "cannot be done for this cell. Give the factor that you mean.");
        }
    }
}
