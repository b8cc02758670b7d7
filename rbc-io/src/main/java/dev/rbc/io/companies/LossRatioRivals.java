package dev.rbc.io.companies;

import dev.rbc.checks.Checks;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.TableReader;

/** A table that has both claims and loss ratios gives each year's answer twice. */
public final class LossRatioRivals {
    /** Loss ratios are often rounded to a whole percent, and small amounts to a whole unit. */
    private static final double ROUNDING = 0.0051;

    private LossRatioRivals() {}

    /** Refuses the table if the two differ by more than rounding, since either could be meant. */
    public static void requireAgreement(
            TableReader table, Column premium, Column claims, Column lossRatio, boolean inPercent) {
        String[] first = {""};
        table.peek(row -> {
            double amount = row.number(premium);
            double worked = row.number(claims) / amount;
            double given = inPercent ? row.percent(lossRatio) : row.rate(lossRatio);
            double slack = ROUNDING + (row.number(claims) % 1 == 0 && amount > 10 ? 1 / amount : 0);
            if (first[0].isEmpty() && amount > 0 && Math.abs(worked - given) > slack) {
                first[0] = "row " + row.rowNumber() + " has '" + row.raw(lossRatio) + "' where claims over premium is "
                        + Checks.show(Math.rint(worked * 1e4) / 1e4);
            }
        });
        if (!first[0].isEmpty()) {
            throw new InvalidInputException(
                    table.source().toString(),
                    "has the columns '" + table.header(claims) + "' and '" + table.header(lossRatio) + "', which"
                            + " disagree: " + first[0] + "; set claims or loss_ratio to the one that is meant, or add"
                            + " the other to ignore_columns");
        }
    }
}
