package dev.rbc.c3.policy;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Warnings;
import java.io.Serializable;
import java.util.List;

/**
 * An income benefit's annuity, valued in each scenario at that date's Treasury yield plus a spread, and on the
 * projection's own death rates. It pays monthly in arrears for its certain years, and then while any life is left.
 * Immutable and thread-safe.
 *
 * @param treasuryYears the term of the yield, from 0.25 to 30 years
 * @param spread added to that yield, from −0.05 to 0.1
 * @param certainYears whole years that are paid whether or not anybody lives, from 0 to 50
 * @since 0.2
 */
public record MarketAnnuity(double treasuryYears, double spread, int certainYears) implements Serializable {
    /**
     * Checks the values.
     *
     * @throws dev.rbc.faults.InvalidInputException naming each value that is out of its range
     */
    public MarketAnnuity {
        check().between("treasuryYears", treasuryYears, 0.25, 30)
                .between("spread", spread, -0.05, 0.1)
                .between("certainYears", certainYears, 0, 50)
                .orThrow();
    }

    /** A sentence for each value that is legal but unusual enough to be a slip. */
    public List<String> warnings() {
        return Warnings.collect()
                .usual("treasuryYears", treasuryYears, 3, 30)
                .usualRate("spread", spread, -0.01, 0.03)
                .usual("certainYears", certainYears, 0, 30)
                .list();
    }
}
