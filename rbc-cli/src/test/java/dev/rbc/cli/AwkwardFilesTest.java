package dev.rbc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Ordinary files that are easy to misread. Each gives its right answer, or a refusal whose advice leads to it. A capital of
 * 600 is worked by hand: 50,000 at risk for a year, at a death rate of 0.012. That of 69,098 is from the same six policies
 * in a plain table.
 */
class AwkwardFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "in-force-own-headers, /rbc, 600, 1e-6",
        // 12,000 after a year and 3,200 after two.
        "in-force-term-by-policy, /rbc, 15200, 1e-6",
        "life-table-several-years, /rbc, 600, 1e-6",
        "mortality-sexed-column-beats-qx, /rbc, 600, 1e-6",
        "soa-csv-export-refused, /rbc, 600, 1e-6",
        "xtbml-declared-ages-wrong, /rbc, 600, 1e-6",
        // A new policy has the first select rate, 0.004.
        "xtbml-select-ultimate, /rbc, 200, 1e-6",
        "merged-header-count-dropped, /rbc, 69098, 0.5",
        // The mean log return of the 36 month-end levels.
        "returns-daily-prices, /parameters/mu, -0.010737, 5e-7",
        "returns-shiller-dates, /parameters/mu, -0.010737, 5e-7",
        "returns-yfinance-header, /parameters/mu, -0.010737, 5e-7",
        "returns-french-layout, /parameters/mu, -0.012768, 5e-7"
    })
    void readsAsItStands(String name, String figure, double expected, double rounding) throws IOException {
        assertThat(Rbc.json(copy(name)).at(figure).doubleValue()).isCloseTo(expected, within(rounding));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            claims-continuance-advice-wrong | name it as cumulative | weight: | cumulative: | /expected_claims | 30700000
            claims-count-column-ignored | set weight to its name | claims.csv | {file: claims.csv, weight: members} \
                | /expected_claims | 78640
            claims-summary-rows-read-as-claims | set total_rows to skip | claims.csv \
                | {file: claims.csv, total_rows: skip} | /expected_claims | 197833
            sheet-number-counts-hidden | set sheet to the name | sheet: 1 | sheet: Current | /rbc | 69098
            soa-csv-select-advice-wrong | set part to ultimate | "column: ""1"", last_row: 21" | part: ultimate | /rbc | 600
            xtbml-scale-by-year | table_year is required | improvement_years: 2 \
                | improvement_years: 2, table_year: 2020 | /rbc | 582.12
            historical-fault-names-absent-column | set minimum_premium above 2 | experience.csv \
                | {file: experience.csv, minimum_premium: 3} | /provenance/tables/0/last_row | 13
            """)
    void followingTheAdviceGivesTheAnswer(
            String name, String advice, String before, String after, String figure, double expected)
            throws IOException {
        Path study = copy(name);
        assertThat(Rbc.run("run", study).refusal()).contains(advice);
        assertThat(changed(study, before, after).at(figure).doubleValue()).isCloseTo(expected, within(0.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            formula-placeholder-zero | row 2, column 'death_benefit_base' is a formula saved without its value
            improvement-csv-read-as-mortality | scale.csv holds an improvement scale
            soa-csv-scaling-ignored | table.csv has the scaling factor 3
            xtbml-factors-read-as-deaths | factors.xml does not hold death rates
            message-multiline-sobol-limit | line 6: sampling by sobol takes at most 166 lines times years
            """)
    void isRefusedForWhatItIs(String name, String reason) throws IOException {
        assertThat(Rbc.run("run", copy(name)).refusal()).contains(reason);
    }

    @Test
    void aScaleThatRaisesMortalityIsWarnedOfUntilNegated() throws IOException {
        Path study = copy("improvement-negative-sign");
        assertThat(Rbc.json(study).get("warnings").toString()).contains("use it negated");
        JsonNode negated = changed(study, "improvement: scale.xml", "improvement: {file: scale.xml, negated: true}");
        assertThat(negated.get("rbc").doubleValue()).isCloseTo(600 * Math.pow(0.97, 10), within(1e-6));
        assertThat(negated.get("warnings").toString()).doesNotContain("negated");
    }

    @Test
    void factorsGivenAsReturnsAreRefusedUntilNamedSo() throws IOException {
        Path study = copy("message-gross-returns");
        assertThat(Rbc.run("run", study).refusal()).contains("'total_return'", "name it with gross_return");
        double meanLog = Files.readAllLines(folder.resolve("returns.csv")).stream()
                .skip(1)
                .mapToDouble(line -> Math.log(Double.parseDouble(line.split(",")[1])))
                .average()
                .orElseThrow();
        assertThat(changed(study, "simple_return", "gross_return")
                        .at("/parameters/mu")
                        .doubleValue())
                .isCloseTo(meanLog, within(1e-12));
    }

    @Test
    void aColumnChoosesTheRatesWhileSexChoosesTheRows() throws IOException {
        Path study = copy("mortality-column-with-sex-rows");
        double chosen = Rbc.json(study).get("rbc").doubleValue();
        Path table = folder.resolve("table.csv");
        Files.writeString(table, Files.readString(table).replaceAll("(?m),[^,\\n]*$", ""));
        assertThat(changed(study, ", column: basic", "").get("rbc").doubleValue())
                .isEqualTo(chosen);
    }

    @Test
    void aRowOfTooManyCellsNamesTheLimit() throws IOException {
        Files.writeString(folder.resolve("claims.csv"), "amount" + ",x".repeat(20_000) + "\n1\n");
        Path study = Rbc.study(folder, "kind: horbc-portfolio\nlives: 10\nclaims: claims.csv\n");
        assertThat(Rbc.run("run", study).refusal()).contains("limit of 16,384 cells");
    }

    private JsonNode changed(Path study, String before, String after) throws IOException {
        return Rbc.json(Rbc.study(folder, Files.readString(study).replace(before, after)));
    }

    private Path copy(String name) throws IOException {
        try (Stream<Path> files =
                Files.list(Rbc.ROOT.resolve("rbc-cli/src/test/resources/files").resolve(name))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        return folder.resolve("study.yaml");
    }
}
