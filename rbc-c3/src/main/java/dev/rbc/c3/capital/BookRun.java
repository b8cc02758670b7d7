package dev.rbc.c3.capital;

import dev.rbc.c3.projection.Book;
import dev.rbc.simulation.BlockKernel;
import dev.rbc.simulation.ScenarioModel;
import dev.rbc.simulation.ScenarioRange;

/** A whole book as a runner sees it: each block of scenarios is projected and settled at once, so little is kept. */
record BookRun(C3Model model, Book book, BookTotals totals) implements ScenarioModel {
    @Override
    public BlockKernel newKernel(int capacity) {
        Market market = Market.of(model, capacity);
        Projector projector = new Projector(model.assumptions(), market);
        Settlement settlement = new Settlement(model.assumptions(), totals, market, capacity);
        return block -> {
            ScenarioRange range = new ScenarioRange(block.first(), block.size());
            settlement.settle(projector.project(book, range, block::reportProgress), block);
        };
    }

    @Override
    public int columns() {
        return Settlement.columns(totals);
    }

    @Override
    public int largestBlock() {
        return Projector.LARGEST_BLOCK;
    }
}
