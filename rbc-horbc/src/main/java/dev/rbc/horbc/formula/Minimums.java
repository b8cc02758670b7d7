package dev.rbc.horbc.formula;

import static java.util.Objects.requireNonNull;

import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.Coverage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** The flat amounts and floors, each held once for a category, and the size scales of I.G that discount them. */
final class Minimums {
    private final FormulaFactors factors;
    private final List<Coverage> blocks;
    private final List<Exposure> exposures = new ArrayList<>();
    /** By category, the dollars that a minimum has put in the charge and no credit has taken out. */
    private final Map<Category, Double> held = new EnumMap<>(Category.class);

    Minimums(FormulaFactors factors, List<Coverage> blocks, BlockCharge volume) {
        this.factors = factors;
        this.blocks = blocks;
        blocks.forEach(block -> exposures.add(Exposure.of(factors, block, volume.unadjusted(block))));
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
            Lines lines = Lines.of(sheet, category);
            if (flat > 0) {
                lines.add(
                        category.section(),
                        "Flat amount",
                        flat,
                        1,
                        factors.fittedCharge(category).isPresent() ? "fitted" : "");
                if (exposure.multiplier() != 1) {
                    String note = exposure.isMixed() ? "the blocks' multipliers, weighted by their charges" : "";
                    lines.add("I.E", "Premium limits on the flat amount", flat, exposure.multiplier() - 1, note);
                }
            }
            held.put(category, lines.total());
        });
    }

    /** How much less the flat amounts would come to, after I.G, without one block. */
    double flatAmountDueTo(int block) {
        return scaledFlatAmounts(index -> true) - scaledFlatAmounts(index -> index != block);
    }

    /** Records that a credit has cancelled part of a flat amount, which I.G must not discount again. */
    void credit(Category category, double amount) {
        held.computeIfPresent(category, (same, flat) -> Math.max(0, flat - amount));
    }

    /** Raises each category to its floor, applies I.G, and returns the minimums that I.G counted. */
    Map<Category, Double> chargeFloorsAndScale(List<WorksheetLine> sheet) {
        Map<Category, Exposure> written = byCategory(index -> true);
        // I.B.5 is one floor for all stop loss; it is shown under the first kind that is written.
        List<Category> stopLoss =
                written.keySet().stream().filter(Categories::isStopLoss).toList();
        stopLoss.stream()
                .skip(1)
                .forEach(kind -> written.merge(stopLoss.get(0), requireNonNull(written.remove(kind)), Exposure::and));
        written.forEach(
                (category, exposure) -> chargeFloor(sheet, category, exposure, written.containsKey(Category.MEDICAL)));

        Map<Category, Double> minimums = new EnumMap<>(Category.class);
        held.values().removeIf(amount -> amount <= 0);
        held.forEach((category, amount) -> minimums.merge(Categories.pool(category), amount, Double::sum));
        minimums.entrySet().stream()
                .sorted(Map.Entry.<Category, Double>comparingByValue().reversed())
                .skip(1)
                .forEach(lesser -> applySizeScale(sheet, lesser.getKey()));
        return minimums;
    }

    /** Medical, with its own minimum, counts towards the floor of stop loss, so that one minimum serves both. */
    private void chargeFloor(List<WorksheetLine> sheet, Category category, Exposure exposure, boolean hasMedical) {
        boolean isStopLoss = Categories.isStopLoss(category);
        Predicate<Category> counts =
                other -> isStopLoss ? Categories.pool(other) == Category.MEDICAL : other == category;
        double charge = Lines.sum(sheet, line -> line.category().filter(counts).isPresent());
        double floor = exposure.floor(factors, category) * exposure.multiplier();
        double shortfall = Math.max(0, floor - charge);
        String note = "at least " + Lines.dollars(floor) + (shortfall > 0 ? "" : ", which is met");
        if (isStopLoss && hasMedical) {
            note = shortfall > 0 ? note + " with medical" : "the medical minimum covers stop loss too";
        }
        if (floor > 0 || shortfall > 0 || (isStopLoss && hasMedical)) {
            Lines.of(sheet, category).add(isStopLoss ? "I.B.5" : category.section(), "Minimum", shortfall, 1, note);
        }
        held.computeIfPresent(category, (same, flat) -> Math.min(flat, charge) + shortfall);
    }

    private void applySizeScale(List<WorksheetLine> sheet, Category pool) {
        held.forEach((category, amount) -> {
            if (Categories.pool(category) == pool) {
                Lines.of(sheet, category)
                        .add(
                                "I.G",
                                "Size scale on a lesser minimum",
                                amount,
                                -factors.factor(Factor.SIZE_SCALE_CREDIT));
            }
        });
    }

    private double scaledFlatAmounts(IntPredicate counted) {
        Map<Category, Double> flats = new EnumMap<>(Category.class);
        byCategory(counted)
                .forEach((category, exposure) -> flats.merge(
                        Categories.pool(category),
                        exposure.flat(factors, category) * exposure.multiplier(),
                        Double::sum));
        return scaled(factors, flats.values());
    }

    private Map<Category, Exposure> byCategory(IntPredicate counted) {
        Map<Category, Exposure> pooled = new EnumMap<>(Category.class);
        for (int i = 0; i < blocks.size(); i++) {
            if (counted.test(i)) {
                pooled.merge(blocks.get(i).category(), exposures.get(i), Exposure::and);
            }
        }
        return pooled;
    }
}
