package dev.rbc.study.kinds.equity;

import dev.rbc.c3.calibration.CalibrationCriteria;
import dev.rbc.c3.calibration.EquityCalibration;
import dev.rbc.c3.calibration.EquityCalibrationResult;
import dev.rbc.c3.calibration.EquityFit;
import dev.rbc.c3.calibration.FittedParameter;
import dev.rbc.c3.calibration.ReturnHistory;
import dev.rbc.c3.equity.Lognormal;
import dev.rbc.c3.equity.RegimeSwitchingLognormal;
import dev.rbc.c3.equity.WealthDistribution;
import dev.rbc.simulation.Simulation;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.LineChart;
import dev.rbc.study.result.Records;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The result of an {@code equity-fit} study, with the fitted model's calibration if there are criteria. */
record FitReport(ReturnHistory history, Optional<CalibrationCriteria> criteria) {
    private static final Axis YEAR = Axis.of("Year", Unit.INDEX);

    Result lognormal(EquityFit<Lognormal> fit) {
        Result result = common("Lognormal fit", fit, fit.model()::wealth);
        calibrate(result, fit);
        return result;
    }

    Result regimeSwitching(EquityFit<RegimeSwitchingLognormal> fit, int starts) {
        Result result = common("RSLN-2 fit", fit, fit.model()::wealth);
        EquityFit<Lognormal> simpler = EquityFit.lognormal(history);
        result.rate("share_in_regime_1", fit.model().shareInRegime1())
                .count("starts", starts)
                .count("starts_agreeing", fit.startsAgreeing());
        likelihood(result.record("lognormal"), simpler);
        Records months = result.list("regimes");
        result.detail();
        for (int i = 0; i < history.months(); i++) {
            months.add()
                    .text("month", history.month(i).toString())
                    .number("log_return", history.logReturn(i), Unit.NUMBER)
                    .rate("regime_2_probability", fit.regime2Probabilities().get(i));
        }
        result.chart(new LineChart("Probability of the volatile regime", YEAR, Axis.of("Probability", Unit.RATE))
                .line("Regime 2", years(), each(fit.regime2Probabilities()::get)));
        calibrate(result, fit);
        return result;
    }

    private Result common(String title, EquityFit<?> fit, IntFunction<WealthDistribution> wealth) {
        Result result = new Result(title);
        result.text("from", history.month(0).toString())
                .text("to", history.month(history.months() - 1).toString())
                .count("months", history.months());
        likelihood(result, fit);
        Fields parameters = result.record("parameters");
        Fields errors = result.record("standard_errors");
        for (FittedParameter parameter : fit.parameters()) {
            parameters.number(parameter.name(), parameter.value(), Unit.NUMBER).labelled(parameter.name());
            parameter
                    .standardError()
                    .ifPresentOrElse(
                            error -> errors.number(parameter.name(), error, Unit.NUMBER),
                            () -> errors.absent(parameter.name()));
            errors.labelled(parameter.name());
        }
        result.warnAll(fit.warnings());
        WealthDistribution year = wealth.apply(12);
        result.rate("expected_annual_return", year.mean() - 1)
                .rate("annual_standard_deviation", year.standardDeviation());
        return result.headline("Log-likelihood", fit.logLikelihood(), Unit.NUMBER)
                .headline("Expected annual return", year.mean() - 1, Unit.RATE)
                .note("The parameters are monthly, and describe log returns.")
                .chartLater(() -> quantiles(wealth.apply(1)))
                .chart(new LineChart("Monthly returns", YEAR, Axis.of("Log return", Unit.RATE))
                        .line("Observed", years(), each(history::logReturn)));
    }

    private static void likelihood(Fields fields, EquityFit<?> fit) {
        fields.number("log_likelihood", fit.logLikelihood(), Unit.NUMBER)
                .labelled("Log-likelihood")
                .number("aic", fit.akaikeCriterion(), Unit.NUMBER)
                .labelled("AIC")
                .number("bic", fit.bayesianCriterion(), Unit.NUMBER)
                .labelled("BIC");
    }

    private void calibrate(Result result, EquityFit<?> fit) {
        criteria.ifPresent(table -> {
            EquityCalibrationResult test = EquityCalibration.of(table).test(fit.model(), Simulation.of(1));
            CalibrationReport.addTo(result.record("calibration"), test);
            result.headline("Calibration", CalibrationReport.verdict(test)).chart(CalibrationReport.chart(test));
            result.warnAll(test.warnings());
        });
    }

    private LineChart quantiles(WealthDistribution month) {
        double[] observed = IntStream.range(0, history.months())
                .mapToDouble(history::logReturn)
                .sorted()
                .toArray();
        double[] fitted = each(rank -> StrictMath.log(month.quantile((rank + 0.5) / history.months())));
        double[] ends = {fitted[0], fitted[fitted.length - 1]};
        return new LineChart(
                        "Observed against fitted quantiles",
                        Axis.of("Fitted monthly log return", Unit.RATE),
                        Axis.of("Observed", Unit.RATE))
                .points("Months", fitted, observed)
                .line("Perfect fit", ends, ends);
    }

    private double[] years() {
        return each(i -> history.month(i).getYear() + (history.month(i).getMonthValue() - 1) / 12.0);
    }

    private double[] each(IntToDoubleFunction month) {
        return IntStream.range(0, history.months()).mapToDouble(month).toArray();
    }
}
