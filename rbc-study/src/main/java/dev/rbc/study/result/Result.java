package dev.rbc.study.result;

import dev.rbc.measures.Estimate;
import dev.rbc.study.keys.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that a run or a trace gives back. Text, JSON, CSV, xlsx and the HTML report are rendered from it, so a kind
 * states figures and units and formats nothing. Its own fields are the top level of the JSON, beside {@code kind},
 * {@code warnings}, {@code notes} and {@code provenance}, which every result has.
 *
 * <pre>{@code
 * var result = new Result("DI/LTC required surplus");
 * Records cases = result.list("cases");
 * cases.add().text("name", name).estimate("required_surplus", surplus, Unit.RATE);
 * result.headline("Required surplus: " + name, surplus, Unit.RATE);
 * result.chart(new LineChart("Ruin probability", surplusAxis, ruinAxis).band(name, levels, estimates));
 * result.perScenario(() -> DataTable.byScenario(n).number("required_surplus", Unit.RATE, needs::get));
 * }</pre>
 */
public final class Result extends Fields {
    private static final Set<String> RESERVED = Set.of("kind", "warnings", "notes", "provenance");

    private final String title;
    private final List<Field> headlines = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Supplier<? extends Chart>> charts = new ArrayList<>();
    private final List<Consumer<Fields>> reviewSections = new ArrayList<>();
    private @Nullable Fields review;
    private @Nullable Supplier<DataTable> perScenario;

    /** An empty result under a title such as "DI/LTC required surplus". */
    public Result(String title) {
        this.title = title;
    }

    /** Adds to the answer at the top of the report: a few figures, each also among the fields. */
    public Result headline(String label, Item answer) {
        headlines.add(new Field("", label, answer, false));
        return this;
    }

    /** A simulated {@link #headline(String, Item)}. */
    public Result headline(String label, Estimate estimate, Unit unit) {
        return headline(label, new Estimated(estimate, unit));
    }

    /** An exact {@link #headline(String, Item)}. */
    public Result headline(String label, double value, Unit unit) {
        return headline(label, new Quantity(value, unit));
    }

    /** A {@link #headline(String, Item)} in words, such as an action level. */
    public Result headline(String label, String answer) {
        return headline(label, new Text(answer));
    }

    /** Adds a sentence that helps people read the figures: "Surplus is a share of annual premium." */
    public Result note(String sentence) {
        notes.add(Names.asKeys(sentence));
        return this;
    }

    /** Adds a reason to doubt the figures, shown in every format. */
    public Result warn(String sentence) {
        String shown = Names.asKeys(sentence);
        if (!warnings.contains(shown)) {
            warnings.add(shown);
        }
        return this;
    }

    /** Passes on the warnings of a model's result. */
    public Result warnAll(List<String> sentences) {
        sentences.forEach(this::warn);
        return this;
    }

    /** Adds a chart to the report. */
    public Result chart(Chart chart) {
        return chartLater(() -> chart);
    }

    /** Adds a chart that costs time, such as a fan of replayed scenarios; it is made only if a report is asked for. */
    public Result chartLater(Supplier<? extends Chart> chart) {
        charts.add(chart);
        return this;
    }

    /** Adds fields that cost time; they are made once, and only for the report and the workbook. */
    public Result reviewLater(Consumer<Fields> section) {
        reviewSections.add(section);
        return this;
    }

    /** Makes the fields of {@link #reviewLater}. */
    public synchronized Fields makeReview() {
        if (review == null) {
            Fields made = new Fields();
            reviewSections.forEach(section -> section.accept(made));
            review = made;
        }
        return review;
    }

    /** Offers per-scenario results; the table is made only if they are asked for. */
    public Result perScenario(Supplier<DataTable> table) {
        perScenario = table;
        return this;
    }

    /** The title. */
    public String title() {
        return title;
    }

    /** The answer. */
    public List<Field> headlines() {
        return List.copyOf(headlines);
    }

    /** The notes. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The warnings. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Makes the charts. */
    public List<Chart> makeCharts() {
        return charts.stream().<Chart>map(Supplier::get).toList();
    }

    /** Makes the per-scenario results, if the study has any. */
    public Optional<DataTable> makePerScenario() {
        return Optional.ofNullable(perScenario).map(Supplier::get);
    }

    @Override
    boolean reserved(String key) {
        return RESERVED.contains(key);
    }
}
