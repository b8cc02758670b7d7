package dev.rbc.study.kinds.diltc;

import dev.rbc.diltc.batch.DiLtcBatch;
import dev.rbc.diltc.batch.DiLtcCase;
import dev.rbc.diltc.batch.Variation;
import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.Starter;
import dev.rbc.study.kinds.StudyKind;
import dev.rbc.study.kinds.TraceRequest;
import dev.rbc.study.result.Result;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** {@code di-ltc}: required surplus and ruin probability for one or more cases. */
final class RuinKind implements StudyKind {
    @Override
    public String name() {
        return "di-ltc";
    }

    @Override
    public String summary() {
        return "Required surplus for disability income or long-term care";
    }

    @Override
    public Starter starter() {
        return Starter.of(getClass(), "di-ltc.yaml");
    }

    @Override
    public Job read(Section study) {
        Checked<DiLtcBatch> asked = BatchKeys.read(study);
        List<Checked<DiLtcCase>> cases = cases(study);
        List<Variation> variations = BatchKeys.variations(
                study,
                cases.stream()
                        .filter(Checked::valid)
                        .map(block -> block.get().assumptions())
                        .toList());
        Supplier<DiLtcBatch> batch =
                () -> asked.get().withCases(Checked.all(cases)).withVariations(variations);
        return new Job() {
            @Override
            public Result run() {
                var result = new Result("DI/LTC required surplus");
                CasesReport.addTo(result, batch.get());
                return result;
            }

            @Override
            public Result trace(TraceRequest request) {
                return TraceReport.of(batch.get(), request);
            }
        };
    }

    private static List<Checked<DiLtcCase>> cases(Section study) {
        Section shared = study.section("assumptions");
        if (!study.has("cases")) {
            return List.of(readCase("Base", shared, shared));
        }
        Set<String> names = new HashSet<>();
        List<Checked<DiLtcCase>> cases = new ArrayList<>();
        for (Section own : study.sections("cases")) {
            String name = own.text("name", "Case " + (cases.size() + 1));
            if (!names.add(name)) {
                own.fault("name", "repeats " + name);
            }
            cases.add(readCase(name, own, shared));
        }
        if (cases.isEmpty()) {
            shared.abandon();
        }
        return cases;
    }

    private static Checked<DiLtcCase> readCase(String name, Section own, Section shared) {
        Checked<DiLtcAssumptions> assumptions = AssumptionKeys.ofCase(own, shared);
        Section keys = own.over(shared);
        Optional<Double> startingSurplus = BatchKeys.startingSurplus(keys);
        // The stand-in lets a fault in the surplus be told beside one in the assumptions.
        DiLtcCase block = DiLtcCase.of(name, assumptions.orElse(DiLtcAssumptions.ltc2003()));
        Checked<DiLtcCase> holding =
                keys.build(() -> startingSurplus.map(block::withStartingSurplus).orElse(block));
        return assumptions.valid() ? holding : Checked.failed();
    }
}
