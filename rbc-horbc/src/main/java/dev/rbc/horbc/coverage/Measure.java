package dev.rbc.horbc.coverage;

import dev.rbc.checks.Checks;

/** The kinds of number that the formula takes, each with what is legal and then the range that is plausible. */
enum Measure {
    // An amount under 1,000 was probably copied from a statement in millions.
    AMOUNT(Legal.NONE_OR_MORE, 1e3, 1e12),
    POSITIVE_AMOUNT(Legal.POSITIVE, 1e3, 1e13),
    SIGNED_AMOUNT(Legal.ANY, 1e3, 1e13),
    RETENTION(Legal.NOT_NEGATIVE, 1e3, 1e9),
    ATTACHMENT_POINT(Legal.POSITIVE, 1e3, 1e7),
    DEDUCTIBLE(Legal.NONE_OR_MORE, 25, 1e5),
    MONTHLY_BENEFIT(Legal.NOT_NEGATIVE, 50, 1e5),
    AVERAGE_BENEFIT(Legal.POSITIVE, 50, 1e5),
    LIVES(Legal.COUNT, 1, 3e8),
    GUARANTEE_MONTHS(Legal.NONE_OR_MONTHS, 3, 120),
    BENEFIT_MONTHS(Legal.MONTHS, 3, 1200),
    ELIMINATION_MONTHS(Legal.NONE_OR_MONTHS, 1, 18),
    RETAINED_MONTHS(Legal.MONTHS, 6, 120),
    ACCUMULATION_MONTHS(Legal.MONTHS, 6, 36),
    CASE_MULTIPLE(Legal.POSITIVE, 0.9, 2),
    MEMBER_MULTIPLE(Legal.POSITIVE, 1, 1000),
    SHARE(Legal.FRACTION, 0.01, 1),
    ASSESSMENT_RATE(Legal.FRACTION, 0, 0.1),
    ADJUSTMENT(Legal.FRACTION, 0, 0.5);

    private static final int MOST_MONTHS = 1500;

    /** Zero means that there is none, and is never doubted, except under {@code NOT_NEGATIVE}. */
    private enum Legal {
        ANY,
        NONE_OR_MORE,
        NOT_NEGATIVE,
        POSITIVE,
        COUNT,
        NONE_OR_MONTHS,
        MONTHS,
        FRACTION
    }

    private final Legal legal;
    private final double least;
    private final double most;

    Measure(Legal legal, double least, double most) {
        this.legal = legal;
        this.least = least;
        this.most = most;
    }

    void review(Inputs inputs, String name, double value) {
        check(inputs.checks(), name, value);
        if (value == 0 && legal != Legal.NOT_NEGATIVE) {
            return;
        }
        if (legal == Legal.FRACTION) {
            inputs.doubts().usualRate(name, value, least, most);
        } else if (legal == Legal.ANY && value < 0) {
            inputs.doubts().usual(name, value, -most, -least);
        } else {
            inputs.doubts().usual(name, value, least, most);
        }
    }

    private void check(Checks checks, String name, double value) {
        switch (legal) {
            case ANY -> checks.finite(name, value);
            case NONE_OR_MORE, NOT_NEGATIVE -> checks.notNegative(name, value);
            case POSITIVE -> checks.positive(name, value);
            case COUNT -> checks.atLeast(name, value, 1);
            case NONE_OR_MONTHS -> checks.between(name, value, 0, MOST_MONTHS);
            case MONTHS -> checks.between(name, value, 1, MOST_MONTHS);
            case FRACTION -> checks.fraction(name, value);
        }
    }
}
