package dev.rbc.study.kinds.equity;

import dev.rbc.c3.calibration.CalibrationCriteria;
import dev.rbc.c3.calibration.CalibrationPoint;
import dev.rbc.c3.calibration.EquityCalibration;
import dev.rbc.c3.calibration.EquityCalibrationResult;
import dev.rbc.c3.calibration.WealthSummary;
import dev.rbc.c3.equity.FundScenarios;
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
        boolean needsScenarios = fund.any(type -> type == FundType.SLV || type == FundType.FILE);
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
                return report(test, loaded.scenarios());
            }

            @Override
            public Result trace(TraceRequest request) {
                FundScenarios scenarios =
                        fund.loadAvailable(criteria.get().months()).scenarios();
                return path(scenarios, request.index(scenarios.scenarios()));
            }
        };
    }

    private static Result report(EquityCalibrationResult test, FundScenarios scenarios) {
        Result result = new Result("Equity calibration");
        CalibrationReport.addTo(result, test);
        result.headline("Calibration", CalibrationReport.verdict(test));
        result.note("Wealth must be at or below the criterion in the left tail, and at or above it in the right."
                + " The margin is the distance on the passing side.");
        if (!test.failures().isEmpty()) {
            result.warn("Calibration fails " + LoadedFunds.failures(test));
        }
        if (!test.untested().isEmpty()) {
            result.warn("The scenarios " + LoadedFunds.untested(test));
        }
        long close = test.points().stream()
                .filter(CalibrationPoint::passed)
                .filter(CalibrationPoint::withinSamplingError)
                .count();
        if (close > 0) {
            result.note(close + " of the points met are within sampling error, so other scenarios could fail them.");
        }
        if (!test.points().isEmpty()) {
            result.chart(CalibrationReport.chart(test)).chartLater(() -> fan(scenarios));
        }
        return test.scenarios().isEmpty() ? result : result.perScenario(() -> byScenario(test, scenarios));
    }

    private static FanChart fan(FundScenarios scenarios) {
        YearEndWealth wealth = new YearEndWealth(scenarios);
        int count = Math.min(FAN_SCENARIOS, scenarios.scenarios());
        double[][] byYear = new double[wealth.years() + 1][count];
        for (int scenario = 0; scenario < count; scenario++) {
            for (int year = 0; year < byYear.length; year++) {
                byYear[year][scenario] = wealth.at(scenario, year);
            }
        }
        FanChart fan = new FanChart(
                "Wealth by year in " + count + " scenarios",
                Axis.of("Year", Unit.INDEX),
                CalibrationReport.WEALTH,
                new double[] {0.025, 0.1, 0.5, 0.9, 0.975});
        for (int year = 0; year < byYear.length; year++) {
            fan = fan.sample(year, byYear[year]);
        }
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
