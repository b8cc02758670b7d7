package dev.rbc.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.runner.options.WarmupMode;

/**
 * Times a contender in several fresh processes.
 *
 * @param mixed whether to run {@link MixedWorkload} first in the same JVM, so that the JIT has seen other work
 * @param flags options for the JVM
 */
record Timer(int processes, boolean mixed, List<String> flags) {
    private static final Pattern NANOSECONDS = Pattern.compile("([0-9.]+) ns per");

    /** Nanoseconds per unit in each process, fastest first. */
    List<Double> time(Contender contender) throws IOException, InterruptedException, RunnerException {
        List<Double> times = new ArrayList<>();
        for (int process = 0; process < processes; process++) {
            times.add(contender instanceof Contender.Jmh jmh ? fork(jmh) : outside(contender));
        }
        return times.stream().sorted().toList();
    }

    private double fork(Contender.Jmh jmh) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(pattern(jmh))
                .forks(1)
                .jvmArgsAppend(flags.toArray(String[]::new))
                .warmupIterations(3)
                .warmupTime(TimeValue.milliseconds(500))
                .measurementIterations(3)
                .measurementTime(TimeValue.milliseconds(500))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        if (mixed) {
            options.warmupMode(WarmupMode.BULK_INDI).includeWarmup(MixedWorkload.class.getName());
        }
        jmh.parameters().forEach(options::param);
        return new Runner(options.build()).runSingle().getPrimaryResult().getScore();
    }

    private static String pattern(Contender.Jmh jmh) {
        return Pattern.quote(jmh.benchmarks().getName() + "." + jmh.method()) + "$";
    }

    private static double outside(Contender baseline) throws IOException, InterruptedException {
        Programs.Run run = baseline instanceof Contender.Native program
                ? Programs.run(List.of(Programs.compile(program.source())), program.threads())
                : Programs.run(List.of("python3", "baselines/" + ((Contender.NumPy) baseline).script()), 1);
        Matcher time = NANOSECONDS.matcher(run.output());
        if (!time.find()) {
            throw new IOException(baseline.label() + " gave no time; it printed:\n" + run.output());
        }
        return Double.parseDouble(time.group(1));
    }
}
