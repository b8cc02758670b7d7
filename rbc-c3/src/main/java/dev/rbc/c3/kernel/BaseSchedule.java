package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.Growth;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Reduction;
import java.util.List;

/**
 * One amount that a policy guarantees, with its terms in projection months. A base that is the greater of a roll-up
 * and a ratchet is two of these.
 *
 * @param growth the monthly factor of a roll-up
 * @param ceiling the amount at which the roll-up stops
 * @param lastRollupMonth zero if it does not roll up
 * @param lastRatchetMonth zero if it does not ratchet
 * @param lastMonth the last month of the benefit
 */
public record BaseSchedule(
        Benefit benefit,
        double start,
        double growth,
        double ceiling,
        int lastRollupMonth,
        int lastRatchetMonth,
        int lastMonth,
        Reduction reduction) {

    /** Stands for no limit in loops where infinity would give NaN. */
    private static final double UNLIMITED = 1e200;

    static List<BaseSchedule> of(Policy policy, Benefit benefit, BenefitBase base, int rollupEnds, int lastMonth) {
        int frozenAfter = 12 * (base.freezeAge() - policy.age());
        double growth = base.growth().rollsUp() ? StrictMath.pow(1 + base.rate(), 1.0 / 12) : 1;
        BaseSchedule main = new BaseSchedule(
                benefit,
                policy.base(benefit),
                growth,
                base.cap().isPresent() ? base.cap().getAsDouble() * policy.premium() : UNLIMITED,
                base.growth().rollsUp() ? Math.min(frozenAfter, rollupEnds) : 0,
                base.growth() == Growth.RATCHET ? frozenAfter : 0,
                lastMonth,
                base.reduction());
        if (base.growth() != Growth.GREATER_OF) {
            return List.of(main);
        }
        double ratchet = policy.ratchetBase(benefit);
        return List.of(main, new BaseSchedule(benefit, ratchet, 1, 0, 0, frozenAfter, lastMonth, base.reduction()));
    }

    /** The amount after a month's roll-up, if there is any. */
    public double rolledUp(double amount, int month) {
        return month <= lastRollupMonth ? Math.max(amount, Math.min(amount * growth, ceiling)) : amount;
    }
}
