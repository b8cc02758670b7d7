package dev.rbc.study.kinds.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rbc.cli.Rbc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionKindsTest {
    private static final String PORTFOLIO = "kind: horbc-portfolio\nlives: 4\nclaims: claims.csv\n";
    private static final String HISTORICAL = "kind: horbc-historical\nexperience: experience.csv\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("claims.csv"), "amount,probability\n0,0.5\n100,0.5\n");
        Files.writeString(folder.resolve("negative.csv"), "amount,probability\n0,-0.5\n100,0.5\n");
        Files.writeString(folder.resolve("short.csv"), "amount,probability\n0,0.4\n100,0.5\n");
        Files.writeString(folder.resolve("experience.csv"), """
                company,year,lives,premium,claims
                A,2001,400,100,72
                A,2002,400,100,96
                A,2003,400,100,72
                B,2001,10,100,50
                B,2002,10,100,53
                B,2003,10,100,50
                """);
    }

    // Closed form: the number of claims among four lives is binomial.
    @Test
    void aPortfolioOfCoinTossesIsBinomial() {
        JsonNode result = run(PORTFOLIO + "probabilities: [5%, 50%, 90%]\nlist_distribution: true");

        assertFigure(result, "/expected_claims", 200);
        assertFigure(result, "/standard_deviation", 0.5);
        assertFigure(result, "/quantiles/0/deviation", -1);
        assertFigure(result, "/quantiles/2/probability", 0.9);
        assertFigure(result, "/quantiles/2/deviation", 0.5);
        assertFigure(result, "/distribution/2/probability", 6 / 16.0);
    }

    // By hand: a quarter of lives claim 100, of which the layer from 20 to 70 pays 50.
    @Test
    void appliesIncidenceAndTheLayer() {
        JsonNode result = run(PORTFOLIO + "incidence: 50%\nattachment_point: 20\nretention: 70");

        assertFigure(result, "/expected_claims", 50);
        assertFigure(result, "/one_life/chance_of_no_claim", 0.75);
        assertFigure(result, "/one_life/largest", 50);
    }

    // By hand: no slope; A's deviations from 80% are -0.1, 0.2 and -0.1, and one life has a variance of 1.
    @Test
    void takesStatisticalVarianceOutAndSaysWhereNoneIsLeft() {
        JsonNode result = run(HISTORICAL + "claims: claims.csv");

        assertFigure(result, "/slope", 0);
        assertFigure(result, "/companies/0/observed_variance", 0.03);
        assertFigure(result, "/companies/0/statistical_variance", 0.0025);
        assertFigure(result, "/deviations/1/deviation", 0.2 * Math.sqrt(0.0275 / 1.0025 / 0.03));
        assertFigure(result, "/companies/1/scale", 0);
        assertThat(result.at("/warnings/0").asText()).startsWith("No variance is left for B");
    }

    @Test
    void selectsRowsAndSaysWhenNothingWasTakenOut() {
        JsonNode result = run(HISTORICAL.replace("experience.csv", "{file: experience.csv, filter: {company: a}}"));

        assertThat(result.get("companies")).hasSize(1);
        assertFigure(result, "/deviations/1/deviation", 0.2);
        assertThat(result.get("warnings").toString()).contains("No statistical variance was taken out");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lives: 4 | lives: 10000001 | line 2: lives must be from 1 to 10000000
            claims.csv | negative.csv | must be a probability from 0 to 1
            claims.csv | short.csv | 0.9
            """)
    void refusesABadPortfolio(String good, String bad, String message) {
        assertThat(Rbc.run("run", Rbc.study(folder, PORTFOLIO.replace(good, bad)))
                        .refusal())
                .contains(message);
    }

    private JsonNode run(String study) {
        return Rbc.json(Rbc.study(folder, study));
    }

    private static void assertFigure(JsonNode result, String pointer, double expected) {
        assertThat(result.requiredAt(pointer).doubleValue()).as(pointer).isCloseTo(expected, within(1e-10));
    }
}
