package dev.rbc.horbc.formula;

import static dev.rbc.horbc.formula.Cases.assertDollars;
import static dev.rbc.horbc.formula.Cases.c2;
import static dev.rbc.horbc.formula.Cases.disability;
import static dev.rbc.horbc.formula.Cases.medical;
import static dev.rbc.horbc.formula.Cases.supplement;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.covariance.RiskComponent;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.generators.CarrierArbitraries;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;

@Tag("slow")
class FormulaPropertiesTest {
    private static final double ROUNDING = 1e-4;
    private static final HealthFormula FORMULA = HealthFormula.of(FormulaFactors.proposed1994());

    @Provide
    Arbitrary<Carrier> carriers() {
        return CarrierArbitraries.carriers();
    }

    @Provide
    Arbitrary<Double> amounts() {
        return CarrierArbitraries.amounts();
    }

    @Property(seed = "1", tries = 400)
    void linesAddUpAndCreditsNeverTakeAnythingBelowZero(@ForAll("carriers") Carrier carrier) {
        Worksheet sheet = FORMULA.worksheet(carrier);
        double total = 0;
        Map<Category, Double> categories = new EnumMap<>(Category.class);
        for (WorksheetLine line : sheet.lines()) {
            assertThat(line.amount()).isCloseTo(line.base() * line.factor(), within(0.0));
            if (line.risk() == RiskComponent.C2) {
                total += line.amount();
                line.category().ifPresent(category -> categories.merge(category, line.amount(), Double::sum));
            }
        }
        assertThat(total).isGreaterThan(-ROUNDING).isCloseTo(sheet.c2(), within(ROUNDING));
        categories.forEach((category, sum) ->
                assertThat(sum).isCloseTo(sheet.c2ByCategory().get(category), within(ROUNDING)));
    }

    @Property(seed = "1")
    void creditsNeverRaiseC2(@ForAll("carriers") Carrier carrier) {
        Carrier none = carrier.toBuilder()
                .stabilizationReserve(0)
                .affiliates(List.of())
                .coverages(carrier.coverages().stream()
                        .map(FormulaPropertiesTest::withoutCredit)
                        .toList())
                .build();
        Carrier all = carrier.toBuilder().affiliates(List.of()).build();
        assertThat(FORMULA.worksheet(all).c2())
                .isLessThanOrEqualTo(FORMULA.worksheet(none).c2() + ROUNDING);
    }

    @Property(seed = "1")
    void theOrderOfBlocksDoesNotMatter(@ForAll("carriers") Carrier carrier) {
        List<Coverage> reversed = new ArrayList<>(carrier.coverages());
        Collections.reverse(reversed);
        assertThat(FORMULA.worksheet(carrier.toBuilder().coverages(reversed).build())
                        .c2())
                .isCloseTo(FORMULA.worksheet(carrier).c2(), within(ROUNDING));
    }

    @Property(seed = "1")
    void splittingABlockChangesNothing(
            @ForAll("amounts") double first,
            @ForAll("amounts") double second,
            @ForAll @IntRange(min = 1, max = 40_000) int lives) {
        double whole = first + second;
        assertDollars(
                c2(
                        medical(first),
                        medical(second),
                        supplement(first, lives),
                        supplement(second, 3000),
                        disability(first, lives),
                        disability(second, 9000)),
                c2(medical(whole), supplement(whole, lives + 3000), disability(whole, lives + 9000)));
    }

    @Property(seed = "1", tries = 50)
    void inputsAreValues(@ForAll("carriers") Carrier carrier) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject(carrier);
        Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(copy)
                .isEqualTo(carrier)
                .hasSameHashCodeAs(carrier)
                .isEqualTo(carrier.toBuilder().build());
        assertThat(carrier.toBuilder().c1(1).build()).isNotEqualTo(carrier);
        carrier.coverages()
                .forEach(block -> assertThat(block.toBuilder().build()).isEqualTo(block));
    }

    private static Coverage withoutCredit(Coverage block) {
        Coverage.Builder<?> builder = block.toBuilder().reinsurance(List.of());
        block.experienceCredit()
                .ifPresent(credit ->
                        builder.experienceCredit(credit.toBuilder().amount(0).build()));
        return builder.build();
    }
}
