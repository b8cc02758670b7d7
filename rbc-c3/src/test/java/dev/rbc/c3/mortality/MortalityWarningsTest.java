package dev.rbc.c3.mortality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class MortalityWarningsTest {
    private static final MortalityTable USUAL = MortalityTable.makeham(0.00022, 2.7e-6, 1.124);

    private static double[] from40To80(IntToDoubleFunction rate) {
        return IntStream.rangeClosed(40, 80).mapToDouble(rate).toArray();
    }

    private static MortalityTable table(IntToDoubleFunction rate) {
        return MortalityTable.of(40, from40To80(rate));
    }

    private static void warns(Mortality.Builder mortality, String words) {
        assertThat(mortality.build().warnings()).singleElement().asString().contains(words);
    }

    private static Mortality.Builder usual() {
        return Mortality.builder().table(USUAL);
    }

    @Test
    void ordinaryAssumptionsDoNotWarn() {
        assertThat(Mortality.none().warnings()).isEmpty();
        assertThat(usual().multiplier(0.65)
                        .improvement(ImprovementScale.flat(0.01))
                        .build()
                        .warnings())
                .isEmpty();
        assertThat(MortalityTable.of(0, 0.1, 0.01).warnings()).isEmpty();
    }

    @Test
    void warnsOfLikelySlips() {
        warns(usual().multiplier(9), "`multiplier` is 900%");
        warns(usual().multiplier(0.009), "`multiplier` is 0.9%");
        warns(usual().improvementYears(94), "`improvementYears` is 94");
        warns(usual().improvement(ImprovementScale.of(60, 0.015, 0.014, 0)), "`improvementYears` is left out");
        warns(usual().table(Sex.MALE, table(age -> 0.7 * USUAL.rate(age))), "not swapped");
        warns(usual().table(table(age -> 0.015 - age * 1e-5)), "does not rise with age");
        warns(usual().table(Sex.FEMALE, table(age -> USUAL.rate(age) * (age == 70 ? 0.1 : 1))), "The female mortality");
        warns(usual().table(MortalityTable.of(64, 0.9, 0.9, 0.9)), "death rate of 90% at age 65");
        warns(usual().improvement(ImprovementScale.flat(0.1)), "lowers mortality by 10%");
        warns(
                usual().improvementYears(0).improvement(ImprovementScale.of(40, from40To80(USUAL::rate))),
                "as death rates");
    }

    @Test
    void negatingAScaleAnswersTheWarningOfItsSign() {
        ImprovementScale scale = ImprovementScale.of(60, -0.03, -0.02, 0);
        assertThat(scale.warnings()).singleElement().asString().contains("raises mortality", "`negated`");
        assertThat(scale.negated()).isEqualTo(ImprovementScale.of(60, 0.03, 0.02, 0));
        assertThat(scale.negated().warnings()).isEmpty();
    }

    @Property(tries = 30, seed = "1")
    void aSlipOfTwoDecimalPlacesWarnsAndAnyUsualLevelDoesNot(@ForAll @DoubleRange(min = 0.3, max = 5) double level) {
        assertThat(table(age -> level * USUAL.rate(age)).warnings()).isEmpty();
        assertThat(table(age -> level * USUAL.rate(age) / 100).warnings()).isNotEmpty();
        assertThat(table(age -> Math.min(1, level * USUAL.rate(age) * 100)).warnings())
                .isNotEmpty();
    }
}
