package dev.rbc.study.kinds.equity;

import dev.rbc.c3.calibration.CalibrationCriteria;
import dev.rbc.c3.calibration.EquityFit;
import dev.rbc.c3.calibration.ReturnHistory;
import dev.rbc.io.equity.ReturnHistoryFile;
import dev.rbc.io.equity.ReturnMeasure;
import dev.rbc.io.formats.Months;
import dev.rbc.io.table.TableSource;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Doubts;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.Starter;
import dev.rbc.study.kinds.StudyKind;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** {@code equity-fit}: a model fitted to an index's history by maximum likelihood. */
final class FitKind implements StudyKind {
    private enum Model {
        RSLN2,
        LOGNORMAL
    }

    @Override
    public String name() {
        return "equity-fit";
    }

    @Override
    public String summary() {
        return "Fit RSLN-2 or the lognormal model to monthly returns";
    }

    @Override
    public Starter starter() {
        return Starter.of(getClass(), "equity-fit.yaml", "index-returns.csv");
    }

    @Override
    public Job read(Section study) {
        Model model = study.choice("model", Model.RSLN2);
        int starts = model == Model.RSLN2 ? study.integer("starts", EquityFit.USUAL_STARTS) : 1;
        if (model != Model.RSLN2) {
            Doubts.refuse(study, "with the lognormal model, whose fit is exact", "starts");
        }
        Optional<Checked<CalibrationCriteria>> criteria = CriteriaKeys.readOrNone(study);
        Value returns = study.get("returns");
        Checked<TableSource> table = returns.table();
        Checked<ReturnHistoryFile> file = columns(returns.options());
        return () -> {
            ReturnHistory history = file.get().read(table.get());
            FitReport report = new FitReport(history, criteria.map(Checked::get));
            return model == Model.RSLN2
                    ? report.regimeSwitching(EquityFit.regimeSwitching(history, starts), starts)
                    : report.lognormal(EquityFit.lognormal(history));
        };
    }

    private static Checked<ReturnHistoryFile> columns(Section keys) {
        List<ReturnMeasure> given = Arrays.stream(ReturnMeasure.values())
                .filter(measure -> keys.has(key(measure)))
                .toList();
        if (given.size() != 1) {
            keys.fault("must name its column of returns with exactly one of simple_return, percent_return, log_return,"
                    + " gross_return and index_level");
            keys.abandon();
            return Checked.failed();
        }
        String key = key(given.get(0));
        List<String> headers = keys.get(key).list().stream().map(Value::text).toList();
        Optional<String> dividend = keys.optional("yearly_dividend").map(Value::text);
        Checked<ReturnHistoryFile> values = keys.build(Map.of("columns", key), () -> {
            ReturnHistoryFile sum = ReturnHistoryFile.ofSum(given.get(0), headers);
            return dividend.map(sum::withYearlyDividend).orElse(sum);
        });
        ReturnHistoryFile file = values.orElse(ReturnHistoryFile.of(given.get(0), key));
        file = keys.optional("year").map(Value::text).map(file::withYear).orElse(file);
        file = keys.optional("period").map(Value::text).map(file::withPeriod).orElse(file);
        file = keys.optional("from").flatMap(FitKind::month).map(file::withFrom).orElse(file);
        return Checked.of(
                keys.optional("to").flatMap(FitKind::month).map(file::withTo).orElse(file));
    }

    private static String key(ReturnMeasure measure) {
        return measure.name().toLowerCase(Locale.ROOT);
    }

    private static Optional<YearMonth> month(Value value) {
        Optional<YearMonth> month = Months.parse(value.text());
        if (month.isEmpty()) {
            value.fault("must be a month such as 1956-02, but was " + value.text());
        }
        return month;
    }
}
