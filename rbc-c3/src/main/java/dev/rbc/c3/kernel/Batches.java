package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.Policy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Takes policies through a month together in small batches. The rows that they share, which are the funds' growth and
 * the sums, are then fetched once for the batch and stay in the first-level cache. Not thread-safe.
 */
final class Batches {
    private static final int STATE_ROWS_PER_BATCH = 48;

    final Workspace workspace;
    private final FundBlock block;
    private final Behaviour behaviour;

    Batches(FundBlock block, Behaviour behaviour) {
        this.block = block;
        this.behaviour = behaviour;
        workspace = new Workspace(block.width());
    }

    /** Adds policies to a ledger, and tells {@code done} the number of them in each batch as it ends. */
    void run(List<Policy> policies, Flows flows, Ledger ledger, IntConsumer done) {
        List<PolicyRun> batch = new ArrayList<>();
        for (int next = 0; next < policies.size(); ) {
            workspace.release();
            batch.clear();
            int first = next;
            while (next < policies.size() && workspace.taken() < STATE_ROWS_PER_BATCH) {
                batch.addAll(open(policies.get(next++), flows, ledger));
            }
            for (int month = 1; month <= block.months(); month++) {
                advance(batch, month, ledger);
            }
            done.accept(next - first);
        }
    }

    /** A run for each cohort of a policy. */
    List<PolicyRun> open(Policy policy, Flows flows, Ledger ledger) {
        List<PolicyRun> runs = new ArrayList<>();
        for (Policy cohort : behaviour.cohorts(policy)) {
            PolicySchedule schedule = behaviour.schedule(cohort, flows);
            ledger.open(schedule);
            runs.add(PolicyRun.of(schedule, behaviour.steps(schedule), block, workspace, ledger));
        }
        return runs;
    }

    static void advance(List<PolicyRun> batch, int month, Ledger ledger) {
        for (PolicyRun policy : batch) {
            if (month <= policy.schedule().lastMonth()) {
                policy.advance(month);
                if (month % 12 == 0) {
                    ledger.closeYear(policy, month / 12);
                }
            }
        }
    }
}
