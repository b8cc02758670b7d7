package dev.rbc.c3.equity;

import dev.rbc.distribution.CorrelationMatrix;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Some of the Academy's funds in a block of scenarios, a month at a time. Not thread-safe. */
final class AcademyReturns {
    static final double BALANCED_EQUITY = 0.6;

    private static final int SEED_OFFSET = 10_199;
    private static final double BOND_MONTH = 0.08333;

    /**
     * Table 9 of the Academy's report of March 2005: the volatility and return shocks of each equity fund in turn, and
     * then the three bond funds' shocks.
     */
    static final CorrelationMatrix SHOCKS = symmetric(new double[][] {
        {1},
        {-0.249, 1},
        {0.318, -0.046, 1},
        {-0.082, 0.63, -0.157, 1},
        {0.625, -0.123, 0.259, -0.063, 1},
        {-0.169, 0.829, -0.05, 0.515, -0.276, 1},
        {0.309, -0.136, 0.236, -0.098, 0.377, -0.142, 1},
        {-0.183, 0.665, -0.074, 0.558, -0.18, 0.649, -0.284, 1},
        {0.023, -0.12, -0.066, -0.105, 0.034, -0.106, 0.026, 0.034, 1},
        {0.075, 0.192, 0.034, 0.13, 0.028, 0.067, 0.006, -0.091, 0.047, 1},
        {0.08, 0.393, 0.044, 0.234, 0.054, 0.267, 0.045, -0.002, -0.028, 0.697, 1}
    });

    private final int count;
    private final AcademyRandom[] streams;
    private final AcademyRates rates;
    private final boolean hasBonds;
    private final double[][] shocks;
    private final Map<AcademyFund, double[]> factors = new EnumMap<>(AcademyFund.class);

    /** Each fills one fund's row of factors, and comes after any that it is made of. */
    private final List<Runnable> steps = new ArrayList<>();

    AcademyReturns(AcademyGenerator generator, int[] scenarioNumbers, Collection<AcademyFund> wanted) {
        Set<AcademyFund> needed = EnumSet.copyOf(wanted);
        if (needed.contains(AcademyFund.BALANCED)) {
            needed.addAll(List.of(AcademyFund.US, AcademyFund.FIXED));
        }
        if (needed.contains(AcademyFund.FIXED)) {
            needed.addAll(List.of(AcademyFund.INTGOV, AcademyFund.LTCORP));
        }
        count = scenarioNumbers.length;
        streams = AcademyRandom.streams(scenarioNumbers, SEED_OFFSET);
        rates = new AcademyRates(generator, scenarioNumbers);
        hasBonds = !EnumSet.range(AcademyFund.US, AcademyFund.AGGR).containsAll(needed);
        // A shock depends only on the draws before it, so the later ones need not be worked out.
        int shocksNeeded = hasBonds
                ? SHOCKS.size()
                : 2 * EnumSet.range(AcademyFund.US, Collections.max(needed)).size();
        shocks = new double[shocksNeeded][count];
        for (AcademyFund fund : needed) {
            Consumer<double[]> month = process(fund);
            steps.add(() -> month.accept(factors(fund)));
        }
    }

    void nextMonth() {
        AcademyRandom.normals(streams, SHOCKS.size(), shocks);
        ShockRows.correlate(SHOCKS, shocks);
        if (hasBonds) {
            rates.nextMonth();
        }
        steps.forEach(Runnable::run);
    }

    /** This month's accumulation factors of a fund that was asked for. */
    double[] factors(AcademyFund fund) {
        return factors.computeIfAbsent(fund, unused -> new double[count]);
    }

    private Consumer<double[]> process(AcademyFund fund) {
        return switch (fund) {
            case US -> equity(StochasticLogVolatility.us(), 0);
            case INT -> equity(StochasticLogVolatility.international(), 2);
            case SMALL -> equity(StochasticLogVolatility.small(), 4);
            case AGGR -> equity(StochasticLogVolatility.aggressive(), 6);
            case MONEY -> bond(0.25, -0.00445, -0.07148, 0.0037, shocks[8]);
            case INTGOV -> bond(7, -0.00153, 3.65043, 0.05239, shocks[9]);
            case LTCORP -> bond(10, 0.00704, 5.81293, 0.08282, shocks[10]);
            case FIXED -> blend(0.65, factors(AcademyFund.INTGOV), factors(AcademyFund.LTCORP));
            case BALANCED -> blend(BALANCED_EQUITY, factors(AcademyFund.US), factors(AcademyFund.FIXED));
        };
    }

    private Consumer<double[]> equity(StochasticLogVolatility model, int volatilityShock) {
        // The matrix has already tied the fund's two shocks together, so its own rho must not do so again.
        ReturnProcess process = new VolatilityProcess(
                model.toBuilder().rho(0).build(), shocks[volatilityShock + 1], shocks[volatilityShock]);
        double[] logReturns = new double[count];
        return into -> {
            process.nextMonth(logReturns);
            RowExponential.apply(logReturns, into, count);
        };
    }

    /** Income at last month's yield, a gain as the yield falls, and noise. */
    private Consumer<double[]> bond(double years, double spread, double duration, double sigma, double[] shock) {
        int term = AcademyGenerator.TERMS.indexOf(years);
        double[] before = new double[count];
        double[] after = new double[count];
        rates.yields(term, before);
        return into -> {
            rates.yields(term, after);
            for (int i = 0; i < count; i++) {
                double income = BOND_MONTH * (before[i] + spread);
                double gain = duration * (before[i] - after[i]) + sigma * Math.sqrt(before[i]) * shock[i];
                into[i] = Math.max(0, 1 + income + gain);
            }
            System.arraycopy(after, 0, before, 0, count);
        };
    }

    private static Consumer<double[]> blend(double share, double[] first, double[] second) {
        return into -> {
            for (int i = 0; i < into.length; i++) {
                into[i] = share * first[i] + (1 - share) * second[i];
            }
        };
    }

    private static CorrelationMatrix symmetric(double[][] lower) {
        double[][] rows = new double[lower.length][lower.length];
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column <= row; column++) {
                rows[row][column] = lower[row][column];
                rows[column][row] = lower[row][column];
            }
        }
        return CorrelationMatrix.of(rows);
    }
}
