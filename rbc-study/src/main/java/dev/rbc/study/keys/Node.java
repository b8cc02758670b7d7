package dev.rbc.study.keys;

import java.util.List;
import java.util.Map;

/** A piece of a study as written. Scalars stay text until a reader asks for a type, so 010 is ten and NO is a word. */
sealed interface Node {
    /** The line where it starts, from 1; 0 if it is not in the file. */
    int line();

    /** How a message refers to it. */
    String describe();

    record Scalar(String text, int line) implements Node {
        @Override
        public String describe() {
            return "\"" + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + "\"";
        }
    }

    record Empty(int line) implements Node {
        @Override
        public String describe() {
            return "empty";
        }
    }

    record Sequence(List<Node> items, int line) implements Node {
        @Override
        public String describe() {
            return "a list";
        }
    }

    record Mapping(Map<String, Entry> entries, int line) implements Node {
        @Override
        public String describe() {
            return "a set of keys";
        }
    }

    /** A mapping's value with the line of its key. */
    record Entry(Node value, int line) {}
}
