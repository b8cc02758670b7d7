package dev.rbc.multiline;

import static dev.rbc.multiline.Lines.company;
import static dev.rbc.multiline.Lines.model;
import static dev.rbc.multiline.Lines.walk;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.measures.Estimate;
import dev.rbc.simulation.Simulation;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class WithdrawalTest {
    private static final Simulation FEW = Simulation.of(200);

    /** With nothing given up, it loses 0, 20, 0, 20, 20, 20 and 20. */
    private static Line.Builder losing() {
        return Line.builder("A")
                .premium(Forecast.of(100))
                .fixedExpenses(Forecast.of(10))
                .lossRatio(Forecast.of(ByYear.of(0.9, 1.1, 0.9, 1.1, 1.1, 1.1, 1.1)));
    }

    private static JointResult run(int years, Line.Builder line, Withdrawal.Builder rule) {
        return model(company(years, line.withdrawal(rule.build())).shockDiscountRate(0))
                .simulateJointly(FEW);
    }

    private static void assertByYear(JointResult run, ToDoubleFunction<TraceRow> figure, double... expected) {
        assertThat(run.trace(0, 0).rows().stream().mapToDouble(figure).toArray())
                .containsExactly(expected, within(1e-9));
    }

    // By hand. Year 2 bears 5 of shutdown and 2 of conversions; overhead runs in full until the business is gone.
    @Test
    void aLineRunsOffFromTheYearAfterItsTrigger() {
        JointResult run = run(
                7,
                losing(),
                Withdrawal.builder()
                        .lossRatioAbove(1)
                        .runOff(List.of(0.6, 0.2))
                        .shutdownCost(5)
                        .conversionCost(0.02));
        assertByYear(run, TraceRow::premium, 100, 100, 60, 20, 0, 0, 0);
        assertByYear(run, TraceRow::gain, 0, -27, -4, -12, 0, 0, 0);
        assertThat(run.requiredSurplus(0.05).value()).isCloseTo(43, within(1e-9));
        assertThat(run.effectOfWithdrawal(0.05).value()).isCloseTo(43 - 100, within(1e-9));
        assertThat(run.warnings()).isEmpty();
    }

    @Test
    void aGoodYearBreaksTheRunOfBadOnesAndTheLastShareOfOverheadStays() {
        JointResult run = run(
                7,
                losing(),
                Withdrawal.builder()
                        .lossRatioAbove(1)
                        .yearsRunning(2)
                        .runOff(List.of())
                        .fixedExpensesLeft(List.of(0.3)));
        assertByYear(run, TraceRow::gain, 0, -20, 0, -20, -20, -3, -3);
    }

    @Test
    void eitherTriggerIsEnough() {
        JointResult run = run(
                7,
                losing(),
                Withdrawal.builder().lossRatioAbove(2).cumulativeLossAbove(39).runOff(List.of()));
        assertByYear(run, row -> row.isWithdrawn() ? 1 : 0, 0, 0, 0, 1, 1, 1, 1);
    }

    // By hand, past a one-year horizon with a profit of 4: 10 − 4; then 30 + 7 − 4; then half of 40 − 4, with 3 of the
    // 6 of overhead stranded; then nothing.
    @Test
    void aShockPastTheHorizonCanStillBringAWithdrawal() {
        List<Double> claims = List.of(0.0, 10.0, 30.0, 40.0, 50.0);
        var line = Line.builder("A")
                .premium(Forecast.of(100))
                .lossRatio(Forecast.of(0.9))
                .fixedExpenses(Forecast.of(6))
                .shock(Shock.builder().medianClaims(claims).severeClaims(claims).build());
        JointResult run = run(
                1,
                line,
                Withdrawal.builder().lossRatioAbove(1.1).runOff(List.of(0.5)).shutdownCost(7));
        assertThat(run.trace(0, 0).laterCost()).isCloseTo(6 + 33 + 21, within(1e-9));
        assertThat(run.requiredSurplus(0.05).value()).isCloseTo(60 - 4, within(1e-9));
        assertThat(run.withdrawalProbabilities().get("A").value()).isEqualTo(1);
    }

    // A year is bad with probability 0.158655, one deviation out, and the three years are independent.
    @Test
    void theProbabilityOfWithdrawalIsThatOfABadYear() {
        var rule = Withdrawal.builder().lossRatioAbove(1.05).runOff(List.of()).build();
        var byLine = model(company(3, walk("B", 5), walk("A", 5).withdrawal(rule)))
                .simulateJointly(Simulation.of(20_000))
                .withdrawalProbabilities();
        assertThat(byLine).containsOnlyKeys("A");
        Estimate found = byLine.get("A");
        assertThat(found.value()).isCloseTo(1 - Math.pow(1 - 0.158655, 3), within(3.5 * found.standardError()));
    }

    @Test
    void aTriggerThatIsNeverMetChangesNothing() {
        var rule = Withdrawal.builder()
                .lossRatioAbove(3)
                .runOff(List.of())
                .shutdownCost(50)
                .build();
        MultilineModel model = model(company(5, Lines.groupHealth().withdrawal(rule)));
        assertThat(model.simulateJointly(FEW).requiredSurplus(0.1))
                .isEqualTo(model.simulate(FEW).requiredSurplus(0.1));
    }

    @Test
    void aTriggerThatIsMetAtTheStartIsRefusedOrWarnedOf() {
        var rule = Withdrawal.builder().runOff(List.of());
        assertThatThrownBy(rule::build).hasMessageContaining("or cumulativeLossAbove is required");
        assertThatThrownBy(rule.cumulativeLossAbove(0)::build).hasMessageContaining("met at the start");
        assertThat(run(
                                7,
                                losing().fixedExpenses(Forecast.of(15)),
                                rule.cumulativeLossAbove(4).lossRatioAbove(0.85))
                        .warnings())
                .satisfiesExactly(
                        first -> assertThat(first)
                                .contains("Line A: `lossRatioAbove` is 85%", "90%", "met at the start"),
                        second -> assertThat(second).contains("`cumulativeLossAbove` is 4", "loss of 5"));
    }

    @Test
    void sharesThatRiseAreRefused() {
        assertThatThrownBy(Withdrawal.builder()
                        .lossRatioAbove(1)
                        .runOff(List.of(0.4, 0.6))
                        .fixedExpensesLeft(List.of(Double.NaN))::build)
                .hasMessageContainingAll("runOff[1]", "cannot rise", "fixedExpensesLeft[0]");
    }
}
