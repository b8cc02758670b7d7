package dev.rbc.study.kinds.equity;

import dev.rbc.c3.equity.AcademyGenerator;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Doubts;
import dev.rbc.study.keys.Section;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads {@code academy_generator}. */
final class AcademyKeys {
    private AcademyKeys() {}

    static Optional<Checked<AcademyGenerator>> read(Section study) {
        return study.optional("academy_generator").map(value -> generator(value.section()));
    }

    private static Checked<AcademyGenerator> generator(Section keys) {
        AcademyGenerator.Builder builder = AcademyGenerator.builder()
                .curve(keys.get("curve").rates())
                .meanReversionPoint(keys.rate("mean_reversion_point"));
        keys.optional("version")
                .flatMap(version -> version.oneOf(List.of("2014", "2016")))
                .ifPresent(year -> builder.version(AcademyGenerator.Version.valueOf("OF_" + year)));
        if (keys.has("scenario_numbers")) {
            builder.scenarioNumbers(Arrays.stream(keys.get("scenario_numbers").integers())
                    .boxed()
                    .toList());
            Doubts.refuse(keys, "beside scenario_numbers", "subset", "repick");
        } else {
            keys.optional("subset").ifPresent(subset -> builder.subset(subset.integer()));
            keys.optional("repick").ifPresent(repick -> builder.repick(repick.flag()));
        }
        return keys.build(builder::build);
    }
}
