package dev.rbc.io.claims;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Checks;
import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.horbc.deviations.ClaimDistribution;
import dev.rbc.horbc.deviations.CompanyYear;
import dev.rbc.io.companies.CompanyNames;
import dev.rbc.io.companies.CompanyTotals;
import dev.rbc.io.companies.LossRatioRivals;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Labels;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TableSource;
import dev.rbc.values.ValueFields;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads companies' experience for a historical distribution: a row for each company and year. Rows that a setting
 * leaves out are counted in the table's reading. Immutable and thread-safe.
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
        /** A fraction, unless header or cell says percent. If claims is there too, they must agree or one be named. */
        LOSS_RATIO,
        /** The company's size that year; required with {@link CompanyYearsFile#withIndividualClaims}. */
        LIVES,
        /** The variance of the portfolio distribution at that size, if there are no individual claims to give it. */
        STATISTICAL_VARIANCE
    }

    private static final int BYTES_PER_YEAR = 800;

    private final Settings settings;
    private final Map<Field, Column> columns = new EnumMap<>(Field.class);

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
            Column column = (required ? Column.required(header) : Column.optional(header, aliases))
                    .namedBy(field.name().toLowerCase(Locale.ROOT));
            columns.put(field, field == Field.COMPANY || field == Field.YEAR ? column.label() : column);
        }
        varianceOfOneLife = settings.claims == null ? null : settings.claims.portfolioVariance(1);
    }

    /** Reads every row under the usual headers. */
    public static CompanyYearsFile standard() {
        return new CompanyYearsFile(new Settings());
    }

    /** Reads the field from the column with this header. */
    public CompanyYearsFile withColumn(Field field, String header) {
        return changed(copy -> copy.headers = with(copy.headers, field, header));
    }

    /** Keeps only the rows with this text, in any case, under this header: one line of business, say. */
    public CompanyYearsFile withFilter(String header, String text) {
        return changed(copy -> copy.filters = with(copy.filters, header, text));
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
        TableSource filtered = source;
        for (Map.Entry<String, String> filter : settings.filters.entrySet()) {
            filtered = filtered.withFilter(filter.getKey(), filter.getValue());
        }
        TableReader table = TableReader.open(filtered, List.copyOf(columns.values()));
        ToDoubleFunction<Row> lossRatio = lossRatio(table);
        CompanyTotals totals = CompanyTotals.in(
                table,
                row -> new CompanyTotals.Entry(
                        company(row), row.integer(column(Field.YEAR)), premium(row), lossRatio.applyAsDouble(row)));
        Map<String, Integer> counts = new HashMap<>();
        if (settings.minimumYears > 0) {
            table.peek(row -> counts.merge(Labels.key(company(row)), isSmall(row) ? 0 : 1, Integer::sum));
        }
        List<CompanyYear> years = new ArrayList<>();
        Set<String> reasons = new TreeSet<>();
        long mostYears = Runtime.getRuntime().maxMemory() / BYTES_PER_YEAR;
        CompanyNames names = new CompanyNames();
        table.forEachRow(row -> {
            if (isSmall(row)) {
                leaveOut(row, "with a premium under " + Checks.show(settings.minimumPremium), reasons);
            } else if (years.size() >= mostYears) {
                throw row.outOfRoom(mostYears, "company-years");
            } else if (!totals.leavesOut(row, company(row))) {
                CompanyYear year = year(table, row, names, lossRatio);
                if (counts.getOrDefault(Labels.key(year.company()), 0) < settings.minimumYears) {
                    leaveOut(row, "of companies with under " + settings.minimumYears + " years", reasons);
                } else {
                    years.add(year);
                }
            }
        });
        names.noteAlike(source);
        if (years.isEmpty()) {
            throw new InvalidInputException(
                    source.toString(),
                    "has no row left after leaving out those " + String.join(" and those ", reasons));
        }
        return List.copyOf(years);
    }

    private static void leaveOut(Row row, String reason, Set<String> reasons) {
        row.leaveOut(reason);
        reasons.add(reason);
    }

    private ToDoubleFunction<Row> lossRatio(TableReader table) {
        Column claims = column(Field.CLAIMS);
        Column given = column(Field.LOSS_RATIO);
        if (!table.has(claims) && !table.has(given)) {
            throw new InvalidInputException(
                    table.source().toString(),
                    "needs a column claims or loss_ratio; set one of these to the header of the column meant");
        }
        boolean inPercent = table.saysPercent(given);
        boolean ratioNamed = settings.headers.containsKey(Field.LOSS_RATIO);
        if (!table.has(given) || (settings.headers.containsKey(Field.CLAIMS) && !ratioNamed)) {
            return row -> row.number(claims) / premium(row);
        }
        if (table.has(claims) && !ratioNamed) {
            LossRatioRivals.requireAgreement(table, column(Field.PREMIUM), claims, given, inPercent);
        }
        return inPercent ? row -> row.percent(given) : row -> row.rate(given);
    }

    private boolean isSmall(Row row) {
        return settings.minimumPremium > 0 && premium(row) < settings.minimumPremium;
    }

    private double premium(Row row) {
        return row.number(column(Field.PREMIUM));
    }

    private String company(Row row) {
        return Labels.code(row.text(column(Field.COMPANY)));
    }

    private CompanyYear year(TableReader table, Row row, CompanyNames names, ToDoubleFunction<Row> lossRatio) {
        double premium = premium(row);
        if (premium <= 0) {
            throw row.refusal(column(Field.PREMIUM), "above 0 (minimum_premium leaves such rows out)");
        }
        CompanyYear year;
        try {
            year = CompanyYear.of(
                    names.first(company(row)), row.integer(column(Field.YEAR)), premium, lossRatio.applyAsDouble(row));
        } catch (InvalidInputException refusal) {
            Fault fault = refusal.faults().get(0);
            throw fault.subject().equals("lossRatio") ? implausible(table, row, fault) : refusal;
        }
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

    /** A company's first year often has a sliver of premium. */
    private InvalidInputException implausible(TableReader table, Row row, Fault fault) {
        String premium = row.raw(column(Field.PREMIUM));
        String remedy = "to leave out years with so little premium, set minimum_premium above " + premium;
        boolean worked = !table.has(column(Field.LOSS_RATIO))
                || (settings.headers.containsKey(Field.CLAIMS) && !settings.headers.containsKey(Field.LOSS_RATIO));
        return worked
                ? row.fault("has claims over premium of " + row.raw(column(Field.CLAIMS)) + "/" + premium + ", which "
                        + fault.problem() + "; " + remedy)
                : row.fault(
                        column(Field.LOSS_RATIO),
                        fault.problem() + "; if the column is in percent, put % in its header, or else " + remedy);
    }

    private Column column(Field field) {
        return requireNonNull(columns.get(field));
    }

    private CompanyYearsFile changed(Consumer<Settings> change) {
        Settings copy = ValueFields.copy(settings);
        change.accept(copy);
        return new CompanyYearsFile(copy);
    }

    private static <K> Map<K, String> with(Map<K, String> map, K key, String value) {
        Map<K, String> copy = new LinkedHashMap<>(map);
        copy.put(key, value);
        return copy;
    }

    /** Never changed once a file holds it. */
    @SuppressWarnings("serial") // Only copied.
    private static final class Settings extends ValueFields {
        private Map<Field, String> headers = Map.of();
        private Map<String, String> filters = Map.of();
        private double minimumPremium;
        private int minimumYears;
        private @Nullable ClaimDistribution claims;
    }
}
