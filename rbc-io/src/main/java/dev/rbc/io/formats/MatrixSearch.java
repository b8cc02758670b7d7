package dev.rbc.io.formats;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a block of numbers, and the header and column of row labels that it may have. */
final class MatrixSearch {
    private static final Set<String> LABEL_HEADERS = Set.of(
            "scenario",
            "scenarios",
            "scenarioid",
            "scenarionumber",
            "scenariono",
            "scen",
            "scn",
            "trial",
            "path",
            "simulation",
            "sim",
            "run",
            "id",
            "row",
            "index",
            "name");

    private MatrixSearch() {}

    static Layout find(TableSource source) {
        List<Sample> samples = Sample.candidates(source);
        Sample best = choose(samples);
        if (best.usualWidth() < 2 || !isMatrix(best) || best.grid().delimiter() == ' ') {
            best = best.aligned().stream()
                    .filter(sample -> sample.usualWidth() > 2 && isMatrix(sample))
                    .findFirst()
                    .orElse(best);
        }
        return find(best, samples, source);
    }

    private static Layout find(Sample best, List<Sample> samples, TableSource source) {
        List<Line> lines = best.lines();
        if (lines.isEmpty()) {
            throw best.emptiness();
        }
        Workbook.requireOneSheet(
                source, samples.stream().filter(MatrixSearch::isMatrix).toList());
        int width = best.usualWidth();
        int first = 0;
        while (first < lines.size() && !isData(lines.get(first), width)) {
            first++;
        }
        if (first < lines.size()
                && (isNumberedHeader(lines.get(first))
                        || lines.get(first).number() == source.headerRow().orElse(0))) {
            first++;
        }
        if (first == lines.size()) {
            throw best.failure() != null
                    ? best.failure()
                    : new InvalidInputException(
                            best.grid().source().toString(),
                            "has no rows of numbers; it starts " + lines.get(0).quote());
        }
        Line above = first > 0 ? lines.get(first - 1) : null;
        Line header = above != null && above.end() == width && above.filled().size() * 2 > width ? above : null;
        List<Line> data = lines.subList(first, lines.size()).stream()
                .filter(line -> isData(line, width))
                .toList();
        int start = data.stream().mapToInt(Line::start).min().orElse(0);
        Heading heading = Heading.of(header == null ? List.of() : List.of(header));
        Selection selection = Selection.of(best.grid().source(), heading, width);
        while (selection.setsAside(start)) {
            start++;
        }
        if (start + 1 < width && hasLabels(header, data, start)) {
            start++;
            best.grid().source().note("column " + start + " was taken as labels of the rows, not as values");
        }
        List<Column> columns = IntStream.range(start, width)
                .filter(position -> !selection.setsAside(position))
                .mapToObj(position ->
                        Column.at(position, List.of(heading.name(position))).as("values"))
                .toList();
        Layout layout = Layout.of(best, heading, lines.get(first).number(), columns, Map.of(), width, selection);
        layout.noteTitles();
        if (header != null && source.headerRow().isEmpty()) {
            layout.source().note("row " + header.number() + " was taken as the header: " + header.quote());
        }
        return layout;
    }

    /** Commas cut decimal commas into more numbers than there are, so any other delimiter that works comes first. */
    private static Sample choose(List<Sample> samples) {
        return samples.stream()
                .filter(sample -> sample.usualWidth() > 1 && isMatrix(sample))
                .findFirst()
                .orElseGet(() -> samples.stream()
                        .max(Comparator.comparingInt(Sample::numbers))
                        .orElseThrow());
    }

    private static boolean isMatrix(Sample sample) {
        int cells =
                sample.lines().stream().mapToInt(line -> line.filled().size()).sum();
        return sample.numbers() * 2 > cells;
    }

    /** Generous, so that a damaged first row is refused and not skipped as a title. */
    private static boolean isData(Line line, int width) {
        int numbers = line.numbers();
        return numbers * 2 >= width
                || (numbers > 1 && numbers * 2 > line.filled().size());
    }

    /** Whether the row is a header such as "Scenario, 0, 1, 2". */
    private static boolean isNumberedHeader(Line line) {
        List<String> cells = line.filled();
        if (LABEL_HEADERS.contains(Column.key(cells.get(0)))) {
            return true;
        }
        return cells.size() > 2 && counts(Numbers.isNumber(cells.get(0)) ? cells : cells.subList(1, cells.size()));
    }

    private static boolean hasLabels(@Nullable Line header, List<Line> data, int column) {
        if (header != null
                && (header.cell(column).isEmpty() || LABEL_HEADERS.contains(Column.key(header.cell(column))))) {
            return true;
        }
        List<String> cells = data.stream().map(line -> line.cell(column)).toList();
        return cells.size() > 1
                && (counts(cells) || cells.stream().noneMatch(cell -> cell.isEmpty() || Numbers.isNumber(cell)));
    }

    /** Whether the cells are whole numbers, each one more than the last. */
    private static boolean counts(List<String> cells) {
        long first = Numbers.parseWhole(cells.get(0)).orElse(-1);
        return first >= 0
                && IntStream.range(1, cells.size())
                        .allMatch(i -> Numbers.parseWhole(cells.get(i)).orElse(-1) == first + i);
    }
}
