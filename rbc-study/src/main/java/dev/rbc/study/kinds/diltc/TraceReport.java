package dev.rbc.study.kinds.diltc;

import dev.rbc.diltc.batch.CaseResult;
import dev.rbc.diltc.batch.DiLtcBatch;
import dev.rbc.diltc.batch.DiLtcCase;
import dev.rbc.diltc.batch.RunData;
import dev.rbc.diltc.model.DiLtcTrace;
import dev.rbc.study.kinds.TraceRequest;
import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.util.List;

/** One scenario of one case, year by year. */
final class TraceReport {
    private TraceReport() {}

    static Result of(DiLtcBatch batch, TraceRequest request) {
        CaseResult run = batch.run(batch.cases()
                .get(request.select(
                        "case", batch.cases().stream().map(DiLtcCase::name).toList())));
        int scenario = request.index(run.scenarios());
        RunData data = run.runData(scenario);
        DiLtcTrace trace = data.trace();
        double leastSurplus = data.leastSurplus();
        var result = new Result("DI/LTC scenario");
        result.text("case", run.block().name())
                .scenario("scenario", scenario)
                .rate("starting_surplus", trace.startingSurplus())
                .rate("least_surplus", leastSurplus)
                .labelled("Least surplus that survives")
                .flag("ruined", data.isRuined())
                .table("loss_ratios", lossRatios(trace.lossRatioYears()))
                .table("surplus", surplus(trace.surplusYears()));
        return result.warnAll(run.warnings())
                .headline("Least surplus that survives", leastSurplus, Unit.RATE)
                .note("Amounts are shares of each year's premium. Years count from the start of seasoning.");
    }

    private static DataTable lossRatios(List<DiLtcTrace.LossRatioYear> years) {
        return DataTable.ofRows(years.size())
                .number("year", Unit.INDEX, row -> years.get(row).year())
                .number("normal", Unit.FACTOR, row -> years.get(row).normal())
                .number("deviate", Unit.RATE, row -> years.get(row).deviate())
                .number("pricing_loss_ratio", Unit.RATE, row -> years.get(row).pricingLossRatio())
                .number("repriced_share", Unit.RATE, row -> years.get(row).repricedShare())
                .number("premium_factor", Unit.FACTOR, row -> years.get(row).premiumFactor())
                .number("loss_ratio", Unit.RATE, row -> years.get(row).lossRatio());
    }

    private static DataTable surplus(List<DiLtcTrace.SurplusYear> years) {
        return DataTable.ofRows(years.size())
                .number("year", Unit.INDEX, row -> years.get(row).year())
                .number("brought_forward", Unit.RATE, row -> years.get(row).broughtForward())
                .number("pre_tax_gain", Unit.RATE, row -> years.get(row).preTaxGain())
                .labelled("Pre-tax gain")
                .number("tax", Unit.RATE, row -> years.get(row).tax())
                .number("reserve", Unit.RATE, row -> years.get(row).reserve())
                .number("dividend", Unit.RATE, row -> years.get(row).dividend())
                .number("surplus", Unit.RATE, row -> years.get(row).surplus());
    }
}
