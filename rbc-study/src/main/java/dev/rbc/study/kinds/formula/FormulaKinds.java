package dev.rbc.study.kinds.formula;

import dev.rbc.study.kinds.KindRegistry;
import dev.rbc.study.kinds.StudyKind;
import dev.rbc.study.reproduce.Check;
import java.util.List;

/** What the command offers for the 1994 health formula. */
public final class FormulaKinds implements KindRegistry {
    @Override
    public List<StudyKind> kinds() {
        return List.of(new FormulaKind());
    }

    @Override
    public List<Check> checks() {
        return MappingNotes.checks();
    }
}
