package dev.rbc.c3.prescribed;

import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.capital.CapitalRule;
import dev.rbc.c3.capital.Cases;
import dev.rbc.c3.capital.Vm21Terms;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.standard.ProductClass;
import dev.rbc.c3.standard.StandardProjection;
import dev.rbc.c3.standard.StandardTrace;
import java.time.LocalDate;
import java.util.Arrays;

/** A basis on which guarantees can be valued by eye: no interest, and everybody dies on reaching 80. */
final class Prescribed {
    static final int MONTHS = 60;

    private Prescribed() {}

    static StandardProjection.Builder basis() {
        double[] rates = new double[121];
        Arrays.fill(rates, 80, 121, 1);
        return StandardProjection.builder()
                .valuationDate(LocalDate.of(2026, 12, 31))
                .tenYearTreasury(0)
                .mortality(Mortality.of(MortalityTable.of(0, rates)))
                .standIn(true)
                .rmdAge(73);
    }

    static StandardProjection.Builder basis(ProductClass.Builder given) {
        return basis().product("plain", given.build());
    }

    static C3Assumptions.Builder assumptions(StandardProjection.Builder basis, int months) {
        return Cases.assumptions(months)
                .rule(CapitalRule.VM21_STYLE)
                .vm21Terms(Vm21Terms.builder().standardProjection(basis.build()).build());
    }

    /** Five years of a market that stands still. */
    static StandardTrace trace(Policy.Builder policy, StandardProjection.Builder basis) {
        return C3Model.of(assumptions(basis, MONTHS).build(), Cases.jumps(MONTHS, 1))
                .tracePrescribed(policy.build(), 0);
    }
}
