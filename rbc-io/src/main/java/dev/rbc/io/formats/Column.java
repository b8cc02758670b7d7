package dev.rbc.io.formats;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A column that a caller wants, and the handle by which it then reads cells. A header matches whatever its case,
 * spacing and punctuation: {@code account_value} finds "Account Value ($)". A percent sign counts as the word
 * "percent", so that {@code rate} does not find "Rate (%)", whose numbers are a hundred times as large. Immutable and
 * compared by identity: keep the instance that you pass to {@link TableReader#open}.
 */
public final class Column {
    private final List<String> names;
    private final List<String> keys;
    private final boolean required;
    private final int position;

    private Column(List<String> names, boolean required, int position) {
        this.names = List.copyOf(names);
        this.keys = names.stream().map(Column::key).toList();
        this.required = required;
        this.position = position;
    }

    /** A column that the table must have, under this name or else the first of the aliases that it has. */
    public static Column required(String name, String... aliases) {
        return new Column(names(name, aliases), true, -1);
    }

    /** A column that the table may lack, in which case all its cells are blank. */
    public static Column optional(String name, String... aliases) {
        return new Column(names(name, aliases), false, -1);
    }

    /** The name asked for or, for one of {@link TableReader#columns()}, the header as the file spells it. */
    public String name() {
        return names.get(0);
    }

    /** Whether the text is this column's name or an alias, whatever its case, spacing and punctuation. */
    public boolean matches(String text) {
        return keys.contains(key(text));
    }

    @Override
    public String toString() {
        return name();
    }

    static Column at(int position, String header) {
        return new Column(List.of(header), false, position);
    }

    /** What is left of a name when spelling is set aside. */
    static String key(String name) {
        StringBuilder key = new StringBuilder();
        Normalizer.normalize(name.replace("%", "percent"), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(key::appendCodePoint);
        return key.isEmpty() ? name.strip() : key.toString();
    }

    List<String> keys() {
        return keys;
    }

    boolean isRequired() {
        return required;
    }

    /** The index in the row of a column that came from the header, or -1. */
    int position() {
        return position;
    }

    private static List<String> names(String name, String... aliases) {
        List<String> names = new ArrayList<>(List.of(aliases));
        names.add(0, name);
        return names;
    }
}
