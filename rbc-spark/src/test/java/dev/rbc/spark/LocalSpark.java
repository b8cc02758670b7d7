package dev.rbc.spark;

import org.apache.spark.sql.SparkSession;

/** The one session of all the tests. Spark stops it as the JVM ends. */
final class LocalSpark {
    // Two threads, and two attempts at a task. Kryo is the harder case, as it cannot copy a record.
    static final SparkSession SESSION = SparkSession.builder()
            .master("local[2,2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.maxResultSize", "100m")
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .config("spark.sql.warehouse.dir", "target/warehouse")
            .getOrCreate();

    private LocalSpark() {}
}
