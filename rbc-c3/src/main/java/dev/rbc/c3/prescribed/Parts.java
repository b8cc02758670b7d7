package dev.rbc.c3.prescribed;

import dev.rbc.c3.kernel.BaseSchedule;
import dev.rbc.c3.kernel.PolicySchedule;
import dev.rbc.c3.policy.Benefit;

/**
 * Where a benefit's base is among a schedule's.
 *
 * @param main the part that rolls up, if any does
 * @param other the ratchet of a greater-of base, and otherwise the same part
 * @param terms those of the main part
 */
record Parts(int main, int other, BaseSchedule terms) {
    /** Of a benefit that is in effect. */
    static Parts of(PolicySchedule schedule, Benefit benefit) {
        int first = -1;
        int last = -1;
        for (int part = 0; part < schedule.bases().size(); part++) {
            if (schedule.bases().get(part).benefit() == benefit) {
                first = first < 0 ? part : first;
                last = part;
            }
        }
        return new Parts(first, last, schedule.bases().get(first));
    }
}
