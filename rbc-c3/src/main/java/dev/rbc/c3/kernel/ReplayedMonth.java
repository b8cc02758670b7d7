package dev.rbc.c3.kernel;

import static dev.rbc.c3.kernel.PolicySchedule.TINY;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.projection.PolicyMonth;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A month that {@link PolicyReplay} has finished. */
final class ReplayedMonth implements PolicyMonth {
    private final int month;
    private final int age;
    private final double cededShare;
    private final double[] booked;
    private final Map<Benefit, Double> bases = new EnumMap<>(Benefit.class);
    private double opening;
    private double inForce;
    private double accountValue;
    private double surrenderAllowance;

    ReplayedMonth(PolicyState policy, int month, double opening) {
        this.month = month;
        this.opening = opening;
        age = policy.schedule.age(month);
        cededShare = policy.schedule.terms().cededShare();
        booked = policy.closeMonth();
        for (Benefit benefit : Benefit.values()) {
            bases.put(benefit, policy.base(benefit, month));
        }
        inForce = policy.inForce;
        accountValue = policy.account;
        surrenderAllowance = inForce * accountValue * policy.schedule.surrenderCharge(month);
    }

    /** The first of some cohorts' months, with the others added to it. */
    static ReplayedMonth together(List<ReplayedMonth> cohorts) {
        ReplayedMonth sum = cohorts.get(0);
        cohorts.stream().skip(1).forEach(sum::add);
        return sum;
    }

    private void add(ReplayedMonth other) {
        // Balances are averaged over those left or, when all have gone, over those who began the month.
        double weight = inForce + other.inForce > 0
                ? other.inForce / (inForce + other.inForce)
                : other.opening / (opening + other.opening + TINY);
        accountValue = (1 - weight) * accountValue + weight * other.accountValue;
        bases.replaceAll((benefit, base) -> (1 - weight) * base + weight * other.base(benefit));
        Arrays.setAll(booked, item -> booked[item] + other.booked[item]);
        opening += other.opening;
        inForce += other.inForce;
        surrenderAllowance += other.surrenderAllowance;
    }

    double item(Item item) {
        return booked[item.slot()];
    }

    @Override
    public int month() {
        return month;
    }

    @Override
    public int age() {
        return age;
    }

    @Override
    public double base(Benefit benefit) {
        return bases.getOrDefault(benefit, 0.0);
    }

    @Override
    public double claims(Benefit benefit) {
        return item(Item.claims(benefit));
    }

    @Override
    public double accountValue() {
        return accountValue;
    }

    @Override
    public double deaths() {
        return item(Item.DEATHS);
    }

    @Override
    public double lapses() {
        return item(Item.LAPSES);
    }

    @Override
    public double elections() {
        return item(Item.ELECTIONS);
    }

    @Override
    public double inForce() {
        return inForce;
    }

    @Override
    public double withdrawals() {
        return item(Item.WITHDRAWALS);
    }

    @Override
    public double revenue() {
        return item(Item.REVENUE) + benefitFees();
    }

    @Override
    public double benefitFees() {
        return item(Item.BENEFIT_FEES);
    }

    @Override
    public double surrenderCharges() {
        return item(Item.SURRENDER_CHARGES);
    }

    @Override
    public double expenses() {
        return item(Item.EXPENSES);
    }

    @Override
    public double reinsurance() {
        double claims = 0;
        for (Benefit benefit : Benefit.values()) {
            claims += claims(benefit);
        }
        return cededShare == 0 ? 0 : cededShare * (claims - benefitFees());
    }

    @Override
    public double surrenderAllowance() {
        return surrenderAllowance;
    }

    @Override
    public String toString() {
        return "PolicyMonth[month=" + month + ", inForce=" + inForce + ", accountValue=" + accountValue + ", cashFlow="
                + cashFlow() + "]";
    }
}
