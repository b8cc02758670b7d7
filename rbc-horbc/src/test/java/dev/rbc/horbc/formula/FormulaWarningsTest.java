package dev.rbc.horbc.formula;

import static dev.rbc.horbc.formula.Cases.assertDollars;
import static dev.rbc.horbc.formula.Cases.assertRefused;
import static dev.rbc.horbc.formula.Cases.care;
import static dev.rbc.horbc.formula.Cases.carrier;
import static dev.rbc.horbc.formula.Cases.credit;
import static dev.rbc.horbc.formula.Cases.dental;
import static dev.rbc.horbc.formula.Cases.disability;
import static dev.rbc.horbc.formula.Cases.medical;
import static dev.rbc.horbc.formula.Cases.quota;
import static dev.rbc.horbc.formula.Cases.sound;
import static dev.rbc.horbc.formula.Cases.stopLoss;
import static dev.rbc.horbc.formula.Cases.supplement;
import static dev.rbc.horbc.formula.Cases.worksheet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rbc.checks.Warnings;
import dev.rbc.horbc.coverage.AccidentOnly;
import dev.rbc.horbc.coverage.AccidentalDeath;
import dev.rbc.horbc.coverage.Affiliate;
import dev.rbc.horbc.coverage.ApprovedReinsurance;
import dev.rbc.horbc.coverage.Assessment;
import dev.rbc.horbc.coverage.AssumedReinsurance;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.ClaimReserves;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.CreditDisability;
import dev.rbc.horbc.coverage.ExcessOfLoss;
import dev.rbc.horbc.coverage.ExtendedElimination;
import dev.rbc.horbc.coverage.GuaranteeFund;
import dev.rbc.horbc.coverage.ManagedCare;
import dev.rbc.horbc.coverage.OtherHealth;
import dev.rbc.horbc.coverage.QuotaShare;
import dev.rbc.horbc.coverage.ServiceContract;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class FormulaWarningsTest {
    // Appendix H, item 132. Of 1,200 lives 300 take 10% and the rest 4%: 5.5% of 12,000,000, beside a fifth of
    // 5,000,000.
    @Test
    void chargesClaimReservesNetOfReinsurance() {
        Carrier.Builder carrier = carrier(disability(20e6, 20_000)
                .maxMonthlyBenefit(1000)
                .addReinsurance(quota(0.8).build()));
        var reserves = ClaimReserves.builder().amount(60e6).disabledLives(1200);

        assertThat(worksheet(carrier.claimReserves(reserves.build())).warnings())
                .singleElement()
                .asString()
                .contains("net of reinsurance", "`ceded`");
        Worksheet net = worksheet(carrier.claimReserves(reserves.ceded(48e6).build()));
        assertDollars(net.c2(), 1_660_000);
        assertThat(net.warnings()).isEmpty();
        assertRefused(() -> reserves.amount(1000).build(), "ceded must be at most amount (1000), but was 48000000");
    }

    @Test
    void warnsOfAManagedCareTableFarFromTheBlock() {
        ManagedCare table = care().capitation(20e6).build();

        assertThat(worksheet(carrier(medical(800e6).managedCare(table))).warnings())
                .singleElement()
                .asString()
                .startsWith("Medical: `managedCare` adds up to 20,000,000, but `incurredClaims` is 800,000,000.");
        assertThat(dental(10e6).managedCare(table).build().warnings()).hasSize(1);
        assertThat(dental(22e6).managedCare(table).build().warnings()).isEmpty();
        assertThat(stopLoss(50e6)
                        .maxRetainedPerLife(1e6)
                        .managedCare(table)
                        .build()
                        .warnings())
                .hasSize(1);
        assertThat(stopLoss(2e6)
                        .maxRetainedPerLife(1e6)
                        .managedCare(table)
                        .build()
                        .warnings())
                .isEmpty();
    }

    @Test
    void namesTheAffiliateAndBlockOfADoubt() {
        Carrier owned = carrier(dental(80).name("Smile"), medical(1e6).renewal(Coverage.Renewal.NON_CANCELABLE))
                .name("Owned")
                .build();

        assertThat(worksheet(carrier().affiliates(List.of(Affiliate.subsidiary(owned, 1))))
                        .warnings())
                .satisfiesExactly(
                        first ->
                                assertThat(first).startsWith("Owned: Smile: `incurredClaims` is 80, outside the usual"),
                        second -> assertThat(second).startsWith("Owned: Medical: Non-cancelable does not count"));
    }

    @Test
    void warnsOfARatioThatLeavesOutAssetRisk() {
        Carrier.Builder carrier = carrier(dental(1e6)).adjustedCapital(5e6);

        assertThat(worksheet(carrier).warnings()).singleElement().asString().contains("no asset risk");
        assertThat(worksheet(carrier.c1(1e6)).warnings()).isEmpty();
    }

    @Test
    void everyFactorHasAPlausibleRange() {
        assertThat(FormulaFactors.proposed1994().warnings()).isEmpty();
        assertThat(FormulaFactors.builder().relativeValue(0.9).index(20).build().warnings())
                .hasSize(2);
        for (Factor factor : Factor.values()) {
            Warnings near = Warnings.collect();
            Warnings slipped = Warnings.collect();
            factor.doubt(near, 1.1 * factor.proposed());
            factor.doubt(slipped, factor.proposed() / 100);

            assertThat(near.list()).isEmpty();
            assertThat(slipped.list()).singleElement().asString().contains(factor.subject());
        }
    }

    /** Each number, set far too high or far too low, is refused or doubted under its own name. */
    @Test
    void everyNumberOfAnInputHasAPlausibleRange() throws ReflectiveOperationException {
        List<Object> builders = List.of(
                medical(1e6),
                dental(1e6),
                stopLoss(1e6),
                disability(1e6, 1000),
                supplement(1e6, 1000),
                AlternativeFundingTest.other(),
                AlternativeFundingTest.aggregate(),
                ServiceContract.builder().premiumEquivalents(1e6),
                AccidentalDeath.builder().earnedPremium(1e6).maxRetainedPerLife(1e5),
                AccidentOnly.builder().earnedPremium(1e6),
                CreditDisability.builder().earnedPremium(1e6),
                OtherHealth.builder().incurredClaims(1e6).trend(OtherHealth.Trend.INFLATIONARY),
                AssumedReinsurance.builder().category(Category.DENTAL).cedingCredit(1e6),
                care().other(1e6).capitation(1e6),
                credit(1e6),
                quota(1),
                carrier(),
                sound(QuotaShare.builder().reinsuredAmount(0).directAmount(1e6)),
                sound(ExcessOfLoss.builder().premium(1e6).attachmentPoint(1e5)),
                sound(ExcessOfLoss.builder().premium(1e6).attachmentMultiple(5)),
                sound(ExtendedElimination.builder().premium(1e6).eliminationPeriodMonths(24)),
                sound(ExtendedElimination.builder()
                        .premium(1e6)
                        .dollarLimit(1e5)
                        .averageMonthlyIndemnity(1000)),
                sound(ApprovedReinsurance.builder().credit(1e6)),
                Assessment.builder().premiumEquivalents(1e6).commissionerFactor(0),
                ClaimReserves.builder().amount(1e6).disabledLives(100),
                GuaranteeFund.builder().healthPremium(0).commissionerFactor(0),
                GuaranteeFund.builder().healthPremium(0).capitalShortfall(0).stateHealthPremium(1e9),
                GuaranteeFund.builder()
                        .healthPremium(0)
                        .marketCapital(0)
                        .marketControlLevel(0)
                        .marketPremium(1e9));
        Map<Class<?>, List<Object>> extremes = Map.of(
                double.class, List.of(1e14, 0.005, 0.89), int.class, List.of(1400), long.class, List.of(1L << 40));
        Map<String, Boolean> doubted = new TreeMap<>();
        for (Object builder : builders) {
            Object value = call(builder, "build");
            for (Method setter : builder.getClass().getMethods()) {
                if (setter.getDeclaringClass() != Object.class && setter.getParameterCount() == 1) {
                    for (Object extreme : extremes.getOrDefault(setter.getParameterTypes()[0], List.of())) {
                        boolean named = warningsOf(setter.invoke(call(value, "toBuilder"), extreme))
                                .contains("`" + setter.getName() + "` is");
                        doubted.merge(
                                value.getClass().getSimpleName() + "." + setter.getName(), named, Boolean::logicalOr);
                    }
                }
            }
        }
        assertThat(doubted).hasSizeGreaterThan(90);
        assertThat(doubted.keySet())
                .filteredOn(name -> !doubted.getOrDefault(name, false))
                .isEmpty();
    }

    private static String warningsOf(Object builder) throws ReflectiveOperationException {
        try {
            return call(call(builder, "build"), "warnings").toString();
        } catch (InvocationTargetException refused) {
            return "";
        }
    }

    private static Object call(Object target, String method) throws ReflectiveOperationException {
        return target.getClass().getMethod(method).invoke(target);
    }
}
