package dev.rbc.cli;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.study.kinds.annuity.SyntheticStudy;
import dev.rbc.study.render.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rbc policies}. */
@Command(name = "policies", description = "Write a made-up in-force file for a study's products.")
final class PoliciesCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "STUDY", description = "A c3 study. Only its products and funds are used.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "Where to write the policies, as CSV.")
    private Path output = Path.of("");

    @Option(names = "--count", paramLabel = "N", description = "How many policies. Default: 1000.")
    private int count = 1000;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the policies. Default: 1.")
    private long seed = 1;

    @Override
    public Integer call() throws IOException {
        if (count < 1) {
            throw new InvalidInputException("--count", "must be at least 1, but was " + count);
        }
        var study = new SyntheticStudy(file);
        Path target = OutputFile.of("--output", output, study.inputs()).path();
        List<String> warnings = study.write(target, count, seed);
        spec.commandLine().getOut().printf(Locale.ROOT, "%s: %,d policies, seed: %d%n", target, count, seed);
        warnings.forEach(note -> spec.commandLine().getErr().println("Warning: " + note));
        return 0;
    }
}
