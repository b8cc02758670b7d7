package dev.rbc.horbc.coverage;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.faults.InvalidInputException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One contract for every input of the formula. No setting here is a default, and no two in a sample are alike. */
class InputValuesTest {
    private static final ManagedCare CARE = ManagedCare.builder().other(1).build();

    private static final Map<String, Object> TREATY = Map.of(
            "reinsurerCapital",
            -31.0,
            "reinsurerControlLevel",
            32.0,
            "letterOfCredit",
            33.0,
            "shortcomings",
            Set.of(Reinsurance.Shortcoming.NOT_ADMITTED));

    private static final Map<String, Object> BLOCK = Map.of(
            "name",
            "Block",
            "rateApproval",
            Coverage.RateApproval.WITH_TREND,
            "premiumGuaranteeMonths",
            21,
            "renewal",
            Coverage.Renewal.NON_CANCELABLE,
            "reinsurance",
            List.of(QuotaShare.builder()
                    .share(0.5)
                    .reinsurerCapital(1)
                    .reinsurerControlLevel(1)
                    .build()),
            "experienceCredit",
            ExperienceCredit.builder()
                    .type(ExperienceCredit.Type.DIVIDEND)
                    .amount(1)
                    .premium(1)
                    .livesPerPolicy(1)
                    .build(),
            "providedBy",
            Coverage.Provider.AFFILIATE);

    /** A type, and what to pass to its builder under each name. */
    record Sample(Class<?> type, Map<String, Object> settings) {
        Sample with(Map<String, Object> more) {
            Map<String, Object> all = new HashMap<>(settings);
            all.putAll(more);
            return new Sample(type, all);
        }

        Object setOn(Object builder) throws ReflectiveOperationException {
            for (Map.Entry<String, Object> setting : settings.entrySet()) {
                assertThat(set(builder, setting.getKey(), setting.getValue())).isSameAs(builder);
            }
            return builder;
        }

        Object builder() throws ReflectiveOperationException {
            return setOn(type.getMethod("builder").invoke(null));
        }

        @Override
        public String toString() {
            return type.getSimpleName();
        }
    }

    static Stream<Sample> samples() {
        return Stream.of(
                        blocks().map(block -> block.with(BLOCK)),
                        treaties().map(treaty -> treaty.with(TREATY)),
                        parts(),
                        carriers())
                .flatMap(samples -> samples);
    }

    private static Stream<Sample> blocks() {
        Map<String, Object> perLife = Map.of("incurredClaims", 2.0, "lives", 3L);
        Map<String, Object> monthly = Map.of(
                "earnedPremium",
                2.0,
                "lives",
                3L,
                "maxBenefitPeriodMonths",
                4,
                "maxMonthlyBenefit",
                5.0,
                "eliminationPeriodMonths",
                6);
        Map<String, Object> medical = Map.of(
                "earnedPremium",
                2.0,
                "maxRetainedPerLife",
                3.0,
                "managedCare",
                CARE,
                "hospitalBenefits",
                HospitalBenefits.EXCLUDED);
        return Stream.of(
                new Sample(Medical.class, medical)
                        .with(Map.of("incurredClaims", 4.0, "deductible", 5.0, "market", Medical.Market.INDIVIDUAL)),
                new Sample(MedicalStopLoss.class, medical).with(Map.of("attachmentPoint", 4.0)),
                new Sample(AggregateStopLoss.class, medical)
                        .with(Map.of("premiumEquivalents", 4.0, "attachmentMultiple", 10.0, "employees", 6L))
                        .with(Map.of("accumulationMonths", 7, "specificAttachmentPoint", 8.0)),
                new Sample(
                        OtherStopLoss.class,
                        Map.of("earnedPremium", 2.0, "attachmentMultiple", 3.0, "maxRetainedPerLife", 4.0)),
                new Sample(ServiceContract.class, Map.of("premiumEquivalents", 2.0)),
                new Sample(Dental.class, Map.of("incurredClaims", 2.0, "managedCare", CARE)),
                new Sample(MedicareSupplement.class, perLife),
                new Sample(SpecifiedDisease.class, perLife),
                new Sample(HospitalIndemnity.class, perLife),
                new Sample(DisabilityIncome.class, monthly),
                new Sample(LongTermCare.class, monthly),
                new Sample(
                        AccidentalDeath.class,
                        Map.of("earnedPremium", 4.0, "federalPremium", 3.0, "maxRetainedPerLife", 2.0)),
                new Sample(AccidentOnly.class, Map.of("earnedPremium", 2.0)),
                new Sample(CreditDisability.class, Map.of("earnedPremium", 2.0, "unearnedPremiumReserve", 3.0)),
                new Sample(
                        OtherHealth.class, Map.of("incurredClaims", 2.0, "trend", OtherHealth.Trend.NON_INFLATIONARY)),
                new Sample(AssumedReinsurance.class, Map.of("category", Category.DENTAL, "cedingCredit", 2.0))
                        .with(Map.of(
                                "maxRetainedPerLife", 3.0, "maxMonthlyBenefit", 4.0, "maxBenefitPeriodMonths", 5)));
    }

    private static Stream<Sample> treaties() {
        return Stream.of(
                new Sample(QuotaShare.class, Map.of("share", 0.25)),
                new Sample(QuotaShare.class, Map.of("reinsuredAmount", 2.0, "directAmount", 3.0)),
                new Sample(ExcessOfLoss.class, Map.of("premium", 2.0, "attachmentPoint", 3.0)),
                new Sample(ExcessOfLoss.class, Map.of("premium", 2.0, "attachmentMultiple", 3.0)),
                new Sample(ExtendedElimination.class, Map.of("premium", 2.0, "eliminationPeriodMonths", 3)),
                new Sample(
                        ExtendedElimination.class,
                        Map.of("premium", 2.0, "dollarLimit", 3.0, "averageMonthlyIndemnity", 4.0)),
                new Sample(ApprovedReinsurance.class, Map.of("credit", 2.0)));
    }

    private static Stream<Sample> parts() {
        Map<String, Object> fund = Map.of("name", "Ohio", "healthPremium", 2.0, "premiumTaxOffset", 0.5);
        Map<String, Object> assessment = Map.of("name", "Pool", "premiumEquivalents", 2.0);
        return Stream.of(
                new Sample(
                                ManagedCare.class,
                                Map.of("feeSchedule", 2.0, "withhold", 3.0, "priorYearWithholdsPaid", 4.0))
                        .with(Map.of("capitation", 6.0, "capitationPassedOn", 5.0, "capitationAdjustment", 0.5))
                        .with(Map.of(
                                "salaries", 7.0, "aggregateCost", 8.0, "aggregateCostDeviation", 9.0, "other", 10.0)),
                new Sample(ExperienceCredit.class, Map.of("amount", 2.0, "premium", 3.0, "livesPerPolicy", 4L))
                        .with(Map.of("type", ExperienceCredit.Type.FEDERAL_RESERVE))
                        .with(Map.of("standing", ExperienceCredit.Standing.NOT_AT_RISK)),
                new Sample(ClaimReserves.class, Map.of("amount", 2.0, "disabledLives", 3L)),
                new Sample(Assessment.class, assessment).with(Map.of("rates", List.of(0.1, 0.2, 0.3))),
                new Sample(Assessment.class, assessment).with(Map.of("commissionerFactor", 0.1)),
                new Sample(GuaranteeFund.class, fund).with(Map.of("commissionerFactor", 0.1)),
                new Sample(GuaranteeFund.class, fund).with(Map.of("capitalShortfall", 3.0, "stateHealthPremium", 4.0)),
                new Sample(GuaranteeFund.class, fund)
                        .with(Map.of("marketCapital", -3.0, "marketControlLevel", 4.0, "marketPremium", 5.0)));
    }

    private static Stream<Sample> carriers() {
        return Stream.of(new Sample(
                Carrier.class,
                Map.ofEntries(
                        entry("name", "Plan"),
                        entry("actuarialOpinion", Carrier.Opinion.NOT_FILED),
                        entry(
                                "coverages",
                                List.of(Dental.builder().incurredClaims(1).build())),
                        entry("combinedBenefitPeriods", Set.of(Category.LONG_TERM_CARE)),
                        entry(
                                "assessments",
                                List.of(Assessment.builder()
                                        .premiumEquivalents(1)
                                        .commissionerFactor(0)
                                        .build())),
                        entry("performanceGuarantees", 2.0),
                        entry(
                                "claimReserves",
                                ClaimReserves.builder()
                                        .amount(1)
                                        .disabledLives(1)
                                        .build()),
                        entry("stabilizationReserve", 3.0),
                        entry(
                                "guaranteeFunds",
                                List.of(GuaranteeFund.builder()
                                        .healthPremium(1)
                                        .commissionerFactor(0)
                                        .build())),
                        entry("affiliates", List.of(Affiliate.subsidiary(carrier(), 0.5))),
                        entry("c1", 4.0),
                        entry("otherC2", 5.0),
                        entry("c3", 6.0),
                        entry("otherC4", 7.0))));
    }

    // The text lists the fields that equality compares.
    @ParameterizedTest
    @MethodSource("samples")
    void givesBackAndShowsEverySetting(Sample sample) throws ReflectiveOperationException {
        Object value = call(sample.builder(), "build");

        for (Map.Entry<String, Object> setting : sample.settings().entrySet()) {
            assertThat(unwrapped(call(value, setting.getKey())))
                    .as(setting.getKey())
                    .isEqualTo(setting.getValue());
            assertThat(value.toString()).contains(setting.toString());
        }
    }

    // Setting a list again replaces it.
    @ParameterizedTest
    @MethodSource("samples")
    void rebuildsAnEqualValue(Sample sample) throws ReflectiveOperationException {
        Object value = call(sample.builder(), "build");

        assertThat(call(call(value, "toBuilder"), "build")).isEqualTo(value).hasSameHashCodeAs(value);
        assertThat(call(sample.setOn(call(value, "toBuilder")), "build")).isEqualTo(value);
        assertThat(value.hashCode()).isNotEqualTo(carrier().hashCode());
    }

    // Left to itself, a null would pass for one of the choices and change the charge.
    @ParameterizedTest
    @MethodSource("samples")
    void refusesANullChoice(Sample sample) throws ReflectiveOperationException {
        for (Map.Entry<String, Object> setting : sample.settings().entrySet()) {
            if (setting.getValue() instanceof Enum<?>) {
                Object builder = set(sample.builder(), setting.getKey(), null);

                assertThatThrownBy(() -> call(builder, "build"))
                        .as(setting.getKey())
                        .cause()
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessage(setting.getKey() + " is required");
            }
        }
    }

    @Test
    void replacesASet() {
        var treaty = ApprovedReinsurance.builder().credit(1).reinsurerCapital(1).reinsurerControlLevel(1);
        treaty.shortcomings(Set.of(Reinsurance.Shortcoming.NOT_ADMITTED));

        assertThat(treaty.shortcomings(Set.of()).build().shortcomings()).isEmpty();
    }

    @Test
    void aCopyOfACarrierKeepsLastYearAndCanDropAnElection() {
        Carrier carrier = carrier().toBuilder()
                .priorYearC2(Category.DENTAL, 5)
                .combinedBenefitPeriods(Set.of(Category.LONG_TERM_CARE))
                .build();

        Carrier copy = carrier.toBuilder().combinedBenefitPeriods(Set.of()).build();

        assertThat(copy.priorYearC2()).isEqualTo(Map.of(Category.DENTAL, 5.0));
        assertThat(copy.combinedBenefitPeriods()).isEmpty();
    }

    @Test
    void anAffiliateIsAValue() {
        Affiliate half = Affiliate.subsidiary(carrier(), 0.5);

        assertThat(half).isEqualTo(Affiliate.subsidiary(carrier(), 0.5));
        assertThat(half).isNotEqualTo(Affiliate.subsidiary(carrier(), 1));
        assertThat(half)
                .isNotEqualTo(Affiliate.subsidiary(carrier().toBuilder().c1(1).build(), 0.5));
        assertThat(Affiliate.guarantor(carrier(), Affiliate.Guarantee.APPROVED))
                .isNotEqualTo(Affiliate.subsidiary(carrier(), 1));
    }

    @Test
    @SuppressWarnings("NullAway")
    void anAffiliateNeedsItsParts() {
        assertThatThrownBy(() -> Affiliate.guarantor(null, null))
                .hasMessage("carrier is required\nguarantee is required");
    }

    private static Carrier carrier() {
        return Carrier.builder().actuarialOpinion(Carrier.Opinion.FILED).build();
    }

    private static Object set(Object builder, String name, @Nullable Object value) throws ReflectiveOperationException {
        Method setter = Arrays.stream(builder.getClass().getMethods())
                .filter(method -> method.getName().equals(name))
                .findFirst()
                .orElseThrow();
        return setter.invoke(builder, value);
    }

    private static Object call(Object target, String method) throws ReflectiveOperationException {
        return target.getClass().getMethod(method).invoke(target);
    }

    private static Object unwrapped(Object value) {
        if (value instanceof OptionalDouble number) {
            return number.orElseThrow();
        } else if (value instanceof OptionalInt number) {
            return number.orElseThrow();
        }
        return value instanceof Optional<?> optional ? optional.orElseThrow() : value;
    }
}
