package dev.rbc.study.keys;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.study.result.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The keys of one mapping in a study. Reading never throws: a fault is noted with its key and line and a stand-in is
 * returned, so that one pass finds every fault. Any key that nobody asks for is reported as unknown, and every value
 * read, defaults included, is recorded in the result.
 *
 * <pre>{@code
 * Section keys = study.section("cell");
 * var builder = Cell.builder()
 *         .taxRate(keys.rate("tax_rate", 0.35))                 // optional, with its default
 *         .years(keys.integer("years"))                         // required
 *         .phaseIn(keys.get("phase_in").rates());               // more shapes are on Value
 * keys.optional("cap").ifPresent(cap -> builder.cap(cap.rate()));
 * Checked<Cell> cell = keys.build(builder::build);              // the model's faults get key and line
 * return () -> run(cell.get());                                 // the job runs only if there was no fault
 * }</pre>
 */
public final class Section {
    private final StudyFile study;

    /** The mappings to look in, the overriding one first. */
    private final List<Layer> layers;

    private Section(StudyFile study, List<Layer> layers) {
        this.study = study;
        this.layers = layers;
    }

    Section(StudyFile study, Node.Mapping mapping, String path, int line) {
        this(study, List.of(new Layer(study, mapping, path, line)));
    }

    static Section empty(StudyFile study, String path, int line) {
        return new Section(study, new Node.Mapping(Map.of(), line), path, line);
    }

    /** Stands in for a section that is missing or malformed; nothing more is said about it. */
    static Section muted(StudyFile study, String path, int line) {
        Section section = empty(study, path, line);
        section.top().mute();
        return section;
    }

    /** Whether the key is written. This does not read it. */
    public boolean has(String key) {
        layers.forEach(layer -> layer.ask(key));
        return layers.stream().anyMatch(layer -> layer.has(key));
    }

    /** A required key. */
    public Value get(String key) {
        return optional(key).orElseGet(() -> top().missing(key, layers));
    }

    /** A key that may be absent and has no default to record. */
    public Optional<Value> optional(String key) {
        study.countRead();
        Optional<Value> found = Optional.empty();
        for (Layer layer : layers) {
            Optional<Value> value = layer.take(key);
            if (found.isEmpty() && value.isPresent()) {
                layer.use(key);
                found = value;
            }
        }
        return found;
    }

    /** A required number; see {@link Value#number()}. */
    public double number(String key) {
        return get(key).number();
    }

    /** A number with a default. An infinite default, for "no limit", is not recorded. */
    public double number(String key, double fallback) {
        return read(key, Value::number, fallback, new Setting.Decimal(fallback));
    }

    /** A required rate; see {@link Value#rate()}. */
    public double rate(String key) {
        return get(key).rate();
    }

    /** A rate with a default. An infinite default, for "no limit", is not recorded. */
    public double rate(String key, double fallback) {
        return read(key, Value::rate, fallback, new Setting.Rate(fallback));
    }

    /** A required whole number. */
    public int integer(String key) {
        return get(key).integer();
    }

    /** A whole number with a default. */
    public int integer(String key, int fallback) {
        return read(key, Value::integer, fallback, new Setting.Whole(fallback));
    }

    /** A long whole number with a default. */
    public long longInteger(String key, long fallback) {
        return read(key, Value::longInteger, fallback, new Setting.Whole(fallback));
    }

    /** A required flag. */
    public boolean flag(String key) {
        return get(key).flag();
    }

    /** A flag with a default. */
    public boolean flag(String key, boolean fallback) {
        return read(key, Value::flag, fallback, new Setting.Flag(fallback));
    }

    /** Required text. */
    public String text(String key) {
        return get(key).text();
    }

    /** Text with a default. */
    public String text(String key, String fallback) {
        return read(key, Value::text, fallback, new Setting.Text(fallback));
    }

    /** A required choice; see {@link Value#choice}. If it decides which other keys belong, use {@link #variant}. */
    public <E extends Enum<E>> E choice(String key, Class<E> type) {
        return get(key).choice(type);
    }

    /** A choice with a default. */
    public <E extends Enum<E>> E choice(String key, E fallback) {
        Class<E> type = fallback.getDeclaringClass();
        return read(key, value -> value.choice(type), fallback, new Setting.Text(Names.of(fallback)));
    }

    /** A list of rates, or one, with a default. For a required list use {@code get(key).rates()}. */
    public double[] rates(String key, double[] fallback) {
        var setting = new Setting.Items(
                Arrays.stream(fallback).<Setting>mapToObj(Setting.Rate::new).toList());
        return read(key, Value::rates, fallback, setting);
    }

    /** A list of numbers, or one, with a default. For a required list use {@code get(key).numbers()}. */
    public double[] numbers(String key, double[] fallback) {
        var setting = new Setting.Items(
                Arrays.stream(fallback).<Setting>mapToObj(Setting.Decimal::new).toList());
        return read(key, Value::numbers, fallback, setting);
    }

    /**
     * A required key such as {@code type} that decides which other keys belong. If it is wrong the result is empty
     * and the other keys are let be: return {@link Checked#failed()}.
     */
    public Optional<String> variant(String key, Collection<String> names) {
        Optional<String> name = get(key).oneOf(names);
        if (name.isEmpty()) {
            abandon();
        }
        return name;
    }

    /** {@link #variant(String, Collection)} for an enum. */
    public <E extends Enum<E>> Optional<E> variant(String key, Class<E> type) {
        return variant(
                        key,
                        Arrays.stream(type.getEnumConstants()).map(Names::of).toList())
                .map(name -> get(key).choice(type));
    }

    /** A required subsection. */
    public Section section(String key) {
        return get(key).section();
    }

    /** A subsection that may be left out, when its keys take their defaults. */
    public Section sectionOrEmpty(String key) {
        return optional(key).orElseGet(() -> top().implied(key)).section();
    }

    /** A required list of at least one section. */
    public List<Section> sections(String key) {
        Value value = get(key);
        if (value.list().isEmpty()) {
            value.fault("must list at least one entry");
        }
        return value.list().stream().map(Value::section).toList();
    }

    /** A list of sections that may be left out or empty. */
    public List<Section> sectionsOrNone(String key) {
        return optional(key).stream()
                .flatMap(value -> value.list().stream())
                .map(Value::section)
                .toList();
    }

    /** A required mapping from the user's own names to sections, at least one, in the order written. */
    public Map<String, Section> namedSections(String key) {
        Map<String, Section> named = new LinkedHashMap<>();
        section(key).entries().forEach((name, value) -> named.put(name, value.section()));
        if (named.isEmpty()) {
            get(key).fault("must name at least one entry");
        }
        return named;
    }

    /** The keys as written, without reading them. */
    public List<String> keys() {
        return layers.stream()
                .flatMap(layer -> layer.keys().stream())
                .distinct()
                .toList();
    }

    /** Every key with its value, for a mapping whose keys are the user's own names. */
    public Map<String, Value> entries() {
        Map<String, Value> entries = new LinkedHashMap<>();
        keys().forEach(key -> entries.put(key, get(key)));
        return entries;
    }

    /**
     * This section laid over {@code base}: a key is taken from here if written here, and otherwise from there. A fault
     * in the base is reported once however many sections lie over it. Read keys that belong only here, such as a
     * case's name, from this section and not from the overlay.
     */
    public Section over(Section base) {
        List<Layer> both = new ArrayList<>(layers);
        both.addAll(base.layers);
        return new Section(study, both);
    }

    /**
     * Runs a model's own checks. Each fault of an {@link InvalidInputException} is put at the key that its camelCase
     * subject names ({@code phaseIn[1]} and {@code lossRatio.mean} work too), here or in a subsection. Faults that only
     * follow from an earlier one are dropped. Read the keys before this call and not inside it: an exception would
     * leave the rest unread, and unknown keys could then not be told.
     */
    public <T> Checked<T> build(Supplier<? extends T> maker) {
        return build(Map.of(), maker);
    }

    /** {@link #build(Supplier)} where some arguments are not named as their keys: {@code Map.of("probability", "ruin_probability")}. */
    public <T> Checked<T> build(Map<String, String> keysByArgument, Supplier<? extends T> maker) {
        long reads = study.reads();
        try {
            return Checked.of(maker.get());
        } catch (InvalidInputException e) {
            e.faults().forEach(fault -> ModelFaults.place(study, this, fault, keysByArgument));
        } catch (Checked.Skipped e) {
            study.requireFault(e);
        }
        if (study.reads() != reads) {
            interrupt();
        }
        return Checked.failed();
    }

    /** Notes a fault at a key, written or not: {@code fault("seed", "has no use with a scenario file")}. */
    public void fault(String key, String problem) {
        optional(key).ifPresentOrElse(value -> value.fault(problem), () -> top().fault(key, problem));
    }

    /** Notes a fault of the section as a whole: {@code fault("needs either file or makeham")}. */
    public void fault(String problem) {
        top().fault("", problem);
    }

    /** Stops unread keys here from being reported, after a fault that leaves it unclear which belong. */
    public void abandon() {
        layers.forEach(Layer::abandon);
    }

    /** The study that this is part of. */
    public StudyFile study() {
        return study;
    }

    /** Reading stopped part of the way, so an unread key may yet be a good one. */
    void interrupt() {
        layers.forEach(Layer::interrupt);
    }

    List<Layer> layers() {
        return layers;
    }

    boolean faulty() {
        return layers.stream().anyMatch(Layer::faulty);
    }

    Setting.Group resolved() {
        return top().resolved();
    }

    Layer top() {
        return layers.get(0);
    }

    private <T> T read(String key, Function<Value, T> convert, T fallback, Setting setting) {
        Optional<Value> value = optional(key);
        if (value.isPresent()) {
            return convert.apply(value.get());
        }
        if (setting.writable() && layers.stream().noneMatch(layer -> layer.hasDefault(key, setting))) {
            top().putDefault(key, setting);
        }
        return fallback;
    }
}
