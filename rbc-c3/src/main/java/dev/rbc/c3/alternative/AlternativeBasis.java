package dev.rbc.c3.alternative;

/**
 * What the method is used for. Each use has a grid of its own, and a grid's file does not say which it is.
 *
 * @since 0.2
 */
public enum AlternativeBasis {
    /** Capital under the Academy's report of June 2005, on factors at CTE 90 after tax. */
    CAPITAL(0.35, 0.0374),
    /** The reserve under section 7 of VM-21, on factors at CTE 65 before tax. */
    RESERVE(0, 0.0575);

    private final double taxRate;
    private final double discountRate;

    AlternativeBasis(double taxRate, double discountRate) {
        this.taxRate = taxRate;
        this.discountRate = discountRate;
    }

    /** The tax rate that the grid assumes, as a fraction. */
    public double taxRate() {
        return taxRate;
    }

    /** The effective yearly rate of discount, after any tax, as a fraction. */
    public double discountRate() {
        return discountRate;
    }
}
