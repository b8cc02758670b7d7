package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Policy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;

/**
 * Sums each {@link Item} of some policies by year, in each scenario of a block. Years count from 1. It takes no
 * shortcut and fuses no loops, so it is slower than a {@link BlockProjection}. Not thread-safe.
 */
public final class ItemisedProjection {
    private final FundBlock block;
    private final Batches batches;
    private final double[][][] items;
    private final double[][] cededClaims;
    private final double[][] cededFees;
    private final double[][] inForce;
    private final double[][] accounts;

    /** Sums over whatever scenarios {@code block} holds at the time. */
    public ItemisedProjection(FundBlock block, Behaviour behaviour) {
        this.block = block;
        batches = new Batches(block, behaviour);
        int rows = block.months() / 12 + 1;
        items = new double[Item.ALL.size()][][];
        Arrays.setAll(items, item -> Rows.create(rows, block.width()));
        cededClaims = Rows.create(rows, block.width());
        cededFees = Rows.create(rows, block.width());
        inForce = Rows.create(rows, block.width());
        accounts = Rows.create(rows, block.width());
    }

    /**
     * Replaces the sums with those of some policies.
     *
     * @param done told the size of each batch as it ends; it may throw to stop the work
     */
    public void project(List<Policy> policies, IntConsumer done) {
        Arrays.stream(items).forEach(Rows::clear);
        List.of(cededClaims, cededFees, inForce, accounts).forEach(Rows::clear);
        Ledger ledger = new Ledger() {
            @Override
            public double[] row(Item item, int month) {
                return item(item, (month + 11) / 12);
            }

            @Override
            public void closeYear(PolicyRun policy, int year) {
                policy.addInForce(inForce[year]);
                policy.addAccounts(accounts[year]);
            }
        };
        Map<Double, List<Policy>> byShare = policies.stream()
                .collect(Collectors.groupingBy(
                        policy -> policy.product().cededShare(), TreeMap::new, Collectors.toList()));
        // The reinsurer has its share of whatever each group adds to the sums.
        byShare.forEach((share, group) -> {
            cede(-share);
            batches.run(group, Flows.ITEMS, ledger, done);
            cede(share);
        });
    }

    private void cede(double share) {
        for (int year = 1; year < cededFees.length && share != 0; year++) {
            Rows.add(block.count(), cededFees[year], share, item(Item.BENEFIT_FEES, year));
            for (Benefit benefit : Benefit.values()) {
                Rows.add(block.count(), cededClaims[year], share, item(Item.claims(benefit), year));
            }
        }
    }

    /** An item's total over a year, before reinsurance. Outgo is positive, as income is. */
    public double[] item(Item item, int year) {
        return items[item.slot()][year];
    }

    /** The claims that reinsurers pay in a year. */
    public double[] cededClaims(int year) {
        return cededClaims[year];
    }

    /** The benefit fees that go to reinsurers in a year. */
    public double[] cededFees(int year) {
        return cededFees[year];
    }

    /** The policies left at the end of a year. */
    public double[] inForce(int year) {
        return inForce[year];
    }

    /** Their accounts. */
    public double[] accounts(int year) {
        return accounts[year];
    }
}
