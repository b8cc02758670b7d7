package dev.rbc.horbc.mapping;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Warnings;
import dev.rbc.horbc.cell.CellAssumptions;
import dev.rbc.horbc.cell.CellResult;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.formula.FittedCharge;
import dev.rbc.measures.Estimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The line fitted to one cell's sizes. Its intervals are of sampling error alone, and allow for the random numbers
 * that the sizes share. Thread-safe.
 *
 * @since 0.2
 */
public final class CellFit {
    /** A tenth of the charge: about a point of claims at the report's 9%. */
    private static final double USUAL_MISS = 0.1;

    /** Sizes that need the same share of claims have a flat amount of 0, give or take this much of them. */
    private static final double ROUNDING = 1e-9;

    private final SizedCell cell;
    private final Surpluses surpluses;
    private final int first;
    private final FactorFit.Misses misses;
    private final List<Line.Point> points = new ArrayList<>();
    private final Line line;

    /** {@code first} is the number of the smallest size among the surpluses. */
    CellFit(SizedCell cell, Surpluses surpluses, int first, FactorFit.Misses misses) {
        this.cell = cell;
        this.surpluses = surpluses;
        this.first = first;
        this.misses = misses;
        for (CellAssumptions size : cell.cells()) {
            double claims = size.expectedClaims();
            Blend amount = Blend.of(first + points.size()).times(claims / cell.targetLossRatio());
            points.add(new Line.Point(claims, amount, misses == FactorFit.Misses.SHARES ? 1 / (claims * claims) : 1));
        }
        line = Line.through(points);
    }

    /** The fitted flat amount, in money. It can be negative, which is warned of. */
    public Estimate flatAmount() {
        return surpluses.estimate(line.flat());
    }

    /** The fitted factor, as a fraction of expected claims. */
    public Estimate claimsFactor() {
        return surpluses.estimate(line.factor());
    }

    /** The same factor as a fraction of premium, at the cell's target loss ratio. */
    public Estimate premiumFactor() {
        return claimsFactor().times(cell.targetLossRatio());
    }

    /** Each size with its miss, smallest first. */
    public List<SizeFit> sizes() {
        return IntStream.range(0, points.size()).mapToObj(this::size).toList();
    }

    /**
     * The cell's results at one of its sizes, for traces and further questions.
     *
     * @throws dev.rbc.faults.InvalidInputException if it was not run with this many lives
     */
    public CellResult result(long lives) {
        check().that(cell.lives().contains(lives), "lives", "one of " + cell.lives(), lives)
                .orThrow();
        return surpluses.result(first + cell.lives().indexOf(lives));
    }

    /**
     * The fit as the charge of a category, on claims or premium as the formula has it. A charge cannot have a negative
     * part, so if the fit has one, this is the best line with that part at 0.
     *
     * @throws dev.rbc.faults.InvalidInputException for aggregate stop loss and service contracts, which no cell models
     */
    public FittedCharge charge(Category category) {
        double perBase = claimsPerBase(category);
        double factor = perBase * surpluses.value(usableLine().factor());
        FittedCharge.Builder charge = FittedCharge.builder()
                .flatAmount(surpluses.value(usableLine().flat()))
                .smallestBase(points.get(0).claims() / perBase)
                .largestBase(points.get(points.size() - 1).claims() / perBase);
        cell.claims().ifPresent(claims -> {
            if (Double.isFinite(claims.retention())) {
                charge.maxRetainedPerLife(claims.retention() - claims.attachmentPoint());
            }
            if (category == Category.MEDICAL_STOP_LOSS) {
                charge.attachmentPoint(claims.attachmentPoint());
            }
        });
        return withFactor(charge, FittedCharge.Base.of(category), factor).build();
    }

    /** Reasons to doubt the cell or its line: a negative part, a wide miss, or a factor lost in sampling error. */
    public List<String> warnings() {
        Warnings warnings = Warnings.collect();
        for (int i = 0; i < points.size(); i++) {
            warnings.addAll(surpluses.warnings(first + i));
        }
        Estimate flat = flatAmount();
        Estimate factor = claimsFactor();
        if (sizes().stream().allMatch(size -> size.requiredSurplus().value() == 0)) {
            return warnings.add("No size needs any surplus, so the charge is 0. Check `profitTarget` and `historical`.")
                    .list();
        } else if (flat.value() < -ROUNDING * points.get(0).claims()) {
            warnings.add("The fitted flat amount is negative, " + Warnings.amount(flat.value())
                    + ", which would undercharge a small block. "
                    + (flat.high() >= 0
                            ? "It is within sampling error of 0: add smaller sizes to `lives`, or raise `scenarios`."
                            : "The larger sizes need more for each unit of claims: check their assumptions.")
                    + " A worksheet takes no flat amount and "
                    + rounded(surpluses.value(usableLine().factor())) + " of claims, the best fit without one.");
        } else if (factor.value() < 0) {
            warnings.add("The fitted claims factor is negative, because the larger sizes need less money than the"
                    + " smaller. Check `profitTarget` and `historical`. A worksheet takes no factor and a flat "
                    + Warnings.amount(surpluses.value(usableLine().flat())) + ", the best fit without one.");
        } else {
            warnings.when(
                    factor.halfWidth() > USUAL_MISS * factor.value(),
                    () -> "The claims factor is known only to lie between " + rounded(factor.low()) + " and "
                            + rounded(factor.high()) + ". Raise `scenarios`, or spread `lives` more widely.");
        }
        doubtMisses(warnings);
        return warnings.list();
    }

    Line line() {
        return line;
    }

    /** No amount is negative, so at most one part of the line is, and the other alone is not. */
    Line usableLine() {
        if (surpluses.value(line.flat()) < 0) {
            return Line.factorOnly(points);
        }
        return surpluses.value(line.factor()) < 0 ? Line.flatOnly(points) : line;
    }

    double claimsPerBase(Category category) {
        return FittedCharge.Base.of(category) == FittedCharge.Base.CLAIMS ? 1 : cell.targetLossRatio();
    }

    static FittedCharge.Builder withFactor(FittedCharge.Builder charge, FittedCharge.Base base, double factor) {
        return base == FittedCharge.Base.CLAIMS ? charge.claimsFactor(factor) : charge.premiumFactor(factor);
    }

    private SizeFit size(int index) {
        Line.Point point = points.get(index);
        Estimate surplus = surpluses.required(first + index);
        Blend fitted = line.at(point.claims());
        return new SizeFit(
                cell.lives().get(index),
                point.claims(),
                surplus,
                surplus.times(point.claims() / cell.targetLossRatio()),
                surpluses.estimate(fitted),
                surpluses.estimate(fitted.plus(-1, point.amount())));
    }

    private void doubtMisses(Warnings warnings) {
        sizes().stream()
                .filter(size -> Math.abs(size.miss().value()) - size.miss().halfWidth()
                        > USUAL_MISS * size.requiredAmount().value())
                .max(Comparator.comparingDouble(size -> Math.abs(size.miss().value()) / size.expectedClaims()))
                .ifPresent(worst -> warnings.add("At " + Warnings.amount((double) worst.lives())
                        + " lives the line charges "
                        + Warnings.amount(worst.fittedAmount().value())
                        + " where the cell needs "
                        + Warnings.amount(worst.requiredAmount().value())
                        + ". Narrow `lives` to the sizes that matter"
                        + (misses == FactorFit.Misses.AMOUNTS
                                ? ", or set `misses` to shares so that small sizes count as much as large."
                                : ".")));
    }

    private static String rounded(double fraction) {
        return Warnings.percent(Math.rint(1e4 * fraction) / 1e4);
    }
}
