package dev.rbc.study.kinds.diltc;

import dev.rbc.checks.Warnings;
import dev.rbc.diltc.batch.SurplusBySize;
import dev.rbc.diltc.calibration.DeviationBySize;
import dev.rbc.diltc.calibration.DiLtcCalibrationResult;
import dev.rbc.diltc.calibration.SizeGroup;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.LineChart;
import dev.rbc.study.result.Records;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A calibration's {@code by_size}: its keys and its part of the result. No premiums means round ones. */
record BySize(int groups, List<Double> premiums) {
    private static final Axis PREMIUM = Axis.log("Premium", Unit.MONEY);

    static Optional<BySize> read(Section study) {
        Optional<Value> written = study.optional("by_size");
        if (written.isEmpty() || !written.get().isSection()) {
            return written.filter(Value::flag).map(on -> new BySize(DeviationBySize.DEFAULT_GROUPS, List.of()));
        }
        Section keys = written.get().section();
        int groups = keys.integer("groups", DeviationBySize.DEFAULT_GROUPS);
        if (groups < 1) {
            keys.fault("groups", "must be at least 1, but was " + groups);
        }
        List<Double> premiums = new ArrayList<>();
        for (Value premium : keys.optional("premiums").map(Value::list).orElse(List.of())) {
            premiums.add(premium.number());
            if (premium.number() <= 0) {
                premium.fault("must be above 0, but was " + premium.text());
            }
        }
        return Optional.of(new BySize(groups, premiums));
    }

    void addTo(Result result, DiLtcCalibrationResult fit, Optional<SurplusKeys> surplus) {
        DeviationBySize curve = DeviationBySize.of(fit);
        Fields fields = result.record("by_size").estimate("exponent", curve.exponent(), Unit.FACTOR);
        List<SizeGroup> bySize = curve.groups(groups);
        Records rows = fields.list("groups");
        bySize.forEach(group -> rows.add()
                .count("companies", group.companies().size())
                .money("mean_premium", group.meanPremium())
                .rate("standard_deviation", group.standardDeviation())
                .rate("fitted", group.fitted()));
        double[] along =
                curve.roundPremiums().stream().mapToDouble(Double::doubleValue).toArray();
        result.warnAll(curve.warnings())
                .note("By size, the deviation is a power of premium, and each company counts once.")
                .chart(new LineChart(
                                "Deviation along the fitted curve", PREMIUM, Axis.of("Standard deviation", Unit.RATE))
                        .line(
                                "Curve",
                                along,
                                Arrays.stream(along).map(curve::at).toArray())
                        .points(
                                "Groups",
                                bySize.stream()
                                        .mapToDouble(SizeGroup::meanPremium)
                                        .toArray(),
                                bySize.stream()
                                        .mapToDouble(SizeGroup::standardDeviation)
                                        .toArray()));
        List<Double> sizes = premiums.isEmpty() ? curve.roundPremiums() : premiums;
        Records blocks = fields.list("sizes");
        surplus.ifPresentOrElse(
                keys -> addSurplus(result, blocks, SurplusBySize.run(keys.batch(), keys.cases(), fit, sizes)),
                () -> sizes.forEach(premium ->
                        blocks.add().money("premium", premium).rate("standard_deviation", curve.at(premium))));
    }

    private static void addSurplus(Result result, Records blocks, SurplusBySize surplus) {
        List<SurplusBySize.Size> sizes = surplus.sizes();
        sizes.forEach(size -> blocks.add()
                .money("premium", size.premium())
                .rate("standard_deviation", size.standardDeviation())
                .estimate("required_surplus", size.requiredSurplus(), Unit.RATE)
                .estimate("amount", size.amount(), Unit.MONEY));
        surplus.amountFallsFrom()
                .ifPresent(
                        premium -> result.note(
                                "Past a premium of " + Warnings.amount(premium)
                                        + " a larger block needs a smaller amount, as its profit margin covers more of its deviation."));
        result.warnAll(surplus.warnings())
                .chart(new LineChart(
                                "Required surplus by size", PREMIUM, Axis.of("Surplus, share of premium", Unit.RATE))
                        .band(
                                "Required surplus",
                                sizes.stream()
                                        .mapToDouble(SurplusBySize.Size::premium)
                                        .toArray(),
                                sizes.stream()
                                        .map(SurplusBySize.Size::requiredSurplus)
                                        .toList()));
    }
}
