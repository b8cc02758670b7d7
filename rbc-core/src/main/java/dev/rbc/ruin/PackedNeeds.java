package dev.rbc.ruin;

import dev.rbc.checks.Memory;
import dev.rbc.simulation.Block;
import dev.rbc.simulation.BlockKernel;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.ScenarioModel;
import dev.rbc.simulation.ScenarioRange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/**
 * Least surpluses without their zeros, which are most of a profitable block's. The workers pack their own blocks, so
 * no thread clears an array for the whole run while the others wait, and later passes read only what matters.
 */
final class PackedNeeds implements Needs {
    private final int size;
    private final List<Stretch> stretches;

    private PackedNeeds(int size, List<Stretch> stretches) {
        this.size = size;
        this.stretches = stretches;
    }

    /** Runs a model with one column. */
    static PackedNeeds run(ScenarioModel model, LocalRunner runner, long scenarios) {
        Memory.require("scenarios", scenarios, Double.BYTES);
        List<Stretch> stretches = Collections.synchronizedList(new ArrayList<>());
        // This is the runner's pass that keeps nothing itself.
        runner.countPositive(
                capacity -> new Packer(model.newKernel(capacity), stretches), new ScenarioRange(0, scenarios));
        stretches.sort(Comparator.comparingInt(Stretch::first));
        return new PackedNeeds((int) scenarios, List.copyOf(stretches));
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double get(int scenario) {
        // A local runner's blocks are all of one size, but for the last.
        int blockSize = stretches.size() > 1 ? stretches.get(1).first() : size;
        Stretch stretch = stretches.get(scenario / blockSize);
        int bit = scenario - stretch.first();
        long word = stretch.kept()[bit / Long.SIZE];
        int position = stretch.from() + Long.bitCount(word & ((1L << bit) - 1));
        for (int earlier = 0; earlier < bit / Long.SIZE; earlier++) {
            position += Long.bitCount(stretch.kept()[earlier]);
        }
        return (word >>> bit & 1) == 0 ? 0 : stretch.values()[position];
    }

    @Override
    public void forEach(Consumer<Stretch> reader) {
        stretches.forEach(reader);
    }

    private static final class Packer implements BlockKernel {
        private static final int LARGEST_STORE = 1 << 22;

        private final BlockKernel kernel;
        private final List<Stretch> stretches;
        private double[] store = {};
        private int used;
        private long usedBefore;

        Packer(BlockKernel kernel, List<Stretch> stretches) {
            this.kernel = kernel;
            this.stretches = stretches;
        }

        @Override
        public void fill(Block block) {
            kernel.fill(block);
            int count = block.size();
            if (used + count > store.length) {
                // Stores soon grow too large for the collector to move, and what is left unused stays a small share.
                usedBefore += used;
                store = new double[(int) Math.max(16L * count, Math.min(LARGEST_STORE, usedBefore / 4))];
                used = 0;
            }
            int from = used;
            long[] kept = new long[(count + Long.SIZE - 1) / Long.SIZE];
            for (int word = 0; word < kept.length; word++) {
                kept[word] = pack(block.outcomes(0), word * Long.SIZE, Math.min(count, (word + 1) * Long.SIZE));
            }
            stretches.add(new Stretch((int) block.first(), kept, store, from, used));
        }

        // Without a branch, as zeros come at random.
        private long pack(double[] needs, int from, int to) {
            long kept = 0;
            int next = used;
            for (int i = from; i < to; i++) {
                long bits = Double.doubleToRawLongBits(needs[i]);
                long keep = (bits | -bits) >>> 63;
                store[next] = needs[i];
                next += (int) keep;
                kept |= keep << i;
            }
            used = next;
            return kept;
        }
    }
}
