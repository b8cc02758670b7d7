package dev.rbc.c3.mortality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class SelectAndGenerationalTest {
    private static final MortalityTable ULTIMATE = MortalityTable.of(61, 0.011, 0.012, 0.013, 0.014);
    private static final MortalityTable SELECT = ULTIMATE.withSelectRates(
            60, new double[] {0.004, 0.007}, new double[] {0.005, 0.008}, new double[] {0.006});
    private static final ImprovementScale BY_YEAR = ImprovementScale.byYear(62, 2021, new double[] {0.02, 0.01, 0.03});

    @Test
    void aLifeRunsAlongItsIssueAgeAndThenJoinsTheUltimateRates() {
        assertThat(new double[] {SELECT.rate(60, 0), SELECT.rate(61, 1), SELECT.rate(62, 2), SELECT.rate(63, 3)})
                .containsExactly(0.004, 0.007, 0.012, 0.013);
        assertThat(new double[] {SELECT.rate(62, 0), SELECT.rate(63, 1)}).containsExactly(0.006, 0.013);
        // Issue ages 63 and 59 have no select rates.
        assertThat(new double[] {SELECT.rate(63, 0), SELECT.rate(61, 2)}).containsExactly(0.013, 0.011);
        assertThat(SELECT.ultimate()).isEqualTo(ULTIMATE).isNotEqualTo(SELECT);
        assertThat(new int[] {SELECT.firstAge(), SELECT.lastAge(), SELECT.selectYears()})
                .containsExactly(60, 64, 2);
        assertThatThrownBy(() -> SELECT.rate(60, 5)).hasMessageContaining("ultimate rates, 61 to 64, but was 60");
        assertThatThrownBy(() -> ULTIMATE.withSelectRates(60, new double[] {0.1, Double.NaN}))
                .hasMessageContaining("rates[0][1]");
    }

    @Test
    void selectRatesAreImprovedAndNeverPassedOver() {
        Mortality mortality = Mortality.builder()
                .table(SELECT)
                .improvement(ImprovementScale.flat(0.1))
                .multiplier(2)
                .build();
        assertThat(mortality.isSelect()).isTrue();
        assertThat(mortality.rate(Sex.MALE, 62, 1, 1)).isCloseTo(2 * 0.008 * 0.9, within(1e-15));
        assertThatThrownBy(() -> mortality.rate(Sex.MALE, 62, 1)).hasMessageContaining("has select rates");
    }

    @Test
    void aScaleByYearRunsFromTheTablesYearAndKeepsItsLastRates() {
        Mortality.Builder builder = Mortality.builder().table(ULTIMATE).improvement(BY_YEAR);
        assertThatThrownBy(builder::build).hasMessageContaining("tableYear is required");
        assertThatThrownBy(builder.tableYear(2020)::build).hasMessageContaining("improvementYears is required");
        Mortality mortality = builder.improvementYears(2).build();
        assertThat(mortality.rate(Sex.MALE, 62, 0)).isCloseTo(0.012 * 0.98 * 0.99, within(1e-15));
        assertThat(mortality.rate(Sex.MALE, 62, 3)).isCloseTo(0.012 * 0.98 * 0.99 * 0.97 * 0.97 * 0.97, within(1e-15));
        assertThat(builder.tableYear(2020, LocalDate.of(2021, 12, 31)).build()).isEqualTo(mortality);
        assertThat(builder.tableYear(2020, LocalDate.of(2022, 6, 30)).build()).isEqualTo(mortality);
        assertThat(builder.tableYear(2030).build().rate(Sex.MALE, 62, 0)).isCloseTo(0.012 * 0.97 * 0.97, within(1e-15));
        assertThatThrownBy(builder.tableYear(2019)::build).hasMessageContaining("at least 2020");
        assertThatThrownBy(() -> builder.tableYear(2030, LocalDate.of(2026, 12, 31)))
                .hasMessageContaining("tableYear must be from 1927 to 2027");
        assertThatThrownBy(() -> ImprovementScale.byYear(62, 2021, new double[2], new double[3]))
                .hasMessageContaining("a rate for each year");
    }

    @Property(tries = 50, seed = "1")
    void aScaleThatIsTheSameInEveryYearIsAScaleByAge(
            @ForAll @DoubleRange(min = -0.05, max = 0.05) @Scale(4) double rate,
            @ForAll @IntRange(min = 1, max = 30) int listed,
            @ForAll @IntRange(min = 2000, max = 2040) int tableYear,
            @ForAll @IntRange(max = 40) int year) {
        double[] rates = new double[listed];
        Arrays.fill(rates, rate);
        Mortality.Builder builder =
                Mortality.builder().table(ULTIMATE).tableYear(tableYear).improvementYears(3);
        double byAge =
                builder.improvement(ImprovementScale.of(62, rate)).build().rate(Sex.MALE, 62, year);
        assertThat(builder.improvement(ImprovementScale.byYear(62, 2001, rates))
                        .build()
                        .rate(Sex.MALE, 62, year))
                .isCloseTo(byAge, within(1e-15));
    }
}
