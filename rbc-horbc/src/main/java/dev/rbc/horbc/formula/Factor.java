package dev.rbc.horbc.formula;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import java.util.Locale;

/**
 * Every factor and threshold in section VIII of the December 1994 report, with the value printed there. Replace any of
 * them with {@link FormulaFactors.Builder#factor}. "In RV" means a multiple of the relative value.
 */
public enum Factor {
    /** Medical claims, in RV. */
    MEDICAL("I.A.1", 1, Range.MULTIPLE),
    /** The most that the medical flat amount can be, in dollars before indexing. */
    MEDICAL_FLAT_LIMIT("I.A.1", 1_500_000, Range.NUMBER),
    /** The medical flat amount as a multiple of the retention. */
    MEDICAL_RETENTION_MULTIPLE("I.A.1", 2, Range.MULTIPLE),
    /** The least medical charge, in dollars before indexing. */
    MEDICAL_MINIMUM("I.A.1", 500_000, Range.NUMBER),
    /** The deductible above which medical is stop loss, in dollars. */
    HIGH_DEDUCTIBLE("I.A.1", 2_500, Range.NUMBER),
    /** The share of individual premium above which high deductibles are substantial. */
    HIGH_DEDUCTIBLE_SHARE("I.A.1", 0.15, Range.FRACTION),
    /** The credit for fee schedules. */
    FEE_SCHEDULE_CREDIT("I.A.2", 0.15, Range.FRACTION),
    /** The most credit for withholds. */
    WITHHOLD_CREDIT_LIMIT("I.A.2", 0.25, Range.FRACTION),
    /** The credit for each dollar of withholds paid, in RV. */
    WITHHOLD_CREDIT("I.A.2", 5.56, Range.MULTIPLE),
    /** The credit for capitation. */
    CAPITATION_CREDIT("I.A.2", 0.40, Range.FRACTION),
    /** The retroactive adjustment above which capitation earns no credit. */
    CAPITATION_ADJUSTMENT_LIMIT("I.A.2", 0.05, Range.FRACTION),
    /** The share of capitation passed on below which it is ignored. */
    CAPITATION_PASSED_ON_LIMIT("I.A.2", 0.05, Range.FRACTION),
    /** The credit for salaries and aggregate cost. */
    SALARY_CREDIT("I.A.2", 0.50, Range.FRACTION),
    /** The attachment point at which the high factors start, in dollars. */
    STOP_LOSS_HIGH_ATTACHMENT("I.B.1", 100_000, Range.NUMBER),
    /** Low attachment points with hospital benefits, in RV. */
    STOP_LOSS_HOSPITAL_LOW("I.B.1", 1.67, Range.MULTIPLE),
    /** High attachment points with hospital benefits, in RV. */
    STOP_LOSS_HOSPITAL_HIGH("I.B.1", 2.78, Range.MULTIPLE),
    /** Low attachment points without hospital benefits, in RV. */
    STOP_LOSS_NO_HOSPITAL_LOW("I.B.1", 1.11, Range.MULTIPLE),
    /** High attachment points without hospital benefits, in RV. */
    STOP_LOSS_NO_HOSPITAL_HIGH("I.B.1", 1.85, Range.MULTIPLE),
    /** The last attachment multiple that takes the low factor. */
    OTHER_STOP_LOSS_ATTACHMENT("I.B.2", 10, Range.NUMBER),
    /** Low attachment multiples, in RV. */
    OTHER_STOP_LOSS_LOW("I.B.2", 1.11, Range.MULTIPLE),
    /** High attachment multiples, in RV. */
    OTHER_STOP_LOSS_HIGH("I.B.2", 1.85, Range.MULTIPLE),
    /** The elimination period from which disability and long-term care are stop loss. */
    LONG_ELIMINATION_MONTHS("I.B.2", 24, Range.NUMBER),
    /** Small groups and low attachment points, in RV. */
    AGGREGATE_BASE("I.B.3", 0.85, Range.MULTIPLE),
    /** The fewest employees in a medium group. */
    AGGREGATE_SMALL_GROUP("I.B.3", 50, Range.NUMBER),
    /** The most employees in a medium group. */
    AGGREGATE_LARGE_GROUP("I.B.3", 1_000, Range.NUMBER),
    /** The last attachment multiple of the low row. */
    AGGREGATE_LOW_ATTACHMENT("I.B.3", 1.1, Range.MULTIPLE),
    /** The last attachment multiple of the middle row. */
    AGGREGATE_HIGH_ATTACHMENT("I.B.3", 1.2, Range.MULTIPLE),
    /** Medium groups in the middle row, times the specific factor. */
    AGGREGATE_MEDIUM_MIDDLE("I.B.3", 1.15, Range.MULTIPLE),
    /** Medium groups in the high row, times the specific factor. */
    AGGREGATE_MEDIUM_HIGH("I.B.3", 1.10, Range.MULTIPLE),
    /** Large groups in the middle row, times the specific factor. */
    AGGREGATE_LARGE_MIDDLE("I.B.3", 1.05, Range.MULTIPLE),
    /** Large groups in the high row, times the specific factor. */
    AGGREGATE_LARGE_HIGH("I.B.3", 1.00, Range.MULTIPLE),
    /** Premium equivalents of service contracts, in RV. */
    SERVICE_CONTRACT("I.B.4", 0.056, Range.MULTIPLE),
    /** The most that the stop-loss minimum can be, in dollars. */
    STOP_LOSS_MINIMUM_LIMIT("I.B.5", 1_500_000, Range.NUMBER),
    /** The stop-loss minimum as a multiple of the retention. */
    STOP_LOSS_RETENTION_MULTIPLE("I.B.5", 2, Range.MULTIPLE),
    /** The multiplier without an actuarial opinion. */
    NO_OPINION("I.C.2", 1.20, Range.MULTIPLIER),
    /** The dental flat amount, in dollars before indexing. */
    DENTAL_FLAT("I.D.1", 125_000, Range.NUMBER),
    /** Dental claims, in RV. */
    DENTAL("I.D.1", 0.78, Range.MULTIPLE),
    /** The lives in the first band. */
    MEDICARE_SUPPLEMENT_LIVES("I.D.2", 5_000, Range.NUMBER),
    /** Claims in the first band, in RV. */
    MEDICARE_SUPPLEMENT_FIRST("I.D.2", 0.855, Range.MULTIPLE),
    /** Claims beyond the first band, in RV. */
    MEDICARE_SUPPLEMENT_EXCESS("I.D.2", 0.684, Range.MULTIPLE),
    /** The lives in the first band. */
    DISABILITY_LIVES("I.D.3", 25_000, Range.NUMBER),
    /** Premium in the first band. */
    DISABILITY_FIRST("I.D.3", 0.25, Range.FRACTION),
    /** Premium beyond the first band. */
    DISABILITY_EXCESS("I.D.3", 0.10, Range.FRACTION),
    /** The longest benefit period that is short. */
    SHORT_BENEFIT_MONTHS("I.D.3", 24, Range.NUMBER),
    /** The share of the charge that short benefit periods bear. */
    SHORT_BENEFIT_SHARE("I.D.3", 0.75, Range.FRACTION),
    /** The minimum as a multiple of the largest benefit. */
    DISABILITY_MINIMUM_MULTIPLE("I.D.3", 3, Range.MULTIPLE),
    /** The most months of benefit that the minimum counts. */
    DISABILITY_MINIMUM_MONTHS("I.D.3", 100, Range.NUMBER),
    /** The most that the flat amount can be, in dollars. */
    ACCIDENTAL_DEATH_FLAT_LIMIT("I.D.4", 300_000, Range.NUMBER),
    /** The flat amount as a multiple of the retention. */
    ACCIDENTAL_DEATH_RETENTION_MULTIPLE("I.D.4", 3, Range.MULTIPLE),
    /** The premium in the first band, in dollars. */
    ACCIDENTAL_DEATH_PREMIUM("I.D.4", 6_000_000, Range.NUMBER),
    /** Premium in the first band, in RV. */
    ACCIDENTAL_DEATH_FIRST("I.D.4", 0.56, Range.MULTIPLE),
    /** Premium beyond the first band, in RV. */
    ACCIDENTAL_DEATH_EXCESS("I.D.4", 0.11, Range.MULTIPLE),
    /** Accident only premium, in RV. */
    ACCIDENT_ONLY("I.D.5", 0.5, Range.MULTIPLE),
    /** Credit disability premium, in RV. */
    CREDIT_DISABILITY("I.D.6", 1.26, Range.MULTIPLE),
    /** The unearned reserve, as a multiple of premium, above which it earns credit. */
    CREDIT_DISABILITY_RESERVE_SHARE("I.D.6", 0.5, Range.MULTIPLE),
    /** The credit on the excess reserve, in RV. */
    CREDIT_DISABILITY_RESERVE_CREDIT("I.D.6", 0.05, Range.MULTIPLE),
    /** The least net factor, in RV. */
    CREDIT_DISABILITY_LEAST("I.D.6", 0.8, Range.MULTIPLE),
    /** The lives in the first band. */
    SPECIFIED_DISEASE_LIVES("I.D.7", 5_000, Range.NUMBER),
    /** Claims in the first band, in RV. */
    SPECIFIED_DISEASE_FIRST("I.D.7", 1.65, Range.MULTIPLE),
    /** Claims beyond the first band, in RV. */
    SPECIFIED_DISEASE_EXCESS("I.D.7", 0.78, Range.MULTIPLE),
    /** The lives in the first band. */
    HOSPITAL_INDEMNITY_LIVES("I.D.8", 5_000, Range.NUMBER),
    /** Claims in the first band, in RV. */
    HOSPITAL_INDEMNITY_FIRST("I.D.8", 1.20, Range.MULTIPLE),
    /** Claims beyond the first band, in RV. */
    HOSPITAL_INDEMNITY_EXCESS("I.D.8", 0.78, Range.MULTIPLE),
    /** Other claims subject to inflation, in RV. */
    OTHER_INFLATIONARY("I.D.9", 1.5, Range.MULTIPLE),
    /** Other claims not subject to inflation, in RV. */
    OTHER_NON_INFLATIONARY("I.D.9", 1.25, Range.MULTIPLE),
    /** The multiplier for prior approval with approved trend. */
    RATE_APPROVAL_WITH_TREND("I.E.1", 1.25, Range.MULTIPLIER),
    /** The multiplier for other prior approval. */
    RATE_APPROVAL_WITHOUT_TREND("I.E.1", 1.5, Range.MULTIPLIER),
    /** The longest short guarantee. */
    GUARANTEE_SHORT_MONTHS("I.E.2", 15, Range.NUMBER),
    /** The longest medium guarantee. */
    GUARANTEE_MEDIUM_MONTHS("I.E.2", 27, Range.NUMBER),
    /** The longest long guarantee. */
    GUARANTEE_LONG_MONTHS("I.E.2", 36, Range.NUMBER),
    /** The multiplier for a short guarantee. */
    GUARANTEE_SHORT("I.E.2", 1.00, Range.MULTIPLIER),
    /** The multiplier for a medium guarantee. */
    GUARANTEE_MEDIUM("I.E.2", 1.25, Range.MULTIPLIER),
    /** The multiplier for a long guarantee. */
    GUARANTEE_LONG("I.E.2", 1.67, Range.MULTIPLIER),
    /** Added for each further year or part of one. */
    GUARANTEE_FURTHER_YEAR("I.E.2", 0.42, Range.MULTIPLE),
    /** The multiplier for non-cancelable coverage. */
    NON_CANCELABLE("I.E.2", 1.10, Range.MULTIPLIER),
    /** The amount at risk under performance guarantees. */
    PERFORMANCE_GUARANTEE("I.E.3", 0.30, Range.FRACTION),
    /** The multiple of its control level that a reinsurer's capital must pass. */
    REINSURER_CAPITAL_MULTIPLE("I.F.3", 2, Range.MULTIPLE),
    /** The credit on all minimums but the highest. */
    SIZE_SCALE_CREDIT("I.G", 0.75, Range.FRACTION),
    /** The disabled lives in the first band. */
    CLAIM_RESERVE_LIVES("I.H", 300, Range.NUMBER),
    /** Reserves in the first band. */
    CLAIM_RESERVE_FIRST("I.H", 0.10, Range.FRACTION),
    /** Reserves beyond the first band. */
    CLAIM_RESERVE_EXCESS("I.H", 0.04, Range.FRACTION),
    /** P for a very large policy, as a fraction of premium. */
    RETAINED_PREMIUM("I.I", 0.005, Range.FRACTION),
    /** The lives under a policy at which P doubles. */
    RETAINED_PREMIUM_LIVES("I.I", 500, Range.NUMBER),
    /** The least P for an unsecured retrospective premium. */
    UNSECURED_RETAINED_PREMIUM("I.I", 0.01, Range.FRACTION),
    /** The growth in C-2 that is free of charge. */
    GROWTH_ALLOWANCE("II.A", 0.20, Range.MULTIPLE),
    /** The charge on further growth. */
    GROWTH_CHARGE("II.A", 0.50, Range.FRACTION),
    /** The multiple of control level below which competitors fall short. */
    GUARANTEE_FUND_CAPITAL_MULTIPLE("II.B", 2, Range.MULTIPLE);

    /** The upper limits catch a percentage written without its sign. */
    private enum Range {
        FRACTION(1),
        MULTIPLE(15),
        MULTIPLIER(15),
        NUMBER(1e15);

        private final double most;

        Range(double most) {
            this.most = most;
        }
    }

    private final String section;
    private final double proposed;
    private final Range range;

    Factor(String section, double proposed, Range range) {
        this.section = section;
        this.proposed = proposed;
        this.range = range;
    }

    /** The clause that uses it, such as {@code I.B.1}. */
    public String section() {
        return section;
    }

    /** The value that the report proposes. */
    public double proposed() {
        return proposed;
    }

    String subject() {
        return "factors." + name().toLowerCase(Locale.ROOT);
    }

    void check(Checks checks, double value) {
        checks.between(subject(), value, 0, range.most);
    }

    /**
     * A charge may be switched off with 0, and dollars may have followed prices. A multiplier below 1, which turns a
     * surcharge into a credit, is more likely the surcharge alone.
     */
    void doubt(Warnings warnings, double value) {
        if (range == Range.MULTIPLIER) {
            warnings.usual(subject(), value, 1, 3 * proposed);
        } else if (value != 0) {
            warnings.usual(
                    subject(), value, proposed / 5, Math.min(range.most, (range == Range.NUMBER ? 20 : 5) * proposed));
        }
    }
}
