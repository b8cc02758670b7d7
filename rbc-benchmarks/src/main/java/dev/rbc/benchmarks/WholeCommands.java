package dev.rbc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The 2003 small block from the start of a process to its exit: the launcher, the NumPy script and the C program. */
final class WholeCommands {
    private static final int THREADS = 2;
    private static final String STUDY = """
            kind: di-ltc
            scenarios: %d
            assumptions:
              target_loss_ratio: 75%%
              standard_deviation: 11.8%%
              high_reprice_ratio: 86.25%%
              low_reprice_ratio: 60%%
              high_phase_in: 40%%
              low_phase_in: 20%%
              phase_in_delay: 2
              pre_tax_profit: 11%%
              tax_rate: 35%%
            """;

    private WholeCommands() {}

    static void print() throws IOException, InterruptedException {
        // The launcher builds on first use, which is not what is timed.
        Programs.run(List.of("../rbc", "--version"), THREADS);
        System.out.println(
                "| DI/LTC, whole command | scenarios | seconds | rbc is quicker by |\n| --- | ---: | ---: | ---: |");
        print(1_000_000, 9);
        print(100_000_000, 3);
    }

    private static void print(int scenarios, int rounds) throws IOException, InterruptedException {
        Path study = Files.writeString(Path.of("target", "di-ltc.yaml"), STUDY.formatted(scenarios));
        String size = Integer.toString(scenarios);
        List<String> labels = List.of("rbc", "NumPy", "C");
        List<List<String>> commands = new ArrayList<>(List.of(
                List.of("../rbc", "run", study.toString(), "--threads", Integer.toString(THREADS)),
                List.of("python3", "baselines/di_ltc.py", size)));
        if (Programs.hasGcc()) {
            commands.add(List.of(Programs.compile("di_ltc.c"), size));
        }
        // They take turns, so that a slow spell of the machine falls on all alike.
        double[][] seconds = new double[commands.size()][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int at = 0; at < commands.size(); at++) {
                seconds[at][round] = Programs.run(commands.get(at), THREADS).seconds();
            }
        }
        for (int at = 0; at < commands.size(); at++) {
            Arrays.sort(seconds[at]);
            double median = seconds[at][rounds / 2];
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %,d | %.3f | %.2f |%n",
                    labels.get(at),
                    scenarios,
                    median,
                    median / seconds[0][rounds / 2]);
        }
    }
}
