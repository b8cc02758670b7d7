package dev.rbc.study.keys;

import dev.rbc.checks.Checks;
import dev.rbc.io.formats.Numbers;
import dev.rbc.io.table.DecimalMark;
import dev.rbc.io.table.TableSource;
import dev.rbc.study.result.Setting;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One value of a study, not yet given a type. Ask its shape ({@link #isSection()}, {@link #isList()},
 * {@link #is(String)}) where a key takes several, then convert it. A conversion never throws: it notes a fault and
 * returns a stand-in (NaN, 0, "", an empty list or section).
 */
public final class Value {
    private final StudyFile study;
    private final Node node;
    private final String path;
    private final int line;
    private boolean faulty;
    private boolean bareRate;
    private @Nullable Setting scalar;
    private @Nullable List<Value> items;
    private @Nullable Section section;

    Value(StudyFile study, Node node, String path, int line) {
        this.study = study;
        this.node = node;
        this.path = path;
        this.line = line;
    }

    /** Whether it is a mapping of keys. */
    public boolean isSection() {
        return node instanceof Node.Mapping;
    }

    /** Whether it is a list. */
    public boolean isList() {
        return node instanceof Node.Sequence;
    }

    /** Whether it is written as a number or a percentage. */
    public boolean isNumber() {
        return Numbers.parse(written()).isPresent();
    }

    /** Whether it is this word, in any case, as in {@code leveraging_factor: solve}. If so it counts as read. */
    public boolean is(String word) {
        boolean same =
                node instanceof Node.Scalar text && Names.squeeze(text.text()).equals(Names.squeeze(word));
        if (same) {
            scalar = new Setting.Text(word);
        }
        return same;
    }

    /** A finite number; a percent sign is refused. */
    public double number() {
        double number = decimal("a number");
        if (written().contains("%")) {
            refuse("a plain number, not a percentage", "");
            return Double.NaN;
        }
        scalar = new Setting.Decimal(number);
        return number;
    }

    /** A fraction written 0.75 or 75%. Use it for any ratio, correlation or multiplier that may be written so. */
    public double rate() {
        double rate = decimal("a rate such as 0.75 or 75%");
        bareRate = !written().contains("%");
        scalar = new Setting.Rate(rate);
        return rate;
    }

    /** A whole number that fits an int. */
    public int integer() {
        return (int) whole(Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** A whole number that fits a long. */
    public long longInteger() {
        return whole(Long.MIN_VALUE, Long.MAX_VALUE);
    }

    /** True or false; yes and no are taken too. */
    public boolean flag() {
        String word = written().strip().toLowerCase(Locale.ROOT);
        boolean flag = word.equals("true") || word.equals("yes");
        if (!flag && !word.equals("false") && !word.equals("no")) {
            refuse("true or false", "");
        }
        scalar = new Setting.Flag(flag);
        return flag;
    }

    /** Any scalar, exactly as written. */
    public String text() {
        if (node instanceof Node.Scalar text && !text.text().isBlank()) {
            scalar = new Setting.Text(text.text());
            return text.text();
        }
        refuse("text", "");
        return "";
    }

    /** The constant spelled in any case, with underscores, hyphens or spaces. The stand-in is the first constant. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        List<E> constants = Arrays.asList(type.getEnumConstants());
        List<String> names = constants.stream().map(Names::of).toList();
        return constants.get(oneOf(names).map(names::indexOf).orElse(0));
    }

    /** The one of {@code names} that is written, as spelled in {@code names}; empty after a fault that lists them. */
    public Optional<String> oneOf(Collection<String> names) {
        // Two of a user's own names may differ only in case or separators.
        Collection<String> candidates = names.contains(written()) ? List.of(written()) : names;
        Optional<String> match = candidates.stream().filter(this::is).findFirst();
        if (match.isEmpty()) {
            String hint = Names.nearest(written(), names)
                    .map(name -> "; did you mean " + name + "?")
                    .orElse("");
            refuse("one of " + Names.listed(names), hint);
        }
        return match;
    }

    /** The items of a list. A lone value counts as a list of one. */
    public List<Value> list() {
        if (node instanceof Node.Empty) {
            refuse("a list", "");
            return List.of();
        }
        if (!(node instanceof Node.Sequence sequence)) {
            return List.of(this);
        }
        if (items == null) {
            items = new ArrayList<>();
            for (Node item : sequence.items()) {
                items.add(new Value(study, item, path + "[" + (items.size() + 1) + "]", item.line()));
            }
        }
        return List.copyOf(items);
    }

    /** A list of numbers, or one. */
    public double[] numbers() {
        return list().stream().mapToDouble(Value::number).toArray();
    }

    /** A list of rates, or one. */
    public double[] rates() {
        return list().stream().mapToDouble(Value::rate).toArray();
    }

    /** A list of whole numbers, or one. */
    public int[] integers() {
        return list().stream().mapToInt(Value::integer).toArray();
    }

    /** One value, repeated, or a list of exactly {@code length}: {@code each(years, Value::rate)}. */
    public double[] each(int length, ToDoubleFunction<Value> convert) {
        double[] read = list().stream().mapToDouble(convert).toArray();
        if (isList() && read.length == length) {
            return read;
        }
        if (isList() && length > 0) {
            fault("must be one value or a list of " + length + ", but lists " + read.length);
        }
        double[] filled = new double[Math.max(0, length)];
        Arrays.fill(filled, isList() || read.length == 0 ? Double.NaN : read[0]);
        return filled;
    }

    /** A list of equally long lists of rates or numbers, by row. */
    public double[][] matrix() {
        double[][] rows = list().stream().map(Value::rates).toArray(double[][]::new);
        if (!isList() || rows.length == 0 || !list().stream().allMatch(Value::isList)) {
            refuse("a list of rows, such as [[1, 0.2], [0.2, 1]]", "");
            return new double[0][];
        }
        if (Arrays.stream(rows).anyMatch(row -> row.length != rows[0].length)) {
            fault("must have rows of one length");
            return new double[0][];
        }
        return rows;
    }

    /** A mapping of keys. */
    public Section section() {
        if (section == null) {
            if (node instanceof Node.Mapping mapping) {
                section = new Section(study, mapping, path, line);
            } else {
                refuse("a set of keys and values", "");
                section = Section.muted(study, path, line);
            }
        }
        return section;
    }

    /** A file that exists, relative to the study. It is hashed and recorded as an input, and never overwritten. */
    public Checked<Path> path() {
        String written = text();
        return faulty ? Checked.failed() : study.inputs().add(written, this::fault);
    }

    /**
     * A table: a path, or a mapping of {@code file} and the reader's settings. Read your own further keys of that
     * mapping, such as column names, from {@link #options()}.
     */
    public Checked<TableSource> table() {
        return TableKeys.read(this);
    }

    /** The reader's settings alone, as {@link TableSource#settings()} gives them, for a file that is read elsewhere. */
    public Checked<Map<String, String>> tableSettings() {
        Checked<TableSource> source = TableKeys.withSettings(TableSource.of(Path.of("")), options());
        return source.valid() ? Checked.of(source.get().settings()) : Checked.failed();
    }

    /** The mapping if it is one, and otherwise an empty section in which every key takes its default. */
    public Section options() {
        return isSection() ? section() : Section.empty(study, path, line);
    }

    /** Notes a fault of this value, unless it has one: {@code fault("must be below the cap")}. */
    public void fault(String problem) {
        if (!faulty) {
            faulty = true;
            study.faults().add(line, path + " " + problem);
        }
    }

    /** Notes a model's fault, with advice if a percentage seems to lack its sign. */
    public void modelFault(String problem) {
        double written = bareRate && scalar instanceof Setting.Rate rate ? rate.value() : 0;
        if (Math.abs(written) >= 1 && Math.abs(written) <= 1000) {
            String percent = Checks.show(written);
            fault(problem + "; if you mean " + percent + " percent, write " + percent + "% or "
                    + Checks.show(BigDecimal.valueOf(written).movePointLeft(2).doubleValue()));
        } else {
            fault(problem);
        }
    }

    void doubtIfBareAbove(double usual) {
        if (bareRate && scalar instanceof Setting.Rate rate && Math.abs(rate.value()) > usual) {
            String number = written().strip();
            study.note(path + " is " + number + ", which means "
                    + Checks.show(
                            BigDecimal.valueOf(rate.value()).movePointRight(2).doubleValue()) + "%. If you mean "
                    + number + " percent, write " + number + "%.");
        }
    }

    /** Marks a value whose fault is reported in another way. */
    Value mute() {
        faulty = true;
        return this;
    }

    boolean faulty() {
        return faulty
                || (section != null && section.faulty())
                || readItems().stream().anyMatch(Value::faulty);
    }

    List<Value> readItems() {
        return items == null ? List.of() : items;
    }

    /** The sections read at or directly beneath this value. */
    List<Section> readSections() {
        return section != null
                ? List.of(section)
                : readItems().stream()
                        .flatMap(item -> item.readSections().stream())
                        .toList();
    }

    Optional<Setting> resolved() {
        if (section != null) {
            return Optional.of(section.resolved());
        }
        if (items != null) {
            return Optional.of(new Setting.Items(
                    items.stream().flatMap(item -> item.resolved().stream()).toList()));
        }
        return Optional.ofNullable(scalar);
    }

    private long whole(long least, long most) {
        double number = decimal("a whole number");
        OptionalLong exact = Numbers.parseWhole(written());
        if (written().matches("[1-9]\\d{0,2}\\.\\d{3}")) {
            refuse("a whole number", "; group thousands with commas or underscores");
        } else if (exact.isEmpty() && Math.abs(number) <= (double) most) {
            refuse("a whole number", "");
        } else if (exact.isEmpty() || exact.getAsLong() < least || exact.getAsLong() > most) {
            refuse(String.format(Locale.ROOT, "a whole number within the limit of %,d", most), "");
        }
        long whole = faulty ? 0 : exact.orElse(0);
        scalar = new Setting.Whole(whole);
        return whole;
    }

    /** Unlike a table, a study has one convention: the point is decimal, and commas group thousands. */
    private double decimal(String expected) {
        OptionalDouble number = Numbers.parse(written());
        if (number.isEmpty()) {
            boolean commaReads = Numbers.parse(written(), DecimalMark.COMMA).isPresent();
            refuse(expected, commaReads ? "; write decimals with a point, and group thousands with commas" : "");
        }
        return number.orElse(Double.NaN);
    }

    private String written() {
        return node instanceof Node.Scalar text ? text.text() : "";
    }

    private void refuse(String expected, String hint) {
        fault("must be " + expected + ", but was " + node.describe() + hint);
    }
}
