package dev.rbc.cli;

import dev.rbc.simulation.Runner;
import dev.rbc.study.keys.StudyFile;
import dev.rbc.study.kinds.Kinds;
import dev.rbc.study.running.OpenStudy;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * {@code rbc run STUDY}, with at most {@code --threads N} after it. Starting picocli takes longer than a million
 * scenarios do, so the commonest command is read here. Anything else, and any doubt, is left to {@link RunCommand}.
 */
record PlainRun(Path study, int threads) {
    static Optional<PlainRun> of(String... arguments) {
        boolean hasThreads =
                arguments.length == 4 && arguments[2].equals("--threads") && arguments[3].matches("[1-9][0-9]{0,2}");
        if ((arguments.length != 2 && !hasThreads) || !arguments[0].equals("run") || arguments[1].startsWith("-")) {
            return Optional.empty();
        }
        try {
            int threads = hasThreads ? Integer.parseInt(arguments[3]) : Execution.defaultThreads();
            return Optional.of(new PlainRun(Path.of(arguments[1]), threads));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Gives the exit status. */
    int execute(Kinds kinds, UnaryOperator<Runner> relocation, PrintWriter out, PrintWriter err) {
        try {
            Runner runner = relocation.apply(Execution.runner(threads));
            out.write(OpenStudy.of(StudyFile.open(study, runner), kinds).run().toText());
            return 0;
        } catch (RuntimeException failure) {
            return Failures.report(failure, err);
        }
    }
}
