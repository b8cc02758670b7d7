package dev.rbc.c3.factors;

import static dev.rbc.checks.Checks.check;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.Growth;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.checks.Warnings;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.measures.Estimate;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Cost and margin factors for one form of death benefit in one fund. A policy's factors are linear in each of age,
 * duration, ratio and charges between the nodes around it; one beyond the nodes is refused, never extrapolated.
 * Immutable and thread-safe.
 */
public final class FactorGrid implements Serializable {
    private static final long serialVersionUID = 1;

    private record Charge(Policy policy, double guarantee, double cost, double margin, double amount)
            implements PolicyCharge {}

    private final DeathBenefit benefit;
    private final double marginRate;
    private final GridAxes axes;
    private final List<FactorNode> nodes;
    private final @Nullable SharedErrors errors;
    private final List<String> warnings;
    private final List<String> notes;

    private FactorGrid(
            DeathBenefit benefit,
            double marginRate,
            GridAxes axes,
            List<FactorNode> nodes,
            @Nullable SharedErrors errors,
            List<String> warnings,
            List<String> notes) {
        this.benefit = benefit;
        this.marginRate = marginRate;
        this.axes = axes;
        this.nodes = nodes;
        this.errors = errors;
        this.warnings = warnings;
        this.notes = notes;
    }

    /** This grid as its model made it, with what a file does not keep. */
    FactorGrid simulated(SharedErrors shared, List<String> doubts, List<String> remarks) {
        return new FactorGrid(benefit, marginRate, axes, nodes, shared, doubts, remarks);
    }

    /**
     * A grid of factors that were worked out elsewhere, or earlier.
     *
     * @param marginRate the yearly margin on the account behind the margin factors: above 0 and at most 0.2
     * @param nodes in any order: one for each combination of the sexes, ages, durations, ratios and charges among them
     * @throws InvalidInputException if the rate is out of range, or a node is repeated or missing
     */
    public static FactorGrid of(DeathBenefit benefit, double marginRate, Collection<FactorNode> nodes) {
        FactorAssumptions.checkMargin(check().present("benefit", benefit), marginRate)
                .that(!nodes.isEmpty(), "nodes", "at least one node", "empty")
                .that(
                        benefit == null || benefit.base().fee() == 0,
                        "benefit",
                        "without a fee, which factors cannot carry",
                        "with one")
                .orThrow();
        Map<GridPoint, FactorNode> byPoint = new HashMap<>();
        for (FactorNode node : nodes) {
            if (byPoint.put(node.point(), node) != null) {
                throw new InvalidInputException("nodes", "must all differ, but " + node.point() + " is repeated");
            }
        }
        GridAxes axes = GridAxes.builder()
                .sexes(axis(nodes, GridPoint::sex))
                .ages(axis(nodes, GridPoint::age))
                .durations(axis(nodes, GridPoint::duration))
                .accountToGuarantee(axis(nodes, GridPoint::accountToGuarantee))
                .charges(axis(nodes, GridPoint::charges))
                .build();
        List<FactorNode> inOrder = new ArrayList<>();
        for (GridPoint point : axes.points()) {
            FactorNode node = byPoint.get(point);
            if (node == null) {
                throw new InvalidInputException("nodes", "must fill a grid, but " + point + " is missing");
            }
            inOrder.add(node);
        }
        List<String> warnings = Warnings.collect()
                .addAll(axes.warnings())
                .usualRate("marginRate", marginRate, 0.001, 0.03)
                .when(
                        nodes.stream()
                                .anyMatch(node ->
                                        node.cost().value() > 2 || node.margin().value() > 100 * marginRate),
                        () -> "A cost factor is above 2, or a margin factor is above 100 years' margin. Check that the"
                                + " factors are fractions, not percentages.")
                .list();
        return new FactorGrid(benefit, marginRate, axes, List.copyOf(inOrder), null, warnings, List.of());
    }

    private static <T extends Comparable<T>> List<T> axis(Collection<FactorNode> nodes, Function<GridPoint, T> value) {
        return nodes.stream()
                .map(FactorNode::point)
                .map(value)
                .distinct()
                .sorted()
                .toList();
    }

    /** The benefit that the factors are for. */
    public DeathBenefit benefit() {
        return benefit;
    }

    /** The yearly margin on the account behind the margin factors: 0.01 for 100 basis points. */
    public double marginRate() {
        return marginRate;
    }

    /** Where the nodes are. */
    public GridAxes axes() {
        return axes;
    }

    /** The nodes, in the order of {@link GridAxes#points()}. */
    public List<FactorNode> nodes() {
        return nodes;
    }

    /**
     * Reasons to doubt the factors: unlikely inputs, few scenarios, or a projection shorter than the method's.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * What is worth knowing of the factors and needs no action.
     *
     * @since 0.2
     */
    public List<String> notes() {
        return notes;
    }

    /**
     * One policy's charge. Its product must have the grid's death benefit and no living benefit.
     *
     * @param scaling the share of the margin that is credited, from 0 to 1. Factors are found one policy at a time, and
     *     so overstate what a mixed book has in its own tail.
     * @throws InvalidInputException if the scaling is out of range, or the policy has other terms or lies beyond the grid
     */
    public PolicyCharge charge(Policy policy, double scaling) {
        check().fraction("scaling", scaling).orThrow();
        return charge(policy, scaling, corners(policy));
    }

    private double guarantee(Policy policy) {
        return benefit.base().growth() == Growth.GREATER_OF
                ? Math.max(policy.base(Benefit.DEATH), policy.ratchetBase(Benefit.DEATH))
                : policy.base(Benefit.DEATH);
    }

    private Corners corners(Policy policy) {
        Product product = policy.terms();
        String subject = "policy " + policy.id();
        if (!product.deathBenefit().equals(Optional.of(benefit)) || FactorAssumptions.hasLivingBenefit(product)) {
            throw new InvalidInputException(
                    subject,
                    "must have no benefit but the grid's, " + benefit + ", but product " + product.name() + " differs");
        }
        if (policy.secondLife().isPresent() || FactorAssumptions.hasFeeOrReinsurance(product)) {
            throw new InvalidInputException(
                    subject, "must have one life, no fee on its base and no ceded share, which factors cannot carry");
        }
        check().that(
                        axes.sexes().contains(policy.sex()),
                        subject,
                        "of a sex in the grid, " + axes.sexes(),
                        policy.sex())
                .orThrow();
        return new Corners(subject, axes.sexes().indexOf(policy.sex()))
                .along("an age", axes.ages(), policy.age())
                .along("a duration in years", axes.durations(), policy.durationMonths() / 12.0)
                .along(
                        "a ratio of account to guarantee",
                        axes.accountToGuarantee(),
                        policy.accountValue() / guarantee(policy))
                .along("charges", axes.charges(), product.charges());
    }

    private PolicyCharge charge(Policy policy, double scaling, Corners corners) {
        double guarantee = guarantee(policy);
        double cost = corners.blend(node -> nodes.get(node).cost().value());
        double margin = corners.blend(node -> nodes.get(node).margin().value())
                * policy.product().revenue()
                / marginRate;
        double amount = policy.count() * (guarantee * cost - policy.accountValue() * margin * scaling);
        return new Charge(policy, guarantee, cost, margin, amount);
    }

    /**
     * The sum of a book's charges, in which negative ones offset the others. It may be below zero.
     *
     * @param scaling the share of the margin that is credited, from 0 to 1
     * @throws InvalidInputException if the scaling is out of range, or a policy has other terms or lies beyond the grid
     */
    public double total(Book book, double scaling) {
        return charges(book, scaling).total().value();
    }

    /**
     * A book's charges with all of the margin credited, and a warning that the Academy credits less.
     *
     * @throws InvalidInputException if a policy has other terms or lies beyond the grid
     * @since 0.2
     */
    public BookCharge charges(Book book) {
        return charges(book, 1, true);
    }

    /**
     * A book's charges, and their total with its interval.
     *
     * @param scaling the share of the margin that is credited, from 0 to 1
     * @throws InvalidInputException if the scaling is out of range, or a policy has other terms or lies beyond the grid
     * @since 0.2
     */
    public BookCharge charges(Book book, double scaling) {
        check().fraction("scaling", scaling).orThrow();
        return charges(book, scaling, false);
    }

    private BookCharge charges(Book book, double scaling, boolean scalingLeftOut) {
        // The total is linear in the nodes' factors, with these weights.
        double[] onCost = new double[nodes.size()];
        double[] onMargin = new double[nodes.size()];
        List<PolicyCharge> charges = new ArrayList<>();
        double credited = 0;
        for (Policy policy : book.policies()) {
            Corners corners = corners(policy);
            PolicyCharge charge = charge(policy, scaling, corners);
            double accounts = policy.count() * policy.accountValue() * scaling;
            corners.spread(policy.count() * charge.guarantee(), onCost);
            corners.spread(-accounts * policy.product().revenue() / marginRate, onMargin);
            credited += accounts * charge.margin();
            charges.add(charge);
        }
        double total = charges.stream().mapToDouble(PolicyCharge::amount).sum();
        Warnings doubts = Warnings.collect().addAll(warnings).usualRate("scaling", scaling, 0.5, 1);
        if (scalingLeftOut && credited > 0) {
            doubts.add("`scaling` is left out, so all of the margin, " + Warnings.amount(credited) + ", is credited."
                    + " The Academy's example credits 87% to 89%. Set `scaling`.");
        }
        Warnings remarks = Warnings.collect().addAll(notes);
        if (errors != null) {
            return new BookCharge(charges, errors.estimate(total, onCost, onMargin), doubts.list(), remarks.list());
        }
        double bound = 0;
        for (int node = 0; node < nodes.size(); node++) {
            bound += Math.abs(onCost[node]) * nodes.get(node).cost().standardError()
                    + Math.abs(onMargin[node]) * nodes.get(node).margin().standardError();
        }
        remarks.add(
                bound > 0
                        ? "A saved grid does not say how its nodes' errors are related, so the total's interval is the"
                                + " widest that they allow."
                        : "The grid gives no standard errors, so the total's interval leaves out their sampling error.");
        return new BookCharge(charges, Estimate.normal(total, bound), doubts.list(), remarks.list());
    }

    private List<?> values() {
        return List.of(benefit, marginRate, nodes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FactorGrid that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "FactorGrid[" + benefit + ", marginRate=" + marginRate + ", " + axes + "]";
    }
}
