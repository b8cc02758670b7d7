package dev.rbc.io.experience;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.companies.Labels;
import dev.rbc.io.experience.ExperienceFile.RowFilter;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TableSource;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One reading of an experience table, in either form. */
final class ExperienceRows {
    private static final int LISTED_VALUES = 12;
    private static final Pattern PERCENT = Pattern.compile("(?i)%|percent|pct");
    private static final Pattern DATED_PREMIUM = Pattern.compile("(?:\\d{4})?(?:earned)?premiums?(?:\\d{4})?");

    private final ExperienceFile.Settings settings;
    private final TableReader table;
    private final Histories histories;
    private final Set<String> otherValues = new LinkedHashSet<>();
    private int kept;
    private int filtered;

    ExperienceRows(ExperienceFile.Settings settings, TableSource source) {
        List<Column> columns = new ArrayList<>(settings.company);
        columns.addAll(List.of(settings.year, settings.premium));
        columns.addAll(settings.claims);
        columns.addAll(settings.lossRatios);
        settings.filters.forEach(filter -> columns.add(filter.column()));
        this.settings = settings;
        this.table = TableReader.open(source, columns);
        this.histories = new Histories(settings.largestLossRatio);
    }

    Experience read() {
        Column premium = premiumColumn();
        Consumer<Row> form = table.has(settings.year) ? longForm(premium) : wideForm(premium);
        table.forEachRow(row -> {
            if (passes(row)) {
                form.accept(row);
            }
        });
        String filters = settings.filters.stream()
                .map(filter -> filter.column() + " is '" + filter.value() + "'")
                .collect(Collectors.joining(" and "));
        if (kept == 0) {
            throw refusal("has no row where " + filters + "; it has " + String.join(", ", otherValues));
        }
        if (filtered > 0) {
            table.source().note("read the " + kept + " of " + (kept + filtered) + " rows where " + filters);
        }
        return histories.build(table.source());
    }

    private Consumer<Row> wideForm(Column premium) {
        Map<Integer, Column> years = YearColumns.of(table, premium);
        return row -> {
            String company = company(row);
            double amount = premium(row, premium);
            years.forEach(
                    (year, column) -> histories.add(row, company, year, amount, lossRatio(row, column, column.name())));
        };
    }

    private Consumer<Row> longForm(Column premium) {
        Optional<Column> claims = settings.claims.stream().filter(table::has).findFirst();
        Column measure = claims.or(
                        () -> settings.lossRatios.stream().filter(table::has).findFirst())
                .orElseThrow(() ->
                        refusal("has no column 'claims' or 'loss_ratio'; set one of these to one of " + headers()));
        if (claims.isPresent() && settings.lossRatios.stream().anyMatch(table::has)) {
            table.source()
                    .note("loss ratios were worked out from the claims; to use the column of them, set loss_ratio");
        }
        String header = table.columns().stream()
                .map(Column::name)
                .filter(measure::matches)
                .findFirst()
                .orElse("");
        return row -> {
            int year = row.integer(settings.year);
            if (year < 1900 || year > 2199) {
                throw row.refusal(settings.year, "a year from 1900 to 2199");
            }
            double ratio = claims.isPresent() ? claimsRatio(row, measure, premium) : lossRatio(row, measure, header);
            histories.add(row, company(row), year, premium(row, premium), ratio);
        };
    }

    private boolean passes(Row row) {
        for (RowFilter filter : settings.filters) {
            String text = Labels.textOrEmpty(row, filter.column());
            if (!Labels.key(text).equals(Labels.key(filter.value()))) {
                if (otherValues.size() < LISTED_VALUES) {
                    otherValues.add("'" + text + "'");
                }
                filtered++;
                return false;
            }
        }
        kept++;
        return true;
    }

    private String company(Row row) {
        return settings.company.stream()
                .map(column -> Labels.code(row.text(column)))
                .collect(Collectors.joining(" / "));
    }

    private double premium(Row row, Column column) {
        double premium = amount(row, column) * settings.premiumUnit;
        if (Double.isInfinite(premium)) {
            throw row.refusal(column, "a smaller amount");
        }
        return premium;
    }

    private static double claimsRatio(Row row, Column claims, Column premium) {
        double amount = amount(row, premium);
        double ratio = amount(row, claims) / amount;
        if (amount > 0 && Double.isInfinite(ratio)) {
            throw row.refusal(claims, "a smaller amount");
        }
        return ratio;
    }

    private double lossRatio(Row row, Column column, String header) {
        if (row.isBlank(column)) {
            return Double.NaN;
        }
        if (settings.inPercent || PERCENT.matcher(header).find()) {
            return row.percent(column);
        }
        double ratio = row.rate(column);
        if (ratio > Histories.EXTREME_LOSS_RATIO && isBare(row, column)) {
            throw row.fault(
                    column,
                    "is '" + row.text(column) + "', which as a fraction is over 500%; write it with a"
                            + " percent sign, or set loss_ratios_in_percent");
        }
        return ratio;
    }

    private boolean isBare(Row row, Column column) {
        return Double.isInfinite(settings.largestLossRatio) && !row.text(column).contains("%");
    }

    private static double amount(Row row, Column column) {
        return row.isBlank(column) ? Double.NaN : row.number(column);
    }

    /** A wide table often says which year its premium is for: "2001 Premium". */
    private Column premiumColumn() {
        if (table.has(settings.premium)) {
            return settings.premium;
        }
        List<Column> dated = table.columns().stream()
                .filter(column -> DATED_PREMIUM
                        .matcher(column.name().toLowerCase(Locale.ROOT).replaceAll("[\\W_]", ""))
                        .matches())
                .toList();
        if (dated.size() != 1) {
            throw refusal("has no column 'premium'; set premium to one of " + headers());
        }
        return dated.get(0);
    }

    private String headers() {
        return table.columns().stream()
                .limit(30)
                .map(column -> "'" + column + "'")
                .collect(Collectors.joining(", "));
    }

    private InvalidInputException refusal(String problem) {
        return new InvalidInputException(table.source().toString(), problem);
    }
}
