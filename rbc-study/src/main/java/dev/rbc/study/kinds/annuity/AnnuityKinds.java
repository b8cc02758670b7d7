package dev.rbc.study.kinds.annuity;

import dev.rbc.study.keys.Value;
import dev.rbc.study.kinds.KindRegistry;
import dev.rbc.study.kinds.StudyKind;
import dev.rbc.study.reproduce.Check;
import java.util.List;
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
}
