package dev.rbc.horbc.tax;

import static dev.rbc.checks.Checks.check;

import java.util.ArrayList;
import java.util.List;

/**
 * One company's tax account under a {@link TaxModel}: post each year's gain in turn. Amounts are in any one unit of
 * money. Not thread-safe.
 */
public final class TaxLedger {
    /** The ledger with a year's premium given. Only the library implements this. */
    @FunctionalInterface
    public interface Posting {
        /** Closes the next year, as {@link TaxLedger#post} does. */
        TaxYear post(double statutoryGain);
    }

    private final TaxModel model;

    // By the year in which each arose.
    private final List<Double> unusedGains = new ArrayList<>();
    private final List<Double> unusedLosses = new ArrayList<>();

    TaxLedger(TaxModel model) {
        this.model = model;
    }

    /**
     * Closes the next year of a model with no tax reserve effect.
     *
     * @param statutoryGain the gain before tax and dividends; negative for a loss
     */
    public TaxYear post(double statutoryGain) {
        check().that(model.reserveEffect() == 0, "premium", "given when there is a tax reserve effect", "left out")
                .orThrow();
        return close(statutoryGain, 0);
    }

    /** For a model with a tax reserve effect, which is a share of premium: {@code onPremium(500).post(-160)}. */
    public Posting onPremium(double premium) {
        return statutoryGain -> close(statutoryGain, premium);
    }

    private TaxYear close(double statutoryGain, double premium) {
        check().finite("statutoryGain", statutoryGain)
                .notNegative("premium", premium)
                .orThrow();
        double reserveEffect = model.reserveEffect() * premium;
        double income = statutoryGain + reserveEffect;
        int carryForwardYears = model.carryForwardYears().orElse(Integer.MAX_VALUE);
        double lossBroughtForward = sumOfLast(unusedLosses, carryForwardYears);

        List<Double> gainsUsed = new ArrayList<>(unusedGains);
        double taxedGain = setAgainst(unusedLosses, carryForwardYears, Math.max(income, 0));
        double lossLeft = setAgainst(unusedGains, model.carryBackYears(), Math.max(-income, 0));
        for (int year = 0; year < gainsUsed.size(); year++) {
            gainsUsed.set(year, gainsUsed.get(year) - unusedGains.get(year));
        }
        unusedGains.add(taxedGain);
        unusedLosses.add(lossLeft);

        var opening = new TaxYear.Opening(statutoryGain, reserveEffect, lossBroughtForward);
        return new TaxYear(model.rate(), opening, gainsUsed, taxedGain, sumOfLast(unusedLosses, carryForwardYears));
    }

    /** Uses up the balances of the last {@code years}, oldest first, and returns what is left of {@code amount}. */
    private static double setAgainst(List<Double> balances, int years, double amount) {
        double left = amount;
        for (int year = Math.max(0, balances.size() - years); year < balances.size(); year++) {
            double used = Math.min(left, balances.get(year));
            balances.set(year, balances.get(year) - used);
            left -= used;
        }
        return left;
    }

    private static double sumOfLast(List<Double> balances, int years) {
        double sum = 0;
        for (int year = Math.max(0, balances.size() - years); year < balances.size(); year++) {
            sum += balances.get(year);
        }
        return sum;
    }
}
