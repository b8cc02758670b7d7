package dev.rbc.covariance;

import static dev.rbc.covariance.CovarianceFormula.HEALTH;
import static dev.rbc.covariance.CovarianceFormula.LIFE;
import static dev.rbc.covariance.CovarianceFormula.LIFE_ORIGINAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.generators.RiskChargesArbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RiskBasedCapitalTest {
    private static final Offset<Double> EXACT = within(1e-12);

    @Test
    void originalLifeFormula() {
        // By hand: 5 + sqrt((20 + 10)² + 40²) = 55.
        var capital = RiskBasedCapital.of(charges(LIFE_ORIGINAL, 20, 40, 10, 5));
        assertThat(capital.beforeCovariance()).isEqualTo(75);
        assertThat(capital.total()).isEqualTo(55);
        assertThat(capital.authorizedControlLevel()).isEqualTo(27.5);
        assertThat(capital.ratio(110)).isEqualTo(4);
        assertThat(capital.marginalRate(RiskComponent.C3)).isCloseTo(0.6, EXACT);
        assertThat(capital.contribution(RiskComponent.C2)).isCloseTo(32, EXACT);
        assertThat(capital.marginalShare(RiskComponent.C4)).isCloseTo(5.0 / 55, EXACT);
        assertThat(capital).hasToString("RiskBasedCapital[total=55.0, authorizedControlLevel=27.5]");
    }

    @Test
    void lifeFormulaNetsBusinessRiskFromOperationalRisk() {
        // By hand: the terms 10, 20, 40, 20, 120 have the root 130; 130 + 68 + 2 = 200; 3% of it less 2 is 4.
        var capital = RiskBasedCapital.of(charges(LIFE, 68, 7, 15, 40, 3, 20, 5, 2, 120));
        assertThat(capital.afterCovariance()).isEqualTo(200);
        assertThat(capital.operationalRisk()).isCloseTo(4, EXACT);
        assertThat(capital.total()).isCloseTo(204, EXACT);
        assertThat(capital.marginalRate(RiskComponent.C4A)).isCloseTo(0.03, EXACT);
        assertThat(capital.marginalRate(RiskComponent.C3C)).isCloseTo(1.03 * 20 / 130, EXACT);
    }

    @Test
    void businessRiskCanCoverOperationalRisk() {
        // A worked example from a secondary source; C-4a exceeds 3% of the result.
        // 6.395840 + sqrt(1.680011² + 2.169407²) = 9.139699.
        var capital = RiskBasedCapital.of(charges(LIFE, 0, 0.169597, 0, 2.169407, 1.510414, 0, 0, 6.395840, 0));
        assertThat(capital.total()).isCloseTo(9.139699, within(5e-7));
        assertThat(capital.operationalRisk()).isZero();
        assertThat(capital.marginalRate(RiskComponent.C4A)).isEqualTo(1);
    }

    @Test
    void healthFormulaAndItsParameters() {
        // By hand: 50 + sqrt(10² + 20² + 40² + 20²) = 100.
        var charges = charges(HEALTH, 50, 10, 20, 40, 20);
        assertThat(RiskBasedCapital.of(charges).total()).isCloseTo(103, EXACT);
        var changed = charges.toBuilder()
                .operationalRiskRate(0.1)
                .controlLevelShare(1)
                .build();
        assertThat(RiskBasedCapital.of(changed).authorizedControlLevel()).isCloseTo(110, EXACT);
        assertThat(changed.toBuilder().build())
                .isEqualTo(changed)
                .hasSameHashCodeAs(changed)
                .isNotEqualTo(charges);
        assertThat(changed.toString()).contains("H3=40.0");
    }

    @ParameterizedTest
    @CsvSource({
        "103, NONE", "102.9999999, COMPANY_ACTION",
        "77.25, COMPANY_ACTION", "77.2499999, REGULATORY_ACTION",
        "51.5, REGULATORY_ACTION", "51.4999999, AUTHORIZED_CONTROL",
        "36.05, AUTHORIZED_CONTROL", "36.0499999, MANDATORY_CONTROL",
        "-10, MANDATORY_CONTROL"
    })
    void aBoundaryBelongsToTheMilderSide(double adjustedCapital, ActionLevel level) {
        // Authorized control level is 51.5.
        assertThat(RiskBasedCapital.of(charges(HEALTH, 100)).actionLevel(adjustedCapital))
                .isEqualTo(level);
    }

    @Test
    void aCompanyWithoutRiskHasNoRatio() {
        var capital = RiskBasedCapital.of(charges(HEALTH));
        assertThat(capital.marginalShare(RiskComponent.H2)).isZero();
        assertThat(capital.marginalRate(RiskComponent.H2)).isEqualTo(1.03);
        assertThatThrownBy(() -> capital.ratio(1)).hasMessageContaining("above 0 in total");
    }

    @Test
    void refusesBadInput() {
        var builder = RiskCharges.builder(LIFE)
                .amount(RiskComponent.C1, 1)
                .amount(RiskComponent.C2, -1)
                .amount(RiskComponent.C0, Double.NaN)
                .amount(RiskComponent.C3A, 1e200)
                .operationalRiskRate(3)
                .controlLevelShare(0);
        assertThatThrownBy(builder::build)
                .hasMessageContainingAll(
                        "c1 is not in the LIFE formula",
                        "c2 must be at least 0, but was -1",
                        "c0 must",
                        "c3a must",
                        "operationalRiskRate must",
                        "controlLevelShare must");
        var capital = RiskBasedCapital.of(charges(HEALTH, 1));
        assertThatThrownBy(() -> capital.ratio(Double.NaN)).hasMessageStartingWith("adjustedCapital");
        assertThatThrownBy(() -> capital.marginalShare(RiskComponent.C2)).hasMessageStartingWith("component must");
        assertThatThrownBy(() -> ActionLevel.ofRatio(Double.NaN)).hasMessageStartingWith("ratio");
    }

    @Tag("slow")
    @Property(seed = "1", tries = 300)
    void covarianceLiesBetweenTheLargestTermAndTheSum(@ForAll("anyCharges") RiskCharges charges) {
        var capital = RiskBasedCapital.of(charges);
        double largest = charges.formula().components().stream()
                .mapToDouble(charges::amount)
                .max()
                .orElseThrow();
        assertThat(capital.afterCovariance()).isBetween(largest - 1e-8, capital.beforeCovariance() + 1e-8);
    }

    @Tag("slow")
    @Property(seed = "1", tries = 300)
    void contributionsAddUpToTheTotal(@ForAll("anyCharges") RiskCharges charges) {
        var capital = RiskBasedCapital.of(charges);
        assertThat(charges.formula().components().stream()
                        .mapToDouble(capital::contribution)
                        .sum())
                .isCloseTo(capital.total(), within(1e-7));
    }

    @Test
    void levelsAndComponentsDescribeThemselves() {
        assertThat(ActionLevel.values())
                .extracting(ActionLevel::leastRatio)
                .containsExactly(2.0, 1.5, 1.0, 0.7, Double.NEGATIVE_INFINITY);
        assertThat(RiskComponent.C1CS.symbol()).isEqualTo("C-1cs");
        assertThat(RiskComponent.C1CS.description()).isEqualTo("Common stock risk");
    }

    @Test
    void chargesThatDifferInOneInputAreUnequal() {
        var charges = charges(HEALTH, 1e100);
        assertThat(RiskBasedCapital.of(charges).charges()).isSameAs(charges);
        assertThat(charges)
                .isNotEqualTo(charges(HEALTH, 1))
                .doesNotHaveSameHashCodeAs(charges(HEALTH, 1))
                .isNotEqualTo(charges.toBuilder().operationalRiskRate(0).build())
                .isNotEqualTo(charges.toBuilder().controlLevelShare(1).build());
    }

    // A quarter of 100 is exactly the business risk of 25, so any more of another risk adds operational risk.
    @Test
    void operationalRiskIsMarginalFromWhereBusinessRiskJustCoversIt() {
        var charges = RiskCharges.builder(LIFE)
                .amount(RiskComponent.C0, 75)
                .amount(RiskComponent.C4A, 25)
                .operationalRiskRate(0.25);
        assertThat(RiskBasedCapital.of(charges.build()).marginalRate(RiskComponent.C0))
                .isEqualTo(1.25);
    }

    @Provide
    Arbitrary<RiskCharges> anyCharges() {
        return RiskChargesArbitraries.charges();
    }

    private static RiskCharges charges(CovarianceFormula formula, double... amounts) {
        var builder = RiskCharges.builder(formula);
        for (int i = 0; i < amounts.length; i++) {
            builder.amount(formula.components().get(i), amounts[i]);
        }
        return builder.build();
    }
}
