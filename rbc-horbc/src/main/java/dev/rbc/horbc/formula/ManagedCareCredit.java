package dev.rbc.horbc.formula;

import dev.rbc.horbc.coverage.AggregateStopLoss;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.Dental;
import dev.rbc.horbc.coverage.ManagedCare;
import dev.rbc.horbc.coverage.Medical;
import dev.rbc.horbc.coverage.MedicalStopLoss;
import java.util.Optional;

/** I.A.2: the payment-weighted credit for managed care. */
final class ManagedCareCredit {
    private final FormulaFactors factors;
    private final ManagedCare care;

    private ManagedCareCredit(FormulaFactors factors, ManagedCare care) {
        this.factors = factors;
        this.care = care;
    }

    /** Takes the block's credit off the lines so far, and returns it as a fraction. */
    static double apply(FormulaFactors factors, Coverage block, Lines lines) {
        return of(block)
                .map(care -> new ManagedCareCredit(factors, care).apply(lines))
                .orElse(0.0);
    }

    private static Optional<ManagedCare> of(Coverage block) {
        if (block instanceof Medical medical) {
            return medical.managedCare();
        } else if (block instanceof MedicalStopLoss specific) {
            return specific.managedCare();
        } else if (block instanceof AggregateStopLoss aggregate) {
            return aggregate.managedCare();
        }
        return block instanceof Dental dental ? dental.managedCare() : Optional.empty();
    }

    private double apply(Lines lines) {
        double charge = lines.total();
        double credit = 0;
        credit += take(lines, charge, "fee schedules", care.feeSchedule(), factors.factor(Factor.FEE_SCHEDULE_CREDIT));
        credit += take(lines, charge, "withholds", care.withhold(), withholdCredit());
        double adjustmentLimit = factors.factor(Factor.CAPITATION_ADJUSTMENT_LIMIT);
        if (care.capitationAdjustment() > adjustmentLimit) {
            lines.deny(
                    "I.A.2",
                    "Managed care: capitation",
                    charge,
                    "retroactive adjustments can exceed " + Lines.percent(adjustmentLimit));
        } else {
            credit += take(lines, charge, "capitation", directCapitation(), factors.factor(Factor.CAPITATION_CREDIT));
        }
        double salaried = care.salaries() + Math.max(0, care.aggregateCost() - care.aggregateCostDeviation());
        return credit + take(lines, charge, "salaries", salaried, factors.factor(Factor.SALARY_CREDIT));
    }

    private double withholdCredit() {
        return Math.min(
                factors.factor(Factor.WITHHOLD_CREDIT_LIMIT),
                factors.timesRelativeValue(Factor.WITHHOLD_CREDIT) * care.priorYearWithholdsPaid() / care.withhold());
    }

    private double directCapitation() {
        boolean ignored =
                care.capitationPassedOn() / care.capitation() < factors.factor(Factor.CAPITATION_PASSED_ON_LIMIT);
        return ignored ? care.capitation() : care.capitation() - care.capitationPassedOn();
    }

    private double take(Lines lines, double charge, String category, double paid, double rate) {
        if (paid == 0) {
            return 0;
        }
        double credit = rate * paid / care.total();
        String note =
                Lines.percent(rate) + " on " + Lines.dollars(paid) + " of " + Lines.dollars(care.total()) + " paid";
        lines.add("I.A.2", "Managed care: " + category, charge, -credit, note);
        return credit;
    }
}
