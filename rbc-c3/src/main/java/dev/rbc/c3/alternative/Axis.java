package dev.rbc.c3.alternative;

/** The four axes along which the Academy's grid is interpolated: the last four digits of a key. */
enum Axis {
    AGE(1000, 35, 45, 55, 60, 65, 70, 75, 80),
    DURATION(100, 0.5, 3.5, 6.5, 9.5, 12.5),
    RATIO(10, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2),
    CHARGES(1, -0.01, 0, 0.01);

    /** A value this close to a node, as a share of the gap, is on it, and does not need the next one. */
    private static final double ROUNDING = 1e-9;

    private final int placeValue;

    @SuppressWarnings("ImmutableEnumChecker") // never written or handed out
    private final double[] nodes;

    Axis(int placeValue, double... nodes) {
        this.placeValue = placeValue;
        this.nodes = nodes;
    }

    int placeValue() {
        return placeValue;
    }

    double first() {
        return nodes[0];
    }

    double last() {
        return nodes[nodes.length - 1];
    }

    /** The value at a key's node. */
    double at(int key) {
        return nodes[key / placeValue % 10];
    }

    /** A value's place, counted in nodes from 0 and held within the axis: 1.25 is a quarter past the second node. */
    double place(double value, Interpolation interpolation) {
        double held = Math.min(Math.max(value, first()), last());
        int below = 0;
        while (held > nodes[below + 1]) {
            below++;
        }
        double place = below + (held - nodes[below]) / (nodes[below + 1] - nodes[below]);
        if (Math.abs(place - Math.rint(place)) < ROUNDING) {
            return Math.rint(place);
        } else if (interpolation == Interpolation.FULL || this == RATIO) {
            return place;
        }
        return this == AGE ? Math.ceil(place) : Math.floor(place + 0.5 + ROUNDING);
    }
}
