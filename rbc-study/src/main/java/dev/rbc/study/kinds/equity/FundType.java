package dev.rbc.study.kinds.equity;

/** The values of a fund's {@code type} key. */
enum FundType {
    RSLN2,
    SLV,
    LOGNORMAL,
    FIXED,
    FILE,
    BLEND,
    ACADEMY;

    boolean isRandom() {
        return this == RSLN2 || this == SLV || this == LOGNORMAL;
    }
}
