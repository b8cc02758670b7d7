package dev.rbc.c3.equity;

import static dev.rbc.checks.Checks.check;
import static dev.rbc.checks.Checks.show;
import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The American Academy of Actuaries' generator of Treasury yields and fund returns, which VM-21 prescribed through 2025.
 * It has 10,000 numbered scenarios with fixed random numbers, so a simulation's seed does not move them. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * AcademyGenerator generator = AcademyGenerator.builder().curve(yields).meanReversionPoint(0.0375).subset(1000).build();
 * Funds funds = Funds.builder().academyGenerator(generator).fund("equity", AcademyFund.US).build();
 * FundScenarios scenarios = funds.scenarios(Simulation.of(generator.scenarios()), 360);
 * }</pre>
 *
 * @since 0.2
 */
public final class AcademyGenerator extends Value {
    /** The terms of its yield curve, in years. */
    public static final List<Double> TERMS = List.of(0.25, 0.5, 1.0, 2.0, 3.0, 5.0, 7.0, 10.0, 20.0, 30.0);

    static final int SCENARIOS = 10_000;

    private static final long serialVersionUID = 1;
    private static final List<Integer> SUBSETS = List.of(50, 200, 500, 1000, SCENARIOS);
    private static final double USUAL_STEP = 0.025;

    /** The versions differ where the 20-year yield reaches its soft bounds of 1.15% and 18%, and in their subsets. */
    public enum Version {
        /** Last month's yield is bounded, and then drifts. Its subsets were picked from the start of 31 March 2014. */
        OF_2014,
        /** From April 2016: the yield drifts, and is then bounded. Subsets are picked from the start that is given. */
        OF_2016
    }

    private static final class Fields extends ValueFields {
        List<Double> curve = List.of();
        double meanReversionPoint = Double.NaN;
        Version version = Version.OF_2016;
        int subset = SCENARIOS;
        boolean repick;

        @Nullable
        List<Integer> scenarioNumbers;
    }

    private final Fields fields;
    private transient volatile @Nullable List<Integer> picked;

    private AcademyGenerator(Fields fields) {
        super(fields);
        this.fields = fields;
        Checks checks = check().that(
                        curve().size() == TERMS.size(),
                        "curve",
                        "ten yields, at 3 and 6 months and 1, 2, 3, 5, 7, 10, 20 and 30 years",
                        curve().size())
                .between("meanReversionPoint", meanReversionPoint(), 0.001, 0.18)
                .that(SUBSETS.contains(fields.subset), "subset", "one of " + SUBSETS, fields.subset);
        for (int term = 0; term < curve().size(); term++) {
            checks.between("curve[" + term + "]", curve().get(term), term == AcademyRates.LONG_TERM ? 0.0001 : 0, 0.25);
        }
        List<Integer> numbers = fields.scenarioNumbers == null ? List.of(1) : fields.scenarioNumbers;
        checks.that(!numbers.isEmpty(), "scenarioNumbers", "at least one number", "empty");
        Set<Integer> seen = new HashSet<>();
        for (int i = 0; i < numbers.size(); i++) {
            String name = "scenarioNumbers[" + i + "]";
            checks.between(name, numbers.get(i), 1, SCENARIOS)
                    .that(seen.add(numbers.get(i)), name, "listed only once", numbers.get(i));
        }
        checks.orThrow();
    }

    /** Starts with nothing set: the curve and the mean reversion point are required. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The Treasury yields of the valuation date, one for each of the {@link #TERMS}. */
    public List<Double> curve() {
        return fields.curve;
    }

    /** The level to which the 20-year yield reverts. */
    public double meanReversionPoint() {
        return fields.meanReversionPoint;
    }

    /** Which version's rule bounds the 20-year yield. */
    public Version version() {
        return fields.version;
    }

    /** How many scenarios are chosen. */
    public int scenarios() {
        return fields.scenarioNumbers == null ? fields.subset : fields.scenarioNumbers.size();
    }

    /** The Academy's number of each chosen scenario, by its index. A subset is picked on the first call. */
    public List<Integer> scenarioNumbers() {
        List<Integer> numbers = fields.scenarioNumbers == null ? picked : fields.scenarioNumbers;
        if (numbers == null) {
            numbers = (isPicked()
                            ? Arrays.stream(AcademyPicker.pick(pickingStart(), scenarios()))
                            : IntStream.rangeClosed(1, SCENARIOS))
                    .boxed()
                    .toList();
            picked = numbers;
        }
        return numbers;
    }

    /**
     * The measure by which subsets are picked. It is high where the 20-year yield stays low for 30 years.
     *
     * @param scenarioNumber from 1 to 10,000
     * @throws InvalidInputException if it is out of range
     */
    public double significance(int scenarioNumber) {
        check().between("scenarioNumber", scenarioNumber, 1, SCENARIOS).orThrow();
        return AcademyPicker.significance(this, new int[] {scenarioNumber})[0];
    }

    /** All nine funds from this generator, each under the name of its constant. */
    public Funds funds() {
        Funds.Builder funds = Funds.builder().academyGenerator(this);
        Arrays.stream(AcademyFund.values()).forEach(fund -> funds.fund(fund.name(), fund));
        return funds.build();
    }

    /** A sentence for each input that is legal but unusual. */
    public List<String> warnings() {
        Warnings warnings = Warnings.collect()
                .usualRate("meanReversionPoint", meanReversionPoint(), 0.02, 0.08)
                .usualRate("curve", curve().get(AcademyRates.LONG_TERM), 0.005, 0.16);
        for (int term = 1; term < TERMS.size(); term++) {
            if (Math.abs(curve().get(term) - curve().get(term - 1)) > USUAL_STEP) {
                warnings.add("`curve` jumps from " + Warnings.percent(curve().get(term - 1)) + " to "
                        + Warnings.percent(curve().get(term)) + " between " + show(TERMS.get(term - 1)) + " and "
                        + show(TERMS.get(term)) + " years. Check the yields and their percent signs.");
            }
        }
        return warnings.list();
    }

    /** What needs no action: that a subset was picked from another start than the one given. */
    public List<String> notes() {
        return isPicked() && !pickingStart().equals(this)
                ? List.of("The subset is the one that came with the generator of 2014, picked from the yields of 31"
                        + " March 2014. Set `repick` to pick it from `curve`.")
                : List.of();
    }

    private AcademyGenerator pickingStart() {
        // Significance depends on the 1-year and 20-year yields alone, so the other terms need not be known.
        double oneYear = 0.0013;
        double twentyYears = 0.0331;
        return version() == Version.OF_2014 && !fields.repick
                ? toBuilder()
                        .curve(TERMS.stream()
                                .mapToDouble(term -> term <= 1 ? oneYear : twentyYears)
                                .toArray())
                        .meanReversionPoint(0.04)
                        .build()
                : this;
    }

    boolean isPicked() {
        return fields.subset < SCENARIOS;
    }

    /** Collects the values. Of a subset and a list of numbers, the later call holds. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The valuation date's semi-annual par yields at the ten {@link #TERMS}, as fractions from 0 to 0.25. */
        public Builder curve(double... yields) {
            fields.curve = Arrays.stream(yields).boxed().toList();
            return this;
        }

        /** The level to which the 20-year yield reverts, from 0.001 to 0.18. VM-21 resets it each January. */
        public Builder meanReversionPoint(double rate) {
            fields.meanReversionPoint = rate;
            return this;
        }

        /** Which version's rule bounds the 20-year yield. The default is that of 2016. */
        public Builder version(Version version) {
            fields.version = requireNonNull(version, "version");
            return this;
        }

        /** Picks 50, 200, 500 or 1,000 scenarios as the Academy's tool does, or takes all 10,000, the default. */
        public Builder subset(int scenarios) {
            fields.subset = scenarios;
            fields.scenarioNumbers = null;
            return this;
        }

        /**
         * Whether the version of 2014 picks its subset afresh from the start that is given, as that of 2016 always does.
         * By default it does not.
         */
        public Builder repick(boolean afresh) {
            fields.repick = afresh;
            return this;
        }

        /** Takes these scenarios in this order, each numbered from 1 to 10,000 and listed once. */
        public Builder scenarioNumbers(List<Integer> numbers) {
            fields.subset = SCENARIOS;
            fields.scenarioNumbers = List.copyOf(numbers);
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws InvalidInputException naming each value that is not set or is out of its range
         */
        public AcademyGenerator build() {
            return new AcademyGenerator(ValueFields.copy(fields));
        }
    }
}
