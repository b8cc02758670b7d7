package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.Product;
import java.util.List;

/** A twelfth of the yearly expenses falls on the policies and accounts that are left at the end of the month. */
public final class Expenses implements Step {
    /** A month's expense for each unit of account. */
    final double rate;

    private final double[] perPolicy;

    /** A yearly amount that grows at the start of each later projection year, and a yearly share of the account. */
    public Expenses(PolicySchedule schedule, double amount, double inflation, double share) {
        rate = share / 12;
        perPolicy = new double[schedule.lastMonth() / 12 + 1];
        for (int year = 0; year < perPolicy.length; year++) {
            perPolicy[year] = year == 0 ? amount / 12 : perPolicy[year - 1] * (1 + inflation);
        }
    }

    static List<Step> of(PolicySchedule schedule) {
        Product terms = schedule.terms();
        return terms.expensePerPolicy() == 0 && terms.expenseRate() == 0
                ? List.of()
                : List.of(new Expenses(
                        schedule, terms.expensePerPolicy(), terms.expenseInflation(), terms.expenseRate()));
    }

    double perPolicy(int month) {
        return perPolicy[(month - 1) / 12];
    }

    @Override
    public void replay(PolicyState policy, int month) {
        policy.book(Item.EXPENSES, perPolicy(month) + rate * policy.account);
    }

    @Override
    public void advance(PolicyRows rows, int month) {
        rows.book(Item.EXPENSES, month, rows.account, rate, perPolicy(month));
    }
}
