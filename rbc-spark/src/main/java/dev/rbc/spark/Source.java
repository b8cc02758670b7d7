package dev.rbc.spark;

import dev.rbc.io.table.TableReading;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.api.java.JavaRDD;

/**
 * Policies that are yet to be read, their name in a message, and the notes that are known already.
 *
 * @param readings says how each table was read, once every batch has been
 */
record Source(
        String name,
        JavaRDD<Packed<Batch>> batches,
        List<String> notes,
        Function<List<Batch.Summary>, List<TableReading>> readings) {}
