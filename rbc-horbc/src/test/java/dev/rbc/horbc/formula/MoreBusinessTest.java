package dev.rbc.horbc.formula;

import static dev.rbc.horbc.formula.Cases.assertDollars;
import static dev.rbc.horbc.formula.Cases.carrier;
import static dev.rbc.horbc.formula.Cases.credit;
import static dev.rbc.horbc.formula.Cases.disability;
import static dev.rbc.horbc.formula.Cases.medical;
import static dev.rbc.horbc.formula.Cases.stopLoss;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.horbc.coverage.Affiliate;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.DisabilityIncome;
import dev.rbc.horbc.coverage.Medical;
import dev.rbc.horbc.generators.CarrierArbitraries;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** More business never lowers C-2, except where the report averages over blocks, and there the worksheet warns. */
class MoreBusinessTest {
    private static final HealthFormula FORMULA = HealthFormula.of(FormulaFactors.proposed1994());

    @Provide
    Arbitrary<Carrier> groups() {
        return CarrierArbitraries.groups().filter(group -> Admission.admitsBlocks(FORMULA.factors(), group));
    }

    @Property(seed = "1", tries = 150)
    void aBlockLowersC2OnlyWithAWarning(@ForAll("groups") Carrier group) {
        assertWarnsExactlyWhenLowered(FORMULA, group);
    }

    @Property(seed = "1", tries = 150)
    void withNothingToAverageNeitherANewBlockNorALargerOneLowersC2(@ForAll("groups") Carrier mixed) {
        Carrier group = alike(mixed, EnumSet.noneOf(Category.class));
        double c2 = FORMULA.c2(group);

        for (Carrier rest : eachChanged(group, block -> List.of())) {
            assertThat(FORMULA.c2(rest)).isLessThan(c2 + 0.01);
        }
        for (Carrier grown : eachChanged(group, block -> List.of(larger(block)))) {
            assertThat(FORMULA.c2(grown)).isGreaterThan(c2 - 0.01);
        }
        assertThat(FORMULA.c2(
                        group.toBuilder().affiliates(subsidiariesLeftOut(group)).build()))
                .isLessThan(c2 + 0.01);
    }

    @Property(seed = "1", tries = 100)
    void onFittedChargesTooABlockLowersC2OnlyWithAWarning(@ForAll("groups") Carrier group) {
        FormulaFactors.Builder factors = FormulaFactors.builder();
        for (Category category :
                EnumSet.complementOf(EnumSet.of(Category.AGGREGATE_STOP_LOSS, Category.SERVICE_CONTRACT))) {
            FittedCharge.Builder charge = FittedCharge.builder()
                    .flatAmount(90_000.0 * (1 + category.name().length() % 7));
            boolean onClaims = FittedCharge.Base.of(category) == FittedCharge.Base.CLAIMS;
            factors.fittedCharge(category, (onClaims ? charge.claimsFactor(0.07) : charge.premiumFactor(0.2)).build());
        }
        assertWarnsExactlyWhenLowered(HealthFormula.of(factors.build()), group);
    }

    @Property(seed = "1", tries = 100)
    void aConsolidatedReturnIsThatOfOneCarrier(@ForAll("groups") Carrier group) {
        Carrier whole = group.toBuilder()
                .affiliates(List.of())
                .coverages(Deductibles.ownBlocks(FORMULA.factors(), group))
                .build();
        List<Coverage> blocks = whole.coverages();
        Carrier guarantor = Carrier.builder()
                .actuarialOpinion(whole.actuarialOpinion())
                .coverages(blocks.subList(0, blocks.size() / 2))
                .build();
        Carrier split = whole.toBuilder()
                .coverages(blocks.subList(blocks.size() / 2, blocks.size()))
                .affiliates(List.of(Affiliate.guarantor(guarantor, Affiliate.Guarantee.APPROVED)))
                .build();
        Assume.that(Deductibles.ownBlocks(FORMULA.factors(), guarantor).equals(guarantor.coverages())
                && Deductibles.ownBlocks(FORMULA.factors(), split).equals(split.coverages()));

        assertThat(FORMULA.c2(split)).isCloseTo(FORMULA.c2(whole), within(0.02));
    }

    // I.B.5 and mapping note 3: the carrier still retains 2,000,000 on one life.
    @Example
    void aLittleMedicalLeavesTheStopLossMinimum() {
        var stopLoss = stopLoss(1e6).attachmentPoint(250_000).maxRetainedPerLife(2e6);

        assertDollars(sheet(carrier(stopLoss)).c2(), 1.5e6);
        assertDollars(
                sheet(carrier(stopLoss, medical(1000).maxRetainedPerLife(10_000)))
                        .c2(),
                1.5e6);
    }

    // The multiplier is 1.5 x (1.67 + 2 x 0.42) = 3.765, on 900 and on 10,000/100,010,000 of the flat amount.
    @Example
    void aSmallBlockMultipliesOnlyItsShareOfTheFlatAmount() {
        var tiny = medical(10_000)
                .maxRetainedPerLife(1e6)
                .premiumGuaranteeMonths(60)
                .rateApproval(Coverage.RateApproval.WITHOUT_TREND);
        Worksheet sheet = sheet(carrier(medical(100e6).maxRetainedPerLife(1e6), tiny));

        assertDollars(sheet.c2(), 10.5e6 + 3.765 * 900 + 2.765 * 1.5e6 / 10_001);
        assertThat(sheet.warnings()).isEmpty();
    }

    // Alone: 1.5 x (1,500,000 + 450,000). Together: 1,500,000 x 8.5/6 + 675,000 + 90,000.
    @Example
    void warnsOfABlockThatThinsTheMultiplier() {
        var approved = medical(5e6).maxRetainedPerLife(1e6).rateApproval(Coverage.RateApproval.WITHOUT_TREND);

        assertThat(sheet(carrier(approved, medical(1e6).name("Commercial"))).warnings())
                .singleElement()
                .asString()
                .startsWith("Commercial lowers C-2, which would be 2,925,000 without it and is 2,890,000.")
                .contains("I.E");
    }

    // Alone: 25% of 25,000,000. Together, half the lives are beyond the band: 17.5% of 27,500,000.
    @Example
    void warnsOfABlockThatThinsASizeBand() {
        Worksheet sheet =
                sheet(carrier(income(25e6, 25_000), income(2.5e6, 25_000).name("Group")));

        assertThat(sheet.warnings())
                .singleElement()
                .asString()
                .startsWith("Group lowers C-2, which would be 6,250,000 without it and is 4,812,500.")
                .contains("I.D");
    }

    // As stop loss: 15.03% of 100,000,000 beside 9% of 400,000,000 and the flat amount. As medical: 9% of 50,000,000.
    @Example
    void warnsOfABlockThatMovesHighDeductiblesBackToMedical() {
        var high = individual(50e6, 100e6).deductible(5000);
        Worksheet sheet = sheet(
                carrier(high, individual(400e6, 550e6), individual(15e6, 20e6).name("New")));

        assertThat(sheet.warnings())
                .anySatisfy(warning -> assertThat(warning)
                        .startsWith("New lowers C-2, which would be 52,030,000 without it and is 42,850,000.")
                        .contains("I.A.1"));
    }

    // The dividend takes back the rise in a flat amount that I.G then discounts; only the rest may be discounted.
    @Example
    void aCreditOnAFlatAmountIsNotDiscountedAsWell() {
        var floor = income(1e6, 1000).maxMonthlyBenefit(20_000);
        var larger = medical(0)
                .maxRetainedPerLife(750_000)
                .experienceCredit(credit(9e6).premium(0).build());

        assertDollars(sheet(carrier(floor, medical(10e6), larger)).c2(), 3.6e6 + 900_000 + 0.25 * 1e6);
    }

    // III.A: 25% of 25,000,000 and 10% of the rest. A subsidiary's C-2 is "uniquely calculated" (section IV).
    @Example
    void aGuarantorSharesTheSizeBandAndASubsidiaryDoesNot() {
        Carrier other = carrier(income(25e6, 25_000)).build();
        Carrier.Builder parent = other.toBuilder();

        assertDollars(
                sheet(parent.affiliates(List.of(Affiliate.guarantor(other, Affiliate.Guarantee.UNENCUMBERED_CALL))))
                        .c2(),
                8.75e6);
        assertDollars(
                sheet(parent.affiliates(List.of(Affiliate.subsidiary(other, 1))))
                        .c2(),
                12.5e6);
    }

    // Three carriers in one band: 6,250,000 + 5,000,000, and 20% of the 6,250,000 of the one with no opinion.
    @Example
    void consolidatesThroughEveryLevel() {
        Carrier bottom = carrier(income(25e6, 25_000))
                .actuarialOpinion(Carrier.Opinion.NOT_FILED)
                .build();
        Carrier middle = carrier(income(25e6, 25_000))
                .affiliates(List.of(Affiliate.guarantor(bottom, Affiliate.Guarantee.APPROVED)))
                .build();

        assertDollars(
                sheet(carrier(income(25e6, 25_000))
                                .affiliates(List.of(Affiliate.guarantor(middle, Affiliate.Guarantee.APPROVED))))
                        .c2(),
                11.25e6 + 1.25e6);
    }

    @Example
    void saysWhenThereAreTooManyBlocksToTest() {
        Carrier.Builder many =
                carrier().coverages(Collections.nCopies(51, income(1e6, 1000).build()));

        assertThat(sheet(many).notes()).last().asString().contains("Of 51 blocks", "first 50");
    }

    private static void assertWarnsExactlyWhenLowered(HealthFormula formula, Carrier group) {
        Worksheet sheet = formula.worksheet(group);
        boolean lowered = eachChanged(group, block -> List.of()).stream()
                .filter(rest -> Admission.admitsBlocks(formula.factors(), rest))
                .anyMatch(rest -> formula.c2(rest) >= sheet.c2() + 1);

        assertThat(sheet.warnings().stream().anyMatch(warning -> warning.contains("lowers C-2")))
                .isEqualTo(lowered);
    }

    private static Worksheet sheet(Carrier.Builder carrier) {
        return FORMULA.worksheet(carrier.build());
    }

    private static DisabilityIncome.Builder income(double premium, long lives) {
        return disability(premium, lives).maxMonthlyBenefit(1000);
    }

    private static Medical.Builder individual(double claims, double premium) {
        return medical(claims).earnedPremium(premium).market(Medical.Market.INDIVIDUAL);
    }

    private static List<Affiliate> subsidiariesLeftOut(Carrier group) {
        return group.affiliates().stream()
                .filter(affiliate -> affiliate.guarantee().isPresent())
                .toList();
    }

    /** The group with the same multipliers on all blocks, no individual medical, and one block in each size band. */
    private static Carrier alike(Carrier group, Set<Category> banded) {
        List<Coverage> blocks = new ArrayList<>();
        for (Coverage block : group.coverages()) {
            if (SizeBands.size(block) == 0 || banded.add(block.category())) {
                Coverage.Builder<?> same = block instanceof Medical medical
                        ? medical.toBuilder().market(Medical.Market.GROUP)
                        : block.toBuilder();
                blocks.add(same.rateApproval(Coverage.RateApproval.NONE)
                        .premiumGuaranteeMonths(0)
                        .renewal(Coverage.Renewal.ADJUSTABLE)
                        .build());
            }
        }
        return group.toBuilder()
                .coverages(blocks)
                .affiliates(group.affiliates().stream()
                        .map(affiliate -> with(affiliate, alike(affiliate.carrier(), banded)))
                        .toList())
                .build();
    }

    /** The group once for each of its blocks, with that block replaced. */
    private static List<Carrier> eachChanged(Carrier group, Function<Coverage, List<Coverage>> change) {
        List<Carrier> changed = new ArrayList<>();
        for (int i = 0; i < group.coverages().size(); i++) {
            List<Coverage> blocks = new ArrayList<>(group.coverages());
            blocks.addAll(i, change.apply(blocks.remove(i)));
            changed.add(group.toBuilder().coverages(blocks).build());
        }
        for (int i = 0; i < group.affiliates().size(); i++) {
            for (Carrier other : eachChanged(group.affiliates().get(i).carrier(), change)) {
                List<Affiliate> affiliates = new ArrayList<>(group.affiliates());
                affiliates.set(i, with(affiliates.get(i), other));
                changed.add(group.toBuilder().affiliates(affiliates).build());
            }
        }
        return changed;
    }

    private static Affiliate with(Affiliate affiliate, Carrier carrier) {
        return affiliate
                .guarantee()
                .map(guarantee -> Affiliate.guarantor(carrier, guarantee))
                .orElseGet(() -> Affiliate.subsidiary(carrier, affiliate.ownership()));
    }

    /** Doubles every measure of volume that the block has. */
    private static Coverage larger(Coverage block) {
        Coverage.Builder<?> builder = block.toBuilder();
        try {
            for (Method setter : builder.getClass().getMethods()) {
                if (Set.of("incurredClaims", "earnedPremium", "premiumEquivalents", "cedingCredit", "lives")
                        .contains(setter.getName())) {
                    Object value = block.getClass().getMethod(setter.getName()).invoke(block);
                    if (value instanceof Long lives) {
                        setter.invoke(builder, 2 * lives);
                    } else if (value instanceof Double amount) {
                        setter.invoke(builder, 2 * amount);
                    } else if (value instanceof OptionalDouble amount && amount.isPresent()) {
                        setter.invoke(builder, 2 * amount.getAsDouble());
                    }
                }
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
        return builder.build();
    }
}
