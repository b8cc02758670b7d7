package dev.rbc.horbc.coverage;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the 1994 formula needs to know of one health organization for one year, in dollars. The formula
 * changes only health C-2 and adds to C-4; amounts from the rest of the life formula can be given so that they are
 * carried through subsidiaries and into the totals.
 *
 * <p>Immutable and thread-safe; its builder is not.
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

    private final String name;
    private final Opinion actuarialOpinion;
    private final List<Coverage> coverages;
    private final Set<Category> combinedBenefitPeriods;
    private final List<Assessment> assessments;
    private final double performanceGuarantees;
    private final @Nullable ClaimReserves claimReserves;
    private final double stabilizationReserve;
    private final Map<Category, Double> priorYearC2;
    private final List<GuaranteeFund> guaranteeFunds;
    private final List<Affiliate> affiliates;
    private final double c1;
    private final double otherC2;
    private final double c3;
    private final double otherC4;

    private Carrier(Builder builder, Inputs inputs) {
        name = builder.name;
        actuarialOpinion = inputs.required("actuarialOpinion", builder.actuarialOpinion, Opinion.FILED);
        coverages = List.copyOf(builder.coverages);
        combinedBenefitPeriods = Sets.immutableEnumSet(builder.combinedBenefitPeriods);
        assessments = List.copyOf(builder.assessments);
        performanceGuarantees = inputs.amount("performanceGuarantees", builder.performanceGuarantees);
        claimReserves = builder.claimReserves;
        stabilizationReserve = inputs.amount("stabilizationReserve", builder.stabilizationReserve);
        priorYearC2 = Maps.immutableEnumMap(builder.priorYearC2);
        guaranteeFunds = List.copyOf(builder.guaranteeFunds);
        affiliates = List.copyOf(builder.affiliates);
        c1 = inputs.amount("c1", builder.c1);
        otherC2 = inputs.amount("otherC2", builder.otherC2);
        c3 = inputs.amount("c3", builder.c3);
        otherC4 = inputs.amount("otherC4", builder.otherC4);
        priorYearC2.forEach((category, amount) ->
                inputs.amount("priorYearC2." + category.name().toLowerCase(Locale.ROOT), amount));
        inputs.checks()
                .that(
                        Set.of(Category.DISABILITY_INCOME, Category.LONG_TERM_CARE)
                                .containsAll(combinedBenefitPeriods),
                        "combinedBenefitPeriods",
                        "disability income or long-term care",
                        combinedBenefitPeriods);
    }

    /** Starts with nothing set. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** The name on the worksheet. */
    public String name() {
        return name;
    }

    /** Whether the annual statement has an actuarial opinion on reserves (I.C.2). */
    public Opinion actuarialOpinion() {
        return actuarialOpinion;
    }

    /** The blocks of business. */
    public List<Coverage> coverages() {
        return coverages;
    }

    /**
     * Which of disability income and long-term care elect to charge short benefit periods as long ones, sharing one
     * size band (I.D.3.c).
     */
    public Set<Category> combinedBenefitPeriods() {
        return combinedBenefitPeriods;
    }

    /** Alliance and other assessments (I.C.1). */
    public List<Assessment> assessments() {
        return assessments;
    }

    /** The amount at risk this contract year under guarantees outside insurance contracts (I.E.3). */
    public double performanceGuarantees() {
        return performanceGuarantees;
    }

    /** Disability and long-term care claim reserves (I.H). */
    public Optional<ClaimReserves> claimReserves() {
        return Optional.ofNullable(claimReserves);
    }

    /** Rate stabilization reserves that can meet losses on any policy in any line (I.I). */
    public double stabilizationReserve() {
        return stabilizationReserve;
    }

    /**
     * Last year's C-2 by category, for the growth charge (II.A): every category written, with 0 for a new one, or none.
     */
    public Map<Category, Double> priorYearC2() {
        return priorYearC2;
    }

    /** Guarantee fund exposure by state (II.B). */
    public List<GuaranteeFund> guaranteeFunds() {
        return guaranteeFunds;
    }

    /** Subsidiaries and guarantors (III). */
    public List<Affiliate> affiliates() {
        return affiliates;
    }

    /** Asset risk from the life formula, without the carriers in {@link #affiliates()}. */
    public double c1() {
        return c1;
    }

    /** Insurance risk from the life formula on business other than health. */
    public double otherC2() {
        return otherC2;
    }

    /** Interest rate risk from the life formula. */
    public double c3() {
        return c3;
    }

    /** Business risk from the life formula. */
    public double otherC4() {
        return otherC4;
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        fields.put("name", name);
        fields.put("actuarialOpinion", actuarialOpinion);
        fields.put("coverages", coverages);
        fields.put("combinedBenefitPeriods", combinedBenefitPeriods);
        fields.put("assessments", assessments);
        fields.put("performanceGuarantees", performanceGuarantees);
        fields.put("claimReserves", claimReserves);
        fields.put("stabilizationReserve", stabilizationReserve);
        fields.put("priorYearC2", priorYearC2);
        fields.put("guaranteeFunds", guaranteeFunds);
        fields.put("affiliates", affiliates);
        fields.put("c1", c1);
        fields.put("otherC2", otherC2);
        fields.put("c3", c3);
        fields.put("otherC4", otherC4);
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder {
        private String name = "Company";
        private @Nullable Opinion actuarialOpinion;
        private final List<Coverage> coverages = new ArrayList<>();
        private final Set<Category> combinedBenefitPeriods = EnumSet.noneOf(Category.class);
        private final List<Assessment> assessments = new ArrayList<>();
        private double performanceGuarantees;
        private @Nullable ClaimReserves claimReserves;
        private double stabilizationReserve;
        private final Map<Category, Double> priorYearC2 = new EnumMap<>(Category.class);
        private final List<GuaranteeFund> guaranteeFunds = new ArrayList<>();
        private final List<Affiliate> affiliates = new ArrayList<>();
        private double c1;
        private double otherC2;
        private double c3;
        private double otherC4;

        private Builder() {}

        private Builder(Carrier from) {
            name = from.name;
            actuarialOpinion = from.actuarialOpinion;
            coverages.addAll(from.coverages);
            combinedBenefitPeriods.addAll(from.combinedBenefitPeriods);
            assessments.addAll(from.assessments);
            performanceGuarantees = from.performanceGuarantees;
            claimReserves = from.claimReserves;
            stabilizationReserve = from.stabilizationReserve;
            priorYearC2.putAll(from.priorYearC2);
            guaranteeFunds.addAll(from.guaranteeFunds);
            affiliates.addAll(from.affiliates);
            c1 = from.c1;
            otherC2 = from.otherC2;
            c3 = from.c3;
            otherC4 = from.otherC4;
        }

        /** Sets {@link Carrier#name()}; {@code "Company"} by default. */
        public Builder name(String value) {
            name = value;
            return this;
        }

        /** Sets {@link Carrier#actuarialOpinion()}; required. */
        public Builder actuarialOpinion(Opinion value) {
            actuarialOpinion = value;
            return this;
        }

        /** Replaces {@link Carrier#coverages()}; empty by default. */
        public Builder coverages(List<? extends Coverage> values) {
            coverages.clear();
            coverages.addAll(values);
            return this;
        }

        /** Replaces {@link Carrier#combinedBenefitPeriods()}; empty by default. */
        public Builder combinedBenefitPeriods(Set<Category> values) {
            combinedBenefitPeriods.clear();
            combinedBenefitPeriods.addAll(values);
            return this;
        }

        /** Replaces {@link Carrier#assessments()}; empty by default. */
        public Builder assessments(List<Assessment> values) {
            assessments.clear();
            assessments.addAll(values);
            return this;
        }

        /** Sets {@link Carrier#performanceGuarantees()}; {@code 0} by default. */
        public Builder performanceGuarantees(double value) {
            performanceGuarantees = value;
            return this;
        }

        /** Sets {@link Carrier#claimReserves()}; optional. */
        public Builder claimReserves(ClaimReserves value) {
            claimReserves = value;
            return this;
        }

        /** Sets {@link Carrier#stabilizationReserve()}; {@code 0} by default. */
        public Builder stabilizationReserve(double value) {
            stabilizationReserve = value;
            return this;
        }

        /** Sets one entry of {@link Carrier#priorYearC2()}. */
        public Builder priorYearC2(Category category, double amount) {
            priorYearC2.put(category, amount);
            return this;
        }

        /** Replaces {@link Carrier#guaranteeFunds()}; empty by default. */
        public Builder guaranteeFunds(List<GuaranteeFund> values) {
            guaranteeFunds.clear();
            guaranteeFunds.addAll(values);
            return this;
        }

        /** Replaces {@link Carrier#affiliates()}; empty by default. */
        public Builder affiliates(List<Affiliate> values) {
            affiliates.clear();
            affiliates.addAll(values);
            return this;
        }

        /** Sets {@link Carrier#c1()}; {@code 0} by default. */
        public Builder c1(double value) {
            c1 = value;
            return this;
        }

        /** Sets {@link Carrier#otherC2()}; {@code 0} by default. */
        public Builder otherC2(double value) {
            otherC2 = value;
            return this;
        }

        /** Sets {@link Carrier#c3()}; {@code 0} by default. */
        public Builder c3(double value) {
            c3 = value;
            return this;
        }

        /** Sets {@link Carrier#otherC4()}; {@code 0} by default. */
        public Builder otherC4(double value) {
            otherC4 = value;
            return this;
        }

        /** Adds one block to {@link Carrier#coverages()}. */
        public Builder addCoverage(Coverage coverage) {
            coverages.add(coverage);
            return this;
        }

        /** Checks the values and reports every fault in one {@link dev.rbc.faults.InvalidInputException}. */
        public Carrier build() {
            return Inputs.checked(inputs -> new Carrier(this, inputs));
        }
    }
}
