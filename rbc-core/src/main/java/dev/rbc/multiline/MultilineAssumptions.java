package dev.rbc.multiline;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.distribution.CorrelationMatrix;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A company's lines of business and how they combine, for {@link MultilineModel}. Rates are fractions. Immutable and
 * thread-safe.
 */
public final class MultilineAssumptions implements Serializable {
    static final int MOST_YEARS = 30;

    private static final long serialVersionUID = 1;

    private static final int MOST_LINE_YEARS = 1000;

    private final int years;
    private final List<Line> lines;
    private final CorrelationInput lineCorrelation;
    private final Allocation allocation;
    private final @Nullable Double carryBackProfits;
    private final @Nullable Double averageTaxRate;
    private final double shockDiscountRate;
    private final double judgedProfitOffset;
    private final InterestBasis interestBasis;
    private final CorrelationMatrix gainCorrelation;

    private MultilineAssumptions(Builder builder) {
        years = builder.years;
        lines = builder.lines;
        lineCorrelation = builder.lineCorrelation;
        allocation = builder.allocation;
        carryBackProfits = builder.carryBackProfits;
        averageTaxRate = builder.averageTaxRate;
        shockDiscountRate = builder.shockDiscountRate;
        judgedProfitOffset = builder.judgedProfitOffset;
        interestBasis = builder.interestBasis;
        gainCorrelation = GainCorrelation.of(lines, years, lineCorrelation());
    }

    /** Starts with five years, no lines and no correlation. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these assumptions. */
    public Builder toBuilder() {
        var builder = new Builder();
        builder.years = years;
        builder.lines = lines;
        builder.lineCorrelation = lineCorrelation;
        builder.allocation = allocation;
        builder.carryBackProfits = carryBackProfits;
        builder.averageTaxRate = averageTaxRate;
        builder.shockDiscountRate = shockDiscountRate;
        builder.judgedProfitOffset = judgedProfitOffset;
        builder.interestBasis = interestBasis;
        return builder;
    }

    /** The horizon: ruin is a negative surplus at the end of any of these years. */
    public int years() {
        return years;
    }

    /** The lines, in the order given. */
    public List<Line> lines() {
        return lines;
    }

    /** The correlations among the lines' gains in the same year. */
    public CorrelationMatrix lineCorrelation() {
        return lineCorrelation.amongLines(lines.size());
    }

    /** How the company's amount is shared among the lines. */
    public Allocation allocation() {
        return allocation;
    }

    /** The earlier profits, {@code C}, to which a loss can be carried back, if they were given. */
    public OptionalDouble carryBackProfits() {
        return carryBackProfits == null ? OptionalDouble.empty() : OptionalDouble.of(carryBackProfits);
    }

    /** The tax rate, {@code F}, of the carry-back adjustment: as given, or else the average weighted by premium. */
    public double averageTaxRate() {
        if (averageTaxRate != null) {
            return averageTaxRate;
        }
        double premium = 0;
        double tax = 0;
        for (Line line : lines) {
            for (int year = 1; year <= years; year++) {
                double weight = line.premium().mean().inYear(year);
                premium += weight;
                tax += weight * line.taxRate().inYear(year);
            }
        }
        return premium > 0 ? tax / premium : 0;
    }

    /** The yearly rate at which shock claims are discounted. */
    public double shockDiscountRate() {
        return shockDiscountRate;
    }

    /** The share of later profits that offsets the median shock beside an ordinary loss between 1% and 50%. */
    public double judgedProfitOffset() {
        return judgedProfitOffset;
    }

    /** The surplus on which a simulated line earns interest. */
    public InterestBasis interestBasis() {
        return interestBasis;
    }

    /** The correlations of all gains, indexed by {@code line·years + year} from 0. */
    CorrelationMatrix gainCorrelation() {
        return gainCorrelation;
    }

    boolean hasShock() {
        return lines.stream().anyMatch(line -> line.shock().isPresent());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MultilineAssumptions that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "MultilineAssumptions[years=" + years + ", lines=" + lines + ", lineCorrelation=" + lineCorrelation
                + ", allocation=" + allocation + ", carryBackProfits=" + carryBackProfits + ", averageTaxRate="
                + averageTaxRate + ", shockDiscountRate=" + shockDiscountRate + ", judgedProfitOffset="
                + judgedProfitOffset + ", interestBasis=" + interestBasis + "]";
    }

    private List<Object> fields() {
        return Arrays.asList(
                years,
                lines,
                lineCorrelation,
                allocation,
                carryBackProfits,
                averageTaxRate,
                shockDiscountRate,
                judgedProfitOffset,
                interestBasis);
    }

    /** Collects a company's assumptions. Not thread-safe. */
    public static final class Builder {
        private int years = 5;
        private List<Line> lines = List.of();
        private CorrelationInput lineCorrelation = CorrelationInput.of(0);
        private Allocation allocation = Allocation.PROPORTIONAL;
        private @Nullable Double carryBackProfits;
        private @Nullable Double averageTaxRate;
        private double shockDiscountRate = 0.06;
        private double judgedProfitOffset;
        private InterestBasis interestBasis = InterestBasis.INDEPENDENT_SURPLUS;

        private Builder() {}

        /** From 1 to 30; lines times years may be at most 1,000. */
        public Builder years(int years) {
            this.years = years;
            return this;
        }

        /** Replaces the lines. */
        public Builder lines(List<Line> lines) {
            this.lines = List.copyOf(lines);
            return this;
        }

        /** Adds a line after the others. */
        public Builder addLine(Line line) {
            List<Line> longer = new ArrayList<>(lines);
            longer.add(line);
            return lines(longer);
        }

        /** One correlation for every pair of lines. */
        public Builder lineCorrelation(double lineCorrelation) {
            this.lineCorrelation = CorrelationInput.of(lineCorrelation);
            return this;
        }

        /** A correlation for each pair, in the order of the lines. */
        public Builder lineCorrelation(CorrelationMatrix lineCorrelation) {
            this.lineCorrelation = CorrelationInput.of(lineCorrelation);
            return this;
        }

        /** Proportional by default. */
        public Builder allocation(Allocation allocation) {
            this.allocation = allocation;
            return this;
        }

        /** Limits the tax refund on a loss to that on these pre-tax profits: zero or more. If not set, the refund is unlimited; or nil when a line has a shock, as the overlay works before tax. */
        public Builder carryBackProfits(double carryBackProfits) {
            this.carryBackProfits = carryBackProfits;
            return this;
        }

        /** From 0 to 0.99. */
        public Builder averageTaxRate(double averageTaxRate) {
            this.averageTaxRate = averageTaxRate;
            return this;
        }

        /** From 0 to 0.5; 6% by default. */
        public Builder shockDiscountRate(double shockDiscountRate) {
            this.shockDiscountRate = shockDiscountRate;
            return this;
        }

        /** From 0 (the default) to 1. The paper leaves this offset to judgement. */
        public Builder judgedProfitOffset(double judgedProfitOffset) {
            this.judgedProfitOffset = judgedProfitOffset;
            return this;
        }

        /** By default an independent surplus, as in the analysis. */
        public Builder interestBasis(InterestBasis interestBasis) {
            this.interestBasis = interestBasis;
            return this;
        }

        /** Checks the assumptions, and that all the correlations can hold at once. */
        public MultilineAssumptions build() {
            check().between("years", years, 1, MOST_YEARS).orThrow();
            int count = lines.size();
            int mostLines = MOST_LINE_YEARS / years;
            Checks checks = check().that(
                            count >= 1 && count <= mostLines, "lines", "1 to " + mostLines + " in number", count)
                    .between("lineCorrelation", lineCorrelation.number(), -1.0 / Math.max(1, count - 1), 1)
                    .between("shockDiscountRate", shockDiscountRate, 0, 0.5)
                    .fraction("judgedProfitOffset", judgedProfitOffset);
            lineCorrelation.checkSize(checks, "lineCorrelation", count, "line");
            if (carryBackProfits != null) {
                checks.notNegative("carryBackProfits", carryBackProfits);
            }
            if (averageTaxRate != null) {
                checks.between("averageTaxRate", averageTaxRate, 0, 0.99);
            }
            Set<String> names = new HashSet<>();
            for (int i = 0; i < count; i++) {
                Line line = lines.get(i);
                checks.that(names.add(line.name()), "lines[" + i + "].name", "unique", line.name());
                line.checkLengths(checks, "lines[" + i + "].", years);
            }
            checks.orThrow();
            return new MultilineAssumptions(this);
        }
    }
}
