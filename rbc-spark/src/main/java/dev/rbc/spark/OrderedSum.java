package dev.rbc.spark;

import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Adds up each row of a table of terms on the executors, in an order set by the terms' places. Spark's own reductions add
 * in the order that tasks finish, which would change the last bits from one run to the next.
 */
final class OrderedSum {
    private static final int TERMS_PER_TASK = 16;

    private OrderedSum() {}

    interface Addition<T> extends Serializable {
        T plus(T left, T right);
    }

    /** A sum for each row, from terms keyed by {@code row * width + column}. Terms may be missing. */
    static <T> JavaRDD<Packed<T>> ofRows(
            JavaPairRDD<Long, Packed<T>> terms, int rows, int width, Addition<T> addition) {
        if (width == 1) {
            return terms.values();
        }
        int narrower = Cluster.roundUp(width, TERMS_PER_TASK);
        JavaPairRDD<Long, Packed<T>> sums = terms.mapToPair(
                        term -> new Tuple2<>(term._1() / width * narrower + term._1() % width / TERMS_PER_TASK, term))
                .groupByKey(Math.multiplyExact(rows, narrower))
                .mapValues(group -> Packed.attempt(() -> inOrder(group, addition)));
        return ofRows(sums, rows, narrower, addition);
    }

    private static <T> T inOrder(Iterable<Tuple2<Long, Packed<T>>> terms, Addition<T> addition) {
        Map<Long, Packed<T>> byPlace = new TreeMap<>();
        terms.forEach(term -> byPlace.put(term._1(), term._2()));
        return byPlace.values().stream()
                .map(Packed::unpack)
                .reduce(addition::plus)
                .orElseThrow();
    }
}
