package dev.rbc.study.kinds.diltc;

import dev.rbc.diltc.calibration.CompanyFit;
import dev.rbc.diltc.calibration.DiLtcCalibrationResult;
import dev.rbc.diltc.calibration.GroupFit;
import dev.rbc.io.experience.UnusedYear;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.Field;
import dev.rbc.study.result.LineChart;
import dev.rbc.study.result.Records;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Adds what a calibration found to a result. */
final class CalibrationReport {
    private CalibrationReport() {}

    static void addGroups(Result result, DiLtcCalibrationResult fit) {
        addGroup(result, "large", fit.large());
        addGroup(result, "small", fit.small());
        addGroup(result, "all", Optional.of(fit.all()));
        fit.large()
                .ifPresent(group -> result.headline("Standard deviation: Large", group.standardDeviation(), Unit.RATE));
        fit.small()
                .ifPresent(group -> result.headline("Standard deviation: Small", group.standardDeviation(), Unit.RATE));
        result.note("Companies are weighted by their latest premium.");
    }

    private static void addGroup(Result result, String key, Optional<GroupFit> fit) {
        fit.ifPresentOrElse(
                group -> result.record(key)
                        .count("companies", group.companies().size())
                        .money("premium", group.premium())
                        .rate("standard_deviation", group.standardDeviation())
                        .rate("serial_correlation", group.serialCorrelation()),
                () -> result.absent(key).labelled(Field.labelOf(key) + " companies: none"));
    }

    /** Lists the companies; once required surplus is the answer, they are detail. */
    static void addCompanies(Result result, DiLtcCalibrationResult fit, List<UnusedYear> unused, boolean asDetail) {
        List<CompanyFit> companies = fit.all().companies();
        Set<CompanyFit> large =
                new HashSet<>(fit.large().map(GroupFit::companies).orElse(List.of()));
        Records rows = result.list("companies");
        if (asDetail) {
            result.detail();
        }
        for (CompanyFit company : companies) {
            rows.add()
                    .text("company", company.experience().company())
                    .text("size", large.contains(company) ? "large" : "small")
                    .money("premium", company.experience().premium())
                    .count("years", company.experience().lossRatios().size())
                    .rate("standard_deviation", company.standardDeviation())
                    .rate("serial_correlation", company.serialCorrelation())
                    .numbers(
                            "deviates",
                            company.deviates().stream()
                                    .mapToDouble(Double::doubleValue)
                                    .toArray(),
                            Unit.RATE)
                    .detail();
        }
        addUnused(result, unused);
        result.chart(new LineChart(
                        "Deviation against size",
                        Axis.log("Latest premium", Unit.MONEY),
                        Axis.of("Standard deviation", Unit.RATE))
                .points(
                        "Companies",
                        companies.stream()
                                .mapToDouble(company -> company.experience().premium())
                                .toArray(),
                        companies.stream()
                                .mapToDouble(CompanyFit::standardDeviation)
                                .toArray()));
    }

    private static void addUnused(Result result, List<UnusedYear> unused) {
        Records rows = result.list("unused");
        result.labelled("Company-years not used");
        unused.forEach(year -> rows.add()
                .text("company", year.company())
                .number("year", year.year(), Unit.INDEX)
                .number("row", year.row(), Unit.INDEX)
                .text("reason", year.reason().description()));
    }
}
