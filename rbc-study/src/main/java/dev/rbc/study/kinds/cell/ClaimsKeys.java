package dev.rbc.study.kinds.cell;

import dev.rbc.horbc.deviations.ClaimDistribution;
import dev.rbc.io.claims.ClaimsFile;
import dev.rbc.io.table.TableSource;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Reads {@code claims} and the keys beside it that say what the insurer pays of them. */
final class ClaimsKeys {
    private static final List<String> LIKELIHOODS =
            List.of("probability", "weight", "cumulative", "exceedance", "at_least");

    private ClaimsKeys() {}

    static Checked<ClaimDistribution> read(Section keys) {
        Value claims = keys.get("claims");
        Checked<TableSource> table = claims.table();
        Section columns = claims.options();
        if (columns.has("amount") && columns.has("total_amount")) {
            columns.fault("total_amount", "cannot be given with amount");
        }
        ClaimsFile amounts = with(ClaimsFile.standard(), columns, "amount", ClaimsFile::withAmount);
        ClaimsFile named = with(amounts, columns, "total_amount", ClaimsFile::withTotalAmount);
        ClaimsFile file = weighted(
                named,
                columns,
                List.of(
                        ClaimsFile::withProbability,
                        ClaimsFile::withWeight,
                        ClaimsFile::withCumulative,
                        ClaimsFile::withExceedance,
                        ClaimsFile::withAtLeast));
        double incidence = keys.rate("incidence", 1);
        double attachmentPoint = keys.number("attachment_point", 0);
        double retention = keys.number("retention", Double.POSITIVE_INFINITY);
        return keys.build(() -> {
            ClaimDistribution all = file.read(table.get());
            return (incidence == 1 ? all : all.withIncidence(incidence))
                    .withAttachmentPoint(attachmentPoint)
                    .withRetention(retention);
        });
    }

    /**
     * Applies the one key that names a column of likelihoods, if any is written.
     *
     * @param settings in the order of {@link #LIKELIHOODS}
     */
    static <F> F weighted(F file, Section columns, List<BiFunction<F, String, F>> settings) {
        List<String> written = LIKELIHOODS.stream().filter(columns::has).toList();
        written.stream().skip(1).forEach(key -> columns.fault(key, "cannot be given with " + written.get(0)));
        F chosen = file;
        for (int i = 0; i < LIKELIHOODS.size(); i++) {
            chosen = with(chosen, columns, LIKELIHOODS.get(i), settings.get(i));
        }
        return chosen;
    }

    /** Applies a column key if it is written. */
    static <F> F with(F file, Section columns, String key, BiFunction<F, String, F> setting) {
        Optional<String> header = columns.optional(key).map(Value::text);
        return header.isPresent() ? setting.apply(file, header.get()) : file;
    }
}
