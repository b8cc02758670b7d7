package dev.rbc.cli.kinds.annuity;

import dev.rbc.cli.OutputFile;
import dev.rbc.cli.study.Study;
import dev.rbc.io.factors.FactorGridFile;
import dev.rbc.simulation.LocalRunner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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
        Study study = Study.open(file, LocalRunner.onAllProcessors());
        GridKeys keys = study.read(root -> {
            root.variant("kind", List.of("c3-factors"));
            // These play no part in the grid.
            List.of("title", "policies", "products", "scaling").forEach(root::optional);
            return GridKeys.read(root);
        });
        Path target = OutputFile.of("--output", output, study.inputPaths()).path();
        GridKeys.Built built = study.run(keys::build);
        FactorGridFile.write(target, built.grid());
        spec.commandLine()
                .getOut()
                .printf(
                        Locale.ROOT,
                        "%s: %,d nodes%n",
                        target,
                        built.grid().nodes().size());
        Stream.concat(study.notes().stream(), built.warnings().stream())
                .forEach(warning -> spec.commandLine().getErr().println("Warning: " + warning));
        return 0;
    }
}
