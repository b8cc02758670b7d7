package dev.rbc.c3.prescribed;

import dev.rbc.c3.standard.AppliedRate;
import dev.rbc.c3.standard.AppliedRate.Assumption;
import java.util.OptionalDouble;

/** Makes the entries of a trace. */
final class Applied {
    /** Beyond this the account is as good as empty, and the ratio says nothing. */
    private static final double LARGEST_RATIO = 1e6;

    private Applied() {}

    static AppliedRate plain(int month, Assumption assumption, double rate, String source) {
        return new AppliedRate(month, assumption, rate, OptionalDouble.empty(), OptionalDouble.empty(), source);
    }

    static AppliedRate byRatio(
            int month, Assumption assumption, double rate, double value, double ratio, String source) {
        OptionalDouble shown = ratio < LARGEST_RATIO ? OptionalDouble.of(ratio) : OptionalDouble.empty();
        return new AppliedRate(month, assumption, rate, OptionalDouble.of(value), shown, source);
    }
}
