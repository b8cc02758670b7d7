package dev.rbc.horbc.cell;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.horbc.named.NamedCells;
import dev.rbc.simulation.Simulation;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Named cells that are asked the same questions on the same random numbers, each beside a base cell. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * CellBatchResult result = CellBatch.builder().addCell("Large", large).addCell("Small", small).build().simulate(simulation);
 * Estimate ratio = result.relativeSurplus("Small").orElseThrow();
 * }</pre>
 *
 * @since 0.2
 */
public final class CellBatch extends Value {
    private static final long serialVersionUID = 1;

    /** The largest surplus target, as a multiple of premium: above any cell of the report, and below 6 written for 6%. */
    public static final double LARGEST_TARGET = 5;

    private static final class Fields extends ValueFields {
        private NamedCells<CellAssumptions> cells = NamedCells.none();
        private double ruinProbability = 0.05;
        private List<Double> surplusTargets = List.of();
        private int untilRuins;
        private int solveUntilRuins;
        private @Nullable Long maxScenarios;
    }

    private final Fields fields;

    private CellBatch(Fields fields) {
        super(fields);
        this.fields = fields;
        Checks checks = check().probability("ruinProbability", ruinProbability())
                .notNegative("untilRuins", untilRuins())
                .notNegative("solveUntilRuins", solveUntilRuins());
        maxScenarios()
                .ifPresent(
                        limit -> checks.between("maxScenarios", (double) limit, 1, (double) Simulation.MAX_SCENARIOS));
        for (int i = 0; i < surplusTargets().size(); i++) {
            checks.between("surplusTargets[" + i + "]", surplusTargets().get(i), 0, LARGEST_TARGET);
        }
        fields.cells.checkNames(checks);
        checks.orThrow();
    }

    /** A builder with no cells, which asks for the surplus at the report's 5% chance of ruin. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /**
     * The results on these scenarios, which are run when a figure is asked for.
     *
     * @throws dev.rbc.faults.InvalidInputException if there is no cell, sampling is not plain, or the simulation has
     *     more than the most scenarios allowed
     */
    public CellBatchResult simulate(Simulation simulation) {
        long limit = maxScenarios()
                .orElse(Math.max(simulation.scenarios(), StoppingRule.standard().maxScenarios()));
        check().that(!names().isEmpty(), "cells", "one or more", "none")
                .atLeast("maxScenarios", (double) limit, (double) simulation.scenarios())
                .orThrow();
        return new CellBatchResult(this, simulation, StoppingRule.standard().withMaxScenarios(limit));
    }

    /** The cells' names, in the order given. */
    public List<String> names() {
        return fields.cells.names();
    }

    /**
     * The cell of this name.
     *
     * @throws dev.rbc.faults.InvalidInputException if there is none
     */
    public CellAssumptions cell(String name) {
        return fields.cells.cell(name);
    }

    /** The name of the cell that the others are measured against; empty only if there are no cells. */
    public Optional<String> baseCell() {
        return fields.cells.base();
    }

    /** The chance of ruin that the required surplus is solved for. */
    public double ruinProbability() {
        return fields.ruinProbability;
    }

    /** The fractions of premium at which ruins are counted. */
    public List<Double> surplusTargets() {
        return fields.surplusTargets;
    }

    /** The ruins to run on for at each surplus target; 0 for none. */
    public int untilRuins() {
        return fields.untilRuins;
    }

    /** The ruins that must stand behind each required surplus; 0 for no such rule. */
    public int solveUntilRuins() {
        return fields.solveUntilRuins;
    }

    /** The scenarios at which running on stops, if a limit was given. */
    public OptionalLong maxScenarios() {
        return fields.maxScenarios == null ? OptionalLong.empty() : OptionalLong.of(fields.maxScenarios);
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** Adds a cell, under a name that no other has. */
        public Builder addCell(String name, CellAssumptions cell) {
            fields.cells = fields.cells.with(name, cell);
            return this;
        }

        /** The name of the cell that the others are measured against. The default is the first. */
        public Builder baseCell(String name) {
            fields.cells = fields.cells.withBase(name);
            return this;
        }

        /** The chance of ruin to solve for, above 0 and below 1. The default is the report's 0.05. */
        public Builder ruinProbability(double probability) {
            fields.ruinProbability = probability;
            return this;
        }

        /** Fractions of premium, from 0 to 5, at which to count ruins. None by default. */
        public Builder surplusTargets(List<Double> targets) {
            fields.surplusTargets = List.copyOf(targets);
            return this;
        }

        /** Runs on at each surplus target until this many ruins. The report asks for 30; the default is 0. */
        public Builder untilRuins(int ruins) {
            fields.untilRuins = ruins;
            return this;
        }

        /** Solves on enough scenarios for this many ruins at the answer. The report asks for 30; the default is 0. */
        public Builder solveUntilRuins(int ruins) {
            fields.solveUntilRuins = ruins;
            return this;
        }

        /** Where running on stops: at least the simulation's scenarios. The default is those or 100 million, if more. */
        public Builder maxScenarios(long scenarios) {
            fields.maxScenarios = scenarios;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is out of its range
         */
        public CellBatch build() {
            return new CellBatch(ValueFields.copy(fields));
        }
    }
}
