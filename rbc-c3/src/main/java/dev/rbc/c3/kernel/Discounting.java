package dev.rbc.c3.kernel;

import dev.rbc.c3.projection.EarnedRate;
import dev.rbc.faults.InvalidInputException;
import java.util.Arrays;
import java.util.function.IntFunction;

/** Turns monthly cash flows into the present value of negative surplus at each year-end. Not thread-safe. */
public final class Discounting {
    // Beyond these a fund is no general account: it is an equity fund named by mistake, or cumulative values.
    private static final double LEAST_FACTOR = 0.5;
    private static final double GREATEST_FACTOR = 1.5;

    private final FundBlock block;
    private final EarnedRate earnedRate;
    private final double afterTax;
    private final double[][] rates;
    private final double[][] yearEndDiscounts;
    private final double[] discounts;
    private final double[] running;

    /** Works on whatever scenarios {@code block} holds when {@link #load} is called. */
    public Discounting(FundBlock block, EarnedRate earnedRate, double taxRate) {
        this.block = block;
        this.earnedRate = earnedRate;
        afterTax = 1 - taxRate;
        // Unless the rate follows a fund or a yield, every month shares the first row.
        boolean varies = earnedRate instanceof EarnedRate.OfFund || earnedRate instanceof EarnedRate.Treasury;
        rates = Arrays.copyOf(Rows.create(varies ? block.months() + 1 : 1, block.width()), block.months() + 1);
        yearEndDiscounts = Rows.create(block.months() / 12 + 1, block.width());
        discounts = Rows.create(block.width());
        running = Rows.create(block.width());
    }

    /** Works out the rates of the block's scenarios. */
    public void load() {
        int n = block.count();
        if (earnedRate instanceof EarnedRate.Flat flat) {
            Arrays.fill(rates[0], monthly(flat.rate()));
        } else if (earnedRate instanceof EarnedRate.ByScenario each) {
            for (int i = 0; i < n; i++) {
                rates[0][i] = monthly(each.rates().get(block.first() + i));
            }
        }
        for (int month = 1; month <= block.months(); month++) {
            if (earnedRate instanceof EarnedRate.OfFund source) {
                loadFund(source.fund(), month);
            } else if (earnedRate instanceof EarnedRate.Treasury source) {
                double[] yields = block.yields(source.treasuryYears(), month - 1);
                for (int i = 0; i < n; i++) {
                    rates[month][i] = StrictMath.pow(1 + (yields[i] + source.spread()) / 2, 1.0 / 6) - 1;
                }
            } else {
                rates[month] = rates[0];
            }
        }
    }

    private static double monthly(double yearly) {
        return StrictMath.pow(1 + yearly, 1.0 / 12) - 1;
    }

    private void loadFund(String fund, int month) {
        double[] factors = block.factors(block.funds().indexOf(fund), month);
        for (int i = 0; i < block.count(); i++) {
            if (!(factors[i] >= LEAST_FACTOR && factors[i] <= GREATEST_FACTOR)) {
                throw new InvalidInputException(
                        "interestRate",
                        "must come from a fund with monthly factors from 0.5 to 1.5, but " + fund + " has " + factors[i]
                                + " in month " + month + " of the scenario with index " + (block.first() + i));
            }
            rates[month][i] = factors[i] - 1;
        }
    }

    private static void discount(int n, double[] discounts, double[] rates, double afterTax) {
        for (int i = 0; i < n; i++) {
            discounts[i] /= 1 + rates[i] * afterTax;
        }
    }

    /** The earned rate in a month, counted from 1. */
    public double[] rates(int month) {
        return rates[month];
    }

    /** The present value of 1 at the end of a year, as the last call of {@link #addDeficiencies} found it. */
    public double[] yearEndDiscounts(int year) {
        return yearEndDiscounts[year];
    }

    /**
     * Adds the present value of negative surplus to {@code byYear[year − 1][offset + scenario]}.
     *
     * @param allowance the surrender charges outstanding at the end of each month, from month 0
     */
    public void addDeficiencies(
            IntFunction<double[]> cash, IntFunction<double[]> allowance, double[][] byYear, int offset) {
        int n = block.count();
        Arrays.fill(running, 0);
        Arrays.fill(discounts, 1);
        for (int month = 1; month <= block.months(); month++) {
            double[] opening = allowance.apply(month - 1);
            discount(n, discounts, rates[month], afterTax);
            addGain(n, running, cash.apply(month), opening, allowance.apply(month), rates[month], discounts);
            if (month % 12 == 0) {
                System.arraycopy(discounts, 0, yearEndDiscounts[month / 12], 0, n);
                double[] total = byYear[month / 12 - 1];
                for (int i = 0; i < n; i++) {
                    total[offset + i] -= afterTax * running[i];
                }
            }
        }
    }

    private static void addGain(
            int n, double[] sum, double[] cash, double[] opening, double[] closing, double[] rate, double[] discount) {
        for (int i = 0; i < n; i++) {
            sum[i] += discount[i] * (cash[i] + closing[i] - (1 + rate[i]) * opening[i]);
        }
    }
}
