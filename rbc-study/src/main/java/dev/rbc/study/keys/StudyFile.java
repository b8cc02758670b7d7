package dev.rbc.study.keys;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.TextFiles;
import dev.rbc.io.table.TableReading;
import dev.rbc.simulation.Runner;
import dev.rbc.study.result.Provenance;
import dev.rbc.study.result.Setting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** One study file on its way from text to a result: its keys, its faults, its inputs and where it runs. */
public final class StudyFile {
    /** Marks a path as one of the sample files of the kind's starter study. */
    public static final String STARTER_PREFIX = "starter:";

    private static final long MAX_BYTES = 4L << 20;
    private static final String TEXT_NAME = "study";

    private final Faults faults;
    private final Inputs inputs;
    private final Runner runner;
    private final List<Layer> layers = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<TableReading> tables = new LinkedHashSet<>();
    private final Section root;
    private long reads;

    private StudyFile(String name, Inputs inputs, String text, Runner runner) {
        this.faults = new Faults(name);
        this.inputs = inputs;
        this.runner = runner;
        this.root = new Section(this, StudyParser.parse(text, faults), "", 0);
    }

    /** Parses the file; throws {@link InvalidInputException} if it is not YAML at all. */
    public static StudyFile open(Path file, Runner runner) {
        return new StudyFile(file.toString(), new Inputs(file), TextFiles.read(file, MAX_BYTES), runner);
    }

    /** Parses a study that is in no file, and whose relative paths start from {@code folder}. */
    public static StudyFile parse(String text, Path folder, Runner runner) {
        if (text.length() > MAX_BYTES) {
            throw new InvalidInputException(TEXT_NAME, "is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
        }
        return new StudyFile(TEXT_NAME, new Inputs(TEXT_NAME, text, folder), text, runner);
    }

    /** The runner that {@code --threads} chose, which shows the progress bar. */
    public Runner runner() {
        return runner;
    }

    /** Tells the user of something skipped or assumed in an input. It becomes a warning of the result. */
    public synchronized void note(String sentence) {
        notes.add(inputs.asWritten(sentence));
    }

    /** Records which rows and columns of a table were read as what. It is information, and no warning. */
    public synchronized void report(TableReading reading) {
        tables.add(reading.withFile(inputs.nameOf(reading.file())));
    }

    /** Each different reading of a table so far, with its file named as in the study. */
    public synchronized List<TableReading> tables() {
        return List.copyOf(tables);
    }

    /** Supplies the text of the files, by name, that {@link #STARTER_PREFIX} may refer to. */
    public void offerStarterFiles(Supplier<Map<String, String>> files) {
        inputs.offer(files);
    }

    /** The notes so far. */
    public synchronized List<String> notes() {
        return List.copyOf(notes);
    }

    /** Passes the top-level keys to {@code reader}, then throws every fault of the file if it has any. */
    public <T> T read(Function<Section, T> reader) {
        Checked<T> read = root.build(() -> reader.apply(root));
        if (!read.valid()) {
            layers.forEach(Layer::interrupt);
        }
        layers.forEach(Layer::finish);
        if (faults.any()) {
            throw faults.exception();
        }
        return read.get();
    }

    /** Does the heavy work; a model's fault found only now is still put at its key and line. */
    public <T> T run(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            e.faults().forEach(fault -> ModelFaults.place(this, root, fault, Map.of()));
            throw faults.any() ? faults.exception() : e;
        }
    }

    /** The study with every default filled in. */
    public Setting.Group resolved() {
        return root.resolved();
    }

    /** The study file and each file that it names. */
    public List<Path> inputPaths() {
        return inputs.paths();
    }

    /** Hashes the inputs as they now stand. */
    public List<Provenance.Input> hashInputs() {
        return inputs.hashed();
    }

    Section root() {
        return root;
    }

    Faults faults() {
        return faults;
    }

    Inputs inputs() {
        return inputs;
    }

    void register(Layer layer) {
        layers.add(layer);
    }

    /** The section above or below {@code layer} that takes this key, for a key written at the wrong depth. */
    Optional<String> homeOf(String key, Layer layer) {
        return layers.stream()
                .filter(other -> other.asked().contains(key) && (other.encloses(layer) || layer.encloses(other)))
                .map(Layer::place)
                .findFirst();
    }

    void countRead() {
        reads++;
    }

    long reads() {
        return reads;
    }

    boolean anyFault() {
        return faults.any()
                || layers.stream().anyMatch(layer -> !layer.missingKeys().isEmpty());
    }

    /** A step is skipped only for a fault that the user will see; anything else is a bug in a kind. */
    void requireFault(Checked.Skipped skipped) {
        if (!anyFault()) {
            throw new IllegalStateException("A value failed without a fault", skipped);
        }
    }
}
