package dev.rbc.io.formats;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of a grid, in which the header is sought.
 *
 * @param above the last rows before {@code header_row}, if that is set
 * @param failure what cut the sample short, which may only mean that the grid has the wrong delimiter
 */
record Sample(
        Grid grid,
        List<Line> above,
        List<Line> lines,
        @Nullable InvalidInputException failure) {
    private static final String DELIMITERS = "\t;,|";
    private static final int MOST_CELLS = 20_000;
    private static final int MOST_CELLS_IN_ALL = 300_000;

    /** A sample for each delimiter or sheet that the source leaves open. */
    static List<Sample> candidates(TableSource source) {
        try {
            TextFiles.requireFile(source.path(), InputLimits.FILE_BYTES);
            boolean zip = Encodings.signature(TextFiles.head(source.path(), 4)).equals(Encodings.ZIP);
            List<Grid> grids = zip ? Workbook.grids(source) : textGrids(source);
            long share = Math.min(MOST_CELLS, MOST_CELLS_IN_ALL / 2 / grids.size());
            List<Sample> samples = new ArrayList<>();
            long weight = 0;
            for (Grid grid : grids) {
                Sample sample = of(grid, share).allowingPadding();
                samples.add(sample);
                weight += sample.lines().stream().mapToLong(Line::weight).sum();
                if (zip && weight > MOST_CELLS_IN_ALL) {
                    throw new InvalidInputException(
                            source.toString(), "has too many large sheets to search; set sheet");
                }
            }
            return samples;
        } catch (IOException failure) {
            throw TextFiles.unreadable(source.toString(), failure);
        }
    }

    /** The same text read as columns that spaces align, for when no delimiter serves; none for a workbook. */
    List<Sample> aligned() {
        if (!(grid instanceof TextGrid text) || text.source().delimiter().orElse(' ') != ' ') {
            return List.of();
        }
        return List.of(
                of(new AlignedGrid(text.source(), text.charset(), 1), MOST_CELLS),
                of(new AlignedGrid(text.source(), text.charset(), 2), MOST_CELLS));
    }

    /** Whether a row is past the limit, which no other delimiter would mend. */
    boolean isTooWide() {
        return failure != null && failure.faults().get(0).problem().equals(TextGrid.LONG_ROW);
    }

    /** The rows before this one, as far as they are held. */
    List<Line> before(int row) {
        return Stream.concat(above.stream(), lines.stream())
                .filter(line -> line.number() < row)
                .toList();
    }

    /** The sampled rows from this one on. */
    List<Line> from(int row) {
        return lines.stream().filter(line -> line.number() >= row).toList();
    }

    private static List<Grid> textGrids(TableSource source) throws IOException {
        TextGrid.checkRowCount(source);
        Charset charset = Encodings.detect(source.path(), source.encoding().orElse(null));
        if (source.sheet().isPresent()) {
            throw new InvalidInputException(
                    source.path().normalize().toString(), "is text, not a workbook; remove the setting sheet");
        }
        if (source.encoding().isEmpty() && charset.equals(Encodings.WINDOWS_1252)) {
            source.note("read as Windows-1252, since it is not UTF-8; if names look wrong, set encoding");
        }
        String delimiters = source.delimiter().map(String::valueOf).orElse(DELIMITERS);
        return delimiters
                .chars()
                .<Grid>mapToObj(delimiter -> new TextGrid(source, charset, (char) delimiter, false))
                .toList();
    }

    private static Sample of(Grid grid, long mostCells) {
        int headerRow = grid.source().headerRow().orElse(0);
        int lastRow = grid.source().lastRow().orElse(Integer.MAX_VALUE);
        List<Line> above = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        try (Grid.Lines pass = grid.open()) {
            long weight = 0;
            while (lines.size() < InputLimits.TITLE_ROWS && weight < mostCells) {
                Line line = pass.next();
                if (line == null || line.number() > lastRow) {
                    break;
                }
                if (line.number() >= headerRow) {
                    lines.add(line);
                    weight += line.weight();
                } else if (headerRow - line.number() <= InputLimits.TITLE_ROWS
                        && line.weight() < mostCells / InputLimits.TITLE_ROWS) {
                    above.add(line);
                }
            }
            return new Sample(grid, above, lines, null);
        } catch (InvalidInputException failure) {
            return new Sample(grid, above, lines, failure);
        }
    }

    /** The parser that allows spaces before a quoted cell is slower, so it is used only for files that have them. */
    private Sample allowingPadding() {
        boolean padded = lines.stream().flatMap(line -> line.filled().stream()).anyMatch(cell -> cell.startsWith("\""));
        return padded && grid instanceof TextGrid text
                ? of(new TextGrid(text.source(), text.charset(), text.delimiter(), true), MOST_CELLS)
                : this;
    }

    /** The width of the rows that hold most of the cells. */
    int usualWidth() {
        Map<Integer, Integer> cellsByWidth = new TreeMap<>();
        lines.forEach(line -> cellsByWidth.merge(line.end(), line.filled().size(), Integer::sum));
        return cellsByWidth.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    /** How many cells are numbers: highest under the right delimiter. */
    int numbers() {
        return lines.stream().mapToInt(Line::numbers).sum();
    }

    /** Why there is nothing to read. */
    InvalidInputException emptiness() {
        int headerRow = grid.source().headerRow().orElse(0);
        String problem = headerRow == 0 ? "is empty" : "has nothing in row " + headerRow + ", which is its header_row";
        return failure != null
                ? failure
                : new InvalidInputException(grid.source().toString(), problem);
    }
}
