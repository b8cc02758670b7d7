package dev.rbc.c3.prescribed;

import dev.rbc.c3.kernel.PolicyRows;
import dev.rbc.c3.kernel.PolicyState;

/** Section 6.C.3: a benefit's guarantee actuarial present value (GAPV) for one policy, at the end of a month. */
interface Guarantee {
    /** The readable form. */
    double at(PolicyState policy, int month);

    /** The row form. */
    void fill(PolicyRows rows, int month, double[] into);
}
