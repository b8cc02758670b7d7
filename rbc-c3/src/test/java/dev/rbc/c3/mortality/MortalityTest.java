package dev.rbc.c3.mortality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.faults.InvalidInputException;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class MortalityTest {
    private static final MortalityTable MALE = MortalityTable.of(60, 0.01, 0.02, 0.8);
    private static final MortalityTable FEMALE = MortalityTable.of(59, 0.004, 0.005, 0.006);

    @Test
    void makehamGivesTheStandardUltimateLifeTable() {
        // Dickson, Hardy and Waters's Standard Ultimate Survival Model has these parameters.
        MortalityTable table = MortalityTable.makeham(0.00022, 2.7e-6, 1.124);
        assertThat(table.rate(20)).isCloseTo(0.000250, within(5e-7));
        assertThat(table.rate(65)).isCloseTo(0.005915, within(5e-7));
        assertThat(table.rate(100)).isCloseTo(0.289584, within(5e-7));
        assertThat(List.of(table.firstAge(), table.lastAge())).containsExactly(0, 120);
        assertThat(Mortality.makeham(0.00022, 2.7e-6, 1.124)).isEqualTo(Mortality.of(table));
    }

    @Test
    void improvesFromTheBaseYearAndThenMultiplies() {
        Mortality mortality = Mortality.builder()
                .table(Sex.MALE, MALE)
                .table(Sex.FEMALE, FEMALE)
                .improvement(Sex.MALE, ImprovementScale.of(60, 0.2, 0.1, 0))
                .improvementYears(2)
                .multiplier(1.5)
                .build();
        // By hand: 1.5 × 0.02 × 0.9³.
        assertThat(mortality.rate(Sex.MALE, 61, 1)).isCloseTo(0.02187, within(1e-15));
        assertThat(mortality.rate(Sex.FEMALE, 61, 1)).isCloseTo(0.009, within(1e-15));
        assertThat(mortality.rate(Sex.MALE, 62, 0)).isEqualTo(1);
        assertThat(mortality.multiplier()).isEqualTo(1.5);
        assertThat(mortality.improvementYears()).isEqualTo(2);
        assertThat(mortality.toBuilder().build()).isEqualTo(mortality).hasSameHashCodeAs(mortality);
        assertThat(List.of(
                        mortality.toBuilder().multiplier(1).build(),
                        mortality.toBuilder().improvementYears(3).build(),
                        mortality.toBuilder().table(MALE).build(),
                        mortality.toBuilder()
                                .improvement(ImprovementScale.flat(0.01))
                                .build()))
                .doesNotContain(mortality);
        assertThat(mortality.toString()).contains("ages 60 to 62", "ages 60 to 150", "multiplier=1.5");
    }

    @Test
    void coversOnlyAgesInBothTableAndScale() {
        Mortality mortality = Mortality.of(MALE).toBuilder()
                .improvement(ImprovementScale.of(61, 0.01))
                .build();
        assertThat(List.of(mortality.firstAge(Sex.MALE), mortality.lastAge(Sex.MALE)))
                .containsExactly(61, 61);
        assertThat(mortality.rate(Sex.MALE, 61, 0)).isEqualTo(0.02);
        assertThat(MALE.rate(60)).isEqualTo(0.01);
        refuses(() -> MALE.rate(59), "age must be within the mortality table, 60 to 62, but was 59");
        refuses(() -> MALE.rate(63), "60 to 62, but was 63");
        refuses(() -> mortality.rate(Sex.MALE, 60, 0), "improvement scale, 61 to 61, but was 60");
        refuses(() -> mortality.rate(Sex.MALE, 62, 0), "improvement scale, 61 to 61, but was 62");
        refuses(() -> mortality.rate(Sex.MALE, 61, -1), "projectionYear");
    }

    @Test
    void aScaleThatHasRunOffStaysAtZero() {
        assertThat(ImprovementScale.of(104, 0.01, 0).rate(150)).isZero();
        assertThat(ImprovementScale.flat(0.01).rate(150)).isEqualTo(0.01);
        assertThat(Mortality.none().rate(Sex.FEMALE, 150, 0)).isZero();
    }

    @Test
    void refusesBadAssumptions() {
        refuses(() -> MortalityTable.of(0, 0.1, 18.2), "rates[1]");
        refuses(() -> MortalityTable.of(0), "at least one rate");
        refuses(() -> MortalityTable.of(-1, 0.1), "firstAge");
        refuses(() -> MortalityTable.of(150, 0.1, 0.2), "up to 151");
        refuses(() -> MortalityTable.makeham(0, 0, 1), "c must be");
        refuses(() -> ImprovementScale.flat(1), "improvement");
        refuses(() -> ImprovementScale.of(0, 0.1, Double.NaN), "rates[1]");
        refuses(() -> Mortality.builder().table(Sex.MALE, MALE).build(), "female is required");
        refuses(() -> Mortality.builder().table(MALE).multiplier(65).build(), "multiplier");
        refuses(() -> Mortality.builder().table(MALE).improvementYears(2012).build(), "improvementYears");
        refuses(
                () -> Mortality.builder()
                        .table(MALE)
                        .improvement(ImprovementScale.of(63, 0.01))
                        .build(),
                "improvement must be for ages in");
    }

    private static void refuses(ThrowingCallable call, String message) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(message);
    }
}
