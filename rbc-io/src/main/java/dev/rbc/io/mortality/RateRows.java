package dev.rbc.io.mortality;

import dev.rbc.c3.mortality.Sex;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Cells;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Labels;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rows of a table of rates: whose they are, their ages, and what a first look shows of their other columns. */
final class RateRows {
    static final Column AGE = Column.required(
                    "age",
                    "attained_age",
                    "ages",
                    "age_x",
                    "x",
                    "row/column",
                    "exact age",
                    "age (years)",
                    "issue age",
                    "iss. age")
            .label();
    static final Column SEX = Column.optional("sex", "gender").label();
    static final Column YEAR = Column.optional("year", "calendar year").label();

    private static final Pattern OPEN_ABOVE = Pattern.compile("(?i)(\\d{1,3})\\s*(?:\\+|and (?:over|older))");
    private static final Pattern OPEN_BELOW = Pattern.compile("(?:\u2264|<=)\\s*(\\d{1,3})");
    private static final Pattern SPAN = Pattern.compile("(\\d{1,3})\\s*\\p{Pd}\\s*(\\d{1,3})");
    private static final Pattern POLICY_YEAR = Pattern.compile("(?i).*(?<![a-z])(dur|duration|policy.?year|select).*");
    private static final int MOST_VALUES = 1000;

    private final TableReader reader;
    private final @Nullable Sex sex;
    private final boolean bySex;
    private final Map<Column, Set<String>> values = new HashMap<>();
    private final Set<Column> numeric = new HashSet<>();
    private final Set<String> ages = new HashSet<>();
    private final List<Column> others;
    private int rows;

    RateRows(TableReader reader, @Nullable Sex sex) {
        this.reader = reader;
        this.sex = sex;
        bySex = sex != null && reader.has(SEX) && !isFiltered(SEX);
        others = reader.columns().stream()
                .filter(column -> !column.name().equals(reader.header(AGE)) && !isFiltered(column))
                .toList();
        reader.peek(this::look);
    }

    private boolean isFiltered(Column column) {
        return reader.source().filters().keySet().stream().anyMatch(column::matches);
    }

    private void look(Row row) {
        if (!isWanted(row)) {
            return;
        }
        rows++;
        remember(ages, row.raw(AGE));
        for (Column column : others) {
            remember(values.computeIfAbsent(column, first -> new LinkedHashSet<>()), row.raw(column));
            if (!numeric.contains(column) && row.isNumber(column)) {
                numeric.add(column);
            }
        }
    }

    private static void remember(Set<String> seen, String text) {
        if (seen.size() < MOST_VALUES) {
            seen.add(Labels.code(text));
        }
    }

    /** Whether the row is for the sex that is asked for. */
    boolean isWanted(Row row) {
        return !bySex || (!RateHeader.namesBothSexes(row.raw(SEX)) && row.sex(SEX, Sex.MALE, Sex.FEMALE) == sex);
    }

    boolean isEmpty() {
        return rows == 0;
    }

    /** Every column but those of age, sex and year, and those that are filtered. */
    List<RateHeader> headers() {
        return others.stream()
                .filter(column ->
                        !AGE.matches(column.name()) && !SEX.matches(column.name()) && !YEAR.matches(column.name()))
                .map(RateHeader::new)
                .toList();
    }

    /** Those of the {@link #headers} that hold numbers, or all if none does. */
    List<RateHeader> numericHeaders() {
        List<RateHeader> found = headers().stream()
                .filter(header -> numeric.contains(header.column()))
                .toList();
        return found.isEmpty() ? headers() : found;
    }

    boolean hasSeveralYears() {
        return others.stream()
                .anyMatch(column ->
                        YEAR.matches(column.name()) && valuesOf(column).size() > 1);
    }

    /** Refuses a table that stacks several, and says which columns would part them. */
    void requireOneTable(boolean yearsAllowed) {
        if (ages.isEmpty() || rows < ages.size() * 3 / 2) {
            return;
        }
        List<Column> parting = others.stream()
                .filter(column ->
                        valuesOf(column).size() > 1 && valuesOf(column).size() < rows)
                .filter(column -> (long) valuesOf(column).size() * ages.size() <= 2L * rows)
                .filter(column -> !(bySex && SEX.matches(column.name())))
                .filter(column -> !(yearsAllowed && YEAR.matches(column.name())))
                .filter(column -> valuesOf(column).stream().noneMatch(value -> value.matches("-?\\d*[.,]\\d+%?")))
                .toList();
        for (Column column : parting) {
            if (POLICY_YEAR.matcher(column.name()).matches()) {
                throw new InvalidInputException(
                        reader.source().toString(),
                        "has a row for each age and " + Cells.quote(column.name()) + "; give select rates as a row for"
                                + " each issue age, with a column for each policy year and one named ultimate");
            }
        }
        if (!parting.isEmpty()) {
            List<Column> first = parting.stream().anyMatch(column -> YEAR.matches(column.name()))
                    ? parting.stream()
                            .filter(column -> YEAR.matches(column.name()))
                            .toList()
                    : parting;
            throw new InvalidInputException(
                    reader.source().toString(),
                    "holds a table for each "
                            + first.stream().map(this::described).collect(Collectors.joining(" and "))
                            + "; choose one with filter, as in filter: {"
                            + first.stream()
                                    .map(column -> column.name() + ": " + last(column))
                                    .collect(Collectors.joining(", "))
                            + "}");
        }
    }

    private String described(Column column) {
        List<String> all = List.copyOf(valuesOf(column));
        return Cells.quote(column.name()) + " ("
                + (all.size() > 6 ? all.get(0) + " to " + last(column) : String.join(", ", all)) + ")";
    }

    private String last(Column column) {
        return List.copyOf(valuesOf(column)).get(valuesOf(column).size() - 1);
    }

    private Set<String> valuesOf(Column column) {
        return values.getOrDefault(column, Set.of());
    }

    /** The age of a row: 65, 65-66 for that one year, 110+ for a table's last, or the oldest of "up to 20". */
    static int age(Row row) {
        String text = row.raw(AGE);
        Matcher span = SPAN.matcher(text);
        boolean spans = span.matches();
        if (spans && Integer.parseInt(span.group(2)) != Integer.parseInt(span.group(1)) + 1) {
            throw row.refusal(AGE, "one age, and not a group of ages");
        }
        Matcher open = (isOpenBelow(row) ? OPEN_BELOW : OPEN_ABOVE).matcher(text);
        int age;
        if (spans || open.matches()) {
            // Marks the column as used.
            row.text(AGE);
            age = Integer.parseInt((spans ? span : open).group(1));
        } else {
            age = row.integer(AGE);
        }
        if (age < 0 || age > RateGrid.OLDEST_AGE) {
            throw row.fault(AGE, "must be from 0 to 150, but was " + age);
        }
        return age;
    }

    /** Whether the row's rates serve every younger age too. */
    static boolean isOpenBelow(Row row) {
        return OPEN_BELOW.matcher(row.raw(AGE)).matches();
    }
}
