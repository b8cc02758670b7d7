package dev.rbc.study.kinds.cell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rbc.simulation.LocalRunner;
import dev.rbc.study.reproduce.Figure;
import dev.rbc.study.reproduce.Figure.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;

class PublishedFiguresTest {
    @Test
    void onlyCellA1AndOneRoundedChanceMiss() {
        List<Figure> figures = PublishedFigures.checks().stream()
                .flatMap(check -> check.figures().apply(LocalRunner.of(2)).stream())
                .toList();

        assertThat(figures).hasSize(29).extracting(Figure::verdict).doesNotContain(Verdict.MISS);
        assertThat(figures)
                .filteredOn(figure -> figure.verdict() == Verdict.KNOWN_MISS)
                .extracting(Figure::name)
                .containsExactly(
                        "Chance of 4 deaths",
                        "Ruin at 4.5% surplus, from the mean",
                        "Ruin at 4.0% surplus, from the mean",
                        "Ruin at 3.5% surplus, from the mean",
                        "Ruin at 4.0% surplus, accumulated",
                        "Ruin at 3.5% surplus, accumulated");
        // The remark on cell A1 states this.
        double chiSquare = figures.stream()
                .filter(figure -> figure.name().endsWith("surplus, accumulated"))
                .mapToDouble(figure -> 5000 * figure.gap() * figure.gap() / (figure.ours() * (1 - figure.ours())))
                .sum();
        assertThat(chiSquare).isGreaterThan(100);
    }
}
