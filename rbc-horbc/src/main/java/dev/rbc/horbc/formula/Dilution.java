package dev.rbc.horbc.formula;

import dev.rbc.checks.Warnings;
import dev.rbc.horbc.coverage.Affiliate;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.Medical;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Finds blocks that lower C-2. Three clauses allow it through an average over a category that a new block can thin, and
 * a fourth through the credit of another block. Every block that they reach is left out in turn, and the formula worked
 * again.
 */
final class Dilution {
    /** Each trial costs a whole worksheet. */
    static final int MOST_TRIALS = 50;

    /** A block, and how to make the whole group without it. */
    private record Trial(Coverage given, Coverage charged, String place, Supplier<Carrier> groupWithout) {}

    private final FormulaFactors factors;
    private final Carrier group;
    private final List<Trial> all = new ArrayList<>();
    private final Set<Category> withMixedMultipliers = EnumSet.noneOf(Category.class);
    private final Set<Category> withSharedBand = EnumSet.noneOf(Category.class);
    private final List<Trial> suspects;

    Dilution(FormulaFactors factors, Carrier group) {
        this.factors = factors;
        this.group = group;
        collect(group, "", UnaryOperator.identity());
        Map<Category, List<Trial>> pools = all.stream()
                .collect(Collectors.groupingBy(
                        trial -> Categories.pool(trial.charged().category())));
        pools.forEach((pool, trials) -> {
            long multipliers = trials.stream()
                    .map(trial -> PremiumMovement.multiplier(factors, trial.charged()))
                    .distinct()
                    .count();
            boolean minimum = trials.stream()
                    .anyMatch(trial -> Exposure.of(factors, trial.charged(), 0)
                            .hasMinimum(factors, trial.charged().category()));
            if (minimum && multipliers > 1) {
                withMixedMultipliers.add(pool);
            }
            if (trials.stream()
                            .filter(trial -> SizeBands.size(trial.charged()) > 0)
                            .count()
                    > 1) {
                withSharedBand.add(pool);
            }
        });
        suspects = all.stream().filter(trial -> !clauses(trial).isEmpty()).toList();
    }

    /** {@code work} gives the C-2 of a group. */
    List<String> warnings(double c2, ToDoubleFunction<Carrier> work) {
        Warnings warnings = Warnings.collect();
        for (Trial trial : suspects.subList(0, Math.min(MOST_TRIALS, suspects.size()))) {
            Carrier rest = trial.groupWithout().get();
            double without = Admission.admitsBlocks(factors, rest) ? work.applyAsDouble(rest) : c2;
            warnings.when(
                    without >= c2 + 1,
                    () -> trial.place() + trial.given().name() + " lowers C-2, which would be "
                            + Warnings.amount(without) + " without it and is " + Warnings.amount(c2)
                            + ". That follows the report: "
                            + String.join(", and ", clauses(trial))
                            + ". Check the block, and consider holding the higher figure.");
        }
        return warnings.list();
    }

    List<String> notes() {
        return suspects.size() <= MOST_TRIALS
                ? List.of()
                : List.of("Of " + suspects.size() + " blocks that could lower the C-2 of " + group.name()
                        + ", only the first " + MOST_TRIALS + " were tested for it.");
    }

    /** The clauses through which this block could lower C-2. */
    private List<String> clauses(Trial trial) {
        Category pool = Categories.pool(trial.charged().category());
        List<String> clauses = new ArrayList<>();
        if (isTestedDeductible(trial)) {
            clauses.add(
                    "I.A.1 charges high deductibles as stop loss or as medical by their share of individual premium");
        }
        if (withSharedBand.contains(pool)) {
            clauses.add("I.D spreads a size band over all its blocks at one average");
        }
        if (withMixedMultipliers.contains(pool)) {
            clauses.add("I.E multiplies a flat amount or floor by the average of its blocks' multipliers");
        }
        if (canRaiseACredit(trial)) {
            clauses.add("I.I limits another block's credit by flat amounts after I.G, which this block's moves");
        }
        return clauses;
    }

    /**
     * A new flat amount can only shrink what the others count for under I.G. That raises a credit only if the credited
     * block thins a multiplier, or if the new amount joins medical's, as one fitted to stop loss does.
     */
    private boolean canRaiseACredit(Trial trial) {
        return (!withMixedMultipliers.isEmpty()
                        || factors.fittedCharges().keySet().stream().anyMatch(Categories::isStopLoss))
                && Exposure.of(factors, trial.charged(), 0)
                                .flat(factors, trial.charged().category())
                        > 0
                && all.stream()
                        .anyMatch(other -> !other.equals(trial)
                                && other.given().experienceCredit().isPresent());
    }

    private boolean isTestedDeductible(Trial trial) {
        return individualDeductible(trial) >= 0
                && all.stream().anyMatch(other -> individualDeductible(other) > factors.factor(Factor.HIGH_DEDUCTIBLE));
    }

    private static double individualDeductible(Trial trial) {
        return trial.given() instanceof Medical medical && medical.market() == Medical.Market.INDIVIDUAL
                ? medical.deductible()
                : -1;
    }

    /** {@code regroup} puts a changed carrier back in its place in the group. */
    private void collect(Carrier carrier, String place, UnaryOperator<Carrier> regroup) {
        Deductibles deductibles = new Deductibles(factors, carrier);
        for (int i = 0; i < carrier.coverages().size(); i++) {
            int index = i;
            Coverage block = carrier.coverages().get(i);
            if (block.providedBy() == Coverage.Provider.SELF) {
                all.add(new Trial(block, deductibles.classify(block), place, () -> {
                    List<Coverage> rest = new ArrayList<>(carrier.coverages());
                    rest.remove(index);
                    return regroup.apply(carrier.toBuilder().coverages(rest).build());
                }));
            }
        }
        for (int i = 0; i < carrier.affiliates().size(); i++) {
            int index = i;
            Affiliate affiliate = carrier.affiliates().get(i);
            collect(affiliate.carrier(), place + affiliate.carrier().name() + ": ", changed -> {
                List<Affiliate> affiliates = new ArrayList<>(carrier.affiliates());
                affiliates.set(
                        index,
                        affiliate
                                .guarantee()
                                .map(guarantee -> Affiliate.guarantor(changed, guarantee))
                                .orElseGet(() -> Affiliate.subsidiary(changed, affiliate.ownership())));
                return regroup.apply(carrier.toBuilder().affiliates(affiliates).build());
            });
        }
    }
}
