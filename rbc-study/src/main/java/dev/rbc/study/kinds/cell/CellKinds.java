package dev.rbc.study.kinds.cell;

import dev.rbc.study.kinds.KindRegistry;
import dev.rbc.study.kinds.StudyKind;
import dev.rbc.study.reproduce.Check;
import java.util.List;

/** What the command offers for health cells and their distributions. */
public final class CellKinds implements KindRegistry {
    @Override
    public List<StudyKind> kinds() {
        return List.of(new CellKind(), new PortfolioKind(), new HistoricalKind(), new FactorsKind());
    }

    @Override
    public List<Check> checks() {
        return PublishedFigures.checks();
    }
}
