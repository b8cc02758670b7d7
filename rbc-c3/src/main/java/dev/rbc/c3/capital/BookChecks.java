package dev.rbc.c3.capital;

import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.policy.Policy;
import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/** Checks that policies can be projected on a model's funds and mortality. */
final class BookChecks {
    private static final int MOST_FAULTS = 20;

    private BookChecks() {}

    static void require(C3Model model, List<Policy> policies) {
        List<String> funds = model.scenarios().funds();
        Mortality mortality = model.assumptions().mortality();
        int years = model.assumptions().months() / 12;
        List<Fault> faults = new ArrayList<>();
        for (Policy policy : policies) {
            for (String fund : policy.funds()) {
                if (!funds.contains(fund)) {
                    faults.add(fault(policy, "must hold only funds in " + funds + ", but holds " + fund));
                }
            }
            int first = mortality.firstAge(policy.sex());
            int last = mortality.lastAge(policy.sex());
            int oldest = Math.min(policy.age() + years, policy.product().maturityAge()) - 1;
            if (policy.age() < first || oldest > last) {
                faults.add(fault(
                        policy,
                        "must stay within the mortality table's ages, " + first + " to " + last + ", but runs from age "
                                + policy.age() + " to " + oldest));
            }
            if (faults.size() >= MOST_FAULTS) {
                break;
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
    }

    private static Fault fault(Policy policy, String problem) {
        return new Fault("policy " + policy.id(), problem);
    }
}
