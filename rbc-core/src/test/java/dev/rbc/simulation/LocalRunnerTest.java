package dev.rbc.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.rbc.checks.Interruption;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalRunnerTest {
    private static final ScenarioRange RANGE = new ScenarioRange(5, 10_001);

    /** Column 0 is the index, and column 1 is positive for every third scenario. */
    private record Indexes() implements ScenarioModel {
        @Override
        public int columns() {
            return 2;
        }

        @Override
        public BlockKernel newKernel(int capacity) {
            return block -> {
                for (int i = 0; i < block.size(); i++) {
                    block.outcomes(0)[i] = block.first() + i;
                    block.outcomes(1)[i] = (block.first() + i) % 3 - 1;
                }
            };
        }
    }

    private static boolean workersRemain() {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().startsWith("rbc-worker"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void everyScenarioIsFilledOnce(int threads) {
        Outcomes outcomes = LocalRunner.of(threads).run(new Indexes(), RANGE);
        assertThat(outcomes.column(0))
                .isEqualTo(DoubleBuffer.wrap(
                        LongStream.range(5, 10_006).asDoubleStream().toArray()));
        assertThat(outcomes.get(1, 10_004)).isEqualTo(1);
        assertThat(outcomes.column(0).isReadOnly()).isTrue();
        assertThat(LocalRunner.of(threads).countPositive(new Indexes(), RANGE)).containsExactly(10_001L, 3334L);
        assertThat(workersRemain()).isFalse();
    }

    @Test
    void aShortRunIsStillSharedAmongTheThreads() {
        CountDownLatch together = new CountDownLatch(3);
        Outcomes sizes = LocalRunner.of(3)
                .run(
                        capacity -> block -> {
                            together.countDown();
                            Arrays.fill(
                                    block.outcomes(0),
                                    Uninterruptibles.awaitUninterruptibly(together, 30, TimeUnit.SECONDS)
                                            ? block.size()
                                            : -1);
                        },
                        new ScenarioRange(0, 299));
        assertThat(List.of(sizes.get(0, 0), sizes.get(0, 100), sizes.get(0, 298)))
                .containsExactly(100.0, 100.0, 99.0);
    }

    @Test
    void partsJoinIntoTheWhole() {
        LocalRunner runner = LocalRunner.of(1);
        List<Outcomes> parts = RANGE.split(3).stream()
                .map(part -> runner.run(new Indexes(), part))
                .toList();
        Outcomes whole = Outcomes.join(parts);
        assertThat(whole.range()).isEqualTo(RANGE);
        assertThat(whole.column(1)).isEqualTo(runner.run(new Indexes(), RANGE).column(1));
        assertThat(RANGE.split(3)).extracting(ScenarioRange::count).containsExactly(3334L, 3334L, 3333L);
        assertThat(new ScenarioRange(0, 2).split(5)).hasSize(2);
        assertThatThrownBy(() -> Outcomes.join(List.of(parts.get(0), parts.get(2))))
                .hasMessageContaining("must be 3339");
        assertThatThrownBy(() -> Outcomes.join(List.of())).hasMessageContaining("parts");
        assertThatThrownBy(() -> whole.get(0, 4)).hasMessageContaining("scenario must be from 5 to 10005");
        assertThatThrownBy(() -> whole.get(0, 10_006)).hasMessageContaining("scenario must be from 5 to 10005");
    }

    @Test
    void progressRisesToExactlyOneAndIncludesPartsOfBlocks() {
        List<Double> heard = new ArrayList<>();
        LocalRunner.of(3).withProgress(heard::add).run(new Indexes(), RANGE);
        assertThat(heard).isSorted().doesNotHaveDuplicates().endsWith(1.0);
        heard.clear();
        LocalRunner.of(1)
                .withProgress(heard::add)
                .run(capacity -> block -> block.reportProgress(0.25), new ScenarioRange(0, 2048));
        assertThat(heard).containsExactly(0.125, 0.5, 0.625, 1.0);
    }

    @Test
    void cancellationStopsEvenInsideABlock() {
        AtomicBoolean cancelled = new AtomicBoolean();
        ScenarioModel endless = capacity -> block -> {
            cancelled.set(true);
            block.reportProgress(0.1);
            throw new AssertionError("went on");
        };
        assertThatThrownBy(
                        () -> LocalRunner.of(2).withCancellation(cancelled::get).run(endless, RANGE))
                .isInstanceOf(CancellationException.class);
        assertThat(workersRemain()).isFalse();
    }

    @Test
    void interruptionStopsTheRunAndStaysSet() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> LocalRunner.of(2).run(new Indexes(), RANGE))
                    .isInstanceOf(CancellationException.class);
            assertThatThrownBy(Interruption::stopIfInterrupted).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void aModelsFailureOrNaNReachesTheCaller() {
        ScenarioModel failing = capacity -> block -> {
            throw new IllegalStateException("broken");
        };
        assertThatThrownBy(() -> LocalRunner.of(3).run(failing, RANGE)).hasMessage("broken");
        assertThatThrownBy(() -> LocalRunner.of(1).run(capacity -> block -> block.outcomes(0)[2] = Double.NaN, RANGE))
                .hasMessage("the model gave NaN for outcome 0 of scenario 7");
    }

    @Test
    void aBusyExecutorIsNotWaitedForAndLateWorkersDoNothing() {
        List<Runnable> queued = new ArrayList<>();
        AtomicInteger kernels = new AtomicInteger();
        LocalRunner.of(4)
                .withExecutor(queued::add)
                .run(
                        capacity -> {
                            kernels.incrementAndGet();
                            return block -> {};
                        },
                        RANGE);
        queued.forEach(Runnable::run);
        assertThat(queued).hasSize(3);
        assertThat(kernels).hasValue(1);
    }

    @Test
    void aCallersExecutorIsUsedAndLeftRunning() {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        LocalRunner runner = LocalRunner.of(3).withExecutor(pool);
        assertThat(runner.countPositive(new Indexes(), RANGE)).containsExactly(10_001L, 3334L);
        assertThat(pool.isShutdown()).isFalse();
        pool.shutdown();
        assertThatThrownBy(() -> runner.run(new Indexes(), RANGE)).isInstanceOf(RejectedExecutionException.class);
    }

    @Test
    void badRequestsAreRefusedAtOnce() {
        assertThatThrownBy(() -> LocalRunner.of(1).run(new Indexes(), new ScenarioRange(0, 50_000_000_000L)))
                .hasMessageContainingAll("scenarios must be at most", "16 bytes each");
        assertThatThrownBy(() -> Simulation.of(0)).hasMessageContaining("scenarios");
        assertThatThrownBy(() -> Simulation.of(1).withThreads(0)).hasMessageContaining("threads");
        assertThatThrownBy(() -> new ScenarioRange(-1, 0)).hasMessageContainingAll("first", "count");
        assertThatThrownBy(() -> RANGE.split(0)).hasMessageContaining("parts");
        assertThat(Simulation.of(5).withSeed(9).withSampling(Sampling.SOBOL).withScenarios(6))
                .hasToString("Simulation[scenarios=6, seed=9, sampling=SOBOL]");
    }

    @Test
    void settingsAreKept() {
        LocalRunner runner = LocalRunner.of(3);
        Simulation simulation = Simulation.of(5).withSeed(9).withRunner(runner);
        assertThat(runner.threads()).isEqualTo(3);
        assertThat(simulation.seed()).isEqualTo(9);
        assertThat(simulation.runner()).isSameAs(runner);
        assertThat(runner.run(new Indexes(), RANGE).get(0, 5)).isEqualTo(5);
    }

    @Test
    void aModelNeedsAColumnAndABlock() {
        ScenarioModel empty = new ScenarioModel() {
            @Override
            public BlockKernel newKernel(int capacity) {
                return block -> {};
            }

            @Override
            public int columns() {
                return 0;
            }

            @Override
            public int largestBlock() {
                return 0;
            }
        };
        assertThatThrownBy(() -> LocalRunner.of(1).run(empty, RANGE))
                .hasMessageContainingAll("columns", "largestBlock");
    }

    @Test
    void aCancelledRunStartsNoKernel() {
        ScenarioModel unused = capacity -> {
            throw new AssertionError("started");
        };
        assertThatThrownBy(() -> LocalRunner.of(1).withCancellation(() -> true).run(unused, RANGE))
                .hasMessage("the run was cancelled");
    }

    @Test
    void progressIsToldOnlyWhenItRisesByAThousandth() {
        List<Double> heard = new ArrayList<>();
        ProgressMeter meter = new ProgressMeter(4000, heard::add);
        for (int scenario = 0; scenario < 9; scenario++) {
            meter.advance(1, 0, 1);
        }
        assertThat(heard).containsExactly(0.001, 0.002);
    }

    @Test
    void aKernelNeverSeesAnEmptyBlock() {
        List<Integer> sizes = new ArrayList<>();
        LocalRunner.of(1).run(capacity -> block -> sizes.add(block.size()), new ScenarioRange(0, 2048));
        assertThat(sizes).containsExactly(1024, 1024);
    }
}
