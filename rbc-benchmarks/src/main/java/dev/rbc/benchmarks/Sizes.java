package dev.rbc.benchmarks;

import dev.rbc.benchmarks.annuity.Books;
import dev.rbc.benchmarks.horbc.CellBenchmark;
import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.diltc.model.DiLtcModel;
import dev.rbc.horbc.cell.CellModel;
import dev.rbc.simulation.Simulation;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;

/** Time and memory of each engine at a usual size and at larger ones, each in a cold JVM of its own. */
public final class Sizes {
    private record Job(String name, int usualSize, int largestSize, IntToDoubleFunction answer) {}

    private static final List<Job> JOBS = List.of(
            new Job(
                    "DI/LTC surplus, scenarios",
                    1_000_000,
                    100_000_000,
                    size -> DiLtcModel.of(DiLtcAssumptions.ltc2003())
                            .simulate(Simulation.of(size).withThreads(2))
                            .requiredSurplus(0.05)
                            .value()),
            new Job(
                    "HORBC cell surplus, scenarios",
                    1_000_000,
                    10_000_000,
                    size -> CellModel.of(CellBenchmark.medical())
                            .simulate(Simulation.of(size).withThreads(2))
                            .requiredSurplus(0.05)
                            .value()),
            new Job(
                    "C-3 capital over 1,000 scenarios, policies",
                    10_000,
                    100_000,
                    size -> Books.capital("rollup", size, 2)));

    private Sizes() {}

    static void print() throws IOException, InterruptedException {
        System.out.println("| job | size | seconds | peak heap, MB | answer |\n| --- | ---: | ---: | ---: | ---: |");
        for (int job = 0; job < JOBS.size(); job++) {
            for (int size = JOBS.get(job).usualSize(); size <= JOBS.get(job).largestSize(); size *= 10) {
                List<String> command = ColdJvm.command(List.of(), 16, Sizes.class, "" + job, "" + size);
                Process process = new ProcessBuilder(command).inheritIO().start();
                if (process.waitFor() != 0) {
                    throw new IOException(JOBS.get(job).name() + " failed at " + size);
                }
            }
        }
    }

    /** Runs one job, given its index and size, and prints its row. */
    public static void main(String[] arguments) {
        Job job = JOBS.get(Integer.parseInt(arguments[0]));
        int size = Integer.parseInt(arguments[1]);
        long start = System.nanoTime();
        double answer = job.answer().applyAsDouble(size);
        double seconds = (System.nanoTime() - start) / 1e9;
        long peak = ColdJvm.peakHeapMegabytes();
        System.out.printf(Locale.ROOT, "| %s | %,d | %.2f | %,d | %.5g |%n", job.name(), size, seconds, peak, answer);
    }
}
