package dev.rbc.c3.prescribed;

import dev.rbc.c3.kernel.Flows;
import dev.rbc.c3.kernel.FundBlock;
import dev.rbc.c3.kernel.PolicyReplay;
import dev.rbc.c3.kernel.PolicySchedule;
import dev.rbc.c3.policy.Life;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.projection.PolicyMonth;
import dev.rbc.c3.standard.AppliedRate;
import dev.rbc.c3.standard.AppliedRate.Assumption;
import dev.rbc.c3.standard.CohortTrace;
import dev.rbc.c3.standard.PrescribedTable;
import dev.rbc.c3.standard.StandardProjection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/** The prescribed rates that one cohort meets in one scenario. Not thread-safe. */
public final class PrescribedTrace {
    private final List<AppliedRate> rates = new ArrayList<>();
    private final PrescribedBehaviour behaviour;

    private PrescribedTrace(StandardProjection standard) {
        behaviour = new PrescribedBehaviour(standard, rates::add);
    }

    /** Each cohort of a policy, in the scenario that {@code block} holds alone. */
    public static List<CohortTrace> of(StandardProjection standard, Policy policy, FundBlock block) {
        PrescribedTrace trace = new PrescribedTrace(standard);
        return trace.behaviour.startAges(policy).entrySet().stream()
                .map(start -> new CohortTrace(
                        start.getKey() == DelayCohorts.NEVER ? OptionalInt.empty() : OptionalInt.of(start.getKey()),
                        start.getValue(),
                        trace.rates(
                                trace.behaviour.starting(
                                        policy.toBuilder().count(1).build(), start.getKey(), 1),
                                block)))
                .toList();
    }

    private List<AppliedRate> rates(Policy policy, FundBlock block) {
        rates.clear();
        List<PolicyMonth> months = PolicyReplay.ofCohorts(List.of(policy), behaviour, block);
        int last =
                1 + (int) months.stream().filter(month -> month.inForce() > 0).count();
        PolicySchedule schedule = behaviour.schedule(policy, Flows.ALL);
        Cohort cohort = behaviour.cohort(schedule);
        Withdrawals withdrawals = new Withdrawals(cohort);
        Withdrawals.Choice before = null;
        for (int month = 1; month <= months.size(); month++) {
            boolean empty = months.get(Math.max(month - 2, 0)).accountValue() < schedule.negligible();
            boolean guaranteed = schedule.hasGuaranteedWithdrawal(month)
                    || (empty
                            && schedule.hasWithdrawalBenefit(month)
                            && months.get(month - 1).withdrawals() > 0);
            Withdrawals.Choice now;
            if (guaranteed) {
                now = empty ? new Withdrawals.Choice(1, "the account is empty") : withdrawals.utilisation();
            } else if (cohort.drawsHybrid(month)) {
                now = withdrawals.hybridUtilisation();
            } else {
                now = new Withdrawals.Choice(withdrawals.share(month), withdrawals.shareSource(month));
            }
            if (!now.equals(before)) {
                boolean ofMaximum = guaranteed || cohort.drawsHybrid(month);
                add(
                        month,
                        ofMaximum ? Assumption.UTILISATION : Assumption.PARTIAL_WITHDRAWAL,
                        now.rate(),
                        now.source());
            }
            before = now;
            if (month % 12 == 1) {
                addYear(cohort, withdrawals, month);
            }
        }
        return rates.stream()
                .filter(rate -> rate.month() <= last)
                .sorted(Comparator.comparingInt(AppliedRate::month).thenComparing(AppliedRate::assumption))
                .toList();
    }

    private void addYear(Cohort cohort, Withdrawals withdrawals, int month) {
        int year = month / 12;
        Policy policy = cohort.schedule.policy();
        PrescribedMortality.Group group =
                Classing.of(policy, cohort.basis.standard).mortality();
        var mortality = cohort.basis.mortality.assumption(group);
        String whose = "";
        for (Life life : Survivals.lives(policy)) {
            Life now = new Life(life.sex(), life.age() + year);
            if (now.age() <= mortality.lastAge(now.sex())) {
                String source = cohort.basis.mortality.source(group, now) + "; age " + now.age() + ", improved for "
                        + (mortality.improvementYears() + year) + " years" + whose;
                add(month, Assumption.MORTALITY, mortality.rate(now.sex(), now.age(), year), source);
            }
            whose = "; second life";
        }
        if (withdrawals.deposits()) {
            Lookup table = cohort.basis.table(PrescribedTable.DEPOSIT_403B);
            add(month, Assumption.DEPOSIT, table.at(policy.age() + year, 1), table.source(policy.age() + year, 1));
        }
        add(
                month,
                Assumption.EXPENSE,
                behaviour.expense(cohort, year),
                Lookup.name(PrescribedBehaviour.expenseFigure(cohort))
                        + (cohort.given.administered() ? "; plus expense_rate on the account" : ""));
    }

    private void add(int month, Assumption assumption, double rate, String source) {
        rates.add(Applied.plain(month, assumption, rate, source));
    }
}
