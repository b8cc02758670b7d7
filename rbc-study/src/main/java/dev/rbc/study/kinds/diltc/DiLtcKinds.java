package dev.rbc.study.kinds.diltc;

import dev.rbc.study.kinds.KindRegistry;
import dev.rbc.study.kinds.StudyKind;
import dev.rbc.study.reproduce.Check;
import java.util.List;

/** What the command offers for disability income and long-term care. */
public final class DiLtcKinds implements KindRegistry {
    @Override
    public List<StudyKind> kinds() {
        return List.of(new RuinKind(), new CalibrationKind(), new FormulaKind());
    }

    @Override
    public List<Check> checks() {
        return PublishedFigures.all();
    }
}
