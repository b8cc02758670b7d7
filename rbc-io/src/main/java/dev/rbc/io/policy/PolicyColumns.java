package dev.rbc.io.policy;

import dev.rbc.io.formats.Column;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns to look for in an in-force file: under the headers that a layout gives, or else their own names. */
final class PolicyColumns {
    private static final List<Field> REQUIRED = List.of(Field.ID, Field.SEX, Field.PREMIUM);
    private static final Pattern FUND_HEADER =
            Pattern.compile("(?iU)\\W*(?:account[\\W_]*value|av(?=[\\W_]))[\\W_]*(\\p{Alnum}.*?)\\W*");

    private final PolicyLayout layout;
    private final Map<Field, Column> byField = new EnumMap<>(Field.class);
    private final Map<String, List<Column>> byFund = new LinkedHashMap<>();

    PolicyColumns(PolicyLayout layout, List<String> funds) {
        this.layout = layout;
        for (Field field : Field.ALL) {
            String header = layout.headers().get(field.key());
            if (header != null) {
                byField.put(field, mapped(field, header));
            } else {
                unmapped(field).ifPresent(column -> byField.put(field, column));
            }
        }
        for (String fund : funds) {
            List<String> headers = layout.accountValues().get(fund);
            Column usual = accountValue(fund);
            if (headers != null) {
                byFund.put(
                        fund,
                        headers.stream()
                                .map(header -> Column.required(header).namedBy("account_values." + fund))
                                .toList());
            } else if (mappedHeaders().noneMatch(usual::matches)) {
                byFund.put(fund, List.of(usual));
            }
        }
    }

    static Column accountValue(String fund) {
        return Column.optional("account_value_" + fund, "av_" + fund);
    }

    /** The column under the field's own name and aliases. */
    static Column usual(Field field) {
        return Column.optional(field.key(), field.aliases().toArray(String[]::new));
    }

    /** The fund whose account value a header seems to name, known or not. */
    static Optional<String> fundOf(String header) {
        Matcher matcher = FUND_HEADER.matcher(header);
        return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
    }

    PolicyLayout layout() {
        return layout;
    }

    Map<Field, Column> byField() {
        return byField;
    }

    Map<String, List<Column>> byFund() {
        return byFund;
    }

    boolean isMapped(Field field) {
        return layout.headers().containsKey(field.key());
    }

    List<Column> all() {
        return Stream.concat(byField.values().stream(), byFund.values().stream().flatMap(List::stream))
                .toList();
    }

    private Column mapped(Field field, String header) {
        Column column = Column.required(header).namedBy(field.key());
        return column.as(layout.headers().entrySet().stream()
                .filter(entry -> column.matches(entry.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(" and ")));
    }

    /** A header that is given another meaning loses its usual one, unless both are amounts that may be equal. */
    private Optional<Column> unmapped(Field field) {
        List<String> taken = layout.headers().entrySet().stream()
                .filter(entry -> !(field.isAmount()
                        && Field.named(entry.getKey()).orElseThrow().isAmount()))
                .map(Map.Entry::getValue)
                .collect(Collectors.toCollection(ArrayList::new));
        if (field != Field.PREMIUM) {
            layout.accountValues().values().forEach(taken::addAll);
        }
        List<String> names = usual(field).names().stream()
                .filter(name -> taken.stream().noneMatch(Column.optional(name)::matches))
                .toList();
        if (names.isEmpty()) {
            return Optional.empty();
        }
        String[] aliases = names.stream().skip(1).toArray(String[]::new);
        return Optional.of(
                REQUIRED.contains(field)
                        ? Column.required(names.get(0), aliases).namedBy(field.key())
                        : Column.optional(names.get(0), aliases).as(field.key()));
    }

    private Stream<String> mappedHeaders() {
        return Stream.concat(
                layout.accountValues().values().stream().flatMap(List::stream),
                Stream.ofNullable(layout.headers().get(Field.ACCOUNT_VALUE.key())));
    }
}
