package dev.rbc.horbc.mapping;

import dev.rbc.checks.Warnings;
import dev.rbc.horbc.cell.CellModel;
import dev.rbc.horbc.cell.CellResult;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.formula.FittedCharge;
import dev.rbc.horbc.formula.FormulaFactors;
import dev.rbc.horbc.formula.HealthFormula;
import dev.rbc.measures.Estimate;
import dev.rbc.simulation.Simulation;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The line fitted to each cell of a {@link FactorFit}, and the formula that they make. A name that no cell has is
 * refused with an {@link dev.rbc.faults.InvalidInputException}. Thread-safe.
 *
 * @since 0.2
 */
public final class FactorFitResult {
    /** C-2 is piecewise linear in a charge, so a small relative step gives its slope. */
    private static final double STEP = 1e-4;

    private final FactorFit definition;
    private final long scenarios;
    private final Surpluses surpluses;
    private final List<CellFit> fits = new ArrayList<>();

    FactorFitResult(FactorFit definition, Simulation simulation) {
        this.definition = definition;
        scenarios = simulation.scenarios();
        List<CellResult> results = definition.names().stream()
                .flatMap(name -> definition.cell(name).cells().stream())
                .map(cell -> CellModel.of(cell).simulate(simulation))
                .toList();
        surpluses = new Surpluses(results, definition.ruinProbability());
        int first = 0;
        for (String name : definition.names()) {
            fits.add(new CellFit(definition.cell(name), surpluses, first, definition.misses()));
            first += definition.cell(name).lives().size();
        }
    }

    /** The cells and the settings. */
    public FactorFit definition() {
        return definition;
    }

    /** The scenarios behind each required surplus: the simulation's, or more if they held too few ruins. */
    public long scenarios() {
        return scenarios;
    }

    /** The line fitted to the cell of this name. */
    public CellFit fit(String name) {
        definition.cell(name);
        return fits.get(definition.names().indexOf(name));
    }

    /** A cell's claims factor over the base cell's, with its error by the delta method; empty unless that is above 0. */
    public Optional<Estimate> relativeValue(String name) {
        Blend own = fit(name).line().factor();
        Blend base = fit(definition.baseCell().orElseThrow()).line().factor();
        double unit = surpluses.value(base);
        if (!(unit > 0)) {
            return Optional.empty();
        }
        double ratio = surpluses.value(own) / unit;
        return Optional.of(Estimate.normal(
                ratio, surpluses.estimate(own.plus(-ratio, base)).standardError() / unit));
    }

    /** The given factors, with the charge of each cell that has a category in place of that category's. */
    public FormulaFactors factors(FormulaFactors others) {
        FormulaFactors.Builder factors = others.toBuilder();
        mapped().forEach((category, fit) -> factors.fittedCharge(category, fit.charge(category)));
        return factors.build();
    }

    /**
     * A carrier's C-2 in dollars on the fitted factors, with the sampling error that they bring to it.
     *
     * @param others the factors of all that no cell is mapped to
     * @throws dev.rbc.faults.InvalidInputException if the formula refuses the carrier
     */
    public Estimate c2(FormulaFactors others, Carrier carrier) {
        FormulaFactors fitted = factors(others);
        double c2 = HealthFormula.of(fitted).worksheet(carrier).c2();
        Blend error = Blend.NOTHING;
        for (var entry : mapped().entrySet()) {
            Category category = entry.getKey();
            FittedCharge charge = entry.getValue().charge(category);
            ToDoubleFunction<FittedCharge.Builder> fall = less -> c2
                    - HealthFormula.of(fitted.toBuilder()
                                    .fittedCharge(category, less.build())
                                    .build())
                            .worksheet(carrier)
                            .c2();
            Line line = entry.getValue().usableLine();
            double byFlat = fall.applyAsDouble(charge.toBuilder().flatAmount((1 - STEP) * charge.flatAmount()));
            double byFactor = fall.applyAsDouble(
                    CellFit.withFactor(charge.toBuilder(), charge.base(), (1 - STEP) * charge.factor()));
            error = error.plus(slope(byFlat, line.flat()), line.flat())
                    .plus(slope(byFactor, line.factor()), line.factor());
        }
        return Estimate.normal(c2, surpluses.estimate(error).standardError());
    }

    /** Reasons to doubt the cells or their lines. One that all cells share is said once. */
    public List<String> warnings() {
        List<String> names = definition.names();
        return Warnings.collect()
                .ofParts(names, name -> name, name -> fit(name).warnings())
                .when(
                        names.size() > 1 && relativeValue(names.get(0)).isEmpty(),
                        () -> "The base cell's claims factor is not above 0, so no cell has a value relative to it."
                                + " Choose another `baseCell`.")
                .list();
    }

    private double slope(double fall, Blend part) {
        double value = surpluses.value(part);
        return value > 0 ? fall / (STEP * value) : 0;
    }

    private Map<Category, CellFit> mapped() {
        Map<Category, CellFit> mapped = new EnumMap<>(Category.class);
        for (String name : definition.names()) {
            definition.cell(name).category().ifPresent(category -> mapped.put(category, fit(name)));
        }
        return mapped;
    }
}
