package dev.rbc.c3.kernel;

import static dev.rbc.c3.kernel.PolicySchedule.TINY;

/** The steps of a month for {@link MovingBaseRows}, written by the rules of {@link Rows}. */
final class BenefitLoops {
    private BenefitLoops() {}

    /** Adds a month's interest to a base, but none that would take it above the ceiling. */
    static void rollUp(int n, double[] base, double growth, double ceiling) {
        double rate = growth - 1;
        for (int i = 0; i < n; i++) {
            double interest = rate * base[i];
            double over = base[i] + interest - ceiling;
            double allowed = interest - 0.5 * (over + Math.abs(over));
            base[i] += 0.5 * (allowed + Math.abs(allowed));
        }
    }

    static void value(int n, double[] account, double[] units, double[] growth, double scale) {
        for (int i = 0; i < n; i++) {
            account[i] = scale * units[i] * growth[i];
        }
    }

    /** Books the income on the account, less the death claims. */
    static void claim(
            int n, double[] base, double[] account, double[] inForce, double[] cash, double income, double deaths) {
        double half = 0.5 * deaths;
        for (int i = 0; i < n; i++) {
            double value = account[i];
            double shortfall = base[i] - value;
            cash[i] -= inForce[i] * (half * (shortfall + Math.abs(shortfall)) - income * value);
        }
    }

    /** Books {@code cost} on each unit of account above a multiple of the premium. */
    static void enhance(
            int n, double[] premium, double[] account, double[] inForce, double[] cash, double cost, double multiple) {
        double half = 0.5 * cost;
        for (int i = 0; i < n; i++) {
            double gain = account[i] - multiple * premium[i];
            cash[i] -= inForce[i] * half * (gain + Math.abs(gain));
        }
    }

    /** Removes the deaths and lapses. */
    static void lapse(int n, double[] base, double[] account, double[] inForce, double survival, LapseCurve curve) {
        double stay = survival * (1 - curve.least());
        double range = 0.5 * survival * curve.range();
        double offset = 0.25 * survival * curve.offset();
        double slope = 0.25 * survival * curve.slope();
        for (int i = 0; i < n; i++) {
            double deterred = offset + slope * base[i] / (account[i] + TINY);
            double lapses = range - (deterred + Math.abs(deterred));
            inForce[i] *= stay - (lapses + Math.abs(lapses));
        }
    }

    /** Removes the deaths, and the lapses from accounts that are not empty. */
    static void lapseUnlessEmpty(
            int n,
            double[] base,
            double[] account,
            double[] inForce,
            double survival,
            LapseCurve curve,
            double negligible) {
        double least = survival * curve.least();
        double range = 0.5 * survival * curve.range();
        double offset = 0.25 * survival * curve.offset();
        double slope = 0.25 * survival * curve.slope();
        double fade = 0.5 / negligible;
        for (int i = 0; i < n; i++) {
            double deterred = offset + slope * base[i] / (account[i] + TINY);
            double lapses = range - (deterred + Math.abs(deterred));
            double empty = 0.5 - fade * account[i];
            inForce[i] *= survival - (least + (lapses + Math.abs(lapses))) * (1 - (empty + Math.abs(empty)));
        }
    }

    /** Books the part of a guaranteed withdrawal that the account cannot pay. */
    static void payShortfall(int n, double[] base, double[] account, double[] inForce, double[] cash, double rate) {
        for (int i = 0; i < n; i++) {
            double shortfall = rate * base[i] - account[i];
            cash[i] -= inForce[i] * 0.5 * (shortfall + Math.abs(shortfall));
        }
    }

    /** Takes a guaranteed withdrawal from the account, and notes the share of the account that is left. */
    static void drawDown(int n, double[] base, double[] account, double[] units, double[] shareLeft, double rate) {
        for (int i = 0; i < n; i++) {
            double balance = account[i] - rate * base[i];
            double left = 0.5 * (balance + Math.abs(balance));
            double share = left / (account[i] + TINY);
            units[i] *= share;
            shareLeft[i] = share;
            account[i] = left;
        }
    }

    /** Reduces a base by {@code rate × source}, but not below zero. */
    static void deduct(int n, double[] base, double[] source, double rate) {
        for (int i = 0; i < n; i++) {
            double balance = base[i] - rate * source[i];
            base[i] = 0.5 * (balance + Math.abs(balance));
        }
    }

    /** Raises the account to the base, at the insurer's cost. */
    static void topUp(int n, double[] base, double[] account, double[] inForce, double[] cash) {
        for (int i = 0; i < n; i++) {
            double topUp = Math.max(base[i] - account[i], 0);
            cash[i] -= inForce[i] * topUp;
            account[i] += topUp;
        }
    }

    /** What the guaranteed annuity is worth beyond the account. */
    static void annuityExcess(int n, double[] into, double[] base, double[] account, double cost) {
        for (int i = 0; i < n; i++) {
            into[i] = Math.max(cost * base[i] - account[i], 0);
        }
    }

    /** Annuitises a share of the policies wherever there is an excess. */
    static void elect(int n, double[] excess, double[] inForce, double[] cash, double rate, double negligible) {
        for (int i = 0; i < n; i++) {
            double electing = inForce[i] * rate * Math.min(excess[i] / negligible, 1);
            cash[i] -= electing * excess[i];
            inForce[i] -= electing;
        }
    }
}
