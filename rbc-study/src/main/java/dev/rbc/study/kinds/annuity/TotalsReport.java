package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.capital.BookTotals;
import dev.rbc.c3.capital.ControlTotals;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.Records;
import dev.rbc.study.result.Unit;
import java.util.Locale;

/** The control totals of a {@code c3} study: what was read, by product, by benefit and by fund. */
final class TotalsReport {
    private TotalsReport() {}

    static void addTo(Fields result, BookTotals totals) {
        Fields section = result.record("control_totals");
        ControlTotals whole = totals.whole();
        addSize(section, whole);
        Records products = section.list("products");
        Records benefits = section.list("benefits");
        totals.byProduct().forEach((name, product) -> {
            addSize(products.add().text("product", name), product);
            for (Benefit benefit : product.benefits()) {
                benefits.add()
                        .text("product", name)
                        .text("benefit", key(benefit))
                        .money("base", product.base(benefit))
                        .money("amount_at_risk", product.amountAtRisk(benefit));
            }
        });
        Records funds = section.list("funds");
        totals.byFund().forEach((name, value) -> funds.add().text("fund", name).money("account_value", value));
    }

    private static void addSize(Fields row, ControlTotals totals) {
        row.count("rows", totals.rows())
                .number("count", totals.count(), Unit.NUMBER)
                .money("premium", totals.premium())
                .money("account_value", totals.accountValue())
                .money("cash_surrender_value", totals.cashSurrenderValue());
    }

    static String key(Benefit benefit) {
        return benefit.name().toLowerCase(Locale.ROOT);
    }
}
