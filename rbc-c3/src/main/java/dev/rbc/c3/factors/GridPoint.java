package dev.rbc.c3.factors;

import static dev.rbc.checks.Checks.check;

import dev.rbc.c3.mortality.Sex;
import java.io.Serializable;

/**
 * A place in a grid; see {@link GridAxes}. Immutable.
 *
 * @param duration years since issue
 * @param charges the yearly charges on the account, as a fraction
 */
public record GridPoint(Sex sex, int age, double duration, double accountToGuarantee, double charges)
        implements Serializable {
    /** Checks that there is a sex. */
    public GridPoint {
        check().present("sex", sex).orThrow();
    }
}
