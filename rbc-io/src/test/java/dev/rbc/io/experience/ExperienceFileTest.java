package dev.rbc.io.experience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.diltc.calibration.CompanyExperience;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.experience.UnusedYear.Reason;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExperienceFileTest {
    private static final ExperienceFile STANDARD = ExperienceFile.standard();
    private static final CompanyExperience ACME = CompanyExperience.of("Acme", 200, List.of(0.25, 0.5, 0.75));
    private static final String LINES = """
            Line,Code,AccidentYear,NetEP,Incurred
            auto,7,2001,100,25
            auto,7,2002,100,50
            auto,7,2003,200,150
            home,7,2001,10,1
            home,7,2002,10,2
            home,7,2003,10,70
            """;
    private static final ExperienceFile BY_CODE =
            STANDARD.withCompany(List.of("code")).withPremium("NetEP").withClaims("Incurred");

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();

    private Experience read(ExperienceFile file, String text) throws IOException {
        return file.read(TableSource.of(Files.writeString(folder.resolve("e.csv"), text))
                .withNotes(notes::add)
                .withReadings(reading -> lines.add(reading.toString())));
    }

    private void assertRefused(ExperienceFile file, String text, String... parts) {
        assertThatThrownBy(() -> read(file, text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(parts);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "company,premium,2001,2002,2003\nAcme,200,25%,.5,75%",
                "2003,CY 2002,2001 Loss Ratio,Company Name,2003 Premium\n75%,50%,25%,Acme,$200",
                "company,premium,2001 (%),2002 (%),2003 (%)\nAcme,200,25,50,75",
                "company,year,premium,claims\nAcme,2003,200,150\nACME,2001,4,1\nAcme,2002,100,50",
                "company;year;premium;Loss ratio (%)\nAcme;2001;1;25\nAcme;2002;1;50,0\nAcme;2003;200;75"
            })
    void readsBothForms(String text) throws IOException {
        assertThat(read(STANDARD, text).companies()).containsExactly(ACME);
        assertThat(notes).isEmpty();
    }

    @Test
    void listsEveryYearItCannotUse() throws IOException {
        Experience experience = read(STANDARD.withLargestLossRatio(0.75), """
                company,year,premium,claims
                Acme,1993,0,0
                Acme,1994,-5,-1
                Acme,1995,,1
                Acme,1996,5,
                Acme,1997,5,-1
                Acme,1998,5,4
                Acme,1999,5,0
                Acme,2001,100,25
                Acme,2002,100,50
                Acme,2003,200,150
                Young,2002,5,1
                Young,2003,5,1
                """);
        assertThat(experience.companies()).containsExactly(ACME);
        assertThat(experience.unused())
                .containsExactly(
                        new UnusedYear("Acme", 1993, 2, Reason.ZERO_PREMIUM),
                        new UnusedYear("Acme", 1994, 3, Reason.NEGATIVE_PREMIUM),
                        new UnusedYear("Acme", 1995, 4, Reason.BLANK_PREMIUM),
                        new UnusedYear("Acme", 1996, 5, Reason.BLANK_CLAIMS),
                        new UnusedYear("Acme", 1997, 6, Reason.NEGATIVE_CLAIMS),
                        new UnusedYear("Acme", 1998, 7, Reason.ABOVE_LARGEST_LOSS_RATIO),
                        new UnusedYear("Acme", 1999, 8, Reason.CUT_OFF_BY_GAP),
                        new UnusedYear("Young", 2002, 12, Reason.TOO_FEW_YEARS),
                        new UnusedYear("Young", 2003, 13, Reason.TOO_FEW_YEARS));
        assertThat(notes).singleElement().asString().contains("zero premium (1)", "in a row (2)");
    }

    @Test
    void keepsTheLatestOfEqualRunsAndNeverReadsABlankAsZero() throws IOException {
        Experience experience =
                read(STANDARD, "company,premium,1997,1998,1999,2000,2001,2002,2003,2004\nAcme,200,1,1,1,,.25,.5,.75,");
        assertThat(experience.companies()).containsExactly(ACME);
        assertThat(experience.unused()).extracting(UnusedYear::year).containsExactly(1997, 1998, 1999, 2000, 2004);
    }

    @Test
    void tellsLinesApartByKeyOrFilter() throws IOException {
        assertRefused(BY_CODE, LINES, "row 5 repeats 2001 for '7' from row 2", "set company");
        assertRefused(BY_CODE.withFilter("Line", "life"), LINES, "no row where Line is 'life'; it has 'auto', 'home'");
        assertThat(read(BY_CODE.withFilter("Line", "AUTO").withPremiumUnit(1000), LINES)
                        .companies())
                .containsExactly(CompanyExperience.of("7", 200_000, ACME.lossRatios()));
        assertThat(lines)
                .singleElement()
                .asString()
                .contains("read 3 rows", "left out 3 rows by the filter that Line is 'AUTO'");
        assertThat(read(BY_CODE.withCompany(List.of("Line", "Code")), LINES).companies())
                .extracting(CompanyExperience::company)
                .containsExactly("auto / 7", "home / 7");
        assertThat(notes).last().asString().contains("above 500%", "'home / 7'", "largest_loss_ratio");
    }

    @Test
    void readsACodeSavedAsADecimal() throws IOException {
        ExperienceFile file = BY_CODE.withFilter("Line", "auto").withFilter("Code", "7");
        assertThat(read(file, LINES.replace("7,2002", "7.0,2002")).companies())
                .containsExactly(CompanyExperience.of("7", 200, ACME.lossRatios()));
    }

    @Test
    void catchesPercentagesWithoutTheirSign() throws IOException {
        String text = "company,premium,2001,2002,2003\nAcme,200,25,50,75";
        assertRefused(STANDARD, text, "row 2, column '2001' is '25'", "loss_ratios_in_percent");
        assertThat(read(STANDARD.withLossRatiosInPercent(), text).companies()).containsExactly(ACME);
    }

    @Test
    void asksAboutAColumnThatMayBeAYear() throws IOException {
        String text = "company,premium,2001,2002,2003,2004 plan,2003 lives\nAcme,200,.25,.5,.75,.8,9000";
        assertRefused(STANDARD, text, "'2004 plan' that may be a year's loss ratios", "ignore_columns");

        TableSource source =
                TableSource.of(folder.resolve("e.csv")).withReadings(reading -> lines.add(reading.toString()));
        assertThat(STANDARD.read(source.withIgnoredColumns(List.of("2004 plan")))
                        .companies())
                .containsExactly(ACME);
        assertThat(lines)
                .singleElement()
                .asString()
                .endsWith("'2001 to 2003' as loss ratios; not used: '2004 plan', '2003 lives'");
    }

    @Test
    void asksWhichIsMeantWhenClaimsAndLossRatiosDisagree() throws IOException {
        String text =
                "company,year,premium,claims,loss ratio\nAcme,2001,200,50,.25\nAcme,2002,200,100,.5\nAcme,2003,200,150,";
        assertThat(read(STANDARD, text + ".75").companies()).containsExactly(ACME);
        assertRefused(
                STANDARD, text + ".85", "disagree: row 4 has '.85' where claims over premium is 0.75", "set claims");
        assertThat(read(STANDARD.withClaims("claims"), text + ".85").companies())
                .containsExactly(ACME);
        assertThat(notes).isEmpty();
    }

    @Test
    void aHistoryThatStartsLateOrEndsEarlyIsNoWarning() throws IOException {
        assertThat(read(STANDARD, "company,premium,2000,2001,2002,2003,2004\nAcme,200,,.25,.5,.75,")
                        .unused())
                .hasSize(2);
        assertThat(notes).isEmpty();
        read(STANDARD, "company,premium,2001,2002,2003,2004,2005\nAcme,200,.25,.5,.75,,.5");
        assertThat(notes).singleElement().asString().contains("blank claims or loss ratio (1)");
    }

    @Test
    void explainsATableItCannotUse() {
        assertRefused(STANDARD.withCompany(List.of("code")), LINES, "set premium to one of 'Line', 'Code'");
        assertRefused(STANDARD, "company,premium,a\nx,1,1", "neither a column of loss ratios for each year");
        assertRefused(STANDARD, "company,premium,2001,CY2001\nx,1,1,1", "two columns for one year");
        assertRefused(STANDARD, "company,year,premium\nx,2001,1", "no column 'claims' or 'loss_ratio'");
        assertRefused(STANDARD, "company,year,premium,claims\nx,95,1,1", "column 'year' must be a year from 1900");
        assertRefused(STANDARD, "company,premium,2001\nx,1,1", "no company that can be used");
        assertRefused(STANDARD, "company,premium,2001\nx,1,1\nTotal,1,1", "total_rows");
    }

    @Test
    void aSecondSpellingDoesNotSplitAHistoryUnnoticed() throws IOException {
        String rows =
                "company,year,premium,claims\n\u00c9a,2001,100,25\nE\u0301A,2002,100,50\n\u00e9a,2003,200,150\n\u00c9a.,2004,1,1\n";

        assertThat(read(STANDARD, rows).companies())
                .containsExactly(CompanyExperience.of("\u00c9a", 200, ACME.lossRatios()));
        assertThat(notes).anyMatch(note -> note.endsWith("alike: '\u00c9a' and '\u00c9a.'"));
    }
}
