package dev.rbc.multiline;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.distribution.CorrelationMatrix;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A company's lines of business and how they combine, for {@link MultilineModel}. Rates are fractions. Immutable and
 * thread-safe.
 */
public final class MultilineAssumptions extends Value {
    private static final long serialVersionUID = 2;

    static final int MOST_YEARS = 30;
    private static final int MOST_LINE_YEARS = 1000;

    private static final class Fields extends ValueFields {
        int years = 5;
        List<Line> lines = List.of();
        CorrelationInput lineCorrelation = CorrelationInput.of(0);
        Allocation allocation = Allocation.PROPORTIONAL;

        @Nullable
        Double carryBackProfits;

        @Nullable
        Double averageTaxRate;

        double shockDiscountRate = 0.06;
        double judgedProfitOffset;
        InterestBasis interestBasis = InterestBasis.INDEPENDENT_SURPLUS;
    }

    private final Fields fields;
    private final CorrelationMatrix gainCorrelation;

    private MultilineAssumptions(Fields fields) {
        super(fields);
        this.fields = fields;
        check().between("years", fields.years, 1, MOST_YEARS).orThrow();
        int count = fields.lines.size();
        int mostLines = MOST_LINE_YEARS / fields.years;
        Checks checks = check().that(
                        count >= 1 && count <= mostLines, "lines", "1 to " + mostLines + " in number", count)
                .between("lineCorrelation", fields.lineCorrelation.number(), -1.0 / Math.max(1, count - 1), 1)
                .between("shockDiscountRate", fields.shockDiscountRate, 0, 0.5)
                .fraction("judgedProfitOffset", fields.judgedProfitOffset);
        fields.lineCorrelation.checkSize(checks, "lineCorrelation", count, "line");
        if (fields.carryBackProfits != null) {
            checks.notNegative("carryBackProfits", fields.carryBackProfits);
        }
        if (fields.averageTaxRate != null) {
            checks.between("averageTaxRate", fields.averageTaxRate, 0, 0.99);
        }
        Set<String> names = new HashSet<>();
        for (int i = 0; i < count; i++) {
            Line line = fields.lines.get(i);
            checks.that(names.add(line.name()), "lines[" + i + "].name", "unique", line.name());
            line.checkLengths(checks, "lines[" + i + "].", fields.years);
        }
        checks.orThrow();
        gainCorrelation = GainCorrelation.of(lines(), years(), lineCorrelation());
    }

    /** Starts with five years, no lines and no correlation. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The horizon: ruin is a negative surplus at the end of any of these years. */
    public int years() {
        return fields.years;
    }

    /** The lines, in the order given. */
    public List<Line> lines() {
        return fields.lines;
    }

    /** The correlations among the lines' gains in the same year. */
    public CorrelationMatrix lineCorrelation() {
        return fields.lineCorrelation.amongLines(lines().size());
    }

    /** How the company's amount is shared among the lines. */
    public Allocation allocation() {
        return fields.allocation;
    }

    /** The earlier profits, {@code C}, to which a loss can be carried back, if they were given. */
    public OptionalDouble carryBackProfits() {
        return fields.carryBackProfits == null ? OptionalDouble.empty() : OptionalDouble.of(fields.carryBackProfits);
    }

    /** The tax rate, {@code F}, of the carry-back adjustment: as given, or else the average weighted by premium. */
    public double averageTaxRate() {
        if (fields.averageTaxRate != null) {
            return fields.averageTaxRate;
        }
        double premium = 0;
        double tax = 0;
        for (Line line : fields.lines) {
            for (int year = 1; year <= fields.years; year++) {
                double weight = line.premium().mean().inYear(year);
                premium += weight;
                tax += weight * line.taxRate().inYear(year);
            }
        }
        return premium > 0 ? tax / premium : 0;
    }

    /** The yearly rate at which shock claims are discounted. */
    public double shockDiscountRate() {
        return fields.shockDiscountRate;
    }

    /** The share of later profits that offsets the median shock beside an ordinary loss between 1% and 50%. */
    public double judgedProfitOffset() {
        return fields.judgedProfitOffset;
    }

    /** Whether the stated correlations count interest on surplus. */
    public InterestBasis interestBasis() {
        return fields.interestBasis;
    }

    /**
     * Values that are legal but outside their usual range, each as a sentence.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        return UsualRanges.of(this);
    }

    /** The correlations of all gains, indexed by {@code line·years + year} from 0. */
    CorrelationMatrix gainCorrelation() {
        return gainCorrelation;
    }

    /**
     * Whether the tax refund on a loss is limited, as it is by carry-back profits or a shock.
     *
     * @since 0.2
     */
    public boolean limitsRefunds() {
        return hasShock() || carryBackProfits().isPresent();
    }

    /**
     * Whether any line has a rule for withdrawal, which only the joint simulation applies.
     *
     * @since 0.2
     */
    public boolean hasWithdrawal() {
        return fields.lines.stream().anyMatch(line -> line.withdrawal().isPresent());
    }

    boolean hasShock() {
        return fields.lines.stream().anyMatch(line -> line.shock().isPresent());
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The horizon, from 1 to 30 years; lines times years may be at most 1,000. The default is 5. */
        public Builder years(int years) {
            fields.years = years;
            return this;
        }

        /** Replaces the lines. There must be at least one, each with its own name. */
        public Builder lines(List<Line> lines) {
            fields.lines = List.copyOf(lines);
            return this;
        }

        /** One correlation for every pair of {@code n} lines, from {@code −1/(n − 1)} to 1. The default is 0. */
        public Builder lineCorrelation(double lineCorrelation) {
            fields.lineCorrelation = CorrelationInput.of(lineCorrelation);
            return this;
        }

        /** How the company's amount is shared. The default is proportional. */
        public Builder allocation(Allocation allocation) {
            fields.allocation = allocation;
            return this;
        }

        /**
         * Limits the tax refund on a loss to that on these pre-tax profits: zero or more. If not set, the refund is
         * unlimited; or nil when a line has a shock, as the overlay works before tax.
         */
        public Builder carryBackProfits(double carryBackProfits) {
            fields.carryBackProfits = carryBackProfits;
            return this;
        }

        /** The tax rate of the carry-back adjustment, from 0 to 0.99. */
        public Builder averageTaxRate(double averageTaxRate) {
            fields.averageTaxRate = averageTaxRate;
            return this;
        }

        /** The yearly rate at which shock claims are discounted, from 0 to 0.5. The default is 6%. */
        public Builder shockDiscountRate(double shockDiscountRate) {
            fields.shockDiscountRate = shockDiscountRate;
            return this;
        }

        /** The share of later profits that the paper leaves to judgement, from 0 (the default) to 1. */
        public Builder judgedProfitOffset(double judgedProfitOffset) {
            fields.judgedProfitOffset = judgedProfitOffset;
            return this;
        }

        /** Whether the correlations count interest on surplus. By default they do, as in the paper. */
        public Builder interestBasis(InterestBasis interestBasis) {
            fields.interestBasis = interestBasis;
            return this;
        }

        /** Adds a line after the others. */
        public Builder addLine(Line line) {
            return lines(Stream.concat(fields.lines.stream(), Stream.of(line)).toList());
        }

        /** A correlation for each pair, in the order of the lines. */
        public Builder lineCorrelation(CorrelationMatrix lineCorrelation) {
            fields.lineCorrelation = CorrelationInput.of(lineCorrelation);
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value out of range, or correlations in conflict
         */
        public MultilineAssumptions build() {
            return new MultilineAssumptions(ValueFields.copy(fields));
        }
    }
}
