package dev.rbc.io.equity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.equity.FixedAccount;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.ImportedFund;
import dev.rbc.c3.equity.Lognormal;
import dev.rbc.c3.equity.StochasticLogVolatility;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import dev.rbc.simulation.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ScenarioFileTest {
    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    @Test
    void readsBothLayoutsToTheSameFactors() throws IOException {
        ImportedFund monthly = ScenarioFile.read(file("1,1.5,.5,2\n1,.5,0,0\n"), ScenarioValues.MONTHLY);
        assertThat(monthly)
                .isEqualTo(
                        ImportedFund.ofMonthlyFactors(List.of(new double[] {1.5, 0.5, 2}, new double[] {0.5, 0, 0})));
        assertThat(ScenarioFile.read(file("1,1.5,.75,1.5\r\n1,.5,0,0\r\n"), ScenarioValues.CUMULATIVE))
                .isEqualTo(monthly);
        assertThat(ScenarioFile.read(file("Scenario;0;1;2;3\n1;1;1,5;0,5;2\n2;1;0,5;0;0\n"), ScenarioValues.MONTHLY))
                .isEqualTo(monthly);
    }

    @ParameterizedTest
    @EnumSource(ScenarioValues.class)
    void readsBackWhatItWrites(ScenarioValues values) throws IOException {
        FundScenarios scenarios = Funds.builder()
                .fund("cash", FixedAccount.of(0))
                .fund("us", StochasticLogVolatility.us())
                .build()
                .scenarios(Simulation.of(130), 24);
        ScenarioFile.write(folder.resolve("us.csv"), scenarios, "us", values);
        ImportedFund read = ScenarioFile.read(TableSource.of(folder.resolve("us.csv")), values, 24);
        assertThat(read.scenarios()).isEqualTo(130);
        for (int scenario = 0; scenario < 130; scenario++) {
            assertThat(Funds.of("us", read).scenarios(Simulation.of(130), 24).scenario(scenario)[0])
                    .containsExactly(
                            scenarios.scenario(scenario)[1], within(values == ScenarioValues.MONTHLY ? 0 : 1e-15));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.08,0.18,12,20",
        "0.08,0.18,360,1",
        "0.05,0.04,120,20",
        "0.02,0.001,360,5",
        "0.03,0,120,2",
        "0.1,0.4,6,50"
    })
    void refusesTheWrongLayoutAndAcceptsTheRightOne(double drift, double volatility, int months, int count)
            throws IOException {
        FundScenarios scenarios = Funds.of(
                        "fund",
                        Lognormal.builder().drift(drift).volatility(volatility).build())
                .scenarios(Simulation.of(count), months);
        Path path = folder.resolve("fund.csv");
        for (ScenarioValues written : ScenarioValues.values()) {
            ScenarioValues other =
                    written == ScenarioValues.MONTHLY ? ScenarioValues.CUMULATIVE : ScenarioValues.MONTHLY;
            ScenarioFile.write(path, scenarios, "fund", written);
            assertThat(ScenarioFile.read(TableSource.of(path), written).months())
                    .isEqualTo(months);
            assertThatThrownBy(() -> ScenarioFile.read(TableSource.of(path), other))
                    .hasMessageContainingAll(
                            "fund.csv, row 1", "set values to " + written.name().toLowerCase(Locale.ROOT));
        }
    }

    @Test
    void acceptsStressScenarios() throws IOException {
        assertThat(ScenarioFile.read(file("1,0.6" + ",1".repeat(119)), ScenarioValues.MONTHLY)
                        .factor(0, 0))
                .isEqualTo(0.6);
        assertThat(ScenarioFile.read(file("1" + ",0.6".repeat(120)), ScenarioValues.CUMULATIVE)
                        .factor(0, 1))
                .isEqualTo(1);
        assertThat(ScenarioFile.read(file("1" + ",0.95".repeat(12)), ScenarioValues.MONTHLY)
                        .months())
                .isEqualTo(12);
        assertThat(ScenarioFile.read(file("1" + ",1".repeat(120)), ScenarioValues.CUMULATIVE)
                        .months())
                .isEqualTo(120);
        assertThat(notes).isEmpty();
    }

    @Test
    void warnsWhereItOnlySuspects() throws IOException {
        String slowGrowth = IntStream.range(0, 13)
                .mapToObj(month -> "" + (1 + month / 1024.0))
                .collect(Collectors.joining(","));
        ScenarioFile.read(file(slowGrowth), ScenarioValues.MONTHLY);
        assertThat(notes).singleElement().asString().contains("grow steadily");
    }

    @Test
    void namesTheRowOfEachFault() {
        String good = "1,1.1,0.9,1.2\n";
        refuses(good + "1,1.1,0.9\n" + good, 1, "us.csv, row 2 has 2 months where the other rows have 3");
        refuses(good + good + "1,1.1,0.9,1.2,1.3\n", 1, "row 3 has 5 cells");
        refuses(good + "1,,0.9,1.2\n", 1, "row 2, column 2 must be a number, but was blank");
        refuses(good + "1,1.1,-0.02,1.2\n", 1, "row 2, column 3 must be at least 0");
        refuses(good + "1.05,1.1,0.9,1.2\n", 1, "row 2, column 1 must be 1");
        refuses(good + "1,1.1,0,1.2\n", 1, "row 2 has wealth of 1.2 in month 3 after 0");
        refuses(good + good, 4, "row 1 has 3 months after the leading 1, like every row, but 4 are needed");
    }

    private void refuses(String text, int months, String message) {
        assertThatThrownBy(() -> ScenarioFile.read(file(text), ScenarioValues.CUMULATIVE, months))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    private TableSource file(String text) throws IOException {
        return TableSource.of(Files.writeString(folder.resolve("us.csv"), text)).withNotes(notes::add);
    }
}
