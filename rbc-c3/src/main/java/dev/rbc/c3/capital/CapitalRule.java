package dev.rbc.c3.capital;

/**
 * How scenario results become capital. A scenario's deficiency is the greatest present value of the whole book's
 * negative surplus over the year-ends, and the starting liabilities are its cash surrender value. Capital is never
 * below zero. No figure has been checked against a filing.
 */
public enum CapitalRule {
    /**
     * The American Academy of Actuaries' proposal of December 2002, as M. J. Rudolph describes it in The Financial
     * Reporter 53: {@code modified CTE 90 + starting liabilities − reserve held}.
     */
    PROPOSAL_2002("2002 proposal", 0.9),
    /**
     * The Academy's report of June 2005. The valuation date counts as a year-end, and capital is
     * {@code CTE 90 + hedge adjustment + tax adjustment + starting liabilities − reserve held}.
     */
    REPORT_2005("2005 report", 0.9),
    /**
     * VM-21 of the NAIC Valuation Manual, with a capital formula known only second-hand. The projection is before tax and
     * holds no working reserve, and each scenario's reserve is at least the cash surrender value. The reserve is their
     * CTE 70 plus the additional standard projection amount, and capital follows a {@link TaxMethod}.
     */
    VM21_STYLE("VM-21 style rule", 0.98);

    private final String title;
    private final double level;

    CapitalRule(String title, double level) {
        this.title = title;
        this.level = level;
    }

    /** The rule's name in a sentence. */
    public String title() {
        return title;
    }

    /** The level of the tail that sets capital: 0.9 for CTE 90. */
    public double level() {
        return level;
    }

    /** Whether a liability is held during the projection, and gains are taxed. */
    boolean holdsWorkingReserve() {
        return this != VM21_STYLE;
    }

    /** Whether the valuation date, at which the deficiency is zero, counts as a year-end. */
    boolean countsValuationDate() {
        return this != PROPOSAL_2002;
    }
}
