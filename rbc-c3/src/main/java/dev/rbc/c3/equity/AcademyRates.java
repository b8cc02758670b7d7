package dev.rbc.c3.equity;

import java.util.Arrays;
import java.util.List;

/**
 * The Academy's yield curves in a block of scenarios, a month at a time. The 20-year yield and its volatility are held
 * as logarithms of their ratios to the levels that they revert to, where {@link RowExponential} is fast. Not
 * thread-safe.
 */
final class AcademyRates implements ScenarioYields.Curves {
    static final int SHORT_TERM = AcademyGenerator.TERMS.indexOf(1.0);
    static final int LONG_TERM = AcademyGenerator.TERMS.indexOf(20.0);

    private static final int SEED_OFFSET = 199;
    private static final double LEAST_YIELD = 0.0001;

    private static final double LONG_REVERSION = 0.00509;
    private static final double SPREAD_ON_LONG = 0.25164;
    private static final double LONG_FLOOR = 0.0115;
    private static final double LONG_CAP = 0.18;

    private static final double SPREAD_TARGET = 0.01;
    private static final double SPREAD_REVERSION = 0.02685;
    private static final double LONG_ON_SPREAD = 0.0002;
    private static final double SPREAD_VOLATILITY = 0.04148;
    private static final double CORRELATION = -0.19197;

    private static final double VOLATILITY_TARGET = 0.0287;
    private static final double VOLATILITY_REVERSION = 0.04001;
    private static final double VOLATILITY_OF_VOLATILITY = 0.11489;

    /** How far along the way from the 1-year yield to the 20-year each term lies, by Nelson and Siegel's curve. */
    private static final double[] SHAPE = AcademyGenerator.TERMS.stream()
            .mapToDouble(term -> (loading(1) - loading(term)) / (loading(1) - loading(20)))
            .toArray();

    private final List<Double> start;
    private final double target;
    private final double floor;
    private final double cap;
    private final boolean boundsLastMonth;
    private final AcademyRandom[] streams;
    private final double[][] normals;
    private final double[] logLong;
    private final double[] longRatio;
    private final double[] spread;
    private final double[] logVolatility;
    private final double[] volatilityRatio;
    private int month;

    AcademyRates(AcademyGenerator generator, int[] scenarioNumbers) {
        int count = scenarioNumbers.length;
        start = generator.curve();
        target = generator.meanReversionPoint();
        floor = StrictMath.log(LONG_FLOOR / target);
        cap = StrictMath.log(LONG_CAP / target);
        boundsLastMonth = generator.version() == AcademyGenerator.Version.OF_2014;
        streams = AcademyRandom.streams(scenarioNumbers, SEED_OFFSET);
        normals = new double[3][count];
        logLong = filled(count, StrictMath.log(start.get(LONG_TERM) / target));
        longRatio = filled(count, start.get(LONG_TERM) / target);
        spread = filled(count, start.get(LONG_TERM) - start.get(SHORT_TERM));
        logVolatility = new double[count];
        volatilityRatio = new double[count];
    }

    @Override
    public void nextMonth() {
        month++;
        int count = streams.length;
        AcademyRandom.normals(streams, normals.length, normals);
        for (int i = 0; i < count; i++) {
            logVolatility[i] = (1 - VOLATILITY_REVERSION) * logVolatility[i] + VOLATILITY_OF_VOLATILITY * normals[2][i];
        }
        RowExponential.apply(logVolatility, volatilityRatio, count);
        double unshared = Math.sqrt(1 - CORRELATION * CORRELATION);
        for (int i = 0; i < count; i++) {
            double level = boundsLastMonth ? bounded(logLong[i]) : logLong[i];
            double expected = (1 - LONG_REVERSION) * level + SPREAD_ON_LONG * (SPREAD_TARGET - spread[i]);
            logLong[i] = (boundsLastMonth ? expected : bounded(expected))
                    + VOLATILITY_TARGET * volatilityRatio[i] * normals[0][i];
            double spreadShock = CORRELATION * normals[0][i] + unshared * normals[1][i];
            spread[i] += SPREAD_REVERSION * (SPREAD_TARGET - spread[i])
                    + LONG_ON_SPREAD * level
                    + SPREAD_VOLATILITY * target * longRatio[i] * spreadShock;
        }
        RowExponential.apply(logLong, longRatio, count);
    }

    /** This month's yields at the term with this index. The starting curve's gap from the fit fades over a year. */
    @Override
    public void yields(int term, double[] into) {
        if (month == 0) {
            Arrays.fill(into, 0, streams.length, Math.max(LEAST_YIELD, start.get(term)));
            return;
        }
        double gap = start.get(term) - fit(term, start.get(SHORT_TERM), start.get(LONG_TERM));
        double kept = gap * Math.max(0, 12 - month) / 12;
        for (int i = 0; i < streams.length; i++) {
            double longYield = target * longRatio[i];
            into[i] = Math.max(LEAST_YIELD, fit(term, longYield - spread[i], longYield) + kept);
        }
    }

    private double bounded(double logRatio) {
        return Math.min(cap, Math.max(floor, logRatio));
    }

    private static double fit(int term, double shortYield, double longYield) {
        double from = Math.max(LEAST_YIELD, shortYield);
        return from + (Math.max(LEAST_YIELD, longYield) - from) * SHAPE[term];
    }

    private static double loading(double term) {
        return -StrictMath.expm1(-0.4 * term) / (0.4 * term);
    }

    private static double[] filled(int count, double value) {
        double[] row = new double[count];
        Arrays.fill(row, value);
        return row;
    }
}
