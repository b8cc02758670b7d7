package dev.rbc.c3.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The rows that policies work in, reused from one batch of policies to the next. Not thread-safe. */
final class Workspace {
    // Scratch rows, which hold nothing from one policy's month to another's.
    final double[] growth;
    final double[] account;
    final double[] guarantee;
    final double[] share;
    final double[] amount;
    final double[] zeros;

    private final int width;
    private final List<double[]> state = new ArrayList<>();
    private final List<double[]> scratch = new ArrayList<>();
    private int taken;

    Workspace(int width) {
        this.width = width;
        growth = Rows.create(width);
        account = Rows.create(width);
        guarantee = Rows.create(width);
        share = Rows.create(width);
        amount = Rows.create(width);
        zeros = Rows.create(width);
    }

    /** A row for one policy to keep until {@link #release}. */
    double[] take(double value) {
        if (taken == state.size()) {
            state.add(Rows.create(width));
        }
        double[] row = state.get(taken++);
        Arrays.fill(row, value);
        return row;
    }

    /** A scratch row that the kernel's own steps never use. */
    double[] scratch(int index) {
        while (scratch.size() <= index) {
            scratch.add(Rows.create(width));
        }
        return scratch.get(index);
    }

    int taken() {
        return taken;
    }

    void release() {
        taken = 0;
    }
}
