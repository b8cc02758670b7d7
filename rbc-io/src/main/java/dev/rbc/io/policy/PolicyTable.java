package dev.rbc.io.policy;

import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Checks;
import dev.rbc.io.formats.Column;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which columns of one table are read, and as what. Immutable and thread-safe. */
final class PolicyTable {
    private final String name;
    private final PolicyColumns wanted;
    private final Map<Field, Column> used = new EnumMap<>(Field.class);
    private final Map<String, List<Column>> byFund = new LinkedHashMap<>();
    private final Map<Column, String> headers = new HashMap<>();
    private final List<Column> unused;

    /**
     * Chooses the columns.
     *
     * @param header the table's header for a column that is wanted; empty if it has none
     * @param columns each column of the table that no setting puts aside
     */
    PolicyTable(String name, PolicyColumns wanted, Function<Column, String> header, List<Column> columns) {
        this.name = name;
        this.wanted = wanted;
        wanted.all().forEach(column -> headers.put(column, header.apply(column)));
        wanted.byField().forEach((field, column) -> {
            if (isPresent(column)) {
                used.put(field, column);
            }
        });
        Stream.of(Field.AGES, Field.DURATIONS, Field.SECOND_AGES).forEach(this::choose);
        if (Field.MATURITIES.stream().anyMatch(wanted::isMapped)) {
            Field.MATURITIES.stream().filter(field -> !wanted.isMapped(field)).forEach(used::remove);
        }
        wanted.byFund().forEach((fund, parts) -> {
            if (parts.stream().allMatch(this::isPresent)) {
                byFund.put(fund, parts);
            }
        });
        List<String> read = usedColumns().map(this::header).toList();
        unused = columns.stream()
                .filter(column -> column.names().stream().noneMatch(read::contains))
                .toList();
    }

    /**
     * Keeps one way of giving a fact: a mapped column, or else the most direct. A date stays beside it as a check if
     * it can be worked.
     */
    private void choose(List<Field> ways) {
        List<Field> present = ways.stream().filter(used::containsKey).toList();
        List<Field> mapped = present.stream().filter(wanted::isMapped).toList();
        if (!mapped.isEmpty()) {
            present.stream().filter(field -> !mapped.contains(field)).forEach(used::remove);
            return;
        }
        Field first = present.stream()
                .filter(field -> lacking(field).isEmpty())
                .findFirst()
                .orElse(present.isEmpty() ? null : present.get(0));
        present.stream()
                .filter(field -> field != first
                        && !(Field.DATES.contains(field) && lacking(field).isEmpty()))
                .forEach(used::remove);
    }

    /** The settings that a field needs and does not have. */
    private List<String> lacking(Field field) {
        boolean birth = field == Field.BIRTH_DATE || field == Field.SECOND_BIRTH_DATE;
        return Stream.concat(
                        Stream.of("valuation_date")
                                .filter(key -> Field.DATES.contains(field)
                                        && layout().valuationDate().isEmpty()),
                        Stream.of("age_basis (last_birthday or nearest_birthday, as the mortality table is)")
                                .filter(key -> birth && layout().ageBasis().isEmpty()))
                .toList();
    }

    /** Notes each column or setting that every policy needs and the table lacks. */
    void checkHeader(Checks checks) {
        wanted.all().stream()
                .filter(column -> !isPresent(column) && isMapped(column))
                .forEach(column -> checks.fault(name, "has no column '" + column + "'"));
        for (Field field : List.of(Field.ID, Field.SEX, Field.AGE, Field.DURATION_MONTHS, Field.PREMIUM)) {
            if (field.alternatives().stream().noneMatch(way -> has(way) || wanted.isMapped(way))) {
                checks.fault(name, needs(field.alternatives(), ""));
            }
        }
        used.forEach((field, column) -> {
            if (!lacking(field).isEmpty()) {
                checks.fault(
                        name,
                        "has dates in its column '" + header(column) + "'; set "
                                + String.join(" and ", lacking(field)));
            }
        });
    }

    /** Says that one of these fields is needed, and names a header that looks like it. */
    String needs(List<Field> ways, String why) {
        String advice = unused.stream()
                .flatMap(column -> HeaderGuess.field(column.name()).filter(ways::contains).stream()
                        .map(field -> "; if '" + column + "' is that, set " + field + " to it"))
                .findFirst()
                .orElse("; if it has another header, set " + ways.get(0) + " to that");
        return "needs the column "
                + String.join(" or ", ways.stream().map(Field::key).toList()) + why + advice;
    }

    String name() {
        return name;
    }

    PolicyLayout layout() {
        return wanted.layout();
    }

    boolean has(Field field) {
        return find(field) != null;
    }

    boolean isMapped(Field field) {
        return wanted.isMapped(field);
    }

    /** Null if the table lacks it, or gives the same fact in another way. */
    @Nullable
    Column find(Field field) {
        return used.get(field);
    }

    /** The column of a field that the table has. */
    Column column(Field field) {
        return requireNonNull(find(field));
    }

    /** Whether one header gives this field and another. */
    boolean shares(Field field) {
        String header = header(column(field));
        return usedColumns().filter(column -> header(column).equals(header)).count() > 1;
    }

    /** The columns that add up to each fund's account value, for the funds that have any. */
    Map<String, List<Column>> byFund() {
        return byFund;
    }

    /** The columns of money that are read. */
    Stream<Column> amounts() {
        return Stream.concat(
                used.keySet().stream().filter(Field::isAmount).map(this::column),
                byFund.values().stream().flatMap(List::stream));
    }

    /** What each header that is read is read as. */
    Map<String, String> meanings() {
        Map<String, String> meanings = new LinkedHashMap<>();
        used.forEach((field, column) -> meanings.merge(header(column), field.key(), (a, b) -> a + " and " + b));
        byFund.forEach((fund, parts) -> parts.forEach(
                part -> meanings.putIfAbsent(header(part), isMapped(part) ? "account_values." + fund : part.name())));
        return meanings;
    }

    List<Column> unused() {
        return unused;
    }

    /** The header as the table spells it. */
    String header(Column column) {
        return headers.getOrDefault(column, column.name());
    }

    private boolean isMapped(Column column) {
        return layout().headers().containsValue(column.name())
                || layout().accountValues().values().stream().anyMatch(parts -> parts.contains(column.name()));
    }

    private boolean isPresent(Column column) {
        return !header(column).isEmpty();
    }

    private Stream<Column> usedColumns() {
        return Stream.concat(used.values().stream(), byFund.values().stream().flatMap(List::stream));
    }
}
