package dev.rbc.study.kinds.formula;

import static dev.rbc.study.kinds.formula.CarrierKeys.number;

import dev.rbc.horbc.coverage.AccidentOnly;
import dev.rbc.horbc.coverage.AccidentalDeath;
import dev.rbc.horbc.coverage.AggregateStopLoss;
import dev.rbc.horbc.coverage.AssumedReinsurance;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.Coverage.Renewal;
import dev.rbc.horbc.coverage.CreditDisability;
import dev.rbc.horbc.coverage.Dental;
import dev.rbc.horbc.coverage.DisabilityIncome;
import dev.rbc.horbc.coverage.HospitalBenefits;
import dev.rbc.horbc.coverage.HospitalIndemnity;
import dev.rbc.horbc.coverage.LongTermCare;
import dev.rbc.horbc.coverage.Medical;
import dev.rbc.horbc.coverage.MedicalStopLoss;
import dev.rbc.horbc.coverage.MedicareSupplement;
import dev.rbc.horbc.coverage.MonthlyBenefitCoverage;
import dev.rbc.horbc.coverage.OtherHealth;
import dev.rbc.horbc.coverage.OtherHealth.Trend;
import dev.rbc.horbc.coverage.OtherStopLoss;
import dev.rbc.horbc.coverage.PerLifeCoverage;
import dev.rbc.horbc.coverage.Reinsurance;
import dev.rbc.horbc.coverage.ServiceContract;
import dev.rbc.horbc.coverage.SpecifiedDisease;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.List;
import java.util.Optional;

/** Reads one entry of {@code coverages}. */
final class CoverageKeys {
    private enum Type {
        MEDICAL,
        MEDICAL_STOP_LOSS,
        OTHER_STOP_LOSS,
        AGGREGATE_STOP_LOSS,
        SERVICE_CONTRACT,
        DENTAL,
        MEDICARE_SUPPLEMENT,
        DISABILITY_INCOME,
        LONG_TERM_CARE,
        ACCIDENTAL_DEATH,
        ACCIDENT_ONLY,
        CREDIT_DISABILITY,
        SPECIFIED_DISEASE,
        HOSPITAL_INDEMNITY,
        OTHER_HEALTH,
        ASSUMED_REINSURANCE
    }

    private static final String CLAIMS = "incurred_claims";
    private static final String PREMIUM = "earned_premium";
    private static final String RETENTION = "max_retained_per_life";

    // These hold the model's defaults.
    private static final Medical USUAL =
            Medical.builder().incurredClaims(0).maxRetainedPerLife(0).build();
    private static final AggregateStopLoss USUAL_AGGREGATE = AggregateStopLoss.builder()
            .earnedPremium(0)
            .attachmentMultiple(1)
            .employees(1)
            .maxRetainedPerLife(0)
            .build();

    private CoverageKeys() {}

    static Checked<Coverage> read(Section keys) {
        Optional<Type> type = keys.variant("type", Type.class);
        if (type.isEmpty()) {
            return Checked.failed();
        }
        Coverage.Builder<?> block = builder(type.get(), keys);
        keys.optional("name").map(Value::text).ifPresent(block::name);
        block.rateApproval(keys.choice("rate_approval", USUAL.rateApproval()))
                .premiumGuaranteeMonths(keys.integer("premium_guarantee_months", USUAL.premiumGuaranteeMonths()))
                .renewal(keys.flag("non_cancelable", false) ? Renewal.NON_CANCELABLE : Renewal.ADJUSTABLE)
                .providedBy(keys.choice("provided_by", USUAL.providedBy()));
        keys.optional("experience_credit")
                .ifPresent(value -> CreditKeys.experienceCredit(value.section()).ifValid(block::experienceCredit));
        List<Checked<Reinsurance>> treaties = CarrierKeys.each(keys, "reinsurance", CreditKeys::treaty);
        // Leaving out only the faulty treaties would put later faults at the wrong place in the list.
        if (treaties.stream().allMatch(Checked::valid)) {
            block.reinsurance(Checked.all(treaties));
        }
        return keys.build(block::build);
    }

    private static Coverage.Builder<?> builder(Type type, Section keys) {
        return switch (type) {
            case MEDICAL -> medical(keys);
            case MEDICAL_STOP_LOSS -> medicalStopLoss(keys);
            case OTHER_STOP_LOSS ->
                OtherStopLoss.builder()
                        .earnedPremium(keys.number(PREMIUM))
                        .attachmentMultiple(keys.number("attachment_multiple"))
                        .maxRetainedPerLife(keys.number(RETENTION));
            case AGGREGATE_STOP_LOSS -> aggregateStopLoss(keys);
            case SERVICE_CONTRACT -> ServiceContract.builder().premiumEquivalents(keys.number("premium_equivalents"));
            case DENTAL -> dental(keys);
            case MEDICARE_SUPPLEMENT -> perLife(MedicareSupplement.builder(), keys);
            case DISABILITY_INCOME -> monthlyBenefit(DisabilityIncome.builder(), keys);
            case LONG_TERM_CARE -> monthlyBenefit(LongTermCare.builder(), keys);
            case ACCIDENTAL_DEATH ->
                AccidentalDeath.builder()
                        .earnedPremium(keys.number(PREMIUM))
                        .federalPremium(keys.number("federal_premium", 0))
                        .maxRetainedPerLife(keys.number(RETENTION));
            case ACCIDENT_ONLY -> AccidentOnly.builder().earnedPremium(keys.number(PREMIUM));
            case CREDIT_DISABILITY ->
                CreditDisability.builder()
                        .earnedPremium(keys.number(PREMIUM))
                        .unearnedPremiumReserve(keys.number("unearned_premium_reserve", 0));
            case SPECIFIED_DISEASE -> perLife(SpecifiedDisease.builder(), keys);
            case HOSPITAL_INDEMNITY -> perLife(HospitalIndemnity.builder(), keys);
            case OTHER_HEALTH ->
                OtherHealth.builder().incurredClaims(keys.number(CLAIMS)).trend(keys.choice("trend", Trend.class));
            case ASSUMED_REINSURANCE -> assumed(keys);
        };
    }

    private static Medical.Builder medical(Section keys) {
        Medical.Builder block = Medical.builder()
                .incurredClaims(keys.number(CLAIMS))
                .maxRetainedPerLife(keys.number(RETENTION))
                .deductible(keys.number("deductible", USUAL.deductible()))
                .market(keys.choice("market", USUAL.market()))
                .hospitalBenefits(hospitalBenefits(keys));
        number(keys, PREMIUM, block::earnedPremium);
        CreditKeys.managedCare(keys, block::managedCare);
        return block;
    }

    private static MedicalStopLoss.Builder medicalStopLoss(Section keys) {
        MedicalStopLoss.Builder block = MedicalStopLoss.builder()
                .earnedPremium(keys.number(PREMIUM))
                .attachmentPoint(keys.number("attachment_point"))
                .maxRetainedPerLife(keys.number(RETENTION))
                .hospitalBenefits(hospitalBenefits(keys));
        CreditKeys.managedCare(keys, block::managedCare);
        return block;
    }

    private static AggregateStopLoss.Builder aggregateStopLoss(Section keys) {
        AggregateStopLoss.Builder block = AggregateStopLoss.builder()
                .earnedPremium(keys.number(PREMIUM))
                .attachmentMultiple(keys.rate("attachment_multiple"))
                .employees(keys.integer("employees"))
                .accumulationMonths(keys.integer("accumulation_months", USUAL_AGGREGATE.accumulationMonths()))
                .maxRetainedPerLife(keys.number(RETENTION))
                .hospitalBenefits(hospitalBenefits(keys));
        number(keys, "premium_equivalents", block::premiumEquivalents);
        number(keys, "specific_attachment_point", block::specificAttachmentPoint);
        CreditKeys.managedCare(keys, block::managedCare);
        return block;
    }

    private static Dental.Builder dental(Section keys) {
        Dental.Builder block = Dental.builder().incurredClaims(keys.number(CLAIMS));
        CreditKeys.managedCare(keys, block::managedCare);
        return block;
    }

    private static Coverage.Builder<?> perLife(PerLifeCoverage.Builder<?> block, Section keys) {
        return block.incurredClaims(keys.number(CLAIMS)).lives(keys.integer("lives"));
    }

    private static Coverage.Builder<?> monthlyBenefit(MonthlyBenefitCoverage.Builder<?> block, Section keys) {
        return block.earnedPremium(keys.number(PREMIUM))
                .lives(keys.integer("lives"))
                .maxBenefitPeriodMonths(keys.integer("max_benefit_period_months"))
                .maxMonthlyBenefit(keys.number("max_monthly_benefit"))
                .eliminationPeriodMonths(keys.integer("elimination_period_months", 0));
    }

    private static AssumedReinsurance.Builder assumed(Section keys) {
        AssumedReinsurance.Builder block = AssumedReinsurance.builder().cedingCredit(keys.number("ceding_credit"));
        keys.variant("category", Category.class).ifPresent(block::category);
        number(keys, RETENTION, block::maxRetainedPerLife);
        number(keys, "max_monthly_benefit", block::maxMonthlyBenefit);
        keys.optional("max_benefit_period_months").map(Value::integer).ifPresent(block::maxBenefitPeriodMonths);
        return block;
    }

    private static HospitalBenefits hospitalBenefits(Section keys) {
        return keys.flag("hospital_benefits", true) ? HospitalBenefits.INCLUDED : HospitalBenefits.EXCLUDED;
    }
}
