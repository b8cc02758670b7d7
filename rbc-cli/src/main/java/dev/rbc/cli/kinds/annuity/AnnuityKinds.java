package dev.rbc.cli.kinds.annuity;

import dev.rbc.cli.kinds.KindRegistry;
import dev.rbc.cli.kinds.StudyKind;
import dev.rbc.cli.reproduce.Check;
import java.util.List;
import java.util.concurrent.Callable;

/** What the command offers for variable annuity capital. */
public final class AnnuityKinds implements KindRegistry {
    @Override
    public List<StudyKind> kinds() {
        return List.of(new C3Kind(), new FactorsKind());
    }

    @Override
    public List<Check> checks() {
        return AnnuityChecks.all();
    }

    @Override
    public List<Callable<Integer>> commands() {
        return List.of(new PoliciesCommand(), new FactorsCommand());
    }
}
