package dev.rbc.study.kinds.equity;

import dev.rbc.c3.calibration.CalibrationCriteria;
import dev.rbc.c3.calibration.CalibrationPoint;
import dev.rbc.c3.calibration.EquityCalibration;
import dev.rbc.c3.calibration.EquityCalibrationResult;
import dev.rbc.c3.calibration.WealthFan;
import dev.rbc.c3.calibration.WealthSummary;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.Starter;
import dev.rbc.study.kinds.StudyKind;
import dev.rbc.study.kinds.TraceRequest;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.FanChart;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.util.Arrays;
import java.util.stream.IntStream;

/** {@code equity-calibration}: a model or a scenario file against the calibration criteria. */
final class CalibrationKind implements StudyKind {
    static final String FUND = "model";
    static final int DEFAULT_SCENARIOS = 100_000;
    private static final int FAN_SCENARIOS = 10_000;

    private enum Method {
        EXACT,
        SCENARIOS
    }

    @Override
    public String name() {
        return "equity-calibration";
    }

    @Override
    public String summary() {
        return "Test an equity model or scenario file against the C-3 criteria";
    }

    @Override
    public Starter starter() {
        return Starter.of(getClass(), "equity-calibration.yaml");
    }

    @Override
    public Job read(Section study) {
        FundKeys fund = FundKeys.readWithoutCriteria(study, FUND, DEFAULT_SCENARIOS);
        Checked<CalibrationCriteria> criteria = CriteriaKeys.read(study);
        boolean needsScenarios =
                fund.any(type -> type == FundType.SLV || type == FundType.FILE || type == FundType.ACADEMY);
        Method method = study.choice("method", needsScenarios ? Method.SCENARIOS : Method.EXACT);
        if (needsScenarios && method == Method.EXACT) {
            study.fault("method", "must be scenarios for this model, which has no exact distribution");
        }
        return new Job() {
            @Override
            public Result run() {
                LoadedFunds loaded = fund.loadAvailable(criteria.get().months());
                EquityCalibration calibration = EquityCalibration.of(criteria.get());
                EquityCalibrationResult test = method == Method.EXACT
                        ? calibration.test(loaded.funds().model(FUND), loaded.simulation())
                        : calibration.test(
                                loaded.scenarios(), FUND, loaded.simulation().runner());
                Result result = report(test, loaded);
                if (method == Method.SCENARIOS) {
                    result.warnAll(loaded.scenarios().warnings());
                    loaded.scenarios().notes().forEach(result::note);
                }
                return result;
            }

            @Override
            public Result trace(TraceRequest request) {
                FundScenarios scenarios =
                        fund.loadAvailable(criteria.get().months()).scenarios();
                return path(scenarios, request.index(scenarios.scenarios()));
            }
        };
    }

    private static Result report(EquityCalibrationResult test, LoadedFunds loaded) {
        Result result = new Result("Equity calibration");
        CalibrationReport.addTo(result, test);
        result.headline("Calibration", CalibrationReport.verdict(test));
        result.note("Wealth must be at or below the criterion in the left tail, and at or above it in the right."
                + " The margin is the distance on the passing side.");
        result.warnAll(test.warnings());
        test.notes().forEach(result::note);
        long close = test.points().stream()
                .filter(CalibrationPoint::passed)
                .filter(CalibrationPoint::withinSamplingError)
                .count();
        if (close > 0) {
            result.note(close + " of the points met are within sampling error, so other scenarios could fail them.");
        }
        if (!test.points().isEmpty()) {
            result.chart(CalibrationReport.chart(test)).chartLater(() -> fan(loaded));
        }
        return test.scenarios().isEmpty() ? result : result.perScenario(() -> byScenario(test, loaded.scenarios()));
    }

    private static FanChart fan(LoadedFunds loaded) {
        int count = Math.min(FAN_SCENARIOS, loaded.scenarios().scenarios());
        WealthFan wealth = WealthFan.of(loaded.scenarios(), FUND, count, LocalRunner.of(1));
        double[] levels = {0.025, 0.1, 0.5, 0.9, 0.975};
        FanChart fan = new FanChart(
                "Wealth by year in " + count + " scenarios",
                Axis.of("Year", Unit.INDEX),
                CalibrationReport.WEALTH,
                levels);
        IntStream.rangeClosed(0, wealth.years())
                .forEachOrdered(year -> fan.percentiles(
                        year,
                        Arrays.stream(levels)
                                .map(level -> wealth.percentile(year, level).value())
                                .toArray()));
        return fan;
    }

    private static DataTable byScenario(EquityCalibrationResult test, FundScenarios scenarios) {
        YearEndWealth wealth = new YearEndWealth(scenarios);
        DataTable table = DataTable.byScenario(scenarios.scenarios());
        for (WealthSummary horizon : test.horizons()) {
            table = table.number("wealth_year_" + horizon.years(), Unit.FACTOR, row -> wealth.at(row, horizon.years()));
        }
        return table;
    }

    private static Result path(FundScenarios scenarios, int index) {
        double[] factors = scenarios.scenario(index)[0];
        double[] wealth = Arrays.copyOf(factors, factors.length);
        for (int month = 1; month < wealth.length; month++) {
            wealth[month] *= wealth[month - 1];
        }
        Result result = new Result("Equity scenario");
        result.scenario("scenario", index)
                .table(
                        "months",
                        DataTable.ofRows(factors.length)
                                .number("month", Unit.INDEX, row -> row + 1)
                                .number("factor", Unit.FACTOR, row -> factors[row])
                                .number("wealth", Unit.FACTOR, row -> wealth[row]));
        return result;
    }
}
