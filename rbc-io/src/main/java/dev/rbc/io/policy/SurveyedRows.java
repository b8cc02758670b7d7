package dev.rbc.io.policy;

import static java.util.Objects.requireNonNull;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Growth;
import dev.rbc.io.formats.Dates;
import dev.rbc.io.formats.Row;
import dev.rbc.io.table.DateOrder;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What the rows of a company's file show of its products, funds and dates. Not thread-safe. */
final class SurveyedRows {
    /** A column with more different names is not one of products or funds. */
    static final int MOST_NAMES = 500;

    private static final String LONE_PRODUCT = "annuity";
    private static final int MOST_DATES = 100_000;
    private static final List<Field> TRAITS = Field.ALL.stream()
            .filter(field -> field.name().endsWith("_BASE") || Field.OWN_TERMS.contains(field))
            .toList();

    /** The trade's abbreviations: GMDB, or two letters of a short code such as DBRP. */
    private static final Map<Benefit, Pattern> NAMED = Map.of(
            Benefit.DEATH, named("DB", "DEATH"),
            Benefit.ACCUMULATION, named("AB|MB", "ACCUM"),
            Benefit.INCOME, named("IB", "GMIB"),
            Benefit.WITHDRAWAL, named("WB", "LWB|WITHDRAW"));

    private final Map<Field, SampledColumn> columns;
    private final Map<String, Set<Field>> traits = new LinkedHashMap<>();
    private final Set<String> funds = new LinkedHashSet<>();
    private final Set<String> dates = new HashSet<>();

    SurveyedRows(Map<Field, SampledColumn> columns) {
        this.columns = columns;
    }

    void add(Row row) {
        if (columns.containsKey(Field.SEX) && text(row, Field.SEX).isEmpty()) {
            // A total, or a remark.
            return;
        }
        String product = columns.containsKey(Field.PRODUCT) ? text(row, Field.PRODUCT) : LONE_PRODUCT;
        if (!product.isEmpty() && (traits.size() < MOST_NAMES || traits.containsKey(product))) {
            Set<Field> seen = traits.computeIfAbsent(product, name -> EnumSet.noneOf(Field.class));
            for (Field trait : TRAITS) {
                SampledColumn column = columns.get(trait);
                if (column != null && !seen.contains(trait) && SampledColumn.number(row, column.column()) > 0) {
                    seen.add(trait);
                }
            }
        }
        if (funds.size() < MOST_NAMES && !text(row, Field.FUND).isEmpty()) {
            funds.add(text(row, Field.FUND));
        }
        if (dates.size() < MOST_DATES) {
            Field.DATES.forEach(field -> dates.add(text(row, field)));
        }
    }

    List<String> funds() {
        return List.copyOf(funds);
    }

    /**
     * Each product's benefits: those for which it has a base of their own and, if the file has a base for any benefit,
     * those that the product's name or its terms suggest, or else a death benefit.
     */
    Map<String, Map<Benefit, Growth>> products(boolean hasSomeBase) {
        Map<String, Map<Benefit, Growth>> products = new LinkedHashMap<>();
        traits.forEach((name, seen) -> {
            Map<Benefit, Growth> benefits = new EnumMap<>(Benefit.class);
            for (Benefit benefit : Field.BENEFITS) {
                boolean suggested = requireNonNull(NAMED.get(benefit))
                                .matcher(name.toUpperCase(Locale.ROOT))
                                .find()
                        || (benefit == Benefit.WITHDRAWAL
                                && (seen.contains(Field.WITHDRAWAL_RATE) || seen.contains(Field.WITHDRAWAL_START_AGE)));
                if (seen.contains(Field.base(benefit))
                        || (suggested && hasSomeBase && !columns.containsKey(Field.base(benefit)))) {
                    benefits.put(
                            benefit,
                            seen.contains(Field.ratchetBase(benefit)) ? Growth.GREATER_OF : Growth.RETURN_OF_PREMIUM);
                }
            }
            if (benefits.isEmpty() && hasSomeBase && !columns.containsKey(Field.DEATH_BENEFIT_BASE)) {
                benefits.put(Benefit.DEATH, Growth.RETURN_OF_PREMIUM);
            }
            if (seen.contains(Field.ROLLUP_RATE) && !benefits.containsValue(Growth.GREATER_OF)) {
                benefits.keySet().stream()
                        .reduce((first, last) -> last)
                        .ifPresent(last -> benefits.put(last, Growth.ROLLUP));
            }
            products.put(name, benefits);
        });
        return products;
    }

    /** The order that some date shows beyond doubt. */
    Optional<DateOrder> shownOrder() {
        return dates.stream()
                .flatMap(date -> PolicyDates.orderShownBy(date).stream())
                .findFirst();
    }

    /** Whether some date can be read in two ways. */
    boolean hasDoubtfulDates() {
        return dates.stream().anyMatch(date -> {
            Dates.Spelt monthFirst = Dates.read(date, DateOrder.MONTH_FIRST);
            return monthFirst != null && !monthFirst.equals(Dates.read(date, DateOrder.DAY_FIRST));
        });
    }

    /** The order in which every date is the first of a month, and not some day in January. */
    Optional<DateOrder> likelyOrder() {
        return EnumSet.allOf(DateOrder.class).stream()
                .filter(order -> dates.stream()
                        .map(date -> Dates.read(date, order))
                        .allMatch(date -> date == null || date.day() == 1))
                .findFirst();
    }

    private String text(Row row, Field field) {
        SampledColumn column = columns.get(field);
        return column == null || row.raw(column.column()).isEmpty() ? "" : row.text(column.column());
    }

    private static Pattern named(String letters, String words) {
        return Pattern.compile("^(..)?(" + letters + ")(..)?$|(GM|(?<![A-Z]))(" + letters + ")(?![A-Z])|" + words);
    }
}
