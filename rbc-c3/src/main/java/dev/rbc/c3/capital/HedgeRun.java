package dev.rbc.c3.capital;

import dev.rbc.simulation.BlockKernel;
import dev.rbc.simulation.Outcomes;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.ScenarioModel;
import java.util.List;

/** A hedge's own deficiency at each year-end, which needs the book's totals but none of its policies. */
record HedgeRun(C3Model model, BookTotals totals) implements ScenarioModel {
    /** As {@code [table][year − 1][scenario]}: as the rule has it, and then after tax if that is recognised. */
    double[][][] on(Runner runner) {
        Outcomes outcomes = runner.run(this, model.range());
        double[][][] tables =
                new double[columns() / years()][years()][model.scenarios().scenarios()];
        for (int column = 0; column < columns(); column++) {
            outcomes.column(column).get(tables[column / years()][column % years()]);
        }
        return tables;
    }

    private int years() {
        return model.assumptions().months() / 12;
    }

    @Override
    public BlockKernel newKernel(int capacity) {
        Settlement settlement = new Settlement(model.assumptions(), totals, Market.of(model, capacity), capacity);
        return block -> {
            List<double[]> rows = settlement.hedgeRows(block);
            for (int column = 0; column < rows.size(); column++) {
                System.arraycopy(rows.get(column), 0, block.outcomes(column), 0, block.size());
            }
        };
    }

    @Override
    public int columns() {
        return years() * (model.assumptions().recognisesTax() ? 2 : 1);
    }
}
