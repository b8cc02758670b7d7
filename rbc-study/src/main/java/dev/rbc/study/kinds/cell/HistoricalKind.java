package dev.rbc.study.kinds.cell;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.horbc.deviations.CompanyDeviations;
import dev.rbc.horbc.deviations.CompanyYear;
import dev.rbc.horbc.deviations.HistoricalDistribution;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.Starter;
import dev.rbc.study.kinds.StudyKind;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.LineChart;
import dev.rbc.study.result.Records;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.util.List;

/** {@code horbc-historical}: the distribution of trend misses, from companies' loss ratios. */
final class HistoricalKind implements StudyKind {
    private static final int MOST_LINES = 8;

    @Override
    public String name() {
        return "horbc-historical";
    }

    @Override
    public String summary() {
        return "Historical distribution from companies' loss ratios";
    }

    @Override
    public Starter starter() {
        return Starter.of(getClass(), "horbc-historical.yaml", "medical-experience.csv", "medical-claims.csv");
    }

    @Override
    public Job read(Section study) {
        double[] probabilities = PortfolioKind.probabilities(study);
        Checked<HistoricalDistribution> fit = HistoricalKeys.read(study);
        return () -> report(fit.get(), probabilities);
    }

    private static Result report(HistoricalDistribution fit, double[] probabilities) {
        EmpiricalDistribution deviations = fit.deviations();
        var result = new Result("HORBC historical distribution");
        result.rate("slope", fit.slope())
                .rate("mean", deviations.mean())
                .rate("standard_deviation", deviations.standardDeviation());
        Records companies = result.list("companies");
        for (CompanyDeviations company : fit.companies()) {
            companies
                    .add()
                    .text("company", company.company())
                    .count("years", company.years().size())
                    .number("observed_variance", company.observedVariance(), Unit.NUMBER)
                    .number("statistical_variance", company.statisticalVariance(), Unit.NUMBER)
                    .number("remaining_variance", company.remainingVariance(), Unit.NUMBER)
                    .number("scale", company.scale(), Unit.FACTOR);
        }
        PortfolioKind.addQuantiles(result, deviations, probabilities);
        Records years = result.list("deviations");
        result.detail();
        fit.companies().forEach(company -> addYears(years, company));
        return result.headline("Standard deviation", deviations.standardDeviation(), Unit.RATE)
                .warnAll(fit.warnings())
                .note(
                        "The slope is the industry's yearly change in loss ratio. Deviations are shares of expected claims.")
                .chartLater(() -> CellCharts.histogram("Historical distribution", deviations))
                .chartLater(() -> lossRatios(fit.companies()));
    }

    private static void addYears(Records rows, CompanyDeviations company) {
        List<Double> deviations = company.deviations();
        for (int i = 0; i < deviations.size(); i++) {
            rows.add()
                    .text("company", company.company())
                    .number("year", company.years().get(i).year(), Unit.INDEX)
                    .rate("loss_ratio", company.years().get(i).lossRatio())
                    .rate("fitted_loss_ratio", company.fittedLossRatios().get(i))
                    .rate("observed_deviation", company.observedDeviations().get(i))
                    .rate("deviation", deviations.get(i));
        }
    }

    private static LineChart lossRatios(List<CompanyDeviations> companies) {
        var chart = new LineChart(
                companies.size() > MOST_LINES ? "Loss ratios of the first " + MOST_LINES + " companies" : "Loss ratios",
                Axis.of("Year", Unit.INDEX),
                Axis.of("Loss ratio", Unit.RATE));
        companies.stream()
                .limit(MOST_LINES)
                .forEach(company -> chart.line(
                        company.company(),
                        company.years().stream().mapToDouble(CompanyYear::year).toArray(),
                        company.years().stream()
                                .mapToDouble(CompanyYear::lossRatio)
                                .toArray()));
        return chart;
    }
}
