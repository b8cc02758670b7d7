package dev.rbc.cli.kinds.annuity;

import dev.rbc.cli.kinds.KindRegistry;
import dev.rbc.cli.kinds.StudyKind;
import dev.rbc.cli.reproduce.Check;
import java.util.List;

/** What the command offers for variable annuity capital. */
public final class AnnuityKinds implements KindRegistry {
    @Override
    public List<StudyKind> kinds() {
        return List.of();
    }

    @Override
    public List<Check> checks() {
        return List.of();
    }
}
