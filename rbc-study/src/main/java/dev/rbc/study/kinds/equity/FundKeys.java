package dev.rbc.study.kinds.equity;

import dev.rbc.c3.calibration.CalibrationCriteria;
import dev.rbc.c3.equity.FixedAccount;
import dev.rbc.c3.equity.FundModel;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.ImportedFund;
import dev.rbc.distribution.CorrelationMatrix;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.simulation.Simulation;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Doubts;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.SimulationKeys;
import dev.rbc.study.keys.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The funds of a study, with its {@code scenarios} and {@code seed}, for every kind that has them. Read the keys with
 * the rest of the study, and load in the job:
 *
 * <pre>{@code
 * FundKeys funds = FundKeys.read(study, 1000);
 * return () -> {
 *     LoadedFunds loaded = funds.load(months);
 *     Result result = project(loaded.scenarios(), loaded.simulation().runner());
 *     loaded.calibrationWarnings().forEach(result::warn);
 *     return result;
 * };
 * }</pre>
 */
public final class FundKeys {
    private final Section study;
    private final Map<String, FundModelKeys> funds = new LinkedHashMap<>();
    private final Map<String, Checked<CalibrationCriteria>> criteria = new LinkedHashMap<>();
    private final Simulation simulation;
    private final boolean scenariosGiven;
    private Optional<Checked<CorrelationMatrix>> correlation = Optional.empty();
    private Optional<Checked<CorrelationMatrix>> volatilityCorrelation = Optional.empty();

    private FundKeys(Section study, Map<String, Value> values, long defaultScenarios) {
        this.study = study;
        values.forEach((name, value) -> funds.put(name, new FundModelKeys(value)));
        boolean random = any(FundType::isRandom)
                || funds.values().stream().anyMatch(fund -> fund.type().isEmpty());
        scenariosGiven = study.has("scenarios");
        if (!random && study.has("seed")) {
            study.study().note("seed has no effect, since no fund is generated");
        }
        if (scenariosGiven || (random && !any(FundType.FILE::equals))) {
            simulation = SimulationKeys.read(study, defaultScenarios);
        } else {
            long seed = random || study.has("seed") ? study.longInteger("seed", 1) : 1;
            simulation =
                    Simulation.of(1).withSeed(seed).withRunner(study.study().runner());
        }
    }

    /**
     * Reads {@code funds}, each with the {@code criteria} that it must meet, and {@code correlation} and
     * {@code volatility_correlation}. With an imported fund, {@code scenarios} defaults to all that it has.
     */
    public static FundKeys read(Section study, long defaultScenarios) {
        Map<String, Value> values = study.section("funds").entries();
        if (values.isEmpty()) {
            study.fault("funds", "must name at least one fund");
        }
        FundKeys keys = new FundKeys(study, values, defaultScenarios);
        values.forEach(keys::readCriteria);
        keys.correlation = keys.matrix("correlation", FundType::isRandom);
        keys.volatilityCorrelation =
                keys.matrix("volatility_correlation", type -> type == FundType.SLV || type == FundType.RSLN2);
        // Stand-ins for the files let faults of the correlations be found with the study's others.
        study.build(() ->
                keys.assemble(source -> source instanceof FundSource.Given given ? given.model() : FixedAccount.of(0)));
        return keys;
    }

    /** Reads one fund, with its {@code criteria}, from {@code key}, which becomes its name. */
    public static FundKeys readOne(Section study, String key, long defaultScenarios) {
        FundKeys keys = readWithoutCriteria(study, key, defaultScenarios);
        keys.readCriteria(key, study.get(key));
        return keys;
    }

    static FundKeys readWithoutCriteria(Section study, String key, long defaultScenarios) {
        return new FundKeys(study, Map.of(key, study.get(key)), defaultScenarios);
    }

    /** The funds' names, in the order written. */
    public List<String> names() {
        return List.copyOf(funds.keySet());
    }

    /** Reads any scenario files, which must be at least this long, and makes the scenarios. Call it in the job. */
    public LoadedFunds load(int months) {
        return loaded(models(months), months);
    }

    /** Loads scenarios as long as the shortest file, or of {@code months} if there is no file. */
    LoadedFunds loadAvailable(int months) {
        Funds models = models(1);
        return loaded(models, models.importedMonths().orElse(months));
    }

    boolean any(Predicate<FundType> kind) {
        return funds.values().stream().anyMatch(fund -> fund.type().filter(kind).isPresent());
    }

    private LoadedFunds loaded(Funds models, int months) {
        Simulation run = simulation;
        if (models.importedScenarios().isPresent()) {
            int available = models.importedScenarios().getAsInt();
            if (!scenariosGiven) {
                run = run.withScenarios(available);
            } else if (run.scenarios() < available) {
                study.study()
                        .note("only the first " + run.scenarios() + " of " + available
                                + " imported scenarios are used");
            }
        }
        Map<String, CalibrationCriteria> tables = new LinkedHashMap<>();
        criteria.forEach((name, table) -> tables.put(name, table.get()));
        return new LoadedFunds(models, run, months, tables);
    }

    private Funds models(int leastMonths) {
        Map<FundSource.InFile, Integer> counts = new LinkedHashMap<>();
        return assemble(source -> {
            FundModel model = source.load(Math.max(1, leastMonths));
            if (source instanceof FundSource.InFile file && model instanceof ImportedFund imported) {
                counts.forEach((other, count) -> {
                    if (count != imported.scenarios()) {
                        throw new InvalidInputException(
                                file.table().toString(),
                                "has " + imported.scenarios() + " rows of scenarios, but " + other.table() + " has "
                                        + count + "; every fund needs the same number");
                    }
                });
                counts.put(file, imported.scenarios());
            }
            return model;
        });
    }

    private Funds assemble(Function<FundSource, FundModel> model) {
        Funds.Builder builder = Funds.builder();
        funds.forEach(
                (name, fund) -> builder.fund(name, model.apply(fund.source().get())));
        correlation.ifPresent(matrix -> builder.correlation(matrix.get()));
        volatilityCorrelation.ifPresent(matrix -> builder.volatilityCorrelation(matrix.get()));
        return builder.build();
    }

    private void readCriteria(String name, Value fund) {
        if (funds.containsKey(name)
                && funds.get(name).type().filter(type -> type != FundType.FIXED).isPresent()) {
            CriteriaKeys.readOrNone(fund.section()).ifPresent(table -> criteria.put(name, table));
        }
    }

    /** A matrix, or one number for every pair of the funds that it covers. */
    private Optional<Checked<CorrelationMatrix>> matrix(String key, Predicate<FundType> covers) {
        int size = (int) funds.values().stream()
                .filter(fund -> fund.type().filter(covers).isPresent())
                .count();
        Map<String, String> argument = Map.of("correlation", key);
        if (size < 2 && study.has(key)) {
            Doubts.unused(study, key, "with fewer than two funds that it applies to");
        }
        return study.optional(key).map(value -> {
            if (value.isList()) {
                double[][] rows = value.matrix();
                return study.build(argument, () -> CorrelationMatrix.of(rows));
            }
            double pairs = value.rate();
            return study.build(argument, () -> CorrelationMatrix.constant(Math.max(1, size), pairs));
        });
    }
}
