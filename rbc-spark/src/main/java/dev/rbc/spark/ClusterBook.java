package dev.rbc.spark;

import dev.rbc.c3.capital.BookRunner;
import dev.rbc.c3.projection.Book;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.ScenarioRange;
import java.util.List;
import java.util.OptionalInt;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.broadcast.Broadcast;
import scala.Tuple2;

/** Runs a task for each part of a book and each block of scenarios, and adds up the parts on the executors. */
record ClusterBook(SparkBook book, OptionalInt scenarioBlocks) implements BookRunner {
    // A shorter block spends too much of its time on unpacking policies; a longer one makes large sums and slow
    // retries.
    private static final int SHORTEST_BLOCK = 256;
    private static final int LONGEST_BLOCK = 2048;

    @Override
    public <T> List<T> run(ScenarioRange range, long bytesPerScenario, Task<T> task, Addition<T> addition) {
        Cluster cluster = book.cluster();
        cluster.requireRoom(range.count(), bytesPerScenario);
        List<ScenarioRange> blocks = range.split(scenarioBlocks.orElseGet(() -> usualBlocks(range.count())));
        return cluster.sharing(
                task,
                shared -> cluster.collect(
                        OrderedSum.ofRows(terms(shared, blocks), blocks.size(), book.partCount(), addition::plus)));
    }

    @Override
    public void announce(String sentence) {
        System.getLogger("dev.rbc.spark").log(System.Logger.Level.INFO, sentence);
    }

    private int usualBlocks(long scenarios) {
        int toKeepBusy = Cluster.roundUp(book.cluster().usualTasks(), book.partCount());
        return Math.max(
                Cluster.roundUp(scenarios, LONGEST_BLOCK),
                Math.min(toKeepBusy, Cluster.roundUp(scenarios, SHORTEST_BLOCK)));
    }

    private <T> JavaPairRDD<Long, Packed<T>> terms(Broadcast<Packed<Task<T>>> task, List<ScenarioRange> blocks) {
        int width = book.partCount();
        return book.parts().cartesian(book.cluster().tasks(blocks.size())).mapToPair(pair -> {
            Tuple2<Long, Packed<Book>> part = pair._1();
            int block = pair._2();
            return new Tuple2<>(
                    (long) block * width + part._1(),
                    Packed.attempt(
                            () -> task.value().shared().run(part._2().unpack(), blocks.get(block), LocalRunner.of(1))));
        });
    }
}
