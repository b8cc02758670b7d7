package dev.rbc.io.policy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rbc.io.table.DateOrder;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicySurveyTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        // A date that is valid only one way settles the order, so the study needs no setting.
        "3/14/1964, 6/2/2024, 3/4/2026, 2026-03-04, , false",
        "14/3/1964, 2/6/2024, 3/4/2026, 2026-04-03, , false",
        // Firsts of months are likelier than days in January, but only likelier.
        "1/3/1964, 1/6/2024, 3/4/2026, 2026-04-03, DAY_FIRST, true",
        "3/1/1964, 6/1/2024, 3/4/2026, 2026-03-04, MONTH_FIRST, true",
        // With no order, a valuation date that could be two days is not guessed.
        "3/2/1964, 6/5/2024, 3/4/2026, , , true",
        "1964-03-02, 2024-06-05, 3/4/2026, , , false",
        "1964-03-02, 2024-06-05, 31/12/2026, 2026-12-31, , false"
    })
    void readsTheValuationDateInTheOrderOfTheOtherDates(
            String birth, String issue, String asOf, LocalDate valuation, DateOrder setting, boolean doubted)
            throws IOException {
        Path file = Files.writeString(
                folder.resolve("extract.csv"),
                "id,sex,premium,account_value,region,birth_date,issue_date,as_of\nA,F,900,800,West,"
                        + String.join(",", birth, issue, asOf));

        PolicySurvey survey = PolicySurvey.of(TableSource.of(file));

        assertThat(survey.layout().valuationDate()).isEqualTo(Optional.ofNullable(valuation));
        assertThat(survey.dateOrder()).isEqualTo(Optional.ofNullable(setting));
        assertThat(survey.doubts().toString().contains("date_order")).isEqualTo(doubted);
    }
}
