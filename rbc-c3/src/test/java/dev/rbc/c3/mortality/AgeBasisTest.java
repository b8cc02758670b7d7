package dev.rbc.c3.mortality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgeBasisTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            1964-03-14, 2026-03-13, 61, 62
            1964-03-14, 2026-03-14, 62, 62
            1964-03-14, 2026-09-13, 62, 62
            1964-03-14, 2026-09-14, 62, 63
            1964-02-29, 2026-02-28, 62, 62
            1963-12-31, 2026-06-30, 62, 63
            2026-12-31, 2026-12-31, 0, 0
            """)
    void agesWorkedByHand(LocalDate birth, LocalDate on, int last, int nearest) {
        assertThat(AgeBasis.LAST_BIRTHDAY.age(birth, on)).isEqualTo(last);
        assertThat(AgeBasis.NEAREST_BIRTHDAY.age(birth, on)).isEqualTo(nearest);
    }

    @Test
    void refusesALifeNotYetBorn() {
        assertThatThrownBy(() -> AgeBasis.NEAREST_BIRTHDAY.age(LocalDate.of(2027, 1, 1), LocalDate.of(2026, 12, 31)))
                .hasMessage("birth must be no later than 2026-12-31, but was 2027-01-01");
    }
}
