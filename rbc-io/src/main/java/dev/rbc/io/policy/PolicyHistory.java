package dev.rbc.io.policy;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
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
    private final double premium;
    private final double[] accounts;
    private final List<Guarantee> guarantees = new ArrayList<>();
    private int monthsWithdrawn;

    PolicyHistory(Product product, int issueAge, double premium, double[] shares) {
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
            int age = issueAge + start / 12;
            double kept = StrictMath.exp(-product.charges() * months / 12);
            for (int fund = 0; fund < accounts.length; fund++) {
                double before = wealth[fund][start];
                accounts[fund] *= before > 0 ? kept * wealth[fund][start + months] / before : 0;
            }
            WithdrawalBenefit paying = product.withdrawalBenefit()
                    .filter(benefit -> age >= benefit.startAge()
                            && monthsWithdrawn < 12 * benefit.termYears().orElse(LONGEST_TERM_YEARS))
                    .orElse(null);
            double account = account();
            double wanted = product.partialWithdrawalRate() * account;
            for (Guarantee guarantee : guarantees) {
                boolean drawnOn = guarantee.benefit == Benefit.WITHDRAWAL && paying != null;
                guarantee.grow(age, months, drawnOn, account);
                if (guarantee.benefit == Benefit.WITHDRAWAL && paying != null) {
                    wanted = paying.rate() * Math.max(guarantee.rolled, guarantee.ratcheted);
                    monthsWithdrawn += months;
                }
            }
            double taken = Math.min(account, wanted * months / 12);
            if (taken > 0) {
                Arrays.setAll(accounts, fund -> accounts[fund] * (1 - taken / account));
                guarantees.stream()
                        .filter(guarantee -> paying == null || guarantee.benefit != Benefit.WITHDRAWAL)
                        .forEach(guarantee -> guarantee.reduce(taken, account));
            }
        }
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

        void grow(int age, int months, boolean drawnOn, double account) {
            if (age >= terms.freezeAge()) {
                return;
            }
            if (terms.growth().rollsUp() && !drawnOn) {
                double interest = months == 12 ? 1 + terms.rate() : StrictMath.pow(1 + terms.rate(), months / 12.0);
                rolled = Math.min(rolled * interest, premium * terms.cap().orElse(Double.POSITIVE_INFINITY));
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
