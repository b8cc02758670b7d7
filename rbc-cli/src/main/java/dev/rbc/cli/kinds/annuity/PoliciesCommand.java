package dev.rbc.cli.kinds.annuity;

import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.policy.Product;
import dev.rbc.cli.OutputFile;
import dev.rbc.cli.kinds.equity.FundKeys;
import dev.rbc.cli.study.Checked;
import dev.rbc.cli.study.Section;
import dev.rbc.cli.study.Study;
import dev.rbc.cli.study.Value;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.policy.PolicyFile;
import dev.rbc.io.policy.SyntheticBook;
import dev.rbc.simulation.LocalRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
    private static final int LEAST_MONTHS = 12;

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

    private record Request(List<Checked<Product>> products, FundKeys funds) {}

    @Override
    public Integer call() throws IOException {
        if (count < 1) {
            throw new InvalidInputException("--count", "must be at least 1, but was " + count);
        }
        Study study = Study.open(file, LocalRunner.onAllProcessors());
        List<Path> inputs = new ArrayList<>();
        Request request = study.read(keys -> {
            // The study's other keys belong to its kind.
            keys.abandon();
            keys.optional("policies")
                    .map(value -> value.isSection() ? inForceFile(value.section()) : value)
                    .ifPresent(value -> inputs.add(file.resolveSibling(value.text())));
            if (keys.has("mortality")) {
                MortalityKeys.read(keys);
            }
            return new Request(ProductKeys.readAll(keys), FundKeys.read(keys, C3Kind.DEFAULT_SCENARIOS));
        });
        // The study's own in-force file may be made here, but a real one must never be replaced by a made-up one.
        inputs.removeIf(Files::notExists);
        inputs.addAll(study.inputPaths());
        Path target = OutputFile.of("--output", output, inputs).path();
        List<Product> products = Checked.all(request.products());
        Funds funds = study.run(() -> request.funds().load(LEAST_MONTHS).funds());
        PolicyFile.of(products, funds.names())
                .write(target, SyntheticBook.of(products, funds, seed).policies(count));
        spec.commandLine().getOut().printf(Locale.ROOT, "%s: %,d policies, seed: %d%n", target, count, seed);
        study.notes().forEach(note -> spec.commandLine().getErr().println("Warning: " + note));
        return 0;
    }

    private static Value inForceFile(Section table) {
        table.abandon();
        return table.get("file");
    }
}
