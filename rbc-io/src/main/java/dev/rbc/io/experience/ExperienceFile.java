package dev.rbc.io.experience;

import static dev.rbc.checks.Checks.check;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import dev.rbc.io.table.TableSource;
import dev.rbc.values.ValueFields;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * How to read companies' loss ratios from a table. The wide form has a row for each company, with {@code company},
 * its latest {@code premium} and a column of loss ratios for each year. The long form has a row for each company and
 * {@code year}, with {@code premium} and either {@code claims} or {@code loss_ratio}. Immutable and thread-safe.
 *
 * <pre>{@code
 * Experience experience = ExperienceFile.standard()
 *         .withCompany(List.of("GroupCode")).withPremium("NetEP").withClaims("IncurredLag10")
 *         .withFilter("Line", "comauto").withPremiumUnit(1000)
 *         .read(TableSource.of(path));
 * }</pre>
 *
 * <p>Each company keeps its longest run of consecutive usable years, the latest among equals, and the premium of that
 * run's last year. Every other company-year is listed in {@link Experience#unused()}.
 */
public final class ExperienceFile {
    private final Settings settings;

    private ExperienceFile(Settings settings) {
        this.settings = settings;
    }

    /** Reads either form under the usual column names. */
    public static ExperienceFile standard() {
        return new ExperienceFile(new Settings());
    }

    /** The columns that together identify a company; its name is their values joined by " / ". */
    public ExperienceFile withCompany(List<String> columns) {
        check().that(!columns.isEmpty(), "company", "at least one column", "empty")
                .orThrow();
        return changed(
                copy -> copy.company = columns.stream().map(Column::required).toList());
    }

    /** The column of years, in the long form. */
    public ExperienceFile withYear(String column) {
        return changed(copy -> copy.year = Column.required(column));
    }

    /** The column of premiums. */
    public ExperienceFile withPremium(String column) {
        return changed(copy -> copy.premium = Column.required(column));
    }

    /** The column of incurred claims in the long form, in the unit of the premiums. Replaces a loss ratio column. */
    public ExperienceFile withClaims(String column) {
        return changed(copy -> {
            copy.claims = List.of(Column.required(column));
            copy.lossRatios = List.of();
        });
    }

    /** The column of loss ratios in the long form. Replaces a claims column. */
    public ExperienceFile withLossRatio(String column) {
        return changed(copy -> {
            copy.lossRatios = List.of(Column.required(column));
            copy.claims = List.of();
        });
    }

    /** Keeps only rows with this text, in any case, in this column. A row must pass every filter. */
    public ExperienceFile withFilter(String column, String value) {
        return changed(copy -> {
            copy.filters = new ArrayList<>(copy.filters);
            copy.filters.add(new RowFilter(column, value));
        });
    }

    /** The dollars that a premium of 1 stands for: 1,000 for a table in thousands. By default 1. */
    public ExperienceFile withPremiumUnit(double premiumUnit) {
        check().positive("premiumUnit", premiumUnit).orThrow();
        return changed(copy -> copy.premiumUnit = premiumUnit);
    }

    /** Reads a loss ratio of 27 as 27%. */
    public ExperienceFile withLossRatiosInPercent() {
        return changed(copy -> copy.inPercent = true);
    }

    /**
     * Leaves out, and lists, years with a loss ratio above this fraction. Without it none is left out, but a loss ratio
     * written as a bare number above 5 is refused as a likely percentage.
     */
    public ExperienceFile withLargestLossRatio(double largestLossRatio) {
        check().positive("largestLossRatio", largestLossRatio).orThrow();
        return changed(copy -> copy.largestLossRatio = largestLossRatio);
    }

    /**
     * Reads the table.
     *
     * @throws InvalidInputException if a cell cannot be read, a company-year comes twice or no company can be used
     */
    public Experience read(TableSource source) {
        return new ExperienceRows(settings, source).read();
    }

    private ExperienceFile changed(Consumer<Settings> change) {
        Settings copy = ValueFields.copy(settings);
        change.accept(copy);
        return new ExperienceFile(copy);
    }

    /** Never changed once a file holds it. */
    @SuppressWarnings("serial") // Only copied.
    static final class Settings extends ValueFields {
        List<Column> company = List.of(Column.required(
                "company", "company_code", "company_id", "naic_code", "naic", "company_name", "insurer", "carrier"));
        Column year = Column.optional("year", "calendar_year", "accident_year", "experience_year");
        Column premium = Column.optional("premium", "premiums", "earned_premium", "earned_premiums", "latest_premium");
        /** One column, or none once the other measure is chosen. */
        List<Column> claims = List.of(Column.optional("claims", "incurred_claims", "incurred_losses", "losses"));

        List<Column> lossRatios = List.of(Column.optional("loss_ratio", "lr", "loss_ratio_percent", "lr_percent"));
        List<RowFilter> filters = List.of();
        double premiumUnit = 1;
        boolean inPercent;
        double largestLossRatio = Double.POSITIVE_INFINITY;
    }

    record RowFilter(String column, String value) {}
}
