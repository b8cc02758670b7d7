package dev.rbc.c3.capital;

import dev.rbc.c3.capital.PartialProjection.Total;
import dev.rbc.c3.screening.Loss;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The outcomes whose tails each rule takes, as a search sees them. Those behind the capital's level must be exact. */
final class ScreenedLosses {
    private static final double[][] NO_HEDGE = {};
    private static final double NO_FLOOR = Double.NEGATIVE_INFINITY;

    private ScreenedLosses() {}

    /**
     * The losses of a run, with that of {@link Outcome#DEFICIENCY} first.
     *
     * @param products the number of them, whose tables come first in a {@link PartialProjection}
     * @param hedge from a {@link HedgeRun}, or empty
     */
    static Map<Outcome, Loss> of(C3Assumptions assumptions, int products, double[][][] hedge) {
        List<Integer> book = IntStream.range(0, products).boxed().toList();
        List<Total> totals = List.copyOf(Projector.totals(assumptions));
        double floor = assumptions.rule().countsValuationDate() ? 0 : NO_FLOOR;
        List<Double> top = List.of(assumptions.level());
        List<Double> lower = switch (assumptions.rule()) {
            case PROPOSAL_2002 -> List.of(Requirement.RESERVE_LEVEL_2002);
            case REPORT_2005 -> List.of();
            case VM21_STYLE -> List.of(Vm21Result.RESERVE_LEVEL);
        };
        List<Double> shown = new ArrayList<>(lower);
        shown.add(CapitalRule.PROPOSAL_2002.level());

        Map<Outcome, Loss> losses = new EnumMap<>(Outcome.class);
        boolean hedged = hedge.length > 0;
        losses.put(Outcome.DEFICIENCY, new Loss(book, hedged ? hedge[0] : NO_HEDGE, floor, 0, top, shown));
        if (hedged) {
            boolean reserves = assumptions.rule() == CapitalRule.VM21_STYLE;
            losses.put(
                    Outcome.UNHEDGED_DEFICIENCY, new Loss(book, NO_HEDGE, floor, 0, top, reserves ? lower : List.of()));
        }
        if (assumptions.recognisesTax()) {
            List<Integer> table = List.of(products + totals.indexOf(Total.AFTER_TAX));
            losses.put(
                    Outcome.AFTER_TAX_DEFICIENCY, new Loss(table, hedged ? hedge[1] : NO_HEDGE, 0, 0, top, List.of()));
            losses.put(Outcome.AFTER_TAX_UNHEDGED_DEFICIENCY, new Loss(table, NO_HEDGE, 0, 0, top, List.of()));
        }
        if (totals.contains(Total.PRESCRIBED)) {
            List<Integer> table = List.of(products + totals.indexOf(Total.PRESCRIBED));
            List<Double> buffer = List.of(Vm21Result.RESERVE_LEVEL, StandardAmount.BUFFER_LEVEL);
            losses.put(Outcome.PRESCRIBED_DEFICIENCY, new Loss(table, NO_HEDGE, 0, 0, List.of(), lower));
            losses.put(Outcome.UNFLOORED_DEFICIENCY, new Loss(book, NO_HEDGE, NO_FLOOR, NO_FLOOR, List.of(), buffer));
        }
        return losses;
    }
}
