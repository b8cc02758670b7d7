package dev.rbc.study.result;

import java.util.List;
import java.util.Map;

/** The resolved value of a study key. A tree of these, written as JSON, is itself a study that gives the same result. */
public sealed interface Setting {
    /** Whether a study could spell this value. */
    default boolean writable() {
        return true;
    }

    /** A plain number. */
    record Decimal(double value) implements Setting {
        @Override
        public boolean writable() {
            return Double.isFinite(value);
        }
    }

    /** A fraction, shown as a percentage. */
    record Rate(double value) implements Setting {
        @Override
        public boolean writable() {
            return Double.isFinite(value);
        }
    }

    /** A whole number. */
    record Whole(long value) implements Setting {}

    /** True or false. */
    record Flag(boolean value) implements Setting {}

    /** A word, name or path. */
    record Text(String value) implements Setting {
        @Override
        public boolean writable() {
            return !value.isBlank();
        }
    }

    /** A list. */
    record Items(List<Setting> items) implements Setting {}

    /** A section, in the order read. */
    record Group(Map<String, Setting> settings) implements Setting {}
}
