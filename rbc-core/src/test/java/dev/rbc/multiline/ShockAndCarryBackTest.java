package dev.rbc.multiline;

import static dev.rbc.multiline.Lines.Z99;
import static dev.rbc.multiline.Lines.company;
import static dev.rbc.multiline.Lines.model;
import static dev.rbc.multiline.Lines.walk;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Worked by hand from the formulas of Creswell's paper, which prints no figures. */
class ShockAndCarryBackTest {
    private static final double Z90 = 1.2815515655;

    @ParameterizedTest
    @CsvSource({"0, 100", "30, 88", "100, 60", "500, 60"})
    void carryBackGrossesUpAndCreditsNoMoreThanTheLoss(double profits, double expected) {
        // S = 60 at a tax rate of 40%.
        var surplus = model(company(1, walk("A", 100 / Z99).taxRate(0.4)).carryBackProfits(profits))
                .requiredSurplus(0.01);
        assertThat(surplus.parts().ordinary()).isCloseTo(60, within(1e-6));
        assertThat(surplus.parts().taxGrossUp()).isCloseTo(40, within(1e-6));
        assertThat(surplus.parts().shock()).isZero();
        assertThat(surplus.parts().carryBackCredit()).isCloseTo(100 - expected, within(1e-6));
        assertThat(surplus.aggregate()).isCloseTo(expected, within(1e-6));
        assertThat(surplus.lines().get(0).standAlone()).isCloseTo(100, within(1e-6));
        assertThat(surplus.lines().get(0).allocated()).isCloseTo(expected, within(1e-6));
    }

    @Test
    void theAverageTaxRateIsWeightedByPremium() {
        var company = company(
                2,
                walk("A", 1).taxRate(0.4),
                walk("B", 1).premium(Forecast.of(300)).taxRate(0.2));
        assertThat(company.build().averageTaxRate()).isCloseTo(0.25, within(1e-12));
        assertThat(company.averageTaxRate(0.1).build().averageTaxRate()).isEqualTo(0.1);
        assertThat(company(1, walk("A", 1).premium(Forecast.of(0))).build().averageTaxRate())
                .isZero();
    }

    @Test
    void claimsAreInterpolatedGeometrically() {
        // With C99 fifty times C50, C90 = C99/10.
        Shock shock = shock(List.of(2.0, 0.0), List.of(100.0, 0.0)).build();
        assertThat(shock.claims(0.1).get(0)).isCloseTo(10, within(1e-12));
        assertThat(shock.claims(0.5)).containsExactly(2.0, 0.0);
        assertThat(shock.claims(0.01)).containsExactly(100.0, 0.0);
        assertThatThrownBy(() -> shock.claims(0.001)).hasMessageStartingWith("probability");
    }

    @Test
    void pricesCatchUpAfterTheLag() {
        var claims = List.of(4.0, 8.0, 20.0, 6.0);
        var shock = shock(claims, claims).pricingLag(2).repricedShare(ByYear.of(0, 0.25, 0.5, 0));
        assertThat(shock.build().losses(0.01)).containsExactly(4.0, 6.0, 8.0, 0.0);
    }

    @Test
    void aSevereShockIsOffsetByProfitsAfterTheHorizon() {
        // The line loses 5 before tax in its one year; later it makes 30 a year. 5 + 106/1.06 + (142.36 - 30)/1.06².
        var line = walk("A", 1)
                .lossRatio(Forecast.of(1.05).withStandardDeviation(0.01))
                .taxRate(0.4)
                .averageProfit(30)
                .shock(shock(List.of(1.0, 1.0, 1.0), List.of(106.0, 142.36, 29.0))
                        .build());
        var surplus = model(company(1, line).carryBackProfits(10)).requiredSurplus(0.01);
        assertThat(surplus.lines().get(0).standAlone()).isCloseTo(205, within(1e-6));
        assertThat(surplus.parts().shock()).isCloseTo(200 - Z99, within(1e-6));
        assertThat(surplus.aggregate()).isCloseTo(201, within(1e-6));
    }

    @Test
    void theMedianShockIsOffsetOnlyByJudgement() {
        var claims = List.of(3.0, 10.0);
        var line = walk("A", 100).averageProfit(8).shock(shock(claims, claims).build());
        var model = model(company(1, line).shockDiscountRate(0).judgedProfitOffset(0.25));
        assertThat(model.requiredSurplus(0.01).aggregate()).isCloseTo(100 * Z99 + 13, within(1e-6));
        assertThat(model.requiredSurplus(0.1).aggregate()).isCloseTo(100 * Z90 + 11, within(1e-6));
        assertThat(model.requiredSurplus(0.5).aggregate()).isCloseTo(5, within(1e-6));
        assertThatThrownBy(() -> model.requiredSurplus(0.005)).hasMessageContaining("when a line has a shock");
        assertThatThrownBy(() -> model.requiredSurplus(0.6)).hasMessageContaining("when a line has a shock");
    }

    @Test
    void theCompanyOffsetsItsShockWithEveryLinesProfit() {
        // A loses 1 a year, and B makes 4 and then 8, half of it from interest on reserves.
        var first = walk("A", 0)
                .lossRatio(Forecast.of(1.01))
                .shock(shock(List.of(0.0, 0.0, 0.0), List.of(0.0, 0.0, 20.0)).build());
        var second = walk("B", 0)
                .lossRatio(Forecast.of(ByYear.of(0.98, 0.96)))
                .reserveRatio(ByYear.of(1, 2))
                .investmentRate(Forecast.of(0.02));
        var surplus = model(company(2, first, second).shockDiscountRate(0)).requiredSurplus(0.01);
        assertThat(surplus.lines().get(0).standAlone()).isCloseTo(22, within(1e-6));
        assertThat(surplus.lines().get(1).standAlone()).isZero();
        assertThat(surplus.aggregate()).isCloseTo(15, within(1e-6));
    }

    // By hand: at twice the volume, a loss of 20 in the second year meets a profit of 6.
    @Test
    void volumeScalesBothTheShockAndTheProfitThatOffsetsIt() {
        var claims = List.of(0.0, 10.0);
        var company = company(
                        1,
                        walk("A", 1)
                                .averageProfit(3)
                                .shock(shock(claims, claims).build()))
                .shockDiscountRate(0)
                .build();
        assertThat(new ShockCost(company, company.lines(), new double[] {2}).presentValue(0.01, 0.5))
                .isEqualTo(14);
    }

    @Test
    void everyYearOfTheLongestShockCounts() {
        var claims = Collections.nCopies(200, 1.0);
        var company = company(1, walk("A", 0).shock(shock(claims, claims).build()));
        assertThat(model(company.shockDiscountRate(0)).requiredSurplus(0.01).aggregate())
                .isEqualTo(200);
    }

    private static Shock.Builder shock(List<Double> median, List<Double> severe) {
        return Shock.builder().medianClaims(median).severeClaims(severe);
    }
}
