package dev.rbc.c3.factors;

import static dev.rbc.checks.Checks.check;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.Growth;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.faults.InvalidInputException;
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

    private FactorGrid(DeathBenefit benefit, double marginRate, GridAxes axes, List<FactorNode> nodes) {
        this.benefit = benefit;
        this.marginRate = marginRate;
        this.axes = axes;
        this.nodes = nodes;
    }

    /**
     * A grid of factors that were worked out elsewhere, or earlier.
     *
     * @param nodes in any order: one for each combination of the sexes, ages, durations, ratios and charges among them
     */
    public static FactorGrid of(DeathBenefit benefit, double marginRate, Collection<FactorNode> nodes) {
        FactorAssumptions.checkMargin(check().present("benefit", benefit), marginRate)
                .that(!nodes.isEmpty(), "nodes", "at least one node", "empty")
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
        return new FactorGrid(benefit, marginRate, axes, List.copyOf(inOrder));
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
     * One policy's charge. Its product must have the grid's death benefit and no living benefit.
     *
     * @param scaling the share of the margin that is credited, from 0 to 1. Factors are found one policy at a time, and
     *     so overstate what a mixed book has in its own tail.
     */
    public PolicyCharge charge(Policy policy, double scaling) {
        check().fraction("scaling", scaling).orThrow();
        Product product = policy.product();
        double guarantee = benefit.base().growth() == Growth.GREATER_OF
                ? Math.max(policy.base(Benefit.DEATH), policy.ratchetBase(Benefit.DEATH))
                : policy.base(Benefit.DEATH);
        String subject = "policy " + policy.id();
        if (!product.deathBenefit().equals(Optional.of(benefit)) || FactorAssumptions.hasLivingBenefit(product)) {
            throw new InvalidInputException(
                    subject,
                    "must have no benefit but the grid's, " + benefit + ", but product " + product.name() + " differs");
        }
        check().that(
                        axes.sexes().contains(policy.sex()),
                        subject,
                        "of a sex in the grid, " + axes.sexes(),
                        policy.sex())
                .orThrow();
        Corners corners = new Corners(subject, axes.sexes().indexOf(policy.sex()))
                .along("an age", axes.ages(), policy.age())
                .along("a duration in years", axes.durations(), policy.durationMonths() / 12.0)
                .along("a ratio of account to guarantee", axes.accountToGuarantee(), policy.accountValue() / guarantee)
                .along("charges", axes.charges(), product.charges());
        double cost = corners.blend(node -> nodes.get(node).cost().value());
        double margin = corners.blend(node -> nodes.get(node).margin().value()) * product.revenue() / marginRate;
        double amount = policy.count() * (guarantee * cost - policy.accountValue() * margin * scaling);
        return new Charge(policy, guarantee, cost, margin, amount);
    }

    /** The sum of a book's {@link #charge}s, in which negative ones offset the others. It may be below zero. */
    public double total(Book book, double scaling) {
        return book.policies().stream()
                .mapToDouble(policy -> charge(policy, scaling).amount())
                .sum();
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
