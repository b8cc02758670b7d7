package dev.rbc.ruin;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.function.Consumer;

/** The least surplus of each scenario of a run. Immutable and thread-safe. */
interface Needs {
    /**
     * Consecutive scenarios from {@code first}. Bit {@code i} of {@code kept} is set if scenario {@code first + i} has a
     * value, and the values are in order from {@code values[from]} to before {@code values[to]}. The rest need zero.
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the tightest loops.
    record Stretch(int first, long[] kept, double[] values, int from, int to) {}

    int size();

    double get(int scenario);

    /** Shows every stretch in order. Its arrays are valid only during the call. */
    void forEach(Consumer<Stretch> reader);

    /** A view of a value for every scenario. */
    record Column(DoubleBuffer column) implements Needs {
        private static final int STRETCH = 1024;

        @Override
        public int size() {
            return column.limit();
        }

        @Override
        public double get(int scenario) {
            return column.get(scenario);
        }

        @Override
        public void forEach(Consumer<Stretch> reader) {
            double[] values = new double[STRETCH];
            long[] all = new long[STRETCH / Long.SIZE];
            Arrays.fill(all, -1);
            for (long first = 0; first < size(); first += STRETCH) {
                int count = (int) Math.min(STRETCH, size() - first);
                column.get((int) first, values, 0, count);
                reader.accept(new Stretch((int) first, all, values, 0, count));
            }
        }
    }
}
