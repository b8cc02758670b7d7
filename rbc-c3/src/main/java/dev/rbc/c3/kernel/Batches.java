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

    /** Adds policies to a ledger, and tells {@code done} how many of them each batch finishes. */
    void run(List<Policy> policies, Flows flows, Ledger ledger, IntConsumer done) {
        List<PolicyRun> batch = new ArrayList<>();
        workspace.release();
        int finished = 0;
        for (Policy policy : policies) {
            for (Policy cohort : behaviour.cohorts(policy)) {
                if (workspace.taken() >= STATE_ROWS_PER_BATCH) {
                    run(batch, ledger);
                    done.accept(finished);
                    finished = 0;
                }
                batch.add(open(cohort, flows, ledger));
            }
            finished++;
        }
        if (finished > 0) {
            run(batch, ledger);
            done.accept(finished);
        }
    }

    private void run(List<PolicyRun> batch, Ledger ledger) {
        for (int month = 1; month <= block.months(); month++) {
            advance(batch, month, ledger);
        }
        batch.clear();
        workspace.release();
    }

    /** A run for each cohort of a policy. */
    List<PolicyRun> openCohorts(Policy policy, Flows flows, Ledger ledger) {
        return behaviour.cohorts(policy).stream()
                .map(cohort -> open(cohort, flows, ledger))
                .toList();
    }

    private PolicyRun open(Policy cohort, Flows flows, Ledger ledger) {
        PolicySchedule schedule = behaviour.schedule(cohort, flows);
        ledger.open(schedule);
        return PolicyRun.of(schedule, behaviour.steps(schedule), block, workspace, ledger);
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
