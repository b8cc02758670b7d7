package dev.rbc.cli.kinds.annuity;

import dev.rbc.cli.kinds.KindRegistry;
import dev.rbc.cli.kinds.StudyKind;
import dev.rbc.cli.reproduce.Check;
import dev.rbc.cli.study.Value;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;

/** What the command offers for variable annuity capital. */
public final class AnnuityKinds implements KindRegistry {
    private final Function<Value, InForce> inForce;

    /** For policies in a file. */
    public AnnuityKinds() {
        this(InForce::inFile);
    }

    /** With another reader of a {@code c3} study's {@code policies} key. */
    public AnnuityKinds(Function<Value, InForce> inForce) {
        this.inForce = inForce;
    }

    @Override
    public List<StudyKind> kinds() {
        return List.of(new C3Kind(inForce), new FactorsKind());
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
