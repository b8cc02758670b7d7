package dev.rbc.multiline;

import static dev.rbc.multiline.Recursion.EXPENSE;
import static dev.rbc.multiline.Recursion.FIXED_EXPENSES;
import static dev.rbc.multiline.Recursion.LOSS;
import static dev.rbc.multiline.Recursion.PREMIUM;
import static dev.rbc.multiline.Recursion.RATE;
import static dev.rbc.multiline.Recursion.VARIABLES;

import dev.rbc.ruin.LeastSurplusModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Runs the {@link Recursion} over a block of scenarios, for one thread. An amount of surplus is held as
 * {@code fixed + perUnit·S(0)}, so one pass finds the least {@code S(0)} that survives.
 */
final class RecursionKernel implements LeastSurplusModel.Kernel {
    private final Recursion.Step[][] steps;
    private final double[] holdings;
    private final Courses.Scope scope;
    private final RefundLimit refundLimit;
    private final Courses courses;

    private final double[][] fixed;
    private final double[][] perUnit;
    private final double[][] draws;
    private final double[] shift;
    private final double[] operatingProfit;
    private final double[] nothing;

    RecursionKernel(Recursion.Step[][] steps, double[] holdings, Courses.Scope scope, int capacity) {
        this.steps = steps;
        this.holdings = holdings;
        this.scope = scope;
        refundLimit = scope.refundLimit();
        courses = new Courses(scope, capacity);
        fixed = new double[steps.length][capacity];
        perUnit = new double[steps.length][capacity];
        draws = new double[VARIABLES][capacity];
        shift = new double[capacity];
        operatingProfit = new double[capacity];
        nothing = new double[capacity];
    }

    @Override
    public void fill(double[][] normals, int count, double[] leastSurplus) {
        start(normals, count);
        Arrays.fill(leastSurplus, 0, count, Double.NEGATIVE_INFINITY);
        int years = steps[0].length;
        for (int year = 0; year < years; year++) {
            for (int line = 0; line < steps.length; line++) {
                advance(line, year, normals, count);
            }
            double[] owed = year == years - 1 ? courses.laterCost(count) : nothing;
            for (int i = 0; i < count; i++) {
                leastSurplus[i] = Math.max(leastSurplus[i], refundLimit.limited(needToStaySolvent(i, owed[i])));
            }
        }
    }

    /** Whether a scenario of the block last filled gave up the line. */
    boolean hasWithdrawn(int line, int scenario) {
        return courses.line(line).hasWithdrawn(scenario);
    }

    /** One scenario, year by year and within a year line by line. */
    MultilineTrace trace(double[] scenario, double startingSurplus) {
        double[][] normals = Arrays.stream(scenario)
                .mapToObj(normal -> new double[] {normal})
                .toArray(double[][]::new);
        start(normals, 1);
        double start = refundLimit.withFullRefund(startingSurplus);
        List<TraceRow> rows = new ArrayList<>();
        for (int year = 0; year < steps[0].length; year++) {
            for (int line = 0; line < steps.length; line++) {
                double opening = fixed[line][0] + perUnit[line][0] * start;
                advance(line, year, normals, 1);
                rows.add(new TraceRow(
                        scope.assumptions().lines().get(line).name(),
                        year + 1,
                        Arrays.stream(draws).mapToDouble(row -> row[0]).toArray(),
                        courses.line(line),
                        opening,
                        fixed[line][0] + perUnit[line][0] * start));
            }
        }
        OptionalDouble shockProbability = scope.shock()
                ? OptionalDouble.of(ShockCurve.probability(scenario[scenario.length - 1]))
                : OptionalDouble.empty();
        return new MultilineTrace(start, steps[0].length, rows, shockProbability, courses.laterCost(1)[0]);
    }

    private void start(double[][] normals, int count) {
        for (int line = 0; line < steps.length; line++) {
            Arrays.fill(fixed[line], 0);
            Arrays.fill(perUnit[line], holdings[line]);
        }
        courses.start();
        if (scope.shock()) {
            courses.strike(normals[normals.length - 1], count);
        }
    }

    private void advance(int line, int year, double[][] normals, int count) {
        Recursion.Step step = steps[line][year];
        draw(step, line * steps[line].length + year, normals, count);
        LineCourse course = courses.enter(line, year, count);
        double[] premium = draws[PREMIUM];
        double[] fixedExpenses = draws[FIXED_EXPENSES];
        double[] rate = draws[RATE];
        double reserveRatio = step.year.reserveRatio();
        if (scope.withdrawal()) {
            for (int i = 0; i < count; i++) {
                premium[i] *= course.inForce[i];
                fixedExpenses[i] *= course.fixedExpenseShare[i];
                operatingProfit[i] = underwriting(i) + premium[i] * reserveRatio * rate[i];
            }
            course.close(year, step.year.premium(), draws[LOSS], operatingProfit, count);
        }
        double afterTax = 1 - step.year.taxRate();
        for (int i = 0; i < count; i++) {
            double result = underwriting(i) - course.shockLoss[i] - course.withdrawalCost[i];
            fixed[line][i] += afterTax * (result + (fixed[line][i] + premium[i] * reserveRatio) * rate[i]);
            perUnit[line][i] += afterTax * perUnit[line][i] * rate[i];
        }
    }

    private double underwriting(int i) {
        return draws[PREMIUM][i] * (1 - draws[EXPENSE][i] - draws[LOSS][i]) - draws[FIXED_EXPENSES][i];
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
        double[] means = {year.premium(), year.expenseRatio(), year.lossRatio(), year.rate(), year.fixedExpenses()};
        double[] deviations = {
            year.premiumDeviation(),
            year.expenseDeviation(),
            year.lossDeviation(),
            year.rateDeviation(),
            year.fixedExpenseDeviation()
        };
        for (int variable = 0; variable < VARIABLES; variable++) {
            Arrays.fill(draws[variable], means[variable]);
            addMultiple(draws[variable], deviations[variable], normals[free + variable], count);
            addMultiple(draws[variable], deviations[variable] * step.direction[variable], shift, count);
        }
    }

    private double needToStaySolvent(int scenario, double owed) {
        double companyFixed = -owed;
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
