package dev.rbc.study.kinds.equity;

import dev.rbc.simulation.LocalRunner;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.StudyFile;
import dev.rbc.study.keys.Value;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A study of any kind, read only for its funds, scenarios, seed and months. */
public final class ScenarioStudy {
    private static final int DEFAULT_MONTHS = 360;
    private static final int DEFAULT_SCENARIOS = 1000;

    /** Stands for {@code months: run_off}, since the book is not read. It takes a life aged 20 to 120. */
    private static final int RUN_OFF_MONTHS = 1200;

    private record Request(FundKeys funds, Optional<Integer> months, int unlessImported) {}

    private final StudyFile study;
    private final Request request;

    /** Reads the study, and throws every fault of its funds. */
    public ScenarioStudy(Path file) {
        study = StudyFile.open(file, LocalRunner.onAllProcessors());
        request = study.read(ScenarioStudy::read);
    }

    /** The files that the scenarios must not replace. */
    public List<Path> inputs() {
        return study.inputPaths();
    }

    /** What was skipped or assumed in the study's inputs. */
    public List<String> notes() {
        return study.notes();
    }

    /** Reads any imported funds. */
    public LoadedFunds load() {
        return study.run(() -> request.months()
                .map(request.funds()::load)
                .orElseGet(() -> request.funds().loadAvailable(request.unlessImported())));
    }

    private static Request read(Section study) {
        // The study's other keys belong to its kind.
        study.abandon();
        FundKeys funds = study.has("fund") || study.has(CalibrationKind.FUND)
                ? FundKeys.readOne(study, study.has("fund") ? "fund" : CalibrationKind.FUND, DEFAULT_SCENARIOS)
                : FundKeys.read(study, DEFAULT_SCENARIOS);
        Optional<Value> months = study.optional("months");
        return months.filter(value -> value.is("run_off")).isPresent()
                ? new Request(funds, Optional.empty(), RUN_OFF_MONTHS)
                : new Request(funds, months.map(Value::integer), DEFAULT_MONTHS);
    }
}
