package dev.rbc.multiline;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import java.util.List;

/** What the joint simulation asks of the assumptions, beyond what the overlay does. */
final class JointChecks {
    /** Past this ratio of severe to median claims, the far tail of the curve overflows. */
    private static final double STEEPEST = 1e6;

    /** From this ratio on, claims rise at least as fast as their probability falls, and have no mean. */
    private static final double STEEP = Shock.MEDIAN / Shock.SEVERE;

    private JointChecks() {}

    static void require(MultilineAssumptions company) {
        Checks checks = check();
        for (int i = 0; i < company.lines().size(); i++) {
            String name = "lines[" + i + "].shock.medianClaims";
            company.lines()
                    .get(i)
                    .shock()
                    .ifPresent(shock -> shock.firstYearSteeperThan(STEEPEST)
                            .ifPresent(year -> checks.fault(
                                    name + "[" + year + "]",
                                    "must be above 0, and over a millionth of that year's severe claims, for the joint simulation to draw"
                                            + " a curve through the two, but was "
                                            + Checks.show(shock.medianClaims().get(year)))));
        }
        checks.orThrow();
    }

    static List<String> warnings(MultilineAssumptions company) {
        Warnings warnings = Warnings.collect().addAll(company.warnings());
        for (Line line : company.lines()) {
            Warnings own = Warnings.collect();
            line.shock()
                    .ifPresent(shock -> shock.firstYearSteeperThan(STEEP)
                            .ifPresent(year -> own.add("`severeClaims` in year " + (year + 1)
                                    + " are over 50 times `medianClaims`, so the curve through them has"
                                    + " no finite mean, and the joint surplus turns on how it is extended past the 99th percentile."
                                    + " Check both, and rely on the overlay if they stand.")));
            line.withdrawal().ifPresent(rule -> warnIfMetAtStart(own, line, rule));
            warnings.within("Line " + line.name(), own.list());
        }
        return warnings.list();
    }

    private static void warnIfMetAtStart(Warnings warnings, Line line, Withdrawal rule) {
        LineYear first = LineYear.of(line, 1);
        double shockLoss =
                line.shock().map(shock -> shock.losses(Shock.MEDIAN).get(0)).orElse(0.0);
        double lossRatio = first.lossRatio() + (shockLoss > 0 ? shockLoss / first.premium() : 0);
        double loss = shockLoss - first.operatingProfit();
        String advice =
                " in year 1 already, so the trigger is met at the start in half the scenarios or more. Raise it, unless"
                        + " you mean to leave the line at once.";
        warnings.when(
                        rule.lossRatioAbove().orElse(Double.NaN) <= lossRatio,
                        () -> "`lossRatioAbove` is "
                                + Warnings.percent(rule.lossRatioAbove().orElseThrow()) + ", and a loss ratio of "
                                + Warnings.percent(lossRatio) + " is expected" + advice)
                .when(
                        rule.cumulativeLossAbove().orElse(Double.NaN) <= loss,
                        () -> "`cumulativeLossAbove` is "
                                + Warnings.number(rule.cumulativeLossAbove().orElseThrow()) + ", and a loss of "
                                + Warnings.number(loss) + " is expected" + advice);
    }
}
