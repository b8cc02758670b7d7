package dev.rbc.horbc.cell;

import static dev.rbc.horbc.cell.Cells.bare;
import static dev.rbc.horbc.cell.Cells.trendMisses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.horbc.cell.ProfitResponse.Band;
import dev.rbc.horbc.tax.TaxModel;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** Every expected figure here is worked by hand. */
class ProjectionTest {
    private static CellTrace project(CellAssumptions.Builder cell, double surplusTarget, double... trendMisses) {
        return CellModel.of(cell.build()).trace(trendMisses(trendMisses), surplusTarget);
    }

    private static void assertRow(CellTrace trace, ToDoubleFunction<CellYear> row, double... expected) {
        assertThat(trace.years().stream().mapToDouble(row).toArray()).containsExactly(expected, within(1e-9));
    }

    @Test
    void missesFromTheMeanAddAndAreLeveraged() {
        var cell = bare(2).leveragingFactor(0.5).stopLossFactor(4).phaseIn(0.5).build();
        CellTrace trace = CellModel.of(cell)
                .trace(
                        List.of(
                                Draw.ofHistorical(0.1).withPortfolio(0.3),
                                Draw.ofHistorical(0).withPortfolio(0)),
                        1);

        assertRow(trace, CellYear::claimLevel, 1.25, 1);
        assertRow(trace, CellYear::accumulatedTrend, 1.1, 1);
        assertRow(trace, CellYear::premiumLevel, 1.125, 1.125 * 0.9);
        assertRow(trace, CellYear::operatingGain, -12.5, 1.25);
        assertRow(trace, CellYear::lossRatio, 0.5 + 1 / 9.0, 0.5 - 1 / 81.0);
    }

    // Against a target of 10, first-year losses of 1 and 3 leave exactly 90% and 70%.
    @Test
    void theStandardTableKeepsItsEdgesOnTheUpperSide() {
        var cell = bare(2).profitTarget(0.04).profitResponse(ProfitResponse.standard());

        assertRow(project(cell, 0.1, 0.1, 0), CellYear::profitTarget, 0.04, 0.04);
        assertRow(project(cell, 0.1, 0.1001, 0), CellYear::profitTarget, 0.04, 0.05);
        assertRow(project(cell, 0.1, 0.14, 0), CellYear::profitTarget, 0.04, 0.05);
        assertRow(project(cell, 0.1, 0.1401, 0), CellYear::profitTarget, 0.04, 0.06);
        CellTrace insolvent = project(cell, 0.1, 0.9, 0);
        assertRow(insolvent, CellYear::targetLossRatio, 0.5, 0.5 * 94 / 96);
        assertRow(insolvent, CellYear::targetSurplus, 10, 10 * 96 / 94.0);
    }

    @Test
    void aTableCanKeyOnTheAccumulatedMiss() {
        var table = ProfitResponse.byAccumulatedMiss(List.of(
                Band.startingAt(0.08).withMultiple(2), Band.startingAt(-1).withMultiple(1)));
        var cell = bare(3).profitTarget(0.04).profitResponse(table);

        assertRow(project(cell, 1, 0.1, 0.1, 0), CellYear::profitTarget, 0.04, 0.04, 0.04);
        assertRow(
                project(cell.trendMiss(TrendMiss.ACCUMULATED), 1, 0.1, 0.1, 0),
                CellYear::profitTarget,
                0.04,
                0.04,
                0.08);
    }

    // Surplus of 8, 2, -6 and 14 against 10: 4% x 10/8; then 4% + 5% of the loss ratio twice; then no change.
    @Test
    void theCappedResponseRaisesProfitByTheLesserAmount() {
        var cell = bare(2).profitTarget(0.04).profitResponse(ProfitResponse.capped(0.05));

        assertRow(project(cell, 0.1, 0.12, 0), CellYear::profitTarget, 0.04, 0.05);
        assertRow(project(cell, 0.1, 0.12, 0), CellYear::targetLossRatio, 0.5, 0.49);
        assertRow(project(cell, 0.1, 0.24, 0), CellYear::profitTarget, 0.04, 0.065);
        assertRow(project(cell, 0.1, 0.4, 0), CellYear::profitTarget, 0.04, 0.065);
        assertRow(project(cell, 0.1, 0, 0), CellYear::profitTarget, 0.04, 0.04);
    }

    // Claims rise 10% for good, and year 1 leaves 2 of 10, so year 2 is helped. Its own fall of 20% restores surplus.
    @Test
    void regulatoryHelpLiftsPhaseInForTwoYears() {
        var cell =
                bare(4).trendMiss(TrendMiss.ACCUMULATED).phaseIn(0.2, 0.75).regulatoryHelp(RegulatoryHelp.standard());
        CellTrace trace = project(cell, 0.1, 0.2, -0.4, 0.02, 0);

        assertRow(
                trace,
                CellYear::premiumLevel,
                1.02,
                1.075 * (1 - 0.7 * 0.2),
                1.075 * (1 - 0.85 * 0.2) * 1.002,
                1.075 * (1 - 0.75 * 0.2) * 1.0075);
    }

    @Test
    void premiumsFollowTheUnderlyingTrendInFull() {
        CellTrace trace = project(bare(2).underlyingTrend(0.1), 1, 0, 0.2);

        assertRow(trace, CellYear::premiumLevel, 1.1, 1.21);
        assertRow(trace, CellYear::claimLevel, 1.1, 1.331);
        assertRow(trace, CellYear::accumulatedTrend, 1.1, 1.331);
        assertRow(trace, CellYear::observedTrendMovement, 0, 0.1);
        assertRow(trace, CellYear::operatingGain, 0, -12.1);
    }

    @Test
    void interestIsEarnedOnPremiumAndAverageSurplus() {
        assertRow(
                project(bare(1).interestOnPremium(0.02).interestOnSurplus(0.1), 0.2, 0), CellYear::operatingGain, 4.1);
    }

    @Test
    void theResetRestoresSurplusButNotTax() {
        CellTrace trace = project(bare(3).resetYear(3).tax(TaxModel.of(0.5)), 0.1, 0.4, 0, -0.6);

        assertRow(trace, CellYear::surplus, -10, 10, 15);
        assertRow(trace, CellYear::resetAdjustment, 0, 20, 0);
        assertRow(trace, year -> year.taxWorksheet().tax(), 0, 0, 5);
        assertRow(trace, CellYear::dividend, 0, 0, 20);
        assertThat(trace.isRuined()).isFalse();
        assertThat(trace.minimumSurplus()).isEqualTo(15);
    }

    // Year 2 fills surplus to a target that high profit has raised; in year 3 the target falls back below it.
    @Test
    void noDividendIsPaidInAYearWithALoss() {
        var table = ProfitResponse.bySurplusRatio(
                List.of(Band.startingAt(1).withMultiple(0), Band.startingAt(0).withMultiple(5)));
        var cell = bare(3).profitTarget(0.1).profitResponse(table).dividendLevel(0);

        assertRow(project(cell, 0.1, 0.04, 0, 0.02), CellYear::surplus, 8, 18, 17);
        assertRow(project(cell, 0.1, 0.04, 0, 0), CellYear::surplus, 8, 18, 9);
    }

    @Test
    void aSurplusOfExactlyZeroIsNotRuin() {
        assertThat(project(bare(1), 0.25, 0.5).isRuined()).isFalse();
        assertThat(project(bare(1), 0.25, 0.5001).isRuined()).isTrue();
    }

    @Test
    void refusesDrawsThatDoNotFit() {
        assertThatThrownBy(() -> project(bare(2), 0.1, 0)).hasMessageContaining("draws must be 2 in number");
        assertThatThrownBy(() -> project(bare(1), 0.1, -2)).hasMessageContaining("claim level to zero");
        assertThatThrownBy(() -> project(bare(1), -0.1, 0)).hasMessageContaining("surplusTarget must be from 0");
        assertThatThrownBy(() -> Draw.ofHistorical(Double.NaN)).hasMessageContaining("historical");
        assertThatThrownBy(() -> Draw.ofHistorical(0).withPortfolio(Double.NaN)).hasMessageContaining("portfolio");
        assertThat(Draw.ofHistorical(0.1))
                .isEqualTo(Draw.ofHistorical(0.1).withPortfolio(0))
                .hasSameHashCodeAs(Draw.ofHistorical(0.1))
                .isNotEqualTo(Draw.ofHistorical(0.2))
                .isNotEqualTo(Draw.ofHistorical(0.1).withPortfolio(1))
                .hasToString("Draw[historical=0.1, portfolio=0.0]");
    }

    // With a target of nothing, a surplus of nothing is no shortfall.
    @Test
    void theCappedResponseWaitsForAShortfall() {
        var cell = bare(1).profitTarget(0.04).profitResponse(ProfitResponse.capped(0.05));

        assertRow(project(cell, 0, 0), CellYear::profitTarget, 0.04);
        assertRow(project(cell.profitResponse(ProfitResponse.standard()), 0, 0), CellYear::profitTarget, 0.04);
    }

    // Year 1 is helped, but its movement is phased in by the usual 0.7, so year 2 has nothing to carry on.
    @Test
    void aFactorThatHelpDidNotRaiseIsNotRaisedAfterwards() {
        var cell = bare(2).trendMiss(TrendMiss.ACCUMULATED)
                .phaseIn(0.7)
                .regulatoryHelp(RegulatoryHelp.standard().withTrigger(2));

        assertRow(project(cell, 1, 0.2, 0), CellYear::premiumLevel, 1.07, 1.07);
    }

    @Test
    void showsItsFigures() {
        assertThat(project(bare(1), 0.25, 0.5)).asString().contains("startingSurplus=25.0", "claimLevel=1.25");
    }
}
