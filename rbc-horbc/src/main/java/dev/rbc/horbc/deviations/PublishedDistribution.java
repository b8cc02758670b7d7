package dev.rbc.horbc.deviations;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.faults.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One of the 26 portfolio and 20 historical distributions printed in appendices B and C of the American Academy of
 * Actuaries' Health Organizations RBC report of December 1994. Values are as printed, and probabilities are scaled to
 * sum to one; see {@link #flaws()}. Immutable and thread-safe.
 */
public final class PublishedDistribution {
    private static final List<PublishedDistribution> PORTFOLIO = PublishedTables.read("horbc-1994-portfolio.csv");
    private static final List<PublishedDistribution> HISTORICAL = PublishedTables.read("horbc-1994-historical.csv");

    private final String name;
    private final EmpiricalDistribution deviations;
    private final double printedTotal;
    private final @Nullable Double expectedClaims;

    PublishedDistribution(
            String name, EmpiricalDistribution deviations, double printedTotal, @Nullable Double expectedClaims) {
        this.name = name;
        this.deviations = deviations;
        this.printedTotal = printedTotal;
        this.expectedClaims = expectedClaims;
    }

    /**
     * The portfolio distribution of this name, such as {@code M&R1-25K}, in any case.
     *
     * @throws InvalidInputException listing the names, if there is none
     */
    public static PublishedDistribution portfolio(String name) {
        return find("portfolio", PORTFOLIO, name);
    }

    /**
     * The historical distribution of this name, such as {@code BCA-2}, in any case.
     *
     * @throws InvalidInputException listing the names, if there is none
     */
    public static PublishedDistribution historical(String name) {
        return find("historical", HISTORICAL, name);
    }

    /** The 26 portfolio distributions, in the report's order. */
    public static List<PublishedDistribution> allPortfolio() {
        return PORTFOLIO;
    }

    /** The 20 historical distributions, in the report's order. */
    public static List<PublishedDistribution> allHistorical() {
        return HISTORICAL;
    }

    private static PublishedDistribution find(String kind, List<PublishedDistribution> all, String name) {
        for (PublishedDistribution candidate : all) {
            if (candidate.name.equalsIgnoreCase(name)) {
                return candidate;
            }
        }
        List<String> names = all.stream().map(PublishedDistribution::name).toList();
        throw new InvalidInputException(
                kind,
                "names no built-in " + kind + " distribution: \"" + name + "\". They are " + String.join(", ", names));
    }

    /** The name in the report. */
    public String name() {
        return name;
    }

    /** The deviations, as fractions of expected claims. */
    public EmpiricalDistribution deviations() {
        return deviations;
    }

    /** The expected claims printed with a portfolio distribution, in dollars; empty for a historical one. */
    public OptionalDouble expectedClaims() {
        return expectedClaims == null ? OptionalDouble.empty() : OptionalDouble.of(expectedClaims);
    }

    /**
     * What is wrong with the printed table, a sentence each: probabilities over half a point from 100%, a mean over
     * half a point from zero, or a value below -100%. Empty for most.
     */
    public List<String> flaws() {
        List<String> flaws = new ArrayList<>();
        if (Math.abs(printedTotal - 1) > 0.005) {
            flaws.add(flaw("has printed probabilities that sum to %.2f%%; they are scaled to 100%%", printedTotal));
        }
        if (Math.abs(deviations.mean()) > 0.005) {
            flaws.add(flaw("has a mean of %+.2f%%, not zero; it is used as printed", deviations.mean()));
        }
        if (deviations.value(0) < -1) {
            flaws.add(flaw("lists %.1f%%, which means negative claims; it is used as printed", deviations.value(0)));
        }
        return List.copyOf(flaws);
    }

    /**
     * The table's flaws, as the warnings of a cell that draws from it.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        return flaws().stream().map(flaw -> flaw + ".").toList();
    }

    private String flaw(String format, double fraction) {
        return name + " " + String.format(Locale.ROOT, format, 100 * fraction);
    }

    @Override
    public String toString() {
        return name;
    }
}
