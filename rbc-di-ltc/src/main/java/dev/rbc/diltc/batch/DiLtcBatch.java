package dev.rbc.diltc.batch;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.diltc.model.DiLtcModel;
import dev.rbc.ruin.Precision;
import dev.rbc.simulation.Simulation;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Cases that run on common random numbers, and what is asked of each. Immutable and thread-safe.
 *
 * <pre>{@code
 * DiLtcBatch.of(Simulation.of(200_000))
 *         .withCases(List.of(DiLtcCase.of("Small", DiLtcAssumptions.ltc2003())))
 *         .withVariations(List.of(new Variation(Variable.PHASE_IN_DELAY, 3)))
 *         .results()
 *         .forEach(result -> System.out.println(result.requiredSurplus() + " " + result.sensitivities()));
 * }</pre>
 *
 * @since 0.2
 */
public final class DiLtcBatch {
    private final Simulation simulation;
    private final double ruinProbability;
    private final @Nullable Precision precision;
    private final List<DiLtcCase> cases;
    private final List<Variation> variations;

    private DiLtcBatch(
            Simulation simulation,
            double ruinProbability,
            @Nullable Precision precision,
            List<DiLtcCase> cases,
            List<Variation> variations) {
        Checks checks = check().present("simulation", simulation).probability("ruinProbability", ruinProbability);
        if (precision != null) {
            checks.that(
                            precision.halfWidth() <= 0.05,
                            "precision",
                            "above 0 and at most 5% of premium",
                            precision.halfWidth())
                    .atLeast("maxScenarios", (double) precision.maxScenarios(), (double) simulation.scenarios());
        }
        Set<String> names = new HashSet<>();
        cases.forEach(block -> checks.that(names.add(block.name()), "name", "unique among the cases", block.name()));
        checks.orThrow();
        cases.forEach(block -> variations.forEach(variation -> variation.appliedTo(block.assumptions())));
        this.simulation = simulation;
        this.ruinProbability = ruinProbability;
        this.precision = precision;
        this.cases = List.copyOf(cases);
        this.variations = List.copyOf(variations);
    }

    /** A batch with no cases yet, which asks for the surplus at a 5% probability of ruin. */
    public static DiLtcBatch of(Simulation simulation) {
        return new DiLtcBatch(simulation, Precision.DEFAULT_RUIN_PROBABILITY, null, List.of(), List.of());
    }

    /** The same for another probability of ruin, above 0 and below 1. */
    public DiLtcBatch withRuinProbability(double ruinProbability) {
        return new DiLtcBatch(simulation, ruinProbability, precision, cases, variations);
    }

    /**
     * The same, with each case run until its required surplus is known this closely. The batch's ruin probability
     * replaces the precision's own.
     *
     * @throws dev.rbc.faults.InvalidInputException if it is wider than 5% of premium, or allows too few scenarios
     */
    public DiLtcBatch withPrecision(Precision precision) {
        return new DiLtcBatch(simulation, ruinProbability, precision, cases, variations);
    }

    /**
     * The same with these cases.
     *
     * @throws dev.rbc.faults.InvalidInputException if a name repeats, or a variation does not suit a case
     */
    public DiLtcBatch withCases(List<DiLtcCase> cases) {
        return new DiLtcBatch(simulation, ruinProbability, precision, cases, variations);
    }

    /**
     * The same with these sensitivities, each tried alone on every case.
     *
     * @throws dev.rbc.faults.InvalidInputException if one does not suit a case
     */
    public DiLtcBatch withVariations(List<Variation> variations) {
        return new DiLtcBatch(simulation, ruinProbability, precision, cases, variations);
    }

    /** The simulation; with a precision, its scenarios are the first round. */
    public Simulation simulation() {
        return simulation;
    }

    /** The probability of ruin that surplus is solved for. */
    public double ruinProbability() {
        return ruinProbability;
    }

    /** The cases, in the order given. */
    public List<DiLtcCase> cases() {
        return cases;
    }

    /** The sensitivities, in the order given. */
    public List<Variation> variations() {
        return variations;
    }

    /** Runs each case as the stream reaches it, so that only one case's scenarios need be in memory. */
    public Stream<CaseResult> results() {
        return cases.stream().map(this::run);
    }

    /**
     * Runs one case, which need not be among the batch's.
     *
     * @throws dev.rbc.faults.InvalidInputException if there are too few scenarios to bound its required surplus
     */
    public CaseResult run(DiLtcCase block) {
        DiLtcModel model = DiLtcModel.of(block.assumptions());
        return new CaseResult(
                this,
                block,
                precision == null
                        ? model.simulate(simulation)
                        : model.simulate(simulation, precision.withRuinProbability(ruinProbability)));
    }

    /** The warnings of all the cases. One that they share comes once, and any other after its case's name. */
    public List<String> warnings() {
        return Warnings.collect()
                .ofParts(cases, block -> "Case " + block.name(), this::warnings)
                .list();
    }

    List<String> warnings(DiLtcCase block) {
        List<String> own = block.warnings();
        return Warnings.collect()
                .when(
                        ruinProbability > 0.5,
                        () -> "`ruinProbability` is over 50%. It is the chance of ruin: for 95% confidence, write 5%.")
                .addAll(own)
                .within(
                        "Sensitivities",
                        variations.stream()
                                .flatMap(variation -> variation.appliedTo(block.assumptions()).warnings().stream())
                                .filter(sentence -> !own.contains(sentence))
                                .toList())
                .list();
    }
}
