package dev.rbc.study.kinds.cell;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.horbc.deviations.ClaimDistribution;
import dev.rbc.horbc.deviations.HistoricalDistribution;
import dev.rbc.horbc.deviations.PublishedDistribution;
import dev.rbc.io.claims.DeviationsFile;
import dev.rbc.io.table.TableSource;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** One of a cell's two distributions: built in, from a file, or prepared in the study, with what came with it. */
record Source(EmpiricalDistribution deviations, OptionalDouble expectedClaims, Optional<ClaimDistribution> claims) {
    Source(EmpiricalDistribution deviations) {
        this(deviations, OptionalDouble.empty(), Optional.empty());
    }

    static Checked<Source> portfolio(Section cell, Value value) {
        if (!value.isSection()
                || !(value.section().has("claims") || value.section().has("lives"))) {
            return given(cell, value, PublishedDistribution::portfolio);
        }
        Checked<Portfolio> made = Portfolio.read(value.section());
        return cell.build(() -> new Source(
                made.get().distribution().deviations(),
                OptionalDouble.of(made.get().distribution().expectedClaims()),
                Optional.of(made.get().claims())));
    }

    static Checked<Source> historical(Section cell, Value value) {
        if (!value.isSection() || !value.section().has("experience")) {
            return given(cell, value, PublishedDistribution::historical);
        }
        Checked<HistoricalDistribution> made = HistoricalKeys.read(value.section());
        return cell.build(() -> new Source(made.get().deviations()));
    }

    /** No built-in name has a point or a slash, so text with either is a file. */
    private static Checked<Source> given(Section cell, Value value, Function<String, PublishedDistribution> builtIn) {
        if (value.isSection() || value.text().contains(".") || value.text().contains("/")) {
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
            return cell.build(() -> new Source(file.read(table.get())));
        }
        String name = value.text();
        return cell.build(() -> {
            PublishedDistribution published = builtIn.apply(name);
            published.flaws().forEach(flaw -> cell.study().note(flaw + "."));
            return new Source(published.deviations(), published.expectedClaims(), Optional.empty());
        });
    }
}
