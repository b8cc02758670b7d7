package dev.rbc.c3.capital;

import static dev.rbc.c3.capital.Cases.assumptions;
import static dev.rbc.c3.capital.Cases.jumps;
import static dev.rbc.c3.capital.Cases.policy;
import static dev.rbc.c3.capital.Cases.product;
import static dev.rbc.c3.capital.Cases.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.equity.FixedAccount;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.Lognormal;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.AgeSchedule;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.IncomeBenefit;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.c3.projection.Book;
import dev.rbc.c3.projection.EarnedRate;
import dev.rbc.measures.Estimate;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Simulation;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Changes to the assumptions on the same scenarios, and runs that stop at a precision. */
class StressTest {
    private static final Product TOP_UP = product()
            .maturityAge(62)
            .lapseRate(0.2)
            .accumulationBenefit(AccumulationBenefit.of(BenefitBase.returnOfPremium(), 1))
            .build();
    private static final Book BOOK = Book.of(policy(TOP_UP).build());
    private static final Funds FUNDS = Funds.builder()
            .fund("stocks", Lognormal.builder().drift(0).volatility(0.2).build())
            .withoutCriteria("stocks")
            .build();

    private static double capital(Stress.Builder stress, C3Result base) {
        return stress.build().applyTo(base).capital().value();
    }

    // The account halves, 10% die and 20% lapse, and the top-up is discounted at 4%: 50 × 0.9 × 0.8 / 1.04.
    @Test
    void eachChangeByHand() {
        Mortality tenth = Mortality.of(MortalityTable.of(60, new double[] {0.1, 0.1, 0.1}));
        C3Result base = C3Model.of(
                        assumptions(24).mortality(tenth).interestRate(0.04).build(), jumps(24, 0.5))
                .simulate(BOOK);
        assertThat(capital(Stress.builder(), base)).isEqualTo(base.capital().value());
        assertThat(capital(Stress.builder().lapseMultiplier(0.5), base)).isCloseTo(50 * 0.81 / 1.04, within(1e-9));
        assertThat(capital(Stress.builder().lapseMultiplier(10), base)).isZero();
        assertThat(capital(Stress.builder().mortalityMultiplier(2), base)).isCloseTo(50 * 0.64 / 1.04, within(1e-9));
        assertThat(capital(Stress.builder().earnedRateShift(-0.01), base)).isCloseTo(36 / 1.03, within(1e-9));
        assertThat(capital(Stress.builder().equityDrop(0.4).equityShares(Map.of("stocks", 0.5)), base))
                .isCloseTo(60 * 0.72 / 1.04, within(1e-9));
    }

    @Test
    void everyKindOfEarnedRateShifts() {
        Funds funds = FUNDS.toBuilder().fund("cash", FixedAccount.of(0.04)).build();
        Book book = Book.of(policy(TOP_UP)
                .accountValue("stocks", 50)
                .accountValue("cash", 50)
                .build());
        for (EarnedRate rate :
                new EarnedRate[] {EarnedRate.ofFund("cash"), EarnedRate.byScenario(Collections.nCopies(50, 0.04))}) {
            C3Result base = C3Model.of(
                            assumptions(24).interestRate(rate).build(), funds.scenarios(Simulation.of(50), 24))
                    .simulate(book);
            double growth = rate instanceof EarnedRate.OfFund ? 1.01 : 1.05 / 1.04;
            assertThat(capital(Stress.builder().earnedRateShift(0.01), base))
                    .isCloseTo(base.capital().value() / growth, within(1e-9));
        }
    }

    @Test
    void behaviourChangesAsIfTheProductsSaidSo() {
        var withdrawals = WithdrawalBenefit.builder().rate(0.3).termYears(4);
        var income = IncomeBenefit.builder()
                .base(BenefitBase.returnOfPremium())
                .annuityRate(AgeSchedule.of(0.06))
                .annuityValue(AgeSchedule.of(18))
                .waitingYears(1)
                .electionRate(0.1);
        C3Model model = C3Model.of(assumptions(60).build(), FUNDS.scenarios(Simulation.of(100), 60));
        C3Result base = model.simulate(book(withdrawals, income));
        C3Result stated = model.simulate(book(withdrawals.utilisation(0.5), income.electionRate(0.2)));
        assertThat(capital(Stress.builder().utilisation(0.5).electionMultiplier(2), base))
                .isEqualTo(stated.capital().value())
                .isNotEqualTo(base.capital().value());
    }

    private static Book book(WithdrawalBenefit.Builder withdrawals, IncomeBenefit.Builder income) {
        return Book.of(
                policy(product().withdrawalBenefit(withdrawals.build()).build()).build(),
                policy(product().name("gmib").incomeBenefit(income.build()).build())
                        .id("b")
                        .build());
    }

    @Test
    void lighterMortalityStillEndsWithItsTable() {
        Mortality ending = Mortality.of(MortalityTable.of(60, new double[] {0.5, 1}));
        Book book = Book.of(policy(TOP_UP.toBuilder().maturityAge(95).build()).build());
        C3Result base = C3Model.of(assumptions(48).mortality(ending).build(), jumps(48, 0.5))
                .simulate(book);
        assertThat(capital(Stress.builder().mortalityMultiplier(0.8), base)).isCloseTo(50 * 0.6 * 0.8, within(1e-9));
    }

    // Halving lapses scales every scenario by 0.9 / 0.8, so the change is an eighth of the capital, error and all.
    @Test
    void aChangeIsKnownBetterThanEitherResult() {
        C3Result base = C3Model.of(assumptions(24).build(), FUNDS.scenarios(Simulation.of(1000), 24))
                .simulate(BOOK);
        C3Change change =
                Stress.builder().lapseMultiplier(0.5).build().applyTo(base).changeFrom(base);
        assertThat(change.capital().value()).isCloseTo(base.capital().value() / 8, within(1e-9));
        assertThat(change.capital().high()).isCloseTo(base.capital().high() / 8, within(1e-9));
        assertThat(change.totalAssetRequirement().value())
                .isCloseTo(change.capital().value(), within(1e-9));
        assertThat(change.reserve().orElseThrow().value())
                .isCloseTo((base.reserve().orElseThrow().value() - 100) / 8, within(1e-9));
        refused(
                () -> base.changeFrom(
                        C3Model.of(assumptions(24).build(), jumps(24, 1)).simulate(BOOK)),
                "base",
                "1000");
    }

    @Test
    void capitalThatIsOnlyJustFlooredMayStillChange() {
        var scenarios = FUNDS.scenarios(Simulation.of(1000), 24);
        double assets = C3Model.of(assumptions(24).build(), scenarios)
                .simulate(BOOK)
                .totalAssetRequirement()
                .value();
        C3Result base = C3Model.of(assumptions(24).reserveHeld(assets + 0.01).build(), scenarios)
                .simulate(BOOK);
        Estimate change = Stress.builder()
                .lapseMultiplier(1.5)
                .build()
                .applyTo(base)
                .changeFrom(base)
                .capital();
        assertThat(change.value()).isZero();
        assertThat(change.low()).isCloseTo(-base.capital().high(), within(1e-9)).isNegative();
    }

    @Test
    void saysWhatCannotBeTriedOrChangesNothing() {
        C3Result base = C3Model.of(assumptions(24).build(), jumps(24, 0.5)).simulate(BOOK);
        refused(() -> capital(Stress.builder().equityDrop(0.2), base), "equityShares", "stocks");
        refused(() -> capital(Stress.builder().earnedRateShift(-0.06), base), "earnedRateShift", "interestRate");
        refused(
                () -> Stress.builder()
                        .equityDrop(20)
                        .lapseMultiplier(Double.NaN)
                        .build(),
                "equityDrop",
                "lapseMultiplier");
        Stress doubtful =
                Stress.builder().utilisation(0.8).lapseMultiplier(0.05).build();
        assertThat(String.join("\n", doubtful.warnings(BOOK.products())))
                .contains("`utilisation` changes nothing", "`lapseMultiplier` is 5%");
    }

    @Test
    void aRunStopsAtItsPrecisionWithThePlainRunsFigures() {
        C3Assumptions basis = assumptions(24).build();
        BookRunner book = BookRunner.of(BOOK, LocalRunner.of(2));
        C3Result result = C3Precision.within(0.02).simulate(basis, FUNDS, Simulation.of(100), book);
        int scenarios = result.deficiencies().size();
        assertThat(result.capital().halfWidth() / result.capital().value()).isBetween(0.012, 0.02);
        assertThat(result.warnings()).noneMatch(warning -> warning.contains("precision"));
        assertThat(C3Model.of(basis, FUNDS.scenarios(Simulation.of(scenarios), 24))
                        .simulate(BOOK)
                        .capital())
                .isEqualTo(result.capital());
        assertThat(new C3Precision(0.001, 700)
                        .simulate(basis, FUNDS, Simulation.of(100), book)
                        .warnings())
                .first()
                .asString()
                .contains("0.1% was not reached", "700 scenarios", "`maxScenarios`");
        refused(() -> C3Precision.within(5000), "precision", "5000");
    }
}
