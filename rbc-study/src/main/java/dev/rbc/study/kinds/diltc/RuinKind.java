package dev.rbc.study.kinds.diltc;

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
import java.util.OptionalDouble;
import java.util.Set;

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
        Checked<Question> question = Question.read(study);
        List<Checked<Case>> cases = cases(study);
        List<Variation> variations = Variation.read(
                study,
                cases.stream()
                        .filter(Checked::valid)
                        .map(block -> block.get().assumptions())
                        .toList());
        return new Job() {
            @Override
            public Result run() {
                var result = new Result("DI/LTC required surplus");
                CasesReport.addTo(result, question.get(), Checked.all(cases), variations);
                return result;
            }

            @Override
            public Result trace(TraceRequest request) {
                return TraceReport.of(question.get(), Checked.all(cases), request);
            }
        };
    }

    private static List<Checked<Case>> cases(Section study) {
        Section shared = study.section("assumptions");
        if (!study.has("cases")) {
            return List.of(readCase("Base", shared, shared));
        }
        Set<String> names = new HashSet<>();
        List<Checked<Case>> cases = new ArrayList<>();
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

    private static Checked<Case> readCase(String name, Section own, Section shared) {
        Checked<DiLtcAssumptions> assumptions = AssumptionKeys.ofCase(own, shared);
        OptionalDouble startingSurplus = Case.readStartingSurplus(own.over(shared));
        return own.build(() -> new Case(name, assumptions.get(), startingSurplus));
    }
}
