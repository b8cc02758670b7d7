package dev.rbc.study.kinds.formula;

import static dev.rbc.study.kinds.formula.CarrierKeys.number;

import dev.rbc.horbc.coverage.ApprovedReinsurance;
import dev.rbc.horbc.coverage.ExcessOfLoss;
import dev.rbc.horbc.coverage.ExperienceCredit;
import dev.rbc.horbc.coverage.ExtendedElimination;
import dev.rbc.horbc.coverage.ManagedCare;
import dev.rbc.horbc.coverage.QuotaShare;
import dev.rbc.horbc.coverage.Reinsurance;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads what a block claims credit for: managed care, reinsurance, and reserves, retrospective premiums or dividends. */
final class CreditKeys {
    private enum Treaty {
        QUOTA_SHARE,
        EXCESS_OF_LOSS,
        EXTENDED_ELIMINATION,
        APPROVED
    }

    private CreditKeys() {}

    static void managedCare(Section block, Consumer<ManagedCare> setter) {
        block.optional("managed_care").map(Value::section).ifPresent(keys -> {
            ManagedCare.Builder care = ManagedCare.builder()
                    .feeSchedule(keys.number("fee_schedule", 0))
                    .withhold(keys.number("withhold", 0))
                    .priorYearWithholdsPaid(keys.number("prior_year_withholds_paid", 0))
                    .capitation(keys.number("capitation", 0))
                    .capitationPassedOn(keys.number("capitation_passed_on", 0))
                    .capitationAdjustment(keys.rate("capitation_adjustment", 0))
                    .salaries(keys.number("salaries", 0))
                    .aggregateCost(keys.number("aggregate_cost", 0))
                    .aggregateCostDeviation(keys.number("aggregate_cost_deviation", 0))
                    .other(keys.number("other"));
            keys.build(care::build).ifValid(setter);
        });
    }

    static Checked<ExperienceCredit> experienceCredit(Section keys) {
        ExperienceCredit.Builder credit = ExperienceCredit.builder()
                .type(keys.choice("type", ExperienceCredit.Type.class))
                .amount(keys.number("amount"))
                .premium(keys.number("premium"))
                .livesPerPolicy(keys.integer("lives_per_policy"))
                .standing(keys.choice("standing", ExperienceCredit.Standing.QUALIFIED));
        return keys.build(credit::build);
    }

    static Checked<Reinsurance> treaty(Section keys) {
        Optional<Treaty> type = keys.variant("type", Treaty.class);
        if (type.isEmpty()) {
            return Checked.failed();
        }
        Reinsurance.Builder<?> treaty = switch (type.get()) {
            case QUOTA_SHARE -> quotaShare(keys);
            case EXCESS_OF_LOSS -> excessOfLoss(keys);
            case EXTENDED_ELIMINATION -> extendedElimination(keys);
            case APPROVED -> ApprovedReinsurance.builder().credit(keys.number("credit"));
        };
        treaty.reinsurerCapital(keys.number("reinsurer_capital"))
                .reinsurerControlLevel(keys.number("reinsurer_control_level"))
                .letterOfCredit(keys.number("letter_of_credit", 0))
                .shortcomings(CarrierKeys.choices(keys, "shortcomings", Reinsurance.Shortcoming.class));
        return keys.build(treaty::build);
    }

    private static QuotaShare.Builder quotaShare(Section keys) {
        QuotaShare.Builder treaty = QuotaShare.builder();
        CarrierKeys.rate(keys, "share", treaty::share);
        number(keys, "reinsured_amount", treaty::reinsuredAmount);
        number(keys, "direct_amount", treaty::directAmount);
        return treaty;
    }

    private static ExcessOfLoss.Builder excessOfLoss(Section keys) {
        ExcessOfLoss.Builder treaty = ExcessOfLoss.builder().premium(keys.number("premium"));
        number(keys, "attachment_point", treaty::attachmentPoint);
        number(keys, "attachment_multiple", treaty::attachmentMultiple);
        return treaty;
    }

    private static ExtendedElimination.Builder extendedElimination(Section keys) {
        ExtendedElimination.Builder treaty = ExtendedElimination.builder().premium(keys.number("premium"));
        keys.optional("elimination_period_months").map(Value::integer).ifPresent(treaty::eliminationPeriodMonths);
        number(keys, "dollar_limit", treaty::dollarLimit);
        number(keys, "average_monthly_indemnity", treaty::averageMonthlyIndemnity);
        return treaty;
    }
}
