package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.factors.FactorGrid;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.study.keys.StudyFile;
import dev.rbc.study.result.Result;
import java.nio.file.Path;
import java.util.List;

/** A {@code c3-factors} study, read only for the grid that it describes. */
public final class GridStudy {
    /** A grid, with the reasons to doubt it. */
    public record Grid(FactorGrid grid, List<String> warnings) {}

    private final StudyFile study;
    private final GridKeys keys;

    /** Reads the study, and throws every fault of the grid's keys. */
    public GridStudy(Path file) {
        study = StudyFile.open(file, LocalRunner.onAllProcessors());
        keys = study.read(root -> {
            root.variant("kind", List.of("c3-factors"));
            // These play no part in the grid.
            List.of("title", "policies", "products", "scaling", "valuation_date", "age_basis")
                    .forEach(root::optional);
            return GridKeys.read(root);
        });
    }

    /** The files that the grid must not replace. */
    public List<Path> inputs() {
        return study.inputPaths();
    }

    /** Simulates every node. */
    public Grid build() {
        GridKeys.Built built = study.run(keys::build);
        Result doubts = new Result("Grid")
                .warnAll(study.notes())
                .warnAll(built.warnings())
                .warnAll(GridKeys.withKeys(built.grid().warnings()));
        return new Grid(built.grid(), doubts.warnings());
    }
}
