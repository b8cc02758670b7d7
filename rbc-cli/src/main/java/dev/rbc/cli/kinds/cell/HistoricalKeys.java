package dev.rbc.cli.kinds.cell;

import dev.rbc.cli.study.Checked;
import dev.rbc.cli.study.Names;
import dev.rbc.cli.study.Section;
import dev.rbc.cli.study.Study;
import dev.rbc.cli.study.Value;
import dev.rbc.horbc.deviations.ClaimDistribution;
import dev.rbc.horbc.deviations.HistoricalDistribution;
import dev.rbc.horbc.deviations.HistoricalDistribution.Trend;
import dev.rbc.io.claims.CompanyYearsFile;
import dev.rbc.io.table.TableSource;
import java.util.List;
import java.util.Optional;

/** Reads the making of a historical distribution from experience, which is a study of its own or part of a cell. */
final class HistoricalKeys {
    private HistoricalKeys() {}

    static Checked<HistoricalDistribution> read(Section keys) {
        Value experience = keys.get("experience");
        Checked<TableSource> table = experience.table();
        Section options = experience.options();
        CompanyYearsFile.Builder file = CompanyYearsFile.builder()
                .minimumPremium(options.number("minimum_premium", 0))
                .minimumYears(options.integer("minimum_years", 0));
        for (CompanyYearsFile.Field field : CompanyYearsFile.Field.values()) {
            options.optional(Names.of(field)).ifPresent(header -> file.column(field, header.text()));
        }
        options.optional("filter")
                .ifPresent(
                        where -> where.section().entries().forEach((header, text) -> file.where(header, text.text())));
        Trend trend = keys.choice("trend", Trend.INDUSTRY);
        Optional<Checked<ClaimDistribution>> claims =
                keys.has("claims") ? Optional.of(ClaimsKeys.read(keys)) : Optional.empty();
        return keys.build(() -> {
            claims.ifPresent(individual -> file.individualClaims(individual.get()));
            HistoricalDistribution fit = HistoricalDistribution.of(file.build().read(table.get()), trend);
            warn(keys.study(), fit);
            return fit;
        });
    }

    private static void warn(Study study, HistoricalDistribution fit) {
        List<String> spent = fit.companiesWithNoVarianceLeft();
        if (!spent.isEmpty()) {
            study.note("No variance is left for " + String.join(", ", spent)
                    + " once statistical variance is taken out. Those years stay in the historical distribution at"
                    + " the company's mean, which narrows it.");
        }
        if (fit.companies().stream()
                .allMatch(
                        company -> company.years().get(0).statisticalVariance().isEmpty())) {
            study.note("No statistical variance was taken out of the experience, so a cell would count it twice. Give"
                    + " claims and a column of lives, or a column statistical_variance.");
        }
    }
}
