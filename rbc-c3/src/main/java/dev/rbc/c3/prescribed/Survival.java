package dev.rbc.c3.prescribed;

/** The present values of payments that depend on a contract's lives. Each is as at the end of a month, counted from 1. */
final class Survival {
    private final double monthlyDiscount;
    // Each is discounted to month 0, and by month: 1 if a life is left; 1 at each later month-end; 1 on a later death.
    private final double[] endowments;
    private final double[] annuities;
    private final double[] assurances;

    /** From the chance that a life is left after each month from 0, the last of which is zero. */
    Survival(double[] alive, double monthlyDiscount) {
        this.monthlyDiscount = monthlyDiscount;
        endowments = new double[alive.length];
        annuities = new double[alive.length];
        assurances = new double[alive.length];
        double[] deaths = new double[alive.length];
        double discount = 1;
        for (int month = 0; month < alive.length; month++) {
            endowments[month] = discount * alive[month];
            deaths[month] = month == 0 ? 0 : discount * (alive[month - 1] - alive[month]);
            discount *= monthlyDiscount;
        }
        for (int month = alive.length - 2; month >= 0; month--) {
            annuities[month] = annuities[month + 1] + endowments[month + 1];
            assurances[month] = assurances[month + 1] + deaths[month + 1];
        }
    }

    /** The month by whose end everybody has died. */
    int lastMonth() {
        return endowments.length - 1;
    }

    private double at(double[] values, int month) {
        return values[Math.min(month, lastMonth())];
    }

    /** Turns a value at month 0 into one at the end of a month, for lives that are left then. */
    double accumulation(int month) {
        double endowment = at(endowments, month);
        return endowment > 0 ? 1 / endowment : 0;
    }

    /** Of 1 at the end of a month that is not earlier. */
    double endowment(int now, int month) {
        return accumulation(now) * at(endowments, month);
    }

    /** Of 1 a year, paid in twelfths at the end of each month from one to another. */
    double annuity(int now, int first, int last) {
        return last < first ? 0 : accumulation(now) * (at(annuities, first - 1) - at(annuities, last)) / 12;
    }

    /** Of 1 a year in twelfths from the next month: for some years in any case, and then for life. */
    double annuityCertainAndLife(int now, int years) {
        int months = 12 * years;
        double v = monthlyDiscount;
        double certain = v == 1 ? months : v * (1 - StrictMath.pow(v, months)) / (1 - v);
        return certain / 12 + annuity(now, now + months + 1, lastMonth());
    }

    /** At month 0, of 1 at the end of the month of a death after a given month. */
    double deathsAfter(int month) {
        return at(assurances, month);
    }
}
