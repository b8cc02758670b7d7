package dev.rbc.cli;

import dev.rbc.simulation.Runner;
import dev.rbc.study.Study;
import dev.rbc.study.StudyResult;
import dev.rbc.study.kinds.Kinds;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;

/** {@code rbc run}. */
@Command(name = "run", description = "Run a study.")
final class RunCommand extends StudyCommand {
    private final UnaryOperator<Runner> relocation;

    RunCommand(Kinds kinds, UnaryOperator<Runner> relocation) {
        super(kinds);
        this.relocation = relocation;
    }

    @Override
    Runner runner() {
        return relocation.apply(super.runner());
    }

    @Override
    StudyResult work(Study study) {
        return study.run();
    }
}
