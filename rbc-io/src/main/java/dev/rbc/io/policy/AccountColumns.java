package dev.rbc.io.policy;

import static dev.rbc.checks.Checks.show;

import dev.rbc.c3.policy.Policy;
import dev.rbc.checks.Checks;
import dev.rbc.io.formats.Column;
import java.util.List;
import java.util.Map;

/** How one file gives account values: columns for each fund, or one amount with a fund's name beside it. */
final class AccountColumns {
    private final PolicyTable table;
    private final List<String> funds;
    private final KnownNames<String> names;
    private final List<Column> ofUnknownFunds;
    private final boolean totalIsMapped;

    AccountColumns(PolicyTable table, List<String> funds) {
        this.table = table;
        this.funds = funds;
        names = new KnownNames<>(funds, fund -> fund);
        totalIsMapped = table.isMapped(Field.ACCOUNT_VALUE);
        ofUnknownFunds = table.unused().stream()
                .filter(column -> PolicyColumns.fundOf(column.name()).isPresent())
                .toList();
    }

    /** The unused columns that would hold money in a fund that the study lacks. */
    List<Column> ofUnknownFunds() {
        return totalIsMapped ? List.of() : ofUnknownFunds;
    }

    void checkHeader(Checks checks) {
        String choices = "columns such as account_value_" + funds.get(0);
        boolean split = !table.byFund().isEmpty();
        if (!split && !table.has(Field.ACCOUNT_VALUE)) {
            String strangers = ofUnknownFunds.isEmpty()
                    ? ""
                    : "; its column '" + ofUnknownFunds.get(0) + "' names none of the funds, which are " + names;
            checks.fault(
                    table.name(),
                    table.needs(List.of(Field.ACCOUNT_VALUE), ", or " + choices + strangers)
                            + ", or give each fund's header in account_values");
        } else if (!split && !table.has(Field.FUND) && funds.size() > 1) {
            checks.fault(
                    table.name(),
                    "must say which of the funds " + names + " holds the account: add a column fund, or " + choices
                            + ", or give their headers in fund or account_values");
        } else if (split && table.has(Field.FUND)) {
            checks.fault(table.name(), "has both a column fund and account values by fund; keep one or the other");
        }
    }

    void read(PolicyCells cells, Policy.Builder policy) {
        for (Column column : ofUnknownFunds()) {
            if (cells.isNumber(column) && !cells.raw(column).matches("[^1-9]*")) {
                throw cells.refusal(
                        column,
                        "in one of the funds " + names + " (name it in account_values, or in ignore_columns if it is"
                                + " not an account value)");
            }
        }
        Column total = table.find(Field.ACCOUNT_VALUE);
        if (table.byFund().isEmpty()) {
            Column fund = table.find(Field.FUND);
            policy.accountValue(
                    fund != null ? names.named(cells, fund) : funds.get(0),
                    amount(cells, table.column(Field.ACCOUNT_VALUE)));
            return;
        }
        double sum = 0;
        int parts = 0;
        for (Map.Entry<String, List<Column>> fund : table.byFund().entrySet()) {
            double value = 0;
            for (Column part : fund.getValue()) {
                value += amount(cells, part);
                parts++;
            }
            policy.accountValue(fund.getKey(), value);
            sum += value;
        }
        // Each amount may have been rounded to a whole unit of currency.
        if (total != null && Math.abs(cells.number(total) - sum) > (parts + 1) / 2.0) {
            throw cells.refusal(total, "the sum of the values by fund, " + show(Math.rint(sum * 100) / 100));
        }
    }

    private static double amount(PolicyCells cells, Column column) {
        double value = cells.number(column);
        if (value < 0) {
            throw cells.refusal(column, "at least 0");
        }
        return value;
    }
}
