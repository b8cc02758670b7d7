package dev.rbc.study.kinds.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rbc.cli.Rbc;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.study.keys.StudyFile;
import dev.rbc.study.result.Chart;
import dev.rbc.study.result.Result;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MultilineKindTest {
    /** The standard normal's 99% point, from tables. */
    private static final double Z99 = 2.3263478740;
    /** Gains with mean zero and deviations of 3 and 4, so 5 together. */
    private static final String TWO_LINES = """
            kind: multiline
            years: 1
            ruin_probabilities: [1%]
            line_correlation: [[1, 0], [0, 1]]
            lines:
              - name: A
                premium: 100
                expense_ratio: 20%
                loss_ratio: {mean: [80%], sd: 3%}
              - name: B
                premium: {mean: 50, sd: 0}
                expense_ratio: 0
                loss_ratio: {mean: 1, sd: 16%}
                tax_rate: 50%
            """;

    private static final String LEAVING = """
            kind: multiline
            years: 3
            ruin_probabilities: [10%]
            shock_discount_rate: 0
            scenarios: 500
            lines:
              - name: A
                premium: 100
                expense_ratio: 10%
                fixed_expenses: 10
                loss_ratio: 80%
                shock: {median_claims: [20, 20, 20], severe_claims: [20, 20, 20]}
                withdrawal:
                  loss_ratio_above: 95%
                  run_off: [50%]
                  fixed_expenses_left: [100%, 40%]
                  shutdown_cost: 5
                  conversion_cost: 2%
            """;

    @TempDir
    Path folder;

    @Test
    void givesStandAloneAggregateAndAllocatedAmounts() {
        JsonNode result = run(TWO_LINES).at("/results/0");
        assertFigure(result, "/ruin_probability", 0.01);
        assertFigure(result, "/aggregate", 5 * Z99);
        assertFigure(result, "/lines/1/stand_alone", 4 * Z99);
        assertFigure(result, "/lines/1/allocated", 5 * Z99 * 4 / 7);
        assertFigure(run(TWO_LINES + "allocation: marginal"), "/results/0/lines/1/allocated", Z99 * 16 / 5);
    }

    @Test
    void readsTheShockTheCarryBackAndTheGoal() {
        JsonNode result = run(TWO_LINES + """
                    average_profit: 5
                    surplus_expended: 10
                    shock: {median_claims: [0, 0], severe_claims: [100, 130], pricing_lag: 1, repriced_share: 50%}
                shock_discount_rate: 0
                carry_back_profits: 25
                average_tax_rate: 20%
                surplus: 100
                profit_goal:
                  risk_adjusted_return: 10%
                  investment_yield: 4%
                  strategies: [{name: Grow, extra_required_surplus: 50}]
                """);
        // By hand: losses of 50 and 15, less 5 of profit in year 2, less 20% of 25.
        assertFigure(result, "/results/0/aggregate", 55);
        assertFigure(result, "/results/0/strategic_surplus", 45);
        assertFigure(result, "/results/0/profit_goal", 0.1 * 65 + 0.04 * 45);
        assertFigure(result, "/results/0/lines/0/operating_standard", 0.06 * 55 * 3.75 * Z99 / (60 + 3.75 * Z99));
        assertFigure(result, "/strategies/0/extra_profit", 3);
    }

    @Test
    void theExampleHasThirteenLinesAndAShock() {
        JsonNode result = Rbc.json(Rbc.example("multiline.yaml")).at("/results/0");
        assertThat(result.get("lines")).hasSize(13);
        // From a separate calculation in NumPy, with 32,768 Sobol points for each year of first ruin.
        assertThat(result.get("ordinary").doubleValue()).isCloseTo(81.008, within(0.005));
        assertThat(result.get("shock").doubleValue()).isPositive();
        assertThat(result.get("aggregate").doubleValue())
                .isLessThan(result.get("sum_of_stand_alone").doubleValue());
    }

    @Test
    void crossChecksAndTraces() {
        Path study = Rbc.study(folder, TWO_LINES + "scenarios: 50000");
        JsonNode simulated = Rbc.json(study).at("/cross_check/0/simulated");
        assertThat(simulated.get("value").doubleValue())
                .isCloseTo(5 * Z99, within(4 * simulated.get("standard_error").doubleValue()));
        JsonNode trace =
                Rbc.run("trace", study, "--scenario", 7, "--format", "json").json();
        double gain = 100 * (0.8 - trace.at("/lines/0/loss_ratio").doubleValue())
                + 25 * (1 - trace.at("/lines/1/loss_ratio").doubleValue());
        assertFigure(trace, "/years/0/surplus", 5 * Z99 + gain);
        assertThat(Rbc.run("trace", Rbc.study(folder, TWO_LINES)).refusal()).contains("add scenarios");
    }

    @Test
    void theStarterGivesChartsAndPerScenarioResults() {
        var kind = new MultilineKind();
        Result result = StudyFile.open(Rbc.study(folder, kind.starter().study()), LocalRunner.of(1))
                .read(keys -> {
                    keys.text("kind");
                    return kind.read(keys);
                })
                .run();
        assertThat(result.makeCharts())
                .extracting(Chart::title)
                .containsExactly(
                        "Required surplus by line at 1% ruin",
                        "Required surplus by line at 10% ruin", "Ruin probability from ordinary fluctuations");
        assertThat(result.makePerScenario().orElseThrow().rows()).isEqualTo(100_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [[1, 0], [0, 1]] | [[1, 0.2], [0.3, 1]] | line 4: line_correlation must be symmetric
            [[1, 0], [0, 1]] | [[1, 1, 0], [1, 1, 1], [0, 1, 1]] | line 4: line_correlation must be positive semi-definite
            [[1, 0], [0, 1]] | [[1]] | line 4: line_correlation must have 2 rows
            [[1, 0], [0, 1]] | 25 | line 4: line_correlation must be from -1 to 1
            line_correlation: | '#' | line_correlation is required with several lines
            [80%] | [80%, 81%] | line 9: lines[1].loss_ratio.mean must be one number or a list of 1
            premium: 100 | premium: -100 | line 7: lines[1].premium must be
            sd: 16% | sd: 16 | line 13: lines[2].loss_ratio.sd must be from 0 to 2
            name: B | name: A | line 10: lines[2].name must be unique
            [1%] | [1%, 5] | line 3: ruin_probabilities[2] must be
            [1%] | [] | line 3: ruin_probabilities must list
            years: 1 | seed: 1 | line 2: seed has no use without scenarios
            """)
    void namesTheKeyAndLineOfAFault(String good, String bad, String message) {
        assertThat(Rbc.run("run", Rbc.study(folder, TWO_LINES.replace(good, bad)))
                        .refusal())
                .contains(message);
    }

    private JsonNode run(String study) {
        return Rbc.json(Rbc.study(folder, study));
    }

    private static void assertFigure(JsonNode result, String pointer, double expected) {
        assertThat(result.at(pointer).doubleValue()).as(pointer).isCloseTo(expected, within(1e-4));
    }

    @Test
    void sobolPastItsLimitIsAFaultOnSampling() {
        String lines = IntStream.range(0, 6)
                .mapToObj(line -> "  - {name: L" + line + ", premium: 100, expense_ratio: 20%, loss_ratio: 79%}\n")
                .collect(Collectors.joining());
        String study =
                "kind: multiline\nyears: 30\nline_correlation: 0\nscenarios: 1000\nsampling: sobol\nlines:\n" + lines;
        assertThat(Rbc.run("run", Rbc.study(folder, study)).refusal())
                .contains("line 5: sampling", "166 lines times years");
    }

    // By hand. The line loses 20 a year with the shock. It is given up after the first, for 5 + 2; the second bears
    // half
    // of the shock beyond its margin of 10 and all 10 of the overhead, and the third 4 of that.
    @Test
    void aWithdrawalTurnsOnTheJointSimulationAndItsTrace() {
        Path study = Rbc.study(folder, LEAVING);
        JsonNode result = Rbc.json(study);
        assertFigure(result, "/joint/0/overlay", 60);
        assertFigure(result, "/joint/0/simulated/value", 46);
        assertFigure(result, "/joint/0/effect_of_withdrawal/value", -14);
        assertFigure(result, "/withdrawals/0/probability/value", 1);
        assertThat(result.get("warnings"))
                .singleElement()
                .asString()
                .contains("loss_ratio_above is 95%", "met at the start");
        JsonNode trace = Rbc.run("trace", study, "--format", "json").json();
        assertFigure(trace, "/lines/0/withdrawal_cost", 7);
        assertFigure(trace, "/lines/1/shock_loss", 10);
        assertFigure(trace, "/minimum_surplus", 0);
        assertThat(Rbc.json(Rbc.study(folder, LEAVING + "joint: false"))
                        .get("warnings")
                        .toString())
                .contains("where joint is false");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run_off: [50%] | run_off: [50] | line 15: lines[1].withdrawal.run_off[1] must be
            loss_ratio_above: 95% | loss_ratio_above: 95 | line 14: lines[1].withdrawal.loss_ratio_above must be
            loss_ratio_above: 95% | cumulative_loss_above: -5 | met at the start
            loss_ratio_above: 95% | years_running: 2 | loss_ratio_above or cumulative_loss_above is required
            median_claims: [20, | median_claims: [0, | line 12: lines[1].shock.median_claims[1] must be above 0
            fixed_expenses: 10 | fixed_expenses: [10, 10] | line 10: lines[1].fixed_expenses
            """)
    void namesTheKeyAndLineOfAFaultInTheJointSimulation(String good, String bad, String message) {
        assertThat(Rbc.run("run", Rbc.study(folder, LEAVING.replace(good, bad))).refusal())
                .contains(message);
    }
}
