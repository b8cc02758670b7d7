package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.IncomeBenefit;
import dev.rbc.c3.policy.MarketAnnuity;
import java.util.Arrays;

/**
 * What an income of 1 a year costs at the end of a month: the product's figure for that age, or else its value at the
 * scenario's yield. That value is a yearly annuity in arrears, with Woolhouse's 11/24 for monthly payments.
 */
record AnnuityValue(PolicySchedule schedule, IncomeBenefit benefit) {
    private static final double MONTHLY = 11.0 / 24;

    /** The readable form, for a block's first scenario. */
    double at(FundBlock block, int month) {
        MarketAnnuity market = benefit.marketAnnuity().orElse(null);
        if (market == null) {
            return benefit.annuityValue().at(schedule.age(month));
        }
        double halfYear = 1 + (block.yields(market.treasuryYears(), month)[0] + market.spread()) / 2;
        double[] payments = payments(market.certainYears(), month);
        double value = 0;
        for (int year = 0; year < payments.length; year++) {
            value += payments[year] * StrictMath.pow(halfYear, -2.0 * year);
        }
        return value;
    }

    /** The row form, which works in {@code scratch}. */
    void fill(FundBlock block, int month, double[] into, double[] scratch) {
        MarketAnnuity market = benefit.marketAnnuity().orElse(null);
        int n = block.count();
        Arrays.fill(into, market == null ? benefit.annuityValue().at(schedule.age(month)) : 0);
        if (market != null) {
            discounts(n, scratch, block.yields(market.treasuryYears(), month), 1 + market.spread() / 2);
            double[] payments = payments(market.certainYears(), month);
            for (int year = payments.length - 4; year >= 0; year -= 4) {
                discount(n, into, scratch, payments[year], payments[year + 1], payments[year + 2], payments[year + 3]);
            }
        }
    }

    /** The expected payment so many years after a month's end, padded with zeros to a multiple of four years. */
    private double[] payments(int certainYears, int month) {
        double[] deaths = schedule.annuitantDeaths();
        int years = Math.max(certainYears, (deaths.length - month) / 12);
        double[] payments = new double[years / 4 * 4 + 4];
        payments[0] = MONTHLY;
        double alive = 1;
        for (int year = 1; year <= years; year++) {
            for (int later = month + 12 * year - 12; later < month + 12 * year; later++) {
                alive *= later < deaths.length ? 1 - deaths[later] : 0;
            }
            payments[year] = year <= certainYears ? 1 : alive;
            if (year == certainYears) {
                payments[year] -= MONTHLY * (1 - alive);
            }
        }
        return payments;
    }

    private static void discounts(int n, double[] into, double[] yields, double onePlusHalfSpread) {
        for (int i = 0; i < n; i++) {
            double halfYear = onePlusHalfSpread + 0.5 * yields[i];
            into[i] = 1 / (halfYear * halfYear);
        }
    }

    /** Four years of Horner's rule. */
    private static void discount(int n, double[] value, double[] discount, double a, double b, double c, double d) {
        for (int i = 0; i < n; i++) {
            double v = discount[i];
            value[i] = a + v * (b + v * (c + v * (d + v * value[i])));
        }
    }
}
