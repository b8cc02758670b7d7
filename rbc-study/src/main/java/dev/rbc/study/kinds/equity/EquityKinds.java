package dev.rbc.study.kinds.equity;

import dev.rbc.study.kinds.KindRegistry;
import dev.rbc.study.kinds.StudyKind;
import dev.rbc.study.reproduce.Check;
import java.util.List;

/** What the command offers for equity models and their calibration. */
public final class EquityKinds implements KindRegistry {
    @Override
    public List<StudyKind> kinds() {
        return List.of(new CalibrationKind(), new FitKind());
    }

    @Override
    public List<Check> checks() {
        return EquityChecks.all();
    }
}
