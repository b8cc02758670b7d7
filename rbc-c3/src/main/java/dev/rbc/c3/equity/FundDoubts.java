package dev.rbc.c3.equity;

import dev.rbc.c3.calibration.CalibrationCriteria;
import dev.rbc.c3.calibration.EquityCalibration;
import dev.rbc.c3.calibration.EquityCalibrationResult;
import dev.rbc.checks.Warnings;
import dev.rbc.distribution.CorrelationMatrix;
import dev.rbc.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The warnings and notes of a run's scenarios. */
record FundDoubts(List<String> warnings, List<String> notes) {
    /** Below this, funds are so nearly independent that their volatilities' correlation cannot matter. */
    private static final double MATERIAL_CORRELATION = 0.1;

    /** Tests the very scenarios of the run, before expenses and continued to the criteria's horizons if they can be. */
    static FundDoubts of(Funds funds, Simulation simulation) {
        Warnings warnings = Warnings.collect().addAll(funds.warnings());
        List<String> notes = new ArrayList<>();
        for (String fund : funds.names()) {
            funds.criteria(fund).ifPresent(criteria -> {
                EquityCalibrationResult test = test(funds, simulation, fund, criteria);
                warnings.addAll(test.warnings());
                notes.addAll(test.notes());
            });
        }
        funds.academyGenerator().ifPresent(generator -> notes.addAll(generator.notes()));
        int available = funds.availableScenarios().orElse(0);
        if (simulation.scenarios() < available) {
            String fewer = "Only the first " + simulation.scenarios() + " of " + available + " scenarios are used";
            if (funds.academyGenerator().filter(AcademyGenerator::isPicked).isPresent()) {
                warnings.add(fewer + ", and they do not span the rates as the whole `subset` does. Leave out"
                        + " `scenarios`, or pick a smaller subset.");
            } else {
                notes.add(fewer + ".");
            }
        }
        List<List<String>> sources = Stream.of(
                        funds.names(ReturnProcess::isRandom),
                        funds.names(AcademyFund.class::isInstance),
                        funds.names(ImportedFund.class::isInstance))
                .filter(source -> !source.isEmpty())
                .toList();
        if (sources.size() > 1) {
            notes.add("The funds " + sources.get(0) + " move independently of "
                    + sources.stream().skip(1).flatMap(List::stream).toList() + ", which come from another source.");
        }
        if (funds.hasRandomFund()
                && (funds.academyGenerator().isPresent()
                        || funds.importedYields().isPresent())) {
            notes.add("The funds " + sources.get(0) + " move independently of the Treasury yields.");
        }
        return new FundDoubts(warnings.list(), List.copyOf(notes));
    }

    private static EquityCalibrationResult test(
            Funds funds, Simulation simulation, String fund, CalibrationCriteria criteria) {
        int months = Math.min(criteria.months(), funds.importedMonths().orElse(Integer.MAX_VALUE));
        return EquityCalibration.of(criteria)
                .test(new GeneratedScenarios(funds, simulation, months, false), fund, simulation.runner());
    }

    static List<String> warnings(Funds funds) {
        Warnings warnings = Warnings.collect();
        for (String fund : funds.names()) {
            warnings.within(
                    "Fund " + fund,
                    Warnings.collect()
                            .addAll(funds.model(fund).warnings())
                            .usualRate("expense", funds.expense(fund), 0, 0.03)
                            .list());
        }
        funds.academyGenerator().ifPresent(generator -> warnings.addAll(generator.warnings()));
        funds.importedYields().ifPresent(yields -> warnings.addAll(yields.warnings()));
        funds.correlation().ifPresent(matrix -> warnings.usual("correlation", least(matrix), -0.5, 1));
        funds.volatilityCorrelation().ifPresent(matrix -> warnings.usual("volatilityCorrelation", least(matrix), 0, 1));
        List<String> linked = linked(funds);
        return warnings.when(
                        !linked.isEmpty() && funds.volatilityCorrelation().isEmpty(),
                        () -> "The funds " + linked + " have no `volatilityCorrelation`, so their returns are less"
                                + " correlated than `correlation` says, and capital is likely too low. Give one: the"
                                + " Academy's are from 0.24 to 0.63, and 0.8 keeps returns near `correlation`.")
                .list();
    }

    /** The funds whose volatility moves and whose returns are correlated with another such fund's. */
    private static List<String> linked(Funds funds) {
        List<String> random = funds.names(ReturnProcess::isRandom);
        List<String> moving = funds.names(ReturnProcess::hasState);
        return moving.stream()
                .filter(fund -> moving.stream()
                        .anyMatch(other -> !other.equals(fund)
                                && funds.correlation().orElseThrow().get(random.indexOf(fund), random.indexOf(other))
                                        >= MATERIAL_CORRELATION))
                .toList();
    }

    private static double least(CorrelationMatrix matrix) {
        return matrix.rows().stream().flatMap(List::stream).reduce(1.0, Math::min);
    }
}
