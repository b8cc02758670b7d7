package dev.rbc.horbc.mapping;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The charge {@code flat + factor × claims}, fitted by weighted least squares. */
record Line(Blend flat, Blend factor) {
    /** One size: its expected claims, the money that it needs, and the weight of its squared miss. */
    record Point(double claims, Blend amount, double weight) {}

    static Line through(List<Point> points) {
        double meanClaims = sum(points, Point::claims) / sum(points, point -> 1);
        double spread = sum(points, point -> (point.claims - meanClaims) * (point.claims - meanClaims));
        Blend factor = amounts(points, point -> (point.claims - meanClaims) / spread);
        return new Line(flatOnly(points).flat.plus(-meanClaims, factor), factor);
    }

    static Line factorOnly(List<Point> points) {
        double squares = sum(points, point -> point.claims * point.claims);
        return new Line(Blend.NOTHING, amounts(points, point -> point.claims / squares));
    }

    static Line flatOnly(List<Point> points) {
        double total = sum(points, point -> 1);
        return new Line(amounts(points, point -> 1 / total), Blend.NOTHING);
    }

    Blend at(double claims) {
        return flat.plus(claims, factor);
    }

    private static double sum(List<Point> points, ToDoubleFunction<Point> term) {
        return points.stream()
                .mapToDouble(point -> point.weight * term.applyAsDouble(point))
                .sum();
    }

    private static Blend amounts(List<Point> points, ToDoubleFunction<Point> share) {
        Blend sum = Blend.NOTHING;
        for (Point point : points) {
            sum = sum.plus(point.weight * share.applyAsDouble(point), point.amount);
        }
        return sum;
    }
}
