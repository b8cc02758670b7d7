package dev.rbc.study.kinds.equity;

import dev.rbc.c3.equity.AcademyFund;
import dev.rbc.c3.equity.BlendedFund;
import dev.rbc.c3.equity.FixedAccount;
import dev.rbc.c3.equity.FundModel;
import dev.rbc.c3.equity.Lognormal;
import dev.rbc.c3.equity.RegimeSwitchingLognormal;
import dev.rbc.c3.equity.StochasticLogVolatility;
import dev.rbc.io.equity.ScenarioTable;
import dev.rbc.io.equity.ScenarioValues;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** Reads one fund: {@code {type: rsln2|slv|lognormal|fixed|file|blend|academy, ...}}. */
final class FundModelKeys {
    private enum Preset {
        US,
        INTERNATIONAL,
        SMALL,
        AGGRESSIVE;

        StochasticLogVolatility model() {
            return switch (this) {
                case US -> StochasticLogVolatility.us();
                case INTERNATIONAL -> StochasticLogVolatility.international();
                case SMALL -> StochasticLogVolatility.small();
                case AGGRESSIVE -> StochasticLogVolatility.aggressive();
            };
        }
    }

    private final Optional<FundType> type;
    private final Checked<FundSource> source;

    FundModelKeys(Value fund) {
        Section keys = fund.section();
        type = keys.variant("type", FundType.class);
        source = type.map(known -> switch (known) {
                    case RSLN2 -> regimeSwitching(keys);
                    case SLV -> stochasticVolatility(keys);
                    case LOGNORMAL -> lognormal(keys);
                    case FIXED -> fixed(keys);
                    case FILE -> file(fund);
                    case BLEND -> blend(keys);
                    case ACADEMY -> academy(keys);
                })
                .orElseGet(Checked::failed);
    }

    /** Empty after a fault. */
    Optional<FundType> type() {
        return type;
    }

    Checked<FundSource> source() {
        return source;
    }

    private static Checked<FundSource> regimeSwitching(Section keys) {
        var from = new Parameters<>(keys, keys.optional("preset").map(preset -> {
            preset.oneOf(List.of("academy-2005"));
            return RegimeSwitchingLognormal.academy2005();
        }));
        var builder = RegimeSwitchingLognormal.builder()
                .mu1(from.rate("mu1", RegimeSwitchingLognormal::mu1))
                .sigma1(from.rate("sigma1", RegimeSwitchingLognormal::sigma1))
                .p12(from.rate("p12", RegimeSwitchingLognormal::p12))
                .mu2(from.rate("mu2", RegimeSwitchingLognormal::mu2))
                .sigma2(from.rate("sigma2", RegimeSwitchingLognormal::sigma2))
                .p21(from.rate("p21", RegimeSwitchingLognormal::p21));
        return given(keys, builder::build);
    }

    private static Checked<FundSource> stochasticVolatility(Section keys) {
        if (!keys.has("preset") && !keys.has("tau")) {
            keys.fault("needs a preset (us, international, small or aggressive), or tau and the other parameters");
            keys.abandon();
            return Checked.failed();
        }
        var from = new Parameters<>(
                keys,
                keys.optional("preset").map(name -> name.choice(Preset.class).model()));
        var builder = StochasticLogVolatility.builder()
                .tau(from.rate("tau", StochasticLogVolatility::tau))
                .phi(from.rate("phi", StochasticLogVolatility::phi))
                .sigmaV(from.rate("sigma_v", StochasticLogVolatility::sigmaV))
                .rho(from.rate("rho", StochasticLogVolatility::rho))
                .a(keys.rate("a", StochasticLogVolatility.us().a()))
                .b(from.rate("b", StochasticLogVolatility::b))
                .c(from.rate("c", StochasticLogVolatility::c))
                .startingVolatility(from.rate("starting_volatility", StochasticLogVolatility::startingVolatility))
                .minimumVolatility(from.rate("minimum_volatility", StochasticLogVolatility::minimumVolatility))
                .softMaximumVolatility(
                        from.rate("soft_maximum_volatility", StochasticLogVolatility::softMaximumVolatility))
                .maximumVolatility(from.rate("maximum_volatility", StochasticLogVolatility::maximumVolatility));
        return given(keys, builder::build);
    }

    private static Checked<FundSource> lognormal(Section keys) {
        boolean monthly = keys.has("mu") || keys.has("sigma");
        if (monthly == (keys.has("drift") || keys.has("volatility"))) {
            keys.fault("needs either mu and sigma, which are monthly, or drift and volatility, which are yearly");
            keys.abandon();
            return Checked.failed();
        }
        Lognormal.Builder builder = monthly
                ? Lognormal.builder().mu(keys.rate("mu")).sigma(keys.rate("sigma"))
                : Lognormal.builder().drift(keys.rate("drift")).volatility(keys.rate("volatility"));
        return given(keys, builder::build);
    }

    private static Checked<FundSource> fixed(Section keys) {
        double rate = keys.rate("rate");
        return given(keys, () -> FixedAccount.of(rate));
    }

    private static Checked<FundSource> blend(Section keys) {
        Map<String, Double> weights = new LinkedHashMap<>();
        keys.section("weights").entries().forEach((fund, weight) -> weights.put(fund, weight.rate()));
        return given(keys, () -> BlendedFund.of(weights));
    }

    private static Checked<FundSource> academy(Section keys) {
        return keys.get("fund")
                .oneOf(Arrays.stream(AcademyFund.values()).map(Enum::name).toList())
                .map(name -> given(keys, () -> AcademyFund.valueOf(name)))
                .orElseGet(Checked::failed);
    }

    private static Checked<FundSource> file(Value fund) {
        Checked<ScenarioTable> table = ScenarioTableKeys.table(fund);
        List<String> columns = fund.section().optional("columns").stream()
                .flatMap(headers -> headers.list().stream())
                .map(Value::text)
                .toList();
        ScenarioValues values = fund.section().choice("values", ScenarioValues.class);
        return fund.section().build(() -> new FundSource.InFile(table.get(), values, columns));
    }

    private static Checked<FundSource> given(Section keys, Supplier<FundModel> model) {
        return keys.build(() -> new FundSource.Given(model.get()));
    }

    /** Parameters that are required, unless there is a preset to take them from. */
    private record Parameters<M>(Section keys, Optional<M> preset) {
        double rate(String key, ToDoubleFunction<M> ofPreset) {
            return preset.isPresent() ? keys.rate(key, ofPreset.applyAsDouble(preset.get())) : keys.rate(key);
        }
    }
}
