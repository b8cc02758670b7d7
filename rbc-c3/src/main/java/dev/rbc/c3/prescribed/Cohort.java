package dev.rbc.c3.prescribed;

import dev.rbc.c3.kernel.EarlyWithdrawals;
import dev.rbc.c3.kernel.PolicySchedule;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.standard.ProductClass;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the prescribed steps of one cohort share: its class, and the values of its guarantees. Not thread-safe. */
final class Cohort {
    final PolicySchedule schedule;
    final Basis basis;
    final ProductClass given;
    /** The first month of a hybrid income benefit's withdrawals. */
    final int firstHybridMonth;

    /** The step that starts withdrawals on an empty account, once the withdrawal steps are made and if they have one. */
    @Nullable
    EarlyWithdrawals early;

    private final List<Benefit> living = new ArrayList<>();
    private final int[] lastMonths;
    private final Survival survival;
    private final Map<Benefit, Guarantee> guarantees = new EnumMap<>(Benefit.class);

    Cohort(PolicySchedule schedule, Basis basis, int hybridStartAge) {
        this.schedule = schedule;
        this.basis = basis;
        Classing classing = Classing.of(schedule.policy(), basis.standard);
        given = classing.given();
        firstHybridMonth = 12 * (hybridStartAge - schedule.policy().age()) + 1;
        survival = basis.atValuation.of(schedule.policy(), 0);
        Benefit principal = classing.principal();
        for (Benefit benefit : Classing.LIVING) {
            living.add(benefit == principal ? 0 : living.size(), benefit);
        }
        lastMonths = living.stream().mapToInt(schedule::lastMonth).toArray();
    }

    boolean has(Benefit benefit, int month) {
        return month <= schedule.lastMonth(benefit);
    }

    /** The living benefit that sets behaviour in a month, if any is in effect. */
    @Nullable
    Benefit leading(int month) {
        for (int place = 0; place < lastMonths.length; place++) {
            if (month <= lastMonths[place]) {
                return living.get(place);
            }
        }
        return null;
    }

    boolean isHybrid() {
        return given.withdrawalLimit().isPresent();
    }

    /** Whether a hybrid income benefit draws on its limit in a month. */
    boolean drawsHybrid(int month) {
        return month >= firstHybridMonth
                && isHybrid()
                && has(Benefit.INCOME, month)
                && !schedule.hasGuaranteedWithdrawal(month);
    }

    /** Of a benefit that is in effect; for an income benefit, that of its annuity. */
    Guarantee guarantee(Benefit benefit) {
        return guarantees.computeIfAbsent(benefit, unused -> switch (benefit) {
            case DEATH -> new DeathGuarantee(schedule, survival);
            case ACCUMULATION -> LivingGuarantee.accumulation(schedule, survival);
            case INCOME -> LivingGuarantee.annuitization(schedule, survival, given);
            case WITHDRAWAL -> LivingGuarantee.withdrawal(schedule, survival);
        });
    }

    Guarantee hybridWithdrawal() {
        return LivingGuarantee.hybridWithdrawal(
                schedule, survival, given.withdrawalLimit().orElseThrow());
    }

    /** The policy year of a month, counted from 0. */
    int policyYear(int month) {
        return (schedule.policy().durationMonths() + month - 1) / 12;
    }
}
