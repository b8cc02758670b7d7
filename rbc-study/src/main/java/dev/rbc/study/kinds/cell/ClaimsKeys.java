package dev.rbc.study.kinds.cell;

import dev.rbc.horbc.deviations.ClaimDistribution;
import dev.rbc.io.claims.ClaimsFile;
import dev.rbc.io.table.TableSource;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.Optional;
import java.util.function.BiFunction;

/** Reads {@code claims} and the keys beside it that say what the insurer pays of them. */
final class ClaimsKeys {
    private ClaimsKeys() {}

    static Checked<ClaimDistribution> read(Section keys) {
        Value claims = keys.get("claims");
        Checked<TableSource> table = claims.table();
        Section columns = claims.options();
        ClaimsFile named = with(ClaimsFile.standard(), columns, "amount", ClaimsFile::withAmount);
        ClaimsFile file = weighted(named, columns, ClaimsFile::withProbability, ClaimsFile::withWeight);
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

    /** Applies whichever of the column keys {@code probability} and {@code weight} is written. */
    static <F> F weighted(
            F file, Section columns, BiFunction<F, String, F> withProbability, BiFunction<F, String, F> withWeight) {
        if (columns.has("probability") && columns.has("weight")) {
            columns.fault("weight", "cannot be given with probability");
        }
        return with(with(file, columns, "probability", withProbability), columns, "weight", withWeight);
    }

    /** Applies a column key if it is written. */
    static <F> F with(F file, Section columns, String key, BiFunction<F, String, F> setting) {
        Optional<String> header = columns.optional(key).map(Value::text);
        return header.isPresent() ? setting.apply(file, header.get()) : file;
    }
}
