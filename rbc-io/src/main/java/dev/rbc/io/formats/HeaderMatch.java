package dev.rbc.io.formats;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** One row or several, tried as the header of a table with the columns wanted. */
final class HeaderMatch {
    private final Sample sample;
    private final Heading heading;
    private final List<Column> wanted;
    private final BitSet ignored;
    private final int score;

    HeaderMatch(Sample sample, List<Line> lines, List<Column> wanted) {
        this.sample = sample;
        this.heading = Heading.of(lines);
        this.wanted = wanted;
        this.ignored = Selection.ignored(sample.grid().source(), heading);
        this.score = wanted.stream()
                .filter(column -> named(column).findAny().isPresent())
                .mapToInt(column -> column.isRequired() ? wanted.size() : 1)
                .sum();
    }

    Sample sample() {
        return sample;
    }

    Heading heading() {
        return heading;
    }

    List<Column> wanted() {
        return wanted;
    }

    /** Higher for more of the columns wanted; one that is required outweighs all that are not. */
    int score() {
        return score;
    }

    /** The sampled rows below it. */
    List<Line> data() {
        return sample.from(heading.bottom().number() + 1);
    }

    /** The positions under each of the column's names in turn. */
    IntStream named(Column column) {
        return column.keys().stream().flatMapToInt(this::under);
    }

    IntStream under(String key) {
        return heading.positions(key).filter(position -> !ignored.get(position));
    }

    /** Negative if the table lacks the column. */
    int position(Column column) {
        return named(column).findFirst().orElseGet(() -> column.mayBeUnnamedFirst() ? unnamedFirst() : -1);
    }

    boolean isComplete() {
        return wanted.stream().allMatch(column -> !column.isRequired() || position(column) >= 0);
    }

    /** How many columns hold numbers under no name. */
    long unnamedNumbers() {
        List<Line> data = data();
        return IntStream.range(0, data.stream().mapToInt(Line::end).max().orElse(0))
                .filter(position -> heading.name(position).isEmpty())
                .filter(position -> data.stream().anyMatch(line -> Numbers.isNumber(line.cell(position))))
                .count();
    }

    /** How many of the sampled rows below it have as many cells as it has. */
    long rowsThatFit() {
        return data().stream().filter(line -> line.size() == heading.width()).count();
    }

    private int unnamedFirst() {
        int first = heading.named().findFirst().orElse(0) - 1;
        boolean filled = data().stream().anyMatch(line -> !line.cell(first).isEmpty());
        return first >= 0 && filled && !ignored.get(first) ? first : -1;
    }
}
