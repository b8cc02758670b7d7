package dev.rbc.c3.kernel;

import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.projection.PolicyMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds the two forms of each step together. The readable form is worked by hand elsewhere. */
public final class StepContract {
    private StepContract() {}

    /**
     * Asserts that after every step of every month the rows hold what the readable form does, and that every way of
     * adding up rows, shortcuts included, gives what the trace books.
     *
     * @return the kinds of step that were checked
     */
    public static Set<Class<?>> check(Policy policy, Behaviour behaviour, FundScenarios scenarios) {
        FundBlock block = new FundBlock(scenarios, scenarios.months(), scenarios.scenarios());
        block.load(0, scenarios.scenarios());
        List<FundBlock> singles = IntStream.range(0, scenarios.scenarios())
                .mapToObj(scenario -> {
                    FundBlock single = new FundBlock(scenarios, scenarios.months(), 1);
                    single.load(scenario, 1);
                    return single;
                })
                .toList();
        Set<Class<?>> kinds = new HashSet<>();
        for (Policy cohort : behaviour.cohorts(policy)) {
            PolicySchedule schedule = behaviour.schedule(cohort, Flows.ALL);
            checkStates(schedule, behaviour, block, singles);
            behaviour.steps(schedule).forEach(step -> kinds.add(step.getClass()));
        }
        checkSums(policy, behaviour, block, singles);
        return kinds;
    }

    private static void checkStates(
            PolicySchedule schedule, Behaviour behaviour, FundBlock block, List<FundBlock> singles) {
        double[] unread = Rows.create(block.width());
        List<Step> steps = behaviour.steps(schedule);
        PolicyRows rows = new PolicyRows(schedule, steps, block, new Workspace(block.width()), (item, month) -> unread);
        List<PolicyState> states = singles.stream()
                .map(single -> new PolicyState(schedule, single))
                .toList();
        List<List<Step>> readable =
                singles.stream().map(single -> behaviour.steps(schedule)).toList();
        double size = size(schedule.policy());
        for (int month = 1; month <= Math.min(block.months(), schedule.lastMonth()); month++) {
            for (int step = 0; step < steps.size(); step++) {
                steps.get(step).advance(rows, month);
                String where = "after " + steps.get(step).getClass().getName() + " in month " + month;
                for (int i = 0; i < states.size(); i++) {
                    PolicyState state = states.get(i);
                    readable.get(i).get(step).replay(state, month);
                    close(rows.account[i], state.account, size, "account", where);
                    close(rows.count * rows.stayers[i], state.inForce, 1, "in force", where);
                    for (int part = 0; part < state.bases.length; part++) {
                        if (month <= schedule.bases().get(part).lastMonth()) {
                            close(rows.bases[part][i], state.bases[part], size, "base", where);
                        }
                    }
                }
            }
        }
    }

    private static void checkSums(Policy policy, Behaviour behaviour, FundBlock block, List<FundBlock> singles) {
        BlockProjection all = new BlockProjection(block, behaviour, BlockProjection.YearEndTotal.ACCOUNTS);
        BlockProjection claims = new BlockProjection(block, behaviour, BlockProjection.YearEndTotal.NONE);
        ItemisedProjection items = new ItemisedProjection(block, behaviour);
        all.project(List.of(policy), Flows.ALL, done -> {});
        claims.project(List.of(policy), Flows.CLAIMS, done -> {});
        items.project(List.of(policy), done -> {});
        double size = size(policy);
        double retained = 1 - policy.product().cededShare();
        for (int i = 0; i < singles.size(); i++) {
            List<PolicyMonth> trace = PolicyReplay.of(policy, behaviour, singles.get(i));
            double charges = policy.count() * (policy.accountValue() - policy.cashSurrenderValue());
            close(all.allowance(0)[i], charges, size, "allowance", "at the start");
            for (PolicyMonth traced : trace) {
                int month = traced.month();
                String where = "in month " + month;
                close(all.cash(month)[i], traced.cashFlow(), size, "cash flow", where);
                close(all.allowance(month)[i], traced.surrenderAllowance(), size, "allowance", where);
                double cost =
                        Stream.of(Benefit.values()).mapToDouble(traced::claims).sum();
                close(-claims.cash(month)[i], retained * cost, size, "claims", where);
            }
            for (int year = 1; 12 * year <= block.months(); year++) {
                List<PolicyMonth> months =
                        trace.subList(Math.min(12 * year - 12, trace.size()), Math.min(12 * year, trace.size()));
                String where = "in year " + year;
                for (Item item : Item.values()) {
                    double booked = sum(months, month -> ((ReplayedMonth) month).item(item));
                    double unit = item.retained(0) != 0 || item == Item.WITHDRAWALS ? size : 1;
                    close(items.item(item, year)[i], booked, unit, item.name(), where);
                }
                double ceded = items.cededClaims(year)[i] - items.cededFees(year)[i];
                close(ceded, sum(months, PolicyMonth::reinsurance), size, "reinsurance", where);
                double left = months.size() < 12 ? 0 : months.get(11).inForce();
                double accounts = left == 0 ? 0 : left * months.get(11).accountValue();
                close(all.inForce(year)[i], left, 1, "in force", where);
                close(items.inForce(year)[i], left, 1, "itemised in force", where);
                close(all.accounts(year)[i], accounts, size, "accounts", where);
                close(items.accounts(year)[i], accounts, size, "itemised accounts", where);
            }
        }
    }

    private static double sum(List<PolicyMonth> months, ToDoubleFunction<PolicyMonth> figure) {
        return months.stream().mapToDouble(figure).sum();
    }

    private static double size(Policy policy) {
        return Math.max(policy.accountValue(), policy.premium());
    }

    // Millions of comparisons are made, so a message is put together only for a miss.
    private static void close(double actual, double expected, double unit, String figure, String where) {
        if (!(Math.abs(actual - expected) <= 1e-9 * Math.max(unit, Math.abs(expected)))) {
            throw new AssertionError(
                    figure + " " + where + " is " + actual + " in rows, but " + expected + " in the trace");
        }
    }
}
