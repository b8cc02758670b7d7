package dev.rbc.horbc.cell;

import static dev.rbc.horbc.cell.Cells.medical;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.horbc.deviations.ClaimDistribution;
import dev.rbc.horbc.deviations.PortfolioDistribution;
import dev.rbc.horbc.deviations.PublishedDistribution;
import dev.rbc.horbc.tax.TaxModel;
import dev.rbc.simulation.Simulation;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class CellWarningsTest {
    private static CellAssumptions.Builder solved() {
        return medical().solveLeveragingFactor();
    }

    private static void warns(CellAssumptions.Builder cell, String start) {
        assertThat(cell.build().warnings()).singleElement().asString().startsWith(start);
    }

    // Appendix A, step 5.f: the report's final runs always use the solved factor.
    @Test
    void warnsOfALeveragingFactorLeftOutWhereItMatters() {
        warns(medical(), "`leveragingFactor` is left out, so it is 1. The report solves for it, which gives 1.144");
        warns(medical().build().toBuilder(), "`leveragingFactor` is left out");
        warns(
                medical().phaseIn(1),
                "`leveragingFactor` is left out, so it is 1. The report solves for it, which cannot");
        assertThat(solved().build().toBuilder().build().warnings()).isEmpty();
        assertThat(medical().leveragingFactor(1).build())
                .isEqualTo(medical().build())
                .returns(List.of(), CellAssumptions::warnings);
        // The report's own check: here the solved factor is 1.
        assertThat(medical()
                        .trendMiss(TrendMiss.ACCUMULATED)
                        .phaseIn(0, 1)
                        .build()
                        .warnings())
                .isEmpty();
    }

    @Test
    void warnsOfAPhaseInWrittenAsYearlyShares() {
        warns(solved().phaseIn(0.3, 0.5, 0.2), "`phaseIn` falls");
        warns(solved().phaseIn(0.2, 0.3, 0.5), "`phaseIn` adds up to 1");
        assertThat(solved().phaseIn(0, 1).build().warnings()).isEmpty();
        assertThat(solved().phaseIn(0).build().warnings()).isEmpty();
    }

    @Test
    void everyNumberHasAPlausibleRange() {
        Supplier<CellAssumptions.Builder> cell = () -> medical().leveragingFactor(1);
        RegulatoryHelp help = RegulatoryHelp.standard();
        ProfitResponse.Band lowest = ProfitResponse.Band.startingAt(0);

        warns(cell.get().targetLossRatio(0.085), "`targetLossRatio` is 8.5%");
        warns(cell.get().profitTarget(0.5), "`profitTarget` is 50%");
        warns(cell.get().targetLossRatio(0.02).profitTarget(0.6), "`profitTarget` is above");
        warns(cell.get().leveragingFactor(0.1), "`leveragingFactor` is 0.1");
        warns(cell.get().stopLossFactor(0), "`stopLossFactor` is 0");
        warns(cell.get().dividendLevel(5), "`dividendLevel` is 500%");
        warns(cell.get().years(84), "`years` is 84");
        warns(cell.get().resetYear(7), "`resetYear` is 7");
        warns(cell.get().expectedClaims(1e14), "`expectedClaims`");
        warns(cell.get().underlyingTrend(0.5), "`underlyingTrend` is 50%");
        warns(cell.get().interestOnPremium(0.5), "`interestOnPremium` is 50%");
        warns(cell.get().interestOnSurplus(0.5), "`interestOnSurplus` is 50%");
        warns(cell.get().tax(TaxModel.of(0.0035)), "`taxRate` is 0.35%");
        warns(cell.get().tax(TaxModel.builder().carryBackYears(36).build()), "`carryBackYears` is 36");
        warns(cell.get().tax(TaxModel.builder().carryForwardYears(60).build()), "`carryForwardYears` is 60");
        warns(cell.get().tax(TaxModel.builder().reserveEffect(1).build()), "`taxReserveEffect` is 100%");
        warns(cell.get().profitResponse(ProfitResponse.capped(0.4)), "`profitCap` is 40%");
        warns(
                cell.get().profitResponse(ProfitResponse.bySurplusRatio(List.of(lowest.withMultiple(15)))),
                "`profitTable.multiple` is 15");
        warns(
                cell.get()
                        .profitResponse(
                                ProfitResponse.byAccumulatedMiss(List.of(lowest, ProfitResponse.Band.startingAt(5)))),
                "`profitTable.from` is 500%");
        warns(cell.get().regulatoryHelp(help.withTrigger(5)), "`regulatoryHelp.trigger` is 500%");
        warns(cell.get().regulatoryHelp(help.withFirstYearFactor(0.07)), "`regulatoryHelp.firstYearFactor`");
        warns(cell.get().regulatoryHelp(help.withSecondYearFactor(0.15)), "`regulatoryHelp.secondYearFactor`");
        warns(cell.get().historical(EmpiricalDistribution.ofSample(-0.1, 0)), "`historical` has a mean of -5%");
        warns(
                cell.get().targetLossRatio(0.4).portfolio(EmpiricalDistribution.ofSample(-1.5, 1.5)),
                "`portfolio` lists -150%");
        warns(
                cell.get().portfolio(EmpiricalDistribution.ofWeights(new double[] {-0.5, 49.5}, new double[] {99, 1})),
                "`portfolio` has a standard deviation");
        assertThat(cell.get()
                        .tax(TaxModel.none())
                        .regulatoryHelp(help)
                        .profitResponse(ProfitResponse.capped())
                        .build()
                        .warnings())
                .isEmpty();
    }

    @Test
    void takesTheWarningsOfADistributionsSource() {
        var claims = ClaimDistribution.of(EmpiricalDistribution.ofSample(1000, 3000));

        warns(solved().historicalFrom(PublishedDistribution.historical("GM-2")), "GM-2 has a mean of");
        warns(solved().portfolioFrom(PublishedDistribution.portfolio("INC2-10K")), "INC2-10K has a mean of");
        warns(solved().portfolioFrom(PortfolioDistribution.of(claims, 25)), "`lives` is 25");
        warns(solved().portfolioFrom(PortfolioDistribution.of(claims.withRetention(250), 100)), "`retention` is 250");
        assertThat(claims.withAttachmentPoint(2999).warnings())
                .singleElement()
                .asString()
                .startsWith("`attachmentPoint`");
        assertThat(claims.withIncidence(1e-6).warnings())
                .singleElement()
                .asString()
                .contains("`incidence`");
        assertThat(solved().historicalFrom(PublishedDistribution.historical("GM-2"))
                        .historical(medical().build().historical())
                        .build()
                        .warnings())
                .isEmpty();
    }

    @Test
    void aBatchSaysOnceWhatAllItsCellsShare() {
        CellBatch batch = CellBatch.builder()
                .addCell("A", medical().build())
                .addCell("B", medical().dividendLevel(5).build())
                .build();

        assertThat(batch.simulate(Simulation.of(1000)).warnings())
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("`leveragingFactor`"),
                        second -> assertThat(second).startsWith("B: `dividendLevel`"));
    }

    // Appendix A, step 5.a: at a ruin probability of 0.3%, 30 ruins take 10,000 scenarios.
    @Test
    void solvesOnEnoughRuinsOrSaysThatItIsShort() {
        CellAssumptions cell = solved().build();
        CellBatch.Builder batch = CellBatch.builder().addCell("A", cell).ruinProbability(0.003);
        Simulation simulation = Simulation.of(5000);
        String shortfall = "The required surplus rests on 15 ruins in 5000 scenarios, short of 30; raise `scenarios`";

        assertThat(CellModel.of(cell).simulate(simulation).warnings(0.003)).containsExactly(shortfall + ".");
        assertThat(batch.build().simulate(simulation).warnings())
                .containsExactly(shortfall + " or set `solveUntilRuins`.");
        CellBatchResult enough = batch.solveUntilRuins(30).build().simulate(simulation);
        assertThat(enough.solvedScenarios()).isEqualTo(10_000);
        assertThat(enough.requiredSurplus("A"))
                .isEqualTo(CellModel.of(cell).simulate(Simulation.of(10_000)).requiredSurplus(0.003));
        assertThat(enough.warnings()).isEmpty();
        assertThat(batch.maxScenarios(9999).build().simulate(simulation).warnings())
                .singleElement()
                .asString()
                .contains("29 ruins", "raise `maxScenarios`");
    }

    @Test
    void aBatchRefusesWhatItCannotAnswer() {
        CellAssumptions cell = medical().build();

        assertThatThrownBy(() -> CellBatch.builder()
                        .addCell("A", cell)
                        .addCell("A", cell)
                        .baseCell("B")
                        .ruinProbability(5)
                        .build())
                .hasMessageContainingAll("named differently", "baseCell must be one of", "ruinProbability");
        assertThatThrownBy(() -> CellBatch.builder().build().simulate(Simulation.of(10)))
                .hasMessageContaining("cells must be one or more");
        assertThatThrownBy(() -> CellBatch.builder().addCell("A", cell).build().cell("B"))
                .hasMessage("name must be one of [A], but was B");
    }

    // The reset puts every scenario at its target, and the first scenario is one of the sample.
    @Test
    void givesAFiguresDistributionByYear() {
        CellResult result = CellModel.of(medical().build()).simulate(Simulation.of(50));
        List<EmpiricalDistribution> years = result.byYear(0.08, year -> year.surplus() / year.premium());

        assertThat(years).hasSize(7);
        assertThat(years.get(1).mean()).isCloseTo(0.08, within(1e-12));
        assertThat(years.get(1).standardDeviation()).isLessThan(1e-12);
        assertThat(years.get(6).size()).isGreaterThan(20);
    }
}
