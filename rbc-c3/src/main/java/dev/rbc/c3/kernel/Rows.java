package dev.rbc.c3.kernel;

import java.util.Arrays;

/**
 * Arithmetic on the first {@code n} cells of rows that have a cell for each scenario. Each loop is small, has no branch
 * and stands in a method of its own, so that C2 vectorises it. {@code x + |x|} is twice {@code max(x, 0)}, exactly.
 */
public final class Rows {
    private Rows() {}

    /**
     * A row of at least {@code width} cells that fills whole cache lines with its 16-byte header. Rows made one after
     * another then share their alignment, and a loop that aligns one of them aligns them all.
     */
    static double[] create(int width) {
        return new double[(width + 9) / 8 * 8 - 2];
    }

    static double[][] create(int rows, int width) {
        double[][] table = new double[rows][];
        for (int row = 0; row < rows; row++) {
            table[row] = create(width);
        }
        return table;
    }

    static void clear(double[][] table) {
        for (double[] row : table) {
            Arrays.fill(row, 0);
        }
    }

    /** Adds {@code factor × row} to a total. */
    static void add(int n, double[] total, double factor, double[] row) {
        for (int i = 0; i < n; i++) {
            total[i] += factor * row[i];
        }
    }

    static void product(int n, double[] into, double[] first, double[] second) {
        for (int i = 0; i < n; i++) {
            into[i] = first[i] * second[i];
        }
    }

    /** Takes a share out of each cell. */
    static void keepRest(int n, double[] row, double[] shares) {
        for (int i = 0; i < n; i++) {
            row[i] *= 1 - shares[i];
        }
    }

    /** Reduces a row by {@code rate × source}, but not below zero. */
    static void deduct(int n, double[] row, double[] source, double rate) {
        for (int i = 0; i < n; i++) {
            double balance = row[i] - rate * source[i];
            row[i] = 0.5 * (balance + Math.abs(balance));
        }
    }

    /** {@code min(amount / negligible, 1)}. */
    static void phaseIn(int n, double[] into, double[] amount, double negligible) {
        double fade = 0.5 / negligible;
        for (int i = 0; i < n; i++) {
            double empty = 0.5 - fade * amount[i];
            into[i] = 1 - (empty + Math.abs(empty));
        }
    }

    public static void scale(int n, double[] row, double factor) {
        for (int i = 0; i < n; i++) {
            row[i] *= factor;
        }
    }

    static void multiply(int n, double[] row, double[] factors) {
        for (int i = 0; i < n; i++) {
            row[i] *= factors[i];
        }
    }

    static void divide(int n, double[] into, double[] numerators, double[] denominators) {
        for (int i = 0; i < n; i++) {
            into[i] = numerators[i] / denominators[i];
        }
    }

    static void invert(int n, double[] into, double[] row) {
        for (int i = 0; i < n; i++) {
            into[i] = 1 / row[i];
        }
    }

    /** The greater of two amounts that are not negative, to within a rounding. */
    static void greater(int n, double[] into, double[] first, double[] second) {
        for (int i = 0; i < n; i++) {
            into[i] = 0.5 * (first[i] + second[i] + Math.abs(first[i] - second[i]));
        }
    }

    /** Adds {@code inForce × (perUnit × amount + perPolicy)} to a total. */
    static void accrue(int n, double[] total, double[] inForce, double[] amount, double perUnit, double perPolicy) {
        if (perUnit == 0 && perPolicy == 0) {
            return;
        }
        if (perUnit == 0) {
            add(n, total, perPolicy, inForce);
            return;
        }
        for (int i = 0; i < n; i++) {
            total[i] += inForce[i] * (perUnit * amount[i] + perPolicy);
        }
    }

    /** Adds {@code weight × inForce × max(rate × base − account, 0)} to a total. */
    static void accrueExcess(
            int n, double[] total, double[] inForce, double weight, double rate, double[] base, double[] account) {
        double half = 0.5 * weight;
        for (int i = 0; i < n; i++) {
            double excess = rate * base[i] - account[i];
            total[i] += inForce[i] * half * (excess + Math.abs(excess));
        }
    }

    static void blend(int n, double[] into, double a, double[] first, double b, double[] second) {
        for (int i = 0; i < n; i++) {
            into[i] = a * first[i] + b * second[i];
        }
    }

    static void blend(
            int n, double[] into, double a, double[] first, double b, double[] second, double c, double[] third) {
        for (int i = 0; i < n; i++) {
            into[i] = a * first[i] + b * second[i] + c * third[i];
        }
    }
}
