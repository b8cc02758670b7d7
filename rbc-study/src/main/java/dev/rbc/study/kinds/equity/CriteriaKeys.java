package dev.rbc.study.kinds.equity;

import dev.rbc.c3.calibration.CalibrationCriteria;
import dev.rbc.c3.calibration.Criterion;
import dev.rbc.io.equity.CriteriaFile;
import dev.rbc.io.table.TableSource;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads {@code criteria}: the name of the built-in table, a list of points, or a file. */
final class CriteriaKeys {
    private static final String KEY = "criteria";
    private static final String ACADEMY = "academy-2005";

    private CriteriaKeys() {}

    static Checked<CalibrationCriteria> read(Section keys) {
        Optional<Value> written = keys.optional(KEY);
        if (written.isEmpty() || written.get().is(ACADEMY)) {
            keys.text(KEY, ACADEMY);
            return Checked.of(CalibrationCriteria.academy2005());
        }
        Value value = written.get();
        if (value.isList()) {
            List<Checked<Criterion>> points =
                    keys.sections(KEY).stream().map(CriteriaKeys::point).toList();
            return keys.build(() -> CalibrationCriteria.of(Checked.all(points)));
        }
        if (!value.isSection() && !value.text().contains(".")) {
            value.fault("must be " + ACADEMY + ", a list of points or a file's name, but was " + value.text());
            return Checked.failed();
        }
        Checked<TableSource> table = value.table();
        return keys.build(() -> CriteriaFile.read(table.get()));
    }

    /** As {@link #read}, where {@code none} turns the test off. */
    static Optional<Checked<CalibrationCriteria>> readOrNone(Section keys) {
        return keys.optional(KEY).filter(value -> value.is("none")).isPresent()
                ? Optional.empty()
                : Optional.of(read(keys));
    }

    private static Checked<Criterion> point(Section keys) {
        int years = keys.integer("years");
        double percentile = keys.rate("percentile");
        double criterion = keys.number("criterion");
        return keys.build(
                Map.of("wealthRatio", "criterion"),
                () -> Criterion.builder()
                        .years(years)
                        .percentile(percentile)
                        .wealthRatio(criterion)
                        .build());
    }
}
