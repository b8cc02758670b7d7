package dev.rbc.study.kinds.cell;

import dev.rbc.horbc.deviations.ClaimDistribution;
import dev.rbc.horbc.deviations.HistoricalDistribution;
import dev.rbc.horbc.deviations.HistoricalDistribution.Trend;
import dev.rbc.io.claims.CompanyYearsFile;
import dev.rbc.io.table.TableSource;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Doubts;
import dev.rbc.study.keys.Names;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Reads the making of a historical distribution from experience, which is a study of its own or part of a cell. */
final class HistoricalKeys {
    private HistoricalKeys() {}

    static Checked<HistoricalDistribution> read(Section keys) {
        Value experience = keys.get("experience");
        Checked<TableSource> table = experience.table();
        Section options = experience.options();
        double minimumPremium = options.number("minimum_premium", 0);
        int minimumYears = options.integer("minimum_years", 0);
        Map<CompanyYearsFile.Field, String> headers = new EnumMap<>(CompanyYearsFile.Field.class);
        for (CompanyYearsFile.Field field : CompanyYearsFile.Field.values()) {
            options.optional(Names.of(field)).ifPresent(header -> headers.put(field, header.text()));
        }
        Map<String, String> filters = new LinkedHashMap<>();
        options.optional("filter")
                .ifPresent(filter ->
                        filter.section().entries().forEach((header, text) -> filters.put(header, text.text())));
        Trend trend = keys.choice("trend", Trend.INDUSTRY);
        Optional<Checked<ClaimDistribution>> claims =
                keys.has("claims") ? Optional.of(ClaimsKeys.read(keys)) : Optional.empty();
        if (claims.isEmpty()) {
            Doubts.refuse(keys, "without claims", "incidence", "attachment_point", "retention");
        }
        return keys.build(() -> {
            CompanyYearsFile file = CompanyYearsFile.standard()
                    .withMinimumPremium(minimumPremium)
                    .withMinimumYears(minimumYears);
            for (var header : headers.entrySet()) {
                file = file.withColumn(header.getKey(), header.getValue());
            }
            for (var filter : filters.entrySet()) {
                file = file.withFilter(filter.getKey(), filter.getValue());
            }
            if (claims.isPresent()) {
                file = file.withIndividualClaims(claims.get().get());
            }
            return HistoricalDistribution.of(file.read(table.get()), trend);
        });
    }
}
