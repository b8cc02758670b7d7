package dev.rbc.simulation;

/** Works out the outcomes of one block of scenarios after another. Used by one thread, so it may keep working space. */
@FunctionalInterface
public interface BlockKernel {
    /** Sets every outcome of every scenario in the block. None may be NaN. */
    void fill(Block block);
}
