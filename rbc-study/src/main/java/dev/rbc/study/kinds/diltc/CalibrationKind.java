package dev.rbc.study.kinds.diltc;

import static dev.rbc.checks.Checks.check;

import dev.rbc.diltc.calibration.CompanyExperience;
import dev.rbc.diltc.calibration.DiLtcCalibration;
import dev.rbc.diltc.calibration.DiLtcCalibrationResult;
import dev.rbc.diltc.calibration.LossRatioTrend;
import dev.rbc.diltc.model.Management;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.experience.Experience;
import dev.rbc.io.experience.ExperienceFile;
import dev.rbc.io.table.TableSource;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Doubts;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.Starter;
import dev.rbc.study.kinds.StudyKind;
import dev.rbc.study.kinds.TraceRequest;
import dev.rbc.study.result.Result;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** {@code di-ltc-calibration}: the model's deviation from companies' experience, and then its required surplus. */
final class CalibrationKind implements StudyKind {
    @Override
    public String name() {
        return "di-ltc-calibration";
    }

    @Override
    public String summary() {
        return "Calibrate the DI/LTC model to loss ratio experience";
    }

    @Override
    public Starter starter() {
        return Starter.of(getClass(), "di-ltc-calibration.yaml", "ltc-2003-experience.csv");
    }

    @Override
    public Job read(Section study) {
        Value experience = study.get("experience");
        Checked<TableSource> table = experience.table();
        Checked<ExperienceFile> file = ExperienceKeys.read(experience.options());
        double sizeBreak = study.number("size_break", DiLtcCalibration.DEFAULT_SIZE_BREAK);
        Checked<LossRatioTrend> trend = trend(study);
        Section shared = study.section("management");
        Checked<Management> management = shared.build(AssumptionKeys.management(shared)::build);
        Map<String, Checked<Management>> rulesByCompany = rulesByCompany(study, shared);
        study.build(() -> {
            check().positive("sizeBreak", sizeBreak).orThrow();
            return sizeBreak;
        });
        Optional<Checked<SurplusKeys>> surplus =
                study.optional("assumptions").map(keys -> SurplusKeys.read(study, keys.section()));
        Optional<BySize> bySize = BySize.read(study);
        if (surplus.isEmpty()) {
            Doubts.refuse(
                    study,
                    "without assumptions, which turns on the search for required surplus",
                    "scenarios",
                    "seed",
                    "sampling",
                    "ruin_probability",
                    "precision",
                    "max_scenarios",
                    "sensitivities");
        }
        return new Job() {
            @Override
            public Result run() {
                Experience read = file.get().read(table.get());
                DiLtcCalibrationResult fit = calibrate(read);
                var result = new Result("DI/LTC calibration");
                CalibrationReport.addGroups(result, fit);
                result.warnAll(fit.warnings());
                surplus.ifPresent(keys -> CasesReport.addTo(result, keys.get().bySizeClass(fit)));
                bySize.ifPresent(keys -> keys.addTo(result, fit, surplus.map(Checked::get)));
                CalibrationReport.addCompanies(result, fit, read.unused(), surplus.isPresent());
                return result;
            }

            @Override
            public Result trace(TraceRequest request) {
                if (surplus.isEmpty()) {
                    return Job.super.trace(request);
                }
                DiLtcCalibrationResult fit = calibrate(file.get().read(table.get()));
                return TraceReport.of(surplus.get().get().bySizeClass(fit), request)
                        .warnAll(fit.warnings());
            }

            private DiLtcCalibrationResult calibrate(Experience read) {
                return DiLtcCalibration.of(management.get())
                        .withTrend(trend.get())
                        .withSizeBreak(sizeBreak)
                        .calibrate(withOwnRules(read.companies(), rulesByCompany));
            }
        };
    }

    private static Checked<LossRatioTrend> trend(Section study) {
        Optional<Value> trend = study.optional("trend");
        if (trend.isPresent() && trend.get().isNumber()) {
            double growth = trend.get().rate();
            return study.build(() -> LossRatioTrend.flat(growth));
        }
        String name = trend.isEmpty()
                ? study.text("trend", "none")
                : trend.get().oneOf(List.of("ltc-2003", "none")).orElse("none");
        return Checked.of(name.equals("none") ? LossRatioTrend.none() : LossRatioTrend.ltc2003());
    }

    private static Map<String, Checked<Management>> rulesByCompany(Section study, Section shared) {
        Map<String, Checked<Management>> rules = new LinkedHashMap<>();
        if (study.has("company_management")) {
            study.namedSections("company_management").forEach((company, own) -> {
                Section keys = own.over(shared);
                rules.put(company, keys.build(AssumptionKeys.management(keys)::build));
            });
        }
        return rules;
    }

    private static List<CompanyExperience> withOwnRules(
            List<CompanyExperience> companies, Map<String, Checked<Management>> rules) {
        Set<String> known = companies.stream().map(CompanyExperience::company).collect(Collectors.toSet());
        List<String> unknown = rules.keySet().stream()
                .filter(company -> !known.contains(company))
                .toList();
        if (!unknown.isEmpty()) {
            throw new InvalidInputException(
                    "companyManagement", "names companies with no usable experience: " + String.join(", ", unknown));
        }
        return companies.stream()
                .map(company -> Optional.ofNullable(rules.get(company.company()))
                        .map(rule -> company.withManagement(rule.get()))
                        .orElse(company))
                .toList();
    }
}
