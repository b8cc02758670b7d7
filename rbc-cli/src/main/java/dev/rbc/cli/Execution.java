package dev.rbc.cli;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Runner;
import picocli.CommandLine.Option;

/** The {@code --threads} option, as a picocli mixin: {@code @Mixin private Execution execution = new Execution();}. */
public final class Execution {
    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use; results do not depend on it. Default: one for each processor.")
    private int threads = defaultThreads();

    static int defaultThreads() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** A runner on that many threads, with a progress bar if standard error is a terminal. */
    public Runner runner() {
        return runner(threads);
    }

    static Runner runner(int threads) {
        try {
            return LocalRunner.of(threads).withProgress(ProgressBar.onStandardError());
        } catch (InvalidInputException e) {
            throw new InvalidInputException("--threads", e.faults().get(0).problem());
        }
    }
}
