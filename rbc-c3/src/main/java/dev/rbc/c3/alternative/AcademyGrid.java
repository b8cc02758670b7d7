package dev.rbc.c3.alternative;

import static dev.rbc.checks.Checks.check;
import static dev.rbc.checks.Checks.show;

import dev.rbc.c3.policy.Reduction;
import dev.rbc.faults.InvalidInputException;
import java.io.Serializable;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Factors in the layout of Appendix 8 of the Academy's C-3 Phase II report of June 2005. It may hold only some of the
 * 80,640 nodes: a look-up that needs another is refused. A place beyond the first or last node of an axis takes that
 * node. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class AcademyGrid implements Serializable {
    /** The yearly margin on the account that the margin factors assume. */
    static final double MARGIN_RATE = 0.01;

    private static final long serialVersionUID = 1;
    private static final int ALL_NODES = 80_640;
    private static final double LEAST_MARGIN_SHARE = 0.2;
    private static final double MOST_MARGIN_SHARE = 0.6;

    private final Map<Integer, AcademyNode> nodes;

    private AcademyGrid(Map<Integer, AcademyNode> nodes) {
        this.nodes = nodes;
    }

    /**
     * A grid of these nodes, in any order.
     *
     * @throws InvalidInputException if there is none, or a key is repeated
     */
    public static AcademyGrid of(Collection<AcademyNode> nodes) {
        check().that(!nodes.isEmpty(), "nodes", "at least one node", "empty").orThrow();
        Map<Integer, AcademyNode> byKey = new HashMap<>();
        for (AcademyNode node : nodes) {
            if (byKey.put(node.key(), node) != null) {
                throw new InvalidInputException("nodes", "must all differ, but key " + node.key() + " is repeated");
            }
        }
        return new AcademyGrid(byKey);
    }

    /** The number of nodes held, at most 80,640. */
    public int size() {
        return nodes.size();
    }

    /** Says so if the grid is not whole. */
    public List<String> notes() {
        return size() == ALL_NODES
                ? List.of()
                : List.of(String.format(
                        Locale.ROOT,
                        "The grid has %,d of the Academy's %,d nodes. A policy that needs another is refused.",
                        size(),
                        ALL_NODES));
    }

    /**
     * The cost factor: claims for each unit of guarantee.
     *
     * @throws InvalidInputException if a node that is needed is missing
     */
    public double cost(GridPlace place) {
        return blend(place, "cost factor", AcademyNode::cost);
    }

    /**
     * The margin factor: margin for each unit of account.
     *
     * @param marginRate the yearly share of the account that is left to pay for the guarantee, from −0.2 to 0.2
     * @throws InvalidInputException if the rate is out of range, or a node that is needed is missing
     */
    public double margin(GridPlace place, double marginRate) {
        check().between("marginRate", marginRate, -0.2, 0.2).orThrow();
        return blend(place, "margin factor", AcademyNode::margin) * marginRate / MARGIN_RATE;
    }

    /**
     * The scaling factor, {@code intercept + slope × W}, where W is the margin rate over the place's charges, held from
     * 0.2 to 0.6.
     *
     * @param place the policy's, but with 90% of its whole design's ratio of account to guarantee
     * @param marginRate the yearly share of the account that is left to pay for the guarantee, from −0.2 to 0.2
     * @throws InvalidInputException if the rate is out of range, or a node that is needed is missing
     */
    public double scaling(GridPlace place, double marginRate) {
        check().between("marginRate", marginRate, -0.2, 0.2).orThrow();
        double share = marginRate <= 0
                ? LEAST_MARGIN_SHARE
                : Math.min(Math.max(marginRate / place.charges(), LEAST_MARGIN_SHARE), MOST_MARGIN_SHARE);
        return blend(place, "intercept and slope", node -> node.intercept() + node.slope() * share);
    }

    @SuppressWarnings("EnumOrdinal") // The designs and classes are declared in the order of the key's digits.
    private double blend(GridPlace place, String figure, ToDoubleFunction<AcademyNode> atNode) {
        Axis[] axes = Axis.values();
        double[] places = new double[axes.length];
        for (Axis axis : axes) {
            places[axis.ordinal()] = axis.place(place.along(axis), place.interpolation());
        }
        int block = 10_000_000
                + 1_000_000 * place.form().ordinal()
                + (place.reduction() == Reduction.PRO_RATA ? 0 : 100_000)
                + 10_000 * place.fundClass().ordinal();
        double sum = 0;
        // Each bit of a corner chooses the node below or above on one axis.
        for (int corner = 0; corner < 1 << axes.length; corner++) {
            int key = block;
            double weight = 1;
            for (int axis = 0; axis < axes.length; axis++) {
                int below = (int) places[axis];
                int step = corner >> axis & 1;
                key += (below + step) * axes[axis].placeValue();
                weight *= step == 1 ? places[axis] - below : below + 1 - places[axis];
            }
            if (weight > 0) {
                AcademyNode node = nodes.get(key);
                double value = node == null ? Double.NaN : atNode.applyAsDouble(node);
                if (Double.isNaN(value)) {
                    throw missing(place, key, figure);
                }
                sum += weight * value;
            }
        }
        return sum;
    }

    private static InvalidInputException missing(GridPlace place, int key, String figure) {
        String block = (place.form() + ", " + place.reduction() + ", " + place.fundClass()).toLowerCase(Locale.ROOT);
        return new InvalidInputException(
                "grid",
                "has no " + figure + " at node " + key + " (" + block + ", age " + show(Axis.AGE.at(key))
                        + ", duration " + show(Axis.DURATION.at(key)) + ", account to guarantee "
                        + show(Axis.RATIO.at(key)) + ", charges "
                        + Math.round(10_000 * (place.fundClass().baseCharges() + Axis.CHARGES.at(key)))
                        + " basis points)");
    }

    @Override
    public String toString() {
        return "AcademyGrid[" + size() + " nodes]";
    }
}
