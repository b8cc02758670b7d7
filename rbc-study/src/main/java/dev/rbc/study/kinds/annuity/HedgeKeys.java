package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.hedging.DeltaHedge;
import dev.rbc.c3.hedging.HedgeStrategy;
import dev.rbc.c3.hedging.Put;
import dev.rbc.c3.hedging.StaticPuts;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.List;

/** Reads a {@code hedge}. */
final class HedgeKeys {
    private enum Type {
        DELTA,
        PUTS
    }

    private HedgeKeys() {}

    static Checked<HedgeStrategy> read(Section keys) {
        return keys.variant("type", Type.class)
                .map(type -> type == Type.DELTA ? delta(keys) : puts(keys))
                .orElseGet(Checked::failed);
    }

    private static Checked<HedgeStrategy> delta(Section keys) {
        DeltaHedge.Builder hedge = DeltaHedge.builder()
                .funds(keys.get("funds").list().stream().map(Value::text).toList())
                .volatility(keys.rate("volatility"))
                .riskFreeRate(keys.rate("risk_free_rate"))
                .intervalMonths(keys.integer("interval_months", 1))
                .tradingCost(keys.rate("trading_cost", 0))
                .share(keys.rate("share", 1));
        return keys.build(hedge::build);
    }

    private static Checked<HedgeStrategy> puts(Section keys) {
        List<Checked<Put>> puts =
                keys.sections("puts").stream().map(HedgeKeys::put).toList();
        StaticPuts.Builder hedge =
                StaticPuts.builder().volatility(keys.rate("volatility")).riskFreeRate(keys.rate("risk_free_rate"));
        return keys.build(() -> hedge.puts(Checked.all(puts)).build());
    }

    private static Checked<Put> put(Section keys) {
        Put.Builder put = Put.builder()
                .fund(keys.text("fund"))
                .notional(keys.number("notional"))
                .strike(keys.rate("strike", 1))
                .termMonths(keys.integer("term_months"));
        return keys.build(put::build);
    }
}
