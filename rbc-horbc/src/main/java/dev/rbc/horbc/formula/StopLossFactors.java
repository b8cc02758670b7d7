package dev.rbc.horbc.formula;

import dev.rbc.checks.Checks;
import dev.rbc.horbc.coverage.AggregateStopLoss;
import dev.rbc.horbc.coverage.HospitalBenefits;

/** The tables of I.B.1 to I.B.3. */
final class StopLossFactors {
    private static final double MONTHS_A_YEAR = 12;

    private StopLossFactors() {}

    static double medical(FormulaFactors factors, double attachmentPoint, HospitalBenefits hospital) {
        boolean low = attachmentPoint < factors.factor(Factor.STOP_LOSS_HIGH_ATTACHMENT);
        return factors.timesRelativeValue(
                switch (hospital) {
                    case INCLUDED -> low ? Factor.STOP_LOSS_HOSPITAL_LOW : Factor.STOP_LOSS_HOSPITAL_HIGH;
                    case EXCLUDED -> low ? Factor.STOP_LOSS_NO_HOSPITAL_LOW : Factor.STOP_LOSS_NO_HOSPITAL_HIGH;
                });
    }

    static double other(FormulaFactors factors, double attachmentMultiple) {
        boolean low = attachmentMultiple <= factors.factor(Factor.OTHER_STOP_LOSS_ATTACHMENT);
        return factors.timesRelativeValue(low ? Factor.OTHER_STOP_LOSS_LOW : Factor.OTHER_STOP_LOSS_HIGH);
    }

    static void chargeAggregate(FormulaFactors factors, AggregateStopLoss block, Lines lines) {
        if (block.employees() < factors.factor(Factor.AGGREGATE_SMALL_GROUP)
                || block.attachmentMultiple() <= factors.factor(Factor.AGGREGATE_LOW_ATTACHMENT)) {
            lines.add(
                    "I.B.3",
                    block.premiumEquivalents().isPresent() ? "Premium equivalents" : "Premium",
                    block.premiumEquivalents().orElse(block.earnedPremium()),
                    factors.timesRelativeValue(Factor.AGGREGATE_BASE),
                    "a small group or a low attachment point");
        } else {
            // With no specific cover the insurer bears large claims in full, as above the highest attachment point.
            double attachment = block.specificAttachmentPoint().orElse(Double.POSITIVE_INFINITY);
            double specific = medical(factors, attachment, block.hospitalBenefits());
            double multiple = factors.factor(cell(factors, block));
            String note = Checks.show(multiple) + " times the specific factor of " + Lines.percent(specific);
            lines.add("I.B.3", "Premium", block.earnedPremium(), multiple * specific, note);
        }
        if (block.accumulationMonths() > MONTHS_A_YEAR) {
            String description = "Accumulation over " + block.accumulationMonths() + " months";
            lines.add("I.B.3", description, lines.total(), block.accumulationMonths() / MONTHS_A_YEAR - 1);
        }
    }

    private static Factor cell(FormulaFactors factors, AggregateStopLoss block) {
        boolean middle = block.attachmentMultiple() <= factors.factor(Factor.AGGREGATE_HIGH_ATTACHMENT);
        if (block.employees() <= factors.factor(Factor.AGGREGATE_LARGE_GROUP)) {
            return middle ? Factor.AGGREGATE_MEDIUM_MIDDLE : Factor.AGGREGATE_MEDIUM_HIGH;
        }
        return middle ? Factor.AGGREGATE_LARGE_MIDDLE : Factor.AGGREGATE_LARGE_HIGH;
    }
}
