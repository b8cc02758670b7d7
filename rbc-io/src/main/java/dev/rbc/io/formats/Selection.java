package dev.rbc.io.formats;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The settings {@code ignore_columns} and {@code filter}, with their columns found. Immutable. */
final class Selection {
    private static final Pattern PLACE = Pattern.compile("column([1-9]\\d{0,4})");

    private final BitSet ignored;
    private final List<Filter> filters;

    private Selection(BitSet ignored, List<Filter> filters) {
        this.ignored = ignored;
        this.filters = filters;
    }

    /** Refuses a setting that names no column, which is most often misspelt. */
    static Selection of(TableSource source, Heading heading, int width) {
        for (String name : source.ignoredColumns()) {
            if (!PLACE.matcher(Column.key(name)).matches()) {
                require(source, heading, width, name, "ignore_columns");
            }
        }
        BitSet ignored = ignored(source, heading);
        List<Filter> filters = new ArrayList<>();
        source.filters().forEach((name, text) -> {
            int first = require(source, heading, width, name, "filter");
            int position = positions(heading, name)
                    .filter(each -> !ignored.get(each))
                    .findFirst()
                    .orElse(first);
            filters.add(new Filter(position, heading.nameOrPlace(position), text));
        });
        return new Selection(ignored, List.copyOf(filters));
    }

    static BitSet ignored(TableSource source, Heading heading) {
        BitSet ignored = new BitSet();
        source.ignoredColumns().forEach(name -> positions(heading, name).forEach(ignored::set));
        return ignored;
    }

    boolean ignores(int position) {
        return ignored.get(position);
    }

    boolean filtersOn(int position) {
        return filters.stream().anyMatch(filter -> filter.position() == position);
    }

    boolean setsAside(int position) {
        return ignores(position) || filtersOn(position);
    }

    List<Filter> filters() {
        return filters;
    }

    private static int require(TableSource source, Heading heading, int width, String name, String setting) {
        return positions(heading, name)
                .filter(position -> position < width)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        source.toString(),
                        "has no column " + Cells.quote(name) + ", which " + setting + " names; "
                                + (heading.lines().isEmpty()
                                        ? "it has no header, so write a place such as 'column 3'"
                                        : "its columns are " + heading.listed())));
    }

    /** A header outranks a place, since some programs head their columns Column1, Column2. */
    private static IntStream positions(Heading heading, String name) {
        String key = Column.key(name);
        Matcher place = PLACE.matcher(key);
        return heading.positions(key).findAny().isEmpty() && place.matches()
                ? IntStream.of(Integer.parseInt(place.group(1)) - 1)
                : heading.positions(key);
    }

    /** The text that a row must have in one column. */
    record Filter(int position, String header, String text) {}
}
