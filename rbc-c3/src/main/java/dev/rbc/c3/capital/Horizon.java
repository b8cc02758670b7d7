package dev.rbc.c3.capital;

import static dev.rbc.checks.Warnings.amount;
import static dev.rbc.checks.Warnings.number;

import dev.rbc.c3.hedging.HedgeStrategy;
import dev.rbc.c3.kernel.DeathRates;
import dev.rbc.c3.kernel.RunOff;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.checks.Warnings;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * What of value a projection leaves out, by ending too soon or by a maturity that cuts off a benefit for life.
 *
 * @param mayLoseLater whether a policy that outlasts the projection has anything but fees and a top-up ahead of it
 */
record Horizon(RunOff runOff, boolean mayLoseLater) implements Serializable {
    // Shares of the book below which what is left out cannot matter to anyone.
    private static final double LEAST_LEFT = 1e-6;
    private static final double LEAST_CUT_OFF = 1e-3;

    static Horizon of(C3Assumptions assumptions, Book book) {
        DeathRates rates = new DeathRates(assumptions.mortality());
        int months = assumptions.months();
        return new Horizon(
                StandardRun.longer(assumptions, book.policies(), RunOff.of(book.policies(), rates, months)),
                book.policies().stream()
                        .anyMatch(policy -> RunOff.months(policy, rates) > months && mayLose(policy, months)));
    }

    private static boolean mayLose(Policy policy, int months) {
        Product product = policy.product();
        return product.expensePerPolicy() > 0
                || product.expenseRate() > 0
                || 12 * product.surrenderCharges().size() > policy.durationMonths() + months
                || product.deathBenefit().isPresent()
                || product.incomeBenefit().isPresent()
                || product.withdrawalBenefit().isPresent()
                || (product.accumulationBenefit().isPresent() && policy.base(Benefit.ACCUMULATION) == 0);
    }

    /** The months after which nothing of a book or its hedge is left. */
    static int months(C3Assumptions assumptions, Book book) {
        DeathRates rates = new DeathRates(assumptions.mortality());
        BookChecks.requireAges(rates, book.policies());
        int policies = book.policies().stream()
                .mapToInt(policy -> RunOff.months(policy, rates))
                .reduce(Math.max(12, StandardRun.months(assumptions, book.policies())), Math::max);
        return Math.max(policies, hedgeMonths(assumptions));
    }

    private static int hedgeMonths(C3Assumptions assumptions) {
        return (assumptions.hedge().map(HedgeStrategy::lastMonth).orElse(0) + 11) / 12 * 12;
    }

    Horizon plus(Horizon other) {
        return new Horizon(runOff.plus(other.runOff), mayLoseLater || other.mayLoseLater);
    }

    List<String> warnings(C3Assumptions assumptions, BookTotals totals) {
        int months = assumptions.months();
        int needed = Math.max(runOff.months(), hedgeMonths(assumptions));
        String advice = needed > C3Assumptions.MOST_MONTHS
                ? " It would take " + needed + " months to cover that, which is beyond the longest projection."
                : " Set `months` to " + needed + ", or to run_off.";
        boolean material = runOff.policiesLeft() > LEAST_LEFT * totals.count()
                || runOff.guaranteeLeft() > LEAST_LEFT * totals.accountValue();
        boolean guaranteed = material && runOff.guaranteeLeft() > 0;
        // Fees to come cannot make an earlier year worse, unless the rule counts the accounts left among the assets.
        boolean matters = mayLoseLater || !assumptions.rule().holdsWorkingReserve();
        return Warnings.collect()
                .when(
                        guaranteed,
                        () -> "Guarantees are still in force after month " + months + ", so their later cost is left"
                                + " out: " + policies(runOff.policiesLeft(), totals) + ", with benefit bases of "
                                + amount(runOff.guaranteeLeft()) + ", before lapses and growth." + advice)
                .when(
                        material && !guaranteed && matters,
                        () -> "Policies are still in force after month " + months + ", so their later cash flows are"
                                + " left out: " + policies(runOff.policiesLeft(), totals) + ", before lapses." + advice)
                .when(
                        hedgeMonths(assumptions) > months,
                        () -> "The hedge runs past month " + months + ", so its later gains and losses are left out."
                                + advice)
                .when(
                        runOff.incomeCutOff() > 0 && runOff.policiesCutOff() > LEAST_CUT_OFF * totals.count(),
                        () -> "Withdrawals for life stop at `maturityAge` for "
                                + policies(runOff.policiesCutOff(), totals) + ", with "
                                + amount(runOff.incomeCutOff()) + " a year guaranteed, before lapses and growth."
                                + " If the contract pays until death, raise it to the mortality table's last age and"
                                + " set `months` to run_off.")
                .list();
    }

    private static String policies(double count, BookTotals totals) {
        return shown(count) + " of the " + shown(totals.count()) + " policies";
    }

    private static String shown(double count) {
        return count < 100
                ? number(BigDecimal.valueOf(count).round(new MathContext(3)).doubleValue())
                : amount(count);
    }
}
