package dev.rbc.c3.capital;

import dev.rbc.c3.hedging.MarketPath;
import dev.rbc.c3.kernel.DeathRates;
import dev.rbc.c3.kernel.Flows;
import dev.rbc.c3.kernel.PolicyReplay;
import dev.rbc.c3.kernel.PolicySchedule;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.projection.Book;
import dev.rbc.c3.projection.BookMonth;
import dev.rbc.c3.projection.PolicyMonth;
import dev.rbc.checks.Interruption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** One scenario month by month, written for reading. Not thread-safe. */
final class BookReplay {
    private record Month(
            int month,
            double inForce,
            double accountValue,
            double surrenderAllowance,
            double claims,
            double cashFlow,
            double hedgeGain,
            double earnedRate,
            double gain,
            double surplus,
            double deficiency)
            implements BookMonth {}

    private static final class Sums {
        double inForce;
        double accounts;
        double allowance;
        double claims;
        double cash;

        void add(PolicyMonth month) {
            inForce += month.inForce();
            accounts += month.inForce() * month.accountValue();
            allowance += month.surrenderAllowance();
            cash += month.cashFlow();
            for (Benefit benefit : Benefit.values()) {
                claims += month.claims(benefit);
            }
        }
    }

    private final C3Model model;
    private final int months;
    private final Market market;
    private final DeathRates deathRates;

    BookReplay(C3Model model, int scenario) {
        this.model = model;
        months = model.assumptions().months();
        market = Market.of(model, 1);
        market.load(scenario, 1);
        deathRates = new DeathRates(model.assumptions().mortality());
    }

    List<PolicyMonth> of(Policy policy) {
        return PolicyReplay.of(new PolicySchedule(policy, deathRates, months, Flows.ALL), market.funds());
    }

    List<BookMonth> of(Book book, BookTotals totals) {
        Sums[] sums = new Sums[months + 1];
        Arrays.setAll(sums, month -> new Sums());
        sums[0].allowance = totals.accountValue() - totals.cashSurrenderValue();
        for (Policy policy : book.policies()) {
            Interruption.stopIfInterrupted();
            of(policy).forEach(month -> sums[month.month()].add(month));
        }
        MarketPath path = market.path(0);
        IntToDoubleFunction hedgeGains = model.assumptions()
                .hedge()
                .map(strategy -> strategy.open(totals.asHedged()).gains(path))
                .orElse(month -> 0);
        double afterTax = 1 - model.projectionTaxRate();
        double surplus = 0;
        double accumulation = 1;
        List<BookMonth> trace = new ArrayList<>();
        for (int month = 1; month <= months; month++) {
            Sums now = sums[month];
            double rate = path.earnedRate(month);
            double hedgeGain = hedgeGains.applyAsDouble(month);
            double gain = afterTax * (now.cash + hedgeGain + now.allowance - (1 + rate) * sums[month - 1].allowance);
            surplus = surplus * (1 + rate * afterTax) + gain;
            accumulation *= 1 + rate * afterTax;
            boolean liabilityHeld = model.assumptions().rule().holdsWorkingReserve() || month == months;
            double deficiency = -(liabilityHeld ? surplus : surplus + now.accounts - now.allowance) / accumulation;
            trace.add(new Month(
                    month,
                    now.inForce,
                    now.accounts,
                    now.allowance,
                    now.claims,
                    now.cash,
                    hedgeGain,
                    rate,
                    gain,
                    surplus,
                    deficiency));
        }
        return List.copyOf(trace);
    }
}
