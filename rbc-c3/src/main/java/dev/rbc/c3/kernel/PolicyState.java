package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Reduction;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One policy in one scenario, as the readable form of each {@link Step} changes it. Amounts are for one policy. */
public final class PolicyState {
    final PolicySchedule schedule;
    /** Holds the scenario alone. */
    final FundBlock block;

    final FundMix mix;
    /** The amount of each of {@link PolicySchedule#bases}. */
    final double[] bases;

    double account;
    double inForce;
    /** One until the death benefit ends with the account, and then zero. */
    double deathCover = 1;

    private final double[] booked = new double[Item.ALL.size()];

    PolicyState(PolicySchedule schedule, FundBlock block) {
        this.schedule = schedule;
        this.block = block;
        mix = new FundMix(schedule.policy(), block.funds());
        bases = schedule.bases().stream().mapToDouble(BaseSchedule::start).toArray();
        account = schedule.policy().accountValue();
        inForce = schedule.policy().count();
    }

    public double account() {
        return account;
    }

    public double inForce() {
        return inForce;
    }

    /** One of {@link PolicySchedule#bases}, by its place there. */
    public double basePart(int index) {
        return bases[index];
    }

    /** The greatest base in effect, of one benefit or, for null, of any: zero if there is none. */
    public double base(@Nullable Benefit benefit, int month) {
        double greatest = 0;
        for (int part = 0; part < bases.length; part++) {
            if (schedule.bases().get(part).guarantees(benefit, month)) {
                greatest = Math.max(greatest, bases[part]);
            }
        }
        return greatest;
    }

    /** One for any real amount, and zero for none: see {@link PolicySchedule#negligible}. */
    public double phasedIn(double amount) {
        return Math.min(amount / schedule.negligible(), 1);
    }

    /** Books an amount for each policy in force. */
    public void book(Item item, double amount) {
        booked[item.slot()] += inForce * amount;
    }

    /** Books a share of the policies as leaving, and takes them out. */
    void leave(Item cause, double share) {
        book(cause, share);
        inForce -= inForce * share;
    }

    /** Reduces one base for a withdrawal of an amount, which left a share of the account. */
    void reduce(int part, double amount, double shareLeft) {
        bases[part] = schedule.bases().get(part).reduction() == Reduction.PRO_RATA
                ? bases[part] * shareLeft
                : Math.max(bases[part] - amount, 0);
    }

    /** What the month booked, by the slot of each item; the next month starts from nothing. */
    double[] closeMonth() {
        double[] month = booked.clone();
        Arrays.fill(booked, 0);
        return month;
    }
}
