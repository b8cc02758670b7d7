package dev.rbc.study.kinds.equity;

import static dev.rbc.checks.Checks.show;

import dev.rbc.c3.calibration.CalibrationCriteria;
import dev.rbc.c3.calibration.CalibrationPoint;
import dev.rbc.c3.calibration.EquityCalibration;
import dev.rbc.c3.calibration.EquityCalibrationResult;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.Funds;
import dev.rbc.simulation.Simulation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A study's funds with their files read. */
public final class LoadedFunds {
    private final Funds funds;
    private final Simulation simulation;
    private final FundScenarios scenarios;
    private final Map<String, CalibrationCriteria> criteria;

    LoadedFunds(Funds funds, Simulation simulation, int months, Map<String, CalibrationCriteria> criteria) {
        this.funds = funds;
        this.simulation = simulation;
        this.scenarios = funds.scenarios(simulation, months);
        this.criteria = criteria;
    }

    /** The models. */
    public Funds funds() {
        return funds;
    }

    /** The number of scenarios, the seed and the runner. */
    public Simulation simulation() {
        return simulation;
    }

    /** The scenarios, of the length asked for. */
    public FundScenarios scenarios() {
        return scenarios;
    }

    /** Tests the very scenarios of the run, continued to the criteria's horizons where they can be, fund by fund. */
    public List<String> calibrationWarnings() {
        List<String> warnings = new ArrayList<>();
        criteria.forEach((fund, table) -> {
            int months = Math.min(table.months(), funds.importedMonths().orElse(table.months()));
            EquityCalibrationResult result =
                    EquityCalibration.of(table).test(funds.scenarios(simulation, months), fund, simulation.runner());
            if (!result.failures().isEmpty()) {
                warnings.add("The scenarios of '" + fund + "' fail calibration " + failures(result)
                        + " If these criteria are not meant for the fund, give it criteria: none.");
            }
            if (!result.untested().isEmpty()) {
                warnings.add("The scenarios of '" + fund + "' " + untested(result));
            }
        });
        return warnings;
    }

    static String failures(EquityCalibrationResult result) {
        List<CalibrationPoint> failures = result.failures();
        CalibrationPoint worst = failures.stream()
                .min(Comparator.comparingDouble(
                        point -> point.margin() / point.criterion().wealthRatio()))
                .orElseThrow();
        long close =
                failures.stream().filter(CalibrationPoint::withinSamplingError).count();
        return String.format(
                Locale.ROOT,
                "at %d of %d points%s. The worst is %s: %.4f against %s.",
                failures.size(),
                result.points().size(),
                close == 0 ? "" : ", " + close + " of them within sampling error",
                CalibrationReport.name(worst.criterion()),
                worst.value().value(),
                show(worst.criterion().wealthRatio()));
    }

    static String untested(EquityCalibrationResult result) {
        return "end before year " + result.untested().get(0).years() + ", so "
                + result.untested().size() + " of the calibration points could not be tested.";
    }
}
