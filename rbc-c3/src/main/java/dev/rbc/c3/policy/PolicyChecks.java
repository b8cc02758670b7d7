package dev.rbc.c3.policy;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import java.util.List;
import java.util.Locale;

/** The legal and the usual ranges of a policy's values. It runs for every row of a file, so it builds text lazily. */
final class PolicyChecks {
    private static final double LARGEST_AMOUNT = 1e15;
    /** No market or roll-up makes this many times the premium, but a column in other units does. */
    private static final double USUAL_MULTIPLE = 50;

    private static final List<Benefit> BENEFITS = List.of(Benefit.values());

    private PolicyChecks() {}

    static void require(Policy policy) {
        Checks checks = check().that(!policy.id().isBlank(), "id", "some text", "blank")
                .between("durationMonths", policy.durationMonths(), 0, 1200)
                .between("premium", policy.premium(), 0, LARGEST_AMOUNT)
                .between("count", policy.count(), 0, LARGEST_AMOUNT)
                .between("monthsWithdrawn", policy.monthsWithdrawn(), 0, Math.max(policy.durationMonths(), 0));
        policy.secondLife().ifPresent(life -> checks.between("secondAge", life.age(), 0, Product.OLDEST_AGE - 1));
        policy.lastYearDeposits().ifPresent(amount -> checks.between("lastYearDeposits", amount, 0, LARGEST_AMOUNT));
        requireInForce(policy, checks);
        requireAmounts(policy, checks);
        PolicyTerms.require(policy, checks);
        checks.orThrow();
    }

    private static void requireInForce(Policy policy, Checks checks) {
        boolean paidForLife = policy.monthsWithdrawn() > 0
                && policy.accountValue() == 0
                && policy.product()
                        .withdrawalBenefit()
                        .filter(WithdrawalBenefit::outlivesMaturity)
                        .isPresent();
        boolean matured = policy.monthsToMaturity() == 0 && !paidForLife;
        if (PolicyTerms.maturesOnDate(policy)) {
            checks.between("age", policy.age(), 0, Product.OLDEST_AGE - 1);
            if (matured) {
                checks.that(
                        false,
                        "maturityMonths",
                        "after the valuation date, which is " + policy.durationMonths() + " months from issue",
                        policy.ownTerms().maturityMonths().orElseThrow());
            }
        } else if (policy.age() < 0 || policy.age() >= Product.OLDEST_AGE || matured) {
            int maturityAge = policy.product().maturityAge();
            checks.that(false, "age", "at least 0 and below the maturity age of " + maturityAge, policy.age());
        }
    }

    private static void requireAmounts(Policy policy, Checks checks) {
        List<String> funds = policy.funds();
        for (String fund : funds) {
            if (!isAmount(policy.accountValue(fund))) {
                String name = funds.size() == 1 ? "accountValue" : "accountValue[" + fund + "]";
                checks.between(name, policy.accountValue(fund), 0, LARGEST_AMOUNT);
            }
        }
        for (Benefit benefit : BENEFITS) {
            if (!policy.hasBase(benefit) && policy.product().base(benefit).isPresent()) {
                checks.fault(
                        benefit.argumentPrefix() + "Base",
                        "is required for the " + benefit.name().toLowerCase(Locale.ROOT) + " benefit of product "
                                + policy.product().name());
            } else if (!isAmount(policy.base(benefit))) {
                checks.between(benefit.argumentPrefix() + "Base", policy.base(benefit), 0, LARGEST_AMOUNT);
            } else if (!isAmount(policy.ratchetBase(benefit))) {
                checks.between(
                        benefit.argumentPrefix() + "RatchetBase", policy.ratchetBase(benefit), 0, LARGEST_AMOUNT);
            }
        }
    }

    private static boolean isAmount(double value) {
        return value >= 0 && value <= LARGEST_AMOUNT;
    }

    static List<String> warnings(Policy policy) {
        Warnings warnings = Warnings.collect()
                .usual("age", policy.age(), 0, 110)
                .usual("durationMonths", policy.durationMonths(), 0, Math.min(720, 12 * (policy.age() + 1)))
                .usual("count", policy.count(), 0, 1e7)
                .usual("premium", policy.premium(), 0, 1e10)
                .addAll(policy.ownTerms().warnings());
        policy.secondLife()
                .ifPresent(life -> warnings.usual(
                        "secondAge", life.age(), Math.max(policy.age() - 40, 0), Math.min(policy.age() + 40, 110)));
        policy.lastYearDeposits().ifPresent(amount -> warnings.usual("lastYearDeposits", amount, 0, policy.premium()));
        doubtSize(warnings, policy, "account", "Value", policy.accountValue());
        for (Benefit benefit : BENEFITS) {
            policy.product().base(benefit).ifPresent(base -> doubtBase(warnings, policy, benefit, base));
        }
        int startAge = policy.ownTerms().withdrawalStartAge().orElse(policy.age());
        return warnings.when(
                        policy.monthsWithdrawn() > 0 && startAge > policy.age(),
                        () -> "`withdrawalStartAge` is still ahead, but `monthsWithdrawn` is above 0, so withdrawals"
                                + " go on from now. Correct one of the two.")
                .when(
                        policy.monthsWithdrawn() == 0 && startAge > 0 && startAge < policy.age() - 1,
                        () -> "`withdrawalStartAge` has passed, but `monthsWithdrawn` is 0, so withdrawals start now."
                                + " Give the months already taken.")
                .list();
    }

    private static void doubtBase(Warnings warnings, Policy policy, Benefit benefit, BenefitBase base) {
        doubtSize(warnings, policy, benefit.argumentPrefix(), "Base", policy.base(benefit));
        if (base.growth() == Growth.GREATER_OF && policy.ratchetBase(benefit) != policy.base(benefit)) {
            doubtSize(warnings, policy, benefit.argumentPrefix(), "RatchetBase", policy.ratchetBase(benefit));
        }
        boolean usesPremium = base.cap().isPresent()
                || base.compounding() == Compounding.SIMPLE
                || (benefit == Benefit.DEATH
                        && policy.product().deathBenefit().orElseThrow().earningsShare() > 0);
        warnings.when(
                usesPremium && policy.premium() == 0 && policy.base(benefit) > 0,
                () -> "`premium` is 0, but it sets the product's roll-up cap, simple interest or earnings"
                        + " enhancement. Give the premium paid.");
    }

    private static void doubtSize(Warnings warnings, Policy policy, String prefix, String suffix, double amount) {
        warnings.when(
                policy.premium() > 0 && amount > USUAL_MULTIPLE * policy.premium(),
                () -> "`" + prefix + suffix + "` is " + Warnings.amount(amount) + ", on a `premium` of only "
                        + Warnings.number(policy.premium()) + ". Check that both are for one policy, in one unit.");
    }
}
