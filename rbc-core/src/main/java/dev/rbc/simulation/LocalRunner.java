package dev.rbc.simulation;

import static dev.rbc.checks.Checks.check;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs blocks of scenarios on this machine. The calling thread is one of the workers, and no other outlives the call.
 * Interrupting the caller stops the run and leaves its flag set. Immutable and thread-safe.
 */
public final class LocalRunner implements Runner {
    private static final int MAX_THREADS = 4096;

    private final int threads;
    private final @Nullable Executor executor;
    private final ProgressListener listener;
    private final BooleanSupplier cancelled;

    private LocalRunner(
            int threads, @Nullable Executor executor, ProgressListener listener, BooleanSupplier cancelled) {
        check().between("threads", threads, 1, MAX_THREADS)
                .present("listener", listener)
                .present("cancelled", cancelled)
                .orThrow();
        this.threads = threads;
        this.executor = executor;
        this.listener = listener;
        this.cancelled = cancelled;
    }

    /** A runner with that many threads, the caller's included. */
    public static LocalRunner of(int threads) {
        return new LocalRunner(threads, null, share -> {}, () -> false);
    }

    /** A runner with a thread for each processor. */
    public static LocalRunner onAllProcessors() {
        return of(Runtime.getRuntime().availableProcessors());
    }

    /**
     * Borrows the threads beyond the caller's from an executor, which is never shut down. A run does not wait for a
     * busy executor, so it is safe to start one from that executor's own threads.
     */
    public LocalRunner withExecutor(Executor executor) {
        check().present("executor", executor).orThrow();
        return new LocalRunner(threads, executor, listener, cancelled);
    }

    /** Reports progress to the listener. */
    public LocalRunner withProgress(ProgressListener listener) {
        return new LocalRunner(threads, executor, listener, cancelled);
    }

    /** Stops a run once {@code cancelled}, which every worker asks between blocks, is true. */
    public LocalRunner withCancellation(BooleanSupplier cancelled) {
        return new LocalRunner(threads, executor, listener, cancelled);
    }

    /** The number of threads, the caller's included. */
    public int threads() {
        return threads;
    }

    @Override
    public Outcomes run(ScenarioModel model, ScenarioRange range) {
        Outcomes outcomes = new Outcomes(range, checkedColumns(model));
        pass(model, range, outcomes::store);
        return outcomes;
    }

    @Override
    public List<Long> countPositive(ScenarioModel model, ScenarioRange range) {
        AtomicLongArray counts = new AtomicLongArray(checkedColumns(model));
        pass(model, range, (first, size, columns) -> {
            for (int column = 0; column < columns.length; column++) {
                counts.addAndGet(column, countPositive(columns[column], size));
            }
        });
        return IntStream.range(0, counts.length()).mapToObj(counts::get).toList();
    }

    @Override
    public void announce(String sentence) {
        listener.onAdvice(sentence);
    }

    private static int countPositive(double[] values, int size) {
        int count = 0;
        for (int i = 0; i < size; i++) {
            count += values[i] > 0 ? 1 : 0;
        }
        return count;
    }

    private static int checkedColumns(ScenarioModel model) {
        check().positive("columns", model.columns())
                .positive("largestBlock", model.largestBlock())
                .orThrow();
        return model.columns();
    }

    private void pass(ScenarioModel model, ScenarioRange range, Pass.Sink sink) {
        new Pass(model, range, threads, sink, listener, cancelled).run(executor);
    }
}
