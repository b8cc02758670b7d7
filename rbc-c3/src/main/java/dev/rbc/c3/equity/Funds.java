package dev.rbc.c3.equity;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.c3.calibration.CalibrationCriteria;
import dev.rbc.distribution.CorrelationMatrix;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.simulation.Simulation;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The named funds in which policies are invested, and how their returns move together. Random funds (lognormal, RSLN-2
 * and stochastic log volatility), the Academy's funds, imported funds, fixed accounts and blends can be mixed. Funds of
 * the first three sorts move with those of their own sort, and independently of the other two. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * FundScenarios scenarios =
 *         Funds.of("equity", StochasticLogVolatility.us()).scenarios(Simulation.of(10_000).withSeed(42), 360);
 * }</pre>
 */
public final class Funds extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        List<String> names = List.of();
        List<FundModel> models = List.of();
        Map<String, Double> expenses = Map.of();

        /** Only those that were set; null stands for none. */
        Map<String, @Nullable CalibrationCriteria> criteria = Collections.emptyMap();

        @Nullable
        CorrelationMatrix correlation;

        @Nullable
        CorrelationMatrix volatilityCorrelation;

        @Nullable
        AcademyGenerator academyGenerator;

        @Nullable
        ImportedYields importedYields;
    }

    private final Fields fields;

    private Funds(Fields fields) {
        super(fields);
        this.fields = fields;
        FundChecks.require(this, fields.expenses, fields.criteria.keySet());
    }

    /**
     * A single fund.
     *
     * @throws InvalidInputException if the name is blank, or the model needs other funds or a generator
     */
    public static Funds of(String name, FundModel model) {
        return builder().fund(name, model).build();
    }

    /** Starts with no funds. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these funds. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The funds' names, in the order given. */
    public List<String> names() {
        return fields.names;
    }

    /**
     * The model of one fund.
     *
     * @throws InvalidInputException if no fund has the name
     */
    public FundModel model(String fund) {
        return fields.models.get(index(fund));
    }

    /**
     * A fund's own yearly expense, as a fraction of its value.
     *
     * @throws InvalidInputException if no fund has the name
     * @since 0.2
     */
    public double expense(String fund) {
        return fields.expenses.getOrDefault(names().get(index(fund)), 0.0);
    }

    /**
     * The criteria against which a fund's scenarios are tested; empty if they are not tested.
     *
     * @throws InvalidInputException if no fund has the name
     * @since 0.2
     */
    public Optional<CalibrationCriteria> criteria(String fund) {
        if (fields.criteria.containsKey(fund)) {
            return Optional.ofNullable(fields.criteria.get(fund));
        }
        boolean tested = ReturnProcess.isRandom(model(fund)) || model(fund) instanceof ImportedFund;
        return tested ? Optional.of(CalibrationCriteria.academy2005()) : Optional.empty();
    }

    /** The correlation of the shocks to the random funds' returns. */
    public Optional<CorrelationMatrix> correlation() {
        return Optional.ofNullable(fields.correlation);
    }

    /** The correlation of the shocks that move the funds' regimes and volatilities. */
    public Optional<CorrelationMatrix> volatilityCorrelation() {
        return Optional.ofNullable(fields.volatilityCorrelation);
    }

    /**
     * The source of the Academy's funds and of Treasury yields.
     *
     * @since 0.2
     */
    public Optional<AcademyGenerator> academyGenerator() {
        return Optional.ofNullable(fields.academyGenerator);
    }

    /**
     * The Treasury yields that were made elsewhere.
     *
     * @since 0.2
     */
    public Optional<ImportedYields> importedYields() {
        return Optional.ofNullable(fields.importedYields);
    }

    /** Whether any fund is random, so that a seed matters. The Academy's funds have seeds of their own. */
    public boolean hasRandomFund() {
        return fields.models.stream().anyMatch(ReturnProcess::isRandom);
    }

    /** The number of scenarios that all imported funds and yields have; empty if nothing is imported. */
    public OptionalInt importedScenarios() {
        return imported(ImportedFund::scenarios, ImportedYields::scenarios).findFirst();
    }

    /** The length in months of the shortest imported fund or yields; empty if nothing is imported. */
    public OptionalInt importedMonths() {
        return imported(ImportedFund::months, ImportedYields::months).min();
    }

    /**
     * The number of scenarios that the Academy's generator or the imports have; empty if any number can be made.
     *
     * @since 0.2
     */
    public OptionalInt availableScenarios() {
        return academyGenerator()
                .map(source -> OptionalInt.of(source.scenarios()))
                .orElseGet(this::importedScenarios);
    }

    /**
     * The share of each fund that is equity, from 0 to 1, for a fall in markets. A fund whose model does not say is left
     * out: an imported one, a random one with under 10% volatility, and any blend of those.
     *
     * @since 0.2
     */
    public Map<String, Double> equityShares() {
        return EquityShares.of(this);
    }

    /**
     * Reasons to doubt the parameters, expenses and correlations. The scenarios' own warnings include these.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        return FundDoubts.warnings(this);
    }

    /**
     * Scenarios that are generated when they are read, and so take no memory. A random fund's numbers depend on the
     * seed, the scenario's index and the random funds listed before it; not on its name, nor on how many scenarios and
     * months are asked for. They are the same on every machine. Imported funds and the Academy's generator give their
     * first scenarios and months.
     *
     * @param simulation the number of scenarios and the seed, and plain or Sobol sampling. Sobol sampling needs at least
     *     256 scenarios and takes no imports or Academy's generator; under it a fund depends on all the random funds.
     * @param months from 1 to 1,800
     * @throws InvalidInputException if an import or the Academy's generator has fewer scenarios or months
     */
    public FundScenarios scenarios(Simulation simulation, int months) {
        FundChecks.requireRun(this, simulation, months);
        return new GeneratedScenarios(this, simulation, months, true);
    }

    List<FundModel> models() {
        return fields.models;
    }

    List<String> names(Predicate<FundModel> sort) {
        return names().stream().filter(name -> sort.test(model(name))).toList();
    }

    private int index(String fund) {
        int index = names().indexOf(fund);
        if (index < 0) {
            throw new InvalidInputException("fund", "must be one of " + names() + ", but was " + fund);
        }
        return index;
    }

    private IntStream imported(ToIntFunction<ImportedFund> ofFund, ToIntFunction<ImportedYields> ofYields) {
        return IntStream.concat(
                fields.models.stream()
                        .filter(ImportedFund.class::isInstance)
                        .map(ImportedFund.class::cast)
                        .mapToInt(ofFund),
                importedYields().stream().mapToInt(ofYields));
    }

    /** Collects the funds. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** Adds a fund after those so far, up to 200 in all, under a name that no other has. */
        public Builder fund(String name, FundModel model) {
            check().present("name", name).present("model", model).orThrow();
            fields.names = Stream.concat(fields.names.stream(), Stream.of(name)).toList();
            fields.models =
                    Stream.concat(fields.models.stream(), Stream.of(model)).toList();
            return this;
        }

        /**
         * Takes an expense from a fund continuously, so that each month it keeps {@code exp(−rate/12)}. None of it is
         * the insurer's revenue.
         *
         * @param rate a yearly fraction of the fund's value, from 0 (the default) to 0.2
         * @since 0.2
         */
        public Builder expense(String fund, double rate) {
            fields.expenses = new LinkedHashMap<>(fields.expenses);
            fields.expenses.put(fund, rate);
            return this;
        }

        /**
         * Tests a fund's scenarios, before expenses, against these criteria. By default random and imported funds are
         * tested against the Academy's of 2005, and other funds are not tested.
         *
         * @since 0.2
         */
        public Builder criteria(String fund, CalibrationCriteria criteria) {
            return tested(fund, requireNonNull(criteria, "criteria"));
        }

        /**
         * Leaves a fund untested. The default criteria are meant only for diversified US equity.
         *
         * @since 0.2
         */
        public Builder withoutCriteria(String fund) {
            return tested(fund, null);
        }

        /**
         * The correlation of the normal shocks to the random funds' returns, in their order, leaving out all other
         * funds. Required for two or more. Where volatilities move, the returns themselves are less correlated than
         * their shocks; a high {@link #volatilityCorrelation} narrows the gap.
         */
        public Builder correlation(CorrelationMatrix correlation) {
            fields.correlation = correlation;
            return this;
        }

        /**
         * The correlation of the normal shocks that move the regimes of the RSLN-2 funds and the volatilities of the
         * stochastic log volatility funds, in their order. At 1, funds with the same transition probabilities share one
         * regime. Without it regimes are independent, volatilities are linked only through the return shocks, and
         * correlated funds get a warning.
         */
        public Builder volatilityCorrelation(CorrelationMatrix volatilityCorrelation) {
            fields.volatilityCorrelation = volatilityCorrelation;
            return this;
        }

        /**
         * The generator of every {@link AcademyFund}, which also gives the scenarios their Treasury yields.
         *
         * @since 0.2
         */
        public Builder academyGenerator(AcademyGenerator generator) {
            fields.academyGenerator = requireNonNull(generator, "academyGenerator");
            return this;
        }

        /**
         * Gives the scenarios Treasury yields made elsewhere, in place of a generator's.
         *
         * @since 0.2
         */
        public Builder importedYields(ImportedYields yields) {
            fields.importedYields = requireNonNull(yields, "importedYields");
            return this;
        }

        /**
         * Checks the funds together.
         *
         * @throws InvalidInputException if a name is repeated or unknown, a blend holds itself, a correlation is missing
         *     or of the wrong size, or the sources differ in their number of scenarios
         */
        public Funds build() {
            return new Funds(ValueFields.copy(fields));
        }

        private Builder tested(String fund, @Nullable CalibrationCriteria criteria) {
            fields.criteria = new LinkedHashMap<>(fields.criteria);
            fields.criteria.put(fund, criteria);
            return this;
        }
    }
}
