package dev.rbc.c3.equity;

import static dev.rbc.checks.Checks.check;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The scenarios of {@link Funds}, worked out afresh for each block, a month at a time across the block. */
final class GeneratedScenarios implements FundScenarios {
    private static final long serialVersionUID = 1;

    private final List<String> names;
    private final List<FundModel> models;
    private final Shocks shocks;
    private final long seed;
    private final int scenarios;
    private final int months;

    GeneratedScenarios(
            List<String> names, List<FundModel> models, Shocks shocks, long seed, int scenarios, int months) {
        this.names = names;
        this.models = models;
        this.shocks = shocks;
        this.seed = seed;
        this.scenarios = scenarios;
        this.months = months;
    }

    @Override
    public List<String> funds() {
        return names;
    }

    @Override
    public int scenarios() {
        return scenarios;
    }

    @Override
    public int months() {
        return months;
    }

    @Override
    public void fill(int firstScenario, int count, double[][][] factors) {
        checkBlock(firstScenario, count, factors);
        for (int fund = 0; fund < factors.length; fund++) {
            if (models.get(fund) instanceof ImportedFund imported) {
                imported.fill(firstScenario, count, factors[fund]);
            } else if (models.get(fund) instanceof FixedAccount fixed) {
                double factor = fixed.monthlyFactor();
                for (double[] row : factors[fund]) {
                    Arrays.fill(row, 0, count, factor);
                }
            }
        }
        fillRandom(firstScenario, count, factors);
    }

    private void fillRandom(int firstScenario, int count, double[][][] factors) {
        int[] random = IntStream.range(0, models.size())
                .filter(fund -> ReturnProcess.isRandom(models.get(fund)))
                .toArray();
        int moving = (int) models.stream().filter(ReturnProcess::hasState).count();
        ShockRows returnShocks = shocks.ofReturns(seed, random.length, firstScenario, count);
        ShockRows stateShocks = shocks.ofStates(seed, moving, firstScenario, count);
        ReturnProcess[] processes = new ReturnProcess[random.length];
        int nextState = 0;
        for (int i = 0; i < random.length; i++) {
            FundModel model = models.get(random[i]);
            processes[i] = ReturnProcess.hasState(model)
                    ? ReturnProcess.start(model, returnShocks.row(i), stateShocks.row(nextState++))
                    : ReturnProcess.start((Lognormal) model, returnShocks.row(i));
        }
        double[] logReturns = new double[count];
        for (int month = 0; month < factors[0].length; month++) {
            returnShocks.draw(month);
            stateShocks.draw(month);
            for (int i = 0; i < random.length; i++) {
                processes[i].nextMonth(logReturns);
                RowExponential.apply(logReturns, factors[random[i]][month], count);
            }
        }
    }

    private void checkBlock(int firstScenario, int count, double[][][] factors) {
        check().between("firstScenario", firstScenario, 0, scenarios - 1).orThrow();
        check().between("count", count, 1, scenarios - firstScenario)
                .that(factors.length == names.size(), "factors", "for " + names.size() + " funds", factors.length)
                .orThrow();
        for (double[][] rows : factors) {
            boolean fits = rows.length == factors[0].length
                    && rows.length <= months
                    && Arrays.stream(rows).allMatch(row -> row.length >= count);
            if (!fits) {
                check().fault(
                                "factors",
                                "must have the same number of rows for each fund, at most " + months
                                        + ", each of at least " + count + " cells")
                        .orThrow();
            }
        }
    }

    @Override
    public String toString() {
        return "FundScenarios[funds=" + names + ", scenarios=" + scenarios + ", months=" + months + ", seed=" + seed
                + "]";
    }
}
