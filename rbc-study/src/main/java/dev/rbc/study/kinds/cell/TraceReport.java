package dev.rbc.study.kinds.cell;

import dev.rbc.horbc.cell.CellAssumptions;
import dev.rbc.horbc.cell.CellResult;
import dev.rbc.horbc.cell.CellTrace;
import dev.rbc.horbc.cell.CellYear;
import dev.rbc.horbc.tax.TaxYear;
import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** One scenario laid out with the rows of the 1994 report's Appendix E and its tax worksheet. */
final class TraceReport {
    private final List<CellYear> years;

    private TraceReport(List<CellYear> years) {
        this.years = years;
    }

    static Result of(String name, CellAssumptions cell, CellResult results, double surplusTarget, int scenario) {
        CellTrace trace = results.trace(scenario, surplusTarget);
        var report = new TraceReport(trace.years());
        var result = new Result("HORBC scenario " + (scenario + 1L));
        result.text("cell", name)
                .scenario("scenario", scenario)
                .rate("surplus_target", surplusTarget)
                .money("starting_surplus", trace.startingSurplus())
                .money("minimum_surplus", trace.minimumSurplus())
                .flag("ruined", trace.isRuined())
                .table("levels", report.levels())
                .table("surplus", report.surplus())
                .table("tax_worksheet", report.tax());
        return result.note("Minimum surplus is over the tested years, from year " + cell.resetYear() + ".")
                .warnAll(cell.warnings());
    }

    private DataTable levels() {
        return byYear().number(
                        "trend_miss_of_premium", Unit.RATE, of(year -> year.trendMiss() * year.targetLossRatio()))
                .number("statistical_miss_of_claims", Unit.RATE, of(CellYear::statisticalMiss))
                .number(
                        "statistical_miss_of_premium",
                        Unit.RATE,
                        of(year -> year.statisticalMiss() * year.targetLossRatio()))
                .number("observed_trend_movement", Unit.RATE, of(CellYear::observedTrendMovement))
                .number("accumulated_trend", Unit.FACTOR, of(CellYear::accumulatedTrend))
                .number("claim_level", Unit.FACTOR, of(CellYear::claimLevel))
                .number("premium_level", Unit.FACTOR, of(CellYear::premiumLevel))
                .number("profit_target", Unit.RATE, of(CellYear::profitTarget))
                .number("target_loss_ratio", Unit.RATE, of(CellYear::targetLossRatio));
    }

    private DataTable surplus() {
        return byYear().number("premium", Unit.MONEY, of(CellYear::premium))
                .number("gain_rate", Unit.RATE, of(CellYear::gainRate))
                .number("operating_gain", Unit.MONEY, of(CellYear::operatingGain))
                .number("gain_after_tax", Unit.MONEY, ofTax(TaxYear::gainAfterTax))
                .number("dividend", Unit.MONEY, of(CellYear::dividend))
                .number("gain_after_dividend", Unit.MONEY, of(CellYear::retainedGain))
                .number("reset_adjustment", Unit.MONEY, of(CellYear::resetAdjustment))
                .number("change_in_surplus", Unit.MONEY, of(CellYear::changeInSurplus))
                .number("surplus", Unit.MONEY, of(CellYear::surplus))
                .number("target_surplus", Unit.MONEY, of(CellYear::targetSurplus));
    }

    private DataTable tax() {
        DataTable table = byYear().number("statutory_gain", Unit.MONEY, ofTax(TaxYear::statutoryGain))
                .number("tax_reserve_effect", Unit.MONEY, ofTax(TaxYear::reserveEffect))
                .number("loss_brought_forward", Unit.MONEY, ofTax(TaxYear::lossBroughtForward))
                .number("gain_before_carry_back", Unit.MONEY, ofTax(TaxYear::gainBeforeCarryBack));
        for (int earlier = 0; earlier < years.size() - 1; earlier++) {
            IntToDoubleFunction used = usedFrom(earlier);
            if (IntStream.range(0, years.size()).anyMatch(row -> used.applyAsDouble(row) > 0)) {
                table.number("used_from_year_" + (earlier + 1), Unit.MONEY, used);
            }
        }
        return table.number("gains_used", Unit.MONEY, ofTax(TaxYear::gainsUsed))
                .number("taxable_gain", Unit.MONEY, ofTax(TaxYear::taxableGain))
                .number("tax", Unit.MONEY, ofTax(TaxYear::tax))
                .number("tax_credit", Unit.MONEY, ofTax(TaxYear::credit))
                .number("loss_carried_forward", Unit.MONEY, ofTax(TaxYear::lossCarriedForward));
    }

    private IntToDoubleFunction usedFrom(int earlier) {
        return row ->
                row > earlier ? years.get(row).taxWorksheet().gainsUsedByYear().get(earlier) : 0;
    }

    private DataTable byYear() {
        return DataTable.ofRows(years.size()).number("year", Unit.INDEX, of(CellYear::year));
    }

    private IntToDoubleFunction of(ToDoubleFunction<CellYear> figure) {
        return row -> figure.applyAsDouble(years.get(row));
    }

    private IntToDoubleFunction ofTax(ToDoubleFunction<TaxYear> figure) {
        return of(year -> figure.applyAsDouble(year.taxWorksheet()));
    }
}
