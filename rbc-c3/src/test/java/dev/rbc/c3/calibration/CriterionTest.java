package dev.rbc.c3.calibration;

import static dev.rbc.c3.capital.Cases.assertValue;
import static dev.rbc.c3.capital.Cases.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rbc.measures.Estimate;
import java.util.List;
import org.junit.jupiter.api.Test;

class CriterionTest {
    private static final Criterion LEFT =
            Criterion.builder().years(1).percentile(0.1).wealthRatio(0.9).build();
    private static final Criterion RIGHT = LEFT.toBuilder().percentile(0.9).build();

    @Test
    void isACheckedValue() {
        assertValue(LEFT, LEFT.toBuilder().build(), RIGHT, "percentile=0.1");
        refused(Criterion.builder()::build, "years", "percentile", "wealthRatio");
    }

    @Test
    void anExactValueOnTheCriterionPassesWithoutDoubt() {
        for (Criterion criterion : List.of(LEFT, RIGHT)) {
            CalibrationPoint point = new TestedPoint(criterion, Estimate.exact(0.9));
            assertThat(point.passed()).isTrue();
            assertThat(point.withinSamplingError()).isFalse();
        }
    }
}
