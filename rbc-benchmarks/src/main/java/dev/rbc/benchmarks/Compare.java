package dev.rbc.benchmarks;

import dev.rbc.benchmarks.annuity.FundSampling;
import dev.rbc.benchmarks.annuity.PrescribedCost;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The {@code compare} command: a Markdown table of times and ratios for each comparison. */
public final class Compare {
    private static final String USAGE = """
            Usage: compare [--quick] [--mixed] [--engines] [--scalar] [--avx2] [NAME...]
                   compare accuracy | sizes | commands | prescribed
                   compare answer [--quick] [--avx2] [million]
                   compare jmh JMH-ARGUMENTS
              --quick    one process for each row, not three
              --mixed    run every engine in the same JVM before the one that is timed
              --engines  leave out the baselines
              --scalar   turn off the JIT's vectoriser, to see what it gives
              --avx2     keep the JIT to AVX2, on a processor that has AVX-512
            Names:""";

    private Compare() {}

    /** Runs the comparisons named, or all. */
    public static void main(String[] arguments)
            throws IOException, InterruptedException, RunnerException, ReflectiveOperationException {
        List<String> words = new ArrayList<>(List.of(arguments));
        if (!words.isEmpty() && words.get(0).equals("jmh")) {
            org.openjdk.jmh.Main.main(words.subList(1, words.size()).toArray(String[]::new));
            return;
        }
        System.out.printf(
                "%s; %d processors; Java %s.%n",
                Programs.processor(), Runtime.getRuntime().availableProcessors(), Runtime.version());
        if (words.equals(List.of("commands"))) {
            WholeCommands.print();
            return;
        }
        if (words.equals(List.of("accuracy"))) {
            TimeToAccuracy.print();
            FundSampling.print();
            return;
        }
        if (words.equals(List.of("prescribed"))) {
            PrescribedCost.print();
            return;
        }
        if (words.equals(List.of("sizes"))) {
            Sizes.print();
            return;
        }
        List<Comparison> all = discover();
        List<String> flags = new ArrayList<>();
        if (words.remove("--scalar")) {
            flags.add("-XX:-UseSuperWord");
        }
        if (words.remove("--avx2")) {
            flags.add("-XX:UseAVX=2");
        }
        if (words.contains("answer")) {
            TimeToAnswer.print(words, flags);
            return;
        }
        List<String> names = all.stream().map(Comparison::name).toList();
        int processes = words.remove("--quick") ? 1 : 3;
        boolean mixed = words.remove("--mixed");
        boolean enginesOnly = words.remove("--engines");
        if (!names.containsAll(words)) {
            System.err.println(USAGE + " " + String.join(", ", names));
            System.exit(words.contains("--help") ? 0 : 2);
        }
        System.out.printf("Times are medians over %d processes, with the slowest beside them.%n", processes);
        boolean gcc = Programs.hasGcc();
        for (Comparison comparison : all) {
            if (words.isEmpty() || words.contains(comparison.name())) {
                List<Contender> baselines = comparison.baselines().stream()
                        .filter(baseline -> !enginesOnly && (gcc || !(baseline instanceof Contender.Native)))
                        .toList();
                print(comparison, baselines, new Timer(processes, mixed, flags));
            }
        }
    }

    private static List<Comparison> discover() throws ReflectiveOperationException {
        List<String> classNames = BenchmarkList.defaultList()
                .getAll(OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT), List.of())
                .stream()
                .map(BenchmarkListEntry::getUserClassQName)
                .distinct()
                .sorted()
                .toList();
        List<Comparison> comparisons = new ArrayList<>();
        for (String className : classNames) {
            Class<?> type = Class.forName(className);
            if (ComparisonSource.class.isAssignableFrom(type)) {
                comparisons.addAll(type.asSubclass(ComparisonSource.class)
                        .getConstructor()
                        .newInstance()
                        .comparisons());
            }
        }
        return comparisons;
    }

    private static void print(Comparison comparison, List<Contender> baselines, Timer timer)
            throws IOException, InterruptedException, RunnerException {
        StringBuilder header =
                new StringBuilder("| " + comparison.name() + " | ns per " + comparison.unit() + " | slowest |");
        baselines.forEach(
                baseline -> header.append(" times ").append(baseline.label()).append(" |"));
        System.out.printf("%n%s%n| --- |%s%n", header, " ---: |".repeat(2 + baselines.size()));
        List<Double> baselineTimes = new ArrayList<>();
        for (Contender baseline : baselines) {
            List<Double> times = new Timer(timer.processes(), false, List.of()).time(baseline);
            baselineTimes.add(median(times));
            System.out.println(row(baseline, times) + " |".repeat(baselines.size()));
        }
        for (Contender engine : comparison.engines()) {
            List<Double> times = timer.time(engine);
            StringBuilder row = new StringBuilder(row(engine, times));
            baselineTimes.forEach(time -> row.append(String.format(Locale.ROOT, " %.2f |", time / median(times))));
            System.out.println(row);
        }
    }

    private static String row(Contender contender, List<Double> times) {
        return "| " + contender.label() + " | " + show(median(times)) + " | " + show(times.get(times.size() - 1))
                + " |";
    }

    private static double median(List<Double> ascending) {
        return ascending.get(ascending.size() / 2);
    }

    private static String show(double nanoseconds) {
        return String.format(Locale.ROOT, nanoseconds < 100 ? "%.3g" : "%,.0f", nanoseconds);
    }
}
