package dev.rbc.io.formats;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the sheet or delimiter, and the rows, that give the columns asked for. */
final class HeaderSearch {
    private HeaderSearch() {}

    static Layout find(TableSource source, List<Column> asked) {
        List<Column> wanted = new ArrayList<>(asked);
        source.filters().keySet().forEach(header -> wanted.add(Column.required(header)));
        List<Sample> samples = Sample.candidates(source);
        List<HeaderMatch> matches = samples.stream()
                .flatMap(sample -> bestRows(sample, wanted).stream())
                .toList();
        // Under a tie the first delimiter wins, the tab, so that a file of one column may have commas in its numbers.
        HeaderMatch best = matches.stream()
                .max(Comparator.comparing(HeaderMatch::isComplete)
                        .thenComparingInt(HeaderMatch::score)
                        .thenComparingInt(match -> match.heading().width()))
                .orElseThrow(() -> samples.get(0).emptiness());
        if (!best.isComplete() || best.score() == 0 || isPadded(best)) {
            int least = best.score();
            best = aligned(best)
                    .filter(match -> match.score() >= Math.max(least, 1))
                    .orElse(best);
        }
        if (!best.isComplete()) {
            throw missing(best, samples);
        }
        Workbook.requireOneSheet(
                source,
                matches.stream()
                        .filter(HeaderMatch::isComplete)
                        .map(HeaderMatch::sample)
                        .toList());
        Layout layout = layout(best, asked);
        layout.noteTitles();
        return layout;
    }

    private static Optional<HeaderMatch> bestRows(Sample sample, List<Column> wanted) {
        int headerRow = sample.grid().source().headerRow().orElse(0);
        int width = sample.usualWidth();
        // A title may be one of the names, so among equals take the first row that is about as wide as the table.
        return sample.lines().stream()
                .filter(line -> headerRow == 0 || line.number() == headerRow)
                .map(line -> new HeaderMatch(sample, List.of(line), wanted))
                .max(Comparator.comparingInt(HeaderMatch::score)
                        .thenComparing(match -> match.heading().named().count() * 2 > width))
                .map(match -> sample.grid() instanceof AlignedGrid ? match : StackedHeaders.around(match));
    }

    /** With the space as delimiter, a run of them in the header means aligned columns and not empty ones. */
    private static boolean isPadded(HeaderMatch match) {
        return match.sample().grid().delimiter() == ' '
                && match.heading().named().count() < match.heading().width();
    }

    /** Any sentence falls into words, so spaces part columns only if most rows have as many as the header. */
    private static Optional<HeaderMatch> aligned(HeaderMatch delimited) {
        return delimited.sample().aligned().stream()
                .flatMap(sample -> bestRows(sample, delimited.wanted()).stream())
                .filter(match -> match.heading().width() > 1
                        && match.rowsThatFit() * 2 > match.data().size())
                .max(Comparator.comparingInt(HeaderMatch::score).thenComparingLong(HeaderMatch::rowsThatFit));
    }

    private static Layout layout(HeaderMatch match, List<Column> asked) {
        Heading heading = match.heading();
        TableSource source = match.sample().grid().source();
        int widest = match.data().stream().mapToInt(Line::end).max().orElse(0);
        Selection selection = Selection.of(source, heading, Math.max(heading.width(), widest));
        Map<Column, Integer> positions = new LinkedHashMap<>();
        Map<Integer, List<String>> foundAs = new HashMap<>();
        for (Column column : match.wanted()) {
            int position = match.position(column);
            if (asked.contains(column)) {
                positions.put(column, position);
            }
            if (position >= 0 && !heading.name(position).isEmpty()) {
                requireOne(match, column, position);
                foundAs.put(
                        position,
                        heading.names().get(position).stream()
                                .sorted(Comparator.comparing(name -> !column.matches(name)))
                                .toList());
            }
        }
        List<Column> columns = heading.named()
                .filter(position -> !selection.ignores(position))
                .mapToObj(position -> Column.at(
                        position, foundAs.getOrDefault(position, heading.names().get(position))))
                .toList();
        return Layout.of(
                match.sample(), heading, heading.bottom().number() + 1, columns, positions, heading.width(), selection);
    }

    private static void requireOne(HeaderMatch match, Column column, int position) {
        Heading heading = match.heading();
        TableSource source = match.sample().grid().source();
        String name = heading.name(position);
        String key = column.keys().stream()
                .filter(heading.keys().get(position)::contains)
                .findFirst()
                .orElseThrow();
        for (int other : match.named(column).distinct().toArray()) {
            if (other != position && heading.keys().get(other).contains(key)) {
                boolean alike = Column.key(name).equals(Column.key(heading.name(other)));
                throw new InvalidInputException(
                        source + ", row " + heading.bottom().number(),
                        "has the column " + Cells.quote(alike ? name : column.name()) + " twice, as columns "
                                + (position + 1) + " and " + (other + 1) + "; add the one that is not meant, "
                                + Cells.quote(alike ? "column " + (position + 1) : name) + " or "
                                + Cells.quote(alike ? "column " + (other + 1) : heading.name(other))
                                + ", to ignore_columns");
            }
            if (other != position && match.wanted().stream().noneMatch(wanted -> match.position(wanted) == other)) {
                source.note("read " + column + " from the column " + Cells.quote(name) + ", not from "
                        + Cells.quote(heading.name(other)) + "; add the one that is not meant to ignore_columns");
            }
        }
    }

    private static InvalidInputException missing(HeaderMatch best, List<Sample> samples) {
        Sample sample = samples.stream().filter(Sample::isTooWide).findFirst().orElse(best.sample());
        if (sample.failure() != null && (best.score() == 0 || sample.isTooWide())) {
            return sample.failure();
        }
        List<Column> lacking = best.wanted().stream()
                .filter(column -> column.isRequired() && best.position(column) < 0)
                .toList();
        TableSource source = sample.grid().source();
        for (Column column : lacking) {
            if (source.ignoredColumns().stream().anyMatch(column::matches)) {
                return new InvalidInputException(
                        source.toString(),
                        "needs the column " + Cells.quote(column.name()) + "; take it out of ignore_columns");
            }
        }
        String settings = sample.grid().delimiter() != 0
                ? "header_row or delimiter"
                : samples.size() > 1 ? "header_row or sheet" : "header_row";
        String naming = lacking.stream()
                .filter(column -> !column.setting().isEmpty())
                .map(column -> " Set " + column.setting() + " to the header of the column meant.")
                .collect(Collectors.joining());
        return new InvalidInputException(
                source.toString(),
                "has no column "
                        + lacking.stream()
                                .map(column -> Cells.quote(column.name()))
                                .collect(Collectors.joining(" or "))
                        + ": row " + best.heading().bottom().number() + " has "
                        + best.heading().listed() + "." + naming + " If that row is not the header, set " + settings);
    }
}
