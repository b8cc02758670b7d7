package dev.rbc.cli;

import dev.rbc.simulation.Runner;
import dev.rbc.study.Study;
import dev.rbc.study.StudyResult;
import dev.rbc.study.keys.StudyFile;
import dev.rbc.study.kinds.Kinds;
import dev.rbc.study.running.OpenStudy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A subcommand that reads a study, works on it and writes the result. */
abstract class StudyCommand implements Callable<Integer> {
    private final Kinds kinds;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "STUDY", description = "The study file, in YAML.")
    private Path file = Path.of("");

    @Mixin
    private Outputs outputs = new Outputs();

    @Mixin
    private Execution execution = new Execution();

    StudyCommand(Kinds kinds) {
        this.kinds = kinds;
    }

    abstract StudyResult work(Study study);

    Runner runner() {
        return execution.runner();
    }

    @Override
    public Integer call() throws IOException {
        Study study = OpenStudy.of(StudyFile.open(file, runner()), kinds);
        outputs.check(study.inputs());
        outputs.write(
                work(study), spec.commandLine().getOut(), spec.commandLine().getErr());
        return 0;
    }
}
