package dev.rbc.c3.capital;

import static dev.rbc.c3.capital.Cases.assumptions;
import static dev.rbc.c3.capital.Cases.jumps;
import static dev.rbc.c3.capital.Cases.policy;
import static dev.rbc.c3.capital.Cases.product;
import static dev.rbc.c3.capital.Cases.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.c3.calibration.EquityCalibration;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.hedging.DeltaHedge;
import dev.rbc.c3.hedging.HedgeStrategy;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.projection.Book;
import dev.rbc.c3.projection.EarnedRate;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.simulation.ScenarioRange;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ModelInputTest {
    private static final Policy POLICY = policy(product().build()).build();
    private static final Book BOOK = Book.of(POLICY);
    private static final HedgeStrategy HEDGE = DeltaHedge.builder()
            .funds(List.of("gold"))
            .volatility(0.2)
            .riskFreeRate(0)
            .build();
    private static final C3Model MODEL = C3Model.of(assumptions(12).build(), jumps(24, 1, 1));

    @Test
    void assumptionsAreValues() {
        C3Assumptions full = assumptions(24)
                .rule(CapitalRule.REPORT_2005)
                .hedge(HEDGE)
                .hedgeError(0.05)
                .reserveHeld(7)
                .taxReserve(8)
                .taxRate(0.3)
                .build();
        Cases.assertValue(
                full, full.toBuilder().build(), full.toBuilder().reserveHeld(6).build(), "reserveHeld=7");
        C3Assumptions modern = assumptions(1200)
                .rule(CapitalRule.VM21_STYLE)
                .additionalAmount(3)
                .build();
        assertThat(modern.toBuilder().build().additionalAmount()).hasValue(3);
        assertThat(MODEL.toString()).contains("2 scenarios of [stocks]");
    }

    @Test
    void assumptionsThatTheRuleWouldIgnoreAreRefused() {
        refused(C3Assumptions.builder()::build, "mortality", "interestRate", "taxRate");
        refused(assumptions(18).taxRate(1)::build, "whole number of years", "taxRate");
        refused(assumptions(0).taxRate(-0.1).reserveHeld(-1)::build, "months", "taxRate", "reserveHeld");
        refused(
                assumptions(12).taxReserve(1).additionalAmount(1).hedgeError(0.1)::build,
                "taxReserve must be left out under the 2002 proposal",
                "additionalAmount",
                "hedgeError");
        refused(assumptions(12).rule(CapitalRule.VM21_STYLE).reserveHeld(1)::build, "reserveHeld");
        refused(assumptions(12).rule(CapitalRule.REPORT_2005).hedge(HEDGE)::build, "hedgeError is required");
        refused(assumptions(12).rule(CapitalRule.REPORT_2005).hedge(HEDGE).hedgeError(0.04)::build, "0.05 to 1");
        refused(() -> EarnedRate.flat(5.75), "interestRate", "5.75");
        refused(() -> EarnedRate.byScenario(List.of(0.0, Double.NaN)), "interestRate[1]");
    }

    @Test
    void scenariosMustCoverTheAssumptions() {
        var assumptions = assumptions(24).hedge(HEDGE).interestRate(EarnedRate.ofFund("cash"));
        refused(() -> C3Model.of(assumptions.build(), jumps(23, 1)), "at most the 23", "on gold", "cash");
        refused(
                () -> C3Model.of(
                        assumptions(12)
                                .interestRate(EarnedRate.byScenario(List.of(0.0)))
                                .build(),
                        jumps(12, 1, 1)),
                "2 rates");
        refused(() -> MODEL.trace(POLICY, 2), "scenario", "0 to 1");
        refused(() -> MODEL.project(BOOK, new ScenarioRange(1, 2)), "within the 2 scenarios");
    }

    @Test
    void policiesMustFitTheFundsAndTheTable() {
        refused(() -> MODEL.simulate(Book.of()), "number of policies");
        Policy golden = POLICY.toBuilder().accountValue("gold", 1).build();
        refused(() -> MODEL.trace(golden, 0), "policy a", "gold");
        refused(() -> MODEL.project(Book.of(golden), new ScenarioRange(0, 1)), "gold");
        Mortality table = Mortality.of(MortalityTable.of(60, 0.1, 0.1));
        C3Model model = C3Model.of(assumptions(24).mortality(table).build(), jumps(24, 1));
        assertThat(model.trace(POLICY, 0)).hasSize(24);
        refused(() -> model.simulate(Book.of(POLICY.toBuilder().age(59).build())), "60 to 61", "59 to 60");
        refused(() -> model.simulate(Book.of(POLICY.toBuilder().age(61).build())), "61 to 62");
        Book many = Book.of(IntStream.range(0, 30)
                .mapToObj(i -> golden.toBuilder().id("p" + i).build())
                .toList());
        assertThatThrownBy(() -> MODEL.simulate(many))
                .isInstanceOfSatisfying(
                        InvalidInputException.class, e -> assertThat(e.faults()).hasSize(20));
    }

    @Test
    void partsMustCoverEveryPolicyAndScenarioOnce() {
        BookTotals totals = MODEL.totals(BOOK);
        PartialProjection first = MODEL.project(BOOK, new ScenarioRange(0, 1));
        PartialProjection second = MODEL.project(BOOK, new ScenarioRange(1, 1));
        refused(() -> MODEL.finish(totals, List.of(first)), "of all 2 scenarios");
        refused(() -> MODEL.finish(totals, List.of(first, first, second)), "continued from scenario 1");
        refused(
                () -> MODEL.finish(totals, List.of(first, second.plus(second))),
                "BookTotals[1 policies",
                "PartialProjection[2 policies");
        refused(() -> first.plus(second), "range");
        C3Model longer = C3Model.of(assumptions(24).build(), MODEL.scenarios());
        refused(() -> first.plus(longer.project(BOOK, first.range())), "years");
        refused(() -> totals.plus(longer.totals(BOOK)), "same model");
        refused(() -> longer.finish(totals, List.of(first, second)), "each by this model");
    }

    @Test
    void aBookHasDistinctIdsAndOneSetOfTermsForEachName() {
        Policy other = policy(product().name("other").build()).id("b").build();
        Book book = Book.of(POLICY, other);
        Cases.assertValue(book, Book.of(List.of(POLICY, other)), BOOK, "2 policies of [other, plain]");
        assertThat(book.policy("b")).contains(other);
        assertThat(book.policy("c")).isEmpty();
        assertThat(book.policies("none")).isEmpty();
        refused(() -> Book.of(POLICY, POLICY), "a is repeated");
        refused(
                () -> Book.of(
                        POLICY, policy(product().charges(0.01).build()).id("b").build()),
                "a and b differ on plain");
    }

    @Test
    @SuppressWarnings("NullAway")
    void missingArgumentsAreNamed() {
        refused(() -> Funds.builder().fund(null, null), "name", "model");
        refused(() -> EarnedRate.ofFund(null), "fund");
        refused(() -> EquityCalibration.of(null), "criteria");
    }
}
