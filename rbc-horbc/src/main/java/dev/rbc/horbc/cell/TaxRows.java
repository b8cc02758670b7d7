package dev.rbc.horbc.cell;

import static dev.rbc.horbc.cell.Branchless.positivePart;

import dev.rbc.horbc.tax.TaxModel;
import java.util.Arrays;

/**
 * The tax ledgers of a block of scenarios, without their queues. Years count from 0.
 *
 * <p>A ledger never holds unused gains and unused losses together, so one balance serves: gains if positive, losses if
 * negative. Tax less credit is the rate on the change in its positive part. Since the oldest amounts are used first,
 * what is left is always the newest, and expiry is a cap: the sum of the amounts that arose within the period.
 */
final class TaxRows {
    private final TaxModel tax;
    private final Expiry gains;
    private final Expiry losses;
    private double[] opening;
    private double[] closing;

    TaxRows(TaxModel tax, int years, int capacity) {
        this.tax = tax;
        gains = new Expiry(1, tax.carryBackYears(), years, capacity);
        losses = new Expiry(-1, tax.carryForwardYears().orElse(years), years, capacity);
        opening = new double[capacity];
        closing = new double[capacity];
    }

    void start(int count) {
        Arrays.fill(closing, 0, count, 0);
    }

    /** Turns each gain into the gain after tax. */
    void post(int year, double[] gain, double[] premium, int count) {
        if (tax.rate() == 0) {
            return;
        }
        double[] spare = opening;
        opening = closing;
        closing = spare;
        addTaxable(closing, opening, gain, tax.reserveEffect(), premium, count);
        settle(gain, closing, opening, tax.rate(), count);
        gains.apply(year, opening, closing, count);
        losses.apply(year, opening, closing, count);
    }

    private static void addTaxable(
            double[] closing, double[] opening, double[] gain, double effect, double[] premium, int count) {
        for (int i = 0; i < count; i++) {
            closing[i] = opening[i] + gain[i] + effect * premium[i];
        }
    }

    private static void settle(double[] gain, double[] closing, double[] opening, double rate, int count) {
        for (int i = 0; i < count; i++) {
            gain[i] -= rate * (positivePart(closing[i]) - positivePart(opening[i]));
        }
    }

    /** The expiry of one side of the balance: gains with sign 1, losses with sign -1. */
    private static final class Expiry {
        private final double sign;
        private final int period;
        private final int years;

        /** By year, all that has arisen on this side up to its start. */
        private final double[][] arisen;

        Expiry(double sign, int period, int years, int capacity) {
            this.sign = sign;
            this.period = period;
            this.years = years;
            arisen = new double[period < years ? years : 0][capacity];
        }

        void apply(int year, double[] opening, double[] closing, int count) {
            if (period >= years || year == years - 1) {
                return;
            }
            accumulate(arisen[year + 1], arisen[year], opening, closing, sign, count);
            if (year >= period) {
                cap(closing, arisen[year + 1], arisen[year + 1 - period], sign, count);
            }
        }

        private static void accumulate(
                double[] total, double[] before, double[] opening, double[] closing, double sign, int count) {
            for (int i = 0; i < count; i++) {
                total[i] = before[i] + positivePart(sign * closing[i] - positivePart(sign * opening[i]));
            }
        }

        private static void cap(double[] balance, double[] total, double[] expired, double sign, int count) {
            for (int i = 0; i < count; i++) {
                balance[i] -= sign * positivePart(sign * balance[i] - (total[i] - expired[i]));
            }
        }
    }
}
