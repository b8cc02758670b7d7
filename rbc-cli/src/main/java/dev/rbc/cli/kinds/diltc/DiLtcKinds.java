package dev.rbc.cli.kinds.diltc;

import dev.rbc.cli.kinds.KindRegistry;
import dev.rbc.cli.kinds.StudyKind;
import dev.rbc.cli.reproduce.Check;
import java.util.List;

/** What the command offers for disability income and long-term care. */
public final class DiLtcKinds implements KindRegistry {
    @Override
    public List<StudyKind> kinds() {
        return List.of();
    }

    @Override
    public List<Check> checks() {
        return List.of();
    }
}
