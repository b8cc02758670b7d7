package dev.rbc.study.keys;

import dev.rbc.faults.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts a model's fault, which names a Java argument, at the key and line that the user wrote. */
final class ModelFaults {
    private static final Pattern ARGUMENT = Pattern.compile("[a-z]\\w*(\\[\\d{1,9}]|\\.[a-z]\\w*)*");
    private static final Pattern STEP = Pattern.compile("(\\w+)|\\[(\\d+)]");
    private static final Pattern CAMEL_CASE = Pattern.compile("\\b[a-z][a-z0-9]*[A-Z]\\w*\\b");

    private ModelFaults() {}

    static void place(StudyFile study, Section section, Fault fault, Map<String, String> keysByArgument) {
        if (study.inputs().isNamedBy(fault.subject())
                || !ARGUMENT.matcher(fault.subject()).matches()) {
            study.faults().addElsewhere(fault);
            return;
        }
        if (followsFromAnother(section, fault)) {
            return;
        }
        String problem = CAMEL_CASE
                .matcher(fault.problem())
                .replaceAll(name -> keyFor(section, name.group()).orElse(name.group()));
        String argument = fault.subject().split("[.\\[]", 2)[0];
        String subject = keysByArgument.getOrDefault(argument, argument)
                + fault.subject().substring(argument.length());
        Matcher steps = STEP.matcher(subject);
        String first = steps.find() ? steps.group() : subject;
        Optional<Value> found = written(section, first);
        if (found.isEmpty() && keyFor(section, first).isEmpty()) {
            found = beneath(section, first)
                    .or(() -> beneath(study.root(), first))
                    .or(() -> written(study.root(), first));
        }
        if (found.isPresent()) {
            Value value = descend(found.get(), steps);
            if (!value.faulty()) {
                value.modelFault(problem);
            }
        } else if (section.layers().stream().noneMatch(layer -> isMissing(layer, first))) {
            String key = keyFor(section, first).orElseGet(() -> Names.snakeCase(first));
            if (problem.equals("is required")) {
                section.top().missing(key, section.layers());
            } else {
                section.top().fault(key + subject.substring(first.length()), problem);
            }
        }
    }

    /** Whether the fault is about a stand-in: it shows a NaN, or speaks of a key that is already at fault. */
    private static boolean followsFromAnother(Section section, Fault fault) {
        if (section.layers().stream().anyMatch(Layer::muted)) {
            return true;
        }
        if (fault.problem().contains("NaN") && section.study().anyFault()) {
            return true;
        }
        return CAMEL_CASE
                .matcher(fault.problem())
                .results()
                .anyMatch(name -> section.layers().stream().anyMatch(layer -> isMissing(layer, name.group()))
                        || written(section, name.group()).filter(Value::faulty).isPresent());
    }

    private static Value descend(Value from, Matcher steps) {
        Value value = from;
        while (steps.find()) {
            Optional<Value> next;
            if (steps.group(2) != null) {
                next = value.readItems().stream()
                        .skip(Long.parseLong(steps.group(2)))
                        .findFirst();
            } else {
                String name = steps.group();
                next = value.isSection() ? written(value.section(), name) : Optional.empty();
            }
            if (next.isEmpty()) {
                break;
            }
            value = next.get();
        }
        return value;
    }

    private static Optional<Value> written(Section section, String argument) {
        return section.layers().stream()
                .flatMap(layer -> layer.taken().entrySet().stream())
                .filter(entry -> same(entry.getKey(), argument))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** The key in a subsection, if just one has it. */
    private static Optional<Value> beneath(Section section, String argument) {
        List<Value> found = new ArrayList<>();
        subsections(section).forEach(sub -> written(sub, argument).ifPresent(found::add));
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static Stream<Section> subsections(Section section) {
        return section.layers().stream()
                .flatMap(layer -> layer.taken().values().stream())
                .flatMap(value -> value.readSections().stream())
                .flatMap(sub -> Stream.concat(Stream.of(sub), subsections(sub)));
    }

    private static Optional<String> keyFor(Section section, String argument) {
        return section.top().asked().stream().filter(key -> same(key, argument)).findFirst();
    }

    private static boolean isMissing(Layer layer, String argument) {
        return layer.missingKeys().stream().anyMatch(key -> same(key, argument));
    }

    private static boolean same(String key, String argument) {
        return Names.squeeze(key).equals(Names.squeeze(argument));
    }
}
