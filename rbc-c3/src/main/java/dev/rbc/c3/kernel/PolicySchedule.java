package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.WithdrawalBenefit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The calendar of one policy or cohort, which its steps share. It needs no scenario. Months count from 1. */
public final class PolicySchedule {
    /** Added to an account before dividing by it, so that an empty one gives a huge ratio and never NaN. */
    public static final double TINY = 1e-100;

    private final Policy policy;
    private final Product terms;
    private final DeathRates deathRates;
    private final Flows flows;
    private final int lastMonth;
    private final int maturityMonth;
    private final double[] deaths;
    private double @Nullable [] annuitantDeaths;
    private final double[] surrenderCharges;
    private final int firstWithdrawalMonth;
    private final int lastWithdrawalMonth;
    private final List<BaseSchedule> bases = new ArrayList<>();
    private final double negligible;

    /** As the other constructor: a schedule does not depend on the length of the projection. */
    public PolicySchedule(Policy policy, DeathRates deathRates, int months, Flows flows) {
        this(policy, deathRates, flows);
    }

    /** The schedule of a policy that has one start age, if it has a withdrawal benefit. */
    public PolicySchedule(Policy policy, DeathRates deathRates, Flows flows) {
        this.policy = policy;
        this.deathRates = deathRates;
        this.flows = flows;
        terms = policy.terms();
        lastMonth = deathRates.lastMonth(policy);
        maturityMonth = Math.min(policy.monthsToMaturity(), lastMonth);
        deaths = deathRates.of(policy);
        surrenderCharges = new double[terms.surrenderCharges().size()];
        Arrays.setAll(surrenderCharges, terms.surrenderCharges()::get);
        WithdrawalBenefit withdrawal = terms.withdrawalBenefit().orElse(null);
        firstWithdrawalMonth = withdrawal == null ? 1 : GuaranteedWithdrawals.firstMonth(policy, withdrawal);
        lastWithdrawalMonth =
                withdrawal == null ? 0 : Math.min(GuaranteedWithdrawals.lastMonth(policy, withdrawal), lastMonth);
        addBase(Benefit.DEATH, lastMonth, maturityMonth);
        addBase(Benefit.ACCUMULATION, lastMonth, Math.min(TopUp.lastMonth(policy), maturityMonth));
        addBase(Benefit.INCOME, lastMonth, Math.min(Elections.lastMonth(policy), maturityMonth));
        addBase(Benefit.WITHDRAWAL, firstWithdrawalMonth - 1, lastWithdrawalMonth);
        double size = policy.accountValue();
        for (BaseSchedule base : bases) {
            size = Math.max(size, base.start());
        }
        negligible = 1e-6 * size + TINY;
        terms.deathBenefit()
                .filter(benefit -> benefit.earningsShare() > 0)
                .ifPresent(benefit -> bases.add(
                        BaseSchedule.withoutRollUp(null, policy.premium(), 0, maturityMonth, benefit.base())));
    }

    private void addBase(Benefit benefit, int rollupEnds, int benefitEnds) {
        terms.base(benefit)
                .filter(base -> benefitEnds > 0)
                .ifPresent(base -> bases.addAll(BaseSchedule.of(policy, benefit, base, rollupEnds, benefitEnds)));
    }

    public Policy policy() {
        return policy;
    }

    /** The product, with the policy's own terms in their places. */
    public Product terms() {
        return terms;
    }

    public DeathRates deathRates() {
        return deathRates;
    }

    Flows flows() {
        return flows;
    }

    /** What one unit of an item counts for in this projection. */
    double weight(Item item) {
        return flows.weight(item, terms.cededShare());
    }

    /** The guarantees that have not expired by the valuation date, and last any premium of an earnings enhancement. */
    public List<BaseSchedule> bases() {
        return bases;
    }

    /** The last month of the projection: the month of maturity, unless a lifetime benefit outlives it. */
    public int lastMonth() {
        return lastMonth;
    }

    /** The last month of a benefit: zero if the policy does not have it, or no longer does. */
    public int lastMonth(Benefit benefit) {
        for (BaseSchedule base : bases) {
            if (base.benefit() == benefit) {
                return base.lastMonth();
            }
        }
        return 0;
    }

    /** The month at whose end the account is paid out, or nobody is left: zero if that is past. */
    public int maturityMonth() {
        return maturityMonth;
    }

    /** The share of the policies in force that end by death in a month. */
    public double death(int month) {
        return deaths[month - 1];
    }

    /** The same as {@code [month − 1]}, for an annuity that lasts to the end of the table. */
    double[] annuitantDeaths() {
        if (annuitantDeaths == null) {
            annuitantDeaths = deathRates.forLife(policy);
        }
        return annuitantDeaths;
    }

    /** The chance that a life is left after so many months. */
    public double survival(int months) {
        double alive = 1;
        for (int month = 1; month <= Math.min(months, deaths.length); month++) {
            alive *= 1 - death(month);
        }
        return alive;
    }

    /** The first life's age during a month. */
    public int age(int month) {
        return policy.age() + (month - 1) / 12;
    }

    /** Whether a month ends on a policy anniversary. */
    public boolean isAnniversary(int month) {
        return (policy.durationMonths() + month) % 12 == 0;
    }

    /** The surrender charge outstanding at the end of a month, which those who lapse in the next one pay. */
    public double surrenderCharge(int month) {
        int year = (policy.durationMonths() + month) / 12;
        return month < maturityMonth && year < surrenderCharges.length ? surrenderCharges[year] : 0;
    }

    /** A month from which no surrender charge is outstanding. */
    int chargesEnd() {
        return 12 * surrenderCharges.length - policy.durationMonths();
    }

    /** The month of the first guaranteed withdrawal, which may be after the last month. */
    public int firstWithdrawalMonth() {
        return firstWithdrawalMonth;
    }

    /** Whether guaranteed withdrawals are being taken or are still to come. */
    public boolean hasWithdrawalBenefit(int month) {
        return month <= lastWithdrawalMonth;
    }

    public boolean hasGuaranteedWithdrawal(int month) {
        return month >= firstWithdrawalMonth && month <= lastWithdrawalMonth;
    }

    /**
     * A millionth of the policy's size. Behaviour that switches at zero, such as not lapsing an empty account, is
     * phased in over this amount, so that a rounding error cannot throw the switch.
     */
    public double negligible() {
        return negligible;
    }
}
