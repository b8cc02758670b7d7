package dev.rbc.c3.alternative;

import static dev.rbc.checks.Checks.check;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.Growth;
import dev.rbc.c3.policy.OwnTerms;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.checks.Checks;
import dev.rbc.checks.Interruption;
import dev.rbc.checks.Warnings;
import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The whole factor method for a book with death benefits and no living benefit: Appendix 8 of the Academy's C-3 Phase
 * II report of June 2005, and section 7 of VM-21. Each policy holds {@code R × (CA + FE) + GC} over its cash surrender
 * value. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class AlternativeMethod {
    /** The scaling factor is looked up at this share of a whole design's ratio of account to guarantee. */
    private static final double DESIGN_RATIO_SHARE = 0.9;

    private static final double ENHANCEMENT_SHARE = 0.4;
    private static final int MOST_FAULTS = 20;
    private static final AlternativeTerms NO_TERMS = AlternativeTerms.builder().build();

    private record Placed(Policy policy, double guarantee, GridPlace place) {}

    private record Charge(
            Policy policy,
            GridPlace place,
            double guarantee,
            double cost,
            double margin,
            double scaling,
            double mortalityRatio,
            double guaranteedCost,
            double chargeAmortisation,
            double fixedExpenses)
            implements AlternativeCharge {}

    private final AlternativeAssumptions assumptions;
    private final AcademyGrid grid;

    private AlternativeMethod(AlternativeAssumptions assumptions, AcademyGrid grid) {
        this.assumptions = assumptions;
        this.grid = grid;
    }

    /** The method on a grid, which must be the one for the assumptions' basis. */
    public static AlternativeMethod of(AlternativeAssumptions assumptions, AcademyGrid grid) {
        return new AlternativeMethod(assumptions, grid);
    }

    /**
     * Charges a whole book. A policy's scaling factor depends on the others of its design, so parts do not add up.
     *
     * @throws InvalidInputException naming each product that fits no design, or up to 20 policies that hold a fund with
     *     no class, have no guarantee, or need a node that the grid lacks
     */
    public AlternativeResult apply(Book book) {
        Checks checks = check().positive("number of policies", book.policies().size());
        book.products().forEach(product -> checkProduct(product, checks));
        checks.orThrow();
        List<Placed> placed = each(book.policies(), Function.identity(), this::place);
        Map<GuaranteeForm, Double> ratios = placed.stream()
                .collect(Collectors.groupingBy(
                        one -> one.place.form(),
                        Collectors.teeing(
                                Collectors.summingDouble(one -> one.policy.count() * one.policy.accountValue()),
                                Collectors.summingDouble(one -> one.policy.count() * one.guarantee),
                                (accounts, guarantees) -> guarantees == 0 ? 1 : accounts / guarantees)));
        return new AlternativeResult(
                assumptions,
                grid,
                each(placed, Placed::policy, one -> charge(one, ratios.getOrDefault(one.place.form(), 1.0))));
    }

    static List<String> warnings(Product product) {
        return Warnings.collect()
                .addAll(product.warnings())
                .when(
                        product.dynamicLapse().isPresent(),
                        () -> "`dynamicLapse` has no effect, as the method prescribes its own multiplier. Remove it.")
                .list();
    }

    private void checkProduct(Product product, Checks checks) {
        String subject = "product " + product.name();
        DeathBenefit benefit = product.deathBenefit().orElse(null);
        if (benefit == null
                || Arrays.stream(Benefit.values())
                        .anyMatch(other ->
                                other != Benefit.DEATH && product.base(other).isPresent())) {
            checks.fault(subject, "must have a death benefit and no living benefit, for the factor method");
        } else if (benefit.base().fee() > 0) {
            checks.fault(
                    subject, "must have no fee on its base; count it in charges and revenue as a share of the account");
        } else if (product.cededShare() > 0) {
            checks.fault(subject, "must have no ceded share, as the method's figures are before reinsurance");
        } else if (terms(product).form().isEmpty() && !isPublished(benefit)) {
            checks.fault(
                    subject,
                    "has a death benefit that is none of the grid's: return of premium; a 3% or 5% roll-up capped at 2.5"
                            + " times premium, a ratchet, or the greater of it and the 5% roll-up, each frozen at 80; with"
                            + " or without 40% of a gain capped at 1 times premium. Choose the nearest as its form");
        }
    }

    private static boolean isPublished(DeathBenefit benefit) {
        return GuaranteeForm.of(benefit.base()).isPresent()
                && (benefit.earningsShare() == 0
                        || (benefit.earningsShare() == ENHANCEMENT_SHARE
                                && benefit.earningsCap().equals(OptionalDouble.of(1))));
    }

    private AlternativeTerms terms(Product product) {
        return assumptions.products().getOrDefault(product.name(), NO_TERMS);
    }

    private Placed place(Policy policy) {
        Product product = policy.terms();
        Checks checks = check().that(policy.secondLife().isEmpty(), "lives", "one, as the grid's are", 2);
        if (!policy.ownTerms().equals(OwnTerms.none())) {
            checkProduct(product, checks);
        }
        DeathBenefit benefit = product.deathBenefit().orElseThrow();
        double guarantee = benefit.base().growth() == Growth.GREATER_OF
                ? Math.max(policy.base(Benefit.DEATH), policy.ratchetBase(Benefit.DEATH))
                : policy.base(Benefit.DEATH);
        checks.positive("death benefit base", guarantee).orThrow();
        AlternativeTerms terms = terms(product);
        GridPlace place = GridPlace.builder()
                .form(terms.form().or(() -> GuaranteeForm.of(benefit.base())).orElseThrow())
                .reduction(benefit.base().reduction())
                .fundClass(terms.fundClass().orElseGet(() -> fundClass(policy)))
                .sex(policy.sex())
                .age(policy.age())
                .duration(policy.durationMonths() / 12.0)
                .accountToGuarantee(policy.accountValue() / guarantee)
                .charges(product.charges())
                .interpolation(assumptions.interpolation())
                .build();
        return new Placed(policy, guarantee, place);
    }

    private FundClass fundClass(Policy policy) {
        if (policy.accountValue() == 0) {
            throw new InvalidInputException("account", "is empty, and so has no class. Give its product a fund class");
        }
        return FundClass.of(holdings(policy));
    }

    private Map<FundClass, Double> holdings(Policy policy) {
        Map<FundClass, Double> holdings = new EnumMap<>(FundClass.class);
        for (String fund : policy.funds()) {
            FundClass fundClass = assumptions.fundClasses().get(fund);
            if (fundClass == null) {
                throw new InvalidInputException("fund " + fund, "must be given a class");
            }
            holdings.merge(fundClass, policy.accountValue(fund), Double::sum);
        }
        return holdings;
    }

    private AlternativeCharge charge(Placed placed, double designRatio) {
        Policy policy = placed.policy;
        Product product = policy.terms();
        AlternativeTerms terms = terms(product);
        double marginRate = product.revenue() - product.expenseRate();
        double cost = terms.costMultiplier() * (grid.cost(placed.place) + enhancement(placed) / placed.guarantee);
        double margin = terms.marginMultiplier() * grid.margin(placed.place, marginRate);
        double scaling = grid.scaling(
                placed.place.toBuilder()
                        .accountToGuarantee(DESIGN_RATIO_SHARE * designRatio)
                        .build(),
                marginRate);
        double mortality = mortalityRatio(policy).orElse(1.0);
        // The report adjusts the cost alone for mortality, and VM-21 the whole of GC.
        double onMargin = assumptions.basis() == AlternativeBasis.RESERVE ? mortality : 1;
        double guaranteedCost =
                mortality * placed.guarantee * cost - onMargin * policy.accountValue() * margin * scaling;
        FixedProvisions provisions = new FixedProvisions(policy, placed.guarantee, assumptions.basis());
        double amortisation = provisions.chargeAmortisation(
                holdings(policy), assumptions.guaranteedRate().orElse(0));
        return new Charge(
                policy,
                placed.place,
                placed.guarantee,
                cost,
                margin,
                scaling,
                mortality,
                policy.count() * guaranteedCost,
                policy.count() * amortisation,
                policy.count() * provisions.fixedExpenses(terms.fixedFee()));
    }

    /** The cost of any earnings enhancement, whose guarantee is the premium. The policy's margin is credited only once. */
    private double enhancement(Placed placed) {
        Policy policy = placed.policy;
        double share = policy.product().deathBenefit().orElseThrow().earningsShare();
        if (share == 0 || policy.premium() == 0) {
            return 0;
        }
        GridPlace place = placed.place.toBuilder()
                .form(GuaranteeForm.EARNINGS_ENHANCEMENT)
                .accountToGuarantee(policy.accountValue() / policy.premium())
                .build();
        return policy.premium() * grid.cost(place) * share / ENHANCEMENT_SHARE;
    }

    private Optional<Double> mortalityRatio(Policy policy) {
        return assumptions
                .mortality()
                .map(own ->
                        new NetSinglePremiums(own, assumptions.gridMortality().orElseThrow()).ratio(policy));
    }

    /** Works on every policy, and throws their faults together. */
    private static <T, R> List<R> each(List<T> items, Function<T, Policy> policy, Function<T, R> work) {
        List<R> results = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        for (int i = 0; i < items.size() && faults.size() < MOST_FAULTS; i++) {
            Interruption.stopIfInterrupted();
            try {
                results.add(work.apply(items.get(i)));
            } catch (InvalidInputException refused) {
                String subject = "policy " + policy.apply(items.get(i)).id();
                refused.faults().forEach(fault -> faults.add(new Fault(subject, "cannot be charged: its " + fault)));
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
        return List.copyOf(results);
    }
}
