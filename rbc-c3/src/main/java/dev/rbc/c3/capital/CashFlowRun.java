package dev.rbc.c3.capital;

import dev.rbc.c3.kernel.Behaviour;
import dev.rbc.c3.kernel.FundBlock;
import dev.rbc.c3.kernel.Item;
import dev.rbc.c3.kernel.ItemisedProjection;
import dev.rbc.c3.projection.Book;
import dev.rbc.simulation.BlockKernel;
import dev.rbc.simulation.Outcomes;
import dev.rbc.simulation.ScenarioModel;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Each line of some policies' cash flows in each year, as columns of outcomes. The hedge is left to the caller. */
record CashFlowRun(C3Model model, Book part, View view) implements ScenarioModel {
    static final List<CashFlow> LINES = List.of(CashFlow.values());

    /** Whose idea of policyholders' behaviour to follow. Each thread asks for its own. */
    interface View extends Function<C3Assumptions, Behaviour>, Serializable {
        View COMPANY = assumptions -> new Behaviour(assumptions.mortality());
    }

    /** The whole book in all the model's scenarios, as {@code [scenario][column]}. */
    static List<double[]> of(C3Model model, BookRunner book, View view) {
        long bytes = (long) Double.BYTES * columns(model);
        List<double[]> scenarios = new ArrayList<>();
        book.<double[][]>run(
                        model.range(),
                        bytes,
                        (part, range, runner) -> byScenario(runner.run(new CashFlowRun(model, part, view), range)),
                        CashFlowRun::plus)
                .forEach(block -> scenarios.addAll(List.of(block)));
        return scenarios;
    }

    private static double[][] byScenario(Outcomes outcomes) {
        double[][] rows = new double[(int) outcomes.range().count()][outcomes.columns()];
        for (int i = 0; i < rows.length; i++) {
            for (int column = 0; column < outcomes.columns(); column++) {
                rows[i][column] = outcomes.get(column, outcomes.range().first() + i);
            }
        }
        return rows;
    }

    private static double[][] plus(double[][] left, double[][] right) {
        double[][] sum = new double[left.length][left[0].length];
        for (int i = 0; i < sum.length; i++) {
            for (int column = 0; column < sum[i].length; column++) {
                sum[i][column] = left[i][column] + right[i][column];
            }
        }
        return sum;
    }

    static int column(CashFlow line, int year) {
        return (year - 1) * LINES.size() + LINES.indexOf(line);
    }

    private static int columns(C3Model model) {
        return LINES.size() * model.assumptions().months() / 12;
    }

    @Override
    public int columns() {
        return columns(model);
    }

    @Override
    public int largestBlock() {
        return Projector.LARGEST_BLOCK;
    }

    @Override
    public BlockKernel newKernel(int capacity) {
        FundBlock funds = new FundBlock(model.scenarios(), model.assumptions().months(), capacity);
        ItemisedProjection projection = new ItemisedProjection(funds, view.apply(model.assumptions()));
        return block -> {
            funds.load((int) block.first(), block.size());
            projection.project(part.policies(), new PolicyCounter(part, block::reportProgress));
            for (int year = 1; year <= funds.months() / 12; year++) {
                for (CashFlow line : LINES) {
                    double[] column = block.outcomes(column(line, year));
                    for (int i = 0; i < block.size(); i++) {
                        column[i] = amount(projection, line, year, i);
                    }
                }
            }
        };
    }

    static double amount(ItemisedProjection projection, CashFlow line, int year, int place) {
        return switch (line) {
            case REVENUE -> projection.item(Item.REVENUE, year)[place];
            case BENEFIT_FEES -> projection.item(Item.BENEFIT_FEES, year)[place];
            case SURRENDER_CHARGES -> projection.item(Item.SURRENDER_CHARGES, year)[place];
            case DEATH_CLAIMS -> projection.item(Item.DEATH_CLAIMS, year)[place];
            case ACCUMULATION_CLAIMS -> projection.item(Item.ACCUMULATION_CLAIMS, year)[place];
            case INCOME_CLAIMS -> projection.item(Item.INCOME_CLAIMS, year)[place];
            case WITHDRAWAL_CLAIMS -> projection.item(Item.WITHDRAWAL_CLAIMS, year)[place];
            case EXPENSES -> projection.item(Item.EXPENSES, year)[place];
            case CEDED_FEES -> projection.cededFees(year)[place];
            case CEDED_CLAIMS -> projection.cededClaims(year)[place];
            case NET ->
                LINES.stream()
                        .filter(each -> sign(each) != 0)
                        .mapToDouble(each -> sign(each) * amount(projection, each, year, place))
                        .sum();
            case HEDGE_GAINS -> 0;
            case WITHDRAWALS -> projection.item(Item.WITHDRAWALS, year)[place];
            case DEATHS -> projection.item(Item.DEATHS, year)[place];
            case LAPSES -> projection.item(Item.LAPSES, year)[place];
            case ELECTIONS -> projection.item(Item.ELECTIONS, year)[place];
            case IN_FORCE -> projection.inForce(year)[place];
            case ACCOUNT_VALUE -> projection.accounts(year)[place];
        };
    }

    /** How a line enters the net cash flow. */
    private static int sign(CashFlow line) {
        return switch (line) {
            case REVENUE, BENEFIT_FEES, SURRENDER_CHARGES, CEDED_CLAIMS -> 1;
            case DEATH_CLAIMS, ACCUMULATION_CLAIMS, INCOME_CLAIMS, WITHDRAWAL_CLAIMS, EXPENSES, CEDED_FEES -> -1;
            case NET, HEDGE_GAINS, WITHDRAWALS, DEATHS, LAPSES, ELECTIONS, IN_FORCE, ACCOUNT_VALUE -> 0;
        };
    }
}
