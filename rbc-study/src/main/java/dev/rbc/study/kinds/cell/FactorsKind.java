package dev.rbc.study.kinds.cell;

import dev.rbc.horbc.cell.StoppingRule;
import dev.rbc.horbc.mapping.FactorFit;
import dev.rbc.horbc.mapping.FactorFitResult;
import dev.rbc.horbc.mapping.SizedCell;
import dev.rbc.simulation.Simulation;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Names;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.SimulationKeys;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.Starter;
import dev.rbc.study.kinds.StudyKind;
import dev.rbc.study.kinds.formula.FormulaKeys;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** {@code horbc-factors}: the flat amount and factor that fit a cell's sizes, and a worksheet on them. */
final class FactorsKind implements StudyKind {
    @Override
    public String name() {
        return "horbc-factors";
    }

    @Override
    public String summary() {
        return "Formula factors fitted to health cells of several sizes";
    }

    @Override
    public Starter starter() {
        return Starter.of(getClass(), "horbc-factors.yaml", "medical-claims.csv");
    }

    @Override
    public Job read(Section study) {
        Simulation simulation = SimulationKeys.read(study, CellKind.DEFAULT_SCENARIOS);
        FactorFit usual = FactorFit.builder().build();
        FactorFit.Builder fit = usual.toBuilder()
                .ruinProbability(study.rate("ruin_probability", usual.ruinProbability()))
                .misses(study.choice("misses", usual.misses()));
        int ruins = study.integer("solve_until_ruins", usual.stoppingRule().untilRuins());
        long most = CellKind.maxScenarios(study, simulation);
        study.build(
                        Map.of("untilRuins", "solve_until_ruins"),
                        () -> StoppingRule.standard().withUntilRuins(ruins).withMaxScenarios(most))
                .ifValid(fit::stoppingRule);

        boolean listed = study.has("cells");
        Map<String, Section> keys = CellKeys.all(study);
        CellKeys.baseCell(study, keys).ifPresent(fit::baseCell);
        var reader = new SizedCellKeys(study, keys.values());
        Map<String, Checked<SizedCell>> cells = new LinkedHashMap<>();
        keys.forEach((name, cell) -> cells.put(name, reader.read(cell)));

        Optional<Checked<FormulaKeys>> formula =
                study.optional("formula").map(value -> FormulaKeys.read(value.section()));
        if (formula.isPresent() && !keys.isEmpty() && keys.values().stream().noneMatch(cell -> cell.has("category"))) {
            study.fault("formula", "needs a cell with a category, such as medical, whose charge the fit is to replace");
        }
        formula.ifPresent(read -> read.ifValid(given -> refuseTwoCharges(keys, cells, given)));
        Checked<FactorFitResult> answers = cells.isEmpty()
                ? Checked.failed()
                : study.build(() -> {
                    cells.forEach((name, cell) -> fit.addCell(name, cell.get()));
                    return fit.build().simulate(simulation);
                });
        return new FactorsJob(answers, formula, listed);
    }

    private static void refuseTwoCharges(
            Map<String, Section> keys, Map<String, Checked<SizedCell>> cells, FormulaKeys formula) {
        keys.forEach((name, section) -> cells.getOrDefault(name, Checked.failed())
                .ifValid(cell -> cell.category()
                        .filter(formula.factors().fittedCharges()::containsKey)
                        .ifPresent(category -> section.fault(
                                "category",
                                "is " + Names.of(category) + ", which formula.fitted_charges has too; remove one"))));
    }
}
