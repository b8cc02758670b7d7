package dev.rbc.horbc.formula;

import dev.rbc.horbc.coverage.AccidentOnly;
import dev.rbc.horbc.coverage.AccidentalDeath;
import dev.rbc.horbc.coverage.AggregateStopLoss;
import dev.rbc.horbc.coverage.AssumedReinsurance;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.CreditDisability;
import dev.rbc.horbc.coverage.Dental;
import dev.rbc.horbc.coverage.Medical;
import dev.rbc.horbc.coverage.MedicalStopLoss;
import dev.rbc.horbc.coverage.MonthlyBenefitCoverage;
import dev.rbc.horbc.coverage.OtherHealth;
import dev.rbc.horbc.coverage.OtherStopLoss;
import dev.rbc.horbc.coverage.PerLifeCoverage;
import dev.rbc.horbc.coverage.ServiceContract;
import java.util.ArrayList;
import java.util.List;

/** The part of a block's charge that goes with its volume: I.A, I.B, I.D and I.J, then I.E and I.F. */
final class BlockCharge {
    private final FormulaFactors factors;
    private final SizeBands bands;

    BlockCharge(FormulaFactors factors, SizeBands bands) {
        this.factors = factors;
        this.bands = bands;
    }

    /** Writes the block's lines and returns their total. */
    double charge(Coverage block, List<WorksheetLine> sheet) {
        Lines lines = Lines.of(sheet, block);
        chargeVolume(block, lines);
        double managedCare = ManagedCareCredit.apply(factors, block, lines);
        double multiplier = PremiumMovement.apply(factors, block, lines);
        new ReinsuranceCredits(factors, bands, block, (1 - managedCare) * multiplier).apply(lines);
        return lines.total();
    }

    /** The block's charge before managed care, multipliers and reinsurance. */
    double unadjusted(Coverage block) {
        Lines lines = Lines.of(new ArrayList<>(), block);
        chargeVolume(block, lines);
        return lines.total();
    }

    private void chargeVolume(Coverage block, Lines lines) {
        FittedUse.of(factors, block)
                .ifPresentOrElse(fitted -> FittedUse.charge(fitted, block, lines), () -> chargeByClause(block, lines));
    }

    private void chargeByClause(Coverage block, Lines lines) {
        String section = block.category().section();
        if (block instanceof Medical medical) {
            lines.add(section, "Claims", medical.incurredClaims(), factors.timesRelativeValue(Factor.MEDICAL));
        } else if (block instanceof MedicalStopLoss specific) {
            double factor = StopLossFactors.medical(factors, specific.attachmentPoint(), specific.hospitalBenefits());
            String note = "attachment point or deductible of " + Lines.dollars(specific.attachmentPoint());
            lines.add(section, "Stop-loss premium", specific.earnedPremium(), factor, note);
        } else if (block instanceof OtherStopLoss other) {
            double factor = StopLossFactors.other(factors, other.attachmentMultiple());
            lines.add(section, "Stop-loss premium", other.earnedPremium(), factor);
        } else if (block instanceof AggregateStopLoss aggregate) {
            StopLossFactors.chargeAggregate(factors, aggregate, lines);
        } else if (block instanceof ServiceContract service) {
            double factor = factors.timesRelativeValue(Factor.SERVICE_CONTRACT);
            lines.add(section, "Premium equivalents", service.premiumEquivalents(), factor);
        } else if (block instanceof Dental dental) {
            lines.add(section, "Claims", dental.incurredClaims(), factors.timesRelativeValue(Factor.DENTAL));
        } else if (block instanceof PerLifeCoverage perLife) {
            bands.scale(block).charge(lines, section, "Claims", perLife.incurredClaims(), "lives");
        } else if (block instanceof MonthlyBenefitCoverage income) {
            bands.scale(block).charge(lines, section, "Premium", income.earnedPremium(), "lives");
            if (bands.isShort(block.category(), income.maxBenefitPeriodMonths())) {
                lines.add(
                        section, "Short benefit period", lines.total(), factors.factor(Factor.SHORT_BENEFIT_SHARE) - 1);
            }
        } else if (block instanceof AccidentalDeath) {
            bands.scale(block).charge(lines, section, "Non-federal premium", SizeBands.size(block), "dollars");
        } else if (block instanceof AccidentOnly accident) {
            lines.add(section, "Premium", accident.earnedPremium(), factors.timesRelativeValue(Factor.ACCIDENT_ONLY));
        } else if (block instanceof CreditDisability credit) {
            chargeCreditDisability(credit, lines);
        } else if (block instanceof OtherHealth other) {
            Factor factor = other.trend() == OtherHealth.Trend.INFLATIONARY
                    ? Factor.OTHER_INFLATIONARY
                    : Factor.OTHER_NON_INFLATIONARY;
            lines.add(section, "Claims", other.incurredClaims(), factors.timesRelativeValue(factor));
        } else {
            lines.add("I.J", "Ceding carrier's credit", ((AssumedReinsurance) block).cedingCredit(), 1);
        }
    }

    private void chargeCreditDisability(CreditDisability block, Lines lines) {
        double premium = block.earnedPremium();
        lines.add("I.D.6", "Premium", premium, factors.timesRelativeValue(Factor.CREDIT_DISABILITY));
        double excess =
                block.unearnedPremiumReserve() - factors.factor(Factor.CREDIT_DISABILITY_RESERVE_SHARE) * premium;
        if (excess > 0) {
            double rate = factors.timesRelativeValue(Factor.CREDIT_DISABILITY_RESERVE_CREDIT);
            double most = lines.total() - factors.timesRelativeValue(Factor.CREDIT_DISABILITY_LEAST) * premium;
            if (rate * excess > most) {
                lines.add("I.D.6", "Excess unearned premium reserve", most, -1, "limited by the least net factor");
            } else {
                lines.add("I.D.6", "Excess unearned premium reserve", excess, -rate);
            }
        }
    }
}
