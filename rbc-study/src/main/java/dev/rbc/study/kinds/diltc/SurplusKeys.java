package dev.rbc.study.kinds.diltc;

import dev.rbc.diltc.batch.CalibratedCases;
import dev.rbc.diltc.batch.DiLtcBatch;
import dev.rbc.diltc.batch.Variation;
import dev.rbc.diltc.calibration.DiLtcCalibrationResult;
import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.List;
import java.util.Optional;

/** The keys that chain a calibration to required surplus. */
record SurplusKeys(DiLtcBatch batch, CalibratedCases cases) {
    static Checked<SurplusKeys> read(Section study, Section keys) {
        Checked<DiLtcBatch> batch = BatchKeys.read(study);
        Checked<DiLtcAssumptions> assumptions = AssumptionKeys.beforeCalibration(keys);
        Optional<Value> written = keys.optional("serial_correlation");
        Optional<Double> correlation =
                written.filter(value -> !value.is("calibrated")).map(Value::rate);
        if (written.isEmpty()) {
            keys.text("serial_correlation", "calibrated");
        }
        if (keys.has("standard_deviation")) {
            keys.fault("standard_deviation", "comes from the experience here; to give your own, use kind: di-ltc");
        }
        Optional<Double> startingSurplus = BatchKeys.startingSurplus(keys);
        List<Variation> variations =
                BatchKeys.variations(study, assumptions.valid() ? List.of(assumptions.get()) : List.of());
        return keys.build(() -> {
            CalibratedCases cases = CalibratedCases.of(assumptions.get());
            if (written.isPresent()) {
                cases = correlation.map(cases::withSerialCorrelation).orElse(cases.withCalibratedSerialCorrelation());
            }
            cases = startingSurplus.map(cases::withStartingSurplus).orElse(cases);
            return new SurplusKeys(batch.get().withVariations(variations), cases);
        });
    }

    DiLtcBatch bySizeClass(DiLtcCalibrationResult fit) {
        return batch.withCases(cases.cases(fit));
    }
}
