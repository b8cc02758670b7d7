package dev.rbc.simulation;

import com.google.common.base.Throwables;
import com.google.common.math.LongMath;
import com.google.common.util.concurrent.Uninterruptibles;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One pass of a {@link LocalRunner} over a range: workers take the next block until none is left or one fails. */
final class Pass {
    /** Takes a finished block, on the thread that filled it. */
    interface Sink {
        void accept(long first, int size, double[][] columns);
    }

    private final ScenarioModel model;
    private final ScenarioRange range;
    private final int capacity;
    private final int workers;
    private final Sink sink;
    private final ProgressMeter meter;
    private final BooleanSupplier cancelled;
    private final Thread caller = Thread.currentThread();
    private final AtomicLong nextScenario;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    // Ends when the last worker that has started leaves; a worker that starts after that is turned away.
    private final Phaser working = new Phaser(1);

    Pass(
            ScenarioModel model,
            ScenarioRange range,
            int threads,
            Sink sink,
            ProgressListener listener,
            BooleanSupplier cancelled) {
        this.model = model;
        this.range = range;
        this.sink = sink;
        this.cancelled = cancelled;
        meter = new ProgressMeter(range.count(), listener);
        nextScenario = new AtomicLong(range.first());
        // Equal blocks in a whole number of rounds, so that a run of a few long blocks keeps every thread busy.
        long rounds = roundUp(range.count(), (long) threads * model.largestBlock());
        capacity = (int) roundUp(range.count(), rounds * threads);
        workers = (int) Math.min(threads, roundUp(range.count(), capacity));
    }

    private static long roundUp(long dividend, long divisor) {
        return LongMath.divide(dividend, divisor, RoundingMode.CEILING);
    }

    void run(@Nullable Executor executor) {
        List<Thread> started = new ArrayList<>();
        try {
            for (int worker = 1; worker < workers; worker++) {
                if (executor != null) {
                    executor.execute(this::help);
                } else {
                    Thread thread = new Thread(this::help, "rbc-worker-" + worker);
                    thread.start();
                    started.add(thread);
                }
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
        work();
        working.awaitAdvance(working.arriveAndDeregister());
        started.forEach(Uninterruptibles::joinUninterruptibly);
        Throwable thrown = failure.get();
        if (thrown != null) {
            Throwables.throwIfUnchecked(thrown);
            throw new IllegalStateException(thrown);
        }
    }

    private void help() {
        if (working.register() >= 0) {
            work();
            working.arriveAndDeregister();
        }
    }

    private void work() {
        try {
            stopIfAsked();
            WorkerBlock block = new WorkerBlock();
            BlockKernel kernel = model.newKernel(capacity);
            while (block.moveToNext()) {
                kernel.fill(block);
                block.refuseNaN();
                sink.accept(block.first, block.size, block.columns);
                block.reportProgress(1);
            }
        } catch (Throwable e) {
            failure.compareAndSet(null, e);
        }
    }

    private void stopIfAsked() {
        if (caller.isInterrupted() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the run was interrupted");
        }
        if (failure.get() != null || cancelled.getAsBoolean()) {
            throw new CancellationException("the run was cancelled");
        }
    }

    private final class WorkerBlock implements Block {
        private final double[][] columns = new double[model.columns()][capacity];
        private long first;
        private int size;
        private double reported;

        boolean moveToNext() {
            first = nextScenario.getAndAdd(capacity);
            size = (int) Math.min(capacity, range.end() - first);
            reported = 0;
            return size > 0;
        }

        void refuseNaN() {
            for (int column = 0; column < columns.length; column++) {
                double[] values = columns[column];
                for (int i = 0; i < size; i++) {
                    if (Double.isNaN(values[i])) {
                        throw new ArithmeticException(
                                "the model gave NaN for outcome " + column + " of scenario " + (first + i));
                    }
                }
            }
        }

        @Override
        public long first() {
            return first;
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public double[] outcomes(int column) {
            return columns[column];
        }

        @Override
        public void reportProgress(double shareDone) {
            if (shareDone > reported) {
                double share = Math.min(1, shareDone);
                meter.advance(size, reported, share);
                reported = share;
            }
            stopIfAsked();
        }
    }
}
