package dev.rbc.c3.prescribed;

import dev.rbc.c3.kernel.DeathRates;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.Life;
import dev.rbc.c3.policy.Policy;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Each contract's {@link Survival} on one table and rate of discount, shared by those that are alike. Not thread-safe. */
final class Survivals {
    // Each takes some 20 kB, and couples come in thousands of kinds.
    private static final int MOST_KEPT = 256;

    private final Mortality mortality;
    private final double monthlyDiscount;
    private final Map<Sex, double[]> monthlyRates = new EnumMap<>(Sex.class);
    private final Map<List<Life>, Survival> kept = new HashMap<>();

    Survivals(Mortality mortality, double yearlyRate) {
        this.mortality = mortality;
        monthlyDiscount = StrictMath.pow(1 + yearlyRate, -1.0 / 12);
    }

    /** A policy's lives as they were so many years ago, but no younger than the table. */
    Survival of(Policy policy, int yearsAgo) {
        List<Life> lives = new ArrayList<>();
        for (Life life : lives(policy)) {
            lives.add(new Life(life.sex(), Math.max(life.age() - yearsAgo, mortality.firstAge(life.sex()))));
        }
        if (kept.size() >= MOST_KEPT) {
            kept.clear();
        }
        return kept.computeIfAbsent(lives, this::lastSurvivor);
    }

    static List<Life> lives(Policy policy) {
        Life first = new Life(policy.sex(), policy.age());
        return policy.secondLife().map(second -> List.of(first, second)).orElse(List.of(first));
    }

    private Survival lastSurvivor(List<Life> lives) {
        double[] either = new double[lives.stream().mapToInt(this::months).max().orElseThrow() + 1];
        for (Life life : lives) {
            double[] rates = monthlyRates(life.sex());
            int place = life.age() - mortality.firstAge(life.sex());
            int months = months(life);
            double alive = 1;
            for (int month = 0; month < months; month++) {
                either[month] += alive * (1 - either[month]);
                alive *= 1 - rates[place + month / 12];
            }
        }
        return new Survival(either, monthlyDiscount);
    }

    private int months(Life life) {
        return 12 * (mortality.lastAge(life.sex()) + 1 - life.age());
    }

    private double[] monthlyRates(Sex sex) {
        return monthlyRates.computeIfAbsent(
                sex,
                unused -> IntStream.rangeClosed(mortality.firstAge(sex), mortality.lastAge(sex))
                        .mapToDouble(
                                age -> DeathRates.monthly(mortality.table(sex).rate(age)))
                        .toArray());
    }
}
