package dev.rbc.diltc.batch;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Warnings;
import dev.rbc.diltc.model.DiLtcAssumptions;
import java.util.List;
import java.util.OptionalDouble;

/**
 * One block to find the required surplus of, and the surplus that it holds if that is given. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class DiLtcCase {
    private final String name;
    private final DiLtcAssumptions assumptions;
    private final OptionalDouble startingSurplus;

    /** Warnings about how the assumptions were arrived at. */
    private final List<String> doubts;

    private DiLtcCase(String name, DiLtcAssumptions assumptions, OptionalDouble startingSurplus, List<String> doubts) {
        this.name = name;
        this.assumptions = assumptions;
        this.startingSurplus = startingSurplus;
        this.doubts = doubts;
    }

    /** A case whose name is unique within its batch. */
    public static DiLtcCase of(String name, DiLtcAssumptions assumptions) {
        check().present("name", name).present("assumptions", assumptions).orThrow();
        return new DiLtcCase(name, assumptions, OptionalDouble.empty(), List.of());
    }

    /**
     * The same, holding this surplus.
     *
     * @param startingSurplus a fraction of premium, at least 0 and below 5
     * @throws dev.rbc.faults.InvalidInputException if it is not, as with 25 written for 25%
     */
    public DiLtcCase withStartingSurplus(double startingSurplus) {
        check().that(
                        startingSurplus >= 0 && startingSurplus < 5,
                        "startingSurplus",
                        "at least 0 and below 5",
                        startingSurplus)
                .orThrow();
        return new DiLtcCase(name, assumptions, OptionalDouble.of(startingSurplus), doubts);
    }

    DiLtcCase with(String name, DiLtcAssumptions assumptions, List<String> doubts) {
        return new DiLtcCase(name, assumptions, startingSurplus, doubts);
    }

    /** The name. */
    public String name() {
        return name;
    }

    /** The assumptions. */
    public DiLtcAssumptions assumptions() {
        return assumptions;
    }

    /** The surplus that the block holds, as a fraction of premium, if it is given. */
    public OptionalDouble startingSurplus() {
        return startingSurplus;
    }

    /** Values outside their usual range, and a calibrated serial correlation that was not asked for. */
    public List<String> warnings() {
        return Warnings.collect()
                .addAll(doubts)
                .addAll(assumptions.warnings())
                .usualRate("startingSurplus", startingSurplus.orElse(0), 0, 2)
                .list();
    }
}
