package dev.rbc.spark;

import java.util.List;
import org.apache.spark.api.java.JavaRDD;

/** Policies that are yet to be read, their name in a message, and the notes that are known already. */
record Source(String name, JavaRDD<Packed<Batch>> batches, List<String> notes) {}
