package dev.rbc.study.running;

import dev.rbc.study.Study;
import dev.rbc.study.StudyResult;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.StudyFile;
import dev.rbc.study.keys.Value;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.Kinds;
import dev.rbc.study.kinds.StudyKind;
import dev.rbc.study.kinds.TraceRequest;
import dev.rbc.study.render.Document;
import dev.rbc.study.result.Provenance;
import dev.rbc.study.result.Result;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A study whose keys have been read into a job. */
public record OpenStudy(StudyFile file, String kind, Optional<String> title, Job job) implements Study {
    /** Reads a study of one of these kinds. The Spark job has kinds of its own, which read policies on the cluster. */
    public static Study of(StudyFile file, Kinds kinds) {
        return file.read(keys -> {
            Optional<StudyKind> kind = keys.variant("kind", kinds.names()).flatMap(kinds::named);
            Optional<String> title = keys.optional("title").map(Value::text);
            StudyKind known = kind.map(Checked::of).orElseGet(Checked::failed).get();
            file.offerStarterFiles(() -> known.starter().files());
            return new OpenStudy(file, known.name(), title, known.read(keys));
        });
    }

    @Override
    public List<Path> inputs() {
        return file.inputPaths();
    }

    @Override
    public StudyResult run() {
        return result(job::run);
    }

    @Override
    public StudyResult trace(long scenario) {
        return result(() -> job.trace(new TraceRequest(scenario, Optional.empty())));
    }

    @Override
    public StudyResult trace(long scenario, String subject) {
        return result(() -> job.trace(new TraceRequest(scenario, Optional.of(subject))));
    }

    private StudyResult result(Supplier<Result> work) {
        List<Provenance.Input> hashes = file.hashInputs();
        Result result = file.run(work).warnAll(file.notes());
        var provenance = new Provenance(Provenance.currentVersion(), kind, file.resolved(), hashes, file.tables());
        return new RenderedResult(new Document(title.orElse(result.title()), result, provenance), inputs());
    }
}
