package dev.rbc.io.formats;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A column that a caller wants, and the handle by which it then reads cells. A header matches by its whole name, whatever
 * its case, spacing and punctuation: {@code account_value} finds "Account Value ($)". A percent sign counts as the word
 * "percent", so that {@code rate} does not find "Rate (%)", whose numbers are a hundred times as large. Immutable, and
 * equal only to those made from it: keep the instance that you pass to {@link TableReader#open}.
 */
public final class Column {
    private final Identity identity;
    private final String meaning;
    private final String setting;
    private final boolean label;
    private final boolean unnamedFirst;

    private Column(Identity identity, String meaning, String setting, boolean label, boolean unnamedFirst) {
        this.identity = identity;
        this.meaning = meaning;
        this.setting = setting;
        this.label = label;
        this.unnamedFirst = unnamedFirst;
    }

    private Column(List<String> names, boolean required, int position) {
        this(new Identity(names, required, position), names.get(0), "", false, false);
    }

    /** A column that the table must have, under this name or else the first of the aliases that it has. */
    public static Column required(String name, String... aliases) {
        return new Column(joined(name, aliases), true, -1);
    }

    /** A column that the table may lack, in which case all its cells are blank. */
    public static Column optional(String name, String... aliases) {
        return new Column(joined(name, aliases), false, -1);
    }

    /** The same column, which the table's reading will say was read as this. By default that is its name. */
    public Column as(String what) {
        return new Column(identity, what, setting, label, unnamedFirst);
    }

    /** The same column, read as what this setting names; if the table lacks it, the message advises the setting. */
    public Column namedBy(String key) {
        return new Column(identity, key, key, label, unnamedFirst);
    }

    /** The same column, whose numbers are codes, which no row of totals would sum. */
    public Column label() {
        return new Column(identity, meaning, setting, true, unnamedFirst);
    }

    /** The same column, which failing its names is the first one, if that has no header. */
    public Column orUnnamedFirst() {
        return new Column(identity, meaning, setting, label, true);
    }

    /** The name asked for or, for one of {@link TableReader#columns()}, the header as the file spells it. */
    public String name() {
        return identity.names.get(0);
    }

    /** The name and its aliases. Under a header of several rows, these are the rows joined and the lowest alone. */
    public List<String> names() {
        return identity.names;
    }

    /** Whether the text is this column's name or an alias, whatever its case, spacing and punctuation. */
    public boolean matches(String text) {
        return identity.keys.contains(key(text));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column column && identity.equals(column.identity);
    }

    @Override
    public int hashCode() {
        return identity.hash;
    }

    @Override
    public String toString() {
        return name();
    }

    static Column at(int position, List<String> names) {
        return new Column(names, false, position);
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
        return identity.keys;
    }

    String meaning() {
        return meaning;
    }

    /** Empty if none names it. */
    String setting() {
        return setting;
    }

    boolean isRequired() {
        return identity.required;
    }

    boolean isLabel() {
        return label;
    }

    boolean mayBeUnnamedFirst() {
        return unnamedFirst;
    }

    /** The index in the row of a column that came from the header, or -1. */
    int position() {
        return identity.position;
    }

    private static List<String> joined(String name, String... aliases) {
        List<String> names = new ArrayList<>(List.of(aliases));
        names.add(0, name);
        return names;
    }

    /** What a column shares with those made from it. */
    private static final class Identity {
        final List<String> names;
        final List<String> keys;
        final boolean required;
        final int position;
        final int hash = System.identityHashCode(this);

        Identity(List<String> names, boolean required, int position) {
            this.names = List.copyOf(names);
            this.keys = names.stream().map(Column::key).toList();
            this.required = required;
            this.position = position;
        }
    }
}
