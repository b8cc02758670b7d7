package dev.rbc.cli.kinds.diltc;

import dev.rbc.cli.kinds.KindRegistry;
import dev.rbc.cli.kinds.StudyKind;
import dev.rbc.cli.reproduce.Check;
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
