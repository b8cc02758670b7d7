package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.capital.C3Change;
import dev.rbc.c3.capital.C3Result;
import dev.rbc.measures.Estimate;
import dev.rbc.study.keys.Names;
import dev.rbc.study.kinds.annuity.StressKeys.Trial;
import dev.rbc.study.kinds.annuity.StressKeys.Variable;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.BarChart;
import dev.rbc.study.result.Field;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.Records;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.TornadoChart;
import dev.rbc.study.result.Unit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Other valuations of a {@code c3} study's book, each beside its change from the study's own. */
final class ChangesReport {
    private static final Axis CAPITAL = Axis.of("Capital", Unit.MONEY);

    private final Result result;
    private final C3Result base;

    ChangesReport(Result result, C3Result base) {
        this.result = result;
        this.base = base;
    }

    void addBeforeReinsurance() {
        base.beforeReinsurance().ifPresent(gross -> {
            Fields before = result.record("before_reinsurance");
            C3Change ceded = gross.changeFrom(base);
            before.estimate("rbc", gross.capital(), Unit.MONEY)
                    .estimate("rbc_ceded", ceded.capital(), Unit.MONEY)
                    .estimate("total_asset_requirement", gross.totalAssetRequirement(), Unit.MONEY);
            gross.reserve().ifPresent(reserve -> before.estimate("reserve", reserve, Unit.MONEY));
            ceded.reserve().ifPresent(reserve -> before.estimate("reserve_ceded", reserve, Unit.MONEY));
            result.headline("Capital before reinsurance", gross.capital(), Unit.MONEY);
        });
    }

    void addSensitivities(List<Trial> trials, Function<Trial, C3Result> valuation) {
        if (trials.isEmpty()) {
            return;
        }
        Records rows = result.list("sensitivities");
        Map<Variable, NavigableMap<Double, Double>> capitalByValue = new EnumMap<>(Variable.class);
        for (Trial trial : trials) {
            C3Result changed = valuation.apply(trial);
            addFigures(rows.add().text("assumption", Names.of(trial.variable())).rate("value", trial.value()), changed);
            capitalByValue
                    .computeIfAbsent(trial.variable(), first -> new TreeMap<>())
                    .put(trial.value(), changed.capital().value());
        }
        double capital = base.capital().value();
        TornadoChart chart = new TornadoChart("Sensitivity of capital", CAPITAL, capital);
        capitalByValue.forEach((variable, tried) -> {
            double own = ownValue(variable);
            chart.bar(
                    Field.labelOf(Names.of(variable)),
                    tried.firstKey() >= own ? capital : tried.firstEntry().getValue(),
                    tried.lastKey() <= own ? capital : tried.lastEntry().getValue());
        });
        result.chart(chart);
    }

    /** Where products differ in utilisation, a value counts as raised only if it is above their mean. */
    private double ownValue(Variable variable) {
        return switch (variable) {
            case LAPSE_MULTIPLIER, MORTALITY_MULTIPLIER, ELECTION_MULTIPLIER -> 1;
            case EQUITY_DROP, EARNED_RATE_SHIFT -> 0;
            case UTILISATION ->
                base.totals().productTerms().stream()
                        .flatMap(product -> product.withdrawalBenefit().stream())
                        .mapToDouble(benefit -> benefit.utilisation())
                        .average()
                        .orElse(1);
        };
    }

    void addCases(List<C3Case> cases, Function<C3Case, C3Result> valuation) {
        if (cases.isEmpty()) {
            return;
        }
        Records rows = result.list("cases");
        List<String> names = new ArrayList<>(List.of("The study's own"));
        List<Estimate> capital = new ArrayList<>(List.of(base.capital()));
        for (C3Case each : cases) {
            C3Result changed = valuation.apply(each);
            addFigures(rows.add().text("name", each.name()), changed);
            names.add(each.name());
            capital.add(changed.capital());
        }
        result.chart(new BarChart("Capital by case", CAPITAL, names)
                .bars("Capital", capital.stream().mapToDouble(Estimate::value).toArray()));
    }

    private void addFigures(Fields row, C3Result changed) {
        C3Change change = changed.changeFrom(base);
        row.estimate("rbc", changed.capital(), Unit.MONEY)
                .estimate("change", change.capital(), Unit.MONEY)
                .estimate("total_asset_requirement", changed.totalAssetRequirement(), Unit.MONEY)
                .detail()
                .estimate("total_asset_requirement_change", change.totalAssetRequirement(), Unit.MONEY)
                .labelled("Change in total assets");
        // Only a reserve that is given can absorb a change, and leave capital at zero.
        if (base.model().assumptions().reserveHeld().isEmpty()) {
            row.detail();
        }
        changed.reserve()
                .ifPresent(
                        reserve -> row.estimate("reserve", reserve, Unit.MONEY).detail());
        change.reserve().ifPresent(reserve -> row.estimate("reserve_change", reserve, Unit.MONEY));
    }
}
