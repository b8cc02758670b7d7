package dev.rbc.c3.capital;

/**
 * How tax enters C-3 capital under VM-21. The reserve ignores tax under both.
 *
 * @since 0.2
 */
public enum TaxMethod {
    /**
     * The macro tax adjustment, on the reserve's own projections:
     * {@code 25% × ((CTE 98 + additional amount − reserve)·(1 − tax) − min((reserve − tax reserve)·tax, cap))}.
     */
    MACRO,
    /**
     * Specific tax recognition, which projects and discounts after tax with the cash surrender value as the tax reserve:
     * {@code 25% × (CTE 98 after tax + tax adjustment + additional amount − reserve)}.
     */
    SPECIFIC
}
