package dev.rbc.spark;

import com.google.common.hash.Hashing;
import dev.rbc.c3.projection.Book;
import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Deals policies into parts by their ids, and sorts each part by id. A repeated id then meets its twin, and a part is the
 * same whatever the order and partitions of the input, even when Spark has to make it again.
 */
final class Parts {
    private Parts() {}

    static JavaPairRDD<Long, Packed<Book>> of(JavaRDD<Packed<Batch>> batches, int count) {
        return batches.flatMapToPair(batch -> deal(batch.unpack(), count))
                .groupByKey(count)
                .mapValues(hands -> Packed.attempt(() -> gather(hands)));
    }

    private static Iterator<Tuple2<Long, Packed<List<Located>>>> deal(Batch batch, int count) {
        Map<Long, List<Located>> hands =
                batch.policies().unpack().stream().collect(Collectors.groupingBy(located -> partOf(located, count)));
        return hands.entrySet().stream()
                .map(hand -> new Tuple2<>(hand.getKey(), Packed.of(hand.getValue())))
                .iterator();
    }

    /** {@link String#hashCode} would deal numbered ids unevenly. */
    private static long partOf(Located located, int count) {
        int hash = Hashing.murmur3_32_fixed()
                .hashUnencodedChars(located.policy().id())
                .asInt();
        return Math.floorMod(hash, count);
    }

    private static Book gather(Iterable<Packed<List<Located>>> hands) {
        List<Located> all = new ArrayList<>();
        hands.forEach(hand -> all.addAll(hand.unpack()));
        all.sort(Comparator.comparing((Located located) -> located.policy().id())
                .thenComparing(Located::table)
                .thenComparingLong(Located::row));
        List<Fault> faults = IntStream.range(1, all.size())
                .filter(i ->
                        all.get(i).policy().id().equals(all.get(i - 1).policy().id()))
                .limit(Cluster.MOST_FAULTS)
                .mapToObj(i -> repeated(all.get(i - 1), all.get(i)))
                .toList();
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
        return Book.of(all.stream().map(Located::policy).toList());
    }

    private static Fault repeated(Located first, Located again) {
        return new Fault(
                again.place() + ", column 'id'",
                "must be different from the id in " + first.place() + ", but was '"
                        + again.policy().id() + "'");
    }
}
