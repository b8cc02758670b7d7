package dev.rbc.cli.kinds.cell;

import dev.rbc.cli.kinds.KindRegistry;
import dev.rbc.cli.kinds.StudyKind;
import dev.rbc.cli.reproduce.Check;
import java.util.List;

/** What the command offers for health cells and their distributions. */
public final class CellKinds implements KindRegistry {
    @Override
    public List<StudyKind> kinds() {
        return List.of(new CellKind(), new PortfolioKind(), new HistoricalKind());
    }

    @Override
    public List<Check> checks() {
        return PublishedFigures.checks();
    }
}
