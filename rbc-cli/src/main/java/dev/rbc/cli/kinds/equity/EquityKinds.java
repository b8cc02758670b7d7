package dev.rbc.cli.kinds.equity;

import dev.rbc.cli.kinds.KindRegistry;
import dev.rbc.cli.kinds.StudyKind;
import dev.rbc.cli.reproduce.Check;
import java.util.List;
import java.util.concurrent.Callable;

/** What the command offers for equity models and their calibration. */
public final class EquityKinds implements KindRegistry {
    @Override
    public List<StudyKind> kinds() {
        return List.of(new CalibrationKind(), new FitKind());
    }

    @Override
    public List<Check> checks() {
        return EquityChecks.all();
    }

    @Override
    public List<Callable<Integer>> commands() {
        return List.of(new ScenariosCommand());
    }
}
