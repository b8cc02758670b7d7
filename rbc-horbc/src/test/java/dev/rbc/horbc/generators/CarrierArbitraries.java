package dev.rbc.horbc.generators;

import dev.rbc.horbc.coverage.AccidentOnly;
import dev.rbc.horbc.coverage.AccidentalDeath;
import dev.rbc.horbc.coverage.Affiliate;
import dev.rbc.horbc.coverage.AggregateStopLoss;
import dev.rbc.horbc.coverage.ApprovedReinsurance;
import dev.rbc.horbc.coverage.AssumedReinsurance;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Carrier.Opinion;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.ClaimReserves;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.Coverage.RateApproval;
import dev.rbc.horbc.coverage.Coverage.Renewal;
import dev.rbc.horbc.coverage.CreditDisability;
import dev.rbc.horbc.coverage.Dental;
import dev.rbc.horbc.coverage.DisabilityIncome;
import dev.rbc.horbc.coverage.ExcessOfLoss;
import dev.rbc.horbc.coverage.ExperienceCredit;
import dev.rbc.horbc.coverage.ExtendedElimination;
import dev.rbc.horbc.coverage.HospitalIndemnity;
import dev.rbc.horbc.coverage.LongTermCare;
import dev.rbc.horbc.coverage.ManagedCare;
import dev.rbc.horbc.coverage.Medical;
import dev.rbc.horbc.coverage.MedicalStopLoss;
import dev.rbc.horbc.coverage.MedicareSupplement;
import dev.rbc.horbc.coverage.OtherHealth;
import dev.rbc.horbc.coverage.OtherStopLoss;
import dev.rbc.horbc.coverage.QuotaShare;
import dev.rbc.horbc.coverage.Reinsurance;
import dev.rbc.horbc.coverage.ServiceContract;
import dev.rbc.horbc.coverage.SpecifiedDisease;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/**
 * Generators of valid inputs to the 1994 health formula. Amounts are spread evenly over their orders of magnitude, so
 * that minimums and the limits on credits bind in some cases and not in others.
 */
public final class CarrierArbitraries {
    private CarrierArbitraries() {}

    /** Dollars from 1,000 to 100 million. */
    public static Arbitrary<Double> amounts() {
        return Arbitraries.randomValue(random -> Math.rint(Math.pow(10, 3 + 5 * random.nextDouble())));
    }

    /** Carriers with up to eight blocks, some with a subsidiary. */
    public static Arbitrary<Carrier> carriers() {
        return Combinators.combine(
                        standAloneCarriers(), standAloneCarriers().list().ofMaxSize(1), fractions())
                .as((parent, owned, ownership) -> parent.toBuilder()
                        .affiliates(owned.stream()
                                .map(carrier -> Affiliate.subsidiary(carrier, ownership))
                                .toList())
                        .build());
    }

    /**
     * Carriers with subsidiaries and guarantors two levels deep, high deductibles and every kind of treaty. The
     * formula refuses a few, whose treaty does not suit its block.
     */
    public static Arbitrary<Carrier> groups() {
        Arbitrary<Carrier> alone = Combinators.combine(
                        standAloneCarriers(),
                        specialCoverages().list().ofMaxSize(3),
                        Arbitraries.subsetOf(Category.DISABILITY_INCOME, Category.LONG_TERM_CARE))
                .as((carrier, more, elections) -> {
                    List<Coverage> blocks = carrier.coverages();
                    Carrier.Builder builder = carrier.toBuilder()
                            .coverages(blocks.subList(0, Math.min(4, blocks.size())))
                            .combinedBenefitPeriods(elections);
                    more.forEach(builder::addCoverage);
                    return builder.build();
                });
        return withAffiliates(alone, withAffiliates(alone, alone, 1), 2);
    }

    private static Arbitrary<Carrier> withAffiliates(Arbitrary<Carrier> parents, Arbitrary<Carrier> others, int most) {
        Arbitrary<Affiliate> affiliates = Combinators.combine(
                        others,
                        fractions(),
                        Arbitraries.of(Affiliate.Guarantee.class).optional(0.5))
                .as((carrier, share, guarantee) -> guarantee
                        .map(kind -> Affiliate.guarantor(carrier, kind))
                        .orElseGet(() -> Affiliate.subsidiary(carrier, share)));
        return Combinators.combine(parents, affiliates.list().ofMaxSize(most))
                .as((parent, list) -> parent.toBuilder().affiliates(list).build());
    }

    private static Arbitrary<Coverage> specialCoverages() {
        return Combinators.combine(
                        Arbitraries.randomValue(random -> random.nextInt(6)),
                        amounts().list().ofSize(3),
                        lives(),
                        fractions())
                .as((type, amounts, lives, share) -> {
                    double volume = amounts.get(0);
                    double retained = amounts.get(1) / 50;
                    Coverage.Builder<?> block = switch (type) {
                        case 0 ->
                            MedicalStopLoss.builder()
                                    .earnedPremium(volume)
                                    .attachmentPoint(retained)
                                    .maxRetainedPerLife(retained)
                                    .addReinsurance(sound(ExcessOfLoss.builder()
                                            .premium(share * volume)
                                            .attachmentPoint(2 * retained)));
                        case 1 ->
                            DisabilityIncome.builder()
                                    .earnedPremium(volume)
                                    .lives(lives)
                                    .maxBenefitPeriodMonths(60)
                                    .maxMonthlyBenefit(retained / 100)
                                    .addReinsurance(sound(ExtendedElimination.builder()
                                            .premium(share * volume)
                                            .eliminationPeriodMonths(40)));
                        default ->
                            Medical.builder()
                                    .incurredClaims(volume)
                                    .earnedPremium(volume * (1 + share))
                                    .maxRetainedPerLife(retained)
                                    .deductible(amounts.get(2) / 100)
                                    .market(type == 2 ? Medical.Market.GROUP : Medical.Market.INDIVIDUAL);
                    };
                    return block.build();
                });
    }

    private static Reinsurance sound(Reinsurance.Builder<?> treaty) {
        return treaty.reinsurerCapital(3e6).reinsurerControlLevel(1e6).build();
    }

    /** Carriers with up to eight blocks and no affiliates. */
    public static Arbitrary<Carrier> standAloneCarriers() {
        return Combinators.combine(
                        coverages().list().ofMinSize(1).ofMaxSize(8),
                        Arbitraries.of(Opinion.class),
                        Arbitraries.frequencyOf(Tuple.of(3, Arbitraries.just(0.0)), Tuple.of(1, amounts())),
                        amounts(),
                        lives())
                .as((blocks, opinion, reserve, claimReserves, disabled) -> Carrier.builder()
                        .coverages(blocks)
                        .actuarialOpinion(opinion)
                        .stabilizationReserve(reserve)
                        .claimReserves(ClaimReserves.builder()
                                .amount(claimReserves / 100)
                                .disabledLives(disabled)
                                .build())
                        .build());
    }

    /** Blocks of every type, with any terms, reinsurance and credit. */
    public static Arbitrary<Coverage> coverages() {
        return Combinators.combine(
                        plainCoverages(),
                        Arbitraries.of(RateApproval.class),
                        Arbitraries.integers().between(0, 60),
                        Arbitraries.of(Renewal.class),
                        treaties().list().ofMaxSize(1),
                        experienceCredits().optional(0.4))
                .as((block, approval, months, renewal, treaties, credit) -> {
                    Coverage.Builder<?> builder = block.toBuilder();
                    builder.rateApproval(approval)
                            .premiumGuaranteeMonths(months)
                            .renewal(renewal)
                            .reinsurance(treaties);
                    credit.ifPresent(builder::experienceCredit);
                    return builder.build();
                });
    }

    /** Blocks of every type on default terms; medical is the commonest. */
    public static Arbitrary<Coverage> plainCoverages() {
        return Combinators.combine(
                        Arbitraries.randomValue(random -> random.nextInt(21)),
                        amounts(),
                        amounts().map(amount -> amount / 50),
                        lives(),
                        Arbitraries.integers().between(1, 120),
                        managedCare())
                .as(CarrierArbitraries::coverage);
    }

    /** Payments in every category. */
    public static Arbitrary<ManagedCare> managedCare() {
        return amounts()
                .list()
                .ofSize(6)
                .map(paid -> ManagedCare.builder()
                        .feeSchedule(paid.get(0))
                        .withhold(paid.get(1))
                        .priorYearWithholdsPaid(paid.get(2))
                        .capitation(paid.get(3))
                        .salaries(paid.get(4))
                        .other(paid.get(5))
                        .build());
    }

    /** Treaties that any block may carry, with strong and weak reinsurers. */
    public static Arbitrary<Reinsurance> treaties() {
        return Combinators.combine(fractions(), amounts().list().ofSize(4), Arbitraries.of(true, false))
                .as((share, amounts, proportional) -> {
                    Reinsurance.Builder<?> treaty = proportional
                            ? QuotaShare.builder().share(share)
                            : ApprovedReinsurance.builder().credit(amounts.get(0));
                    return treaty.reinsurerCapital(amounts.get(1))
                            .reinsurerControlLevel(amounts.get(2))
                            .letterOfCredit(amounts.get(3))
                            .build();
                });
    }

    /** Qualified credits of every type. */
    public static Arbitrary<ExperienceCredit> experienceCredits() {
        return Combinators.combine(Arbitraries.of(ExperienceCredit.Type.class), amounts(), amounts(), lives())
                .as((type, amount, premium, lives) -> ExperienceCredit.builder()
                        .type(type)
                        .amount(amount)
                        .premium(premium)
                        .livesPerPolicy(lives)
                        .build());
    }

    private static Arbitrary<Double> fractions() {
        return Arbitraries.doubles().between(0, 1);
    }

    private static Arbitrary<Long> lives() {
        return amounts().map(amount -> (long) (amount / 1000));
    }

    private static Coverage coverage(
            int type, double volume, double retained, long lives, int months, ManagedCare care) {
        return switch (type) {
            case 0 ->
                MedicalStopLoss.builder()
                        .earnedPremium(volume)
                        .attachmentPoint(retained)
                        .maxRetainedPerLife(retained)
                        .managedCare(care)
                        .build();
            case 1 ->
                OtherStopLoss.builder()
                        .earnedPremium(volume)
                        .attachmentMultiple(months / 6.0)
                        .maxRetainedPerLife(retained)
                        .build();
            case 2 ->
                AggregateStopLoss.builder()
                        .earnedPremium(volume)
                        .attachmentMultiple(1 + months / 400.0)
                        .employees(lives)
                        .maxRetainedPerLife(retained)
                        .build();
            case 3 -> ServiceContract.builder().premiumEquivalents(volume).build();
            case 4 -> Dental.builder().incurredClaims(volume).managedCare(care).build();
            case 5, 6 ->
                MedicareSupplement.builder().incurredClaims(volume).lives(lives).build();
            case 7 ->
                DisabilityIncome.builder()
                        .earnedPremium(volume)
                        .lives(lives)
                        .maxBenefitPeriodMonths(months)
                        .maxMonthlyBenefit(retained / 100)
                        .build();
            case 8 ->
                LongTermCare.builder()
                        .earnedPremium(volume)
                        .lives(lives)
                        .maxBenefitPeriodMonths(months)
                        .maxMonthlyBenefit(retained / 100)
                        .build();
            case 9 ->
                AccidentalDeath.builder()
                        .earnedPremium(volume)
                        .maxRetainedPerLife(retained)
                        .build();
            case 10 -> AccidentOnly.builder().earnedPremium(volume).build();
            case 11 ->
                CreditDisability.builder()
                        .earnedPremium(volume)
                        .unearnedPremiumReserve(retained)
                        .build();
            case 12 ->
                SpecifiedDisease.builder().incurredClaims(volume).lives(lives).build();
            case 13 ->
                HospitalIndemnity.builder().incurredClaims(volume).lives(lives).build();
            case 14 ->
                OtherHealth.builder()
                        .incurredClaims(volume)
                        .trend(OtherHealth.Trend.values()[months % 2])
                        .build();
            case 15 ->
                AssumedReinsurance.builder()
                        .category(Category.values()[months % Category.values().length])
                        .cedingCredit(volume)
                        .maxRetainedPerLife(retained)
                        .maxMonthlyBenefit(retained / 100)
                        .maxBenefitPeriodMonths(months)
                        .build();
            default ->
                Medical.builder()
                        .incurredClaims(volume)
                        .maxRetainedPerLife(retained)
                        .managedCare(care)
                        .build();
        };
    }
}
