package dev.rbc.benchmarks.diltc;

import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.diltc.model.Management;
import java.util.Arrays;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** The baseline case as a careful first version would write it: a scenario at a time, on Commons Math. */
final class PlainDiLtcLoop {
    private PlainDiLtcLoop() {}

    static double requiredSurplus(DiLtcAssumptions assumptions, int scenarios) {
        Management management = assumptions.management();
        int delay = (int) management.phaseInDelay();
        int horizonStart = delay + assumptions.seasoningYears();
        double[] lossRatios = new double[horizonStart + assumptions.horizonYears()];
        double[] premiumFactors = new double[lossRatios.length];
        Arrays.fill(lossRatios, management.targetLossRatio());
        double breakEven = assumptions.preTaxProfit().orElseThrow() + management.targetLossRatio();
        RandomGenerator random = new MersenneTwister(1);
        double[] needs = new double[scenarios];
        for (int scenario = 0; scenario < scenarios; scenario++) {
            for (int t = delay; t < lossRatios.length; t++) {
                premiumFactors[t] = management.premiumFactor(lossRatios[t - delay]);
                double next =
                        lossRatios[t - 1] / premiumFactors[t] + assumptions.standardDeviation() * random.nextGaussian();
                lossRatios[t] = Math.min(assumptions.lossRatioCap(), Math.max(assumptions.lossRatioFloor(), next));
            }
            double need = 0;
            for (int t = lossRatios.length - 1; t >= horizonStart; t--) {
                double gain = (breakEven - lossRatios[t]) * (1 - assumptions.taxRate());
                need = Math.max(0, (need - gain) * premiumFactors[t]);
            }
            needs[scenario] = need;
        }
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_1)
                .evaluate(needs, 95);
    }
}
