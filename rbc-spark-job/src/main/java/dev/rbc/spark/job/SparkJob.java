package dev.rbc.spark.job;

import dev.rbc.cli.Main;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.simulation.Runner;
import dev.rbc.spark.SparkRunner;
import dev.rbc.study.kinds.Kinds;
import dev.rbc.study.kinds.annuity.AnnuityKinds;
import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;

/** The {@code rbc} command, with the scenarios of {@code run} on Spark. */
public final class SparkJob {
    private static final String PARTITIONS = "spark.rbc.partitions";

    private SparkJob() {}

    /** Runs the command. Spark is started only if the command needs it. */
    public static void main(String[] arguments) {
        int status;
        try {
            status = run(
                    () -> SparkSession.builder().getOrCreate(),
                    Main.writer(FileDescriptor.out),
                    Main.writer(FileDescriptor.err),
                    arguments);
        } finally {
            SparkSession.getDefaultSession().foreach(session -> {
                session.stop();
                return session;
            });
        }
        // YARN takes any exit from a driver for a failure, even one with status 0.
        if (status != 0) {
            System.exit(status);
        }
    }

    static int run(Supplier<SparkSession> spark, PrintWriter out, PrintWriter err, String... arguments) {
        AnnuityKinds annuities = new AnnuityKinds(policies -> ClusterInForce.read(policies, spark));
        Kinds kinds = new Kinds(Kinds.standard().registries().stream()
                .map(registry -> registry instanceof AnnuityKinds ? annuities : registry)
                .toList());
        return Main.run(kinds, local -> runner(spark.get()), out, err, arguments);
    }

    private static Runner runner(SparkSession spark) {
        SparkRunner runner = SparkRunner.of(spark);
        if (!spark.conf().contains(PARTITIONS)) {
            return runner;
        }
        String partitions = spark.conf().get(PARTITIONS);
        if (!partitions.matches("[1-9][0-9]{0,5}")) {
            throw new InvalidInputException(
                    PARTITIONS, "must be a whole number from 1 to 999999, but was '" + partitions + "'");
        }
        return runner.withPartitions(Integer.parseInt(partitions));
    }
}
