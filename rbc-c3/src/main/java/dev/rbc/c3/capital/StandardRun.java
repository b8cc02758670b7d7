package dev.rbc.c3.capital;

import dev.rbc.c3.kernel.Behaviour;
import dev.rbc.c3.kernel.FundBlock;
import dev.rbc.c3.kernel.PolicyReplay;
import dev.rbc.c3.kernel.RunOff;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.prescribed.PrescribedBehaviour;
import dev.rbc.c3.prescribed.PrescribedTrace;
import dev.rbc.c3.standard.StandardProjection;
import dev.rbc.c3.standard.StandardTrace;
import dev.rbc.checks.Checks;
import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What VM-21's standard projection adds to a run. Each method does nothing unless the assumptions ask for one. */
final class StandardRun {
    private StandardRun() {}

    static boolean isAskedFor(C3Assumptions assumptions) {
        return assumptions.vm21Terms().standardProjection().isPresent();
    }

    /** A behaviour for one thread. */
    static Optional<Behaviour> behaviour(C3Assumptions assumptions) {
        return prescribed(assumptions).map(Behaviour.class::cast);
    }

    private static Optional<PrescribedBehaviour> prescribed(C3Assumptions assumptions) {
        return assumptions.vm21Terms().standardProjection().map(PrescribedBehaviour::new);
    }

    /** Refuses each product that cannot be classed, and then each policy that lacks something. */
    static void require(C3Assumptions assumptions, List<Policy> policies) {
        prescribed(assumptions).ifPresent(behaviour -> {
            List<Fault> faults = new ArrayList<>();
            Set<String> seen = new HashSet<>();
            for (Policy policy : policies) {
                String name = policy.product().name();
                if (seen.add(name)) {
                    behaviour.problem(policy.product()).ifPresent(why -> faults.add(new Fault("product " + name, why)));
                }
            }
            if (!faults.isEmpty()) {
                throw new InvalidInputException(faults);
            }
            BookChecks.requireEach(
                    policies, (policy, problems) -> behaviour.problem(policy).ifPresent(problems));
        });
    }

    /** The months after which nothing of some policies is left. */
    static int months(C3Assumptions assumptions, List<Policy> policies) {
        require(assumptions, policies);
        return prescribed(assumptions)
                .map(behaviour -> behaviour.runOff(policies, 0).months())
                .orElse(0);
    }

    /** What the company's run leaves out, or what the prescribed one does if that lasts longer. */
    static RunOff longer(C3Assumptions assumptions, List<Policy> policies, RunOff company) {
        return prescribed(assumptions)
                .map(behaviour -> behaviour.runOff(policies, assumptions.months()))
                .filter(prescribed -> prescribed.months() > company.months())
                .orElse(company);
    }

    static StandardTrace trace(C3Model model, Policy policy, long scenario) {
        Optional<StandardProjection> standard = model.assumptions().vm21Terms().standardProjection();
        Checks.check()
                .present("standardProjection", standard.orElse(null))
                .between("scenario", (double) scenario, 0, model.scenarios().scenarios() - 1)
                .orThrow();
        FundBlock funds = new FundBlock(model.scenarios(), model.assumptions().months(), 1);
        funds.load((int) scenario, 1);
        return new StandardTrace(
                PolicyReplay.of(policy, new PrescribedBehaviour(standard.orElseThrow()), funds),
                PrescribedTrace.of(standard.orElseThrow(), policy, funds));
    }

    static List<String> notes(C3Assumptions assumptions) {
        StandardProjection standard =
                assumptions.vm21Terms().standardProjection().orElse(null);
        if (standard == null) {
            return assumptions.additionalAmount().isPresent()
                    ? List.of()
                    : List.of("With no `standardProjection` or `additionalAmount`, the additional standard projection"
                            + " amount is taken to be 0.");
        }
        return standard.standIn() && !standard.hasPrescribedMortality()
                ? List.of("The standard projection's mortality is a stand-in, not 2012 IAM Basic with Scale G2, so the"
                        + " additional amount is only an illustration.")
                : List.of();
    }
}
