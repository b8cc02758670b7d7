package dev.rbc.study.render;

import com.google.common.base.Splitter;
import dev.rbc.io.table.TableReading;
import dev.rbc.study.result.Provenance;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a result as aligned tables for a terminal. */
public final class TextOutput {
    private static final int PAGE = 110;
    private static final int WIDEST_CELL = 60;
    private static final String GAP = "  ";

    private TextOutput() {}

    /** Writes the title, the tables, any notes and warnings, and where the result came from. */
    public static void write(Document document, Writer out) throws IOException {
        out.write(printable(document.title()) + "\n");
        for (Table table : Tables.summary(document.result())) {
            out.write(table.caption().isEmpty() ? "\n" : "\n" + printable(table.caption()) + "\n");
            table(Shown.fitted(table), out);
        }
        paragraphs(
                document.provenance().tables().stream()
                        .map(TableReading::toString)
                        .toList(),
                out);
        paragraphs(document.result().notes(), out);
        paragraphs(
                document.result().warnings().stream()
                        .map(warning -> "Warning: " + warning)
                        .toList(),
                out);
        Provenance provenance = document.provenance();
        String seed =
                provenance.seed().stream().mapToObj(value -> ", seed " + value).collect(Collectors.joining());
        out.write("\nrbc " + provenance.version() + ", " + provenance.kind() + seed + "\n");
        for (Provenance.Input input : provenance.inputs()) {
            out.write("sha256 " + input.sha256().substring(0, 16) + GAP + printable(input.file()) + "\n");
        }
    }

    /** Writes columns side by side, wrapping long headings and long text. */
    public static void table(List<Shown> columns, Writer out) throws IOException {
        int[] widths = columns.stream()
                .mapToInt(column -> Math.max(widest(column.cells()), width(column.heading())))
                .toArray();
        if (IntStream.of(widths).sum() + GAP.length() * widths.length > PAGE) {
            for (int at = 0; at < widths.length; at++) {
                Shown column = columns.get(at);
                int cells = Math.min(WIDEST_CELL, widest(column.cells()));
                widths[at] = Math.max(cells, widest(wrap(column.heading(), Math.max(cells, 10))));
            }
        }
        if (columns.stream().anyMatch(column -> !column.heading().isEmpty())) {
            List<List<String>> headings = cells(widths, at -> columns.get(at).heading());
            int height = headings.stream().mapToInt(List::size).max().orElse(0);
            headings.forEach(lines -> IntStream.range(lines.size(), height).forEach(blank -> lines.add(0, "")));
            row(columns, widths, headings, out);
            row(columns, widths, cells(widths, at -> "-".repeat(widths[at])), out);
        }
        for (int row = 0; row < columns.get(0).cells().size(); row++) {
            int index = row;
            row(columns, widths, cells(widths, at -> columns.get(at).cells().get(index)), out);
        }
    }

    /** Writes sentences after a blank line, wrapped to the page. */
    public static void paragraphs(List<String> sentences, Writer out) throws IOException {
        out.write(sentences.isEmpty() ? "" : "\n");
        for (String sentence : sentences) {
            out.write(String.join("\n" + GAP, wrap(sentence, PAGE)) + "\n");
        }
    }

    /** The text without control characters, which a terminal would obey. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    private static List<List<String>> cells(int[] widths, IntFunction<String> text) {
        return IntStream.range(0, widths.length)
                .mapToObj(at -> wrap(text.apply(at), widths[at]))
                .toList();
    }

    private static void row(List<Shown> columns, int[] widths, List<List<String>> cells, Writer out)
            throws IOException {
        int height = cells.stream().mapToInt(List::size).max().orElse(0);
        for (int line = 0; line < height; line++) {
            var text = new StringBuilder();
            for (int at = 0; at < widths.length; at++) {
                String cell = line < cells.get(at).size() ? cells.get(at).get(line) : "";
                String padding = " ".repeat(Math.max(0, widths[at] - width(cell)));
                text.append(columns.get(at).numeric() ? padding + cell : cell + padding)
                        .append(GAP);
            }
            out.write(text.toString().stripTrailing() + "\n");
        }
    }

    private static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        var line = new StringBuilder();
        for (String word : Splitter.on(' ').split(printable(text))) {
            if (!line.isEmpty() && width(line.toString()) + width(word) > width) {
                lines.add(line.toString().stripTrailing());
                line.setLength(0);
            }
            line.append(word).append(' ');
        }
        lines.add(line.toString().stripTrailing());
        return lines;
    }

    private static int widest(List<String> cells) {
        return cells.stream().mapToInt(TextOutput::width).max().orElse(0);
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
