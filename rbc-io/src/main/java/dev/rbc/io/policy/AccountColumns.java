package dev.rbc.io.policy;

import static dev.rbc.checks.Checks.show;
import static dev.rbc.io.policy.PolicyColumns.ACCOUNT_VALUE;
import static dev.rbc.io.policy.PolicyColumns.FUND;

import dev.rbc.c3.policy.Policy;
import dev.rbc.checks.Checks;
import dev.rbc.io.formats.Column;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** How one file gives account values: a column for each fund, or one amount with a fund's name beside it. */
final class AccountColumns {
    private final List<String> funds;
    private final KnownNames<String> names;
    private final Map<String, Column> byFund = new LinkedHashMap<>();
    private final List<Column> ofUnknownFunds;
    private final boolean hasTotal;
    private final boolean hasFund;

    /** Takes a column for each fund, and the file's own columns that match none that is known. */
    AccountColumns(List<String> funds, List<Column> fundColumns, Predicate<Column> has, List<Column> others) {
        this.funds = funds;
        names = new KnownNames<>(funds, fund -> fund);
        for (int i = 0; i < funds.size(); i++) {
            if (has.test(fundColumns.get(i))) {
                byFund.put(funds.get(i), fundColumns.get(i));
            }
        }
        ofUnknownFunds = others.stream()
                .filter(column -> PolicyColumns.fundOf(column.name()).isPresent())
                .toList();
        hasTotal = has.test(ACCOUNT_VALUE);
        hasFund = has.test(FUND);
    }

    void checkHeader(Checks checks, String table) {
        String choices = "columns such as account_value_" + funds.get(0);
        if (byFund.isEmpty() && !hasTotal) {
            String strangers = ofUnknownFunds.isEmpty()
                    ? ""
                    : "; its column '" + ofUnknownFunds.get(0) + "' names none of the funds, which are " + names;
            checks.fault(table, "needs the column account_value, or " + choices + strangers);
        } else if (byFund.isEmpty() && !hasFund && funds.size() > 1) {
            checks.fault(
                    table,
                    "must say which of the funds " + names + " holds the account: add a column fund, or " + choices);
        } else if (!byFund.isEmpty() && hasFund) {
            checks.fault(table, "has both a column fund and account values by fund; keep one or the other");
        }
    }

    void read(PolicyCells cells, Policy.Builder policy) {
        for (Column column : ofUnknownFunds) {
            if (cells.isNumber(column) && cells.number(column) != 0) {
                throw cells.refusal(
                        column, "in one of the funds " + names + " (rename the column if it is not an account value)");
            }
        }
        if (byFund.isEmpty()) {
            policy.accountValue(hasFund ? names.named(cells, FUND) : funds.get(0), amount(cells, ACCOUNT_VALUE));
            return;
        }
        double sum = 0;
        for (Map.Entry<String, Column> fund : byFund.entrySet()) {
            double value = amount(cells, fund.getValue());
            policy.accountValue(fund.getKey(), value);
            sum += value;
        }
        // Each amount may have been rounded to a whole unit of currency.
        if (hasTotal && Math.abs(cells.number(ACCOUNT_VALUE) - sum) > (byFund.size() + 1) / 2.0) {
            throw cells.refusal(ACCOUNT_VALUE, "the sum of the values by fund, " + show(Math.rint(sum * 100) / 100));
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
