package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.policy.Product;
import dev.rbc.io.policy.PolicyFile;
import dev.rbc.io.policy.SyntheticBook;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.StudyFile;
import dev.rbc.study.keys.Value;
import dev.rbc.study.kinds.equity.FundKeys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A {@code c3} study, read only for the products and funds of a made-up in-force file. */
public final class SyntheticStudy {
    private static final int LEAST_MONTHS = 12;

    private record Request(List<Checked<Product>> products, FundKeys funds) {}

    private final StudyFile study;
    private final Request request;
    private final List<Path> inputs = new ArrayList<>();

    /** Reads the study, and throws every fault of its products and funds. */
    public SyntheticStudy(Path file) {
        study = StudyFile.open(file, LocalRunner.onAllProcessors());
        request = study.read(keys -> {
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
    }

    /** The files that the policies must not replace. */
    public List<Path> inputs() {
        return List.copyOf(inputs);
    }

    /** Writes the policies as CSV, and returns the study's warnings. */
    public List<String> write(Path target, int count, long seed) throws IOException {
        List<Product> products = Checked.all(request.products());
        Funds funds = study.run(() -> request.funds().load(LEAST_MONTHS).funds());
        PolicyFile.of(products, funds.names())
                .write(target, SyntheticBook.of(products, funds, seed).policies(count));
        return study.notes();
    }

    private static Value inForceFile(Section table) {
        table.abandon();
        return table.get("file");
    }
}
