package dev.rbc.multiline;

import static dev.rbc.checks.Checks.check;

import dev.rbc.deviates.NormalSampler;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.ruin.LeastSurplusModel;
import dev.rbc.simulation.BlockKernel;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.ScenarioModel;
import dev.rbc.simulation.Simulation;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * The recursion with normal premium, expenses, claims and yield, and interest on each scenario's own surplus. Each line and year
 * has one surprise, which stands for the year's own result, and five free normals. The free normals' part along the
 * direction in which the result rises is replaced by the surprise: they stay independent standard normals, and the
 * result follows the surprise.
 *
 * <p>The analysis supplies only the correlations among surprises. Their sizes come from the stated deviations, so a
 * wrong variance in the analysis shows as a different answer.
 */
final class Recursion implements LeastSurplusModel {
    static final int PREMIUM = 0;
    static final int EXPENSE = 1;
    static final int LOSS = 2;
    static final int RATE = 3;
    static final int FIXED_EXPENSES = 4;
    static final int VARIABLES = 5;

    private static final long serialVersionUID = 3;

    private final Step[][] steps;
    private final double[] holdings;
    private final Courses.Scope scope;

    /** The constants of one line in one year. */
    static final class Step implements Serializable {
        private static final long serialVersionUID = 2;

        final LineYear year;

        /** The surprise as a sum of the independent normals of this and earlier cells. It has length one. */
        final double[] surprise;

        /** The unit vector along which the gain rises fastest; zero if the gain has no linear risk. */
        final double[] direction = new double[VARIABLES];

        private Step(LineYear year, double[] surprise, double openingSurplus) {
            this.year = year;
            this.surprise = surprise;
            direction[PREMIUM] = year.premiumDeviation() * year.margin();
            direction[EXPENSE] = -year.premium() * year.expenseDeviation();
            direction[LOSS] = -year.premium() * year.lossDeviation();
            direction[RATE] = (openingSurplus + year.premium() * year.reserveRatio()) * year.rateDeviation();
            direction[FIXED_EXPENSES] = -year.fixedExpenseDeviation();
            scaleToLengthOne(direction);
        }
    }

    /** Directions barely depend on the starting surplus; fixing them at a typical one makes each path linear in it. */
    Recursion(Book book, double typicalSurplus, Courses.Scope scope) {
        this.scope = scope;
        steps = new Step[book.lineCount()][];
        holdings = new double[book.lineCount()];
        Arrays.setAll(steps, line -> steps(book, line, book.moments(line, typicalSurplus)));
        Arrays.setAll(holdings, book::holding);
    }

    private Recursion(Recursion other, Courses.Scope scope) {
        steps = other.steps;
        holdings = other.holdings;
        this.scope = scope;
    }

    Recursion withoutWithdrawal() {
        return new Recursion(this, scope.withoutWithdrawal());
    }

    private static Step[] steps(Book book, int line, LineMoments moments) {
        Step[] steps = new Step[book.years()];
        double[] strayed = new double[book.gainCorrelation().size()];
        for (int year = 0; year < steps.length; year++) {
            LineYear inputs = book.lineYear(line, year);
            int cell = line * steps.length + year;
            double[] stated = new double[cell + 1];
            Arrays.setAll(stated, source -> book.gainCorrelation().factor(cell, source));
            // The year's own result is the closing surplus less the opening one with its interest.
            double[] own = new double[cell + 1];
            for (int source = 0; source <= cell; source++) {
                double opening = strayed[source];
                strayed[source] = moments.carry(year) * opening + moments.scale(year) * stated[source];
                own[source] = strayed[source] - (1 + inputs.yieldAfterTax()) * opening;
            }
            steps[year] = new Step(inputs, scaleToLengthOne(own) ? own : stated, moments.openingMean(year));
        }
        return steps;
    }

    /** False if the vector is zero, which is then left as it is. */
    private static boolean scaleToLengthOne(double[] vector) {
        double length = Math.sqrt(Arrays.stream(vector).map(part -> part * part).sum());
        if (length > 0) {
            Arrays.setAll(vector, i -> vector[i] / length);
        }
        return length > 0;
    }

    /** Refuses a sampling method that has too few dimensions, in the user's terms. */
    Recursion checkedFor(Simulation simulation) {
        int most = NormalSampler.MOST_SOBOL_DIMENSIONS / (1 + VARIABLES);
        int years = steps[0].length;
        if (simulation.sampling() == Sampling.SOBOL && steps.length * years > most) {
            throw new InvalidInputException(
                    "sampling",
                    "by sobol takes at most " + most + " lines times years, but " + steps.length + " lines by " + years
                            + " years are " + steps.length * years + "; use plain or importance");
        }
        return this;
    }

    /** The surprises come first, as they matter most. The shock comes last, so that it moves no other draw. */
    @Override
    public int normalsPerScenario() {
        return (1 + VARIABLES) * steps.length * steps[0].length + (scope.shock() ? 1 : 0);
    }

    @Override
    public RecursionKernel newKernel(int capacity) {
        return new RecursionKernel(steps, holdings, scope, capacity);
    }

    /** A column for each line, which is 1 in the scenarios that give it up. */
    ScenarioModel withdrawals(Simulation simulation) {
        return new Withdrawals(this, sampler(simulation));
    }

    /** Making a sampler can cost a pass over the scenarios, so it waits until the arguments are checked. */
    MultilineTrace trace(
            Simulation simulation, Supplier<NormalSampler> sampler, long scenario, double startingSurplus) {
        check().between("scenario", (double) scenario, 0, (double) (simulation.scenarios() - 1))
                .between("startingSurplus", startingSurplus, 0, Line.LARGEST_AMOUNT)
                .orThrow();
        return newKernel(1).trace(sampler.get().normals(scenario), startingSurplus);
    }

    private record Withdrawals(Recursion recursion, NormalSampler sampler) implements ScenarioModel {
        @Override
        public int columns() {
            return recursion.steps.length;
        }

        @Override
        public BlockKernel newKernel(int capacity) {
            NormalSampler.Filler filler = sampler.newFiller(capacity);
            RecursionKernel kernel = recursion.newKernel(capacity);
            double[][] normals = new double[sampler.dimensions()][capacity];
            double[] leastSurplus = new double[capacity];
            return block -> {
                filler.fill(block.first(), block.size(), normals);
                kernel.fill(normals, block.size(), leastSurplus);
                for (int line = 0; line < columns(); line++) {
                    for (int i = 0; i < block.size(); i++) {
                        block.outcomes(line)[i] = kernel.hasWithdrawn(line, i) ? 1 : 0;
                    }
                }
            };
        }
    }
}
