package dev.rbc.horbc.deviations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.distribution.EmpiricalDistribution;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Figures are from appendices B and C of the Health Organizations RBC report of December 1994. */
class PublishedDistributionTest {
    @Test
    void holdsAllFortySix() {
        assertThat(PublishedDistribution.allPortfolio())
                .hasSize(26)
                .allMatch(table -> table.expectedClaims().isPresent());
        assertThat(PublishedDistribution.allHistorical())
                .hasSize(20)
                .allMatch(table -> table.expectedClaims().isEmpty());
    }

    @Test
    void findsANameInAnyCase() {
        PublishedDistribution dental = PublishedDistribution.historical("js-1");

        assertThat(dental).hasToString("JS-1");
        assertThat(dental.deviations().value(0)).isEqualTo(-0.12);
        assertThat(dental.deviations().probability(0)).isCloseTo(0.01, within(1e-15));
        assertThat(PublishedDistribution.portfolio("M&R2-5K").expectedClaims()).hasValue(9_815_399.75);
    }

    @Test
    void notesTheFlaws() {
        assertThat(Stream.concat(
                                PublishedDistribution.allPortfolio().stream(),
                                PublishedDistribution.allHistorical().stream())
                        .filter(table -> !table.flaws().isEmpty())
                        .map(PublishedDistribution::name))
                .containsExactly("AD-100K", "INC1-100K", "INC2-10K", "SM-1", "GM-2", "MCPI", "DEN-1", "HIP-1");
        assertThat(PublishedDistribution.historical("MCPI").flaws())
                .singleElement()
                .asString()
                .contains("sum to 98.00%");
        assertThat(String.join(" ", PublishedDistribution.historical("DEN-1").flaws()))
                .contains("-4.17%", "-102.5%");
    }

    @Test
    void listsTheNamesForAnUnknownOne() {
        assertThatThrownBy(() -> PublishedDistribution.historical("AD-10K"))
                .hasMessageContainingAll("no built-in historical distribution: \"AD-10K\"", "SM-1, GM-2", "DR-3");
        assertThatThrownBy(() -> PublishedDistribution.portfolio("x")).hasMessageContaining("M&R2-5K, M&R2-10K");
    }

    @Test
    void findsNoFlawOnTheLimits() {
        var evenBet = EmpiricalDistribution.ofSample(-1, 1);

        assertThat(new PublishedDistribution("X", evenBet, 1, null).flaws()).isEmpty();
        assertThat(new PublishedDistribution("X", EmpiricalDistribution.ofSample(0.005), 1.005, null).flaws())
                .isEmpty();
    }

    // The built-in lists are read once, as the class loads, so this calls the reader itself.
    @Test
    void readsBothKindsOfTable() {
        assertThat(PublishedTables.read("horbc-1994-portfolio.csv").get(0).expectedClaims())
                .hasValue(9_815_399.75);
        assertThat(PublishedTables.read("horbc-1994-historical.csv"))
                .filteredOn(table -> table.name().equals("JS-1"))
                .singleElement()
                .satisfies(dental -> assertThat(dental.deviations().value(0)).isEqualTo(-0.12));
    }
}
