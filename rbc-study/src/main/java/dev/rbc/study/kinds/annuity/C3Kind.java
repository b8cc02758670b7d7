package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.Starter;
import dev.rbc.study.kinds.StudyKind;
import dev.rbc.study.kinds.equity.FundKeys;
import java.util.function.Function;

/** {@code c3}: from an in-force file and fund scenarios to capital. */
final class C3Kind implements StudyKind {
    static final int DEFAULT_SCENARIOS = 1000;
    static final int DEFAULT_MONTHS = C3Assumptions.DEFAULT_MONTHS;

    private final Function<Value, InForce> inForce;

    C3Kind(Function<Value, InForce> inForce) {
        this.inForce = inForce;
    }

    @Override
    public String name() {
        return "c3";
    }

    @Override
    public String summary() {
        return "C-3 Phase II capital for a book of variable annuities";
    }

    @Override
    public Starter starter() {
        return Starter.of(getClass(), "c3.yaml", "c3-policies.csv");
    }

    @Override
    public Job read(Section study) {
        InForce policies = PolicyKeys.mapped(study, inForce.apply(study.get("policies")));
        FundKeys funds = FundKeys.read(study, DEFAULT_SCENARIOS);
        return new C3Job(C3Case.base(study), funds, policies, RunKeys.read(study, funds.names()));
    }
}
