package dev.rbc.c3.standard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import dev.rbc.c3.mortality.ImprovementScale;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.c3.mortality.Sex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Recognises the 2012 IAM Basic table and Scale G2, which are not ours to ship, by a digest of their rates in
 * millionths. The digests are of the Society of Actuaries' tables 2581 to 2584.
 */
final class IamTables {
    // Copies for annuity work often leave out the young ages.
    private static final int FIRST_AGE = 40;
    private static final int LAST_AGE = 120;

    private IamTables() {}

    /** Each part of an assumption that is not what VM-21 prescribes, in words. */
    static List<String> differences(Mortality mortality) {
        List<String> parts = new ArrayList<>();
        for (Sex sex : Sex.values()) {
            boolean male = sex == Sex.MALE;
            MortalityTable table = mortality.table(sex);
            ImprovementScale scale = mortality.improvement(sex);
            if (table.lastAge() != LAST_AGE
                    || table.firstAge() > FIRST_AGE
                    || !digest(table::rate).equals(male ? "f1a0b7d9621d9692" : "bda057682bceefaa")) {
                parts.add(male ? "the male table" : "the female table");
            }
            if (scale.firstAge() > FIRST_AGE
                    || !digest(age -> scale.rate(Math.min(age, scale.lastAge())))
                            .equals(male ? "cc1a21d07e9b7134" : "a4b945baebecf86a")) {
                parts.add(male ? "the male improvement" : "the female improvement");
            }
        }
        return parts;
    }

    private static String digest(IntToDoubleFunction rates) {
        String text = IntStream.rangeClosed(FIRST_AGE, LAST_AGE)
                .mapToObj(age -> Long.toString(Math.round(1e6 * rates.applyAsDouble(age))))
                .collect(Collectors.joining(","));
        return Hashing.sha256().hashString(text, UTF_8).toString().substring(0, 16);
    }
}
