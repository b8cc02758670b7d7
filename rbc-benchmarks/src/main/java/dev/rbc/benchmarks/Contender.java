package dev.rbc.benchmarks;

import java.util.Map;

/** One way of doing a {@link Comparison}'s job. */
public sealed interface Contender {
    /** Its name in the table. */
    String label();

    /** A JMH benchmark method, with a value for each of its parameters. */
    record Jmh(String label, Class<?> benchmarks, String method, Map<String, String> parameters) implements Contender {
        /** A method without parameters. */
        public Jmh(String label, Class<?> benchmarks, String method) {
            this(label, benchmarks, method, Map.of());
        }
    }

    /** A script in {@code baselines/} that prints "... N ns per ...". */
    record NumPy(String script) implements Contender {
        @Override
        public String label() {
            return "NumPy";
        }
    }

    /** A C program in {@code baselines/} that prints "... N ns per ...". It is left out where there is no gcc. */
    record Native(String source, int threads) implements Contender {
        @Override
        public String label() {
            return "C, " + threads + (threads == 1 ? " thread" : " threads");
        }
    }
}
