package dev.rbc.c3.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.projection.Book;
import dev.rbc.measures.Estimate;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.ProgressListener;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.Simulation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The reference is the same book run without screening. {@code -Drbc.screening.books=200} runs more and larger books. */
class ScreeningTest {
    private static final Integer BOOKS = Integer.getInteger("rbc.screening.books");
    private static final Runner RUNNER = LocalRunner.of(2);

    static IntStream seeds() {
        return IntStream.range(0, BOOKS == null ? RandomBook.Kind.values().length : BOOKS);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theTailIsTheFullRunsAndTheRestIsClose(int seed) {
        RandomBook made = BOOKS == null ? new RandomBook(seed, 200, 120) : new RandomBook(seed, 600, 180);
        int scenarios = BOOKS == null ? 1000 : 2000;
        C3Result full = made.simulate(scenarios, false, RUNNER);
        C3Result screened = made.simulate(scenarios, true, RUNNER);
        Screening screening = screened.screening().orElseThrow();
        double rounding = 1e-11 * full.totals().accountValue();
        if (BOOKS != null) {
            System.out.printf(
                    Locale.ROOT,
                    "book %d %s %s: %d whole, tail off by %.2g, reserve by %.3f standard errors%n",
                    seed,
                    made.kind,
                    full.rule(),
                    screening.wholeScenarios(),
                    screened.tailMeasure().value() - full.tailMeasure().value(),
                    full.reserve()
                            .map(exact -> errors(screened.reserve().orElseThrow(), exact))
                            .orElse(0.0));
        }

        assertThat(screening.samplePolicies()).isPositive();
        assertThat(exactFigures(screened)).containsExactly(exactFigures(full), within(rounding));
        for (int scenario = 0; scenario < scenarios; scenario++) {
            if (screening.isWhole(scenario)) {
                assertThat(screened.deficiencies().loss(scenario))
                        .isCloseTo(full.deficiencies().loss(scenario), within(rounding));
            }
        }
        assertThat(screened.tail()).allMatch(each -> each.deficiency() == 0 || screening.isWhole(each.scenario()));
        assertClose(screened.modifiedCte(), full.modifiedCte(), rounding);
        if (full.rule() == CapitalRule.PROPOSAL_2002) {
            assertClose(screened.reserve().orElseThrow(), full.reserve().orElseThrow(), rounding);
        }
        full.vm21().ifPresent(exact -> {
            Vm21Result steps = screened.vm21().orElseThrow();
            assertClose(steps.bestEfforts(), exact.bestEfforts(), rounding);
            assertClose(steps.adjusted(), exact.adjusted(), rounding);
            exact.standardProjection()
                    .ifPresent(amount -> assertClose(
                            steps.standardProjection().orElseThrow().prescribedAmount(),
                            amount.prescribedAmount(),
                            rounding));
        });
    }

    private static double[] exactFigures(C3Result result) {
        List<Double> figures = new ArrayList<>(List.of(
                result.tailMeasure().value(),
                result.tailMeasure().standardError(),
                result.unhedgedTailMeasure().value(),
                result.hedgeAdjustment(),
                result.hedgeDeficiency(),
                result.vm21()
                        .map(Vm21Result::tailReserve)
                        .orElse(result.capital())
                        .value()));
        result.products().forEach(product -> figures.add(product.deficiency()));
        return figures.stream().mapToDouble(figure -> figure).toArray();
    }

    /** Screening's error is held to a tenth of the standard error, so this allows four of those. */
    private static void assertClose(Estimate screened, Estimate full, double rounding) {
        assertThat(screened.value()).isCloseTo(full.value(), within(0.4 * full.standardError() + rounding));
    }

    private static double errors(Estimate screened, Estimate full) {
        return full.standardError() == 0 ? 0 : (screened.value() - full.value()) / full.standardError();
    }

    @Test
    void mostScenariosAreLeftOutAndOnlyFiguresThatUseThemAreWidened() {
        C3Result result = new RandomBook(20, 1000, 120).simulate(2000, true, RUNNER);

        assertThat(result.rule()).isEqualTo(CapitalRule.VM21_STYLE);
        assertThat(result.screening().orElseThrow().wholeScenarios()).isBetween(41, 1500);
        assertThat(result.tailMeasure().standardError())
                .isCloseTo(result.deficiencies().cte(0.98).standardError(), within(1e-3));
        assertThat(result.modifiedCte(0.7).standardError()
                        / result.deficiencies().modifiedCte(0.7).standardError())
                .isStrictlyBetween(1 + 1e-9, Math.hypot(1, 0.1));
        assertThat(result.notes())
                .anyMatch(note -> note.contains("of the 2,000 scenarios") && note.contains("so does the capital"));
    }

    @Test
    void threadsAndTheOrderOfPoliciesChangeNothing() {
        RandomBook made = new RandomBook(0, 300, 60);
        C3Model model = made.model(1000, true);
        C3Result one = model.simulate(made.book, LocalRunner.of(1));
        List<Policy> reversed = new ArrayList<>(made.book.policies());
        Collections.reverse(reversed);

        assertThat(one.screening().orElseThrow().wholeScenarios()).isLessThan(1000);
        assertThat(Cases.losses(model.simulate(made.book, LocalRunner.of(5)).deficiencies()))
                .containsExactly(Cases.losses(one.deficiencies()));
        assertThat(Cases.losses(model.simulate(Book.of(reversed), RUNNER).deficiencies()))
                .containsExactly(Cases.losses(one.deficiencies()), within(1e-3));
    }

    @Test
    void aSmallRunIsProjectedWholeAndSaysSo() {
        RandomBook made = new RandomBook(0, 20, 60);
        C3Result screened = made.simulate(600, true, RUNNER);
        C3Result full = made.simulate(600, false, RUNNER);

        assertThat(screened.capital()).isEqualTo(full.capital());
        assertThat(screened.screening().orElseThrow().wholeScenarios()).isEqualTo(600);
        assertThat(screened.notes()).anyMatch(note -> note.contains("too small"));
        assertThat(full.screening()).isEmpty();
        Cases.refused(() -> screened.screening().orElseThrow().isWhole(600), "scenario", "600");
    }

    @Test
    void stressesAndPrecisionAreScreenedToo() {
        RandomBook made = new RandomBook(0, 200, 60);
        C3Result precise = new C3Precision(0.001, 1200)
                .simulate(
                        made.model(1, true).assumptions(),
                        made.funds(),
                        Simulation.of(600).withSeed(0),
                        BookRunner.of(made.book, RUNNER));
        Stress stress = Stress.builder().lapseMultiplier(0.5).build();
        C3Result stressed = stress.applyTo(precise);

        assertThat(precise.capital())
                .isEqualTo(made.simulate(1200, true, RUNNER).capital());
        assertThat(stressed.screening().orElseThrow().wholeScenarios()).isLessThan(1200);
        assertThat(stressed.capital().value())
                .isCloseTo(
                        stress.applyTo(made.simulate(1200, false, RUNNER))
                                .capital()
                                .value(),
                        within(1e-3));
    }

    @Test
    void aLongRunWithoutScreeningSaysSoBeforeItStarts() {
        List<String> advice = new ArrayList<>();
        ProgressListener listener = new ProgressListener() {
            @Override
            public void onProgress(double shareDone) {}

            @Override
            public void onAdvice(String sentence) {
                advice.add(sentence);
            }
        };
        Runner stopped = LocalRunner.of(1).withProgress(listener).withCancellation(() -> true);
        RandomBook made = new RandomBook(0, 1000, 360);

        for (C3Model model : List.of(made.model(1000, false), made.model(30_000, true), made.model(30_000, false))) {
            assertThatThrownBy(() -> model.simulate(made.book, stopped)).isInstanceOf(CancellationException.class);
        }
        assertThat(advice).singleElement().asString().contains("1,000 policies", "30,000 scenarios", "screening: true");
    }
}
