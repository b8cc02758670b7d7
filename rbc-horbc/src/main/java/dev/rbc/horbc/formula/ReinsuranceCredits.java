package dev.rbc.horbc.formula;

import dev.rbc.horbc.coverage.AggregateStopLoss;
import dev.rbc.horbc.coverage.ApprovedReinsurance;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.ExcessOfLoss;
import dev.rbc.horbc.coverage.ExtendedElimination;
import dev.rbc.horbc.coverage.HospitalBenefits;
import dev.rbc.horbc.coverage.MedicalStopLoss;
import dev.rbc.horbc.coverage.MonthlyBenefitCoverage;
import dev.rbc.horbc.coverage.QuotaShare;
import dev.rbc.horbc.coverage.Reinsurance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** I.F: the credits for one block's treaties. Together they never exceed its percentage charge. */
final class ReinsuranceCredits {
    private record Claim(String section, String description, double base, double factor) {}

    private final FormulaFactors factors;
    private final SizeBands bands;
    private final Coverage block;
    private final double adjustment;

    /** {@code adjustment} is what managed care, rate approval and guarantees did to the direct charge (I.F.2.e). */
    ReinsuranceCredits(FormulaFactors factors, SizeBands bands, Coverage block, double adjustment) {
        this.factors = factors;
        this.bands = bands;
        this.block = block;
        this.adjustment = adjustment;
    }

    /** Why this kind of treaty earns nothing on this kind of block, if it does not. */
    static Optional<String> mismatch(Coverage block, Reinsurance treaty) {
        if (!(treaty instanceof QuotaShare) && block.category() == Category.MEDICAL) {
            return Optional.of("non-proportional reinsurance earns no credit on medical; it lowers the retention");
        } else if (treaty instanceof ExcessOfLoss && Categories.isIndemnity(block.category())) {
            return Optional.of("I.F.2.a does not apply to indemnity products");
        } else if (treaty instanceof ExtendedElimination extended) {
            if (!(block instanceof MonthlyBenefitCoverage income)) {
                return Optional.of("applies only to direct disability income and long-term care");
            } else if (extended.retainedMonths() >= income.maxBenefitPeriodMonths()) {
                return Optional.of("benefits end before the reinsurer pays");
            }
        }
        return Optional.empty();
    }

    void apply(Lines lines) {
        double direct = lines.total();
        for (Reinsurance treaty : block.reinsurance()) {
            Optional<String> mismatch = mismatch(block, treaty);
            if (mismatch.isPresent()) {
                lines.deny("I.F.2", "Non-proportional reinsurance", direct, mismatch.get());
            } else {
                take(lines, treaty, claim(treaty, direct));
            }
        }
    }

    private Claim claim(Reinsurance treaty, double direct) {
        if (treaty instanceof QuotaShare quota) {
            return new Claim("I.F.1", "Quota share", direct, quota.cededShare());
        } else if (treaty instanceof ExcessOfLoss excess) {
            double factor = Categories.isMedical(block.category())
                    ? StopLossFactors.medical(factors, excess.attachmentPoint().orElseThrow(), hospitalBenefits())
                    : StopLossFactors.other(factors, excess.attachmentMultiple().orElseThrow());
            return new Claim("I.F.2", "Excess of loss", excess.premium(), factor * adjustment);
        } else if (treaty instanceof ExtendedElimination extended && block instanceof MonthlyBenefitCoverage income) {
            double reinsuredMonths = income.maxBenefitPeriodMonths() - extended.retainedMonths();
            double share =
                    bands.isShort(block.category(), reinsuredMonths) ? factors.factor(Factor.SHORT_BENEFIT_SHARE) : 1;
            double factor = FittedUse.of(factors, block)
                    .map(FittedCharge::factor)
                    .orElseGet(() -> share * bands.scale(block).averageFactor());
            return new Claim("I.F.2", "Extended elimination", extended.premium(), factor * adjustment);
        }
        return new Claim("I.F.2", "Approved reinsurance", ((ApprovedReinsurance) treaty).credit(), adjustment);
    }

    private HospitalBenefits hospitalBenefits() {
        if (block instanceof MedicalStopLoss specific) {
            return specific.hospitalBenefits();
        }
        return block instanceof AggregateStopLoss aggregate ? aggregate.hospitalBenefits() : HospitalBenefits.INCLUDED;
    }

    private void take(Lines lines, Reinsurance treaty, Claim claim) {
        double needed = factors.factor(Factor.REINSURER_CAPITAL_MULTIPLE) * treaty.reinsurerControlLevel();
        List<String> reasons = new ArrayList<>();
        treaty.shortcomings().forEach(shortcoming -> reasons.add(reason(shortcoming)));
        if (treaty.reinsurerCapital() <= needed && treaty.letterOfCredit() == 0) {
            reasons.add("the reinsurer's capital is not above " + Lines.dollars(needed)
                    + " and there is no letter of credit");
        }
        if (!reasons.isEmpty()) {
            lines.deny("I.F.3", claim.description(), claim.base(), String.join("; ", reasons));
            return;
        }
        double credit = claim.base() * claim.factor();
        double left = Math.max(0, lines.total());
        boolean madeUp = treaty.reinsurerCapital() + treaty.letterOfCredit() >= needed;
        if (!madeUp && treaty.letterOfCredit() < Math.min(credit, left)) {
            lines.add(
                    "I.F.3", claim.description(), treaty.letterOfCredit(), -1, limited(credit, "the letter of credit"));
        } else if (credit > left) {
            lines.add(claim.section(), claim.description(), left, -1, limited(credit, "the block's charge"));
        } else {
            lines.add(claim.section(), claim.description(), claim.base(), -claim.factor());
        }
    }

    private static String limited(double credit, String limit) {
        return "a credit of " + Lines.dollars(credit) + " is limited to " + limit;
    }

    private static String reason(Reinsurance.Shortcoming shortcoming) {
        return switch (shortcoming) {
            case NOT_NAIC_REINSURANCE -> "the arrangement does not meet the NAIC definition of reinsurance";
            case UNAPPROVED_LOSS_LIMITS -> "the reinsurer's losses are limited without the Commissioner's approval";
            case NOT_RENEWABLE -> "the treaty is not renewable to the end of the coverage";
            case NOT_ADMITTED -> "the reinsurer is not admitted";
        };
    }
}
