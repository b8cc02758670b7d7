package dev.rbc.c3.alternative;

import dev.rbc.c3.policy.DynamicLapse;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import java.util.Map;

/** One policy's two provisions that need no grid. They run by whole years from the valuation date, with no deaths. */
final class FixedProvisions {
    private static final double BORROWING_COST = 0.0025;
    private static final int MOST_EXPENSE_YEARS = 30;
    private static final double ULTIMATE_INFLATION = 0.03;
    private static final int FIRST_INFLATED_YEAR = 2;
    private static final int ULTIMATE_YEAR = 8;

    private final Policy policy;
    private final Product product;
    private final AlternativeBasis basis;
    private final int yearsToMaturity;
    private final double lapseMultiplier;

    FixedProvisions(Policy policy, double guarantee, AlternativeBasis basis) {
        this.policy = policy;
        this.basis = basis;
        product = policy.terms();
        yearsToMaturity = (policy.monthsToMaturity() + 11) / 12;
        DynamicLapse prescribed = DynamicLapse.academy2005();
        lapseMultiplier = policy.accountValue() > 0
                ? prescribed.multiplier(guarantee / policy.accountValue())
                : prescribed.lower();
    }

    /** Component CA: each year's fall in the surrender charge of those who stay, and the cost of borrowing it. */
    double chargeAmortisation(Map<FundClass, Double> holdings, double guaranteedRate) {
        double provision = 0;
        double inForce = 1;
        double opening = surrenderCharge(holdings, guaranteedRate, 0);
        for (int year = 1;
                year <= Math.min(yearsToMaturity, product.surrenderCharges().size());
                year++) {
            double closing = year == yearsToMaturity ? 0 : surrenderCharge(holdings, guaranteedRate, year);
            provision += discount(year - 1) * inForce * BORROWING_COST * opening;
            inForce *= staying(year);
            provision += discount(year) * inForce * (opening - closing);
            opening = closing;
        }
        return provision * (1 - basis.taxRate());
    }

    /** Component FE: expenses less fees, both for each policy and at the start of each year. */
    double fixedExpenses(double fee) {
        double current = Math.max(product.expenseInflation(), ULTIMATE_INFLATION);
        double provision = 0;
        double inForce = 1;
        double expense = product.expensePerPolicy();
        for (int year = 1; year <= Math.min(yearsToMaturity, MOST_EXPENSE_YEARS); year++) {
            if (year >= FIRST_INFLATED_YEAR) {
                double toGo = Math.max(ULTIMATE_YEAR - year, 0) / (double) (ULTIMATE_YEAR - FIRST_INFLATED_YEAR);
                expense *= 1 + ULTIMATE_INFLATION + toGo * (current - ULTIMATE_INFLATION);
            }
            provision += discount(year - 1) * inForce * (expense - fee);
            inForce *= staying(year);
        }
        return provision * (1 - basis.taxRate());
    }

    private double surrenderCharge(Map<FundClass, Double> holdings, double guaranteedRate, int year) {
        double account = 0;
        for (Map.Entry<FundClass, Double> fund : holdings.entrySet()) {
            double growth = (1 + fund.getKey().netReturn(guaranteedRate)) * (1 - product.partialWithdrawalRate());
            account += fund.getValue() * StrictMath.pow(growth, year);
        }
        return account * product.surrenderCharge(policy.durationMonths() + 12 * year);
    }

    private double staying(int year) {
        return 1 - lapseMultiplier * product.lapseRateAt(policy.durationMonths() + 12 * (year - 1));
    }

    private double discount(int years) {
        return StrictMath.pow(1 + basis.discountRate(), -years);
    }
}
