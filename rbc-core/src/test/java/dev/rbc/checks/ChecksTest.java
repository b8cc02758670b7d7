package dev.rbc.checks;

import static dev.rbc.checks.Checks.check;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChecksTest {
    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void whatIsNotFiniteFailsEveryCheck(double value) {
        Checks checks = check().finite("a", value)
                .positive("b", value)
                .notNegative("c", value)
                .above("d", value, 1)
                .atLeast("e", value, 1)
                .between("f", value, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                .inside("g", value, 0, 1)
                .fraction("h", value)
                .probability("i", value);
        assertThat(catchThrowableOfType(InvalidInputException.class, checks::orThrow)
                        .faults())
                .extracting(Fault::subject)
                .containsExactly("a", "b", "c", "d", "e", "f", "g", "h", "i");
    }

    @Test
    void closedEndsPass() {
        assertThat(check().finite("a", -1)
                        .notNegative("b", 0)
                        .fraction("c", 0)
                        .fraction("d", 1)
                        .atLeast("e", 2, 2)
                        .positive("f", Double.MIN_VALUE)
                        .probability("g", 0.5)
                        .present("h", "")
                        .that(true, "i", "", 0)
                        .passed())
                .isTrue();
    }

    @Test
    void faultsAreReportedTogetherWithNameAndValue() {
        Checks checks = check().fraction("taxRate", 35)
                .positive("lives", 0)
                .probability("p", 1)
                .probability("q", 0)
                .notNegative("amount", -0.0001)
                .present("table", null)
                .that(false, "kind", "known", "x");
        assertThat(checks.passed()).isFalse();
        assertThatThrownBy(checks::orThrow).hasMessage("""
                taxRate must be from 0 to 1, but was 35
                lives must be above 0, but was 0
                p must be above 0 and below 1, but was 1
                q must be above 0 and below 1, but was 0
                amount must be at least 0, but was -0.0001
                table is required
                kind must be known, but was x""");
    }

    @ParameterizedTest
    @CsvSource({"1e-9, 0.000000001", "1e-10, 1.0E-10", "1e15, 1000000000000000", "1e16, 1.0E16"})
    void numbersAreShownPlainlyUnlessExtreme(double value, String shown) {
        assertThat(Checks.show(value)).isEqualTo(shown);
    }

    @Test
    void memoryRefusalNamesTheLargestCountThatFits() {
        long heap = Runtime.getRuntime().maxMemory();
        long limit = (long) (0.6 * heap / 1000);
        Memory.require("scenarios", limit, 1000);
        assertThatThrownBy(() -> Memory.require("scenarios", limit + 1, 1000))
                .hasMessageContainingAll("scenarios must be at most " + limit, (heap >> 20) + " MB", "-Xmx");
        assertThatThrownBy(() -> Memory.require("scenarios", 1L << 40, 8)).hasMessageNotContaining("-Xmx");
    }
}
