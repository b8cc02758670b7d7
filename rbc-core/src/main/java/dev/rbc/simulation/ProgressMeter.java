package dev.rbc.simulation;

import java.util.concurrent.atomic.AtomicLong;

/** Adds up the workers' progress, and tells the listener of each new thousandth. */
final class ProgressMeter {
    // Whole units add up exactly, so that the last report is exactly 1.
    private static final long UNITS_PER_SCENARIO = 4096;
    private static final int STEPS = 1000;

    private final long totalUnits;
    private final ProgressListener listener;
    private final AtomicLong doneUnits = new AtomicLong();
    private volatile long stepsTold;

    ProgressMeter(long scenarios, ProgressListener listener) {
        totalUnits = scenarios * UNITS_PER_SCENARIO;
        this.listener = listener;
    }

    void advance(int blockSize, double shareBefore, double shareNow) {
        long units = (long) (shareNow * UNITS_PER_SCENARIO) - (long) (shareBefore * UNITS_PER_SCENARIO);
        long steps = doneUnits.addAndGet(units * blockSize) * STEPS / totalUnits;
        if (steps > stepsTold) {
            tell(steps);
        }
    }

    private synchronized void tell(long steps) {
        if (steps > stepsTold) {
            stepsTold = steps;
            listener.onProgress((double) steps / STEPS);
        }
    }
}
