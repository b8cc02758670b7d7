package dev.rbc.c3.equity;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.distribution.CorrelationMatrix;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The named funds in which policies are invested, and how their returns move together. Random funds (lognormal, RSLN-2
 * and stochastic log volatility), fixed accounts and imported funds can be mixed. Imported funds keep whatever relation
 * their scenarios have to one another, and are independent of the random ones. Immutable and thread-safe.
 *
 * <pre>{@code
 * FundScenarios scenarios =
 *         Funds.of("equity", StochasticLogVolatility.us()).scenarios(Simulation.of(10_000).withSeed(42), 360);
 * }</pre>
 */
public final class Funds implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int MOST_FUNDS = 200;

    private final List<String> names;
    private final List<FundModel> models;
    private final @Nullable CorrelationMatrix correlation;
    private final @Nullable CorrelationMatrix volatilityCorrelation;

    private Funds(Builder builder) {
        names = List.copyOf(builder.names);
        models = List.copyOf(builder.models);
        correlation = builder.correlation;
        volatilityCorrelation = builder.volatilityCorrelation;
    }

    /** A single fund. */
    public static Funds of(String name, FundModel model) {
        return builder().fund(name, model).build();
    }

    /** Starts with no funds. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these funds. */
    public Builder toBuilder() {
        Builder builder = builder();
        builder.names.addAll(names);
        builder.models.addAll(models);
        builder.correlation = correlation;
        builder.volatilityCorrelation = volatilityCorrelation;
        return builder;
    }

    /** The funds' names, in the order given. */
    public List<String> names() {
        return names;
    }

    /** The model of one fund. */
    public FundModel model(String fund) {
        check().that(names.contains(fund), "fund", "one of " + names, fund).orThrow();
        return models.get(names.indexOf(fund));
    }

    /** See {@link Builder#correlation}. */
    public Optional<CorrelationMatrix> correlation() {
        return Optional.ofNullable(correlation);
    }

    /** See {@link Builder#volatilityCorrelation}. */
    public Optional<CorrelationMatrix> volatilityCorrelation() {
        return Optional.ofNullable(volatilityCorrelation);
    }

    /** Whether any fund is random, so that a seed matters. */
    public boolean hasRandomFund() {
        return models.stream().anyMatch(ReturnProcess::isRandom);
    }

    /** The number of scenarios that every imported fund has; empty if none is imported. */
    public OptionalInt importedScenarios() {
        return imported().mapToInt(ImportedFund::scenarios).findFirst();
    }

    /** The length in months of the shortest imported fund; empty if none is imported. */
    public OptionalInt importedMonths() {
        return imported().mapToInt(ImportedFund::months).min();
    }

    /**
     * Scenarios that are generated when they are read, and so take no memory. A random fund's numbers depend on the
     * seed, the scenario's index and the random funds listed before it; not on its name, nor on how many scenarios and
     * months are asked for. They are the same on every machine. Imported funds give their first scenarios and months.
     *
     * @param simulation the number of scenarios and the seed; sampling must be plain
     * @param months from 1 to 1,800
     * @throws InvalidInputException if an imported fund has fewer scenarios or months
     */
    public FundScenarios scenarios(Simulation simulation, int months) {
        Horizon.checked(months);
        int available = importedScenarios().orElse(Integer.MAX_VALUE);
        int longest = importedMonths().orElse(months);
        String limit = importedScenarios().isPresent() ? ", which is all that the imported funds have" : "";
        check().that(
                        simulation.scenarios() <= available,
                        "scenarios",
                        "at most " + available + limit,
                        simulation.scenarios())
                .that(months <= longest, "months", "at most " + longest + limit, months)
                .that(
                        simulation.sampling() == Sampling.PLAIN,
                        "sampling",
                        "plain for fund scenarios",
                        simulation.sampling())
                .orThrow();
        return new GeneratedScenarios(names, models, shocks(), simulation.seed(), (int) simulation.scenarios(), months);
    }

    private Shocks shocks() {
        return new Shocks(models, correlation, volatilityCorrelation);
    }

    private Stream<ImportedFund> imported() {
        return models.stream().filter(ImportedFund.class::isInstance).map(ImportedFund.class::cast);
    }

    private void validate() {
        Checks checks = check().that(
                        !names.isEmpty() && names.size() <= MOST_FUNDS,
                        "funds",
                        "from 1 to " + MOST_FUNDS + " in number",
                        names.size());
        String firstImported = null;
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            checks.that(!name.isBlank(), "funds", "named", "blank");
            if (names.indexOf(name) < i) {
                checks.fault("funds", "must have different names, but " + name + " is repeated");
            }
            if (models.get(i) instanceof ImportedFund fund) {
                firstImported = firstImported == null ? name : firstImported;
                if (fund.scenarios() != importedScenarios().orElseThrow()) {
                    checks.fault(
                            "funds",
                            "must all have the same number of scenarios, but " + firstImported + " has "
                                    + importedScenarios().orElseThrow() + " and " + name + " has " + fund.scenarios());
                }
            }
        }
        List<String> random = names.stream()
                .filter(name -> ReturnProcess.isRandom(model(name)))
                .toList();
        List<String> moving = random.stream()
                .filter(name -> ReturnProcess.hasState(model(name)))
                .toList();
        if (correlation == null && random.size() > 1) {
            checks.fault(
                    "correlation", "must be given for the random funds " + random + "; independence is not assumed");
        }
        checkSize(checks, "correlation", correlation, "random fund", random);
        checkSize(checks, "volatilityCorrelation", volatilityCorrelation, "fund whose volatility moves", moving);
        checks.orThrow();
        shocks();
    }

    private static void checkSize(
            Checks checks, String name, @Nullable CorrelationMatrix matrix, String kind, List<String> funds) {
        if (matrix != null && matrix.size() != funds.size()) {
            checks.fault(name, "must have a row for each " + kind + ", " + funds + ", but has " + matrix.size());
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Funds that
                && names.equals(that.names)
                && models.equals(that.models)
                && Objects.equals(correlation, that.correlation)
                && Objects.equals(volatilityCorrelation, that.volatilityCorrelation);
    }

    @Override
    public int hashCode() {
        return Objects.hash(names, models, correlation, volatilityCorrelation);
    }

    @Override
    public String toString() {
        return "Funds[names=" + names + ", models=" + models + ", correlation=" + correlation
                + ", volatilityCorrelation=" + volatilityCorrelation + "]";
    }

    /** Collects the funds. Not thread-safe. */
    public static final class Builder {
        private final List<String> names = new ArrayList<>();
        private final List<FundModel> models = new ArrayList<>();
        private @Nullable CorrelationMatrix correlation;
        private @Nullable CorrelationMatrix volatilityCorrelation;

        private Builder() {}

        /** Adds a fund after those so far. */
        public Builder fund(String name, FundModel model) {
            check().present("name", name).present("model", model).orThrow();
            names.add(name);
            models.add(model);
            return this;
        }

        /**
         * The correlation of the normal shocks to the random funds' returns, in their order, leaving out fixed and
         * imported funds. Required for two or more. Where volatilities move, the returns themselves are less correlated
         * than their shocks; a high {@link #volatilityCorrelation} narrows the gap.
         */
        public Builder correlation(CorrelationMatrix correlation) {
            this.correlation = correlation;
            return this;
        }

        /**
         * The correlation of the normal shocks that move the regimes of the RSLN-2 funds and the volatilities of the
         * stochastic log volatility funds, in their order. At 1, funds with the same transition probabilities share one
         * regime. Without it regimes are independent, and volatilities are linked only through the return shocks.
         */
        public Builder volatilityCorrelation(CorrelationMatrix volatilityCorrelation) {
            this.volatilityCorrelation = volatilityCorrelation;
            return this;
        }

        /** Checks the funds together. */
        public Funds build() {
            Funds funds = new Funds(this);
            funds.validate();
            return funds;
        }
    }
}
