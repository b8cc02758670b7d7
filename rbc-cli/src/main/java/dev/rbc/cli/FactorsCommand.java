package dev.rbc.cli;

import dev.rbc.io.factors.FactorGridFile;
import dev.rbc.study.kinds.annuity.GridStudy;
import dev.rbc.study.render.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rbc factors}. */
@Command(name = "factors", description = "Build a study's grid of factors and save it.")
final class FactorsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "STUDY", description = "A c3-factors study with a grid.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "Where to write the grid, as CSV. A study reads it with grid_file.")
    private Path output = Path.of("");

    @Override
    public Integer call() throws IOException {
        var study = new GridStudy(file);
        Path target = OutputFile.of("--output", output, study.inputs()).path();
        GridStudy.Grid built = study.build();
        FactorGridFile.write(target, built.grid());
        spec.commandLine()
                .getOut()
                .printf(
                        Locale.ROOT,
                        "%s: %,d nodes%n",
                        target,
                        built.grid().nodes().size());
        built.warnings().forEach(warning -> spec.commandLine().getErr().println("Warning: " + warning));
        return 0;
    }
}
