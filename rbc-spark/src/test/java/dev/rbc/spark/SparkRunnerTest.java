package dev.rbc.spark;

import static dev.rbc.spark.LocalSpark.SESSION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.diltc.model.DiLtcModel;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.horbc.cell.CellAssumptions;
import dev.rbc.horbc.cell.CellModel;
import dev.rbc.horbc.cell.CellResult;
import dev.rbc.horbc.deviations.PublishedDistribution;
import dev.rbc.measures.Estimate;
import dev.rbc.multiline.Forecast;
import dev.rbc.multiline.Line;
import dev.rbc.multiline.MultilineAssumptions;
import dev.rbc.multiline.MultilineModel;
import dev.rbc.simulation.BlockKernel;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Outcomes;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.ScenarioModel;
import dev.rbc.simulation.ScenarioRange;
import dev.rbc.simulation.Simulation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.apache.spark.TaskContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SparkRunnerTest {
    private static final SparkRunner RUNNER = SparkRunner.of(SESSION);
    private static final Simulation LOCAL = Simulation.of(6400).withSeed(42);
    private static final AtomicInteger ATTEMPTS = new AtomicInteger();
    // Static, because a task runs a copy of its model.
    private static volatile CountDownLatch started = new CountDownLatch(1);
    private static volatile CountDownLatch stopped = new CountDownLatch(1);

    /** A user's own model: the index, and the index less 50. */
    private record Indices() implements ScenarioModel {
        @Override
        public BlockKernel newKernel(int capacity) {
            return block -> {
                for (int i = 0; i < block.size(); i++) {
                    block.outcomes(0)[i] = block.first() + i;
                    block.outcomes(1)[i] = block.first() + i - 50;
                }
            };
        }

        @Override
        public int columns() {
            return 2;
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 1000})
    void runsEachScenarioOfARangeOnce(int partitions) {
        var range = new ScenarioRange(40, 23);
        Outcomes outcomes = RUNNER.withPartitions(partitions).run(new Indices(), range);
        assertThat(outcomes.range()).isEqualTo(range);
        for (long scenario = 40; scenario < 63; scenario++) {
            assertThat(outcomes.get(0, scenario)).isEqualTo(scenario);
            assertThat(outcomes.get(1, scenario)).isEqualTo(scenario - 50);
        }
        assertThat(RUNNER.withPartitions(partitions).countPositive(new Indices(), range))
                .containsExactly(23L, 12L);
    }

    @ParameterizedTest
    @EnumSource(Sampling.class)
    void diLtcIsBitIdenticalForAnyPartitions(Sampling sampling) {
        DiLtcModel model = DiLtcModel.of(DiLtcAssumptions.ltc2003());
        Simulation local = LOCAL.withSampling(sampling);
        Estimate expected = model.simulate(local).requiredSurplus(0.01);
        for (int partitions : List.of(1, 3, 13)) {
            Runner checked = new Compared(RUNNER.withPartitions(partitions));
            assertThat(model.simulate(local.withRunner(checked)).requiredSurplus(0.01))
                    .isEqualTo(expected);
        }
    }

    @Test
    void horbcCellIsBitIdentical() {
        CellModel model = CellModel.of(CellAssumptions.builder()
                .targetLossRatio(0.85)
                .profitTarget(0.02)
                .phaseIn(0.3, 0.8, 1.0)
                .historical(PublishedDistribution.historical("BCA-2").deviations())
                .portfolio(PublishedDistribution.portfolio("M&R1-25K").deviations())
                .solveLeveragingFactor()
                .build());
        CellResult local = model.simulate(LOCAL);
        CellResult spark = model.simulate(LOCAL.withRunner(new Compared(RUNNER.withPartitions(3))));
        assertThat(spark.ruinProbability(0.08)).isEqualTo(local.ruinProbability(0.08));
        assertThat(spark.requiredSurplus(0.05)).isEqualTo(local.requiredSurplus(0.05));
        assertThat(spark.deficits(0.08).cte(0.9)).isEqualTo(local.deficits(0.08).cte(0.9));
    }

    @Test
    void multilineIsBitIdentical() {
        Line medical = Line.builder("Medical")
                .premium(Forecast.of(200).withStandardDeviation(8))
                .expenseRatio(Forecast.of(0.13))
                .lossRatio(Forecast.of(0.86).withStandardDeviation(0.05))
                .build();
        var model = MultilineModel.of(
                MultilineAssumptions.builder().addLine(medical).build());
        assertThat(model.simulate(LOCAL.withRunner(new Compared(RUNNER))).requiredSurplus(0.01))
                .isEqualTo(model.simulate(LOCAL).requiredSurplus(0.01));
    }

    @Test
    void aTaskThatFailsOnceChangesNothing() {
        ATTEMPTS.set(0);
        var range = new ScenarioRange(0, 9000);
        Runner runner = RUNNER.withPartitions(3);
        assertThat(runner.run(FAILS_ONCE, range).column(0))
                .isEqualTo(LocalRunner.of(1).run(new Indices(), range).column(0));
        assertThat(runner.countPositive(FAILS_ONCE, range)).containsExactly(8999L);
        assertThat(ATTEMPTS).hasValue(2);
    }

    /** Fails in the second task, after some of its blocks are done. */
    private static final ScenarioModel FAILS_ONCE = capacity -> block -> {
        TaskContext task = TaskContext.get();
        if (task.partitionId() == 1 && task.attemptNumber() == 0 && block.first() > 3000) {
            ATTEMPTS.incrementAndGet();
            throw new IllegalStateException("lost");
        }
        Arrays.setAll(block.outcomes(0), i -> block.first() + i);
    };

    @Test
    void aModelFailsAsItDoesLocally() {
        ScenarioModel notANumber = capacity -> block -> block.outcomes(0)[0] = Double.NaN;
        assertThatThrownBy(() -> RUNNER.run(notANumber, new ScenarioRange(5, 1)))
                .isInstanceOf(ArithmeticException.class)
                .hasMessage("the model gave NaN for outcome 0 of scenario 5");
    }

    @Test
    void badInputIsReportedOnceAndNotRetried() {
        ATTEMPTS.set(0);
        ScenarioModel refusing = capacity -> {
            ATTEMPTS.incrementAndGet();
            throw new InvalidInputException("rate", "is wrong");
        };
        assertThatThrownBy(() -> RUNNER.withPartitions(3).run(refusing, new ScenarioRange(0, 9)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("rate is wrong");
        assertThat(ATTEMPTS).hasValue(3);
    }

    @Test
    void refusesWhatCannotRun() {
        Optional<String> unsent = Optional.of("not serializable");
        ScenarioModel holding = capacity -> block -> block.outcomes(0)[0] = unsent.hashCode();
        assertThatThrownBy(() -> RUNNER.run(holding, new ScenarioRange(0, 1)))
                .hasMessageContainingAll("must be serializable", "java.util.Optional");
        assertThatThrownBy(() -> RUNNER.withPartitions(0)).hasMessageContaining("partitions must be");
        assertThatThrownBy(() -> RUNNER.run(new Indices(), new ScenarioRange(0, 6_553_601)))
                .hasMessageContaining("at most 6553600 to fit in spark.driver.maxResultSize");
        assertThatThrownBy(() -> RUNNER.run(new Indices(), new ScenarioRange(0, 10_000_000_000L)))
                .hasMessageContaining("to fit in a heap");
    }

    @Test
    void interruptionStopsTheTasksAndLeavesTheFlagSet() throws Exception {
        assertThat(stoppedBy(Thread::interrupt)).isEqualTo("the run was interrupted; flag true");
    }

    @Test
    void cancellingInSparkCancelsTheRun() throws Exception {
        assertThat(stoppedBy(caller -> SESSION.sparkContext().cancelAllJobs()))
                .startsWith("the run was cancelled")
                .endsWith("flag false");
    }

    private static String stoppedBy(Consumer<Thread> stop) throws Exception {
        started = new CountDownLatch(1);
        stopped = new CountDownLatch(1);
        ScenarioModel endless = capacity -> block -> {
            started.countDown();
            try {
                while (true) {
                    block.reportProgress(0);
                    Uninterruptibles.sleepUninterruptibly(5, TimeUnit.MILLISECONDS);
                }
            } finally {
                stopped.countDown();
            }
        };
        CompletableFuture<String> ending = new CompletableFuture<>();
        Thread caller = new Thread(() -> {
            try {
                RUNNER.run(endless, new ScenarioRange(0, 1));
            } catch (CancellationException e) {
                ending.complete(
                        e.getMessage() + "; flag " + Thread.currentThread().isInterrupted());
            } catch (Throwable e) {
                ending.completeExceptionally(e);
            }
        });
        caller.start();
        assertThat(started.await(1, TimeUnit.MINUTES)).isTrue();
        stop.accept(caller);
        assertThat(stopped.await(1, TimeUnit.MINUTES)).isTrue();
        return ending.get(1, TimeUnit.MINUTES);
    }

    /** Holds every outcome of every pass to a local run's. */
    private record Compared(Runner spark) implements Runner {
        @Override
        public Outcomes run(ScenarioModel model, ScenarioRange range) {
            Outcomes outcomes = spark.run(model, range);
            Outcomes local = LocalRunner.of(1).run(model, range);
            for (int column = 0; column < model.columns(); column++) {
                assertThat(outcomes.column(column)).isEqualTo(local.column(column));
            }
            return outcomes;
        }

        @Override
        public List<Long> countPositive(ScenarioModel model, ScenarioRange range) {
            List<Long> counts = spark.countPositive(model, range);
            assertThat(counts).isEqualTo(LocalRunner.of(1).countPositive(model, range));
            return counts;
        }
    }
}
