package dev.rbc.c3.kernel;

import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.Policy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Monthly death rates, worked out once for all the lives that are alike. Not thread-safe. */
public final class DeathRates {
    /** A table that reaches this age is taken to be whole, even if its last rate is below 1. */
    private static final int LIMITING_AGE = 110;

    private record Life(Sex sex, int age) {}

    private final Mortality mortality;
    private final Map<Life, double[]> rates = new HashMap<>();

    /** Starts with nothing worked out. */
    public DeathRates(Mortality mortality) {
        this.mortality = mortality;
    }

    /** The monthly rate that compounds to a yearly rate of decrement. */
    public static double monthly(double yearly) {
        return yearly == 0 ? 0 : 1 - StrictMath.pow(1 - yearly, 1.0 / 12);
    }

    /** Why a policy cannot be projected for so many months on this mortality, to follow "policy A". */
    public Optional<String> problem(Policy policy, int months) {
        int first = mortality.firstAge(policy.sex());
        int last = mortality.lastAge(policy.sex());
        int oldest = policy.age() + (Math.min(months, contractMonths(policy)) - 1) / 12;
        if (policy.age() >= first && policy.age() <= last && (oldest <= last || isWhole(policy.sex()))) {
            return Optional.empty();
        }
        return Optional.of("must stay within the mortality table's ages, " + first + " to " + last
                + ", but runs from age " + policy.age() + " to " + oldest
                + (policy.age() >= first && policy.age() <= last
                        ? "; extend the table, or end it with a rate of 1"
                        : ""));
    }

    /** The last month in which a policy can be in force: it has then matured, or nobody is left alive. */
    public int lastMonth(Policy policy) {
        int contract = contractMonths(policy);
        return isWhole(policy.sex()) ? Math.min(contract, tableMonths(policy.sex(), policy.age())) : contract;
    }

    private static int contractMonths(Policy policy) {
        return 12 * (policy.product().maturityAge() - policy.age());
    }

    private int tableMonths(Sex sex, int age) {
        return 12 * (mortality.lastAge(sex) + 1 - age);
    }

    private boolean isWhole(Sex sex) {
        int last = mortality.lastAge(sex);
        return last >= LIMITING_AGE || mortality.table(sex).rate(last) == 1;
    }

    /**
     * The share of the policies in force that end by death in each month, as {@code [month − 1]}, up to the end of the
     * table. The array may be shared, so it must not be changed.
     */
    public double[] of(Policy policy) {
        double[] monthly = rates.computeIfAbsent(new Life(policy.sex(), policy.age()), this::byMonth);
        if (contractMonths(policy) > monthly.length && isWhole(policy.sex())) {
            monthly = monthly.clone();
            monthly[monthly.length - 1] = 1;
        }
        return monthly;
    }

    private double[] byMonth(Life life) {
        double[] monthly = new double[tableMonths(life.sex(), life.age())];
        for (int year = 0; 12 * year < monthly.length; year++) {
            double rate = monthly(mortality.rate(life.sex(), life.age() + year, year));
            Arrays.fill(monthly, 12 * year, 12 * year + 12, rate);
        }
        return monthly;
    }
}
