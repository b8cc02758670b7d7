package dev.rbc.horbc.cell;

import static dev.rbc.horbc.cell.Cells.bare;
import static dev.rbc.horbc.cell.Cells.medical;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.horbc.cell.ProfitResponse.Band;
import dev.rbc.horbc.tax.TaxModel;
import java.util.List;
import java.util.function.Supplier;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class CellAssumptionsTest {
    private static List<String> faultsOf(ThrowingCallable call) {
        return catchThrowableOfType(InvalidInputException.class, call).faults().stream()
                .map(Fault::subject)
                .toList();
    }

    @Test
    void hasTheReportsDefaults() {
        CellAssumptions cell = medical().build();

        assertThat(cell.tax()).isEqualTo(TaxModel.standard());
        assertThat(cell.profitResponse()).isEqualTo(ProfitResponse.standard()).isNotEqualTo(ProfitResponse.fixed());
        assertThat(cell)
                .asString()
                .contains(
                        "FROM_MEAN",
                        "leveragingFactor=1.0",
                        "dividendLevel=0.5, years=7, resetYear=3",
                        "multiple=1.25");
        assertThat(RegulatoryHelp.standard())
                .hasToString("RegulatoryHelp[trigger=0.5, firstYearFactor=0.7, secondYearFactor=0.85]")
                .isNotEqualTo(RegulatoryHelp.standard().withTrigger(0.6));
    }

    @Test
    void namesWhatIsMissing() {
        assertThat(faultsOf(CellAssumptions.builder()::build))
                .containsExactly("targetLossRatio", "profitTarget", "phaseIn", "historical", "portfolio");
    }

    @Test
    void namesEveryValueOutOfRange() {
        var percents = medical()
                .targetLossRatio(85)
                .profitTarget(2)
                .phaseIn(0.3, 80)
                .leveragingFactor(Double.NaN)
                .stopLossFactor(-1)
                .dividendLevel(50)
                .years(101)
                .resetYear(0)
                .expectedClaims(0)
                .underlyingTrend(6)
                .interestOnPremium(1)
                .interestOnSurplus(5);

        assertThat(faultsOf(percents::build))
                .hasSize(12)
                .doesNotHaveDuplicates()
                .contains("phaseIn[1]");
        assertThat(faultsOf(medical().targetLossRatio(0).phaseIn().years(2)::build))
                .containsExactly("targetLossRatio", "phaseIn", "resetYear");
        assertThat(bare(1).targetLossRatio(2).build().targetLossRatio()).isEqualTo(2);
    }

    @Test
    void refusesAProfitThatTheResponseCannotUse() {
        var doubling = ProfitResponse.bySurplusRatio(List.of(Band.startingAt(0).withMultiple(2)));

        assertThatThrownBy(medical().profitTarget(0.5).profitResponse(doubling)::build)
                .hasMessageContaining("multiplies it by 2");
        assertThatThrownBy(medical().profitTarget(0).profitResponse(ProfitResponse.capped(0.05))::build)
                .hasMessageContaining("above 0 under the capped response");
    }

    @Test
    void refusesBadTablesAndTerms() {
        assertThatThrownBy(() -> ProfitResponse.bySurplusRatio(List.of())).hasMessageContaining("one row or more");
        assertThatThrownBy(() -> ProfitResponse.bySurplusRatio(List.of(
                        Band.startingAt(0.5).withMultiple(1),
                        Band.startingAt(0.5).withMultiple(2))))
                .hasMessage("profitTable has two rows from 0.5");
        assertThat(faultsOf(() -> ProfitResponse.byAccumulatedMiss(
                        List.of(Band.startingAt(90).withMultiple(125)))))
                .containsExactly("profitTable[0].from", "profitTable[0].multiple");
        assertThat(faultsOf(() -> ProfitResponse.capped(5))).containsExactly("profitCap");
        RegulatoryHelp help = RegulatoryHelp.standard();
        assertThat(faultsOf(() -> help.withTrigger(50))).containsExactly("trigger");
        assertThat(faultsOf(() -> help.withFirstYearFactor(70))).containsExactly("firstYearFactor");
        assertThat(faultsOf(() -> help.withSecondYearFactor(85))).containsExactly("secondYearFactor");
    }

    // At a loss ratio of a half the level reaches zero at a miss of -200%: in sum from the mean, singly otherwise.
    @Test
    void refusesAClaimLevelThatCanReachZero() {
        var cell = bare(1).historical(EmpiricalDistribution.ofSample(-0.75, 1))
                .leveragingFactor(2)
                .portfolio(EmpiricalDistribution.ofSample(-0.5, 1));

        assertThatThrownBy(cell::build)
                .hasMessageStartingWith("historical takes the claim level to zero")
                .hasMessageContainingAll("-150.0%", "-50.0%", "loss ratio of 50.0%");
        assertThat(cell.trendMiss(TrendMiss.ACCUMULATED).build().leveragingFactor())
                .isEqualTo(2);
        assertThat(faultsOf(cell.portfolio(EmpiricalDistribution.ofSample(-2))::build))
                .containsExactly("portfolio");
    }

    @Test
    void looksAtTheHighestLossRatioOfTheTable() {
        var cell = bare(1).profitTarget(0.2).historical(EmpiricalDistribution.ofSample(-1.7));
        var waived = ProfitResponse.bySurplusRatio(
                List.of(Band.startingAt(0).withMultiple(1), Band.startingAt(1.2).withMultiple(0)));

        assertThat(cell.build().profitTarget()).isEqualTo(0.2);
        assertThatThrownBy(cell.profitResponse(waived)::build).hasMessageContaining("loss ratio of 62.5%");
    }

    @Test
    void keepsEverySetting() {
        RegulatoryHelp help = RegulatoryHelp.standard()
                .withTrigger(0.1)
                .withFirstYearFactor(0.2)
                .withSecondYearFactor(0.3);
        CellAssumptions cell = bare(4).resetYear(2)
                .profitTarget(0.01)
                .trendMiss(TrendMiss.ACCUMULATED)
                .leveragingFactor(2)
                .stopLossFactor(3)
                .dividendLevel(4)
                .regulatoryHelp(help)
                .underlyingTrend(0.05)
                .interestOnPremium(0.06)
                .interestOnSurplus(0.07)
                .build();

        assertThat(cell.toBuilder().build()).isEqualTo(cell).hasSameHashCodeAs(cell);
        assertThat(List.of(cell.leveragingFactor(), cell.stopLossFactor(), cell.dividendLevel()))
                .containsExactly(2.0, 3.0, 4.0);
        assertThat(List.of(help.trigger(), help.firstYearFactor(), help.secondYearFactor()))
                .containsExactly(0.1, 0.2, 0.3);
        assertThat(CellModel.of(cell).assumptions()).isSameAs(cell);
    }

    @Test
    void tellsValuesApart() {
        List<Band> table = List.of(Band.startingAt(0).withMultiple(1));
        Supplier<List<Object>> values = () -> List.of(
                bare(1).build(),
                bare(2).build(),
                RegulatoryHelp.standard(),
                RegulatoryHelp.standard().withSecondYearFactor(1),
                ProfitResponse.bySurplusRatio(table),
                ProfitResponse.byAccumulatedMiss(table),
                ProfitResponse.capped(0.1),
                ProfitResponse.capped(0.2));

        assertThat(values.get()).isEqualTo(values.get()).hasSameHashCodeAs(values.get());
        for (Object value : values.get()) {
            assertThat(values.get()).filteredOn(value::equals).hasSize(1);
        }
        assertThat(values.get()).extracting(Object::hashCode).doesNotHaveDuplicates();
    }

    @Test
    @SuppressWarnings("NullAway")
    void aModelNeedsItsCell() {
        assertThatThrownBy(() -> CellModel.of(null)).hasMessage("assumptions is required");
    }

    // A tie is laid at the door of the historical distribution, whose leveraging is the likelier mistake.
    @Test
    void namesTheDistributionWithTheLowerMiss() {
        var cell = bare(1).historical(EmpiricalDistribution.ofSample(-1));

        assertThat(faultsOf(cell.portfolio(EmpiricalDistribution.ofSample(-1))::build))
                .containsExactly("historical");
        assertThat(faultsOf(cell.portfolio(EmpiricalDistribution.ofSample(-1.01))::build))
                .containsExactly("portfolio");
    }
}
