package dev.rbc.horbc.coverage;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.rbc.values.ValueFields;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the 1994 formula needs to know of one health organization for one year, in dollars. The formula
 * changes only health C-2 and adds to C-4; amounts from the rest of the life formula can be given so that they are
 * carried through subsidiaries and into the totals.
 *
 * <p>Immutable and thread-safe.
 */
public final class Carrier extends Value {
    private static final long serialVersionUID = 1;

    /** The statement of actuarial opinion that premium, policy and claim reserves are reasonable and complete. */
    public enum Opinion {
        /** The statement includes one. */
        FILED,
        /** It does not, so health C-2 is 20% higher. */
        NOT_FILED
    }

    private static final class Fields extends ValueFields {
        private String name = "Company";
        private @Nullable Opinion actuarialOpinion;
        private List<Coverage> coverages = List.of();
        private Set<Category> combinedBenefitPeriods = Set.of();
        private List<Assessment> assessments = List.of();
        private double performanceGuarantees;
        private @Nullable ClaimReserves claimReserves;
        private double stabilizationReserve;
        private Map<Category, Double> priorYearC2 = Map.of();
        private List<GuaranteeFund> guaranteeFunds = List.of();
        private List<Affiliate> affiliates = List.of();
        private double c1;
        private double otherC2;
        private double c3;
        private double otherC4;
        private @Nullable Double adjustedCapital;
    }

    private final Fields fields;

    private Carrier(Fields fields) {
        super(fields);
        this.fields = fields;
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The name on the worksheet. */
    public String name() {
        return fields.name;
    }

    /** Whether the annual statement has an actuarial opinion on reserves (I.C.2). */
    public Opinion actuarialOpinion() {
        return requireNonNull(fields.actuarialOpinion);
    }

    /** The blocks of business. */
    public List<Coverage> coverages() {
        return fields.coverages;
    }

    /**
     * Which of disability income and long-term care elect to charge short benefit periods as long ones, sharing
     * one size band (I.D.3.c).
     */
    public Set<Category> combinedBenefitPeriods() {
        return fields.combinedBenefitPeriods;
    }

    /** Alliance and other assessments (I.C.1). */
    public List<Assessment> assessments() {
        return fields.assessments;
    }

    /** The amount at risk this contract year under guarantees outside insurance contracts (I.E.3). */
    public double performanceGuarantees() {
        return fields.performanceGuarantees;
    }

    /** Disability and long-term care claim reserves (I.H). */
    public Optional<ClaimReserves> claimReserves() {
        return Optional.ofNullable(fields.claimReserves);
    }

    /** Rate stabilization reserves that can meet losses on any policy in any line (I.I). */
    public double stabilizationReserve() {
        return fields.stabilizationReserve;
    }

    /**
     * Last year's C-2 by category, for the growth charge (II.A): every category written, with 0 for a new one,
     * or none.
     */
    public Map<Category, Double> priorYearC2() {
        return fields.priorYearC2;
    }

    /** Guarantee fund exposure by state (II.B). */
    public List<GuaranteeFund> guaranteeFunds() {
        return fields.guaranteeFunds;
    }

    /** Subsidiaries and guarantors (III). */
    public List<Affiliate> affiliates() {
        return fields.affiliates;
    }

    /** Asset risk from the life formula, without the carriers in {@link #affiliates()}. */
    public double c1() {
        return fields.c1;
    }

    /** Insurance risk from the life formula on business other than health. */
    public double otherC2() {
        return fields.otherC2;
    }

    /** Interest rate risk from the life formula. */
    public double c3() {
        return fields.c3;
    }

    /** Business risk from the life formula. */
    public double otherC4() {
        return fields.otherC4;
    }

    /**
     * Total adjusted capital, in dollars, for the RBC ratio and action level.
     *
     * @since 0.2
     */
    public OptionalDouble adjustedCapital() {
        return optional(fields.adjustedCapital);
    }

    @Override
    void review(Inputs inputs) {
        inputs.required("actuarialOpinion", fields.actuarialOpinion)
                .required("performanceGuarantees", fields.performanceGuarantees, Measure.AMOUNT)
                .required("stabilizationReserve", fields.stabilizationReserve, Measure.AMOUNT)
                .required("c1", fields.c1, Measure.AMOUNT)
                .required("otherC2", fields.otherC2, Measure.AMOUNT)
                .required("c3", fields.c3, Measure.AMOUNT)
                .required("otherC4", fields.otherC4, Measure.AMOUNT)
                .optional("adjustedCapital", fields.adjustedCapital, Measure.SIGNED_AMOUNT);
        priorYearC2()
                .forEach((category, amount) -> inputs.required(
                        "priorYearC2." + category.name().toLowerCase(Locale.ROOT), amount, Measure.AMOUNT));
        Set<Category> elected = combinedBenefitPeriods();
        boolean eligible =
                Set.of(Category.DISABILITY_INCOME, Category.LONG_TERM_CARE).containsAll(elected);
        inputs.checks().that(eligible, "combinedBenefitPeriods", "disability income or long-term care", elected);
        coverages().forEach(block -> inputs.part(block.name(), block));
        assessments().forEach(assessment -> inputs.part(assessment.name(), assessment));
        guaranteeFunds().forEach(fund -> inputs.part(fund.name(), fund));
        claimReserves().ifPresent(reserves -> reserves.reviewAgainst(inputs, coverages()));
        affiliates().forEach(affiliate -> inputs.part(affiliate.carrier().name(), affiliate));
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The name on the worksheet. The default is {@code "Company"}. */
        public Builder name(String value) {
            fields.name = value;
            return this;
        }

        /** Whether the annual statement has an actuarial opinion on reserves (I.C.2). Required. */
        public Builder actuarialOpinion(Opinion value) {
            fields.actuarialOpinion = value;
            return this;
        }

        /** The blocks of business. Replaces any given so far; none by default. */
        public Builder coverages(List<? extends Coverage> values) {
            fields.coverages = List.copyOf(values);
            return this;
        }

        /**
         * Which of disability income and long-term care elect to charge short benefit periods as long ones, sharing
         * one size band (I.D.3.c). Replaces any given so far; none by default.
         */
        public Builder combinedBenefitPeriods(Set<Category> values) {
            fields.combinedBenefitPeriods = Sets.immutableEnumSet(values);
            return this;
        }

        /** Alliance and other assessments (I.C.1). Replaces any given so far; none by default. */
        public Builder assessments(List<Assessment> values) {
            fields.assessments = List.copyOf(values);
            return this;
        }

        /**
         * The amount at risk this contract year under guarantees outside insurance contracts (I.E.3): 0 or more.
         * The default is {@code 0}.
         */
        public Builder performanceGuarantees(double value) {
            fields.performanceGuarantees = value;
            return this;
        }

        /** Disability and long-term care claim reserves (I.H). Optional. */
        public Builder claimReserves(ClaimReserves value) {
            fields.claimReserves = value;
            return this;
        }

        /**
         * Rate stabilization reserves that can meet losses on any policy in any line (I.I): 0 or more. The default
         * is {@code 0}.
         */
        public Builder stabilizationReserve(double value) {
            fields.stabilizationReserve = value;
            return this;
        }

        /** Last year's C-2 of one category, in dollars: 0 or more. Give every category written, or none. */
        public Builder priorYearC2(Category category, double amount) {
            Map<Category, Double> amounts = new HashMap<>(fields.priorYearC2);
            amounts.put(category, amount);
            fields.priorYearC2 = Maps.immutableEnumMap(amounts);
            return this;
        }

        /** Guarantee fund exposure by state (II.B). Replaces any given so far; none by default. */
        public Builder guaranteeFunds(List<GuaranteeFund> values) {
            fields.guaranteeFunds = List.copyOf(values);
            return this;
        }

        /** Subsidiaries and guarantors (III). Replaces any given so far; none by default. */
        public Builder affiliates(List<Affiliate> values) {
            fields.affiliates = List.copyOf(values);
            return this;
        }

        /**
         * Asset risk from the life formula, without the carriers in {@link #affiliates()}: 0 or more. The default
         * is {@code 0}.
         */
        public Builder c1(double value) {
            fields.c1 = value;
            return this;
        }

        /** Insurance risk from the life formula on business other than health: 0 or more. The default is {@code 0}. */
        public Builder otherC2(double value) {
            fields.otherC2 = value;
            return this;
        }

        /** Interest rate risk from the life formula: 0 or more. The default is {@code 0}. */
        public Builder c3(double value) {
            fields.c3 = value;
            return this;
        }

        /** Business risk from the life formula: 0 or more. The default is {@code 0}. */
        public Builder otherC4(double value) {
            fields.otherC4 = value;
            return this;
        }

        /**
         * Total adjusted capital, in dollars, for the RBC ratio and action level: any finite amount. Optional.
         *
         * @since 0.2
         */
        public Builder adjustedCapital(double value) {
            fields.adjustedCapital = value;
            return this;
        }

        /** Adds a block to those given so far. */
        public Builder addCoverage(Coverage coverage) {
            return coverages(Stream.concat(fields.coverages.stream(), Stream.of(coverage))
                    .toList());
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public Carrier build() {
            return checked(new Carrier(ValueFields.copy(fields)));
        }
    }
}
