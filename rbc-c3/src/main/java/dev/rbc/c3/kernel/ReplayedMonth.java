package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.projection.PolicyMonth;
import java.util.EnumMap;
import java.util.Map;

/** A month that {@link PolicyReplay} fills in step by step, and then hands out for reading only. */
final class ReplayedMonth implements PolicyMonth {
    final int month;
    final int age;
    final Map<Benefit, Double> bases = new EnumMap<>(Benefit.class);
    final Map<Benefit, Double> claims = new EnumMap<>(Benefit.class);
    double accountValue;
    double deaths;
    double lapses;
    double elections;
    double inForce;
    double withdrawals;
    double revenue;
    double surrenderCharges;
    double expenses;
    double surrenderAllowance;

    ReplayedMonth(int month, int age) {
        this.month = month;
        this.age = age;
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
        return claims.getOrDefault(benefit, 0.0);
    }

    @Override
    public double accountValue() {
        return accountValue;
    }

    @Override
    public double deaths() {
        return deaths;
    }

    @Override
    public double lapses() {
        return lapses;
    }

    @Override
    public double elections() {
        return elections;
    }

    @Override
    public double inForce() {
        return inForce;
    }

    @Override
    public double withdrawals() {
        return withdrawals;
    }

    @Override
    public double revenue() {
        return revenue;
    }

    @Override
    public double surrenderCharges() {
        return surrenderCharges;
    }

    @Override
    public double expenses() {
        return expenses;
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
