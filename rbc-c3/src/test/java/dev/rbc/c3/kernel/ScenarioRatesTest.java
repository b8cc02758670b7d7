package dev.rbc.c3.kernel;

import static dev.rbc.c3.capital.Cases.policy;
import static dev.rbc.c3.capital.Cases.product;
import static dev.rbc.c3.capital.Cases.refused;
import static dev.rbc.c3.kernel.Worked.close;
import static dev.rbc.c3.kernel.Worked.cost;
import static dev.rbc.c3.kernel.Worked.table;
import static dev.rbc.c3.kernel.Worked.trace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.capital.Cases;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.ImportedFund;
import dev.rbc.c3.equity.ImportedYields;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.AgeSchedule;
import dev.rbc.c3.policy.IncomeBenefit;
import dev.rbc.c3.policy.MarketAnnuity;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.projection.EarnedRate;
import dev.rbc.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Interest and annuity values that follow a scenario's Treasury yields. */
class ScenarioRatesTest {
    private static final int MONTHS = 24;

    /** A flat market whose ten-year yield starts at 1% and is then at one of some levels. */
    private static FundScenarios market(double... levels) {
        List<double[]> yields = new ArrayList<>();
        List<double[]> flat = new ArrayList<>();
        for (double level : levels) {
            yields.add(IntStream.rangeClosed(0, MONTHS)
                    .mapToDouble(month -> month == 0 ? 0.01 : level)
                    .toArray());
            flat.add(IntStream.range(0, MONTHS).mapToDouble(month -> 1).toArray());
        }
        return Funds.builder()
                .fund("stocks", ImportedFund.ofMonthlyFactors(flat))
                .importedYields(ImportedYields.of(Map.of(10.0, yields)))
                .build()
                .scenarios(Simulation.of(levels.length), MONTHS);
    }

    /** Everybody takes an income of 10 a year at the end of the first year, with nothing in the account. */
    private static Policy.Builder annuitant(int certainYears) {
        IncomeBenefit benefit = IncomeBenefit.builder()
                .annuityRate(AgeSchedule.of(0.1))
                .marketAnnuity(new MarketAnnuity(10, 0.01, certainYears))
                .electionRate(1)
                .build();
        return policy(product().incomeBenefit(benefit).build()).accountValue("stocks", 0);
    }

    @Test
    void aMonthEarnsItsOpeningYieldAndTheSpread() {
        FundBlock block = new FundBlock(market(0.03, 0.07), MONTHS, 1);
        Discounting discounting = new Discounting(block, EarnedRate.treasury(10, 0.01), 0);
        for (int scenario = 0; scenario < 2; scenario++) {
            block.load(scenario, 1);
            discounting.load();
            close(Math.pow(1 + discounting.rates(1)[0], 6), 1.01);
            close(Math.pow(1 + discounting.rates(2)[0], 6), scenario == 0 ? 1.02 : 1.04);
        }
    }

    @Test
    void anAnnuityIsValuedAtTheYieldOfItsDate() {
        Mortality mortality = table(60, 0, 0.2, 0.5, 1);
        double v = 1 / (1.02 * 1.02);
        close(cost(trace(annuitant(0), mortality, market(0.03))), 10 * (11.0 / 24 + 0.8 * v + 0.4 * v * v));
    }

    @Test
    void nobodyOutlivesATableWhoseLastRateIsBelowOne() {
        double[] rates = new double[51];
        rates[50] = 0.4;
        double v = 1 / (1.02 * 1.02);
        // Payments at ages 62 to 110, and none at 111.
        double certain = v * (1 - Math.pow(v, 49)) / (1 - v);
        close(cost(trace(annuitant(0), table(60, rates), market(0.03))), 10 * (11.0 / 24 + certain));
    }

    @Test
    void norDoesTheOlderOfTwoLives() {
        double[] rates = new double[51];
        rates[50] = 0.4;
        double v = 1 / (1.02 * 1.02);
        // Half of the younger lives end at 62. The older is paid at 72 to 110, and not at 111.
        rates[2] = 0.5;
        double value = 11.0 / 24;
        for (int year = 1; year <= 49; year++) {
            double younger = year < 2 ? 1 : 0.5;
            double older = year <= 39 ? 1 : 0;
            value += Math.pow(v, year) * Math.max(younger, older);
        }
        Policy.Builder couple = annuitant(0).secondLife(Sex.FEMALE, 70);
        close(cost(trace(couple, table(60, rates), market(0.03))), 10 * value);
    }

    /** The closed form of a monthly annuity certain, which Woolhouse's formula approaches within 0.02% at 4%. */
    @Test
    void certainYearsArePaidWhoeverLives() {
        double monthly = Math.pow(1.02, 1 / 6.0) - 1;
        double exact = 10 * (1 - Math.pow(1.02, -20)) / monthly / 12;
        assertThat(cost(trace(annuitant(10), table(60, 0, 1), market(0.03)))).isCloseTo(exact, within(2e-4 * exact));
    }

    @Test
    void rowsEqualTheTraceInEveryScenario() {
        var couple = annuitant(5).secondLife(Sex.FEMALE, 55).durationMonths(7).accountValue("stocks", 150);
        assertThat(StepContract.check(couple.build(), new Behaviour(Cases.MAKEHAM), market(-0.005, 0.03, 0.12)))
                .contains(Elections.class);
    }

    @Test
    void yieldsOrAgesThatAreLackingAreRefused() {
        refused(() -> FundBlock.requireYields(Cases.jumps(12, 1), 10), "treasuryYears needs scenarios");
        refused(() -> FundBlock.requireYields(market(0.03), 7), "treasuryYears must be within");
        refused(() -> EarnedRate.treasury(84, 0.8), "treasuryYears", "spread");
        refused(() -> new MarketAnnuity(120, 0.8, 120), "treasuryYears", "spread", "certainYears");
        assertThat(new DeathRates(table(60, 0.1, 0.2, 0.3)).problem(annuitant(0).build(), 12))
                .isPresent();
        assertThat(EarnedRate.treasury(7, 0.08).warnings()).hasSize(1);
    }
}
