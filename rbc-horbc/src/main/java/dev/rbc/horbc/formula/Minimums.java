package dev.rbc.horbc.formula;

import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.Coverage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;

/** The flat amounts and floors, each held once for a category, and the size scales of I.G that discount them. */
final class Minimums {
    private final FormulaFactors factors;
    private final List<Coverage> blocks;
    private final List<Exposure> exposures;

    Minimums(FormulaFactors factors, List<Coverage> blocks) {
        this.factors = factors;
        this.blocks = blocks;
        this.exposures =
                blocks.stream().map(block -> Exposure.of(factors, block)).toList();
    }

    /** What a set of minimums comes to after I.G. */
    static double scaled(FormulaFactors factors, Collection<Double> minimums) {
        double sum = minimums.stream().mapToDouble(Double::doubleValue).sum();
        double highest =
                minimums.stream().mapToDouble(Double::doubleValue).max().orElse(0);
        return sum - factors.factor(Factor.SIZE_SCALE_CREDIT) * (sum - highest);
    }

    void chargeFlatAmounts(List<WorksheetLine> sheet) {
        byCategory(index -> true).forEach((category, exposure) -> {
            double flat = exposure.flat(factors, category);
            if (flat > 0) {
                Lines lines = Lines.of(sheet, category);
                lines.add(category.section(), "Flat amount", flat, 1);
                if (exposure.multiplier() != 1) {
                    lines.add("I.E", "Premium limits on the flat amount", flat, exposure.multiplier() - 1);
                }
            }
        });
    }

    /** How much less the flat amounts would come to, after I.G, without one block. */
    double flatAmountDueTo(int block) {
        return scaledFlatAmounts(index -> true) - scaledFlatAmounts(index -> index != block);
    }

    private double scaledFlatAmounts(IntPredicate counted) {
        List<Double> flats = new ArrayList<>();
        byCategory(counted)
                .forEach((category, exposure) -> flats.add(exposure.flat(factors, category) * exposure.multiplier()));
        return scaled(factors, flats);
    }

    /** Raises each category to its floor, applies I.G, and returns the minimums that I.G counted. */
    Map<Category, Double> chargeFloorsAndScale(List<WorksheetLine> sheet) {
        Map<Category, Exposure> pools = byCategory(index -> true);
        // I.B.5 is one minimum for all stop loss; it is shown under the first kind that is written.
        List<Category> stopLoss =
                pools.keySet().stream().filter(Categories::isStopLoss).toList();
        stopLoss.stream()
                .skip(1)
                .forEach(kind ->
                        pools.merge(stopLoss.get(0), Objects.requireNonNull(pools.remove(kind)), Exposure::and));

        Map<Category, Double> minimums = new EnumMap<>(Category.class);
        pools.forEach((category, exposure) -> {
            Lines lines = Lines.of(sheet, category);
            boolean isStopLoss = stopLoss.contains(category);
            if (isStopLoss && pools.containsKey(Category.MEDICAL)) {
                lines.add("I.B.5", "Minimum", 0, 1, "the medical minimum covers stop loss too");
                return;
            }
            List<Category> members = isStopLoss ? stopLoss : List.of(category);
            double charge = Lines.sum(
                    sheet, line -> line.category().filter(members::contains).isPresent());
            double floor = exposure.floor(factors, category) * exposure.multiplier();
            double shortfall = Math.max(0, floor - charge);
            if (floor > 0 || shortfall > 0) {
                String note = "at least " + Lines.dollars(floor) + (shortfall > 0 ? "" : ", which is met");
                lines.add(isStopLoss ? "I.B.5" : category.section(), "Minimum", shortfall, 1, note);
            }
            // Only dollars that a minimum puts in the charge, and that no credit has taken out, can be discounted.
            double held = Math.min(exposure.flat(factors, category) * exposure.multiplier(), charge) + shortfall;
            if (held > 0) {
                minimums.put(category, held);
            }
        });
        applySizeScales(minimums, sheet);
        return minimums;
    }

    private void applySizeScales(Map<Category, Double> minimums, List<WorksheetLine> sheet) {
        minimums.entrySet().stream()
                .sorted(Map.Entry.<Category, Double>comparingByValue().reversed())
                .skip(1)
                .forEach(lesser -> Lines.of(sheet, lesser.getKey())
                        .add(
                                "I.G",
                                "Size scale on a lesser minimum",
                                lesser.getValue(),
                                -factors.factor(Factor.SIZE_SCALE_CREDIT)));
    }

    private Map<Category, Exposure> byCategory(IntPredicate counted) {
        Map<Category, Exposure> largest = new EnumMap<>(Category.class);
        for (int i = 0; i < blocks.size(); i++) {
            if (counted.test(i)) {
                largest.merge(blocks.get(i).category(), exposures.get(i), Exposure::and);
            }
        }
        return largest;
    }
}
