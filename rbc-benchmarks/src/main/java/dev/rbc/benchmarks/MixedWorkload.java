package dev.rbc.benchmarks;

import dev.rbc.benchmarks.annuity.Books;
import dev.rbc.benchmarks.horbc.CellBenchmark;
import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.diltc.model.DiLtcModel;
import dev.rbc.horbc.cell.CellModel;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;

/** A little of every engine, in small and odd sizes, to shape the JIT's profile as a real program would. */
public class MixedWorkload {
    @Benchmark
    public double everyEngine() {
        double total = 0;
        for (long scenarios : new long[] {333, 50_001}) {
            Simulation simulation = Simulation.of(scenarios);
            for (Sampling sampling : List.of(Sampling.PLAIN, Sampling.SOBOL, Sampling.IMPORTANCE)) {
                total += DiLtcModel.of(DiLtcAssumptions.ltc2003())
                        .simulate(simulation.withSampling(sampling))
                        .ruinProbability(0.2)
                        .value();
            }
            total += CellModel.of(CellBenchmark.medical())
                    .simulate(simulation)
                    .requiredSurplus(0.05)
                    .value();
        }
        for (String book : List.of("rollup", "ratchet", "living", "funds")) {
            total += Books.capital(book, 9, 2);
        }
        return total;
    }
}
