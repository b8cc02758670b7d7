package dev.rbc.cli;

import dev.rbc.study.Study;
import dev.rbc.study.StudyResult;
import dev.rbc.study.kinds.Kinds;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code rbc trace}. */
@Command(name = "trace", description = "Replay one scenario of a study, period by period.")
final class TraceCommand extends StudyCommand {
    @Option(names = "--scenario", paramLabel = "N", description = "The scenario, counted from 1. Default: 1.")
    private long scenario = 1;

    @Option(
            names = {"--case", "--cell", "--policy"},
            paramLabel = "NAME",
            description = "Which case, cell or policy, by name or by number from 1.")
    private @Nullable String selector;

    TraceCommand(Kinds kinds) {
        super(kinds);
    }

    @Override
    StudyResult work(Study study) {
        return selector == null ? study.trace(scenario) : study.trace(scenario, selector);
    }
}
