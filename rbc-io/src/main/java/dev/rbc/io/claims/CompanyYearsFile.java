package dev.rbc.io.claims;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Checks;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.horbc.deviations.ClaimDistribution;
import dev.rbc.horbc.deviations.CompanyYear;
import dev.rbc.io.companies.CompanyNames;
import dev.rbc.io.companies.Labels;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TableSource;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads companies' experience for a historical distribution: a row for each company and year. Rows that a setting
 * leaves out are counted in a note. Immutable and thread-safe.
 */
public final class CompanyYearsFile {
    /** What a column holds. Its header is its name, in any spelling, unless {@link CompanyYearsFile#withColumn} gives another. */
    public enum Field {
        /** Required. */
        COMPANY,
        /** Required. */
        YEAR,
        /** Required, in money. */
        PREMIUM,
        /** In money; this or the loss ratio is required. */
        CLAIMS,
        /** A fraction, unless header or cell says percent. Used before claims, unless only claims is given a header. */
        LOSS_RATIO,
        /** The company's size that year; required with {@link CompanyYearsFile#withIndividualClaims}. */
        LIVES,
        /** The variance of the portfolio distribution at that size, if there are no individual claims to give it. */
        STATISTICAL_VARIANCE
    }

    private static final int BYTES_PER_YEAR = 800;

    private final Settings settings;
    private final Map<Field, Column> columns = new EnumMap<>(Field.class);
    private final Map<Column, String> filters = new LinkedHashMap<>();
    private final boolean claimsNamed;

    /** The portfolio variance of one life, which is inversely proportional to lives. */
    private final @Nullable Double varianceOfOneLife;

    private CompanyYearsFile(Settings settings) {
        check().notNegative("minimumPremium", settings.minimumPremium)
                .notNegative("minimumYears", settings.minimumYears)
                .orThrow();
        this.settings = settings;
        for (Field field : Field.values()) {
            String header = settings.headers.getOrDefault(field, field.name().toLowerCase(Locale.ROOT));
            boolean required = settings.headers.containsKey(field)
                    || List.of(Field.COMPANY, Field.YEAR, Field.PREMIUM).contains(field)
                    || (field == Field.LIVES && settings.claims != null);
            String[] aliases = field == Field.LOSS_RATIO ? new String[] {"loss_ratio_percent"} : new String[0];
            columns.put(field, required ? Column.required(header) : Column.optional(header, aliases));
        }
        settings.filters.forEach((header, text) -> filters.put(Column.required(header), Labels.key(text)));
        claimsNamed = settings.headers.containsKey(Field.CLAIMS) && !settings.headers.containsKey(Field.LOSS_RATIO);
        varianceOfOneLife = settings.claims == null ? null : settings.claims.portfolioVariance(1);
    }

    /** Reads every row under the usual headers. */
    public static CompanyYearsFile standard() {
        return new CompanyYearsFile(new Settings());
    }

    /** Reads the field from the column with this header. */
    public CompanyYearsFile withColumn(Field field, String header) {
        return changed(copy -> copy.headers.put(field, header));
    }

    /** Keeps only the rows with this text, in any case, under this header: one line of business, say. */
    public CompanyYearsFile withFilter(String header, String text) {
        return changed(copy -> copy.filters.put(header, text));
    }

    /** Leaves out years with less premium than this. At 0, the default, a premium of 0 or less is a fault. */
    public CompanyYearsFile withMinimumPremium(double premium) {
        return changed(copy -> copy.minimumPremium = premium);
    }

    /** Leaves out companies with fewer years than this once other rows are left out. */
    public CompanyYearsFile withMinimumYears(int years) {
        return changed(copy -> copy.minimumYears = years);
    }

    /** Gives each year the statistical variance of its number of lives with these claims. */
    public CompanyYearsFile withIndividualClaims(ClaimDistribution claims) {
        return changed(copy -> copy.claims = claims);
    }

    /**
     * Reads the table.
     *
     * @throws InvalidInputException naming the file, row and column of each fault
     */
    public List<CompanyYear> read(TableSource source) {
        List<Column> wanted = new ArrayList<>(columns.values());
        wanted.addAll(filters.keySet());
        TableReader table = TableReader.open(source, wanted);
        if (!table.has(column(Field.CLAIMS)) && !table.has(column(Field.LOSS_RATIO))) {
            throw new InvalidInputException(source.toString(), "needs a column claims or loss_ratio");
        }
        List<CompanyYear> years = new ArrayList<>();
        Map<String, Integer> leftOut = new TreeMap<>();
        long mostYears = Runtime.getRuntime().maxMemory() / BYTES_PER_YEAR;
        CompanyNames names = new CompanyNames();
        boolean inPercent = table.columns().stream()
                .map(Column::name)
                .filter(column(Field.LOSS_RATIO)::matches)
                .allMatch(RateColumn::saysPercent);
        ToDoubleFunction<Row> lossRatio = !table.has(column(Field.LOSS_RATIO)) || claimsNamed
                ? row -> row.number(column(Field.CLAIMS)) / row.number(column(Field.PREMIUM))
                : inPercent ? row -> row.percent(column(Field.LOSS_RATIO)) : row -> row.rate(column(Field.LOSS_RATIO));
        table.forEachRow(row -> {
            if (!filters.entrySet().stream().allMatch(filter -> holds(row, filter.getKey(), filter.getValue()))) {
                leftOut.merge("that the filter does not select", 1, Integer::sum);
            } else if (settings.minimumPremium > 0 && row.number(column(Field.PREMIUM)) < settings.minimumPremium) {
                leftOut.merge("with a premium under " + Checks.show(settings.minimumPremium), 1, Integer::sum);
            } else if (years.size() >= mostYears) {
                throw row.outOfRoom(mostYears, "company-years");
            } else {
                years.add(year(table, row, names, lossRatio));
            }
        });
        names.noteAlike(source);
        Map<String, Long> counts =
                years.stream().collect(Collectors.groupingBy(CompanyYear::company, Collectors.counting()));
        List<CompanyYear> kept = years.stream()
                .filter(year -> counts.getOrDefault(year.company(), 0L) >= settings.minimumYears)
                .toList();
        if (kept.size() < years.size()) {
            leftOut.put("of companies with under " + settings.minimumYears + " years", years.size() - kept.size());
        }
        leftOut.forEach((why, rows) -> source.note("left out " + rows + " rows " + why));
        if (kept.isEmpty()) {
            throw new InvalidInputException(
                    source.toString(),
                    "has no row left after leaving out those " + String.join(" and those ", leftOut.keySet()));
        }
        return kept;
    }

    private static boolean holds(Row row, Column column, String key) {
        return Labels.key(Labels.textOrEmpty(row, column)).equals(key);
    }

    private CompanyYear year(TableReader table, Row row, CompanyNames names, ToDoubleFunction<Row> lossRatio) {
        double premium = row.number(column(Field.PREMIUM));
        if (premium <= 0) {
            throw row.refusal(column(Field.PREMIUM), "above 0 (minimum_premium leaves such rows out)");
        }
        String company = names.first(Labels.code(row.text(column(Field.COMPANY))));
        var year = CompanyYear.of(company, row.integer(column(Field.YEAR)), premium, lossRatio.applyAsDouble(row));
        if (varianceOfOneLife != null) {
            double lives = row.number(column(Field.LIVES));
            if (lives <= 0) {
                throw row.refusal(column(Field.LIVES), "above 0");
            }
            return year.withStatisticalVariance(varianceOfOneLife / lives);
        }
        Column variance = column(Field.STATISTICAL_VARIANCE);
        return table.has(variance) ? year.withStatisticalVariance(row.number(variance)) : year;
    }

    private Column column(Field field) {
        return requireNonNull(columns.get(field));
    }

    private CompanyYearsFile changed(Consumer<Settings> change) {
        Settings copy = new Settings();
        copy.headers.putAll(settings.headers);
        copy.filters.putAll(settings.filters);
        copy.minimumPremium = settings.minimumPremium;
        copy.minimumYears = settings.minimumYears;
        copy.claims = settings.claims;
        change.accept(copy);
        return new CompanyYearsFile(copy);
    }

    /** Never changed once a file holds it. */
    private static final class Settings {
        private final Map<Field, String> headers = new EnumMap<>(Field.class);
        private final Map<String, String> filters = new LinkedHashMap<>();
        private double minimumPremium;
        private int minimumYears;
        private @Nullable ClaimDistribution claims;
    }
}
