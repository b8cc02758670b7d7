package dev.rbc.io.experience;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.companies.CompanyTotals;
import dev.rbc.io.companies.CompanyTotals.Entry;
import dev.rbc.io.companies.LossRatioRivals;
import dev.rbc.io.experience.ExperienceFile.RowFilter;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Labels;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TableSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One reading of an experience table, in either form. */
final class ExperienceRows {
    private static final Pattern DATED_PREMIUM = Pattern.compile("(?:\\d{4})?(?:earned)?premiums?(?:\\d{4})?");

    private final ExperienceFile.Settings settings;
    private final TableReader table;
    private final Histories histories;

    ExperienceRows(ExperienceFile.Settings settings, TableSource source) {
        List<Column> columns = new ArrayList<>();
        settings.company.forEach(column -> columns.add(column.label().namedBy("company")));
        columns.addAll(List.of(settings.year.label().namedBy("year"), settings.premium.namedBy("premium")));
        settings.claims.forEach(column -> columns.add(column.namedBy("claims")));
        settings.lossRatios.forEach(column -> columns.add(column.namedBy("loss_ratio")));
        TableSource filtered = source;
        for (RowFilter filter : settings.filters) {
            filtered = filtered.withFilter(filter.column(), filter.value());
        }
        this.settings = settings;
        this.table = TableReader.open(filtered, columns);
        this.histories = new Histories(settings.largestLossRatio);
    }

    Experience read() {
        Column premium = premiumColumn();
        if (table.has(settings.year)) {
            readLong(premium);
        } else {
            readWide(premium);
        }
        if (settings.premiumUnit == 1) {
            table.scaleWords(premium)
                    .ifPresent(words -> table.source()
                            .note("says " + words + ", but its premiums were read as dollars; set premium_unit to the"
                                    + " dollars that 1 stands for, such as 1000"));
        }
        return histories.build(table.source());
    }

    private void readWide(Column premium) {
        Map<Integer, Column> years = YearColumns.of(table);
        List<Column> amounts = new ArrayList<>(years.values());
        amounts.add(premium);
        Set<Column> inPercent =
                years.values().stream().filter(this::isInPercent).collect(Collectors.toSet());
        table.using(amounts).doubting(YearColumns::doubt).forEachRow(row -> {
            String company = company(row);
            double amount = premium(row, premium);
            years.forEach((year, column) ->
                    histories.add(row, company, year, amount, lossRatio(row, column, inPercent.contains(column))));
        });
    }

    private void readLong(Column premium) {
        Optional<Column> claims = settings.claims.stream().filter(table::has).findFirst();
        Optional<Column> ratios =
                settings.lossRatios.stream().filter(table::has).findFirst();
        Column measure = claims.or(() -> ratios)
                .orElseThrow(() ->
                        refusal("has no column 'claims' or 'loss_ratio'; set one of these to one of " + headers()));
        boolean inPercent = ratios.filter(this::isInPercent).isPresent();
        if (claims.isPresent() && ratios.isPresent()) {
            LossRatioRivals.requireAgreement(table, premium, measure, ratios.get(), inPercent);
        }
        Function<Row, Entry> entries = row -> {
            int year = row.integer(settings.year);
            if (year < 1900 || year > 2199) {
                throw row.refusal(settings.year, "a year from 1900 to 2199");
            }
            double ratio = claims.isPresent() ? claimsRatio(row, measure, premium) : lossRatio(row, measure, inPercent);
            return new Entry(company(row), year, premium(row, premium), ratio);
        };
        CompanyTotals totals = CompanyTotals.in(table, entries);
        table.forEachRow(row -> {
            Entry entry = entries.apply(row);
            if (!totals.leavesOut(row, entry.company())) {
                histories.add(row, entry.company(), entry.year(), entry.premium(), entry.lossRatio());
            }
        });
    }

    private boolean isInPercent(Column column) {
        return settings.inPercent || table.saysPercent(column);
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

    private double lossRatio(Row row, Column column, boolean inPercent) {
        if (row.isBlank(column)) {
            return Double.NaN;
        }
        if (inPercent) {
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
        return dated.get(0).as("premium");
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
