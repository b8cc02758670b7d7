package dev.rbc.c3.prescribed;

import dev.rbc.c3.kernel.DeathRates;
import dev.rbc.c3.mortality.ImprovementScale;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.Life;
import dev.rbc.c3.standard.PrescribedFigure;
import dev.rbc.c3.standard.StandardProjection;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Sections 6.C.9 and 6.C.3.h: the death rates of the projection, and those of a guarantee's present value. */
final class PrescribedMortality {
    private static final int TABLE_YEAR = 2012;

    /** The kinds of contract that have factors of their own. */
    enum Group {
        LIVING_BENEFIT(1),
        ROLLUP_DEATH_BENEFIT(3),
        OTHER(5);

        private final int maleColumn;

        Group(int maleColumn) {
            this.maleColumn = maleColumn;
        }

        int column(Sex sex) {
            return sex == Sex.MALE ? maleColumn : maleColumn + 1;
        }
    }

    private final StandardProjection standard;
    private final Lookup factors;
    private final Map<Group, Mortality> assumptions = new EnumMap<>(Group.class);
    private final Map<Group, DeathRates> rates = new EnumMap<>(Group.class);

    PrescribedMortality(StandardProjection standard, Lookup factors) {
        this.standard = standard;
        this.factors = factors;
    }

    DeathRates rates(Group group) {
        return rates.computeIfAbsent(group, unused -> new DeathRates(assumption(group)));
    }

    Mortality assumption(Group group) {
        return assumptions.computeIfAbsent(group, unused -> {
            Mortality.Builder builder = Mortality.builder().tableYear(TABLE_YEAR, standard.valuationDate());
            for (Sex sex : Sex.values()) {
                double[] improvements = byAge(sex, age -> improvement(sex, age));
                builder.table(sex, table(sex, age -> factors.at(age, group.column(sex))))
                        .improvement(
                                sex, ImprovementScale.of(standard.mortality().firstAge(sex), improvements));
            }
            return builder.build();
        });
    }

    /** Improved to a fixed year and no further, with no factor. */
    Mortality forGuarantees() {
        double years = standard.tables().figure(PrescribedFigure.GAPV_MORTALITY_YEAR) - TABLE_YEAR;
        Mortality.Builder builder = Mortality.builder();
        for (Sex sex : Sex.values()) {
            builder.table(sex, table(sex, age -> StrictMath.pow(1 - improvement(sex, age), years)));
        }
        return builder.build();
    }

    String source(Group group, Life life) {
        return factors.source(life.age(), group.column(life.sex()));
    }

    private MortalityTable table(Sex sex, IntToDoubleFunction factor) {
        MortalityTable given = standard.mortality().table(sex);
        return MortalityTable.of(
                standard.mortality().firstAge(sex),
                byAge(sex, age -> Math.min(given.rate(age) * factor.applyAsDouble(age), 1)));
    }

    /** Scale G2 is published only to age 105, where it has reached zero. */
    private double improvement(Sex sex, int age) {
        ImprovementScale scale = standard.mortality().improvement(sex);
        return scale.rate(Math.min(age, scale.lastAge()));
    }

    private double[] byAge(Sex sex, IntToDoubleFunction value) {
        Mortality given = standard.mortality();
        return IntStream.rangeClosed(given.firstAge(sex), given.table(sex).lastAge())
                .mapToDouble(value)
                .toArray();
    }
}
