package dev.rbc.horbc.mapping;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.horbc.cell.CellBatch;
import dev.rbc.horbc.cell.StoppingRule;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.named.NamedCells;
import dev.rbc.simulation.Simulation;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Turns cells into the factors of a formula. Each cell's required surplus is solved at each of its sizes, on the same
 * random numbers, and the charge {@code flat amount + factor × expected claims} is fitted to it by least squares.
 * Immutable and thread-safe.
 *
 * <pre>{@code
 * SizedCell medical = SizedCell.of(cell, claims, List.of(5_000L, 25_000L, 100_000L)).withCategory(Category.MEDICAL);
 * FactorFitResult fit = FactorFit.builder().addCell("Medical", medical).build().simulate(Simulation.of(200_000));
 * Worksheet sheet = HealthFormula.of(fit.factors(FormulaFactors.proposed1994())).worksheet(carrier);
 * }</pre>
 *
 * @since 0.2
 */
public final class FactorFit extends Value {
    private static final long serialVersionUID = 1;

    /** The misses whose squares are made least. */
    public enum Misses {
        /** In money, so that the largest size counts most. */
        AMOUNTS,
        /** As shares of each size's claims, so that every size counts alike. */
        SHARES
    }

    private static final class Fields extends ValueFields {
        private NamedCells<SizedCell> cells = NamedCells.none();
        private double ruinProbability = CellBatch.builder().build().ruinProbability();
        private Misses misses = Misses.AMOUNTS;
        private StoppingRule stoppingRule = StoppingRule.standard();
    }

    private final Fields fields;

    private FactorFit(Fields fields) {
        super(fields);
        this.fields = fields;
        Checks checks = check().probability("ruinProbability", ruinProbability())
                .present("misses", misses())
                .present("stoppingRule", stoppingRule());
        fields.cells.checkNames(checks);
        Map<Category, String> mapped = new EnumMap<>(Category.class);
        for (String name : names()) {
            cell(name).category().ifPresent(category -> {
                String other = mapped.put(category, name);
                if (other != null && !other.equals(name)) {
                    checks.fault(
                            "cells",
                            "map both " + other + " and " + name + " to the category "
                                    + category.name().toLowerCase(Locale.ROOT) + ", which takes one charge");
                }
            });
        }
        checks.orThrow();
    }

    /** A builder with no cells, and the report's 5% chance of ruin and 30 ruins. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /**
     * The fits on these scenarios, or on more if the stopping rule asks. They are run when a figure is asked for.
     *
     * @throws dev.rbc.faults.InvalidInputException if there is no cell, sampling is not plain, or the simulation has
     *     more scenarios than the stopping rule allows
     */
    public FactorFitResult simulate(Simulation simulation) {
        check().that(!names().isEmpty(), "cells", "one or more", "none")
                .atLeast("maxScenarios", (double) stoppingRule().maxScenarios(), (double) simulation.scenarios())
                .orThrow();
        long scenarios = stoppingRule().scenariosToSolve(simulation.scenarios(), ruinProbability());
        return new FactorFitResult(this, simulation.withScenarios(scenarios));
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
    public SizedCell cell(String name) {
        return fields.cells.cell(name);
    }

    /** The name of the cell whose claims factor is one relative value; empty only if there are no cells. */
    public Optional<String> baseCell() {
        return fields.cells.base();
    }

    /** The chance of ruin that each required surplus is solved for. */
    public double ruinProbability() {
        return fields.ruinProbability;
    }

    /** How the misses are measured. */
    public Misses misses() {
        return fields.misses;
    }

    /** The ruins that must stand behind each required surplus, and the most scenarios to run for them. */
    public StoppingRule stoppingRule() {
        return fields.stoppingRule;
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** Adds a cell, under a name and a category that no other has. */
        public Builder addCell(String name, SizedCell cell) {
            fields.cells = fields.cells.with(name, cell);
            return this;
        }

        /** The name of the cell whose claims factor is one relative value. The default is the first. */
        public Builder baseCell(String name) {
            fields.cells = fields.cells.withBase(name);
            return this;
        }

        /** The chance of ruin to solve for, above 0 and below 1. The default is the report's 0.05. */
        public Builder ruinProbability(double probability) {
            fields.ruinProbability = probability;
            return this;
        }

        /** How the misses are measured. The default is in money, which is ordinary least squares. */
        public Builder misses(Misses misses) {
            fields.misses = misses;
            return this;
        }

        /** The ruins wanted behind each required surplus. The default is the report's 30, within 100 million scenarios. */
        public Builder stoppingRule(StoppingRule rule) {
            fields.stoppingRule = rule;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is out of its range
         */
        public FactorFit build() {
            return new FactorFit(ValueFields.copy(fields));
        }
    }
}
