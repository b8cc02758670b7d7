package dev.rbc.horbc.tax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.horbc.generators.CellArbitraries;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class TaxModelTest {
    private static List<TaxYear> post(TaxModel model, double... gains) {
        TaxLedger ledger = model.openLedger();
        return Arrays.stream(gains)
                .mapToObj(gain -> ledger.onPremium(100).post(gain))
                .toList();
    }

    // Worked by hand. Year 5 finds year 1's last 50 expired; year 6 absorbs 70 of the 90 carried; year 7 the rest.
    @Test
    void followsAWorksheet() {
        List<TaxYear> years = post(TaxModel.of(0.5), 100, 40, -50, 20, -150, 70, 60);

        assertThat(years).extracting(TaxYear::tax).containsExactly(50.0, 20.0, 0.0, 10.0, 0.0, 0.0, 20.0);
        assertThat(years).extracting(TaxYear::credit).containsExactly(0.0, 0.0, 25.0, 0.0, 30.0, 0.0, 0.0);
        assertThat(years).extracting(TaxYear::lossCarriedForward).containsExactly(0.0, 0.0, 0.0, 0.0, 90.0, 20.0, 0.0);
        assertThat(years)
                .extracting(TaxYear::gainAfterTax)
                .containsExactly(50.0, 20.0, -25.0, 10.0, -120.0, 70.0, 40.0);
        assertThat(years.get(2).gainsUsedByYear()).containsExactly(50.0, 0.0);
        assertThat(years.get(4).gainsUsedByYear()).containsExactly(0.0, 40.0, 0.0, 20.0);
        assertThat(years.get(5).lossBroughtForward()).isEqualTo(90);
        assertThat(years.get(5).gainBeforeCarryBack()).isEqualTo(-20);
        assertThat(years.get(6).taxableGain()).isEqualTo(40);
        assertThat(years.get(4)).asString().contains("credit=30.0");
    }

    @Test
    void taxesTheReserveEffect() {
        TaxYear year = post(TaxModel.builder().rate(0.5).reserveEffect(0.25).build(), -5)
                .get(0);

        assertThat(year.reserveEffect()).isEqualTo(25);
        assertThat(year.gainBeforeCarryBack()).isEqualTo(20);
        assertThat(year.gainAfterTax()).isEqualTo(-15);
    }

    // By hand: year 3 uses 30 of year 1's loss, whose other 70 then expires; year 4 has only year 2's 10.
    @Test
    void lossesExpireOldestFirst() {
        TaxModel model = TaxModel.builder().carryForwardYears(2).build();

        assertThat(post(model, -100, -10, 30, 50))
                .extracting(TaxYear::taxableGain)
                .containsExactly(0.0, 0.0, 0.0, 40.0);
        assertThat(post(model.toBuilder().carryForwardWithoutLimit().build(), -100, -10, 30, 50))
                .extracting(TaxYear::taxableGain)
                .containsOnly(0.0);
    }

    @Test
    void hasTheReportsDefaults() {
        assertThat(TaxModel.standard()).hasToString("TaxModel[rate=0.35, carryBackYears=3, reserveEffect=0.0]");
        assertThat(TaxModel.standard().openLedger().post(100).tax()).isEqualTo(35);
        assertThat(TaxModel.none().rate()).isZero();
        assertThat(List.of(
                        TaxModel.none(),
                        TaxModel.builder().carryBackYears(2).build(),
                        TaxModel.builder().carryForwardYears(2).build(),
                        TaxModel.builder().reserveEffect(0.1).build()))
                .doesNotContain(TaxModel.standard());
    }

    @Test
    void refusesBadInput() {
        var builder = TaxModel.builder()
                .rate(35)
                .carryBackYears(-1)
                .carryForwardYears(101)
                .reserveEffect(2);
        assertThatThrownBy(builder::build)
                .hasMessageContainingAll(
                        "taxRate must be from 0 to 1, but was 35",
                        "carryBackYears",
                        "carryForwardYears",
                        "taxReserveEffect");
        assertThatThrownBy(() -> TaxModel.standard().openLedger().onPremium(-1).post(Double.NaN))
                .hasMessageContainingAll("statutoryGain", "premium");
        TaxLedger needsPremium = TaxModel.builder().reserveEffect(0.01).build().openLedger();
        assertThatThrownBy(() -> needsPremium.post(1)).hasMessageContaining("premium must be given");
    }

    @Provide
    Arbitrary<TaxModel> models() {
        return CellArbitraries.taxModels();
    }

    @Provide
    Arbitrary<double[]> gains() {
        return Arbitraries.doubles()
                .between(-100, 100)
                .array(double[].class)
                .ofMinSize(1)
                .ofMaxSize(15);
    }

    @Property(seed = "1")
    void creditsNeverExceedTaxPaid(@ForAll("models") TaxModel model, @ForAll("gains") double[] gains) {
        double net = 0;
        for (TaxYear year : post(model, gains)) {
            net += year.tax() - year.credit();
            assertThat(net).isGreaterThan(-1e-10);
            assertThat(year.tax() * year.credit()).isZero();
        }
    }

    @Property(seed = "1")
    void noCreditArisesInYearOne(@ForAll("models") TaxModel model, @ForAll("gains") double[] gains) {
        assertThat(post(model, gains).get(0).credit()).isZero();
    }

    @Property(seed = "1")
    void aGainOlderThanThreeYearsIsNeverUsed(@ForAll("gains") double[] gains) {
        List<TaxYear> years = post(TaxModel.standard(), gains);
        for (int year = 0; year < years.size(); year++) {
            int oldest = Math.max(0, year - 3);
            double recentTax = years.subList(oldest, year).stream()
                    .mapToDouble(TaxYear::tax)
                    .sum();
            assertThat(years.get(year).gainsUsedByYear().subList(0, oldest)).allMatch(used -> used == 0);
            assertThat(years.get(year).credit()).isLessThanOrEqualTo(recentTax + 1e-10);
        }
    }

    @Property(seed = "1")
    void everyGainIsTaxedOrOffset(@ForAll("gains") double[] gains) {
        List<TaxYear> years = post(TaxModel.standard(), gains);
        double taxed = years.stream()
                .mapToDouble(year -> year.taxableGain() - year.gainsUsed())
                .sum();

        assertThat(taxed - years.get(gains.length - 1).lossCarriedForward())
                .isCloseTo(Arrays.stream(gains).sum(), within(1e-9));
    }

    @Property(seed = "1", tries = 30)
    void rebuildsAnEqualModel(@ForAll("models") TaxModel model) {
        assertThat(model.toBuilder().build()).isEqualTo(model).hasSameHashCodeAs(model);
    }

    // By hand: year 1's loss can be used in years 2 and 3, so only year 2's is carried into year 4.
    @Test
    void carriesForwardOnlyWhatHasNotExpired() {
        List<TaxYear> years = post(TaxModel.builder().carryForwardYears(2).build(), -100, -10, 30, 50);

        assertThat(years).extracting(TaxYear::lossCarriedForward).containsExactly(100.0, 110.0, 10.0, 0.0);
        assertThat(years).extracting(TaxYear::lossBroughtForward).containsExactly(0.0, 100.0, 110.0, 10.0);
    }

    @Test
    void givesBackItsSettings() {
        TaxModel model =
                TaxModel.builder().carryBackYears(1).carryForwardYears(2).build();

        assertThat(model.carryBackYears()).isEqualTo(1);
        assertThat(model.carryForwardYears()).hasValue(2);
        assertThat(model).doesNotHaveSameHashCodeAs(TaxModel.standard());
    }
}
