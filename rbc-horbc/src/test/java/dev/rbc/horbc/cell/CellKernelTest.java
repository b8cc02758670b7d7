package dev.rbc.horbc.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.horbc.cell.ProfitResponse.Band;
import dev.rbc.horbc.tax.TaxModel;
import dev.rbc.simulation.Simulation;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the kernel to the projection, which {@link ProjectionTest} holds to figures worked by hand. */
class CellKernelTest {
    private static final int SCENARIOS = 24;
    private static final Simulation SIMULATION = Simulation.of(1).withSeed(5);

    /** Volatile enough that a few scenarios meet losses, dividends and every row of a profit table. */
    private static CellAssumptions.Builder cell() {
        return CellAssumptions.builder()
                .targetLossRatio(0.8)
                .expectedClaims(0.8)
                .profitTarget(0.02)
                .phaseIn(0.2, 0.5, 0.9)
                .leveragingFactor(1.25)
                .historical(EmpiricalDistribution.ofSample(-0.11, -0.03, 0.02, 0.13))
                .portfolio(EmpiricalDistribution.ofSample(-0.05, 0.01, 0.06));
    }

    static Stream<Named<CellAssumptions.Builder>> options() {
        var onMiss = ProfitResponse.byAccumulatedMiss(List.of(
                Band.startingAt(-1).withMultiple(0.5),
                Band.startingAt(0).withMultiple(1),
                Band.startingAt(0.05).withMultiple(3)));
        var onTarget = ProfitResponse.bySurplusRatio(
                List.of(Band.startingAt(0).withMultiple(2), Band.startingAt(1).withMultiple(1)));
        var expiring = TaxModel.builder().carryBackYears(1).carryForwardYears(2).reserveEffect(0.01);
        var lasting = TaxModel.builder().carryBackYears(7).carryForwardYears(7);
        RegulatoryHelp help = RegulatoryHelp.standard();
        return Stream.of(
                named("the report's settings", cell()),
                named("no tax or reset", cell().tax(TaxModel.none()).resetYear(1)),
                named("the last year alone", cell().resetYear(7)),
                named("one phase-in factor", cell().phaseIn(0.4)),
                named("more factors than years", cell().years(2).resetYear(1)),
                named("accumulated misses", cell().trendMiss(TrendMiss.ACCUMULATED)),
                named("a table on the last miss", cell().profitResponse(onMiss)),
                named("a table on all misses", cell().profitResponse(onMiss).trendMiss(TrendMiss.ACCUMULATED)),
                named("an edge at the target", cell().profitResponse(onTarget).dividendLevel(0)),
                named("the capped response", cell().profitResponse(ProfitResponse.capped(0.03))),
                named("tax balances that expire", cell().tax(expiring.build()).resetYear(1)),
                named(
                        "losses that last a year",
                        cell().tax(expiring.carryForwardYears(1).build()).resetYear(7)),
                named(
                        "no carrying at all",
                        cell().tax(expiring.carryBackYears(0)
                                .carryForwardYears(0)
                                .build())),
                named("tax balances that last", cell().tax(lasting.build())),
                named("help", cell().regulatoryHelp(help).resetYear(1)),
                named("help below the target", cell().regulatoryHelp(help.withTrigger(1))),
                named("trend", cell().underlyingTrend(0.1)),
                named("interest", cell().interestOnPremium(0.01).interestOnSurplus(0.06)));
    }

    // One kernel serves every target, so anything left over from the one before would show.
    @ParameterizedTest
    @MethodSource("options")
    void findsTheDeficitOfTheTrace(CellAssumptions.Builder option) {
        CellAssumptions cell = option.build();
        var kernel = new CellKernel(cell, SIMULATION.seed(), SCENARIOS);
        double[] deficits = new double[SCENARIOS];
        kernel.moveTo(100, SCENARIOS);

        for (double target : new double[] {0.03, 0.2, 0}) {
            kernel.project(target, deficits);
            for (int i = 0; i < SCENARIOS; i++) {
                CellTrace trace = CellModel.of(cell).trace(SIMULATION, 100 + i, target);
                assertThat(deficits[i]).isCloseTo(-trace.minimumSurplus(), within(1e-13));
            }
        }
    }

    // By hand: a loss of 0.25 of premium leaves exactly half the target of 0.5, which is not below the trigger.
    @Test
    void givesNoHelpOnTheTrigger() {
        var cell =
                Cells.bare(2).historical(EmpiricalDistribution.ofSample(0.5)).regulatoryHelp(RegulatoryHelp.standard());
        var kernel = new CellKernel(cell.build(), 0, 1);
        double[] deficit = new double[1];
        kernel.moveTo(0, 1);

        kernel.project(0.5, deficit);
        assertThat(deficit[0]).isZero();
        kernel.project(0.49, deficit);
        assertThat(deficit[0]).isCloseTo(0.25 + 0.3 * 0.25 - 0.49, within(1e-15));
    }

    @Test
    void stepsAtZeroItself() {
        assertThat(Branchless.notNegative(0)).isEqualTo(1);
        assertThat(Branchless.notNegative(3)).isEqualTo(1);
        assertThat(Branchless.notNegative(-1e-100)).isZero();
        assertThat(Branchless.positivePart(3)).isEqualTo(3);
        assertThat(Branchless.positivePart(-3)).isZero();
    }
}
