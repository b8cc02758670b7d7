package dev.rbc.io.mortality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.c3.mortality.ImprovementScale;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableReading;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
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
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up rates in the shapes that the Society of Actuaries, Social Security and others publish. Advice is followed. */
class MortalityLayoutsTest {
    private static final RateChoice WOMEN = RateChoice.any().withSex(Sex.FEMALE);
    private static final MortalityTable TABLE = MortalityTable.of(60, 0.011, 0.0125, 0.014);
    private static final MortalityTable ULTIMATE = MortalityTable.of(62, 0.014, 0.016);
    private static final MortalityTable SELECT =
            ULTIMATE.withSelectRates(60, new double[] {0.006, 0.01}, new double[] {0.007, 0.012});
    private static final ImprovementScale BY_YEAR =
            ImprovementScale.byYear(60, 2021, new double[] {0.02, 0.01}, new double[] {-0.01, 0.005});
    private static final String RATES = "60,.011\n61,.0125\n62,.014\n";
    private static final String SELECT_PART = "1,2\n60,.006,.01\n61,.007,.012\n";
    private static final String ULTIMATE_PART = "1\n62,.014\n63,.016\n";

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();
    private final List<TableReading> readings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void readsSelectAndUltimateWholeOrByItsUltimatePart(boolean xml) {
        TableSource file = society(xml, "Insured Lives Mortality", "Select", SELECT_PART, "Ultimate", ULTIMATE_PART);
        assertThat(MortalityFile.readTable(file)).isEqualTo(SELECT);
        assertThat(readings.get(0).toString()).contains("issue ages 60 to 61 over 2 policy years");
        refuses(file, WOMEN.withColumn("1"), "select and ultimate", "set part to ultimate");
        assertThat(MortalityFile.readTable(file, WOMEN.withPart("Ultimate"))).isEqualTo(ULTIMATE);
        assertThat(notes).isEmpty();
    }

    @Test
    void aHeaderRowStillPicksOneTableOfTheExport() {
        TableSource file = society(false, "", "Select", SELECT_PART, "Ultimate", ULTIMATE_PART);
        assertThat(MortalityFile.readTable(file.withHeaderRow(16))).isEqualTo(ULTIMATE);
    }

    @Test
    void movesSelectRatesThatAreListedByAttainedAge() {
        String byAttained = "1,2\n60,.006,\n61,.007,.01\n62,,.012\n";
        assertThat(MortalityFile.readTable(society(true, "", "values of q[x-t]+t", byAttained, "", ULTIMATE_PART)))
                .isEqualTo(SELECT);
    }

    @Test
    void movesUltimateRatesThatAreListedByIssueAge() {
        IntFunction<Double> rate = age -> Math.rint(1e3 * Math.pow(1.1, age - 40)) / 1e6;
        String select = join(1, 15, ",", year -> "" + year) + "\n"
                + join(40, 60, "\n", age -> age + "," + join(0, 14, ",", year -> "" + rate.apply(age + year)));
        String ultimate = "1\n" + join(40, 60, "\n", age -> age + "," + rate.apply(age + 15));
        TableSource file = society(true, "", "", select, "", ultimate);
        assertThat(MortalityFile.readTable(file).rate(65, 20)).isEqualTo(rate.apply(65));
        assertThat(MortalityFile.readTable(file, WOMEN.withPart("ultimate")).rate(65))
                .isEqualTo(rate.apply(65));
        assertThat(readings.get(1).toString()).contains("by issue age, 15 years younger");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void asksWhichOfSeveralTables(boolean xml) {
        TableSource file = society(xml, "", "Employee", ULTIMATE_PART, "Healthy Annuitant", "1\n" + RATES);
        refuses(file, WOMEN, "set part to 1 for 'Employee', or 2 for 'Healthy Annuitant'");
        refuses(file, WOMEN.withPart("ultimate"), "has no ultimate part");
        refuses(file, WOMEN.withPart("3"), "has no table '3'");
        assertThat(MortalityFile.readTable(file, WOMEN.withPart("2"))).isEqualTo(TABLE);
        assertThat(MortalityFile.readTable(file, WOMEN.withPart("annuitant"))).isEqualTo(TABLE);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void readsRatesByAgeAndYear(boolean xml) {
        TableSource scale = society(xml, "Projection Scale", "", "2021,2022\n60,.02,.01\n61,-.01,.005\n");
        assertThat(MortalityFile.readScale(scale)).isEqualTo(BY_YEAR);
        assertThat(MortalityFile.readScale(scale, "2022")).isEqualTo(ImprovementScale.of(60, 0.01, 0.005));
        TableSource deaths = society(xml, "Generational Mortality", "", "2021,2022\n62,.1,.014\n63,.2,.016\n");
        refuses(deaths, WOMEN, "from 2021 to 2022; set column");
        assertThat(MortalityFile.readTable(deaths, "2022")).isEqualTo(ULTIMATE);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void refusesWhatTheSocietyFilesUnderMortalityButIsNot(boolean xml) {
        refuses(society(xml, "", "", "1\n" + join(50, 70, "\n", age -> age + ",.9")), WOMEN, "not hold death rates");
        refuses(society(xml, "", "", "1\n0,.1\n1,.06", "", "1\n5,.02\n10,.01\n15,.02"), WOMEN, "groups of ages");
        refuses(society(xml, "", "", SELECT_PART), WOMEN, "no ultimate rates");
        refuses(society(xml, "Premium Persistency", "", ULTIMATE_PART), WOMEN, "not death rates");
    }

    @Test
    void heedsWhatTheExportSaysAboveItsHeader() {
        String above = "Table # ,1\nScaling Factor:,0\n\"Row, Column->MinScaleValue:\",60\n"
                + "\"Row, Column->MaxScaleValue:\",63\nRow\\Column,1\n";
        assertThat(MortalityFile.readTable(file(above + RATES))).isEqualTo(TABLE);
        assertThat(notes).singleElement().asString().contains("declares ages 60 to 63, but has rates for 60 to 62");
        refuses(file(above.replace(":,0", ":,3") + RATES).withHeaderRow(5), WOMEN, "scaling factor 3");
    }

    @Test
    void readsSelectRatesAndScalesByYearFromPlainTables() {
        for (String text : List.of(
                "Issue Age,1,2,Ultimate\n60,.006,.01,.014\n61,.007,.012,.016",
                "Iss. Age,1,2,Ult.,Att. Age\n60,.006,.01,.014,62\n61,.007,.012,.016,63")) {
            assertThat(MortalityFile.readTable(file(text))).isEqualTo(SELECT);
            assertThat(MortalityFile.readTable(file(text), WOMEN.withPart("ultimate")))
                    .isEqualTo(ULTIMATE);
            refuses(file(text), WOMEN.withColumn("1"), "by issue age");
        }
        refuses(file("age,duration,qx\n60,1,.1\n60,2,.2\n61,1,.3\n61,2,.4"), WOMEN, "give select rates as");
        assertThat(MortalityFile.readScale(file("age,2021,2022+\n60,.02,.01\n61,-.01,.005")))
                .isEqualTo(BY_YEAR);
        assertThat(MortalityFile.readScale(
                        file("year,age,improvement\n2021,60,.02\n2021,61,-.01\n2022,60,.01\n2022,61,.005")))
                .isEqualTo(BY_YEAR);
        assertThat(MortalityFile.readScale(file("age,2021,2022\n\u2264 20,.02,.01\n21,0,0"))
                        .rate(5, 2021))
                .isEqualTo(0.02);
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
            Life table functions
            Females
            Year,x,q(x),l(x),L(x),M(x),A(x)
            2019,60,.1,900,890,400,.41
            2019,61,.2,800,790,390,.42
            2019,62,.3,700,690,380,.43
            2020,60,.011,900,890,400,.41
            2020,61,.0125,800,790,390,.42
            2020,62,.014,700,690,380,.43
            """, """
            Nowhere, Life tables (period 1x1), Females\tLast modified: 1 Jan 2024

              Year     Age       mx       qx    ax      lx      Lx     ex
              2019      60  0.10526  0.10000  0.50   90000   85500  20.10
              2019      61  0.22222  0.20000  0.50   81000   72900  19.20
              2019     62+  0.35294  0.30000  0.50   64800   55080  18.40
              2020      60  0.01106  0.01100  0.50   90000   89505  21.10
              2020      61  0.01258  0.01250  0.50   89010   88454  20.20
              2020     62+  0.01410  0.01400  0.50   87897   87282  19.40
            """})
    void asksForOneOfTheYearsOfALifeTable(String text) {
        refuses(file(text), WOMEN, "filter: {Year: 2020}");
        TableSource year = file(text).withFilter("Year", "2020");
        assertThat(MortalityFile.readTable(year, WOMEN)).isEqualTo(TABLE);
        assertThat(notes).noneMatch(note -> note.contains("lives, but"));
        MortalityFile.readTable(year, Sex.MALE);
        assertThat(notes).anyMatch(note -> note.contains("is used for male lives"));
    }

    @Test
    void readsAYearWhoseAgesRunAcross() {
        String text = "Year," + join(0, 40, ",", age -> "" + age) + "\n2020," + join(0, 40, ",", age -> ".5")
                + "\n2021," + join(0, 40, ",", age -> "" + age / 1000.0);
        refuses(file(text), WOMEN, "filter: {Year: 2021}");
        assertThat(MortalityFile.readTable(file(text).withFilter("Year", "2021"))
                        .rate(33))
                .isEqualTo(0.033);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "age,qx,improvement_male,improvement_female\n60,.011,.005,.004\n61,.0125,.005,.004\n62,.014,.005,.004",
                "age,sex,mort_rate,source\n60,F,.011,a\n60,M,.5,a\n61,F,.0125,a\n62,F,.014,a\n62,Both,.3,a",
                "age,Male,Female,Total\n60,.1,.011,.05\n61,.2,.0125,.1\n62,.3,.014,.15",
                "Age (years),qx,lx\n60-61,.011,9\n61\u201362,.0125,8\n62 and over,.014,7",
                ",Male,,Female,\nExact age,Death probability a,Number of lives b,Death probability a,Number of lives b"
                        + "\n60,.1,90,.011,95\n61,.2,80,.0125,94\n62,.3,70,.014,93"
            })
    void choosesTheColumnByItsWholeName(String text) {
        assertThat(MortalityFile.readTable(file(text), WOMEN)).isEqualTo(TABLE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sex,age,basic,loaded\nM,60,.5,.6\nF,60,.011,.1\nF,61,.0125,.2\nF,62,.014,.3",
                "age,basic_m,basic_f,loaded_m,loaded_f\n60,.5,.011,.6,.1\n61,.5,.0125,.6,.2\n62,.5,.014,.6,.3",
                "age,basic,loaded\n59,,.05\n60,.011,.1\n61,.0125,.2\n62,.014,.3"
            })
    void aColumnGoesWithTheSex(String text) {
        refuses(file(text), WOMEN, "set column to one of 'basic', 'loaded'");
        assertThat(MortalityFile.readTable(file(text), WOMEN.withColumn("basic")))
                .isEqualTo(TABLE);
    }

    @Test
    void refusesASecondColumnOfRatesUntilOneIsChosen() {
        TableSource file = file("age,qx,qx_loaded\n60,.011,.012\n61,.0125,.013\n62,.014,.015");
        refuses(file, WOMEN, "'qx_loaded' that looks like a second column of rates");
        assertThat(MortalityFile.readTable(file, "qx")).isEqualTo(TABLE);
        assertThat(MortalityFile.readTable(file.withIgnoredColumns(List.of("qx_loaded"))))
                .isEqualTo(TABLE);
    }

    @Test
    void refusesRatesOfAnotherKind() {
        refuses(file("age,improvement\n" + RATES), WOMEN, "holds an improvement scale");
        refuses(file("age,mx\n" + RATES), WOMEN, "none of 'mx' is named as death rates");
        refuses(file("Nowhere Death rates (period 1x1)\n\nAge,Female\n" + RATES), WOMEN, "central death rates");
        refuses(file("age,qx\n0,.01\n1-4,.002"), WOMEN, "not a group of ages");
        refuses(file("sex,age,qx\nM,60,.01"), WOMEN, "has no rates for female lives");
        assertThatThrownBy(() -> MortalityFile.readScale(file("age,qx\n" + RATES)))
                .hasMessageContaining("holds death rates");
    }

    private void refuses(TableSource file, RateChoice choice, String... words) {
        assertThatThrownBy(() -> MortalityFile.readTable(file, choice))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(words);
    }

    /** A file whose parts are each a description, and then a line of column numbers above lines of age and rates. */
    private TableSource society(boolean xml, String content, String... parts) {
        StringBuilder text = new StringBuilder(
                xml
                        ? "<XTbML><ContentType>" + content + "</ContentType>"
                        : "Table Name:,Made up\nContent Type:," + content + "\n");
        for (int part = 0; part < parts.length; part += 2) {
            text.append(
                    xml
                            ? "<Table><TableDescription>" + parts[part] + "</TableDescription>"
                                    + values(parts[part + 1]) + "</Table>"
                            : "\nTable # ," + (part / 2 + 1) + "\nTable Description:," + parts[part]
                                    + "\nScaling Factor:,0\n\nRow\\Column," + parts[part + 1].strip() + "\n");
        }
        return file(text + (xml ? "</XTbML>" : ""));
    }

    private static String values(String grid) {
        List<String[]> rows = grid.lines().map(line -> line.split(",", -1)).toList();
        String[] columns = rows.get(0);
        return rows.stream()
                .skip(1)
                .map(row -> columns.length == 1
                        ? "<Y t='" + row[0] + "'>" + row[1] + "</Y>"
                        : "<Axis t='" + row[0] + "'><Axis>"
                                + join(
                                        1,
                                        columns.length,
                                        "",
                                        at -> "<Y t='" + columns[at - 1] + "'>" + row[at] + "</Y>")
                                + "</Axis></Axis>")
                .collect(Collectors.joining("\n"));
    }

    private static String join(int first, int last, String between, IntFunction<String> each) {
        return IntStream.rangeClosed(first, last).mapToObj(each).collect(Collectors.joining(between));
    }

    private TableSource file(String text) {
        try {
            return TableSource.of(Files.writeString(Files.createTempFile(folder, "table", ""), text))
                    .withNotes(notes::add)
                    .withReadings(readings::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
