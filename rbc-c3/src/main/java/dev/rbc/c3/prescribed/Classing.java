package dev.rbc.c3.prescribed;

import dev.rbc.c3.kernel.TopUp;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.Reduction;
import dev.rbc.c3.standard.ContractKind;
import dev.rbc.c3.standard.LivingBenefit;
import dev.rbc.c3.standard.ProductClass;
import dev.rbc.c3.standard.StandardProjection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Section 6.C.1: which of VM-21's types a policy is. What its terms leave open, the user must have settled. */
record Classing(Policy policy, ProductClass given) {
    /** The order in which they take over when the one that set behaviour has ended. */
    static final List<Benefit> LIVING = List.of(Benefit.WITHDRAWAL, Benefit.INCOME, Benefit.ACCUMULATION);

    static Classing of(Policy policy, StandardProjection standard) {
        return new Classing(policy, standard.product(policy.product().name()));
    }

    /** Why a product cannot be classed, to follow "product A". */
    static Optional<String> problem(Product product, ProductClass given) {
        List<Benefit> living = living(product).toList();
        LivingBenefit named = given.livingBenefit().orElse(null);
        boolean couldBeHybrid = grows(product, Benefit.INCOME)
                && product.base(Benefit.INCOME).orElseThrow().reduction() == Reduction.DOLLAR_FOR_DOLLAR;
        String problem = null;
        if (given.contract() != ContractKind.ORDINARY && !living.isEmpty()) {
            problem = "has a living benefit, so its contract cannot be classed as " + Lookup.name(given.contract());
        } else if (named != null && !living.contains(named.benefit())) {
            problem = "is classed as " + Lookup.name(named) + ", but has no such benefit";
        } else if (named == null && living.size() > 1) {
            problem = "has more than one living benefit, so it fits no one class; in the standard projection's"
                    + " products, give it the living_benefit that sets its behaviour";
        } else if (named == null && couldBeHybrid) {
            problem = "has an income benefit that rolls up and falls dollar for dollar; in the standard projection's"
                    + " products, give it the living_benefit hybrid_income, with its withdrawal_limit, or"
                    + " traditional_income";
        } else if (named == LivingBenefit.HYBRID_INCOME && !couldBeHybrid) {
            problem = "is classed as hybrid_income, but its income benefit does not both roll up and fall dollar for"
                    + " dollar";
        } else if (given.certainYears().isPresent() && product.incomeBenefit().isEmpty()) {
            problem = "is given certain years, but has no income benefit";
        }
        return Optional.ofNullable(problem);
    }

    /** What the policy or the standard projection lacks, to follow "policy A". */
    Optional<String> problem(StandardProjection standard) {
        if (given.contract() == ContractKind.SIMPLE_403B
                && policy.lastYearDeposits().isEmpty()) {
            return Optional.of("is a simple 403(b) contract, so it needs last_year_deposits, which may be 0");
        }
        if (hasCohorts() && policy.taxQualified().isEmpty()) {
            return Optional.of("has not started withdrawals, so the standard projection needs its tax_qualified");
        }
        if (hasCohorts()
                && policy.taxQualified().orElseThrow()
                && standard.rmdAge().isEmpty()) {
            return Optional.of("is tax-qualified and has not started withdrawals, so the standard projection needs the"
                    + " age of required minimum distributions, rmd_age");
        }
        return Optional.empty();
    }

    private static Stream<Benefit> living(Product product) {
        return LIVING.stream().filter(benefit -> product.base(benefit).isPresent());
    }

    /** Whether a benefit offers guaranteed growth, even if that has ended. */
    static boolean grows(Product terms, Benefit benefit) {
        return terms.base(benefit)
                .filter(base -> base.growth().rollsUp() && base.rate() > 0)
                .isPresent();
    }

    /** The living benefit that the user named, or else the only one. */
    @Nullable
    Benefit principal() {
        return given.livingBenefit()
                .map(LivingBenefit::benefit)
                .or(() -> living(policy.product()).findFirst())
                .orElse(null);
    }

    boolean isHybrid() {
        return given.withdrawalLimit().isPresent();
    }

    /** Whether the age at which guaranteed withdrawals start is still to be chosen. */
    boolean hasCohorts() {
        return policy.monthsWithdrawn() == 0
                && policy.accountValue() > 0
                && (principal() == Benefit.WITHDRAWAL || (isHybrid() && isInEffect(Benefit.INCOME)));
    }

    private boolean isInEffect(Benefit benefit) {
        return switch (benefit) {
            case ACCUMULATION -> TopUp.nextMonth(policy, 1) > 0;
            case INCOME -> policy.product().incomeBenefit().orElseThrow().lastElectionAge() >= policy.age();
            case WITHDRAWAL ->
                12
                                * policy.terms()
                                        .withdrawalBenefit()
                                        .orElseThrow()
                                        .termYears()
                                        .orElse(1000)
                        > policy.monthsWithdrawn();
            case DEATH -> true;
        };
    }

    /** By the benefits in effect at the valuation date. */
    PrescribedMortality.Group mortality() {
        if (living(policy.product()).anyMatch(this::isInEffect)) {
            return PrescribedMortality.Group.LIVING_BENEFIT;
        }
        return grows(policy.terms(), Benefit.DEATH)
                ? PrescribedMortality.Group.ROLLUP_DEATH_BENEFIT
                : PrescribedMortality.Group.OTHER;
    }
}
