package dev.rbc.diltc.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.diltc.generators.DiLtcArbitraries;
import dev.rbc.simulation.Simulation;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class AlgebraTest {
    @Provide
    Arbitrary<DiLtcAssumptions> assumptions() {
        return DiLtcArbitraries.assumptions();
    }

    @Provide
    Arbitrary<Management> managements() {
        return DiLtcArbitraries.managements();
    }

    // The three lines of the derivation in the DI RBC model documentation, with P(t) the repriced share of dollars.
    @Property(seed = "1")
    void theThreeFormsOfThePhaseInAgree(
            @ForAll("managements") Management management,
            @ForAll @DoubleRange(min = 0.01, max = 3) double pricing,
            @ForAll @DoubleRange(min = 0, max = 3) double previous) {
        double target = management.targetLossRatio();
        double share = management.repricedShare(pricing);
        double dollars = share * pricing / (share * pricing + (1 - share) * target);
        assertThat(previous / management.premiumFactor(pricing))
                .isCloseTo((1 - dollars) * previous + dollars * target * previous / pricing, within(1e-12))
                .isCloseTo(previous + dollars * previous * (target / pricing - 1), within(1e-12));
    }

    @Tag("slow")
    @Property(seed = "1", tries = 400)
    void theKernelsLeastSurplusIsExactlyWhatTheTraceNeeds(
            @ForAll("assumptions") DiLtcAssumptions assumptions, @ForAll long seed) {
        DiLtcResult result = DiLtcModel.of(assumptions)
                .simulate(Simulation.of(1100).withSeed(seed).withThreads(1));
        for (int scenario = 0; scenario < 1100; scenario += 61) {
            double need = result.curve().leastSurplus(scenario);
            double rounding = 1e-9 * (1 + need);
            assertThat(result.trace(scenario, need + rounding).isRuined()).isFalse();
            if (need > rounding) {
                assertThat(result.trace(scenario, need - rounding).isRuined()).isTrue();
            }
        }
    }

    @Tag("slow")
    @Property(seed = "1")
    void ruinNeverRisesWithSurplus(
            @ForAll("assumptions") DiLtcAssumptions assumptions,
            @ForAll @DoubleRange(max = 1) double surplus,
            @ForAll @DoubleRange(min = 0.01, max = 1) double extra) {
        DiLtcResult result =
                DiLtcModel.of(assumptions).simulate(Simulation.of(20).withThreads(1));
        assertThat(result.ruinProbability(surplus + extra).value())
                .isLessThanOrEqualTo(result.ruinProbability(surplus).value());
        for (int scenario = 0; scenario < 20; scenario++) {
            assertThat(result.trace(scenario, surplus + extra).minimumSurplus())
                    .isGreaterThan(result.trace(scenario, surplus).minimumSurplus());
        }
    }

    @Property(seed = "1", tries = 50)
    void assumptionsSurviveTheirBuilder(@ForAll("assumptions") DiLtcAssumptions assumptions) {
        assertThat(assumptions.toBuilder().build())
                .isEqualTo(assumptions)
                .hasSameHashCodeAs(assumptions)
                .isNotEqualTo(assumptions.toBuilder().phaseInDelay(9).build())
                .isNotEqualTo(assumptions.toBuilder().reserves(1).build());
    }

    // A loss ratio held exactly on a trigger must not set it off through rounding.
    @Test
    void aCapOrFloorOnATriggerNeverReprices() {
        DiLtcAssumptions.Builder pinned = DiLtcAssumptions.ltc2003().toBuilder()
                .lossRatioCap(0.8625)
                .lossRatioFloor(0.6)
                .preTaxProfit(0);
        Simulation simulation = Simulation.of(50_000);
        assertThat(DiLtcModel.of(pinned.build()).simulate(simulation).ruinProbability(0.1))
                .isEqualTo(DiLtcModel.of(pinned.highPhaseIn(0).lowPhaseIn(0).build())
                        .simulate(simulation)
                        .ruinProbability(0.1));
    }
}
