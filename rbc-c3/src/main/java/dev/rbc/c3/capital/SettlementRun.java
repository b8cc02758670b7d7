package dev.rbc.c3.capital;

import dev.rbc.simulation.BlockKernel;
import dev.rbc.simulation.ScenarioModel;

/** The second half of a {@link BookRun}, for a book that was projected elsewhere. */
record SettlementRun(C3Model model, PartialProjection projection, BookTotals totals) implements ScenarioModel {
    @Override
    public BlockKernel newKernel(int capacity) {
        Settlement settlement = new Settlement(model.assumptions(), totals, Market.of(model, capacity), capacity);
        return block -> settlement.settle(projection, block);
    }

    @Override
    public int columns() {
        return Settlement.columns(totals);
    }
}
