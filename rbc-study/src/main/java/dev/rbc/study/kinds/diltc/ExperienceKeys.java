package dev.rbc.study.kinds.diltc;

import dev.rbc.io.experience.ExperienceFile;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Doubts;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Reads the keys under {@code experience} that say which columns and rows to use. */
final class ExperienceKeys {
    private ExperienceKeys() {}

    static Checked<ExperienceFile> read(Section keys) {
        List<UnaryOperator<ExperienceFile>> settings = new ArrayList<>();
        keys.optional("company")
                .map(columns -> columns.list().stream().map(Value::text).toList())
                .ifPresent(columns -> settings.add(file -> file.withCompany(columns)));
        column(keys, "year", settings, ExperienceFile::withYear);
        column(keys, "premium", settings, ExperienceFile::withPremium);
        column(keys, "claims", settings, ExperienceFile::withClaims);
        column(keys, "loss_ratio", settings, ExperienceFile::withLossRatio);
        if (keys.has("claims") && keys.has("loss_ratio")) {
            keys.fault("loss_ratio", "cannot stand beside claims: name one of the two columns");
        }
        keys.optional("filter")
                .ifPresent(filter -> filter.section().entries().forEach((column, wanted) -> {
                    String text = wanted.text();
                    settings.add(file -> file.withFilter(column, text));
                }));
        keys.optional("premium_unit")
                .map(Value::number)
                .ifPresent(unit -> settings.add(file -> file.withPremiumUnit(unit)));
        keys.optional("largest_loss_ratio")
                .map(Value::rate)
                .ifPresent(ratio -> settings.add(file -> file.withLargestLossRatio(ratio)));
        Doubts.barePercent(keys, "largest_loss_ratio", 20);
        if (keys.optional("loss_ratios_in_percent").map(Value::flag).orElse(false)) {
            settings.add(ExperienceFile::withLossRatiosInPercent);
        }
        return keys.build(() -> {
            ExperienceFile file = ExperienceFile.standard();
            for (UnaryOperator<ExperienceFile> setting : settings) {
                file = setting.apply(file);
            }
            return file;
        });
    }

    private static void column(
            Section keys,
            String key,
            List<UnaryOperator<ExperienceFile>> settings,
            BiFunction<ExperienceFile, String, ExperienceFile> setter) {
        keys.optional(key)
                .map(Value::text)
                .filter(name -> !name.isEmpty())
                .ifPresent(name -> settings.add(file -> setter.apply(file, name)));
    }
}
