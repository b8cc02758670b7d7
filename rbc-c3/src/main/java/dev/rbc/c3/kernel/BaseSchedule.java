package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.Compounding;
import dev.rbc.c3.policy.Growth;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Reduction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One amount that a policy guarantees, with its terms in projection months. A base that is the greater of a roll-up
 * and a ratchet is two of these.
 *
 * @param benefit null for the premium of an earnings enhancement, which guarantees nothing but falls as a base does
 * @param growth the monthly factor of a compound roll-up, and otherwise 1
 * @param interest the monthly amount of a simple roll-up, and otherwise 0
 * @param ceiling the amount at which the roll-up stops
 * @param lastRollupMonth zero or less if it does not roll up
 * @param lastRatchetMonth zero or less if it does not ratchet
 * @param lastMonth the last month of the benefit
 */
public record BaseSchedule(
        @Nullable Benefit benefit,
        double start,
        double growth,
        double interest,
        double ceiling,
        int lastRollupMonth,
        int lastRatchetMonth,
        int lastMonth,
        Reduction reduction) {

    /** Stands for no limit in loops where infinity would give NaN. */
    private static final double UNLIMITED = 1e200;

    static List<BaseSchedule> of(Policy policy, Benefit benefit, BenefitBase base, int rollupEnds, int lastMonth) {
        int growthEnds = Math.min(12 * (base.freezeAge() - policy.age()), lastMonth);
        int yearsEnd = 12 * base.rollupYears().orElse(1000) - policy.durationMonths();
        boolean simple = base.compounding() == Compounding.SIMPLE;
        BaseSchedule main = new BaseSchedule(
                benefit,
                policy.base(benefit),
                base.growth().rollsUp() && !simple ? StrictMath.pow(1 + base.rate(), 1.0 / 12) : 1,
                simple ? base.rate() * policy.premium() / 12 : 0,
                base.cap().isPresent() ? base.cap().getAsDouble() * policy.premium() : UNLIMITED,
                base.growth().rollsUp() ? Math.min(growthEnds, Math.min(rollupEnds, yearsEnd)) : 0,
                base.growth() == Growth.RATCHET ? growthEnds : 0,
                lastMonth,
                base.reduction());
        return base.growth() == Growth.GREATER_OF
                ? List.of(main, withoutRollUp(benefit, policy.ratchetBase(benefit), growthEnds, lastMonth, base))
                : List.of(main);
    }

    static BaseSchedule withoutRollUp(
            @Nullable Benefit benefit, double start, int lastRatchetMonth, int lastMonth, BenefitBase base) {
        return new BaseSchedule(benefit, start, 1, 0, 0, 0, lastRatchetMonth, lastMonth, base.reduction());
    }

    /** Whether this is a base in effect in a month, of one benefit or, for null, of any. */
    boolean guarantees(@Nullable Benefit wanted, int month) {
        return benefit != null && (wanted == null || wanted == benefit) && month <= lastMonth;
    }

    /** The amount after a month's roll-up, if there is any. */
    public double rolledUp(double amount, int month) {
        return month <= lastRollupMonth ? Math.max(amount, Math.min(amount * growth + interest, ceiling)) : amount;
    }
}
