package dev.rbc.study.reproduce;

import dev.rbc.simulation.Runner;
import dev.rbc.study.keys.Names;
import dev.rbc.study.render.Display;
import dev.rbc.study.render.Shown;
import dev.rbc.study.render.TextOutput;
import dev.rbc.study.reproduce.Figure.Verdict;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.Records;
import dev.rbc.study.result.Unit;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The outcome of every check, by source. */
public final class Reproduction {
    private static final String RULE =
            "A figure matches if the gap, ours less published, is within the allowed gap: half"
                    + " the last printed digit, plus any stated tolerance, plus three standard errors of the gap.";

    private final Map<String, List<Figure>> bySource = new LinkedHashMap<>();
    private final Map<String, List<String>> remarks = new LinkedHashMap<>();

    private Reproduction() {}

    /** Runs the checks. */
    public static Reproduction run(List<Check> checks, Runner runner) {
        var reproduction = new Reproduction();
        for (Check check : checks) {
            reproduction
                    .bySource
                    .computeIfAbsent(check.source(), source -> new ArrayList<>())
                    .addAll(check.figures().apply(runner));
            reproduction
                    .remarks
                    .computeIfAbsent(check.source(), source -> new ArrayList<>())
                    .addAll(check.remarks());
        }
        return reproduction;
    }

    /** Every number, for JSON and CSV. */
    public Fields tree() {
        var tree = new Fields()
                .count("matches", count(Verdict.MATCH))
                .count("known_misses", count(Verdict.KNOWN_MISS))
                .count("other_misses", count(Verdict.MISS));
        Records rows = tree.list("figures");
        bySource.forEach((source, figures) -> figures.forEach(figure -> rows.add()
                .text("source", source)
                .text("figure", figure.name())
                .number("published", figure.published(), figure.unit())
                .number("ours", figure.ours(), figure.unit())
                .number("gap", figure.gap(), figure.unit())
                .number("standard_error", figure.standardError(), figure.unit())
                .number("allowed_gap", figure.allowed(), figure.unit())
                .text("verdict", Names.of(figure.verdict()))
                .text("note", figure.note())));
        List<String> remarked = new ArrayList<>();
        remarks.forEach(
                (source, paragraphs) -> paragraphs.forEach(paragraph -> remarked.add(source + ". " + paragraph)));
        return tree.texts("remarks", remarked);
    }

    /** Writes aligned tables. */
    public void writeText(Writer out) throws IOException {
        for (Map.Entry<String, List<Figure>> source : bySource.entrySet()) {
            out.write(source.getKey() + "\n");
            TextOutput.table(columns(source.getValue()), out);
            TextOutput.paragraphs(paragraphs(source), out);
            out.write("\n");
        }
        out.write(tally() + "\n");
        TextOutput.paragraphs(List.of(RULE), out);
    }

    /** Writes the page docs/validation.md. */
    public void writeMarkdown(Writer out) throws IOException {
        out.write("# Validation\n\nEvery published figure that rbc can check from its own contents, beside ours."
                + " `./rbc reproduce` recomputes them,\nand `./rbc reproduce --format markdown` writes this page.\n\n"
                + RULE + "\n\n**" + tally() + "**\n");
        for (Map.Entry<String, List<Figure>> source : bySource.entrySet()) {
            List<Shown> columns = columns(source.getValue());
            out.write("\n## " + escaped(source.getKey()) + "\n\n");
            out.write(row(columns, Shown::heading) + row(columns, column -> column.numeric() ? "---:" : "---"));
            for (int index : IntStream.range(0, source.getValue().size()).toArray()) {
                out.write(row(columns, column -> escaped(column.cells().get(index))));
            }
            for (String note : paragraphs(source)) {
                out.write("\n" + escaped(note) + "\n");
            }
        }
    }

    private List<String> paragraphs(Map.Entry<String, List<Figure>> source) {
        List<String> paragraphs = new ArrayList<>(notes(source.getValue()));
        paragraphs.addAll(remarks.getOrDefault(source.getKey(), List.of()));
        return paragraphs;
    }

    private String tally() {
        long all = bySource.values().stream().mapToLong(List::size).sum();
        return "Of " + all + " figures: matches " + count(Verdict.MATCH) + ", known misses " + count(Verdict.KNOWN_MISS)
                + ", unexpected misses " + count(Verdict.MISS) + ".";
    }

    private long count(Verdict verdict) {
        return bySource.values().stream()
                .flatMap(List::stream)
                .filter(figure -> figure.verdict() == verdict)
                .count();
    }

    private static List<Shown> columns(List<Figure> figures) {
        List<String> reasons = reasons(figures);
        return List.of(
                new Shown("Figure", false, figures.stream().map(Figure::name).toList()),
                new Shown(
                        "Published",
                        true,
                        figures.stream()
                                .map(figure -> Display.fixed(figure.published(), figure.unit(), places(figure)))
                                .toList()),
                numbers("Ours", figures, Figure::ours),
                numbers("Gap", figures, Figure::gap),
                numbers(
                        "Standard error",
                        figures,
                        figure -> figure.standardError() == 0 ? Double.NaN : figure.standardError()),
                numbers("Allowed gap", figures, Figure::allowed),
                new Shown(
                        "Verdict",
                        false,
                        figures.stream().map(figure -> verdict(figure, reasons)).toList()));
    }

    /** Two places beyond the printed ones, so that the gap can be seen. */
    private static Shown numbers(String heading, List<Figure> figures, ToDoubleFunction<Figure> value) {
        return new Shown(
                heading,
                true,
                figures.stream()
                        .map(figure -> Double.isFinite(value.applyAsDouble(figure))
                                ? Display.fixed(value.applyAsDouble(figure), figure.unit(), places(figure) + 2)
                                : "")
                        .toList());
    }

    private static int places(Figure figure) {
        double sample = figure.printedStep() > 0 ? figure.printedStep() : figure.published();
        BigDecimal shown =
                BigDecimal.valueOf(sample).round(new MathContext(8)).movePointRight(figure.unit() == Unit.RATE ? 2 : 0);
        return Math.max(0, shown.stripTrailingZeros().scale());
    }

    private static String verdict(Figure figure, List<String> reasons) {
        return switch (figure.verdict()) {
            case MATCH -> "match";
            case KNOWN_MISS -> "MISS, note " + (reasons.indexOf(figure.note()) + 1);
            case MISS -> "MISS";
        };
    }

    private static List<String> reasons(List<Figure> figures) {
        return figures.stream()
                .filter(figure -> figure.verdict() == Verdict.KNOWN_MISS)
                .map(Figure::note)
                .distinct()
                .toList();
    }

    private static List<String> notes(List<Figure> figures) {
        List<String> reasons = reasons(figures);
        return IntStream.range(0, reasons.size())
                .mapToObj(i -> "Note " + (i + 1) + ": " + reasons.get(i))
                .toList();
    }

    private static String row(List<Shown> columns, Function<Shown, String> cell) {
        return columns.stream().map(cell).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String escaped(String text) {
        return text.replaceAll("[|*<$]", "\\\\$0");
    }
}
