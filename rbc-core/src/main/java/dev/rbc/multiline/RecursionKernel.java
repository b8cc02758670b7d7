package dev.rbc.multiline;

import static dev.rbc.multiline.Recursion.EXPENSE;
import static dev.rbc.multiline.Recursion.LOSS;
import static dev.rbc.multiline.Recursion.PREMIUM;
import static dev.rbc.multiline.Recursion.RATE;
import static dev.rbc.multiline.Recursion.VARIABLES;

import dev.rbc.ruin.LeastSurplusModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Runs the {@link Recursion} over a block of scenarios, for one thread. An amount of surplus is held as
 * {@code fixed + perUnit·S(0)}, so one pass finds the least {@code S(0)} that survives.
 */
final class RecursionKernel implements LeastSurplusModel.Kernel {
    private final Recursion.Step[][] steps;
    private final double[] holdings;

    private final double[][] fixed;
    private final double[][] perUnit;
    private final double[][] draws;
    private final double[] shift;

    RecursionKernel(Recursion.Step[][] steps, double[] holdings, int capacity) {
        this.steps = steps;
        this.holdings = holdings;

        fixed = new double[steps.length][capacity];
        perUnit = new double[steps.length][capacity];
        draws = new double[VARIABLES][capacity];
        shift = new double[capacity];
    }

    @Override
    public void fill(double[][] normals, int count, double[] leastSurplus) {
        start();
        Arrays.fill(leastSurplus, 0, count, Double.NEGATIVE_INFINITY);
        for (int year = 0; year < steps[0].length; year++) {
            for (int line = 0; line < steps.length; line++) {
                advance(line, year, normals, count);
            }
            for (int i = 0; i < count; i++) {
                leastSurplus[i] = Math.max(leastSurplus[i], needToStaySolvent(i));
            }
        }
    }

    /** One scenario, year by year and within a year line by line. */
    List<TraceRow> trace(double[] scenario, List<Line> lines, double startingSurplus) {
        double[][] normals = Arrays.stream(scenario)
                .mapToObj(normal -> new double[] {normal})
                .toArray(double[][]::new);
        start();
        List<TraceRow> rows = new ArrayList<>();
        for (int year = 0; year < steps[0].length; year++) {
            for (int line = 0; line < steps.length; line++) {
                double opening = fixed[line][0] + perUnit[line][0] * startingSurplus;
                advance(line, year, normals, 1);
                rows.add(new TraceRow(
                        lines.get(line).name(),
                        year + 1,
                        Arrays.stream(draws).mapToDouble(row -> row[0]).toArray(),
                        opening,
                        fixed[line][0] + perUnit[line][0] * startingSurplus));
            }
        }
        return List.copyOf(rows);
    }

    private void start() {
        for (int line = 0; line < steps.length; line++) {
            Arrays.fill(fixed[line], 0);
            Arrays.fill(perUnit[line], holdings[line]);
        }
    }

    private void advance(int line, int year, double[][] normals, int count) {
        Recursion.Step step = steps[line][year];
        draw(step, line * steps[line].length + year, normals, count);

        double afterTax = 1 - step.year.taxRate();
        double reserveRatio = step.year.reserveRatio();
        double[] premium = draws[PREMIUM];
        double[] rate = draws[RATE];
        for (int i = 0; i < count; i++) {
            double underwriting = premium[i] * (1 - draws[EXPENSE][i] - draws[LOSS][i]);
            fixed[line][i] += afterTax * (underwriting + (fixed[line][i] + premium[i] * reserveRatio) * rate[i]);
            perUnit[line][i] += afterTax * perUnit[line][i] * rate[i];
        }
    }

    private void draw(Recursion.Step step, int cell, double[][] normals, int count) {
        int free = steps.length * steps[0].length + VARIABLES * cell;
        Arrays.fill(shift, 0);
        for (int source = 0; source <= cell; source++) {
            addMultiple(shift, step.surprise[source], normals[source], count);
        }
        for (int variable = 0; variable < VARIABLES; variable++) {
            addMultiple(shift, -step.direction[variable], normals[free + variable], count);
        }
        LineYear year = step.year;
        double[] means = {year.premium(), year.expenseRatio(), year.lossRatio(), year.rate(), 0};
        double[] deviations = {
            year.premiumDeviation(), year.expenseDeviation(), year.lossDeviation(), year.rateDeviation(), 0
        };
        for (int variable = 0; variable < VARIABLES; variable++) {
            Arrays.fill(draws[variable], means[variable]);
            addMultiple(draws[variable], deviations[variable], normals[free + variable], count);
            addMultiple(draws[variable], deviations[variable] * step.direction[variable], shift, count);
        }
    }

    private double needToStaySolvent(int scenario) {
        double companyFixed = 0;
        double companyPerUnit = 0;
        for (int line = 0; line < steps.length; line++) {
            companyFixed += fixed[line][scenario];
            companyPerUnit += perUnit[line][scenario];
        }
        // Investments that lose more than everything cannot be met by investing more.
        return companyPerUnit > 0 ? -companyFixed / companyPerUnit : Double.POSITIVE_INFINITY;
    }

    private static void addMultiple(double[] sum, double multiple, double[] row, int count) {
        for (int i = 0; i < count; i++) {
            sum[i] += multiple * row[i];
        }
    }
}
