package dev.rbc.io.formats;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the sheet or delimiter, and the row, that give the columns asked for. */
final class HeaderSearch {
    private static final int LISTED_HEADERS = 30;

    private HeaderSearch() {}

    static Layout find(TableSource source, List<Column> wanted) {
        List<Sample> samples = Sample.candidates(source);
        List<Match> matches = samples.stream()
                .flatMap(sample -> bestRow(sample, wanted).stream())
                .toList();
        // Under a tie the first delimiter wins, the tab, so that a file of one column may have commas in its numbers.
        Match best = matches.stream()
                .max(Comparator.comparingInt(Match::score)
                        .thenComparingInt(match -> match.line().size()))
                .orElseThrow(() -> samples.get(0).emptiness());
        if (!best.isComplete()) {
            throw missing(best, samples);
        }
        Workbook.requireOneSheet(
                source,
                matches.stream().filter(Match::isComplete).map(Match::sample).toList());
        Layout layout = layout(best);
        layout.noteTitles(best.sample());
        return layout;
    }

    private static Optional<Match> bestRow(Sample sample, List<Column> wanted) {
        int headerRow = sample.grid().source().headerRow().orElse(0);
        int width = sample.usualWidth();
        List<Match> rows = sample.lines().stream()
                .filter(line -> headerRow == 0 || line.number() == headerRow)
                .map(line -> Match.of(sample, line, wanted))
                .toList();
        // A title may be one of the names, so among equals take the first row that is about as wide as the table.
        return rows.stream()
                .max(Comparator.comparingInt(Match::score)
                        .thenComparing(match -> match.line().filled().size() * 2 > width));
    }

    private static Layout layout(Match match) {
        Line header = match.line();
        TableSource source = match.sample().grid().source();
        Map<Column, Integer> positions = new LinkedHashMap<>();
        for (Column column : match.wanted()) {
            int position = match.position(column);
            positions.put(column, position);
            for (int other = 0; position >= 0 && other < header.size(); other++) {
                String key = match.keys().get(other);
                if (other != position && key.equals(match.keys().get(position))) {
                    throw new InvalidInputException(
                            source + ", row " + header.number(),
                            "has the column " + Cells.quote(header.cell(position)) + " twice, as columns "
                                    + (position + 1) + " and " + (other + 1) + "; rename or remove one");
                }
                if (other != position && column.keys().contains(key)) {
                    source.note("read " + column + " from the column " + Cells.quote(header.cell(position))
                            + ", not from " + Cells.quote(header.cell(other)));
                }
            }
        }
        List<Column> columns = IntStream.range(0, header.end())
                .filter(position -> !header.cell(position).isEmpty())
                .mapToObj(position -> Column.at(position, header.cell(position)))
                .toList();
        return new Layout(match.sample().grid(), header, header.number() + 1, columns, positions, header.size());
    }

    private static InvalidInputException missing(Match best, List<Sample> samples) {
        Sample sample = best.sample();
        if (sample.failure() != null && best.score() == 0) {
            return sample.failure();
        }
        String lacking = best.wanted().stream()
                .filter(column -> column.isRequired() && best.position(column) < 0)
                .map(column -> Cells.quote(column.name()))
                .collect(Collectors.joining(" or "));
        List<String> headers = best.line().filled();
        String found = headers.stream().limit(LISTED_HEADERS).map(Cells::quote).collect(Collectors.joining(", "));
        String settings = sample.grid().delimiter() != 0
                ? "header_row or delimiter"
                : samples.size() > 1 ? "header_row or sheet" : "header_row";
        return new InvalidInputException(
                sample.grid().source().toString(),
                "has no column " + lacking + ": row " + best.line().number() + " has " + found
                        + (headers.size() > LISTED_HEADERS ? ", ..." : "") + ". If that is not the header, set "
                        + settings);
    }

    /** A row tried as the header. */
    private record Match(Sample sample, Line line, List<String> keys, List<Column> wanted, int score) {
        static Match of(Sample sample, Line line, List<Column> wanted) {
            List<String> keys = new ArrayList<>();
            for (int i = 0; i < line.size(); i++) {
                keys.add(Column.key(line.cell(i)));
            }
            int score = 0;
            for (Column column : wanted) {
                if (column.keys().stream().anyMatch(keys::contains)) {
                    score += column.isRequired() ? wanted.size() : 1;
                }
            }
            return new Match(sample, line, keys, wanted, score);
        }

        int position(Column column) {
            return column.keys().stream()
                    .mapToInt(keys::indexOf)
                    .filter(position -> position >= 0)
                    .findFirst()
                    .orElse(-1);
        }

        boolean isComplete() {
            return wanted.stream().allMatch(column -> !column.isRequired() || position(column) >= 0);
        }
    }
}
