package dev.rbc.diltc.batch;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.diltc.calibration.DeviationBySize;
import dev.rbc.diltc.calibration.DiLtcCalibrationResult;
import dev.rbc.measures.Estimate;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Required surplus along the {@link DeviationBySize} curve, so that it has no step at a size break. Every size runs on
 * the same random numbers. A calibrated serial correlation is that of all the companies. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class SurplusBySize {
    /**
     * A block of one size.
     *
     * @param premium its annual premium, in the unit of the experience
     * @param standardDeviation the curve's, at that premium
     * @param requiredSurplus a fraction of premium
     */
    public record Size(double premium, double standardDeviation, Estimate requiredSurplus) {
        /** The required surplus in the unit of premium. */
        public Estimate amount() {
            return requiredSurplus.times(premium);
        }
    }

    private final List<Size> sizes;
    private final List<String> warnings;

    private SurplusBySize(List<Size> sizes, List<String> warnings) {
        this.sizes = sizes;
        this.warnings = warnings;
    }

    /**
     * Runs a block of each size.
     *
     * @param batch gives the simulation, the ruin probability and any precision; its cases and variations play no part
     * @param cases gives the other assumptions
     * @param premiums each above 0, in the unit of the experience and in any order
     * @throws dev.rbc.faults.InvalidInputException if one is not, or the experience gives no curve
     */
    public static SurplusBySize run(
            DiLtcBatch batch, CalibratedCases cases, DiLtcCalibrationResult fit, List<Double> premiums) {
        Checks checks = check();
        IntStream.range(0, premiums.size()).forEach(i -> checks.positive("premiums[" + i + "]", premiums.get(i)));
        checks.orThrow();
        DeviationBySize curve = DeviationBySize.of(fit);
        List<Double> ascending = premiums.stream().distinct().sorted().toList();
        DiLtcBatch blocks = batch.withVariations(List.of())
                .withCases(ascending.stream()
                        .map(premium ->
                                cases.calibrated("Premium " + Checks.show(premium), curve.at(premium), fit.all()))
                        .toList());
        List<Size> sizes = IntStream.range(0, ascending.size())
                .mapToObj(i -> new Size(
                        ascending.get(i),
                        curve.at(ascending.get(i)),
                        blocks.run(blocks.cases().get(i)).requiredSurplus()))
                .toList();
        Warnings warnings = Warnings.collect().addAll(curve.warnings()).addAll(blocks.warnings());
        for (double premium : ascending) {
            warnings.when(
                    premium < curve.smallestPremium(),
                    () -> "`premiums` has " + Checks.show(premium) + ", less than the smallest company's "
                            + Checks.show(curve.smallestPremium())
                            + ". It is given the deviation at that size, which may be too low. Check its unit, or add smaller companies.");
            warnings.usual("premiums", premium, 0, 100 * curve.largestPremium());
        }
        return new SurplusBySize(sizes, warnings.list());
    }

    /** The sizes, the smallest first. */
    public List<Size> sizes() {
        return sizes;
    }

    /**
     * The first premium at which the next size needs a smaller amount, beyond sampling error. That happens where the
     * deviation is small beside the profit margin.
     */
    public OptionalDouble amountFallsFrom() {
        return IntStream.range(1, sizes.size())
                .filter(i ->
                        sizes.get(i).amount().high() < sizes.get(i - 1).amount().low())
                .mapToDouble(i -> sizes.get(i - 1).premium())
                .findFirst();
    }

    /** Reasons to doubt the figures: a weak curve, a block outside the experience, and unusual assumptions. */
    public List<String> warnings() {
        return warnings;
    }
}
