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

    /** The starting share of one fund, by its index. */
    public double weight(int fund) {
        for (int held = 0; held < funds.length; held++) {
            if (funds[held] == fund) {
                return weights[held];
            }
        }
        return 0;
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
}
