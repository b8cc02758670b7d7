package dev.rbc.io.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.horbc.deviations.ClaimDistribution;
import dev.rbc.horbc.deviations.CompanyYear;
import dev.rbc.io.claims.CompanyYearsFile.Field;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClaimsFilesTest {
    private static final EmpiricalDistribution CLAIMS = EmpiricalDistribution.ofSample(0, 0, 0, 1200);
    private static final EmpiricalDistribution DEVIATIONS = EmpiricalDistribution.ofSample(-0.05, -0.05, -0.05, 0.15);

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();
    private final List<String> readings = new ArrayList<>();

    private TableSource table(String... lines) throws IOException {
        return TableSource.of(Files.write(folder.resolve("table.csv"), List.of(lines)))
                .withNotes(notes::add)
                .withReadings(reading -> readings.add(reading.toString()));
    }

    @Test
    void claimsAreASampleOrHaveProbabilitiesOrWeights() throws IOException {
        ClaimsFile file = ClaimsFile.standard();

        assertThat(file.read(table("Loss", "0", "1200", "0", "0")).paid()).isEqualTo(CLAIMS);
        assertThat(file.read(table("amount,probability", "0,75%", "\"$1,200.00\",.25"))
                        .paid())
                .isEqualTo(CLAIMS);
        assertThat(file.read(table("amount,Probability (%)", "0,75", "1200,25")).paid())
                .isEqualTo(CLAIMS);
        assertThat(file.withWeight("lives")
                        .read(table("lives,amount", "30,0", "10,1200"))
                        .paid())
                .isEqualTo(CLAIMS);
        assertThat(notes).isEmpty();
    }

    @Test
    void aContinuanceTableMayHaveEmptyBuckets() throws IOException {
        TableSource source = table("Up To,Share,Average", "0,0.75,0", "2000,0.25,1200", "Unlimited,0,. ");

        assertThat(ClaimsFile.standard()
                        .withAmount("Average")
                        .withProbability("Share")
                        .read(source)
                        .paid())
                .isEqualTo(CLAIMS);
        assertThat(readings).singleElement().asString().contains("left out 1 row with no value", "not used: 'Up To'");
    }

    @Test
    void refusesBadClaims() {
        ClaimsFile file = ClaimsFile.standard();

        assertThatThrownBy(() -> file.read(table("amount,probability", "-5,0.5", "7,-0.5", ",0.5", "9,50")))
                .hasMessageContainingAll("row 2", "-5", "row 3", "-0.5", "row 4", "blank", "row 5");
        assertThatThrownBy(() -> file.read(table("amount,probability", "0,0.5", "7,0.4")))
                .hasMessageContainingAll("table.csv", "sum to 0.9", "name the column as weight");
        assertThatThrownBy(() -> file.withWeight("n").read(table("amount,n", "1,-1")))
                .hasMessageContaining("at least 0");
    }

    @Test
    void deviationsAreFractionsOrPercent() throws IOException {
        DeviationsFile file = DeviationsFile.standard();

        assertThat(file.read(table("deviation,probability", "-5%,0.75", "0.15,0.25")))
                .isEqualTo(DEVIATIONS);
        assertThat(file.read(table("deviation_percent,probability_percent", "-5,75", "15,25")))
                .isEqualTo(DEVIATIONS);
        assertThat(file.withDeviation("miss").withWeight("n").read(table("miss,n", "-5%,3", "15%,1")))
                .isEqualTo(DEVIATIONS);
        assertThat(notes).isEmpty();
        assertThat(file.read(table("deviation", "-0.1", "0.2")).size()).isEqualTo(2);
        assertThat(notes).singleElement().asString().contains("mean of +5.00%");
        assertThatThrownBy(() -> file.read(table("deviation", "-5", "5"))).hasMessageContainingAll("row 2", "not -15");
    }

    @Test
    void experienceHasClaimsOrLossRatios() throws IOException {
        CompanyYearsFile file = CompanyYearsFile.standard();
        CompanyYear year = CompanyYear.of("A", 2001, 200, 0.75);

        assertThat(file.read(table("company,year,premium,claims", "A,2001,200,150")))
                .containsExactly(year);
        assertThat(file.read(table("Company,Year,Premium,Loss Ratio,statistical_variance", "A,2001,200,75%,0.01")))
                .containsExactly(year.withStatisticalVariance(0.01));
        assertThat(CompanyYearsFile.standard()
                        .withIndividualClaims(ClaimDistribution.of(CLAIMS))
                        .read(table("company,year,premium,claims,lives", "A,2001,200,150,12")))
                .containsExactly(year.withStatisticalVariance(0.25));
    }

    @Test
    void countsTheExperienceLeftOut() throws IOException {
        TableSource source = table(
                "line,company,year,EP,claims",
                "dental,A,1,10,5",
                "dental,A,2,10,6",
                "dental,B,1,0,0",
                "dental,B,2,10,7",
                "vision,A,1,10,8");
        var file = CompanyYearsFile.standard().withColumn(Field.PREMIUM, "EP").withFilter("line", "Dental");

        assertThatThrownBy(() -> file.read(source)).hasMessageContainingAll("row 4", "minimum_premium");
        assertThat(file.withMinimumPremium(10).withMinimumYears(2).read(source))
                .extracting(CompanyYear::lossRatio)
                .containsExactly(0.5, 0.6);
        assertThat(readings)
                .singleElement()
                .asString()
                .contains("1 row with a premium under 10", "1 row of companies with under 2", "1 row by the filter");
        assertThatThrownBy(() -> file.withMinimumPremium(10).withMinimumYears(3).read(source))
                .hasMessageContaining("no row left");
    }

    @Test
    void refusesBadExperience() {
        CompanyYearsFile file = CompanyYearsFile.standard();

        assertThatThrownBy(() -> file.read(table("company,year,premium", "A,1,1")))
                .hasMessageContaining("claims or loss_ratio");
        assertThatThrownBy(() -> file.read(table("company,year,premium,loss_ratio", "A,1,1,75")))
                .hasMessageContainingAll("row 2", "loss_ratio", "75");
    }

    @Test
    void probabilitiesUnderAnotherNameAreNotTakenForASample() throws IOException {
        ClaimsFile file = ClaimsFile.standard();

        for (String rows : List.of("0;0.75\n1200;0.25", "0;0,75\n1200;0,25", "0;75%\n5;\n1200;25%")) {
            assertThatThrownBy(() -> file.read(table("amount;p", rows)))
                    .hasMessageContainingAll("'p' that sums to 1", "set probability");
        }
        assertThat(file.read(table("amount,smoker,share", "0,0,0.5", "0,0,0.4", "0,1,0", "1200,0,0"))
                        .paid())
                .isEqualTo(CLAIMS);
        assertThat(notes).isEmpty();
    }

    @Test
    void aHeaderThatSaysPercentIsBelieved() throws IOException {
        assertThat(DeviationsFile.standard().withDeviation("Miss (%)").read(table("Miss (%)", "-0.5", "0.5")))
                .isEqualTo(EmpiricalDistribution.ofSample(-0.005, 0.005));
        CompanyYear year = CompanyYear.of("A", 2001, 200, 0.075);
        assertThat(CompanyYearsFile.standard().read(table("company,year,premium,Loss Ratio (%)", "A,2001,200,7.5")))
                .containsExactly(year);
        assertThat(CompanyYearsFile.standard()
                        .withColumn(Field.LOSS_RATIO, "LR %")
                        .read(table("company,year,premium,LR %", "A,2001,200,7.5")))
                .containsExactly(year);
    }

    @Test
    void aCompanyIsOneHoweverItIsSpelt() throws IOException {
        TableSource source = table(
                "company,year,premium,claims",
                "Caf\u00e9 Re,2001,2,1",
                "CAFE\u0301  RE,2002,2,1",
                "266,2001,2,1",
                "266.0,2002,2,1",
                "26-6,2002,2,1",
                "Caf\u00e9 Re.,2003,2,1");

        assertThat(CompanyYearsFile.standard().read(source))
                .extracting(CompanyYear::company)
                .containsExactly("Caf\u00e9 Re", "Caf\u00e9 Re", "266", "266", "26-6", "Caf\u00e9 Re.");
        assertThat(notes).singleElement().asString().endsWith("alike: 'Caf\u00e9 Re' and 'Caf\u00e9 Re.'");
    }

    @Test
    void aFilterPassesOverBlanksAndKnowsCodes() throws IOException {
        TableSource source = table("line,company,year,premium,claims", "7.0,A,2001,2,1", ",B,2001,2,1");

        assertThat(CompanyYearsFile.standard().withFilter("line", "7").read(source))
                .containsExactly(CompanyYear.of("A", 2001, 2, 0.5));
    }
}
