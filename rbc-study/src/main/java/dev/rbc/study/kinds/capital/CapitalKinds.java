package dev.rbc.study.kinds.capital;

import dev.rbc.study.kinds.KindRegistry;
import dev.rbc.study.kinds.StudyKind;
import dev.rbc.study.reproduce.Check;
import java.util.List;

/** What the command offers for covariance and multi-line required surplus. */
public final class CapitalKinds implements KindRegistry {
    @Override
    public List<StudyKind> kinds() {
        return List.of(new CovarianceKind(), new MultilineKind());
    }

    @Override
    public List<Check> checks() {
        // Neither Creswell's paper nor the reports that state the covariance formula print a worked figure.
        return List.of();
    }
}
