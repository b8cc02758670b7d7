package dev.rbc.study.kinds.capital;

import dev.rbc.distribution.CorrelationMatrix;
import dev.rbc.multiline.ByYear;
import dev.rbc.multiline.Forecast;
import dev.rbc.multiline.Line;
import dev.rbc.multiline.Shock;
import dev.rbc.multiline.Withdrawal;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;

/** Reads one entry of a multi-line study's {@code lines}. */
final class LineKeys {
    private LineKeys() {}

    static Checked<Line> read(Section keys) {
        Line.Builder line = Line.builder(keys.text("name"))
                .premium(forecast(keys.get("premium"), Value::number))
                .expenseRatio(forecast(keys.get("expense_ratio"), Value::rate))
                .lossRatio(forecast(keys.get("loss_ratio"), Value::rate))
                .investmentRate(
                        keys.has("investment_rate")
                                ? forecast(keys.get("investment_rate"), Value::rate)
                                : Forecast.of(keys.rate("investment_rate", 0)))
                .taxRate(ratesOrZero(keys, "tax_rate"))
                .reserveRatio(ratesOrZero(keys, "reserve_ratio"))
                .surplusExpended(keys.number("surplus_expended", 0));
        correlation(keys, "year_correlation", line::yearCorrelation, line::yearCorrelation);
        keys.optional("average_profit").ifPresent(profit -> line.averageProfit(profit.number()));
        keys.optional("fixed_expenses").ifPresent(amount -> line.fixedExpenses(forecast(amount, Value::number)));
        keys.optional("withdrawal").ifPresent(rule -> withdrawal(rule.section()).ifValid(line::withdrawal));
        keys.optional("shock").ifPresent(shock -> shock(shock.section()).ifValid(line::shock));
        return keys.build(line::build);
    }

    /** Reads a key that is one number or a matrix; zero if it is absent. */
    static void correlation(Section keys, String key, DoubleConsumer number, Consumer<CorrelationMatrix> matrix) {
        if (keys.optional(key).filter(Value::isList).isPresent()) {
            double[][] rows = keys.get(key).matrix();
            keys.build(Map.of("correlation", key), () -> CorrelationMatrix.of(rows))
                    .ifValid(matrix);
        } else {
            number.accept(keys.rate(key, 0));
        }
    }

    private static Checked<Shock> shock(Section keys) {
        Shock.Builder shock = Shock.builder()
                .medianClaims(amounts(keys.get("median_claims")))
                .severeClaims(amounts(keys.get("severe_claims")))
                .repricedShare(ratesOrZero(keys, "repriced_share"));
        keys.optional("pricing_lag").ifPresent(lag -> shock.pricingLag(lag.integer()));
        return keys.build(shock::build);
    }

    private static Checked<Withdrawal> withdrawal(Section keys) {
        Withdrawal.Builder rule = Withdrawal.builder().runOff(shares(keys.get("run_off")));
        keys.optional("loss_ratio_above").ifPresent(ratio -> rule.lossRatioAbove(ratio.rate()));
        keys.optional("years_running").ifPresent(years -> rule.yearsRunning(years.integer()));
        keys.optional("cumulative_loss_above").ifPresent(loss -> rule.cumulativeLossAbove(loss.number()));
        keys.optional("fixed_expenses_left").ifPresent(left -> rule.fixedExpensesLeft(shares(left)));
        keys.optional("shutdown_cost").ifPresent(cost -> rule.shutdownCost(cost.number()));
        keys.optional("conversion_cost").ifPresent(cost -> rule.conversionCost(cost.rate()));
        return keys.build(rule::build);
    }

    private static List<Double> shares(Value value) {
        return value.list().stream().map(Value::rate).toList();
    }

    private static Forecast forecast(Value value, ToDoubleFunction<Value> convert) {
        if (!value.isSection()) {
            return Forecast.of(byYear(value, convert));
        }
        Section keys = value.section();
        return new Forecast(byYear(keys.get("mean"), convert), byYear(keys.get("sd"), convert));
    }

    private static ByYear ratesOrZero(Section keys, String key) {
        return keys.has(key) ? byYear(keys.get(key), Value::rate) : ByYear.level(keys.rate(key, 0));
    }

    private static ByYear byYear(Value value, ToDoubleFunction<Value> convert) {
        return value.isList()
                ? ByYear.of(value.list().stream().mapToDouble(convert).toArray())
                : ByYear.level(convert.applyAsDouble(value));
    }

    private static List<Double> amounts(Value value) {
        return value.list().stream().map(Value::number).toList();
    }
}
