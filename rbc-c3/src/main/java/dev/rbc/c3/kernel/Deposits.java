package dev.rbc.c3.kernel;

import java.util.function.IntToDoubleFunction;

/**
 * A twelfth of a yearly deposit buys the policy's funds in proportion, and adds to every base.
 *
 * @param yearly the amount for one policy, by month
 */
public record Deposits(IntToDoubleFunction yearly) implements Step {
    @Override
    public void replay(PolicyState policy, int month) {
        double deposit = yearly.applyAsDouble(month) / 12;
        policy.account += deposit;
        for (int part = 0; part < policy.bases.length; part++) {
            policy.bases[part] += deposit;
        }
    }

    @Override
    public void advance(PolicyRows rows, int month) {
        double deposit = yearly.applyAsDouble(month) / 12;
        if (deposit > 0) {
            add(rows.n, rows.account, deposit);
            Rows.divide(rows.n, rows.units, rows.account, rows.mix.growth(rows.block, month, rows.workspace.growth));
            rows.scale = 1;
            for (double[] base : rows.bases) {
                add(rows.n, base, deposit);
            }
        }
    }

    private static void add(int n, double[] row, double amount) {
        for (int i = 0; i < n; i++) {
            row[i] += amount;
        }
    }
}
