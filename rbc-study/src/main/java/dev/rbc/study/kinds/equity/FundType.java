package dev.rbc.study.kinds.equity;

/** The values of a fund's {@code type} key. */
enum FundType {
    RSLN2,
    SLV,
    LOGNORMAL,
    FIXED,
    FILE;

    boolean isRandom() {
        return this != FIXED && this != FILE;
    }
}
