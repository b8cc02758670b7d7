package dev.rbc.c3.equity;

import dev.rbc.simulation.Runner;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The scenarios of {@link Funds}, worked out afresh for each block, a month at a time across the block. */
final class GeneratedScenarios implements FundScenarios {
    private static final long serialVersionUID = 1;

    private final Funds funds;
    private final Shocks shocks;
    private final long seed;
    private final int scenarios;
    private final int months;

    /** The funds' indices, with each blend after all that it holds. */
    private final int[] order;

    /** The share of each fund that a month's expense leaves. */
    private final double[] kept;

    /** Picked once, so that a cluster's workers need not each pick them again. */
    private final int[] academyNumbers;

    /** Null under plain sampling. */
    private final @Nullable SobolYears sobol;

    private final transient @Nullable Runner runner;
    private transient @Nullable FundDoubts doubts;

    GeneratedScenarios(Funds funds, Simulation simulation, int months, boolean afterExpenses) {
        this.funds = funds;
        this.months = months;
        shocks = Shocks.of(funds);
        seed = simulation.seed();
        scenarios = (int) simulation.scenarios();
        runner = simulation.runner();
        sobol = simulation.sampling() == Sampling.SOBOL ? new SobolYears(seed, funds) : null;
        order = FundChecks.blendsLast(funds).stream()
                .mapToInt(funds.names()::indexOf)
                .toArray();
        kept = funds.names().stream()
                .mapToDouble(fund -> afterExpenses ? StrictMath.exp(-funds.expense(fund) / 12) : 1)
                .toArray();
        academyNumbers = funds.academyGenerator().stream()
                .flatMap(generator -> generator.scenarioNumbers().stream())
                .mapToInt(Integer::intValue)
                .toArray();
    }

    @Override
    public List<String> funds() {
        return funds.names();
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
    public int replicates() {
        return sobol == null ? scenarios : SobolYears.REPLICATES;
    }

    @Override
    public Optional<TreasuryYields> treasuryYields() {
        Optional<TreasuryYields> generated = funds.academyGenerator()
                .map(generator -> new ScenarioYields(
                        (first, count) -> new AcademyRates(generator, numbers(first, count)),
                        AcademyGenerator.TERMS,
                        scenarios,
                        months));
        return generated.or(() -> funds.importedYields()
                .map(imported -> new ScenarioYields(imported::curves, imported.terms(), scenarios, months)));
    }

    @Override
    public List<String> warnings() {
        return doubts().warnings();
    }

    @Override
    public List<String> notes() {
        return doubts().notes();
    }

    private synchronized FundDoubts doubts() {
        if (doubts == null) {
            Simulation simulation = Simulation.of(scenarios)
                    .withSeed(seed)
                    .withSampling(sobol == null ? Sampling.PLAIN : Sampling.SOBOL);
            doubts = FundDoubts.of(funds, runner == null ? simulation : simulation.withRunner(runner));
        }
        return doubts;
    }

    @Override
    public void fill(int firstScenario, int count, double[][][] factors) {
        new BlockShape("factors", "fund", order.length, months, scenarios).require(firstScenario, count, factors);
        fillRandom(firstScenario, count, factors);
        fillAcademy(firstScenario, count, factors);
        for (int fund : order) {
            FundModel model = funds.models().get(fund);
            if (model instanceof ImportedFund imported) {
                imported.fill(firstScenario, count, factors[fund]);
            } else if (model instanceof FixedAccount fixed) {
                fillLevel(factors[fund], count, fixed.monthlyFactor());
            } else if (model instanceof BlendedFund blend) {
                fillLevel(factors[fund], count, 0);
                blend.weights()
                        .forEach((held, weight) -> add(factors[fund], count, weight, factors[funds().indexOf(held)]));
            }
            for (int month = 0; kept[fund] != 1 && month < factors[fund].length; month++) {
                ShockRows.scale(factors[fund][month], count, kept[fund]);
            }
        }
    }

    private static void fillLevel(double[][] rows, int count, double factor) {
        for (double[] row : rows) {
            Arrays.fill(row, 0, count, factor);
        }
    }

    private static void add(double[][] rows, int count, double weight, double[][] others) {
        for (int month = 0; month < rows.length; month++) {
            ShockRows.add(rows[month], count, weight, others[month]);
        }
    }

    private void fillAcademy(int firstScenario, int count, double[][][] factors) {
        List<AcademyFund> wanted = funds.models().stream()
                .filter(AcademyFund.class::isInstance)
                .map(AcademyFund.class::cast)
                .toList();
        if (wanted.isEmpty()) {
            return;
        }
        var returns = new AcademyReturns(funds.academyGenerator().orElseThrow(), numbers(firstScenario, count), wanted);
        for (int month = 0; month < factors[0].length; month++) {
            returns.nextMonth();
            for (int fund = 0; fund < factors.length; fund++) {
                if (funds.models().get(fund) instanceof AcademyFund academy) {
                    System.arraycopy(returns.factors(academy), 0, factors[fund][month], 0, count);
                }
            }
        }
    }

    private int[] numbers(int firstScenario, int count) {
        return Arrays.copyOfRange(academyNumbers, firstScenario, firstScenario + count);
    }

    private void fillRandom(int firstScenario, int count, double[][][] factors) {
        List<FundModel> models = funds.models();
        int[] random = IntStream.range(0, models.size())
                .filter(fund -> ReturnProcess.isRandom(models.get(fund)))
                .toArray();
        int moving = (int) models.stream().filter(ReturnProcess::hasState).count();
        ShockRows returnShocks = shocks.ofReturns(seed, random.length, firstScenario, count);
        ShockRows stateShocks = shocks.ofStates(seed, moving, firstScenario, count);
        if (sobol != null) {
            double[][][] totals = sobol.totals(firstScenario, count);
            returnShocks.setYearTotals(Arrays.copyOf(totals, random.length));
            stateShocks.setYearTotals(Arrays.copyOfRange(totals, random.length, totals.length));
        }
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

    @Override
    public String toString() {
        return "FundScenarios[funds=" + funds() + ", scenarios=" + scenarios + ", months=" + months + ", seed=" + seed
                + "]";
    }
}
