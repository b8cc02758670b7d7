package dev.rbc.simulation;

/** Hears how a run is going. It is called from the run's threads, one call at a time, and should return quickly. */
@FunctionalInterface
public interface ProgressListener {
    /**
     * Called each time another thousandth of a pass is done, and with 1 at its end. A search or a study of many cases
     * makes several passes, each of which starts again from 0.
     */
    void onProgress(double shareDone);

    /**
     * Takes advice for whoever is waiting, such as a faster way to the same answer, before a long run starts. It is called
     * on the caller's thread. By default it is dropped.
     *
     * @since 0.2
     */
    default void onAdvice(String sentence) {}
}
