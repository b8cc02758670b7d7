package dev.rbc.cli;

import dev.rbc.cli.kinds.Job;
import dev.rbc.cli.kinds.Kinds;
import dev.rbc.cli.result.Result;
import dev.rbc.simulation.Runner;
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
    Result work(Job job) {
        return job.run();
    }
}
