package dev.rbc.c3.capital;

import com.google.common.collect.Lists;
import dev.rbc.c3.kernel.Behaviour;
import dev.rbc.c3.kernel.ItemisedProjection;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.projection.Book;
import dev.rbc.checks.Interruption;
import dev.rbc.simulation.BlockKernel;
import dev.rbc.simulation.Outcomes;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.ScenarioModel;
import dev.rbc.simulation.ScenarioRange;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * The sums behind a {@link StandardDisclosure}, for a model of one scenario. To share the work among its threads, the
 * runner is given groups of policies where it expects scenarios.
 */
record DisclosureRun(C3Model model, Book part) implements ScenarioModel {
    private static final int MOST_GROUPS = 256;

    /** Each line on both assumptions, then the prescribed deficiencies and the surpluses among them, all by year. */
    static final class Sums implements Serializable {
        private static final long serialVersionUID = 1;

        private final int years;
        private final double[] cells;

        Sums(C3Model model) {
            years = model.assumptions().months() / 12;
            cells = new double[2 * years * (CashFlowRun.LINES.size() + 1)];
        }

        int years() {
            return years;
        }

        private int cell(boolean prescribed, CashFlow line, int year) {
            return 2 * years + 2 * CashFlowRun.column(line, year) + (prescribed ? 1 : 0);
        }

        double line(boolean prescribed, CashFlow line, int year) {
            return cells[cell(prescribed, line, year)];
        }

        double deficiency(int year) {
            return cells[year - 1];
        }

        double surpluses(int year) {
            return cells[years + year - 1];
        }

        private void addLines(boolean prescribed, ItemisedProjection projection) {
            for (int year = 1; year <= years; year++) {
                for (CashFlow line : CashFlowRun.LINES) {
                    cells[cell(prescribed, line, year)] += CashFlowRun.amount(projection, line, year, 0);
                }
            }
        }

        private void addPolicy(double[][] deficiencies) {
            for (int year = 0; year < years; year++) {
                cells[year] += deficiencies[year][0];
                cells[years + year] += Math.max(-deficiencies[year][0], 0);
            }
        }
    }

    static Sums of(C3Model model, BookRunner book) {
        return book.reduce((part, runner) -> new DisclosureRun(model, part).on(runner), (left, right) -> {
            Sums both = new Sums(model);
            Arrays.setAll(both.cells, cell -> left.cells[cell] + right.cells[cell]);
            return both;
        });
    }

    private List<List<Policy>> groups() {
        return Lists.partition(part.policies(), part.policies().size() / MOST_GROUPS + 1);
    }

    private Sums on(Runner runner) {
        Sums sums = new Sums(model);
        int groups = groups().size();
        if (groups > 0) {
            Outcomes outcomes = runner.run(this, new ScenarioRange(0, groups));
            for (int cell = 0; cell < sums.cells.length; cell++) {
                for (int group = 0; group < groups; group++) {
                    sums.cells[cell] += outcomes.get(cell, group);
                }
            }
        }
        return sums;
    }

    @Override
    public int columns() {
        return new Sums(model).cells.length;
    }

    @Override
    public int largestBlock() {
        return 1;
    }

    @Override
    public BlockKernel newKernel(int capacity) {
        C3Assumptions assumptions = model.assumptions();
        Market market = Market.of(model, 1);
        market.load(0, 1);
        Projector projector = new Projector(assumptions, market);
        var company = new ItemisedProjection(market.funds(), new Behaviour(assumptions.mortality()));
        var prescribed = new ItemisedProjection(
                market.funds(), StandardRun.behaviour(assumptions).orElseThrow());
        double[][] deficiencies = new double[assumptions.months() / 12][1];
        return block -> {
            for (int place = 0; place < block.size(); place++) {
                List<Policy> group = groups().get((int) block.first() + place);
                Sums sums = new Sums(model);
                company.project(group, done -> Interruption.stopIfInterrupted());
                sums.addLines(false, company);
                prescribed.project(group, done -> Interruption.stopIfInterrupted());
                sums.addLines(true, prescribed);
                for (Policy policy : group) {
                    Interruption.stopIfInterrupted();
                    projector.prescribeAlone(policy, deficiencies);
                    sums.addPolicy(deficiencies);
                }
                for (int cell = 0; cell < sums.cells.length; cell++) {
                    block.outcomes(cell)[place] = sums.cells[cell];
                }
            }
        };
    }
}
