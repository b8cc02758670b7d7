package dev.rbc.study.keys;

import dev.rbc.faults.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds {@link Node}s from YAML events, keeping lines and holding the text to the limits on nesting and aliases. */
final class StudyParser {
    static final int MAX_DEPTH = 32;
    static final int MAX_ALIASES = 10_000;
    static final int MAX_VALUES = 200_000;

    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
    private static final Pattern GROUP_HEAD = Pattern.compile("[-+]?\\$?\\d{1,3}");
    private static final Pattern GROUP_TAIL = Pattern.compile("\\d{3}(\\.\\d*)?|\\d+ ?%");
    private static final Pattern LAYOUT = Pattern.compile("(?m)^[- \\xA0]+|:[ \\xA0]+");

    private record Anchored(Node node, int values) {}

    private final Iterator<Event> events;
    private final Faults faults;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;
    private int aliases;

    private StudyParser(String text, Faults faults) {
        var settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(text.length() + 2)
                .build();
        this.events = new Parse(settings).parseString(text).iterator();
        this.faults = faults;
    }

    /** Notes repeated keys in {@code faults} and goes on; throws when the text cannot be followed any further. */
    static Node.Mapping parse(String text, Faults faults) {
        try {
            return new StudyParser(withPlainSpaces(text), faults).document();
        } catch (MarkedYamlEngineException e) {
            int line = e.getProblemMark().map(Mark::getLine).orElse(-1) + 1;
            String from = e.getContextMark()
                    .filter(mark -> mark.getLine() + 1 != line)
                    .map(mark -> " (" + e.getContext() + " from line " + (mark.getLine() + 1) + ")")
                    .orElse("");
            String hint = String.valueOf(e.getProblem()).contains("TAB") ? "; indent with spaces, not tabs" : "";
            throw faults.fatal(line, "is not valid YAML: " + e.getProblem() + from + hint);
        } catch (ReaderException e) {
            int at = text.indexOf(e.getCodePoint());
            int line = (int) text.substring(0, at + 1).lines().count();
            throw faults.fatal(line, "holds the control character U+%04X".formatted(e.getCodePoint()));
        } catch (YamlEngineException | NumberFormatException e) {
            throw faults.fatal(0, "is not valid YAML: " + e.getMessage());
        }
    }

    /** Text pasted from mail or a web page is laid out with no-break spaces, which YAML would take for letters. */
    private static String withPlainSpaces(String text) {
        return text.indexOf('\u00a0') < 0
                ? text
                : LAYOUT.matcher(text).replaceAll(gap -> gap.group().replace('\u00a0', ' '));
    }

    private Node.Mapping document() {
        events.next();
        Node root = events.next().getEventId() == Event.ID.StreamEnd ? new Node.Empty(0) : node(events.next(), 0);
        if (!(root instanceof Node.Mapping mapping)) {
            throw faults.fatal(0, "must hold keys and values, starting with kind, but was " + root.describe());
        }
        events.next();
        while (events.next().getEventId() != Event.ID.StreamEnd) {
            Node more = node(events.next(), 0);
            if (!(more instanceof Node.Empty)) {
                throw faults.fatal(more.line(), "starts a second YAML document; a study file holds one");
            }
            events.next();
        }
        return mapping;
    }

    private Node node(Event event, int depth) {
        int line = line(event);
        if (depth > MAX_DEPTH) {
            throw faults.fatal(line, "is nested deeper than the limit of " + MAX_DEPTH + " levels");
        }
        if (event instanceof AliasEvent alias) {
            return aliased(alias.getAlias().getValue(), line);
        }
        int before = values;
        count(1, line);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            scalar.getTag().ifPresent(tag -> refuseTag(tag, line));
            boolean empty = scalar.isPlain() && NULLS.contains(scalar.getValue());
            node = empty ? new Node.Empty(line) : new Node.Scalar(scalar.getValue(), line);
        } else {
            var start = (CollectionStartEvent) event;
            start.getTag().ifPresent(tag -> refuseTag(tag, line));
            node = event.getEventId() == Event.ID.MappingStart ? mapping(start, depth) : sequence(start, depth);
        }
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(node, values - before)));
        return node;
    }

    private void refuseTag(String tag, int line) {
        faults.add(line, "has the YAML tag " + tag + "; studies take no tags");
    }

    private Node aliased(String name, int line) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw faults.fatal(line, "uses the alias *" + name + ", but no complete &" + name + " comes before it");
        }
        if (++aliases > MAX_ALIASES) {
            throw faults.fatal(line, "passes the limit of " + MAX_ALIASES + " aliases");
        }
        count(anchored.values(), line);
        return anchored.node();
    }

    private void count(int more, int line) {
        values += more;
        if (values > MAX_VALUES) {
            throw faults.fatal(line, "passes the limit of " + MAX_VALUES + " values, with aliases written out");
        }
    }

    private Node sequence(CollectionStartEvent start, int depth) {
        List<Node> items = new ArrayList<>();
        Event previous = start;
        String split = "";
        boolean telling = false;
        for (Event event = events.next(); event.getEventId() != Event.ID.SequenceEnd; event = events.next()) {
            if (start.isFlow() && previous instanceof ScalarEvent left && event instanceof ScalarEvent right) {
                if (looksLikeOneNumber(left, right)) {
                    split = left.getValue() + "," + right.getValue();
                    telling |=
                            right.getValue().startsWith("0") || right.getValue().endsWith("%");
                } else {
                    telling |= !touch(left, right);
                }
            }
            items.add(node(event, depth + 1));
            previous = event;
        }
        // [100,105,110] is three numbers to any reader; [1,000], [1,500] and [1,500, 2,500] are not so plain.
        if (!split.isEmpty() && (telling || items.size() == 2)) {
            throw commaInBrackets(line(start), split);
        }
        return new Node.Sequence(items, line(start));
    }

    private Node mapping(CollectionStartEvent start, int depth) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        Event previous = start;
        for (Event event = events.next(); event.getEventId() != Event.ID.MappingEnd; event = events.next()) {
            int line = line(event);
            if (!(node(event, depth + 1) instanceof Node.Scalar key)) {
                throw faults.fatal(line, "has a key that is not plain text");
            }
            Event valueEvent = events.next();
            Node value = node(valueEvent, depth + 1);
            if (value instanceof Node.Empty
                    && previous instanceof ScalarEvent left
                    && event instanceof ScalarEvent right
                    && looksLikeOneNumber(left, right)) {
                throw commaInBrackets(line, left.getValue() + "," + right.getValue());
            }
            previous = valueEvent;
            if (key.text().equals("<<")) {
                merged.addAll(value instanceof Node.Sequence list ? list.items() : List.of(value));
                continue;
            }
            Node.Entry first = entries.putIfAbsent(key.text(), new Node.Entry(value, line));
            if (first != null) {
                faults.add(line, key.text() + " is repeated; it was first given on line " + first.line());
            }
        }
        for (Node other : merged) {
            if (!(other instanceof Node.Mapping mapping)) {
                throw faults.fatal(line(start), "<< must merge a set of keys, but was " + other.describe());
            }
            mapping.entries().forEach(entries::putIfAbsent);
        }
        return new Node.Mapping(entries, line(start));
    }

    private InvalidInputException commaInBrackets(int line, String split) {
        return faults.fatal(
                line,
                "has " + split + " inside brackets, where a comma separates values; write one number without"
                        + " commas (1_000_000, 2.5%), or put a space after the comma between two");
    }

    private static boolean looksLikeOneNumber(ScalarEvent left, ScalarEvent right) {
        return touch(left, right)
                && left.isPlain()
                && right.isPlain()
                && GROUP_HEAD.matcher(left.getValue()).matches()
                && GROUP_TAIL.matcher(right.getValue()).matches();
    }

    private static boolean touch(Event left, Event right) {
        return right.getStartMark().orElseThrow().getIndex()
                == left.getEndMark().orElseThrow().getIndex() + 1;
    }

    private static int line(Event event) {
        return event.getStartMark().map(Mark::getLine).orElse(-1) + 1;
    }
}
