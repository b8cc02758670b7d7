package dev.rbc.c3.kernel;

import static dev.rbc.c3.kernel.PolicySchedule.TINY;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.Reduction;
import dev.rbc.c3.projection.PolicyMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One policy in one scenario, written for reading. The block kernel restates it, and a property test binds the two. */
public final class PolicyReplay {
    private final PolicySchedule schedule;
    private final List<BaseSchedule> terms;
    private final double[] bases;
    private final FundMix mix;
    private final double[] fundGrowth;
    private double unitValue = 1;
    private double account;
    private double premium;
    private double inForce;

    private PolicyReplay(PolicySchedule schedule, List<String> funds) {
        this.schedule = schedule;
        terms = schedule.bases();
        bases = terms.stream().mapToDouble(BaseSchedule::start).toArray();
        mix = new FundMix(schedule.policy(), funds);
        fundGrowth = new double[funds.size()];
        Arrays.fill(fundGrowth, 1);
        account = schedule.policy().accountValue();
        premium = schedule.policy().premium();
        inForce = schedule.policy().count();
    }

    /** Every month to maturity or to the end of the scenario, which {@code block} holds alone. */
    public static List<PolicyMonth> of(PolicySchedule schedule, FundBlock block) {
        PolicyReplay replay = new PolicyReplay(schedule, block.funds());
        List<PolicyMonth> months = new ArrayList<>();
        for (int month = 1; month <= Math.min(block.months(), schedule.maturityMonth()); month++) {
            ReplayedMonth record = new ReplayedMonth(month, schedule.age(month));
            replay.growAccount(record, block);
            replay.growBases(month);
            replay.die(record);
            replay.lapse(record);
            replay.withdraw(record);
            replay.topUp(record);
            replay.elect(record);
            replay.close(record);
            months.add(record);
        }
        return List.copyOf(months);
    }

    private void growAccount(ReplayedMonth record, FundBlock block) {
        double opening = unitValue;
        unitValue = 0;
        for (int fund = 0; fund < fundGrowth.length; fund++) {
            fundGrowth[fund] = FundBlock.grown(fundGrowth[fund], block.factors(fund, record.month)[0]);
            unitValue += mix.weight(fund) * fundGrowth[fund];
        }
        account *= unitValue / opening * schedule.kept();
        record.revenue = inForce * account * schedule.revenue();
    }

    private void growBases(int month) {
        for (int base = 0; base < bases.length; base++) {
            bases[base] = terms.get(base).rolledUp(bases[base], month);
            if (month <= terms.get(base).lastRatchetMonth() && schedule.isAnniversary(month)) {
                bases[base] = Math.max(bases[base], account);
            }
        }
    }

    private void die(ReplayedMonth record) {
        double cost = Math.max(base(Benefit.DEATH, record.month) - account, 0);
        DeathBenefit enhancement = schedule.earningsEnhancement();
        if (enhancement != null) {
            double gain = Math.max(account - premium, 0);
            if (enhancement.earningsCap().isPresent()) {
                gain = Math.min(gain, enhancement.earningsCap().getAsDouble() * premium);
            }
            cost += enhancement.earningsShare() * gain;
        }
        record.deaths = inForce * schedule.death(record.month);
        record.claims.put(Benefit.DEATH, record.deaths * cost);
        inForce -= record.deaths;
    }

    private void lapse(ReplayedMonth record) {
        double guarantee = 0;
        for (Benefit benefit : Benefit.values()) {
            guarantee = Math.max(guarantee, base(benefit, record.month));
        }
        double ratio = guarantee / (account + TINY);
        double multiplier = schedule.policy()
                .product()
                .dynamicLapse()
                .map(dynamic -> dynamic.multiplier(ratio))
                .orElse(1.0);
        double rate = Math.min(schedule.lapse() * multiplier, 1);
        if (schedule.hasWithdrawalBenefit(record.month)) {
            rate *= phasedIn(account);
        }
        record.lapses = inForce * rate;
        record.surrenderCharges = record.lapses * account * schedule.surrenderCharge(record.month - 1);
        inForce -= record.lapses;
    }

    private void withdraw(ReplayedMonth record) {
        boolean guaranteed = schedule.hasGuaranteedWithdrawal(record.month);
        double partial = schedule.partialWithdrawal(record.month);
        double amount =
                guaranteed ? schedule.withdrawalRate() * base(Benefit.WITHDRAWAL, record.month) : partial * account;
        double left = Math.max(account - amount, 0);
        double shareLeft = guaranteed ? left / (account + TINY) : 1 - partial;
        record.withdrawals = inForce * amount;
        record.claims.put(Benefit.WITHDRAWAL, inForce * Math.max(amount - account, 0));
        account = left;
        for (int base = 0; base < bases.length; base++) {
            if (!guaranteed || terms.get(base).benefit() != Benefit.WITHDRAWAL) {
                bases[base] = reduced(bases[base], terms.get(base).reduction(), amount, shareLeft);
            }
        }
        DeathBenefit enhancement = schedule.earningsEnhancement();
        if (enhancement != null) {
            premium = reduced(premium, enhancement.base().reduction(), amount, shareLeft);
        }
    }

    private static double reduced(double base, Reduction reduction, double amount, double shareLeft) {
        return reduction == Reduction.PRO_RATA ? base * shareLeft : Math.max(base - amount, 0);
    }

    private void topUp(ReplayedMonth record) {
        if (schedule.isTopUp(record.month)) {
            double topUp = Math.max(base(Benefit.ACCUMULATION, record.month) - account, 0);
            record.claims.put(Benefit.ACCUMULATION, inForce * topUp);
            account += topUp;
        }
    }

    private void elect(ReplayedMonth record) {
        double rate = schedule.electionRate(record.month);
        if (rate > 0) {
            double annuity = base(Benefit.INCOME, record.month) * schedule.annuityCost(record.month);
            double excess = Math.max(annuity - account, 0);
            record.elections = inForce * rate * phasedIn(excess);
            record.claims.put(Benefit.INCOME, record.elections * excess);
            inForce -= record.elections;
        }
    }

    private void close(ReplayedMonth record) {
        record.expenses = inForce * (schedule.expensePerPolicy(record.month) + schedule.expenseRate() * account);
        record.inForce = record.month == schedule.maturityMonth() ? 0 : inForce;
        record.accountValue = account;
        record.surrenderAllowance = inForce * account * schedule.surrenderCharge(record.month);
        for (Benefit benefit : Benefit.values()) {
            record.bases.put(benefit, base(benefit, record.month));
        }
    }

    /** One for any real amount, and zero for none; see {@link PolicySchedule#negligible}. */
    private double phasedIn(double amount) {
        return Math.min(amount / schedule.negligible(), 1);
    }

    private double base(Benefit benefit, int month) {
        double greatest = 0;
        for (int base = 0; base < bases.length; base++) {
            if (terms.get(base).benefit() == benefit && month <= terms.get(base).lastMonth()) {
                greatest = Math.max(greatest, bases[base]);
            }
        }
        return greatest;
    }
}
