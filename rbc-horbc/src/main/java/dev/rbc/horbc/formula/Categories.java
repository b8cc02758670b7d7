package dev.rbc.horbc.formula;

import dev.rbc.horbc.coverage.Category;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Which clauses reach which categories. */
final class Categories {
    private Categories() {}

    /** As a study writes it. */
    static String key(Category category) {
        return category.name().toLowerCase(Locale.ROOT);
    }

    static boolean isMedical(Category category) {
        return category == Category.MEDICAL
                || category == Category.MEDICAL_STOP_LOSS
                || category == Category.AGGREGATE_STOP_LOSS;
    }

    static boolean isStopLoss(Category category) {
        return category == Category.MEDICAL_STOP_LOSS
                || category == Category.OTHER_STOP_LOSS
                || category == Category.AGGREGATE_STOP_LOSS;
    }

    /** The category whose minimum serves this one: I.B.5 lets one serve medical and all stop loss. */
    static Category pool(Category category) {
        return isStopLoss(category) ? Category.MEDICAL : category;
    }

    /** The factors of a category's flat amount and percentage charge that nothing else uses. */
    static List<Factor> ownFactors(Category category) {
        return switch (category) {
            case MEDICAL -> List.of(Factor.MEDICAL, Factor.MEDICAL_FLAT_LIMIT, Factor.MEDICAL_RETENTION_MULTIPLE);
            case OTHER_INFLATIONARY -> List.of(Factor.OTHER_INFLATIONARY);
            case OTHER_NON_INFLATIONARY -> List.of(Factor.OTHER_NON_INFLATIONARY);
            case DISABILITY_INCOME, LONG_TERM_CARE, MEDICAL_STOP_LOSS, OTHER_STOP_LOSS -> List.of();
            default ->
                Arrays.stream(Factor.values())
                        .filter(factor -> factor.section().equals(category.section()))
                        .toList();
        };
    }

    /** I.F.2: products that pay a stated amount, whatever the loss. */
    static boolean isIndemnity(Category category) {
        return switch (category) {
            case DISABILITY_INCOME, LONG_TERM_CARE, CREDIT_DISABILITY, ACCIDENTAL_DEATH, HOSPITAL_INDEMNITY -> true;
            default -> false;
        };
    }

    /** I.E.1. */
    static boolean bearsRateApproval(Category category) {
        return switch (category) {
            case ACCIDENT_ONLY, SPECIFIED_DISEASE, MEDICARE_SUPPLEMENT, OTHER_NON_INFLATIONARY -> false;
            default -> !isIndemnity(category);
        };
    }

    /** I.E.2.a. */
    static boolean bearsPremiumGuarantee(Category category) {
        return switch (category) {
            case MEDICAL, DENTAL, MEDICARE_SUPPLEMENT, OTHER_INFLATIONARY -> true;
            default -> isStopLoss(category);
        };
    }
}
