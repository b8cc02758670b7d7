package dev.rbc.horbc.cell;

import static dev.rbc.horbc.cell.Cells.bare;
import static dev.rbc.horbc.cell.Cells.medical;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.horbc.deviations.PublishedDistribution;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LeveragingFactorTest {
    // The "one-time check on the formulae" of Appendix A, section 5, of the 1994 report.
    @Test
    void theReportsSelfCheckGivesOneForEveryPrintedDistribution() {
        for (PublishedDistribution historical : PublishedDistribution.allHistorical()) {
            var cell = bare(7).resetYear(3).trendMiss(TrendMiss.ACCUMULATED).phaseIn(0, 1, 1);
            assertThat(LeveragingFactor.solve(
                            cell.historical(historical.deviations()).build()))
                    .as(historical.name())
                    .isCloseTo(1, within(1e-8));
        }
    }

    // All 16 equally likely paths, through the projection.
    @ParameterizedTest
    @EnumSource(TrendMiss.class)
    void theSolvedFactorGivesTheHistoricalVariance(TrendMiss form) {
        double[] draws = {-0.1, 0.2};
        CellAssumptions cell = bare(4).resetYear(2)
                .trendMiss(form)
                .phaseIn(0.3, 0.6, 0.9)
                .historical(EmpiricalDistribution.ofSample(draws))
                .solveLeveragingFactor()
                .build();
        double[] deviations = IntStream.range(0, 16)
                .mapToObj(path -> IntStream.range(0, 4)
                        .mapToDouble(year -> draws[path >> year & 1])
                        .toArray())
                .flatMap(misses -> CellModel.of(cell).trace(Cells.trendMisses(misses), 1).years().stream()
                        .skip(1))
                .mapToDouble(year -> (year.claimLevel() / year.premiumLevel() - 1) / 0.5)
                .toArray();

        assertThat(EmpiricalDistribution.ofSample(deviations).variance()).isCloseTo(0.0225, within(1e-10));
        assertThat(new LossRatioVariance(cell).at(cell.leveragingFactor())).isCloseTo(0.0225, within(1e-10));
        assertThat(cell.leveragingFactor()).isGreaterThan(1.1);
    }

    // With tiny misses the model is linear: (CS/PL - 1)/LR = 0.7 x(t) - 0.5 x(t-1) - 0.2 x(t-2), of variance 0.78.
    @Test
    @Tag("slow")
    void aLargeSampleAgreesWithTheLinearModel() {
        double[] sample =
                IntStream.rangeClosed(-1000, 1000).mapToDouble(i -> i * 1e-6).toArray();
        CellAssumptions cell =
                medical().historical(EmpiricalDistribution.ofSample(sample)).build();

        assertThat(LeveragingFactor.solve(cell)).isCloseTo(1 / Math.sqrt(0.78), within(2e-5));
    }

    @Test
    void theStopLossFactorComesOnTop() {
        double solved = LeveragingFactor.solve(medical().build());

        assertThat(medical().stopLossFactor(2).solveLeveragingFactor().build().leveragingFactor())
                .isEqualTo(solved);
        assertThat(medical()
                        .solveLeveragingFactor()
                        .leveragingFactor(0.5)
                        .build()
                        .leveragingFactor())
                .isEqualTo(0.5);
    }

    // BCA-2's lowest value is -15%, so at 85% the level reaches zero at a factor of 7.84.
    @Test
    void saysWhyThereIsNoFactor() {
        assertThatThrownBy(medical().phaseIn(1).solveLeveragingFactor()::build)
                .hasMessageContainingAll("leveragingFactor cannot be solved", "up to 7.83");
        assertThatThrownBy(bare(1).solveLeveragingFactor()::build).hasMessageContaining("more than one value");
    }

    // In one year, a phase-in of PF leaves 1 - PF of a small miss, so the factor is about 1 / (1 - PF).
    @Test
    void searchesUpToFiftyAndNoFurther() {
        var cell = bare(1).historical(EmpiricalDistribution.ofSample(-0.002, 0.002))
                .solveLeveragingFactor();

        assertThat(cell.phaseIn(0.975).build().leveragingFactor()).isCloseTo(40, within(0.2));
        assertThatThrownBy(cell.phaseIn(0.99)::build).hasMessageContaining("up to 50,");
    }
}
