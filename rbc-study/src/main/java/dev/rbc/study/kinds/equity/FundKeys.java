package dev.rbc.study.kinds.equity;

import static java.util.Objects.requireNonNull;

import dev.rbc.c3.calibration.CalibrationCriteria;
import dev.rbc.c3.equity.AcademyGenerator;
import dev.rbc.c3.equity.FixedAccount;
import dev.rbc.c3.equity.FundModel;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.ImportedFund;
import dev.rbc.distribution.CorrelationMatrix;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.equity.ImportedScenarios;
import dev.rbc.io.equity.ScenarioImport;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Doubts;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.SimulationKeys;
import dev.rbc.study.keys.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The funds of a study, with its {@code scenarios} and {@code seed}, for every kind that has them. Read the keys with
 * the rest of the study, and load in the job:
 *
 * <pre>{@code
 * FundKeys funds = FundKeys.read(study, 1000);
 * return () -> {
 *     LoadedFunds loaded = funds.load(months);
 *     return project(loaded.scenarios(), loaded.simulation().runner());
 * };
 * }</pre>
 */
public final class FundKeys {
    private final Section study;
    private final Map<String, FundModelKeys> funds = new LinkedHashMap<>();

    /** What the study sets besides the funds' models, to be applied once it is known to have no fault. */
    private final List<Consumer<Funds.Builder>> settings = new ArrayList<>();

    private Simulation simulation;
    private final boolean scenariosGiven;
    private final List<Consumer<ScenarioImport>> yields;
    private @Nullable Funds models;

    private FundKeys(Section study, Map<String, Value> values, long defaultScenarios) {
        this.study = study;
        values.forEach((name, value) -> funds.put(name, new FundModelKeys(value)));
        Optional<Checked<AcademyGenerator>> generator = AcademyKeys.read(study);
        generator.ifPresent(given -> settings.add(builder -> builder.academyGenerator(given.get())));
        yields = ScenarioTableKeys.yields(study);
        if (generator.isPresent() && !yields.isEmpty()) {
            study.fault(ScenarioTableKeys.YIELDS, "has no use beside academy_generator, which makes its own yields");
        }
        boolean random = any(FundType::isRandom)
                || funds.values().stream().anyMatch(fund -> fund.type().isEmpty());
        scenariosGiven = study.has("scenarios");
        if (!random && study.has("seed")) {
            study.study()
                    .note("seed has no effect, since "
                            + (generator.isPresent() ? "the Academy's generator has its own" : "no fund is generated"));
        }
        if (scenariosGiven || (random && !any(FundType.FILE::equals) && generator.isEmpty() && yields.isEmpty())) {
            simulation = SimulationKeys.read(study, defaultScenarios);
        } else {
            long seed = random || study.has("seed") ? study.longInteger("seed", 1) : 1;
            simulation =
                    Simulation.of(1).withSeed(seed).withRunner(study.study().runner());
        }
    }

    /**
     * Reads {@code funds}, each with its {@code criteria} and {@code expense}, the correlations and {@code sampling}. With an imported
     * fund or the Academy's generator, {@code scenarios} defaults to all that it has.
     */
    public static FundKeys read(Section study, long defaultScenarios) {
        Map<String, Value> values = study.section("funds").entries();
        if (values.isEmpty()) {
            study.fault("funds", "must name at least one fund");
        }
        FundKeys keys = new FundKeys(study, values, defaultScenarios);
        values.forEach(keys::readTerms);
        study.optional("sampling")
                .flatMap(sampling -> sampling.oneOf(List.of("plain", "sobol")))
                .filter("sobol"::equals)
                .ifPresent(sobol -> keys.simulation = keys.simulation.withSampling(Sampling.SOBOL));
        keys.readMatrix("correlation", FundType::isRandom, Funds.Builder::correlation);
        keys.readMatrix(
                "volatility_correlation",
                type -> type == FundType.SLV || type == FundType.RSLN2,
                Funds.Builder::volatilityCorrelation);
        return keys.checked();
    }

    /** Reads one fund, with its {@code criteria} and {@code expense}, from {@code key}, which becomes its name. */
    public static FundKeys readOne(Section study, String key, long defaultScenarios) {
        FundKeys keys = new FundKeys(study, Map.of(key, study.get(key)), defaultScenarios);
        keys.readTerms(key, study.get(key));
        return keys.checked();
    }

    static FundKeys readWithoutCriteria(Section study, String key, long defaultScenarios) {
        FundKeys keys = new FundKeys(study, Map.of(key, study.get(key)), defaultScenarios);
        keys.settings.add(builder -> builder.withoutCriteria(key));
        return keys.checked();
    }

    /** The funds' names, in the order written. */
    public List<String> names() {
        return List.copyOf(funds.keySet());
    }

    /** The funds. The first call reads any scenario files, so make it in the job. */
    public Funds funds() {
        if (models == null) {
            ScenarioImport files = ScenarioImport.create();
            inFiles()
                    .forEach((name, file) -> files.fund(
                            name, file.table(), file.values(), file.columns().toArray(String[]::new)));
            yields.forEach(request -> request.accept(files));
            ImportedScenarios read = files.read();
            Funds.Builder builder = assemble(name -> requireNonNull(read.funds().get(name)));
            read.yields().ifPresent(builder::importedYields);
            models = builder.build();
        }
        return models;
    }

    /** Makes scenarios of this length, which any files must reach. Call it in the job, as often as need be. */
    public LoadedFunds load(int months) {
        Funds all = funds();
        inFiles().forEach((name, file) -> {
            if (all.model(name) instanceof ImportedFund fund && fund.months() < months) {
                throw tooShort(file.table().toString(), fund.months(), months);
            }
        });
        all.importedYields().filter(table -> table.months() < months).ifPresent(table -> {
            throw tooShort(ScenarioTableKeys.YIELDS, table.months(), months);
        });
        OptionalInt available = all.availableScenarios();
        Simulation run =
                scenariosGiven || available.isEmpty() ? simulation : simulation.withScenarios(available.getAsInt());
        return new LoadedFunds(all, run, all.scenarios(run, months));
    }

    /** Makes scenarios as long as the shortest file, or of {@code months} if there is no file. */
    LoadedFunds loadAvailable(int months) {
        return load(funds().importedMonths().orElse(months));
    }

    boolean any(Predicate<FundType> kind) {
        return count(kind) > 0;
    }

    private int count(Predicate<FundType> kind) {
        return (int) funds.values().stream()
                .filter(fund -> fund.type().filter(kind).isPresent())
                .count();
    }

    /** Stand-ins for the files let faults between the funds be found with the study's others. */
    private FundKeys checked() {
        study.build(() -> assemble(name -> FixedAccount.of(0)).build());
        return this;
    }

    private Map<String, FundSource.InFile> inFiles() {
        Map<String, FundSource.InFile> files = new LinkedHashMap<>();
        funds.forEach((name, fund) -> {
            if (fund.source().get() instanceof FundSource.InFile file) {
                files.put(name, file);
            }
        });
        return files;
    }

    private Funds.Builder assemble(Function<String, FundModel> imported) {
        Funds.Builder builder = Funds.builder();
        funds.forEach((name, fund) -> builder.fund(
                name, fund.source().get() instanceof FundSource.Given given ? given.model() : imported.apply(name)));
        settings.forEach(setting -> setting.accept(builder));
        return builder;
    }

    private static InvalidInputException tooShort(String source, int months, int needed) {
        return new InvalidInputException(
                source, "has " + months + " months after time zero, but " + needed + " are needed");
    }

    private void readTerms(String name, Value fund) {
        Optional<FundType> type = requireNonNull(funds.get(name)).type();
        if (type.isEmpty()) {
            return;
        }
        Section keys = fund.section();
        keys.optional("expense").map(Value::rate).ifPresent(rate -> {
            Checked<Double> expense = keys.build(() -> Funds.builder()
                    .fund(name, FixedAccount.of(0))
                    .expense(name, rate)
                    .build()
                    .expense(name));
            settings.add(builder -> builder.expense(name, expense.get()));
        });
        boolean testedByDefault = type.get().isRandom() || type.get() == FundType.FILE;
        if (testedByDefault || (type.get() != FundType.FIXED && keys.has("criteria"))) {
            Optional<Checked<CalibrationCriteria>> criteria = CriteriaKeys.readOrNone(keys);
            settings.add(builder -> criteria.ifPresentOrElse(
                    table -> builder.criteria(name, table.get()), () -> builder.withoutCriteria(name)));
        }
    }

    /** A matrix, or one number for every pair of the funds that it covers. */
    private void readMatrix(
            String key, Predicate<FundType> covers, BiConsumer<Funds.Builder, CorrelationMatrix> setter) {
        int size = count(covers);
        if (size < 2 && study.has(key)) {
            Doubts.unused(study, key, "with fewer than two funds that it applies to");
        }
        study.optional(key).ifPresent(value -> {
            double[][] rows = value.isList() ? value.matrix() : new double[][] {{value.rate()}};
            Checked<CorrelationMatrix> matrix = study.build(
                    Map.of("correlation", key),
                    () -> value.isList()
                            ? CorrelationMatrix.of(rows)
                            : CorrelationMatrix.constant(Math.max(1, size), rows[0][0]));
            settings.add(builder -> setter.accept(builder, matrix.get()));
        });
    }
}
