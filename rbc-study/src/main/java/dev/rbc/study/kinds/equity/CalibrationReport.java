package dev.rbc.study.kinds.equity;

import dev.rbc.c3.calibration.CalibrationPoint;
import dev.rbc.c3.calibration.Criterion;
import dev.rbc.c3.calibration.EquityCalibrationResult;
import dev.rbc.c3.calibration.WealthSummary;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.CriteriaChart;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.Records;
import dev.rbc.study.result.Unit;
import java.math.BigDecimal;

/** A calibration test as fields and a chart. */
final class CalibrationReport {
    static final Axis WEALTH = Axis.log("Gross wealth ratio", Unit.FACTOR);

    private CalibrationReport() {}

    static void addTo(Fields fields, EquityCalibrationResult test) {
        boolean sampled = test.scenarios().isPresent();
        fields.flag("passed", test.passed()).text("method", sampled ? "scenarios" : "exact");
        test.scenarios().ifPresent(count -> fields.count("scenarios", count));
        Records points = fields.list("points");
        for (CalibrationPoint point : test.points()) {
            Fields row =
                    add(points, point.criterion()).number("value", point.value().value(), Unit.FACTOR);
            if (sampled) {
                row.number("standard_error", point.value().standardError(), Unit.FACTOR)
                        .number("low", point.value().low(), Unit.FACTOR)
                        .number("high", point.value().high(), Unit.FACTOR);
            }
            row.number("margin", point.margin(), Unit.FACTOR).flag("passed", point.passed());
            if (sampled) {
                row.flag("within_sampling_error", point.withinSamplingError());
            }
        }
        if (!test.untested().isEmpty()) {
            Records untested = fields.list("untested");
            test.untested().forEach(criterion -> add(untested, criterion));
        }
        Records horizons = fields.list("horizons");
        for (WealthSummary horizon : test.horizons()) {
            Fields row = horizons.add().number("years", horizon.years(), Unit.INDEX);
            if (sampled) {
                row.estimate("mean", horizon.mean(), Unit.FACTOR).estimate("median", horizon.median(), Unit.FACTOR);
            } else {
                row.number("mean", horizon.mean().value(), Unit.FACTOR)
                        .number("median", horizon.median().value(), Unit.FACTOR);
            }
        }
    }

    static String verdict(EquityCalibrationResult test) {
        int all = test.points().size() + test.untested().size();
        int met = test.points().size() - test.failures().size();
        return (test.passed() ? "Passed: " : "Not passed: ") + met + " of " + all + " points met";
    }

    static CriteriaChart chart(EquityCalibrationResult test) {
        CriteriaChart chart = new CriteriaChart("Wealth ratios against the criteria", WEALTH);
        for (CalibrationPoint point : test.points()) {
            chart = chart.point(
                    name(point.criterion()),
                    point.value().value(),
                    point.criterion().wealthRatio(),
                    point.passed());
        }
        return chart;
    }

    static String name(Criterion criterion) {
        return years(criterion.years()) + ", "
                + BigDecimal.valueOf(criterion.percentile()).movePointRight(2).toPlainString() + "%";
    }

    static String years(int years) {
        return years + (years == 1 ? " year" : " years");
    }

    private static Fields add(Records rows, Criterion criterion) {
        return rows.add()
                .number("years", criterion.years(), Unit.INDEX)
                .rate("percentile", criterion.percentile())
                .number("criterion", criterion.wealthRatio(), Unit.FACTOR);
    }
}
