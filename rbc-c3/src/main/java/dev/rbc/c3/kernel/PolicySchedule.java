package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.IncomeBenefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.WithdrawalBenefit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that is known about a policy's projection without knowing the scenario. Months count from 1. */
public final class PolicySchedule {
    /** Added to an account before dividing by it, so that an empty one gives a huge ratio and never NaN. */
    public static final double TINY = 1e-100;

    private final Policy policy;
    private final Product product;
    private final Flows flows;
    private final int maturityMonth;
    private final double kept;
    private final double revenue;
    private final double lapse;
    private final double partialWithdrawal;
    private final double[] deaths;
    private final double[] surrenderCharges;
    private final double[] expenses;
    private final int topUpMonth;
    private final int firstWithdrawalMonth;
    private final int lastWithdrawalMonth;
    private final @Nullable IncomeBenefit income;
    private final List<BaseSchedule> bases = new ArrayList<>();

    /** The schedule for a projection of {@code months}, a whole number of years. */
    public PolicySchedule(Policy policy, DeathRates deathRates, int months, Flows flows) {
        this.policy = policy;
        this.flows = flows;
        product = policy.product();
        maturityMonth = deathRates.lastMonth(policy);
        int years = Math.min(months, maturityMonth) / 12;
        kept = StrictMath.exp(-product.charges() / 12);
        double takenPerUnitCharge = product.charges() == 0 ? 1.0 / 12 : (1 - kept) / product.charges();
        revenue = takenPerUnitCharge / kept * (flows == Flows.UNIT_REVENUE ? 1 : counted(product.revenue()));
        lapse = DeathRates.monthly(product.lapseRate());
        partialWithdrawal = DeathRates.monthly(product.partialWithdrawalRate());
        deaths = deathRates.of(policy);
        surrenderCharges = new double[years + 2];
        for (int year = 0; year < surrenderCharges.length; year++) {
            surrenderCharges[year] = counted(product.surrenderCharge(policy.durationMonths() + 12 * year));
        }
        expenses = new double[years];
        for (int year = 0; year < years; year++) {
            expenses[year] = year == 0
                    ? counted(product.expensePerPolicy()) / 12
                    : expenses[year - 1] * (1 + product.expenseInflation());
        }
        topUpMonth = product.accumulationBenefit()
                .map(benefit -> 12 * benefit.termYears() - policy.durationMonths())
                .orElse(0);
        WithdrawalBenefit withdrawal = product.withdrawalBenefit().orElse(null);
        firstWithdrawalMonth = withdrawal == null || policy.monthsWithdrawn() > 0
                ? 1
                : 12 * Math.max(withdrawal.startAge() - policy.age(), 0) + 1;
        lastWithdrawalMonth = withdrawal == null ? 0 : lastWithdrawalMonth(withdrawal);
        income = product.incomeBenefit().orElse(null);
        addBase(Benefit.DEATH, maturityMonth, maturityMonth);
        addBase(Benefit.ACCUMULATION, maturityMonth, topUpMonth);
        addBase(Benefit.INCOME, maturityMonth, income == null ? 0 : 12 * (income.lastElectionAge() + 1 - policy.age()));
        addBase(Benefit.WITHDRAWAL, firstWithdrawalMonth - 1, lastWithdrawalMonth);
    }

    private int lastWithdrawalMonth(WithdrawalBenefit benefit) {
        return benefit.termYears().isPresent()
                ? firstWithdrawalMonth - 1 + 12 * benefit.termYears().getAsInt() - policy.monthsWithdrawn()
                : maturityMonth;
    }

    private void addBase(Benefit benefit, int rollupEnds, int lastMonth) {
        product.base(benefit)
                .filter(base -> lastMonth > 0)
                .ifPresent(base -> bases.addAll(BaseSchedule.of(policy, benefit, base, rollupEnds, lastMonth)));
    }

    private double counted(double nonClaim) {
        return flows == Flows.ALL ? nonClaim : 0;
    }

    public Policy policy() {
        return policy;
    }

    /** The guarantees that have not expired by the valuation date. */
    public List<BaseSchedule> bases() {
        return bases;
    }

    public int maturityMonth() {
        return maturityMonth;
    }

    /** The share of the account left after a month's charges. */
    public double kept() {
        return kept;
    }

    /** A month's revenue for each unit of account left after the charges. */
    public double revenue() {
        return revenue;
    }

    /** The monthly lapse rate before any dynamic multiplier. */
    public double lapse() {
        return lapse;
    }

    public double death(int month) {
        return deaths[month - 1];
    }

    /** The death rate as it applies to the cost of claims. */
    double claimRate(int month) {
        return flows == Flows.UNIT_REVENUE ? 0 : death(month);
    }

    public int age(int month) {
        return policy.age() + (month - 1) / 12;
    }

    public boolean isAnniversary(int month) {
        return (policy.durationMonths() + month) % 12 == 0;
    }

    /** The surrender charge outstanding at the end of a month, which those who lapse in the next one pay. */
    public double surrenderCharge(int month) {
        return month == maturityMonth ? 0 : surrenderCharges[(policy.durationMonths() % 12 + month) / 12];
    }

    /** A month from which no surrender charge is outstanding. */
    int chargesEnd() {
        int years = surrenderCharges.length;
        while (years > 0 && surrenderCharges[years - 1] == 0) {
            years--;
        }
        return 12 * years;
    }

    public double expensePerPolicy(int month) {
        return expenses[(month - 1) / 12];
    }

    /** A month's expense for each unit of account. */
    public double expenseRate() {
        return counted(product.expenseRate()) / 12;
    }

    /** The share of the account withdrawn by choice. Nothing can be taken from an account that starts empty. */
    public double partialWithdrawal(int month) {
        if (partialWithdrawal == 0 || hasGuaranteedWithdrawal(month)) {
            return 0;
        }
        boolean toppedUp = topUpMonth > 0 && month > topUpMonth;
        return toppedUp || policy.accountValue() > 0 ? partialWithdrawal : 0;
    }

    /** Whether guaranteed withdrawals are being taken or are still to come. */
    public boolean hasWithdrawalBenefit(int month) {
        return month <= lastWithdrawalMonth;
    }

    public boolean hasGuaranteedWithdrawal(int month) {
        return month >= firstWithdrawalMonth && month <= lastWithdrawalMonth;
    }

    /** A month's guaranteed withdrawal for each unit of base. */
    public double withdrawalRate() {
        return product.withdrawalBenefit().map(WithdrawalBenefit::rate).orElse(0.0) / 12;
    }

    public boolean isTopUp(int month) {
        return month == topUpMonth;
    }

    /** The share of policies that annuitise if it pays to: zero except on an election date. */
    public double electionRate(int month) {
        if (income == null || !isAnniversary(month) || policy.durationMonths() + month < 12 * income.waitingYears()) {
            return 0;
        }
        int age = age(month);
        return age >= income.firstElectionAge() && age <= income.lastElectionAge() ? income.electionRate() : 0;
    }

    /** The cost of the guaranteed annuity for each unit of base. */
    public double annuityCost(int month) {
        int age = age(month);
        return income == null
                ? 0
                : income.annuityRate().at(age) * income.annuityValue().at(age);
    }

    /** The death benefit, if it has an earnings enhancement. */
    public @Nullable DeathBenefit earningsEnhancement() {
        return product.deathBenefit()
                .filter(benefit -> benefit.earningsShare() > 0)
                .orElse(null);
    }

    /**
     * A millionth of the policy's size. Behaviour that switches at zero, such as not lapsing an empty account, is
     * phased in over this amount, so that a rounding error cannot throw the switch.
     */
    public double negligible() {
        double size = policy.accountValue();
        for (BaseSchedule base : bases) {
            size = Math.max(size, base.start());
        }
        return 1e-6 * size + TINY;
    }
}
