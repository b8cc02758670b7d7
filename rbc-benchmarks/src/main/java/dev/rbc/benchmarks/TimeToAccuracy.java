package dev.rbc.benchmarks;

import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.diltc.model.DiLtcModel;
import dev.rbc.diltc.model.DiLtcResult;
import dev.rbc.ruin.Precision;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What it costs each sampling method to pin down the 2003 small block's required surplus, set-up and rounds included. */
final class TimeToAccuracy {
    private static final int SEEDS = 5;

    private record Run(double milliseconds, long scenarios) {}

    private TimeToAccuracy() {}

    static void print() {
        System.out.printf("Two threads; medians over %d seeds, after a warm-up.%n%n", SEEDS);
        System.out.println("| ruin probability | within | sampling | scenarios | ms | times plain |");
        System.out.println("| --- | --- | --- | ---: | ---: | ---: |");
        compare(Precision.within(0.001), List.of(Sampling.values()));
        List<Sampling> forTails = List.of(Sampling.PLAIN, Sampling.SOBOL, Sampling.IMPORTANCE);
        compare(Precision.within(0.01).withRuinProbability(0.001), forTails);
        compare(Precision.within(0.02).withRuinProbability(0.0001), forTails);
    }

    private static void compare(Precision precision, List<Sampling> plainFirst) {
        double plain = Double.NaN;
        for (Sampling sampling : plainFirst) {
            run(precision, sampling, 0);
            List<Run> runs = IntStream.rangeClosed(1, SEEDS)
                    .mapToObj(seed -> run(precision, sampling, seed))
                    .toList();
            double milliseconds = median(runs, Run::milliseconds);
            plain = sampling == Sampling.PLAIN ? milliseconds : plain;
            System.out.printf(
                    Locale.ROOT,
                    "| %s%% | %s point | %s | %,.0f | %,.0f | %.2f |%n",
                    100 * precision.ruinProbability(),
                    100 * precision.halfWidth(),
                    sampling.name().toLowerCase(Locale.ROOT),
                    median(runs, run -> (double) run.scenarios()),
                    milliseconds,
                    plain / milliseconds);
        }
    }

    private static Run run(Precision precision, Sampling sampling, long seed) {
        Simulation simulation =
                Simulation.of(10_000).withSeed(seed).withSampling(sampling).withThreads(2);
        long start = System.nanoTime();
        DiLtcResult result = DiLtcModel.of(DiLtcAssumptions.ltc2003()).simulate(simulation, precision);
        return new Run(
                (System.nanoTime() - start) / 1e6, result.curve().simulation().scenarios());
    }

    private static double median(List<Run> runs, ToDoubleFunction<Run> figure) {
        return runs.stream().mapToDouble(figure).sorted().toArray()[runs.size() / 2];
    }
}
