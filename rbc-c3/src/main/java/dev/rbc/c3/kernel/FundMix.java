package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.Policy;
import java.util.Arrays;
import java.util.List;

/**
 * How a policy is invested. Funds are never rebalanced, and money leaves and enters them in proportion to their values.
 * So the account is always some number of units of the starting mix, and needs no state for each fund.
 */
public final class FundMix {
    private final int[] funds;
    private final double[] weights;

    /** The mix of a policy whose funds are all in {@code names}. An empty account is split evenly. */
    public FundMix(Policy policy, List<String> names) {
        double total = policy.accountValue();
        int[] held = new int[names.size()];
        double[] shares = new double[names.size()];
        int size = 0;
        List<String> given = policy.funds();
        for (String fund : given) {
            double share = total > 0 ? policy.accountValue(fund) / total : 1.0 / given.size();
            if (share > 0) {
                held[size] = names.indexOf(fund);
                shares[size++] = share;
            }
        }
        funds = Arrays.copyOf(held, size);
        weights = Arrays.copyOf(shares, size);
    }

    /** The value of a unit at the end of a month, before charges, in a block's first scenario. */
    double unitValue(FundBlock block, int month) {
        double value = 0;
        for (int held = 0; held < funds.length; held++) {
            value += weights[held] * block.growth(funds[held])[month][0];
        }
        return value;
    }

    /** The index of the only fund held, or −1 if there are several. */
    int soleFund() {
        return funds.length == 1 ? funds[0] : -1;
    }

    /** The value of a unit at the end of a month, before charges: a shared row for one fund, or else {@code scratch}. */
    double[] growth(FundBlock block, int month, double[] scratch) {
        int n = block.count();
        double[] sum = block.growth(funds[0])[month];
        double weight = weights[0];
        for (int next = 1; next < funds.length; next += 2) {
            double[] second = block.growth(funds[next])[month];
            if (next + 1 < funds.length) {
                double[] third = block.growth(funds[next + 1])[month];
                Rows.blend(n, scratch, weight, sum, weights[next], second, weights[next + 1], third);
            } else {
                Rows.blend(n, scratch, weight, sum, weights[next], second);
            }
            sum = scratch;
            weight = 1;
        }
        return sum;
    }

    /** Fills a row with the value of {@code scale × units} at the end of a month: in one loop for up to three funds. */
    void value(FundBlock block, int month, double scale, double[] units, double[] into) {
        int n = block.count();
        if (funds.length == 2 || funds.length == 3) {
            double[] first = block.growth(funds[0])[month];
            double[] second = block.growth(funds[1])[month];
            double[] third = block.growth(funds[funds.length - 1])[month];
            double last = funds.length == 3 ? scale * weights[2] : 0;
            value(n, into, units, scale * weights[0], first, scale * weights[1], second, last, third);
        } else {
            value(n, into, units, scale, growth(block, month, into));
        }
    }

    private static void value(int n, double[] into, double[] units, double scale, double[] growth) {
        for (int i = 0; i < n; i++) {
            into[i] = scale * units[i] * growth[i];
        }
    }

    private static void value(
            int n,
            double[] into,
            double[] units,
            double a,
            double[] first,
            double b,
            double[] second,
            double c,
            double[] third) {
        for (int i = 0; i < n; i++) {
            into[i] = units[i] * (a * first[i] + b * second[i] + c * third[i]);
        }
    }
}
