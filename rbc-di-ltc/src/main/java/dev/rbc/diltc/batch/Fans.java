package dev.rbc.diltc.batch;

import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.diltc.model.DiLtcModel;
import dev.rbc.diltc.model.DiLtcTrace;
import dev.rbc.measures.Estimate;
import dev.rbc.measures.LossSample;
import dev.rbc.simulation.Simulation;
import java.util.Arrays;
import java.util.List;

/**
 * Percentiles of the loss ratio and of surplus, year by year, over 10,000 plain scenarios: those of importance sampling
 * are not equally likely. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class Fans {
    private static final int SCENARIOS = 10_000;

    private final List<LossSample> lossRatios;
    private final List<LossSample> surpluses;

    private Fans(double[][] lossRatios, double[][] surpluses) {
        this.lossRatios = Arrays.stream(lossRatios).map(LossSample::of).toList();
        this.surpluses = Arrays.stream(surpluses).map(LossSample::of).toList();
    }

    /**
     * Replays the scenarios of a seed.
     *
     * @param startingSurplus a fraction of premium, zero or more
     * @throws dev.rbc.faults.InvalidInputException if it is negative
     */
    public static Fans of(DiLtcAssumptions assumptions, long seed, double startingSurplus) {
        DiLtcModel model = DiLtcModel.of(assumptions);
        Simulation plain = Simulation.of(SCENARIOS).withSeed(seed);
        int seasoning = assumptions.seasoningYears();
        double[][] lossRatios = new double[seasoning + assumptions.horizonYears() + 1][SCENARIOS];
        double[][] surpluses = new double[assumptions.horizonYears() + 1][SCENARIOS];
        Arrays.fill(lossRatios[0], assumptions.management().targetLossRatio());
        Arrays.fill(surpluses[0], startingSurplus);
        for (int scenario = 0; scenario < SCENARIOS; scenario++) {
            DiLtcTrace trace = model.trace(plain, scenario, startingSurplus);
            for (DiLtcTrace.LossRatioYear year : trace.lossRatioYears()) {
                lossRatios[year.year()][scenario] = year.lossRatio();
            }
            for (DiLtcTrace.SurplusYear year : trace.surplusYears()) {
                surpluses[year.year() - seasoning][scenario] = year.surplus();
            }
        }
        return new Fans(lossRatios, surpluses);
    }

    /**
     * A percentile of the loss ratio at the start and then in each year, seasoning included.
     *
     * @param level above 0 and below 1: 0.95 is the 95th percentile
     */
    public List<Estimate> lossRatio(double level) {
        return lossRatios.stream().map(year -> year.valueAtRisk(level)).toList();
    }

    /**
     * A percentile of surplus, as a fraction of premium, at the start of the horizon and then at each year-end.
     *
     * @param level above 0 and below 1: 0.05 is the 5th percentile
     */
    public List<Estimate> surplus(double level) {
        return surpluses.stream().map(year -> year.valueAtRisk(level)).toList();
    }
}
