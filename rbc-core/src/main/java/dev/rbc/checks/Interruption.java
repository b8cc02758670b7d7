package dev.rbc.checks;

import java.util.concurrent.CancellationException;

/** Lets long work outside a runner stop as a runner would. */
public final class Interruption {
    private Interruption() {}

    /** Throws {@link CancellationException} if this thread is interrupted, and leaves its flag set. */
    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the run was interrupted");
        }
    }
}
