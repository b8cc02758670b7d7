package dev.rbc.c3.capital;

import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.simulation.BlockKernel;
import dev.rbc.simulation.Outcomes;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.ScenarioModel;
import dev.rbc.simulation.ScenarioRange;
import java.util.List;

/** The first half of a {@link BookRun}: each row of a {@link PartialProjection} is a column of outcomes. */
record ProjectionRun(C3Model model, Book part) implements ScenarioModel {
    PartialProjection on(Runner runner, ScenarioRange range) {
        Outcomes outcomes = runner.run(this, range);
        PartialProjection projection = new PartialProjection(
                range,
                part.policies().size(),
                part.products().stream().map(Product::name).toList(),
                Projector.totals(model.assumptions()),
                model.assumptions().months() / 12);
        List<double[]> rows = projection.rows();
        for (int column = 0; column < rows.size(); column++) {
            outcomes.column(column).get(rows.get(column));
        }
        return projection;
    }

    static int rows(C3Assumptions assumptions, int products) {
        return assumptions.months()
                / 12
                * (products + Projector.totals(assumptions).size());
    }

    @Override
    public BlockKernel newKernel(int capacity) {
        Projector projector = new Projector(model.assumptions(), Market.of(model, capacity));
        return block -> {
            ScenarioRange range = new ScenarioRange(block.first(), block.size());
            List<double[]> rows =
                    projector.project(part, range, block::reportProgress).rows();
            for (int column = 0; column < rows.size(); column++) {
                System.arraycopy(rows.get(column), 0, block.outcomes(column), 0, block.size());
            }
        };
    }

    @Override
    public int columns() {
        return rows(model.assumptions(), part.products().size());
    }

    @Override
    public int largestBlock() {
        return Projector.LARGEST_BLOCK;
    }
}
