package dev.rbc.multiline;

import static dev.rbc.multiline.Lines.company;
import static dev.rbc.multiline.Lines.model;
import static dev.rbc.multiline.Lines.walk;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.distribution.CorrelationMatrix;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class MultilineAssumptionsTest {
    private static final Shock SHOCK = Shock.builder()
            .medianClaims(List.of(1.0, 2.0))
            .severeClaims(List.of(3.0, 4.0))
            .pricingLag(1)
            .repricedShare(0.5)
            .build();

    @Test
    void aLineReportsEveryFault() {
        var line = Line.builder(" ")
                .premium(Forecast.of(ByYear.of(1, -1)).withStandardDeviation(-5))
                .expenseRatio(Forecast.of(14).withStandardDeviation(1))
                .lossRatio(Forecast.of(85).withStandardDeviation(6))
                .investmentRate(Forecast.of(6).withStandardDeviation(1))
                .taxRate(34)
                .reserveRatio(30)
                .yearCorrelation(2)
                .averageProfit(Double.NaN)
                .surplusExpended(-1);
        assertThatThrownBy(line::build)
                .hasMessageContainingAll(
                        "name must not be blank",
                        "premium.mean[1] must",
                        "premium.sd must",
                        "expenseRatio.mean",
                        "expenseRatio.sd",
                        "lossRatio.mean must be from 0 to 10, but was 85",
                        "lossRatio.sd",
                        "investmentRate.mean",
                        "investmentRate.sd",
                        "taxRate",
                        "reserveRatio",
                        "yearCorrelation",
                        "averageProfit",
                        "surplusExpended");
        assertThatThrownBy(Line.builder("A")::build).hasMessage("premium is required\nlossRatio is required");
    }

    @Test
    void listsMustMatchTheHorizon() {
        ByYear one = ByYear.of(List.of(0.1));
        var line = Line.builder("A")
                .premium(Forecast.of(one))
                .expenseRatio(Forecast.of(0).withStandardDeviation(one))
                .lossRatio(Forecast.of(one))
                .investmentRate(Forecast.of(one))
                .taxRate(one)
                .reserveRatio(one)
                .yearCorrelation(CorrelationMatrix.identity(3));
        assertThatThrownBy(company(2, line).lineCorrelation(CorrelationMatrix.identity(2))::build)
                .hasMessageContainingAll(
                        "lines[0].premium.mean must be one number or a list of 2, one a year, but has 1",
                        "lines[0].expenseRatio.sd",
                        "lines[0].lossRatio.mean",
                        "lines[0].investmentRate.mean",
                        "lines[0].taxRate",
                        "lines[0].reserveRatio",
                        "lines[0].yearCorrelation must have 2 rows, one a year, but has 3",
                        "lineCorrelation must have 1 rows, one a line, but has 2");
    }

    @Test
    void aCompanyReportsEveryFault() {
        var company = company(2, walk("A", 1), walk("B", 1), walk("A", 1))
                .lineCorrelation(-0.6)
                .carryBackProfits(-1)
                .averageTaxRate(1)
                .shockDiscountRate(6)
                .judgedProfitOffset(2);
        assertThatThrownBy(company::build)
                .hasMessageContainingAll(
                        "lines[2].name must be unique",
                        "lineCorrelation must be from -0.5 to 1",
                        "carryBackProfits",
                        "averageTaxRate",
                        "shockDiscountRate",
                        "judgedProfitOffset");
        assertThatThrownBy(company(5)::build).hasMessage("lines must be 1 to 200 in number, but was 0");
        assertThatThrownBy(company(31, walk("A", 1))::build).hasMessageStartingWith("years");
        var model = model(company(1, walk("A", 1)));
        assertThatThrownBy(() -> model.requiredSurplus(1)).hasMessageStartingWith("ruinProbability");
        assertThatThrownBy(() -> model.ordinaryRuinProbability(-1)).hasMessageStartingWith("surplus");
    }

    @Test
    void linesThatMoveTogetherCannotDifferInYearCorrelation() {
        assertThatThrownBy(company(3, walk("A", 1), walk("B", 1).yearCorrelation(0.9))
                        .lineCorrelation(1)::build)
                .hasMessageStartingWith("lineCorrelation is too strong");
    }

    @Test
    void aShockReportsEveryFault() {
        var shock = Shock.builder()
                .medianClaims(List.of(-1.0, 5.0))
                .severeClaims(List.of(1.0, 4.0, 3.0))
                .pricingLag(0)
                .repricedShare(ByYear.of(50));
        assertThatThrownBy(shock::build)
                .hasMessageContainingAll(
                        "medianClaims[0]",
                        "severeClaims must be 2 years long",
                        "severeClaims[1] must be at least that year's median of 5, but was 4",
                        "pricingLag",
                        "repricedShare must be one number",
                        "repricedShare[0]");
        assertThatThrownBy(Shock.builder()::build).hasMessageStartingWith("medianClaims must be 1 to 200 years long");
    }

    @Test
    void assumptionsAreValues() throws Exception {
        var company = company(
                        5, Lines.groupHealth().shock(SHOCK).averageProfit(3).surplusExpended(2), Lines.creditLife())
                .lineCorrelation(CorrelationMatrix.constant(2, 0.3))
                .allocation(Allocation.MARGINAL)
                .carryBackProfits(9)
                .averageTaxRate(0.2)
                .shockDiscountRate(0.04)
                .judgedProfitOffset(0.5)
                .interestBasis(InterestBasis.OWN_SURPLUS)
                .build();
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(company);
        }
        assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
                .isEqualTo(company)
                .hasSameHashCodeAs(company);
        assertThat(company.toBuilder().build()).isEqualTo(company);
        assertThat(company.toBuilder().carryBackProfits(8).build()).isNotEqualTo(company);
        Line line = company.lines().get(0);
        assertThat(line.toBuilder().build())
                .isEqualTo(line)
                .isNotEqualTo(line.toBuilder().taxRate(0).build());
        assertThat(SHOCK.toBuilder().build())
                .isEqualTo(SHOCK)
                .isNotEqualTo(SHOCK.toBuilder().pricingLag(2).build());
        assertThat(SHOCK.pricingLag()).hasValue(1);
        assertThat(company.toString()).contains("name=Group health", "[100.0, 105.0", "pricingLag=1", "[[1.0, 0.3]");
    }

    @Test
    void eachInputIsReadBack() {
        Line line = walk("A", 1).shock(SHOCK).averageProfit(3).build();
        var company = company(2)
                .addLine(line.toBuilder().name("B").build())
                .lineCorrelation(-1)
                .build();
        assertThat(MultilineModel.of(company).assumptions()).isSameAs(company);
        assertThat(company.lines()).extracting(Line::name).containsExactly("B");
        assertThat(company.lines().get(0).averageProfit()).hasValue(3);
        assertThat(SHOCK.medianClaims()).containsExactly(1.0, 2.0);
        assertThat(SHOCK.severeClaims()).containsExactly(3.0, 4.0);
        assertThat(SHOCK.repricedShare()).isEqualTo(ByYear.level(0.5)).hasToString("0.5");
        assertThat(company.toString()).contains("lineCorrelation=-1.0");
    }

    @Test
    void valuesThatDifferHashApart() {
        Line line = walk("A", 1).build();
        assertThat(line).doesNotHaveSameHashCodeAs(line.toBuilder().name("B").build());
        assertThat(SHOCK)
                .doesNotHaveSameHashCodeAs(SHOCK.toBuilder().pricingLag(2).build());
        assertThat(ByYear.level(1))
                .isNotEqualTo(ByYear.of(1))
                .isNotEqualTo(ByYear.level(2))
                .doesNotHaveSameHashCodeAs(ByYear.level(2));
        assertThat(company(1, walk("A", 1)).build())
                .doesNotHaveSameHashCodeAs(company(2, walk("A", 1)).build());
    }

    @Test
    void theLongestShockAndTheMostLinesAreAllowed() {
        List<Double> claims = Collections.nCopies(200, 1.0);
        assertThat(Shock.builder()
                        .medianClaims(claims)
                        .severeClaims(claims)
                        .build()
                        .losses(0.5))
                .hasSize(200);
        // Their shared name keeps the large correlation matrix from being built.
        Line line = walk("A", 1).build();
        assertThatThrownBy(company(25).lines(Collections.nCopies(40, line))::build)
                .hasMessageStartingWith("lines[1].name");
        assertThatThrownBy(company(25).lines(Collections.nCopies(41, line))::build)
                .hasMessageStartingWith("lines must be 1 to 40 in number");
    }
}
