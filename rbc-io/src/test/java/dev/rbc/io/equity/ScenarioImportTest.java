package dev.rbc.io.equity;

import static dev.rbc.io.equity.ScenarioValues.CUMULATIVE;
import static dev.rbc.io.equity.ScenarioValues.MONTHLY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.calibration.CalibrationPoint;
import dev.rbc.c3.calibration.EquityCalibration;
import dev.rbc.c3.equity.FixedAccount;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.ImportedFund;
import dev.rbc.c3.equity.TreasuryYields;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import dev.rbc.simulation.Simulation;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The headers are those of the NAIC's field test of 2022, and the values are made up. */
class ScenarioImportTest {
    private static final String NAIC = """
            Scen,TIME,US Treasury 3 Month Yield - Spot,US Treasury 3 Month Yield - Coupon,\
            US Treasury 10 Year Yield - Coupon,Money Market Price ,Money Market Income,Large Cap Price,Large Cap Income
            7,0,0.011,0.01,0.03,0,0,0,0
            9,0,0.011,0.01,0.03,0,0,0,0
            9,2,0.001,-0.002,0.02,0,0.0005,-0.1,0.002
            7,1,0.013,0.012,0.035,0,0.001,0.05,0.001
            9,1,0.005,0.004,0.025,0,0.001,-0.02,0.001
            7,2,0.015,0.014,0.04,0,0.001,0.01,0.002
            """;

    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void readsFundsAndParYieldsFromRowsInAnyOrder() {
        ScenarioTable table = table(NAIC);
        ImportedScenarios read = ScenarioImport.create()
                .fund("us", table, MONTHLY, "large cap")
                .fund("cash", table, MONTHLY, "Money Market Price", "Money Market Income")
                .yields(table)
                .read();
        assertThat(factors(read.funds().get("us"), 0)).containsExactly(new double[] {1.051, 1.012}, within(1e-15));
        assertThat(factors(read.funds().get("us"), 1)).containsExactly(new double[] {0.981, 0.902}, within(1e-15));
        assertThat(factors(read.funds().get("cash"), 1)).containsExactly(1.001, 1.0005);
        assertThat(yields(read).terms()).containsExactly(0.25, 10.0);
        assertThat(yields(read).scenario(0.25, 1)).containsExactly(0.01, 0.004, -0.002);
        assertThat(notes).isEmpty();
    }

    /** The percentiles were worked out apart from rbc, by compounding price plus income. */
    @Test
    void aLoneFundNeedsNoColumnsNamed() throws IOException {
        Path file = folder.resolve("scenarios.csv");
        try (InputStream content = getClass().getResourceAsStream("long-layout.csv")) {
            Files.copy(content, file);
        }
        List<CalibrationPoint> points = EquityCalibration.academy2005()
                .test(ScenarioFile.read(TableSource.of(file), MONTHLY), Simulation.of(1))
                .points();
        assertThat(points.get(2).value().value()).isCloseTo(0.8499, within(5e-5));
        assertThat(points.get(3).value().value()).isCloseTo(1.1778, within(5e-5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MONTHLY    | return     | 0   | 0.1  | -0.1
            MONTHLY    | return     |     | 10%  | -10%
            MONTHLY    | Return (%) | 0   | 10   | -10
            MONTHLY    | factor     | 1   | 1.1  | 0.9
            MONTHLY    | factor     |     | 1.1  | 0.9
            CUMULATIVE | wealth     |     | 1.1  | 0.99
            CUMULATIVE | index      | 200 | 220  | 198
            """)
    void everySpellingOfOneFundGivesTheSameFactors(
            ScenarioValues values, String header, String start, String first, String second) {
        String rows = (start == null ? "" : "a,0," + start + "\n") + "a,1," + first + "\na,2," + second + "\n";
        ImportedFund fund =
                ScenarioFile.read(table("path,step," + header + "\n" + rows).source(), values);
        assertThat(factors(fund, 0)).containsExactly(new double[] {1.1, 0.9}, within(1e-15));
    }

    @Test
    void theAdviceOnAFundLeadsToItsReturns() {
        refuses(fund(table(NAIC)), "set columns to the one meant: 'Money Market', 'Large Cap'");
        refuses(fund(table(NAIC), "Large"), "has no column or fund 'Large'");
        refuses(fund(table(NAIC), "Large Cap", "Large Cap Income"), "added twice");
        refuses(fund(table(NAIC), "Large Cap Price"), "'Large Cap Income' that looks like the rest of a fund's return");
        ScenarioTable priceOnly =
                ScenarioTable.of(table(NAIC).source().withIgnoredColumns(List.of("Large Cap Income")));
        assertThat(first(fund(priceOnly, "Large Cap Price"))).isEqualTo(1.05);

        ScenarioTable percent = monthly(month -> month == 0 ? "0" : month % 2 == 0 ? "-0.5" : "0.8");
        refuses(fund(percent), "set unit to percent");
        assertThat(first(fund(percent.inPercent()))).isEqualTo(1.008);

        ScenarioTable index = monthly(month -> "" + 100 * Math.pow(1.02, month));
        refuses(fund(index), "set values to cumulative");
        refuses(fund(monthly(month -> "" + Math.pow(1.02, month))), "set values to cumulative");
        assertThat(first(ScenarioImport.create().fund("f", index, CUMULATIVE))).isEqualTo(1.02);
        refuses(ScenarioImport.create().fund("f", percent, CUMULATIVE), "set values to monthly");

        ScenarioTable own = table("run,when,r\n5,0,0\n5,1,0.03\n");
        refuses(fund(own), "set scenario_column and month_column");
        assertThat(first(fund(own.withScenarioColumn("run").withMonthColumn("when"))))
                .isEqualTo(1.03);
    }

    @Test
    void doubtsAYearlyRateGivenForAMonth() {
        fund(monthly(month -> month == 0 ? "0" : "0.04")).read();
        assertThat(notes).singleElement().asString().contains("averages 4% a month");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,0,0; 1,1,0.1; 1,1,0.1          | row 4 repeats month 1 of scenario 1
            1,0,0; 1,2,0.1                   | no row for month 1 of scenario 1
            1,1,0; 1,2,0.1; 2,1,0.1          | no row for month 2 of scenario 2
            1,0,0.02; 1,1,0.1                | month 0 is the valuation date
            1,0,0; 1,1,                      | row 3, column 'r' must be a number
            1,0,0; 1,0.5,0.1                 | must be a whole number
            1,202401,0; 1,202402,0.1         | a count of months from 0
            1,0,0; 2,0,0                     | no month after month 0
            1,0,0; 1,1,-1.1; 1,2,0; 1,3,0    | a loss of more than all
            """)
    void refusesBrokenRows(String rows, String message) {
        refuses(fund(table("scenario,month,r\n" + rows.replace("; ", "\n") + "\n")), message);
    }

    @Test
    void readsTheAcademysYieldFilesOfBothShapes() {
        String one = IntStream.range(0, 6)
                .mapToObj(row -> (31 + row / 3) + "," + row % 3 + ",.01".repeat(6) + ",.0"
                        + (2 + row % 3 * (1 + row / 3)) + ",.05".repeat(3))
                .collect(Collectors.joining("\n"));
        ImportedScenarios wide = ScenarioImport.create()
                .yields(table(".02,.03,.04\n.02,.04,.06\n"), 7)
                .read();
        assertThat(yields(wide).scenario(7, 1)).containsExactly(0.02, 0.04, 0.06);
        assertThat(ScenarioImport.create().yields(table(one), 7).read()).isEqualTo(wide);
        assertThat(yields(ScenarioImport.create().yields(table(one)).read()).terms())
                .hasSize(10);
        assertThat(notes).isEmpty();
    }

    @Test
    void theAdviceOnYieldsLeadsToThem() {
        ScenarioTable percent = table("scen,time,long\n1,0,4.2\n1,1,4.3\n");
        refuses(ScenarioImport.create().yields(percent), "set columns to each term");
        refuses(ScenarioImport.create().yieldColumn(percent, 20, "long"), "set unit to percent");
        assertThat(yields(ScenarioImport.create()
                                .yieldColumn(percent.inPercent(), 20, "long")
                                .read())
                        .scenario(20, 0))
                .containsExactly(0.042, 0.043);
        refuses(ScenarioImport.create().yields(table("4.2,4.3\n4.2,4.1\n"), 7), "set unit to percent");
        refuses(ScenarioImport.create().yields(table("1,1.02\n1,0.99\n"), 7), "a fund's file");
        refuses(ScenarioImport.create().yields(table(".04,.05\n.04,.03\n")), "give it under files");
        refuses(ScenarioImport.create().yields(table(NAIC), 7), "its terms are [0.25, 10]");
        refuses(ScenarioImport.create().yields(table("scen,time,7y\n1,1,.04\n1,2,.04\n")), "no yield in month 0");
        refuses(
                ScenarioImport.create().yieldColumn(table(NAIC), 3, "US Treasury 3 Month Yield - Coupon"),
                "terms are in years");
        ScenarioImport.create()
                .yieldColumn(table(NAIC), 0.25, "US Treasury 3 Month Yield - Spot")
                .yields(table(".04,.05,.05\n.03,.03,.02\n"), 7)
                .read();
        assertThat(notes).hasSize(2).anyMatch(note -> note.contains("do not all start from one yield"));
    }

    @Test
    void filesMustHoldTheSameScenarios() {
        ScenarioTable other = table("scen,time,7y\n9,0,.04\n9,1,.04\n7,0,.04\n7,1,.04\n");
        refuses(fund(table(NAIC), "Large Cap").yields(other), "has scenario 9 where");
        refuses(fund(table(NAIC), "Large Cap").yields(table(".04,.05\n"), 7), "has 1 rows of scenarios");
        fund(table("1,1.1\n1,0.9\n")).yields(other).read();
        assertThat(notes).singleElement().asString().contains("not in rising order");
    }

    @Test
    void refusesWhatCannotFitBeforeReadingAnyValue() {
        int scenarios = (int) (Runtime.getRuntime().maxMemory() / 8 / 1800 / 100);
        ScenarioTable table = table(IntStream.range(0, scenarios)
                .mapToObj(scenario -> scenario + ",1800,bad\n")
                .collect(Collectors.joining("", "scen,time,r\n", "")));
        ScenarioImport files = ScenarioImport.create();
        IntStream.range(0, 100).forEach(fund -> files.fund("f" + fund, table, MONTHLY));
        refuses(files, "give Java -Xmx");
    }

    private static ScenarioImport fund(ScenarioTable table, String... columns) {
        return ScenarioImport.create().fund("f", table, MONTHLY, columns);
    }

    private static double first(ScenarioImport files) {
        return files.read().funds().get("f").factor(0, 0);
    }

    private static double[] factors(ImportedFund fund, int scenario) {
        return IntStream.range(0, fund.months())
                .mapToDouble(month -> fund.factor(scenario, month))
                .toArray();
    }

    private static TreasuryYields yields(ImportedScenarios read) {
        Funds funds = Funds.builder()
                .fund("cash", FixedAccount.of(0))
                .importedYields(read.yields().orElseThrow())
                .build();
        return funds.scenarios(
                        Simulation.of(funds.importedScenarios().getAsInt()),
                        funds.importedMonths().getAsInt())
                .treasuryYields()
                .orElseThrow();
    }

    private static void refuses(ScenarioImport files, String message) {
        assertThatThrownBy(files::read)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    private ScenarioTable monthly(IntFunction<String> value) {
        return table(IntStream.rangeClosed(0, 36)
                .mapToObj(month -> "1," + month + "," + value.apply(month) + "\n")
                .collect(Collectors.joining("", "scen,time,r\n", "")));
    }

    private ScenarioTable table(String text) {
        try {
            Path file = Files.writeString(folder.resolve(text.hashCode() + ".csv"), text);
            return ScenarioTable.of(TableSource.of(file).withNotes(notes::add));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
