package dev.rbc.horbc.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.horbc.generators.CellArbitraries;
import dev.rbc.simulation.Outcomes;
import dev.rbc.simulation.ScenarioRange;
import dev.rbc.simulation.Simulation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.DoubleRange;

@Tag("slow")
class CellPropertiesTest {
    @Provide
    Arbitrary<CellAssumptions> cells() {
        return CellArbitraries.cells();
    }

    // Several targets in one pass also show that nothing is left over from the one before.
    @Property(seed = "1", tries = 400)
    void kernelEqualsTrace(@ForAll("cells") CellAssumptions cell, @ForAll long seed) {
        Simulation simulation = Simulation.of(1).withSeed(seed).withThreads(1);
        List<Double> targets = List.of(0.03, 0.25, 0.0);
        Outcomes deficits = simulation.runner().run(new CellScenarios(cell, targets, seed), new ScenarioRange(70, 11));
        double basePremium = cell.expectedClaims() / cell.targetLossRatio();

        for (int column = 0; column < targets.size(); column++) {
            for (int scenario = 70; scenario < 81; scenario++) {
                CellTrace trace = CellModel.of(cell).trace(simulation, scenario, targets.get(column));
                assertThat(deficits.get(column, scenario))
                        .isCloseTo(-trace.minimumSurplus() / basePremium, within(1e-10));
            }
        }
    }

    @Property(seed = "1")
    void surplusRollsForward(@ForAll("cells") CellAssumptions cell, @ForAll @DoubleRange(max = 0.5) double target) {
        CellTrace trace = CellModel.of(cell).trace(Simulation.of(1), 0, target);
        double rounding = 1e-13 * cell.expectedClaims();

        double opening = trace.startingSurplus();
        for (CellYear year : trace.years()) {
            double afterTax = year.operatingGain()
                    - year.taxWorksheet().tax()
                    + year.taxWorksheet().credit();
            assertThat(year.surplus())
                    .isCloseTo(opening + afterTax - year.dividend() + year.resetAdjustment(), within(rounding));
            assertThat(year.dividend()).isNotNegative();
            if (year.year() == cell.resetYear() - 1) {
                assertThat(year.surplus()).isEqualTo(year.targetSurplus());
            } else {
                assertThat(year.resetAdjustment()).isZero();
            }
            opening = year.surplus();
        }
    }

    @Property(seed = "1", tries = 20)
    void threadsAndBlocksChangeNothing(@ForAll("cells") CellAssumptions cell) {
        var model = new CellScenarios(cell, List.of(0.05), 7);
        var whole = new ScenarioRange(0, 2500);
        Simulation simulation = Simulation.of(1);
        Outcomes inParts = Outcomes.join(whole.split(7).stream()
                .map(part -> simulation.withThreads(3).runner().run(model, part))
                .toList());

        assertThat(inParts.column(0))
                .isEqualTo(simulation.withThreads(1).runner().run(model, whole).column(0));
    }

    @Property(seed = "1", tries = 20)
    void survivesRebuildingAndSerialization(@ForAll("cells") CellAssumptions cell)
            throws IOException, ClassNotFoundException {
        var model = new CellScenarios(cell, List.of(0.05), 7);
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(model);
        }

        assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
                .isEqualTo(model)
                .hasSameHashCodeAs(model);
        assertThat(cell.toBuilder().build()).isEqualTo(cell);
        assertThat(cell.toBuilder().dividendLevel(9).build()).isNotEqualTo(cell);
    }
}
