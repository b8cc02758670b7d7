package dev.rbc.cli;

import dev.rbc.cli.kinds.Job;
import dev.rbc.cli.kinds.Kinds;
import dev.rbc.cli.result.Result;
import picocli.CommandLine.Command;

/** {@code rbc run}. */
@Command(name = "run", description = "Run a study.")
final class RunCommand extends StudyCommand {
    RunCommand(Kinds kinds) {
        super(kinds);
    }

    @Override
    Result work(Job job) {
        return job.run();
    }
}
