package dev.rbc.simulation;

/**
 * The consecutive scenarios that a {@link BlockKernel} must fill. Valid during that call and on that thread only. Only
 * the library implements this, and it may gain methods.
 */
public interface Block {
    /** The index of the first scenario. */
    long first();

    /** The number of scenarios. */
    int size();

    /**
     * Where to write one column: element {@code i} is for scenario {@code first() + i}. The array may be longer than
     * {@link #size}, and holds whatever the last block left in it.
     */
    double[] outcomes(int column);

    /**
     * Reports the share of this block that is done, from 0 to 1. Only kernels whose blocks take long need call it.
     *
     * @throws java.util.concurrent.CancellationException if the run has been stopped
     */
    void reportProgress(double shareDone);
}
