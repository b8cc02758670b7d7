package dev.rbc.io.policy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Gives each field the likeliest column of a company's file, by its header and its first cells. */
final class ColumnGuesses {
    private final List<SampledColumn> columns;
    private final Map<Field, SampledColumn> chosen = new EnumMap<>(Field.class);
    private final Map<String, SampledColumn> byFund = new LinkedHashMap<>();
    private final List<String> doubts = new ArrayList<>();

    ColumnGuesses(List<SampledColumn> columns) {
        this.columns = columns;
        Map<Field, List<SampledColumn>> candidates = new EnumMap<>(Field.class);
        for (SampledColumn column : columns) {
            field(column)
                    .ifPresent(field -> candidates
                            .computeIfAbsent(field, none -> new ArrayList<>())
                            .add(column));
        }
        candidates.forEach((field, found) -> {
            if (field == Field.ACCOUNT_VALUE) {
                chooseAccounts(found);
            } else if (field.alternatives().stream().noneMatch(chosen::containsKey)) {
                choose(field, found);
            }
        });
        if (!byFund.isEmpty()) {
            chosen.remove(Field.FUND);
        }
        if (!chosen.containsKey(Field.ID)) {
            unused().stream().limit(1).filter(column -> column.fits(Field.ID)).forEach(id -> chosen.put(Field.ID, id));
        }
    }

    Map<Field, SampledColumn> chosen() {
        return chosen;
    }

    /** The column of each fund's account value, by a name made for the fund. */
    Map<String, SampledColumn> byFund() {
        return byFund;
    }

    List<String> doubts() {
        return doubts;
    }

    /** A guaranteed amount whose header names no benefit. */
    Optional<SampledColumn> someBase() {
        return unused().stream()
                .filter(column -> HeaderGuess.isSomeBase(column.header()) && column.fits(Field.PREMIUM))
                .findFirst();
    }

    List<SampledColumn> unused() {
        return columns.stream()
                .filter(column -> !chosen.containsValue(column) && !byFund.containsValue(column))
                .toList();
    }

    private static Optional<Field> field(SampledColumn column) {
        return PolicyColumns.fundOf(column.header())
                .map(fund -> Field.ACCOUNT_VALUE)
                .or(() -> HeaderGuess.field(column.header()))
                .filter(field ->
                        column.fits(field) || PolicyColumns.usual(field).matches(column.header()));
    }

    /** A field's own name comes first, then the header with the fewest other words. */
    private void choose(Field field, List<SampledColumn> found) {
        SampledColumn best = found.stream()
                .min(Comparator.comparing((SampledColumn column) ->
                                !PolicyColumns.usual(field).matches(column.header()))
                        .thenComparingInt(
                                column -> HeaderWords.of(column.header()).size()))
                .orElseThrow();
        chosen.put(field, best);
        found.stream()
                .filter(column -> !column.equals(best))
                .forEach(rival -> doubts.add(field + " may be '" + rival.header() + "', not '" + best.header() + "'"));
    }

    private void chooseAccounts(List<SampledColumn> found) {
        Optional<SampledColumn> total = found.stream()
                .filter(column -> PolicyColumns.usual(Field.ACCOUNT_VALUE).matches(column.header()))
                .findFirst()
                .or(() -> found.stream()
                        .filter(column -> found.size() == 1 || isSumOfOthers(column, found))
                        .reduce((first, last) -> last));
        total.ifPresent(column -> chosen.put(Field.ACCOUNT_VALUE, column));
        List<SampledColumn> parts = found.stream()
                .filter(column -> !total.equals(Optional.of(column)))
                .toList();
        if (total.isPresent() && !isSumOfOthers(total.get(), found)) {
            return;
        }
        for (SampledColumn part : parts) {
            String name = fundName(PolicyColumns.fundOf(part.header()).orElse(part.header()));
            byFund.put(byFund.containsKey(name) ? name + "_" + byFund.size() : name, part);
        }
        if (total.isEmpty()) {
            doubts.add("the account is taken to be the sum of the " + parts.size() + " columns in account_values");
        }
    }

    private static boolean isSumOfOthers(SampledColumn column, List<SampledColumn> all) {
        return IntStream.range(0, column.numbers().size()).noneMatch(row -> {
            double sum =
                    all.stream().mapToDouble(each -> each.numbers().get(row)).sum();
            return Math.abs(sum - 2 * column.numbers().get(row)) > all.size() / 2.0;
        });
    }

    private static String fundName(String header) {
        return header.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", "_").replaceAll("^_|_$", "");
    }
}
