package dev.rbc.benchmarks.horbc;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.horbc.cell.CellAssumptions;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.EnumeratedRealDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * The baseline case as a careful first version would write it: a scenario at a time, on Commons Math. It has only the
 * standard profit table, misses from the mean and the standard tax periods.
 */
final class PlainCellLoop {
    private static final int CARRY_BACK_YEARS = 3;

    private final CellAssumptions cell;
    private final RealDistribution historical;
    private final RealDistribution portfolio;
    private final double[] phaseIn;
    private final double[] movements;
    private final double[] unusedGains;
    private double carriedLoss;

    PlainCellLoop(CellAssumptions cell) {
        this.cell = cell;
        RandomGenerator random = new MersenneTwister(1);
        historical = sampler(cell.historical(), random);
        portfolio = sampler(cell.portfolio(), random);
        phaseIn = IntStream.range(0, cell.years())
                .mapToDouble(
                        age -> cell.phaseIn().get(Math.min(age, cell.phaseIn().size() - 1)))
                .toArray();
        movements = new double[cell.years()];
        unusedGains = new double[cell.years()];
    }

    double ruinProbability(double surplusTarget, int scenarios) {
        int ruins = 0;
        for (int scenario = 0; scenario < scenarios; scenario++) {
            ruins += isRuined(surplusTarget) ? 1 : 0;
        }
        return (double) ruins / scenarios;
    }

    private boolean isRuined(double surplusTarget) {
        double target = surplusTarget / cell.targetLossRatio();
        double surplus = target;
        double claimLevel = 1;
        carriedLoss = 0;
        for (int year = 0; year < cell.years(); year++) {
            double profit = cell.profitTarget() * multiple(surplus / target);
            double lossRatio = cell.targetLossRatio() * (1 - profit) / (1 - cell.profitTarget());
            double previous = claimLevel;
            claimLevel = 1 + (portfolio.sample() + historical.sample() * cell.leveragingFactor()) * lossRatio;
            movements[year] = claimLevel / previous - 1;
            double gain = afterTax(year, (profit + premiumLevel(year) - claimLevel) / lossRatio);
            target = surplusTarget / lossRatio;
            surplus = gain < 0 ? surplus + gain : Math.min(surplus + gain, target * (1 + cell.dividendLevel()));
            if (year == cell.resetYear() - 2) {
                surplus = target;
            } else if (year >= cell.resetYear() - 1 && surplus < 0) {
                return true;
            }
        }
        return false;
    }

    private static double multiple(double surplusRatio) {
        if (surplusRatio >= 0.9) {
            return 1;
        }
        return surplusRatio >= 0.7 ? 1.25 : 1.5;
    }

    private double premiumLevel(int year) {
        double level = 1;
        for (int age = 0; age <= year; age++) {
            level *= 1 + phaseIn[age] * movements[year - age];
        }
        return level;
    }

    private double afterTax(int year, double gain) {
        double taxable = gain - carriedLoss;
        double carriedBack = 0;
        for (int earlier = Math.max(0, year - CARRY_BACK_YEARS); earlier < year && taxable < 0; earlier++) {
            double used = Math.min(-taxable, unusedGains[earlier]);
            unusedGains[earlier] -= used;
            taxable += used;
            carriedBack += used;
        }
        unusedGains[year] = Math.max(taxable, 0);
        carriedLoss = Math.max(-taxable, 0);
        return gain - cell.tax().rate() * (unusedGains[year] - carriedBack);
    }

    private static RealDistribution sampler(EmpiricalDistribution table, RandomGenerator random) {
        return new EnumeratedRealDistribution(
                random,
                IntStream.range(0, table.size()).mapToDouble(table::value).toArray(),
                IntStream.range(0, table.size()).mapToDouble(table::probability).toArray());
    }
}
