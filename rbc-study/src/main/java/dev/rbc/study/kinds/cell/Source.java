package dev.rbc.study.kinds.cell;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.horbc.cell.CellAssumptions;
import dev.rbc.horbc.deviations.ClaimDistribution;
import dev.rbc.horbc.deviations.HistoricalDistribution;
import dev.rbc.horbc.deviations.PortfolioDistribution;
import dev.rbc.horbc.deviations.PublishedDistribution;
import dev.rbc.io.claims.DeviationsFile;
import dev.rbc.io.table.TableSource;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * One of a cell's two distributions: built in, from a file, or prepared in the study, with what came with it.
 *
 * @param setter gives it to a cell
 */
record Source(
        Consumer<CellAssumptions.Builder> setter, OptionalDouble expectedClaims, Optional<ClaimDistribution> claims) {
    Source(Consumer<CellAssumptions.Builder> setter) {
        this(setter, OptionalDouble.empty(), Optional.empty());
    }

    /** Reads {@code lives} and the claims, which are a study of their own or part of a cell. */
    static Checked<PortfolioDistribution> lives(Section keys) {
        long lives = keys.get("lives").longInteger();
        Checked<ClaimDistribution> claims = ClaimsKeys.read(keys);
        return keys.build(() -> PortfolioDistribution.of(claims.get(), lives));
    }

    static Checked<Source> portfolio(Section keys, Value value) {
        if (value.isSection()
                && (value.section().has("claims") || value.section().has("lives"))) {
            Checked<PortfolioDistribution> made = lives(value.section());
            return keys.build(() -> new Source(
                    cell -> cell.portfolioFrom(made.get()),
                    OptionalDouble.of(made.get().expectedClaims()),
                    Optional.of(made.get().claims())));
        } else if (isFile(value)) {
            return file(keys, value, CellAssumptions.Builder::portfolio);
        }
        String name = value.text();
        return keys.build(() -> {
            PublishedDistribution table = PublishedDistribution.portfolio(name);
            return new Source(cell -> cell.portfolioFrom(table), table.expectedClaims(), Optional.empty());
        });
    }

    static Checked<Source> historical(Section keys, Value value) {
        if (value.isSection() && value.section().has("experience")) {
            Checked<HistoricalDistribution> made = HistoricalKeys.read(value.section());
            return keys.build(() -> {
                HistoricalDistribution experience = made.get();
                return new Source(cell -> cell.historicalFrom(experience));
            });
        } else if (isFile(value)) {
            return file(keys, value, CellAssumptions.Builder::historical);
        }
        String name = value.text();
        return keys.build(() -> {
            PublishedDistribution table = PublishedDistribution.historical(name);
            return new Source(cell -> cell.historicalFrom(table));
        });
    }

    /** No built-in name has a point or a slash, so text with either is a file. */
    private static boolean isFile(Value value) {
        return value.isSection() || value.text().contains(".") || value.text().contains("/");
    }

    private static Checked<Source> file(
            Section keys, Value value, BiConsumer<CellAssumptions.Builder, EmpiricalDistribution> setter) {
        Checked<TableSource> table = value.table();
        Section columns = value.options();
        DeviationsFile named =
                ClaimsKeys.with(DeviationsFile.standard(), columns, "deviation", DeviationsFile::withDeviation);
        DeviationsFile file = ClaimsKeys.weighted(
                named,
                columns,
                List.of(
                        DeviationsFile::withProbability,
                        DeviationsFile::withWeight,
                        DeviationsFile::withCumulative,
                        DeviationsFile::withExceedance,
                        DeviationsFile::withAtLeast));
        return keys.build(() -> {
            EmpiricalDistribution deviations = file.read(table.get());
            return new Source(cell -> setter.accept(cell, deviations));
        });
    }
}
