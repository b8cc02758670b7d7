package dev.rbc.cli;

import dev.rbc.simulation.Runner;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.StudyFile;
import dev.rbc.study.keys.Value;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.Kinds;
import dev.rbc.study.kinds.StudyKind;
import dev.rbc.study.render.Document;
import dev.rbc.study.result.Provenance;
import dev.rbc.study.result.Result;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A study that has been read without fault, ready to run or trace. */
record OpenStudy(StudyFile study, StudyKind kind, Optional<String> title, Job job) {
    static OpenStudy read(Path file, Kinds kinds, Runner runner) {
        StudyFile study = StudyFile.open(file, runner);
        return study.read(keys -> {
            Optional<StudyKind> kind = keys.variant("kind", kinds.names()).flatMap(kinds::named);
            Optional<String> title = keys.optional("title").map(Value::text);
            StudyKind known = kind.map(Checked::of).orElseGet(Checked::failed).get();
            study.offerStarterFiles(() -> known.starter().files());
            return new OpenStudy(study, known, title, known.read(keys));
        });
    }

    Document run(Function<Job, Result> work) {
        List<Provenance.Input> inputs = study.hashInputs();
        Result result = study.run(() -> work.apply(job));
        study.notes().forEach(result::warn);
        var provenance = new Provenance(Main.version(), kind.name(), study.resolved(), inputs);
        return new Document(title.orElse(result.title()), result, provenance);
    }
}
