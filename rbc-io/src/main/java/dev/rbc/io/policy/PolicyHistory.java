package dev.rbc.io.policy;

import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.Compounding;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.Reduction;
import dev.rbc.c3.policy.WithdrawalBenefit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A made-up policy's life from issue to the valuation date, a policy year at a time. It need only be plausible, so it
 * is coarser than the projection, which alone gives figures.
 */
final class PolicyHistory {
    private static final int LONGEST_TERM_YEARS = 100;

    private final Product product;
    private final int issueAge;
    private final int youngerAge;
    private final int startAge;
    private final double premium;
    private final double[] accounts;
    private final List<Guarantee> guarantees = new ArrayList<>();
    private int monthsWithdrawn;

    /** Takes the first life's age at issue, the younger life's, and the first life's at the first withdrawal. */
    PolicyHistory(Product product, int issueAge, int youngerAge, int startAge, double premium, double[] shares) {
        this.youngerAge = youngerAge;
        this.startAge = startAge;
        this.product = product;
        this.issueAge = issueAge;
        this.premium = premium;
        accounts = Arrays.stream(shares).map(share -> share * premium).toArray();
        for (Benefit benefit : Field.BENEFITS) {
            product.base(benefit).ifPresent(terms -> guarantees.add(new Guarantee(benefit, terms)));
        }
    }

    /** Runs the first {@code duration} months of each fund's {@code wealth}. */
    void advance(double[][] wealth, int duration) {
        for (int start = 0; start < duration; start += 12) {
            int months = Math.min(12, duration - start);
            int elapsed = start + months;
            double kept = StrictMath.exp(-product.charges() * months / 12);
            for (int fund = 0; fund < accounts.length; fund++) {
                double before = wealth[fund][start];
                accounts[fund] *= before > 0 ? kept * wealth[fund][start + months] / before : 0;
            }
            boolean drawing = isDrawing(start / 12);
            double account = account();
            for (Guarantee guarantee : guarantees) {
                guarantee.grow(start / 12, months, drawing && guarantee.benefit == Benefit.WITHDRAWAL, account);
            }
            take(guarantees.stream().mapToDouble(Guarantee::fee).sum() * months / 12);
            withdraw(drawing, start / 12, months);
            product.accumulationBenefit()
                    .filter(AccumulationBenefit::renews)
                    .map(AccumulationBenefit::termYears)
                    .filter(years -> years > 0 && elapsed % (12 * years) == 0)
                    .ifPresent(years -> renew());
        }
    }

    private boolean isDrawing(int year) {
        return product.withdrawalBenefit()
                .filter(benefit -> issueAge + year >= startAge
                        && youngerAge + year >= benefit.earliestAge()
                        && monthsWithdrawn < 12 * benefit.termYears().orElse(LONGEST_TERM_YEARS))
                .isPresent();
    }

    private void withdraw(boolean drawing, int year, int months) {
        double account = account();
        double wanted = product.partialWithdrawalRate() * account;
        if (drawing) {
            WithdrawalBenefit benefit = product.withdrawalBenefit().orElseThrow();
            double lockedRate = benefit.rateFrom(youngerAge + year - monthsWithdrawn / 12);
            wanted = lockedRate * guarantee(Benefit.WITHDRAWAL).base() * benefit.utilisation();
            monthsWithdrawn += months;
        }
        double taken = take(wanted * months / 12);
        if (taken > 0) {
            guarantees.stream()
                    .filter(guarantee -> !drawing || guarantee.benefit != Benefit.WITHDRAWAL)
                    .forEach(guarantee -> guarantee.reduce(taken, account));
        }
    }

    /** Returns as much of the amount as the account had. */
    private double take(double amount) {
        double account = account();
        double taken = Math.min(account, amount);
        if (taken > 0) {
            Arrays.setAll(accounts, fund -> accounts[fund] * (1 - taken / account));
        }
        return taken;
    }

    private void renew() {
        Guarantee guarantee = guarantee(Benefit.ACCUMULATION);
        double account = account();
        double toppedUp = Math.max(account, guarantee.base());
        Arrays.setAll(accounts, fund -> toppedUp * (account > 0 ? accounts[fund] / account : 1.0 / accounts.length));
        guarantee.rolled = toppedUp;
        guarantee.ratcheted = toppedUp;
    }

    private Guarantee guarantee(Benefit benefit) {
        return guarantees.stream()
                .filter(guarantee -> guarantee.benefit == benefit)
                .findFirst()
                .orElseThrow();
    }

    void copyTo(Policy.Builder policy, List<String> funds) {
        for (int fund = 0; fund < accounts.length; fund++) {
            policy.accountValue(funds.get(fund), cents(accounts[fund]));
        }
        for (Guarantee guarantee : guarantees) {
            boolean rollsUp = guarantee.terms.growth().rollsUp();
            policy.base(guarantee.benefit, cents(rollsUp ? guarantee.rolled : guarantee.ratcheted));
            if (rollsUp && guarantee.terms.growth().ratchets()) {
                policy.ratchetBase(guarantee.benefit, cents(guarantee.ratcheted));
            }
        }
        policy.monthsWithdrawn(monthsWithdrawn);
    }

    private double account() {
        double total = 0;
        for (double value : accounts) {
            total += value;
        }
        return total;
    }

    private static double cents(double amount) {
        return Math.rint(amount * 100) / 100;
    }

    private final class Guarantee {
        final Benefit benefit;
        final BenefitBase terms;
        double rolled = premium;
        double ratcheted = premium;

        Guarantee(Benefit benefit, BenefitBase terms) {
            this.benefit = benefit;
            this.terms = terms;
        }

        double base() {
            return Math.max(rolled, ratcheted);
        }

        /** For a year. */
        double fee() {
            return terms.fee() * base();
        }

        void grow(int year, int months, boolean drawnOn, double account) {
            if (issueAge + year >= terms.freezeAge()) {
                return;
            }
            if (terms.growth().rollsUp()
                    && !drawnOn
                    && year < terms.rollupYears().orElse(LONGEST_TERM_YEARS)) {
                double interest = months == 12 ? 1 + terms.rate() : StrictMath.pow(1 + terms.rate(), months / 12.0);
                double grown = terms.compounding() == Compounding.SIMPLE
                        ? rolled + terms.rate() * premium * months / 12
                        : rolled * interest;
                rolled = Math.min(grown, premium * terms.cap().orElse(Double.POSITIVE_INFINITY));
            }
            if (terms.growth().ratchets() && months == 12) {
                ratcheted = Math.max(ratcheted, account);
            }
        }

        void reduce(double taken, double account) {
            boolean proRata = terms.reduction() == Reduction.PRO_RATA;
            rolled = proRata ? rolled * (1 - taken / account) : Math.max(0, rolled - taken);
            ratcheted = proRata ? ratcheted * (1 - taken / account) : Math.max(0, ratcheted - taken);
        }
    }
}
