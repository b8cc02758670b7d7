package dev.rbc.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The baselines that run outside the JVM, from the benchmarks' folder. */
final class Programs {
    private Programs() {}

    /** What a command printed, and how long it took from its start to its exit. */
    record Run(String output, double seconds) {}

    static Run run(List<String> command, int threads) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // These pin OpenBLAS to older kernels, which would flatter the ratios.
        builder.environment().keySet().removeAll(List.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
        builder.environment().put("OMP_NUM_THREADS", Integer.toString(threads));
        long start = System.nanoTime();
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed; it printed:\n" + output);
        }
        return new Run(output, (System.nanoTime() - start) / 1e9);
    }

    static boolean hasGcc() throws InterruptedException {
        try {
            return !run(List.of("gcc", "--version"), 1).output().isBlank();
        } catch (IOException absent) {
            return false;
        }
    }

    /** Compiles a C baseline for this processor, and gives the program's path. */
    static String compile(String source) throws IOException, InterruptedException {
        String program = "target/" + source.replace(".c", "");
        run(
                List.of(
                        "gcc",
                        "-O3",
                        "-march=native",
                        "-ffast-math",
                        "-fopenmp",
                        "baselines/" + source,
                        "-lm",
                        "-o",
                        program),
                1);
        return program;
    }

    /** The processor as Linux names it, with its widest vectors; elsewhere, its architecture. */
    static String processor() throws IOException {
        String name = cpuInfo("model name").orElse(System.getProperty("os.arch"));
        String flags = cpuInfo("flags").orElse("");
        return name
                + cpuInfo("cpu family").map(family -> ", family " + family).orElse("")
                + (flags.contains("avx512f") ? ", AVX-512" : flags.contains("avx2") ? ", AVX2" : "");
    }

    private static Optional<String> cpuInfo(String key) throws IOException {
        Path file = Path.of("/proc/cpuinfo");
        try (Stream<String> lines = Files.isReadable(file) ? Files.lines(file) : Stream.empty()) {
            return lines.filter(line -> line.startsWith(key))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst();
        }
    }
}
