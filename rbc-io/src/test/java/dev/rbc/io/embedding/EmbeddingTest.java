package dev.rbc.io.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.simulation.LocalRunner;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every model owes the program that embeds it. It is here because this module sees them all. */
class EmbeddingTest {
    private static final int CALLERS = 6;

    private final ExecutorService pool = Executors.newFixedThreadPool(CALLERS);

    static Stream<Model> simulated() {
        return Model.simulated();
    }

    static Stream<Model> stoppable() {
        return Stream.concat(Model.simulated(), Model.iterated());
    }

    static Stream<Model> all() {
        return Stream.concat(stoppable(), Model.closedForm());
    }

    @AfterEach
    void tidy() {
        Thread.interrupted();
        pool.shutdownNow();
    }

    @ParameterizedTest
    @MethodSource("all")
    void printsNothingAndLeavesNoThread(Model model) {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        PrintStream out = System.out;
        PrintStream err = System.err;
        var printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, UTF_8));
        System.setErr(System.out);
        try {
            model.answer(LocalRunner.of(3));
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        assertThat(printed.toString(UTF_8)).isEmpty();
        assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(before);
    }

    @ParameterizedTest
    @MethodSource("simulated")
    void worksOnTheCallersExecutorAndStartsNoThread(Model model) {
        var tasks = new AtomicInteger();
        var threadsMade = new AtomicInteger();
        // Each thread that this one makes asks for its copy of the value.
        var witness = new InheritableThreadLocal<AtomicInteger>() {
            @Override
            protected AtomicInteger childValue(AtomicInteger count) {
                count.incrementAndGet();
                return count;
            }
        };
        witness.set(threadsMade);
        try {
            model.answer(LocalRunner.of(3).withExecutor(task -> {
                tasks.incrementAndGet();
                task.run();
            }));
            assertThat(tasks).hasPositiveValue();
            assertThat(threadsMade).hasValue(0);

            model.answer(LocalRunner.of(3));
            assertThat(threadsMade).as("threads made without an executor").hasPositiveValue();
        } finally {
            witness.remove();
        }
    }

    @ParameterizedTest
    @MethodSource("stoppable")
    void stopsOnAnInterruptedThreadAndKeepsTheFlag(Model model) {
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> model.answer(LocalRunner.of(3))).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @ParameterizedTest
    @MethodSource("simulated")
    void stopsWhenInterruptedMidwayAndCanRunAgain(Model model) {
        Object expected = model.answer(LocalRunner.of(1));
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        Thread caller = Thread.currentThread();
        var started = new AtomicBoolean();
        // Workers ask whether to cancel between blocks, which gives a moment inside the run without a clock.
        var runner = LocalRunner.of(2).withCancellation(() -> {
            if (!started.getAndSet(true)) {
                caller.interrupt();
            }
            return false;
        });
        assertThatThrownBy(() -> model.answer(runner)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(before);
        assertThat(model.answer(LocalRunner.of(2))).isEqualTo(expected);
    }

    /** The callers fill the pool that they also lend to the runner, which must not wait for it. */
    @ParameterizedTest
    @MethodSource("all")
    void givesManyCallersAtOnceTheAnswerItGivesOne(Model model) throws Exception {
        var together = new CyclicBarrier(CALLERS);
        Callable<Object> caller = () -> {
            together.await();
            return model.answer(LocalRunner.of(3).withExecutor(pool));
        };
        List<Future<Object>> answers = pool.invokeAll(Collections.nCopies(CALLERS, caller));
        Object alone = model.answer(LocalRunner.of(1));
        for (Future<Object> answer : answers) {
            assertThat(answer.get()).isEqualTo(alone);
        }
        assertThat(pool.isShutdown()).isFalse();
    }
}
