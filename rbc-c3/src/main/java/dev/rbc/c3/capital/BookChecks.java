package dev.rbc.c3.capital;

import dev.rbc.c3.kernel.DeathRates;
import dev.rbc.c3.policy.Policy;
import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Checks that policies can be projected on a model's funds and mortality. */
final class BookChecks {
    private static final int MOST_FAULTS = 20;

    private BookChecks() {}

    static void require(C3Model model, List<Policy> policies) {
        List<String> funds = model.scenarios().funds();
        DeathRates rates = new DeathRates(model.assumptions().mortality());
        requireEach(policies, (policy, problems) -> {
            for (String fund : policy.funds()) {
                if (!funds.contains(fund)) {
                    problems.accept("must hold only funds in " + funds + ", but holds " + fund);
                }
            }
            rates.problem(policy, model.assumptions().months()).ifPresent(problems);
        });
        StandardRun.require(model.assumptions(), policies);
    }

    /** Checks that the table lasts as long as the policies do. */
    static void requireAges(DeathRates rates, List<Policy> policies) {
        requireEach(
                policies,
                (policy, problems) ->
                        rates.problem(policy, C3Assumptions.MOST_MONTHS).ifPresent(problems));
    }

    static void requireEach(List<Policy> policies, BiConsumer<Policy, Consumer<String>> check) {
        List<Fault> faults = new ArrayList<>();
        for (Policy policy : policies) {
            check.accept(policy, problem -> faults.add(new Fault("policy " + policy.id(), problem)));
            if (faults.size() >= MOST_FAULTS) {
                break;
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
    }
}
