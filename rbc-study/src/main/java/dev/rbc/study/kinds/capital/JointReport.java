package dev.rbc.study.kinds.capital;

import dev.rbc.measures.Estimate;
import dev.rbc.multiline.CompanySurplus;
import dev.rbc.multiline.JointResult;
import dev.rbc.multiline.MultilineAssumptions;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.LineChart;
import dev.rbc.study.result.Records;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.util.Arrays;
import java.util.List;

/** Adds the joint simulation to a result, beside the overlay. */
final class JointReport {
    private JointReport() {}

    static void addTo(Result result, MultilineAssumptions company, JointResult run, List<CompanySurplus> overlays) {
        Records rows = result.list("joint");
        result.labelled("Joint simulation");
        for (CompanySurplus overlay : overlays) {
            double probability = overlay.ruinProbability();
            Estimate surplus = run.requiredSurplus(probability);
            Fields row = rows.add()
                    .rate("ruin_probability", probability)
                    .money("overlay", overlay.aggregate())
                    .estimate("simulated", surplus, Unit.MONEY)
                    .estimate("ruin_at_overlay", run.ruinProbability(overlay.aggregate()), Unit.RATE);
            if (company.limitsRefunds()) {
                row.estimate("with_full_refund", run.withFullRefund(probability), Unit.MONEY)
                        .detail();
            }
            if (company.hasWithdrawal()) {
                row.estimate("effect_of_withdrawal", run.effectOfWithdrawal(probability), Unit.MONEY);
            }
            result.headline("Joint simulation at " + MultilineCharts.ruin(overlay), surplus, Unit.MONEY);
        }
        if (company.hasWithdrawal()) {
            Records lines = result.list("withdrawals");
            run.withdrawalProbabilities()
                    .forEach((name, probability) ->
                            lines.add().text("name", name).estimate("probability", probability, Unit.RATE));
            result.note("Only the joint simulation withdraws from lines; every other figure keeps them all.");
        }
        result.warnAll(run.warnings())
                .note(
                        "The joint simulation draws the shock and the ordinary results together. Past the horizon it takes ordinary"
                                + " results as expected.")
                .chartLater(() -> chart(run, overlays));
    }

    private static LineChart chart(JointResult run, List<CompanySurplus> overlays) {
        double[] amounts =
                overlays.stream().mapToDouble(CompanySurplus::aggregate).toArray();
        double[] probabilities =
                overlays.stream().mapToDouble(CompanySurplus::ruinProbability).toArray();
        double simulated = run.requiredSurplus(
                        Arrays.stream(probabilities).min().orElseThrow())
                .value();
        double[] levels = MultilineCharts.levels(
                Math.max(simulated, Arrays.stream(amounts).max().orElseThrow()));
        return new LineChart(
                        "Ruin probability in the joint simulation",
                        Axis.of("Starting surplus", Unit.MONEY),
                        Axis.log("Ruin probability", Unit.RATE))
                .band(
                        "Joint simulation",
                        levels,
                        run.ruinProbabilities(Arrays.stream(levels).boxed().toList()))
                .points("Overlay", amounts, probabilities);
    }
}
