package dev.rbc.study.keys;

import dev.rbc.study.result.Setting;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One mapping of a study, with the record of what was asked of it. */
final class Layer {
    private final StudyFile study;
    private final Node.Mapping mapping;
    private final String path;
    private final int line;
    private final Set<String> asked = new LinkedHashSet<>();
    private final Map<String, Value> taken = new LinkedHashMap<>();
    /** Keys whose value was given to a reader, and not only overridden. */
    private final Set<String> used = new LinkedHashSet<>();

    private final Map<String, Setting> defaults = new LinkedHashMap<>();

    /** Required keys that are absent, each with the layers where it could have been written. */
    private final Map<String, List<Layer>> missing = new LinkedHashMap<>();

    private boolean muted;
    private boolean abandoned;
    private boolean interrupted;

    Layer(StudyFile study, Node.Mapping mapping, String path, int line) {
        this.study = study;
        this.mapping = mapping;
        this.path = path;
        this.line = line;
        study.register(this);
    }

    Set<String> keys() {
        return mapping.entries().keySet();
    }

    boolean has(String key) {
        return mapping.entries().containsKey(key);
    }

    void ask(String key) {
        asked.add(key);
    }

    Set<String> asked() {
        return asked;
    }

    Map<String, Value> taken() {
        return taken;
    }

    Optional<Value> take(String key) {
        ask(key);
        return Optional.ofNullable(mapping.entries().get(key))
                .map(entry ->
                        taken.computeIfAbsent(key, k -> new Value(study, entry.value(), pathOf(k), entry.line())));
    }

    void use(String key) {
        used.add(key);
    }

    boolean encloses(Layer other) {
        return path.isEmpty() || other.path.startsWith(path + ".");
    }

    String place() {
        return path.isEmpty() ? "at the top level" : "under " + path;
    }

    Value missing(String key, List<Layer> lookedIn) {
        missing.putIfAbsent(key, lookedIn);
        return new Value(study, new Node.Empty(line), pathOf(key), line).mute();
    }

    Set<String> missingKeys() {
        return missing.keySet();
    }

    /** An absent subsection, kept so that its defaults are recorded. */
    Value implied(String key) {
        return taken.computeIfAbsent(key, k -> new Value(study, new Node.Mapping(Map.of(), line), pathOf(k), line));
    }

    void putDefault(String key, Setting setting) {
        defaults.put(key, setting);
    }

    boolean hasDefault(String key, Setting setting) {
        return setting.equals(defaults.get(key));
    }

    void fault(String key, String problem) {
        if (!muted) {
            String subject = key.isEmpty() ? path : pathOf(key);
            study.faults().add(line, (subject.isEmpty() ? "the study" : subject) + " " + problem);
        }
    }

    void mute() {
        muted = true;
    }

    boolean muted() {
        return muted;
    }

    void abandon() {
        abandoned = true;
    }

    void interrupt() {
        interrupted = true;
    }

    boolean faulty() {
        return muted || !missing.isEmpty() || taken.values().stream().anyMatch(Value::faulty);
    }

    /** Reports unknown and missing keys; a misspelt key is one fault and not two. */
    void finish() {
        if (muted) {
            return;
        }
        mapping.entries().forEach((key, entry) -> {
            if (taken.containsKey(key) && !used.contains(key)) {
                study.note(pathOf(key) + " is not used, because every entry that shares it gives its own.");
            }
            if (taken.containsKey(key) || abandoned) {
                return;
            }
            if (asked.contains(key)) {
                if (!interrupted) {
                    study.faults().add(entry.line(), pathOf(key) + " has no use with the other keys given here");
                }
            } else if (!interrupted || meant(key).isPresent()) {
                String hint = meant(key)
                        .map(name -> "; did you mean " + name + "?")
                        .or(() -> study.homeOf(key, this).map(home -> " here; it belongs " + home))
                        .orElseGet(() -> Names.suggest(key, asked));
                study.faults().add(entry.line(), pathOf(key) + " is not a known key" + hint);
            }
        });
        missing.forEach((key, lookedIn) -> {
            if (lookedIn.stream().noneMatch(layer -> layer.muted || layer.misspells(key))) {
                // Many cases may lack one key: say so once, at the base that they share.
                Layer base = lookedIn.get(lookedIn.size() - 1);
                (base.keys().isEmpty() ? this : base).fault(key, "is required");
            }
        });
    }

    Setting.Group resolved() {
        Map<String, Setting> settings = new LinkedHashMap<>();
        for (String key : asked) {
            Optional.ofNullable(taken.get(key))
                    .flatMap(Value::resolved)
                    .or(() -> Optional.ofNullable(defaults.get(key)))
                    .filter(setting -> has(key) || !setting.equals(new Setting.Group(Map.of())))
                    .ifPresent(setting -> settings.put(key, setting));
        }
        return new Setting.Group(settings);
    }

    private boolean misspells(String key) {
        return !abandoned
                && keys().stream()
                        .anyMatch(
                                other -> !asked.contains(other) && meant(other).equals(Optional.of(key)));
    }

    private Optional<String> meant(String unknown) {
        return Names.nearest(unknown, asked.stream().filter(key -> !has(key)).toList());
    }

    private String pathOf(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }
}
